// The core's kernels on SIMD128. A browser without SIMD rejects any module that holds one such
// instruction, so this is a module of its own that works in the core's memory. It is given no stack
// and no static data there: api/instantiate.ts links it to the memory alone.
#include "kernels.hpp"

#include <wasm_simd128.h>

#include <algorithm>

namespace {

using namespace chuan;

constexpr Index width = sizeof(v128_t);

v128_t equal_bytes(const char* bytes, char byte) {
  return wasm_i8x16_eq(wasm_v128_load(bytes), wasm_i8x16_splat(byte));
}

class VectorLanes {
 public:
  static VectorLanes equal(const char* bytes, char byte) {
    const auto at = [&](Index offset) { return equal_bytes(bytes + offset, byte); };
    return {at(0), at(16), at(32), at(48)};
  }

  static VectorLanes equal(const char32_t* text, char32_t character) {
    const v128_t wanted = wasm_u32x4_splat(character);
    const auto four = [&](Index k) { return wasm_i32x4_eq(wasm_v128_load(text + k), wanted); };
    const auto eight = [&](Index k) { return wasm_i16x8_narrow_i32x4(four(k), four(k + 4)); };
    const auto at = [&](Index k) { return wasm_i8x16_narrow_i16x8(eight(k), eight(k + 8)); };
    return {at(0), at(16), at(32), at(48)};
  }

  void operator&=(const VectorLanes& other) {
    a_ &= other.a_;
    b_ &= other.b_;
    c_ &= other.c_;
    d_ &= other.d_;
  }

  [[nodiscard]] bool any() const { return wasm_v128_any_true(a_ | b_ | c_ | d_); }
  [[nodiscard]] std::uint64_t bits() const { return pair(a_, b_) | pair(c_, d_) << 32U; }

 private:
  VectorLanes(v128_t a, v128_t b, v128_t c, v128_t d) : a_(a), b_(b), c_(c), d_(d) {}

  static std::uint64_t pair(v128_t low, v128_t high) {
    return wasm_i8x16_bitmask(low) | static_cast<std::uint32_t>(wasm_i8x16_bitmask(high)) << 16U;
  }

  v128_t a_, b_, c_, d_;
};

Index sum_of_bytes(v128_t bytes) {
  const v128_t sums = wasm_u32x4_extadd_pairwise_u16x8(wasm_u16x8_extadd_pairwise_u8x16(bytes));
  return wasm_i32x4_extract_lane(sums, 0) + wasm_i32x4_extract_lane(sums, 1) +
         wasm_i32x4_extract_lane(sums, 2) + wasm_i32x4_extract_lane(sums, 3);
}

bool is_ascii(const char* text, Index size) {
  v128_t least = wasm_v128_load(text - 3);
  for (Index at = 0; at < size; at += width)
    least = wasm_i8x16_min(least, wasm_v128_load(text + at));
  return wasm_i8x16_all_true(wasm_i8x16_gt(least, wasm_i8x16_splat(0)));
}

/// Each test sets the high bit of the bytes that fail it.
bool is_utf8(const char* text, Index size) {
  const auto splat = [](std::uint8_t byte) { return wasm_u8x16_splat(byte); };
  const auto at_least = [&](v128_t bytes, int least) {
    return wasm_u8x16_sub_sat(bytes, splat(least - 0x80));
  };
  v128_t faults = splat(0);
  // Unrolled, it runs out of registers and takes twice as long.
#pragma clang loop unroll(disable)
  for (const char* at = text - 3; at < text - 3 + size; at += width) {
    const v128_t here = wasm_v128_load(at + 3);
    const v128_t lead = wasm_v128_load(at + 2);
    // As signed bytes, the continuations are the least.
    const auto below = [&](int byte) { return wasm_i8x16_lt(here, splat(byte)); };
    const auto after = [&](v128_t bytes) { return wasm_i8x16_eq(lead, bytes); };

    const v128_t due = at_least(lead, 0xc0) | at_least(wasm_v128_load(at + 1), 0xe0) |
                       at_least(wasm_v128_load(at), 0xf0);
    const v128_t continues = below(0xc0);
    const v128_t never =
        at_least(here, 0xf5) | wasm_i8x16_eq(here, splat(0)) | (below(0xc2) ^ continues);
    // A low second byte makes an overlong form after E0 or F0. A high one makes a surrogate after
    // ED, and passes U+10FFFF after F4.
    const v128_t out_of_range = after(splat(0xed) ^ (below(0xa0) & splat(0xed ^ 0xe0))) |
                                after(splat(0xf4) ^ (below(0x90) & splat(0xf4 ^ 0xf0)));
    faults |= (due ^ continues) | never | out_of_range;
  }
  return wasm_i8x16_bitmask(faults) == 0;
}

}  // namespace

extern "C" {

Index simd_filter(const char* text, Index starts, const Probe* probes, Index probe_count,
                  Block* out) {
  return filter<VectorLanes>(text, starts, probes, probe_count, out);
}

Index simd_byte_prefixes(const char* text, Index starts, const char* prefix, Index depth,
                         Count* lengths, Block* out) {
  return filter_prefixes<VectorLanes>(text, starts, prefix, depth, lengths, out);
}

Index simd_character_prefixes(const char32_t* text, Index starts, const char32_t* prefix,
                              Index depth, Count* lengths, Block* out) {
  return filter_prefixes<VectorLanes>(text, starts, prefix, depth, lengths, out);
}

void simd_measure(const char* text, Index blocks, Extent& extent) {
  // A lane of a sum is one byte, and a block adds up to four to it.
  constexpr Index blocks_per_sum = 63;
  for (; blocks > 0; blocks -= blocks_per_sum) {
    v128_t characters = wasm_i8x16_splat(0);
    v128_t line_ends = characters;
    const char* const end = text + std::min(blocks, +blocks_per_sum) * block_size;
    for (; text < end; text += block_size) {
      for (Index at = 0; at < block_size; at += width) {
        const char* const bytes = text + at;
        const v128_t begins = wasm_i8x16_gt(wasm_v128_load(bytes), wasm_u8x16_splat(0xbf));
        const v128_t lone_cr = equal_bytes(bytes, '\r') & ~equal_bytes(bytes + 1, '\n');
        characters = wasm_i8x16_sub(characters, begins);
        line_ends = wasm_i8x16_sub(line_ends, equal_bytes(bytes, '\n') | lone_cr);
      }
    }
    extent.characters += sum_of_bytes(characters);
    extent.line_ends += sum_of_bytes(line_ends);
  }
}

bool simd_is_sound(const char* text, Index size) {
  for (Index first = 0; first < size; first += least_checked) {
    // The last strip overlaps the one before.
    const char* const strip = text + std::min(first, size - least_checked);
    if (!is_ascii(strip, least_checked) && !is_utf8(strip, least_checked)) return false;
  }
  return true;
}

}  // extern "C"
