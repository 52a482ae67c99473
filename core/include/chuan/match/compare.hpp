#pragma once

#include <vector>

#include "chuan/match/loops.hpp"

namespace chuan {

struct Counts {
  /// Tests of S[i] against T[j].
  Count comparisons = 0;
  /// Alignments of T with at least one comparison.
  Count passes = 0;
  /// Character tests made while building the algorithm's table.
  Count table_comparisons = 0;
  /// Comparisons after which i is smaller than before. Always 0 for KMP.
  Count backtracks = 0;
  bool operator==(const Counts&) const = default;
};

struct Comparison {
  /// In the problem's base.
  std::vector<Index> positions;
  Counts bf;
  Counts kmp;
  Counts nextval;
};

/// The matches, and what BF and both KMPs spend on finding them. O(n) on every input.
Comparison compare(const Problem& problem);

/// One algorithm's run over a text that comes in windows.
struct Tally {
  Counts counts;
  /// Where the next pass begins.
  Pointers next;
};

/// Adds the passes that begin in the problem's text, from `tally.next` on, and the matches to
/// `positions` if given. Requires a compared algorithm and a pattern that is not empty. O(n).
void add_passes(const Problem& problem, Algorithm algorithm, Tally& tally,
                std::vector<Index>* positions = nullptr);

}  // namespace chuan
