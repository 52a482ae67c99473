#pragma once

#include "chuan/match/problem.hpp"

namespace chuan {

struct MatchCounts {
  Index overlapping = 0;
  /// Those that are taken from left to right, each after the end of the one before.
  Index apart = 0;
};

/// How many matches there are from the problem's start, by either rule. O(n).
MatchCounts count_matches(const Problem& problem);

}  // namespace chuan
