// The core's filter on SIMD128. A browser without SIMD rejects any module that holds one such
// instruction, so this is a module of its own that works in the core's memory. It is given no stack
// and no static data there: api/instantiate.ts links it to the memory alone.
#include "chuan/search/filter.hpp"

#include <wasm_simd128.h>

namespace {

class VectorLanes {
 public:
  static VectorLanes equal(const char* bytes, char byte) {
    const v128_t wanted = wasm_i8x16_splat(byte);
    const auto at = [&](int offset) {
      return wasm_i8x16_eq(wasm_v128_load(bytes + offset), wanted);
    };
    return {at(0), at(16), at(32), at(48)};
  }

  void operator&=(const VectorLanes& other) {
    a_ &= other.a_;
    b_ &= other.b_;
    c_ &= other.c_;
    d_ &= other.d_;
  }

  [[nodiscard]] std::uint64_t bits() const { return pair(a_, b_) | pair(c_, d_) << 32U; }

 private:
  VectorLanes(v128_t a, v128_t b, v128_t c, v128_t d) : a_(a), b_(b), c_(c), d_(d) {}

  static std::uint64_t pair(v128_t low, v128_t high) {
    return wasm_i8x16_bitmask(low) | static_cast<std::uint32_t>(wasm_i8x16_bitmask(high)) << 16U;
  }

  v128_t a_, b_, c_, d_;
};

}  // namespace

extern "C" chuan::Index simd_filter(const char* text, chuan::Index starts,
                                    const chuan::Probe* probes, chuan::Index probe_count,
                                    chuan::Block* out) {
  return chuan::filter<VectorLanes>(text, starts, probes, probe_count, out);
}
