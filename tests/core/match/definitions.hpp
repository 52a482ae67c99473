// The tables and algorithms straight from their definitions, 0-based and slow. Shares no code with
// the core. Each algorithm's own test, in algorithms/, gives its definition from these parts.
#pragma once

#include <algorithm>
#include <functional>
#include <map>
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

/// The longest prefix of T that ends `read`.
inline Index state_after(TextView t, TextView read) {
  Index k = std::min(length(t), length(read));
  while (!read.ends_with(t.substr(0, k))) --k;
  return k;
}

struct Run {
  std::vector<Pointers> comparisons;
  std::vector<Pass> passes;
  std::vector<Index> positions;
  /// Given only if its steps are look-ups: the state after each.
  std::vector<Index> states;
};

/// Each requires a pattern that is not empty.
using Define = Run (*)(TextView s, TextView t, const Options& options);

inline std::map<Algorithm, Define>& definitions() {
  static std::map<Algorithm, Define> all;
  return all;
}

/// Declaring one holds that algorithm to it, in conformance_test.cpp.
struct Definition {
  Definition(Algorithm algorithm, Define define) { definitions()[algorithm] = define; }
};

/// Throws for an algorithm that has no definition.
inline Run run_by_definition(TextView s, TextView t, Algorithm algorithm, const Options& options) {
  return definitions().at(algorithm)(s, t, options);
}

inline Index first_start(const Options& options) {
  const Index first = first_position(options.base);
  return static_cast<Index>(options.pos.value_or(first)) - first;
}

/// Compares from left to right until S ends. After a pass of j equal pairs, T moves to keep
/// `kept_after(j)` of them. With -1 it passes the character that failed. With nothing it moves
/// by 1. After a match that none may overlap, it keeps none.
template <class Keep>
Run run_to_the_end(TextView s, TextView t, const Options& options, Keep kept_after) {
  const Index n = length(s);
  const Index m = length(t);
  const Index first = first_position(options.base);
  Run run;
  Index start = first_start(options);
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

    std::optional<Index> kept = kept_after(j);
    if (j == m && !options.overlap) kept = 0;
    start += kept ? j - *kept : 1;
    known = std::max(kept.value_or(0), 0);
  }
  return run;
}

struct Windows {
  bool leftward = false;
  /// After the pass at `start`, which failed at j, or matched if j is -1.
  std::function<Index(Index start, Index j)> move;
  /// If given, a window is compared only where this is the same for it as for T.
  std::function<Index(TextView)> hash = {};
};

/// Compares afresh wherever T lands, for as long as it fits in S.
inline Run run_by_windows(TextView s, TextView t, const Options& options, const Windows& by) {
  const Index first = first_position(options.base);
  const Index m = length(t);
  const Index pattern_hash = by.hash ? by.hash(t) : 0;
  Run run;
  for (Index start = first_start(options); start + m <= length(s);) {
    const bool found = s.substr(start, m) == t;
    Pass pass{start + first, 0, 0, std::ssize(run.comparisons),
              found ? Outcome::match : Outcome::mismatch};
    if (by.hash) pass.hash = by.hash(s.substr(start, m));
    const bool compares = !pass.hash || pass.hash == pattern_hash;
    Index failed = -1;
    while (compares && failed < 0 && pass.comparisons < m) {
      const Index j = by.leftward ? m - 1 - pass.comparisons : pass.comparisons;
      run.comparisons.push_back({start + j + first, j + first});
      ++pass.comparisons;
      if (s[start + j] != t[j]) failed = j;
    }
    run.passes.push_back(pass);
    if (found) run.positions.push_back(pass.start);
    if (found && !options.all) break;
    start += found && !options.overlap ? m : by.move(start, failed);
  }
  return run;
}

}  // namespace chuan::test
