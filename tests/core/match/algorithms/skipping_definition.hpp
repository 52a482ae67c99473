// The tables and moves of Boyer-Moore, Horspool and Sunday, straight from their definitions.
#pragma once

#include "match/definitions.hpp"

namespace chuan::test {

inline Index last_index(TextView t, char32_t c) {
  Index j = length(t) - 1;
  while (j >= 0 && t[j] != c) --j;
  return j;
}

/// Whether T, moved `by`, agrees with its own characters from `from` on.
inline bool agrees_from(TextView t, Index from, Index by) {
  for (Index k = std::max(from, by); k < length(t); ++k) {
    if (t[k - by] != t[k]) return false;
  }
  return true;
}

/// With j = -1, T's period.
inline Index good_suffix(TextView t, Index j) {
  Index by = 1;
  while (!agrees_from(t, j + 1, by) || (j >= by && t[j - by] == t[j])) ++by;
  return by;
}

/// After the pass at `start`, which failed at j, or matched if j is -1.
inline Index move_by_definition(TextView s, TextView t, Algorithm algorithm, Index start, Index j) {
  const Index m = length(t);
  switch (algorithm) {
    case Algorithm::horspool: return m - 1 - last_index(t.substr(0, m - 1), s[start + m - 1]);
    case Algorithm::sunday: return start + m < length(s) ? m - last_index(t, s[start + m]) : 1;
    default: break;
  }
  const Index bad = j < 0 ? 1 : std::max(1, j - last_index(t, s[start + j]));
  return algorithm == Algorithm::bm ? std::max(bad, good_suffix(t, j)) : bad;
}

}  // namespace chuan::test
