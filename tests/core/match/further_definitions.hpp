// The algorithms beside BF and KMP straight from their definitions, 0-based and slow. Shares no
// code with the core.
#pragma once

#include <algorithm>
#include <span>

#include "definitions.hpp"

namespace chuan::test {

inline constexpr std::span further_algorithms =
    std::span(algorithm_list).subspan(compared_algorithms.size());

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

/// The longest prefix of T that ends `read`.
inline Index state_after(TextView t, TextView read) {
  Index k = std::min(length(t), length(read));
  while (!read.ends_with(t.substr(0, k))) --k;
  return k;
}

inline Index hash_of(TextView window, TextView s, TextView t, const Options& options) {
  const bool digits = (Text(s) + Text(t)).find_first_not_of(U"0123456789") == Text::npos;
  const Count radix = options.radix.value_or(digits ? 10 : 256);
  Count sum = 0;
  Count weight = 1;
  for (Index k = length(window) - 1; k >= 0; --k) {
    sum += (window[k] - (digits ? U'0' : 0)) * weight % options.modulus;
    weight = weight * radix % options.modulus;
  }
  return static_cast<Index>(sum % options.modulus);
}

/// After the pass at `start`, which failed at j, or matched if j is -1.
inline Index move_by_definition(TextView s, TextView t, Algorithm algorithm, Index start, Index j) {
  const Index m = length(t);
  switch (algorithm) {
    case Algorithm::horspool: return m - 1 - last_index(t.substr(0, m - 1), s[start + m - 1]);
    case Algorithm::sunday: return start + m < length(s) ? m - last_index(t, s[start + m]) : 1;
    case Algorithm::rabin_karp: return 1;
    default: break;
  }
  const Index bad = j < 0 ? 1 : std::max(1, j - last_index(t, s[start + j]));
  return algorithm == Algorithm::bm ? std::max(bad, good_suffix(t, j)) : bad;
}

/// A pass is a run of look-ups in which the matched prefix starts at one place.
inline Run automaton_by_definition(TextView s, TextView t, const Options& options) {
  const Index first = first_position(options.base);
  const Index from = static_cast<Index>(options.pos.value_or(first)) - first;
  const Index m = length(t);
  Run run;
  for (Index i = from; i < length(s); ++i) {
    Index j = state_after(t, s.substr(from, i - from));
    if (j == m) j = border(t, m);
    if (run.passes.empty() || run.passes.back().outcome != Outcome::end) {
      run.passes.push_back({i - j + first, j, 0, i - from, Outcome::end});
    }
    Pass& pass = run.passes.back();
    ++pass.comparisons;
    run.comparisons.push_back({i + first, j + first});
    if (s[i] != t[j]) pass.outcome = Outcome::mismatch;
    if (state_after(t, s.substr(from, i + 1 - from)) < m) continue;
    pass.outcome = Outcome::match;
    run.positions.push_back(pass.start);
    if (!options.all) break;
  }
  return run;
}

/// Requires a pattern that is not empty.
inline Run further_by_definition(TextView s, TextView t, Algorithm algorithm,
                                 const Options& options) {
  if (algorithm == Algorithm::automaton) return automaton_by_definition(s, t, options);
  const Index first = first_position(options.base);
  const Index m = length(t);
  const bool leftward = algorithm != Algorithm::sunday && algorithm != Algorithm::rabin_karp;
  Run run;
  for (Index start = static_cast<Index>(options.pos.value_or(first)) - first;
       start + m <= length(s);) {
    const bool found = s.substr(start, m) == t;
    Pass pass{start + first, 0, 0, std::ssize(run.comparisons),
              found ? Outcome::match : Outcome::mismatch};
    if (algorithm == Algorithm::rabin_karp) pass.hash = hash_of(s.substr(start, m), s, t, options);
    const bool compares = !pass.hash || pass.hash == hash_of(t, s, t, options);
    Index failed = -1;
    while (compares && failed < 0 && pass.comparisons < m) {
      const Index j = leftward ? m - 1 - pass.comparisons : pass.comparisons;
      run.comparisons.push_back({start + j + first, j + first});
      ++pass.comparisons;
      if (s[start + j] != t[j]) failed = j;
    }
    run.passes.push_back(pass);
    if (found) run.positions.push_back(pass.start);
    if (found && !options.all) break;
    start += move_by_definition(s, t, algorithm, start, failed);
  }
  return run;
}

}  // namespace chuan::test
