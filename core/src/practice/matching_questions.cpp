#include <algorithm>
#include <array>

#include "drawing.hpp"
#include "posing.hpp"

namespace chuan::practice {
namespace {

char32_t letter(Random& random) { return U'a' + random.between(0, 2); }

/// Has a border of 2 or more, and a nextval that differs from its next.
Pattern draw_pattern(Random& random, int m) {
  while (true) {
    Text text = U"a";
    while (length(text) < m) {
      text += text.substr(0, random.between(0, std::min(length(text) - 1, 3)));
      text += letter(random);
    }
    Pattern pattern = *prepare_pattern(text.substr(0, m));
    const auto& next = pattern.next.entries;
    const Index longest = greatest(next);
    if (longest >= 2 && longest < m - 2 && next != pattern.nextval.entries) return pattern;
  }
}

/// A prefix of the pattern, then a letter that does not go on with it.
Text near_miss(Random& random, const Text& pattern, Index matched) {
  const char32_t other = U'a' + (pattern[matched] - U'a' + random.between(1, 2)) % 3;
  return pattern.substr(0, matched) + other;
}

}  // namespace

Question draw_matching(Topic topic, Random& random, int level, const Fixed& fixed) {
  const bool counts = topic == Topic::count || topic == Topic::passes;
  const bool searches = counts || topic == Topic::mismatch;
  const int m = searches ? 4 + level : 3 + 2 * level + random.between(0, level);
  const Pattern pattern = draw_pattern(random, m);
  const Text& t = pattern.characters;
  const int base = level == 1 ? 1 : random.between(0, 1);
  const Book book = fixed.book.value_or(Book{static_cast<Base>(base)});
  constexpr std::array asked = {Algorithm::bf, Algorithm::kmp, Algorithm::nextval};
  const int drawn = random.between(counts && level != 2 ? 0 : 1, level == 1 && searches ? 1 : 2);
  Algorithm algorithm = fixed.algorithm.value_or(asked.at(drawn));
  if (algorithm == Algorithm::nextval && book.convention == Convention::lps) {
    algorithm = Algorithm::kmp;
  }
  const FallbackTable& table = algorithm == Algorithm::nextval ? pattern.nextval : pattern.next;

  // Books differ on whether a fall to j = 0 counts as the next comparison, so the first is not one.
  Index matched = random.between(2, m - 1);
  while (topic == Topic::mismatch && table.entries[matched] < 0) matched = matched % (m - 1) + 1;
  Text s = near_miss(random, t, matched);
  for (int k = 1; k < level; ++k) s += near_miss(random, t, random.between(1, m - 1));
  s += t;
  // Only a search that fails tells running to the end from stopping early.
  if (counts && level == 3 && random.between(0, 2) == 0) s.pop_back();
  return *question_on(*Problem::create(s, t, {book.base}), {topic, algorithm, book.convention});
}

}  // namespace chuan::practice
