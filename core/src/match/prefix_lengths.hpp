// Counts the comparisons of BF and both KMPs in one reading of S, without running their loops.
//
// Let c(k) be how often T's first k characters occur in S. Every start counts for c(0).
// - BF tests T[k] wherever the k characters before it agree. So it makes c(0) + ... + c(m - 1)
//   comparisons.
// - After each character, KMP's j is the length of the longest prefix of T that ends there. So c
//   also gives how often j takes each value, and each value has a fixed cost in fall-backs.
//
// To find c, a filter tests T's first few characters at 64 starts at once. The Z algorithm extends
// the few prefixes that are longer.
//
// The sums leave out what depends on how S ends. So the caller runs the loops themselves, afresh,
// on about the last 2m characters. The tests check the sums against the loops.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <span>
#include <vector>

#include "../kernels.hpp"
#include "chuan/match/compare.hpp"

namespace chuan {

/// Element k is the number of starts at which S agrees with exactly k characters of T, from 0 to m.
using PrefixLengths = std::vector<Count>;

/// Adds the starts 0..starts of `s` to `lengths`, and calls `found(start)` at each match. If that
/// returns false it stops, and `lengths` is of no use. `s` must go on for m + `block_size` past
/// `starts`. O(starts + m).
template <class View, class Found>
void count_prefixes(View s, Index starts, View t, const std::vector<Index>& z,
                    PrefixFilter<typename View::value_type> filter, PrefixLengths& lengths,
                    Found found) {
  // Few starts in real text get this far, and periodic text pays for every level.
  constexpr Index filtered_depth = 12;
  constexpr Index blocks_at_once = 64;
  const auto m = static_cast<Index>(t.size());
  const Index depth = std::min(m, filtered_depth);
  std::array<Block, blocks_at_once> blocks;
  PrefixBox box;
  for (Index from = 0; from < starts; from += blocks_at_once * block_size) {
    const Index part = std::min(starts - from, blocks_at_once * block_size);
    const Index written =
        filter(s.data() + from, part, t.data(), depth, lengths.data(), blocks.data());
    for (auto [passed, first] : std::span(blocks.data(), written)) {
      for (; passed != 0; passed &= passed - 1) {
        const Index start = from + first + std::countr_zero(passed);
        const Index common = depth == m ? m : common_prefix(s, t, z.data(), start, box);
        ++lengths[common];
        if (common == m && !found(start)) return;
      }
    }
  }
}

/// Adds what the algorithm spends for those starts, when matches may overlap. O(m).
void add_prefixes(const Pattern& pattern, Algorithm algorithm, const PrefixLengths& lengths,
                  Counts& counts);

}  // namespace chuan
