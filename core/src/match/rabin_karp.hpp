// Rabin-Karp, 0-based. A string's hash is its value as a number in the radix, modulo the modulus.
#pragma once

#include <cstdint>
#include <vector>

#include "chuan/match/loops.hpp"

namespace chuan {

struct Hashing {
  /// Whether S and T are all digits, which then count as 0 to 9 and not as their code points.
  bool digits = false;
  Index radix = 1;
  Index modulus = 1;
  /// radix^(m - 1) mod modulus: the weight of a window's first character.
  Index high_power = 0;
  /// Element j is the hash of T[0..j].
  std::vector<Index> prefixes = {};

  [[nodiscard]] std::uint64_t value_of(char32_t c) const { return digits ? c - U'0' : c; }

  /// One step of Horner's rule. Requires hash < 2 * modulus.
  [[nodiscard]] Index appended(std::uint64_t hash, char32_t c) const {
    return static_cast<Index>((hash * radix + value_of(c)) % modulus);
  }

  [[nodiscard]] Index rolled(Index hash, char32_t leaving, char32_t entering) const {
    return appended(modulus - value_of(leaving) * high_power % modulus + hash, entering);
  }
};

/// Requires a radix and a modulus of 1 or more. O(n + m).
Hashing hashing_for(const Problem& problem);

/// Goes on from the pass `after`, if given. Calls `observe` as the loops of loops.hpp do, for every
/// window. O(n * m).
template <class Observer>
void rabin_karp(const Problem& problem, const Hashing& hashing, const PassEnd* after,
                Observer& observe) {
  const TextView s = problem.text();
  const TextView t = problem.pattern().characters;
  const Index m = length(t);
  Index start = after != nullptr ? after->start + 1 : problem.start();
  Index hash = after != nullptr ? after->hash : 0;

  for (; start <= length(s) - m; ++start) {
    if (start == problem.start()) {
      for (Index j = 0; j < m; ++j) hash = hashing.appended(hash, s[start + j]);
    } else {
      hash = hashing.rolled(hash, s[start - 1], s[start + m - 1]);
    }
    const bool hit = hash == hashing.prefixes.back();
    Index j = 0;
    while (hit && j < m && s[start + j] == t[j]) ++j;
    const bool done = j == m && !problem.options().all;
    const Pointers next = done ? Pointers{start + m, m} : Pointers{start + 1, 0};
    const Outcome outcome = j == m ? Outcome::match : Outcome::mismatch;
    if (!observe(PassEnd{start, 0, j, outcome, next, hash, hit}) || done) return;
  }
}

}  // namespace chuan
