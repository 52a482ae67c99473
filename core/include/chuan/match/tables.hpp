#pragma once

#include <vector>

#include "chuan/match/pattern.hpp"

namespace chuan {

struct Tables {
  std::vector<Index> next;
  std::vector<Index> nextval;
  /// The partial match values, which are lengths and so the same in either base.
  std::vector<Index> lps;
};

/// m entries each. O(m).
Tables tables(const Pattern& pattern, Base base);

/// All that textbooks tabulate for one position of the pattern.
struct Column {
  Index j = 0;
  Index lps = 0;
  Index lps_minus_one = 0;
  Index next = 0;
  Index nextval = 0;
  /// How far T moves right after a mismatch here.
  Index next_slide = 0;
  Index nextval_slide = 0;
  /// T[j] == T[next[j]], so nextval[j] is nextval[next[j]].
  bool inherited = false;
};

/// The column `offset` places from the left. Requires 0 <= offset < m. O(1).
Column column(const Pattern& pattern, Index offset, Base base);

/// The number of turns that get_next, get_nextval or get_lps takes. O(m).
Count build_length(const Pattern& pattern, TableKind kind);

/// Turn k, from 0, in the given base. Fails with "step-out-of-range". O(m).
Result<BuildStep> build_step(const Pattern& pattern, TableKind kind, Count k, Base base);

}  // namespace chuan
