// The loops that see every byte of a long text: two filters, a count of characters and lines, and a
// check of UTF-8. Those in the core use 64-bit words. wasm/simd/ has a faster form of each.
#pragma once

#include <bit>
#include <cstdint>

#include "chuan/search/filter.hpp"

namespace chuan {

/// A block in which the first `count` starts pass. Requires `count > 0`.
constexpr std::uint64_t first_bits(Index count) {
  return ~std::uint64_t{0} >> (count < block_size ? block_size - count : 0);
}

/// Tests the starts 0..starts against `prefix`. One that agrees in k < `depth` characters is added
/// to `lengths[k]`; the rest are written as a `Filter` writes them. `text` must be readable for
/// `block_size + depth` past `starts`.
template <class Char>
using PrefixFilter = Index (*)(const Char* text, Index starts, const Char* prefix, Index depth,
                               Count* lengths, Block* out);

template <class Lanes, class Char>
Index filter_prefixes(const Char* text, Index starts, const Char* prefix, Index depth,
                      Count* lengths, Block* out) {
  Index written = 0;
  for (Index first = 0; first < starts; first += block_size) {
    std::uint64_t passed = first_bits(starts - first);
    for (Index k = 0; k < depth && passed != 0; ++k) {
      const std::uint64_t equal = Lanes::equal(text + first + k, prefix[k]).bits();
      lengths[k] += std::popcount(passed & ~equal);
      passed &= equal;
    }
    out[written] = {passed, first};
    written += passed != 0 ? 1 : 0;
  }
  return written;
}

struct Extent {
  Index characters = 0;
  Index line_ends = 0;
};

inline constexpr Index least_checked = 256;

struct Kernels {
  Filter filter;
  PrefixFilter<char> byte_prefixes;
  PrefixFilter<char32_t> character_prefixes;
  /// Adds whole blocks of UTF-8. It reads one byte more, to see whether a last CR has its LF.
  void (*measure)(const char* text, Index blocks, Extent& extent);
  /// True only if no byte is NUL, and each may follow the three before it in UTF-8. A bad lead may
  /// pass as the last byte. Three before `text` must be readable. Requires `size >= least_checked`.
  bool (*is_sound)(const char* text, Index size);
};

/// In ordinary registers, until the bindings find that the engine has SIMD.
extern constinit Kernels kernels;

}  // namespace chuan
