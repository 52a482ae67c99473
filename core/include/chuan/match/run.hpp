#pragma once

#include <vector>

#include "chuan/match/problem.hpp"

namespace chuan {

/// For the algorithms that `compare` leaves out, which make each comparison that they count.
inline constexpr Count max_run_comparisons = 50'000'000;
/// (m + 1) * (T's distinct characters + 1).
inline constexpr Count max_automaton_entries = 10'000'000;

struct Run {
  /// In the problem's base.
  std::vector<Index> positions = {};
  Count comparisons = 0;
  /// Rabin-Karp makes one at every window that it hashes.
  Count passes = 0;
  /// The automaton's, which it makes in place of comparisons.
  Count lookups = 0;
  /// Rabin-Karp's windows that have T's hash and are not T.
  std::vector<Index> spurious = {};
};

/// The matches, and what any one algorithm spends on them. Fails with "too-many-comparisons",
/// "table-too-large", "radix-out-of-range" or "modulus-out-of-range".
/// O((n + m) log m + the comparisons + the automaton's entries).
Result<Run> run(const Problem& problem, Algorithm algorithm);

}  // namespace chuan
