#include "prefix_lengths.hpp"

#include <numeric>

namespace chuan {
namespace {

/// Element k is how often T's first k characters occur.
using Occurrences = std::vector<Count>;

/// BF tests T[k] wherever the k characters before it agree.
void add_brute_force(const Occurrences& occurrences, Counts& counts) {
  counts.comparisons += std::accumulate(occurrences.begin(), occurrences.end() - 1, Count{0});
  counts.passes += occurrences[0];
  // i goes back after a pass of three comparisons or more.
  if (occurrences.size() > 3) counts.backtracks += occurrences[2];
}

void add_kmp(const Occurrences& occurrences, const Pattern& pattern, const FallbackTable& table,
             Counts& counts) {
  const Index m = length(pattern.characters);
  // How often j is k after a character: that prefix ends there, and not as the border of a longer.
  std::vector<Count> states = occurrences;
  for (Index k = 1; k < m; ++k) states[pattern.next.entries[k]] -= occurrences[k];
  states[table.border] -= occurrences[m];

  // The fall-backs from j to before T's start. A character that takes j from a to b fails
  // depth(a) - depth(b - 1) times, and each state is once a b and once an a.
  std::vector<Index> depths(m);
  const auto depth = [&](Index j) { return j < 0 ? 0 : depths[j]; };
  for (Index j = 0; j < m; ++j) depths[j] = 1 + depth(table.entries[j]);
  Count mismatches = 0;
  for (Index k = 0; k <= m; ++k) {
    mismatches += states[k] * (depth(k < m ? k : table.border) - depth(k - 1));
  }
  counts.comparisons += mismatches + occurrences[0] - states[0];
  counts.passes += mismatches + occurrences[m];
}

}  // namespace

void add_prefixes(const Pattern& pattern, Algorithm algorithm, const PrefixLengths& lengths,
                  Counts& counts) {
  Occurrences occurrences(lengths.size());
  std::partial_sum(lengths.rbegin(), lengths.rend(), occurrences.rbegin());
  if (const FallbackTable* table = fallback_table(pattern, algorithm)) {
    add_kmp(occurrences, pattern, *table, counts);
  } else {
    add_brute_force(occurrences, counts);
  }
}

}  // namespace chuan
