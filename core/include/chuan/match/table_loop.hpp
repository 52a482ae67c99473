#pragma once

#include <cstdint>
#include <vector>

#include "chuan/text.hpp"

namespace chuan {

/// `lps` is the partial match values, which are next moved one place left.
enum class TableKind : std::uint8_t { next, nextval, lps };

/// One turn of the get_next or get_nextval loop. In get_lps every turn is a comparison: `restart`
/// is a mismatch at T's first character, and `entry` is lps[i], or the lps[j - 1] that was read.
struct BuildStep {
  enum class Kind : std::uint8_t {
    restart,  ///< j was before the first character: both pointers advance untested.
    equal,    ///< T[i] == T[j]: both pointers advance.
    unequal,  ///< j falls back and no entry is written.
  };
  Kind kind = Kind::restart;
  Index i = 0;
  Index j = 0;
  Index next_i = 0;
  Index next_j = 0;
  /// The table's entry at next_i once the turn is over.
  Index entry = 0;
  /// nextval only: T[next_i] == T[next_j], so the entry was copied from next_j.
  bool inherited = false;
  /// Character tests so far, this turn's included.
  Count comparisons = 0;
};

/// A 0-based next or nextval table, with what it cost.
struct FallbackTable {
  std::vector<Index> entries;
  Count comparisons = 0;
  /// lps[m], which only a search for overlapping matches needs, and the further tests that found
  /// it.
  Index border = 0;
  Count border_comparisons = 0;
};

/// The textbook's get_next and get_nextval, 0-based. Calls `observe(BuildStep)` each turn. For
/// `lps` it builds next. O(m).
template <class Observer>
FallbackTable build_table(TextView pattern, TableKind kind, Observer observe) {
  const Index m = length(pattern);
  FallbackTable built;
  if (m == 0) return built;
  auto& table = built.entries;
  table.assign(m, -1);
  Count tests = 0;
  const auto same = [&](Index a, Index b) {
    ++tests;
    return pattern[a] == pattern[b];
  };

  // Invariant: the j characters before i equal the first j.
  Index i = 0;
  Index j = -1;
  while (i < m - 1) {
    BuildStep step{.i = i, .j = j};
    if (j == -1 || same(i, j)) {
      step.kind = j == -1 ? BuildStep::Kind::restart : BuildStep::Kind::equal;
      ++i;
      ++j;
      step.inherited = kind == TableKind::nextval && same(i, j);
      table[i] = step.inherited ? table[j] : j;
    } else {
      step.kind = BuildStep::Kind::unequal;
      j = table[j];
    }
    step.next_i = i;
    step.next_j = j;
    step.entry = table[i];
    step.comparisons = tests;
    observe(step);
  }
  built.comparisons = tests;

  while (j != -1 && !same(i, j)) j = table[j];
  built.border = j + 1;
  built.border_comparisons = tests - built.comparisons;
  return built;
}

}  // namespace chuan
