// The core's kernels on SIMD128. A browser without SIMD rejects any module that holds one such
// instruction, so this is a module of its own that works in the core's memory. It is given no stack
// and no static data there: api/instantiate.ts links it to the memory alone.
#include "kernels.hpp"

#include <wasm_simd128.h>

#include <algorithm>
#include <array>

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

/// The hexadecimal digits from `low` to `high`, a bit each.
constexpr unsigned digits(unsigned low, unsigned high) { return (2U << high) - (1U << low); }

/// Two bytes in a row, by the first's two digits and the second's high digit.
using Pairs = std::array<unsigned, 3>;

constexpr unsigned any_digit = digits(0, 0xf);
constexpr unsigned continuation = digits(8, 0xb);
/// All but the last are wrong wherever they stand.
constexpr std::array<Pairs, 8> odd_pairs = {{
    {digits(0xc, 0xf), any_digit, any_digit - continuation},     // A cut character
    {digits(0, 7), any_digit, continuation},                     // No lead
    {digits(0xc, 0xc), digits(0, 1), any_digit},                 // Overlong
    {digits(0xe, 0xe), digits(0, 0), digits(8, 9)},              // Overlong
    {digits(0xe, 0xe), digits(0xd, 0xd), digits(0xa, 0xb)},      // A surrogate
    {digits(0xf, 0xf), any_digit - digits(1, 4), digits(8, 8)},  // Overlong, or too large
    {digits(0xf, 0xf), digits(4, 0xf), digits(9, 0xb)},          // Too large
    {continuation, any_digit, continuation},
}};

/// Byte d has bit k if `odd_pairs[k]` allows the digit `first` + d in that place.
constexpr std::uint64_t half_table(int place, unsigned first) {
  std::uint64_t table = 0;
  for (unsigned bit = 0; bit < 64; ++bit) {
    table |= std::uint64_t{odd_pairs[bit % 8][place] >> (first + bit / 8) & 1U} << bit;
  }
  return table;
}

template <int place>
v128_t pairs_with(v128_t low_digits) {
  constexpr std::array table = {half_table(place, 0), half_table(place, 8)};
  return wasm_i8x16_swizzle(wasm_u64x2_make(table[0], table[1]),
                            low_digits & wasm_u8x16_splat(0xf));
}

/// By Keiser and Lemire's three look-ups, which take two thirds of the time of comparing ranges.
bool is_utf8(const char* text, Index size) {
  const auto high_bit_from = [](const char* bytes, int least) {
    return wasm_u8x16_sub_sat(wasm_v128_load(bytes), wasm_u8x16_splat(least - 0x80));
  };
  v128_t faults = wasm_u8x16_splat(0);
  v128_t least = wasm_u8x16_splat(0xff);
  // Unrolled, it runs out of registers and takes twice as long.
#pragma clang loop unroll(disable)
  for (const char* at = text - 3; at < text - 3 + size; at += width) {
    const v128_t first = wasm_v128_load(at + 2);
    const v128_t second = wasm_v128_load(at + 3);
    const v128_t odd = pairs_with<0>(wasm_u16x8_shr(first, 4)) & pairs_with<1>(first) &
                       pairs_with<2>(wasm_u16x8_shr(second, 4));
    const v128_t third_or_fourth = high_bit_from(at + 1, 0xe0) | high_bit_from(at, 0xf0);
    faults |= odd ^ (third_or_fourth & wasm_u8x16_splat(0x80));
    least = wasm_u8x16_min(least, second);
  }
  return !wasm_v128_any_true(faults) && wasm_i8x16_all_true(least);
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
    v128_t returns = characters;
    const char* const begin = text;
    const char* const end = text + std::min(blocks, +blocks_per_sum) * block_size;
    for (; text < end; text += block_size) {
      for (Index at = 0; at < block_size; at += width) {
        const v128_t begins = wasm_i8x16_gt(wasm_v128_load(text + at), wasm_u8x16_splat(0xbf));
        characters = wasm_i8x16_sub(characters, begins);
        line_ends = wasm_i8x16_sub(line_ends, equal_bytes(text + at, '\n'));
        returns |= equal_bytes(text + at, '\r');
      }
    }
    for (const char* at = wasm_v128_any_true(returns) ? begin : end; at < end; at += width) {
      line_ends = wasm_i8x16_sub(line_ends, equal_bytes(at, '\r') & ~equal_bytes(at + 1, '\n'));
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
