// The tables and algorithms straight from their definitions, 0-based and slow. Shares no code with
// the core.
#pragma once

#include <vector>

#include "chuan/match/compare.hpp"
#include "chuan/match/trace.hpp"

namespace chuan::test {

/// The longest proper prefix of the first `count` characters that is also their suffix.
inline Index border(TextView t, Index count) {
  Index k = count - 1;
  while (k > 0 && t.substr(0, k) != t.substr(count - k, k)) --k;
  return k;
}

/// The longest border before j that a different character follows, or -1.
inline Index strong_border(TextView t, Index j) {
  Index k = j - 1;
  while (k >= 0 && (t.substr(0, k) != t.substr(j - k, k) || t[k] == t[j])) --k;
  return k;
}

struct Run {
  std::vector<Pointers> comparisons;
  std::vector<Pass> passes;
  std::vector<Index> positions;
};

/// Slides T along S an alignment at a time. Requires a pattern that is not empty.
inline Run run_by_definition(TextView s, TextView t, Algorithm algorithm, const Options& options) {
  const Index n = length(s);
  const Index m = length(t);
  const Index first = first_position(options.base);
  Run run;
  Index start = static_cast<Index>(options.pos.value_or(first)) - first;
  Index known = 0;
  while (start + known < n && (!options.stop_early || start + m <= n)) {
    Pass pass{start + first, known, 0, static_cast<Count>(run.comparisons.size()), Outcome::match};
    Index j = known;
    for (; j < m; ++j) {
      if (start + j == n) {
        pass.outcome = Outcome::end;
        break;
      }
      run.comparisons.push_back({start + j + first, j + first});
      ++pass.comparisons;
      if (s[start + j] != t[j]) {
        pass.outcome = Outcome::mismatch;
        break;
      }
    }
    run.passes.push_back(pass);
    if (j == m) run.positions.push_back(pass.start);
    if (pass.outcome == Outcome::end || (j == m && !options.all)) break;

    if (algorithm == Algorithm::bf) {
      ++start;
      continue;
    }
    const Index kept =
        j < m && algorithm == Algorithm::nextval ? strong_border(t, j) : border(t, j);
    start += j - kept;
    known = kept < 0 ? 0 : kept;
  }
  return run;
}

}  // namespace chuan::test
