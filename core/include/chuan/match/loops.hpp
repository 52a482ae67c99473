// The loops of BF and KMP, 0-based. Each calls `observe(PassEnd)` when a pass ends and stops if
// that returns false. Each can resume from a pass's `next`. All require a pattern that is not
// empty.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "chuan/match/problem.hpp"

namespace chuan {

struct Pointers {
  Index i = 0;
  Index j = 0;
  bool operator==(const Pointers&) const = default;
};

enum class Outcome : std::uint8_t {
  mismatch,
  match,
  end,  ///< S ran out before T did.
};

struct PassEnd {
  /// Where T's first character lies in S.
  Index start = 0;
  /// Leading characters taken as equal without a comparison.
  Index known = 0;
  /// Characters that are equal, the known ones included: T's first, or its last if `leftward`.
  Index matched = 0;
  Outcome outcome = Outcome::mismatch;
  /// The pointers as the loop leaves them. j is -1 if KMP fell off the pattern's start.
  Pointers next;
  /// Rabin-Karp's hash of the window. It compares nothing where that is not T's.
  Index hash = 0;
  bool compares = true;

  bool operator==(const PassEnd&) const = default;
};

constexpr Index comparisons_in(const PassEnd& pass) {
  return pass.matched - pass.known + (pass.outcome == Outcome::mismatch && pass.compares ? 1 : 0);
}

/// Brute force as the textbook prints it: the reference for `brute_force_by_prefixes`. O(n * m).
template <class Observer>
void brute_force(const Problem& problem, Pointers from, Observer observe) {
  const TextView s = problem.text();
  const TextView t = problem.pattern().characters;
  const Index m = length(t);
  const bool all = problem.options().all;

  auto [i, j] = from;
  while (i < length(s) && i - j <= problem.last_start()) {
    if (s[i] == t[j]) {
      ++i;
      ++j;
      if (j < m) continue;
    }
    const Index start = i - j;
    const bool done = j == m && !all;
    const Pointers next = done                       ? Pointers{i, j}
                          : problem.starts_afresh(j) ? Pointers{i, 0}
                                                     : Pointers{start + 1, 0};
    const Outcome outcome = j == m ? Outcome::match : Outcome::mismatch;
    if (!observe(PassEnd{start, 0, j, outcome, next}) || done) return;
    i = next.i;
    j = next.j;
  }
  if (j > 0) observe(PassEnd{i - j, 0, j, Outcome::end, {i, j}});
}

/// KMP with either table, on characters or on bytes. It reads `s` forwards only. O(n).
template <class S, class T, class Observer>
void kmp(S s, T t, const FallbackTable& table, Index last_start, Matches sought, Pointers from,
         Observer observe) {
  const bool all = sought != Matches::first;
  const Index kept = sought == Matches::overlapping ? table.border : 0;
  const Index* const fallback = table.entries.data();
  const auto n = static_cast<Index>(s.size());
  const auto m = static_cast<Index>(t.size());

  auto [i, j] = from;
  Index known = std::max(j, 0);
  while (i < n && i - j <= last_start) {
    if (j == -1 || s[i] == t[j]) {
      ++i;
      ++j;
      if (j < m) continue;
      if (all) j = kept;
      if (!observe(PassEnd{i - m, known, m, Outcome::match, {i, j}}) || !all) return;
    } else {
      if (!observe(PassEnd{i - j, known, j, Outcome::mismatch, {i, fallback[j]}})) return;
      j = fallback[j];
    }
    known = std::max(j, 0);
  }
  if (j > known) observe(PassEnd{i - j, known, j, Outcome::end, {i, j}});
}

/// With `all`, matches may overlap. Programs written against a release call this form.
template <class S, class T, class Observer>
void kmp(S s, T t, const FallbackTable& table, Index last_start, bool all, Pointers from,
         Observer observe) {
  kmp(s, t, table, last_start, all ? Matches::overlapping : Matches::first, from, observe);
}

template <class Observer>
void kmp(const Problem& problem, const FallbackTable& table, Pointers from, Observer observe) {
  kmp(problem.text(), TextView(problem.pattern().characters), table, problem.last_start(),
      problem.sought(), from, observe);
}

/// The stretch S[left..right) that equals a prefix of T and reaches furthest right so far.
struct PrefixBox {
  Index left = 0;
  Index right = 0;
};

/// How many characters T has in common with S at `start`, by the Z algorithm. `z` is T's Z
/// function. Amortised O(1) over rising starts that share a `box`.
template <class View>
Index common_prefix(View s, View t, const Index* z, Index start, PrefixBox& box) {
  Index j = start < box.right ? std::min(z[start - box.left], box.right - start) : 0;
  if (start + j < box.right) return j;
  const auto most = static_cast<Index>(std::min(t.size(), s.size() - start));
  while (j < most && s[start + j] == t[j]) ++j;
  box = {start, start + j};
  return j;
}

/// O(m).
template <class View>
std::vector<Index> z_function(View t) {
  const auto m = static_cast<Index>(t.size());
  std::vector<Index> z(m, m);
  PrefixBox box;
  for (Index k = 1; k < m; ++k) z[k] = common_prefix(t, t, z.data(), k, box);
  return z;
}

/// The passes of `brute_force` without its comparisons: a pass matches as many characters as S and
/// T have in common there. To resume, pass `box` as it was when that pass was observed. O(n).
template <class Observer>
void brute_force_by_prefixes(const Problem& problem, Pointers from, PrefixBox& box,
                             Observer observe) {
  const TextView s = problem.text();
  const TextView t = problem.pattern().characters;
  const Index* const z = problem.pattern().z.data();
  const Index m = length(t);
  const Index last_start = problem.last_start();
  const bool all = problem.options().all;
  const Index after_match = problem.starts_afresh(m) ? m : 1;

  for (Index start = from.i; start <= last_start;) {
    const Index j = common_prefix(s, t, z, start, box);
    const Outcome outcome = j == m                   ? Outcome::match
                            : start + j == length(s) ? Outcome::end
                                                     : Outcome::mismatch;
    const bool done = outcome == Outcome::end || (outcome == Outcome::match && !all);
    const Pointers next =
        done ? Pointers{start + j, j} : Pointers{start + (j == m ? after_match : 1), 0};
    if (!observe(PassEnd{start, 0, j, outcome, next}) || done) return;
    start = next.i;
  }
}

/// Runs a compared algorithm in linear time. Counts and traces both come from here, so they agree.
template <class Observer>
void run_passes(const Problem& problem, Algorithm algorithm, Pointers from, PrefixBox& box,
                Observer observe) {
  if (const FallbackTable* table = fallback_table(problem.pattern(), algorithm)) {
    kmp(problem, *table, from, observe);
  } else {
    brute_force_by_prefixes(problem, from, box, observe);
  }
}

}  // namespace chuan
