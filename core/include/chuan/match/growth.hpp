#pragma once

#include <cstdint>
#include <vector>

#include "chuan/match/problem.hpp"

namespace chuan {

/// Comparisons at one text length, beside the two textbook bounds.
struct GrowthPoint {
  Index n = 0;
  Count bf = 0;
  Count kmp = 0;
  Count nextval = 0;
  /// (n - m + 1) * m, or 0 while T is longer than S.
  Count bf_bound = 0;
  /// 2n.
  Count kmp_bound = 0;
  /// BF's mean if the match is equally likely at each alignment: (n + m) / 2 in the best case and
  /// m * (n - m + 2) / 2 in the worst. 0 in the others.
  double bf_average = 0;
};

struct Growth {
  Index m = 0;
  /// In rising n.
  std::vector<GrowthPoint> points;
};

enum class GrowthCase : std::uint8_t {
  best,    ///< S = c...cT: every failed pass fails at once.
  worst,   ///< S = a...ab and T = a...ab: every pass reaches the end of T.
  random,  ///< Two letters, a fixed seed, all matches.
};

/// Generated texts of m to 10m characters, with m brought into 1..1000. O(m).
Growth generated_growth(GrowthCase kind, Index m);

/// Up to 13 evenly spread prefixes of the problem's text, under its options. O(n).
Growth prefix_growth(const Problem& problem);

}  // namespace chuan
