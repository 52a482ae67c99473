#include <algorithm>
#include <array>

#include "chuan/match/tables.hpp"
#include "chuan/match/trace.hpp"
#include "drawing.hpp"

namespace chuan::practice {
namespace {

char32_t letter(Random& random) { return U'a' + random.between(0, 2); }

Index greatest(const std::vector<Index>& numbers) {
  return *std::max_element(numbers.begin(), numbers.end());
}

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

using Kind = Line::Kind;

std::vector<Index> slides_of(const FallbackTable& table) {
  std::vector<Index> slides = table.entries;
  for (Index j = 0; j < std::ssize(slides); ++j) slides[j] = j - slides[j];
  return slides;
}

/// A question, once it is drawn.
struct Setting {
  const Pattern& pattern;
  Algorithm algorithm;
  int base;
  const FallbackTable& table;
  const FallbackTable& other_table;
};

void work_tables(Question& question, const Setting& it) {
  if (it.algorithm == Algorithm::bf) return;
  if (question.topic == Topic::next) {
    add_line(question, Kind::lps, listed(tables(it.pattern, Base::zero).lps));
  }
  add_line(question, Kind::next, listed(it.pattern.next.entries, U" ", it.base));
  if (it.algorithm == Algorithm::kmp) return;
  add_line(question, Kind::nextval, listed(it.pattern.nextval.entries, U" ", it.base));
}

void work_slide(Question& question, const Setting& it) {
  const std::vector<Index> slides = slides_of(it.table);
  question.key = spelled(greatest(slides));
  add_slip(question, Reason::other_table, spelled(greatest(slides_of(it.other_table))));
  add_slip(add_line(question, Kind::slides, listed(slides)), Reason::entry_as_slide,
           spelled(greatest(it.table.entries) + it.base));
  add_line(question, Kind::longest, question.key);
}

void work_mismatch(Question& question, const Setting& it, Index matched) {
  const auto pair = [](Index i, Index j, int first) {
    return filled("i = %, j = %", {i + first, j + first});
  };
  const Index fallback = it.table.entries[matched];
  question.key = pair(matched, fallback, it.base);
  question.givens.push_back({"step", spelled(matched + 1)});
  add_slip(question, Reason::other_base, pair(matched, fallback, 1 - it.base));
  add_slip(question, Reason::other_table, pair(matched, it.other_table.entries[matched], it.base));
  add_slip(question, Reason::backtracked, pair(1, 0, it.base));

  const Index at = matched + it.base;
  add_line(question, Kind::mismatch, filled("S[%] ", {at}) + U'≠' + filled(" T[%]", {at}));
  const Text table = it.algorithm == Algorithm::kmp ? U"next" : U"nextval";
  Line& line =
      add_line(question, Kind::fallback,
               filled("i = %, j = ", {at}) + table + filled("[%] = %", {at, fallback + it.base}));
  add_slip(line, Reason::stopped, pair(matched, matched, it.base));
  add_slip(line, Reason::no_fallback, pair(matched, 0, it.base));
  add_slip(line, Reason::moved_on, pair(matched + 1, fallback, it.base));
}

}  // namespace

Text listed(const std::vector<Index>& numbers, TextView between, Index shift) {
  std::vector<Text> parts;
  parts.reserve(numbers.size());
  for (const Index number : numbers) parts.push_back(spelled(number + shift));
  return joined(parts, between);
}

void pose(Question& question, const Problem& problem, Algorithm algorithm) {
  question.givens = {{"text", Text(problem.text())},
                     {"pattern", problem.pattern().characters},
                     {"base", spelled(first_position(problem.options().base))},
                     {"algorithm", filled(algorithm_entry(algorithm).name)}};
}

void work_count(Question& question, const Problem& problem, Algorithm algorithm) {
  const Trace trace(problem, algorithm);
  const std::vector<Pass> passes = *trace.passes(0, trace.pass_count());
  std::vector<Index> starts;
  std::vector<Index> comparisons;
  for (const Pass& pass : passes) {
    starts.push_back(pass.start);
    comparisons.push_back(pass.comparisons);
  }
  add_line(question, Kind::starts, U"S[" + listed(starts, U"], S[") + U']');
  if (question.topic == Topic::passes) {
    question.key = spelled(trace.pass_count());
    add_line(question, Kind::passes, question.key);
  } else {
    question.key = spelled(trace.length());
    add_line(question, Kind::comparisons, listed(comparisons, U" + ") + U" = " + question.key);
  }
}

void draw_matching(Question& question, Random& random, int level) {
  const Topic topic = question.topic;
  const bool counts = topic == Topic::count || topic == Topic::passes;
  const bool searches = counts || topic == Topic::mismatch;
  const int m = searches ? 4 + level : 3 + 2 * level + random.between(0, level);
  const Pattern pattern = draw_pattern(random, m);
  const Text& t = pattern.characters;
  const int base = level == 1 ? 1 : random.between(0, 1);
  constexpr std::array asked = {Algorithm::bf, Algorithm::kmp, Algorithm::nextval};
  const int drawn = random.between(counts && level != 2 ? 0 : 1, level == 1 && searches ? 1 : 2);
  const Algorithm algorithm = topic == Topic::next      ? Algorithm::kmp
                              : topic == Topic::nextval ? Algorithm::nextval
                                                        : asked.at(drawn);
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
  const Problem problem = *Problem::create(s, t, {static_cast<Base>(base)});
  pose(question, problem, algorithm);

  const Setting setting{pattern, algorithm, base, table, other};
  work_tables(question, setting);
  if (topic == Topic::next || topic == Topic::nextval) question.key = question.working.back().text;
  if (counts) work_count(question, problem, algorithm);
  if (topic == Topic::slide) work_slide(question, setting);
  if (topic == Topic::mismatch) work_mismatch(question, setting, matched);
}

}  // namespace chuan::practice
