// What BF and both KMPs spend follows from how long a prefix of T stands at each start in S. So one
// pass over S counts all three. Only S's end needs their own loops: see docs/architecture.md.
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

/// Adds what the algorithm spends for those starts, when it finds every match. O(m).
void add_prefixes(const Pattern& pattern, Algorithm algorithm, const PrefixLengths& lengths,
                  Counts& counts);

}  // namespace chuan
