#include <algorithm>

#include "chuan/match/compare.hpp"
#include "chuan/match/tables.hpp"
#include "drawing.hpp"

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
    const Index longest = *std::max_element(next.begin(), next.end());
    if (longest >= 2 && longest < m - 2 && next != pattern.nextval.entries) return pattern;
  }
}

/// A prefix of the pattern, then a letter that does not go on with it.
Text near_miss(Random& random, const Text& pattern, Index matched) {
  const char32_t other = U'a' + (pattern[matched] - U'a' + random.between(1, 2)) % 3;
  return pattern.substr(0, matched) + other;
}

Index longest_slide(const FallbackTable& table) {
  Index longest = 0;
  for (Index j = 0; j < std::ssize(table.entries); ++j)
    longest = std::max(longest, j - table.entries[j]);
  return longest;
}

}  // namespace

void draw_matching(Question& question, Random& random, int level) {
  const Topic topic = question.topic;
  const bool searches = topic >= Topic::count && topic <= Topic::mismatch;
  const int m = searches ? 4 + level : 3 + 2 * level + random.between(0, level);
  const Pattern pattern = draw_pattern(random, m);
  const Text& t = pattern.characters;
  const int base = level == 1 ? 1 : random.between(0, 1);
  const bool counts = topic == Topic::count || topic == Topic::passes;
  const int drawn = random.between(counts && level != 2 ? 0 : 1, level == 1 && searches ? 1 : 2);
  const Algorithm algorithm = topic == Topic::next      ? Algorithm::kmp
                              : topic == Topic::nextval ? Algorithm::nextval
                                                        : static_cast<Algorithm>(drawn);
  const bool nextval = algorithm == Algorithm::nextval;
  const FallbackTable& table = nextval ? pattern.nextval : pattern.next;
  const FallbackTable& other = nextval ? pattern.next : pattern.nextval;

  // Books differ on whether a fall to j = 0 counts as the next comparison, so the first is not one.
  Index matched = random.between(2, m - 1);
  while (topic == Topic::mismatch && table.entries[matched] < 0) matched = matched % (m - 1) + 1;
  Text s = near_miss(random, t, matched);
  for (int k = 1; k < level; ++k) s += near_miss(random, t, random.between(1, m - 1));
  s += t;
  // Only a search that fails tells running to the end from stopping early.
  if (counts && level == 3 && random.between(0, 2) == 0) s.pop_back();
  question.givens = {{"text", s},
                     {"pattern", t},
                     {"base", spelled(base)},
                     {"algorithm", filled(algorithm_entry(algorithm).name)}};

  if (topic <= Topic::nextval) {
    for (const Index entry : table.entries)
      question.key += filled(question.key.empty() ? "%" : " %", {entry + base});
  } else if (counts) {
    const Comparison all = compare(*Problem::create(s, t));
    const Counts& own = field_for(all, algorithm);
    question.key = spelled(topic == Topic::count ? own.comparisons : own.passes);
  } else if (topic == Topic::slide) {
    question.key = spelled(longest_slide(table));
    add_slip(question, Reason::other_table, spelled(longest_slide(other)));
  } else {
    const auto pair = [](Index i, Index j, int first) {
      return filled("i = %, j = %", {i + first, j + first});
    };
    question.key = pair(matched, table.entries[matched], base);
    question.givens.push_back({"step", spelled(matched + 1)});
    add_slip(question, Reason::other_base, pair(matched, table.entries[matched], 1 - base));
    add_slip(question, Reason::other_table, pair(matched, other.entries[matched], base));
    add_slip(question, Reason::backtracked, pair(1, 0, base));
  }
}

}  // namespace chuan::practice
