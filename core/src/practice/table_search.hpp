// The searches that questions on the added algorithms' tables are set on.
#pragma once

#include <algorithm>
#include <array>

#include "../match/letters.hpp"
#include "drawing.hpp"

namespace chuan::practice {

/// A table by letter is asked for these. A pattern has each of them but the last.
inline constexpr TextView asked_letters = U"abcd";

/// Both of Boyer-Moore's rules at once are not for beginners, so they come last.
inline constexpr std::array skipping_variants = {Algorithm::bm_bad_character, Algorithm::horspool,
                                                 Algorithm::sunday, Algorithm::bm};

struct TableSearch {
  Text s;
  Text t;
  /// The number of a or b.
  Index letter = 0;
  /// One of the skipping algorithms.
  Algorithm variant = Algorithm::bm_bad_character;
};

/// `is_worth_asking(t, letter)` is whether the table has more to it than its rule's plainest case.
/// A seed keeps its questions, so every topic draws every field, and in this order.
template <class Test>
TableSearch draw_table_search(Random& random, int level, bool counts, Test is_worth_asking) {
  TableSearch drawn;
  auto& [s, t, letter, variant] = drawn;
  const int m = counts ? 3 + level : 4 + level + random.between(0, 1);
  letter = random.between(0, 1);
  do {
    t = random_text(random, m, 3);
  } while (Letters(t).others() < 3 || t.find(t.back()) == t.size() - 1 ||
           !is_worth_asking(t, letter));
  // Ends of T, which are what these algorithms nearly match.
  for (int k = 0; k < std::max(level, 2); ++k) {
    s += random_text(random, random.between(1, 3), length(asked_letters));
    s += t.substr(random.between(1, m - 1));
  }
  s += t;
  variant = skipping_variants.at(random.between(0, counts && level > 1 ? 3 : 2));
  return drawn;
}

/// Requires an algorithm that has the row, and accepts the problem.
inline std::vector<Index> table_row(const Problem& problem, Algorithm algorithm,
                                    std::string_view row) {
  return *values_of(**prepare_matcher(problem, algorithm), row);
}

}  // namespace chuan::practice
