#pragma once

#include <vector>

#include "chuan/match/problem.hpp"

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

/// The matches, and what each algorithm spends on finding them. O(n) on every input.
Comparison compare(const Problem& problem);

}  // namespace chuan
