// Boyer-Moore, Horspool and Sunday, 0-based. Each looks one character of S up, and moves T until
// its last such character lies under that one. They differ in which character it is.
#pragma once

#include <vector>

#include "chuan/match/loops.hpp"
#include "letters.hpp"

namespace chuan {

struct SkipTables {
  Algorithm algorithm = Algorithm::bm;
  /// By letter: its greatest index in T, or -1. Horspool leaves T's last character out.
  std::vector<Index> last = {};
  /// For `bm` alone. ss[j] is the length of the common suffix of T[0..j] and T.
  std::vector<Index> ss = {};
  /// gs[j] is the least move that agrees with T[j + 1..] and does not put T[j]'s character at j.
  std::vector<Index> gs = {};
};

/// Requires a pattern that is not empty. O(m log m).
SkipTables skip_tables(TextView t, const Letters& letters, Algorithm algorithm);

/// Horspool's or Sunday's move for a letter.
inline Index letter_shift(const SkipTables& tables, Index m, Index letter) {
  return (tables.algorithm == Algorithm::sunday ? m : m - 1) - tables.last[letter];
}

struct Move {
  Index by = 1;
  /// The character of S that was looked up, counted from T's start, and its `last`. -1 if none was.
  Index read = -1;
  Index last = -1;
  /// What each rule allows, or 0 where it does not apply.
  Index by_character = 0;
  Index by_suffix = 0;
};

/// The move that ends a pass of `matched` equal pairs. `window` is S from T's start on.
Move move_after(const SkipTables& tables, const Letters& letters, TextView window, Index m,
                Index matched);

/// Begins at `start`, and calls `observe` as the loops of loops.hpp do. O(n * m).
template <class Observer>
void skipping(const Problem& problem, const SkipTables& tables, const Letters& letters, Index start,
              Observer& observe) {
  const TextView s = problem.text();
  const TextView t = problem.pattern().characters;
  const Index m = length(t);
  const bool leftward = algorithm_entry(tables.algorithm).leftward;
  const Index first_j = leftward ? m - 1 : 0;
  const Index way = leftward ? -1 : 1;

  while (start <= length(s) - m) {
    Index j = first_j;
    Index matched = 0;
    for (; matched < m && s[start + j] == t[j]; j += way) ++matched;
    PassEnd pass{start, 0, matched, matched == m ? Outcome::match : Outcome::mismatch, {}};
    const bool done = matched == m && !problem.options().all;
    if (!done) start += move_after(tables, letters, s.substr(start), m, matched).by;
    pass.next = done ? Pointers{start + j, j} : Pointers{start + first_j, first_j};
    if (!observe(pass) || done) return;
  }
}

}  // namespace chuan
