#include <algorithm>
#include <array>
#include <cstdlib>
#include <tuple>

#include "drawing.hpp"
#include "rounds.hpp"

namespace chuan::practice {
namespace {

/// What `mixed` asks, in turn. Similar topics stand apart.
constexpr std::array mixed_topics = {Topic::next,     Topic::passes, Topic::string, Topic::list,
                                     Topic::count,    Topic::slide,  Topic::matrix, Topic::nextval,
                                     Topic::mismatch, Topic::array};

/// What `matching` asks, in turn. A book without next has `lps` for both tables.
constexpr std::array<std::pair<Topic, Algorithm>, round_size> matching_turns = {{
    {Topic::passes, Algorithm::bf},
    {Topic::count, Algorithm::bf},
    {Topic::next, Algorithm::kmp},
    {Topic::next, Algorithm::kmp},
    {Topic::mismatch, Algorithm::kmp},
    {Topic::passes, Algorithm::kmp},
    {Topic::count, Algorithm::kmp},
    {Topic::slide, Algorithm::kmp},
    {Topic::nextval, Algorithm::nextval},
    {Topic::count, Algorithm::nextval},
}};

void draw(Question& question, Random& random, int level, const Fixed& fixed) {
  switch (question.topic) {
    case Topic::next:
    case Topic::nextval:
    case Topic::lps:
    case Topic::count:
    case Topic::passes:
    case Topic::mismatch:
    case Topic::slide: question = draw_matching(question.topic, random, level, fixed); return;
    case Topic::string: return draw_string(question, random, level);
    case Topic::array: return draw_array(question, random, level);
    case Topic::matrix: return draw_matrix(question, random, level);
    case Topic::list: return draw_list(question, random, level);
    case Topic::shift_table:
    case Topic::good_suffix:
    case Topic::skip_count: return draw_skipping(question, random, level);
    case Topic::spurious: return draw_spurious(question, random, level);
    case Topic::automaton: return draw_transitions(question, random, level);
    case Topic::mixed:
    case Topic::matching:
    case Topic::exam: break;
  }
  std::abort();
}

Question draw_question(const Source& source, std::optional<Book> book, int attempt) {
  const std::uint32_t turn = (source.number - 1) % round_size;
  Topic topic = source.topic == Topic::mixed ? mixed_topics.at(turn) : source.topic;
  Fixed fixed{book};
  if (topic == Topic::matching) {
    std::tie(topic, fixed.algorithm) = matching_turns.at(turn);
    fixed.book = book.value_or(Book{});
    if (row_asked(topic) && fixed.book->convention == Convention::lps) topic = Topic::lps;
  }
  Random random((std::uint64_t{source.seed} << 32U | source.number) * 31 +
                static_cast<std::uint64_t>(topic) * 3 + source.level);
  Question question;
  for (int k = 0; k <= attempt; ++k) {
    question = {topic, {}, {}, {}};
    draw(question, random, source.level, fixed);
  }
  return question;
}

bool repeats_a_question(Source source, std::optional<Book> book) {
  std::vector<Text> asked;
  for (source.number = 1; source.number <= round_size_of(source.topic); ++source.number) {
    Text givens;
    for (const Given& each : question_of(source, book).givens) {
      // A matrix's size often plays no part in the answer, and so makes no new question.
      if (each.name != "n") givens += each.value + U'\n';
    }
    if (std::find(asked.begin(), asked.end(), givens) != asked.end()) return true;
    asked.push_back(givens);
  }
  return false;
}

}  // namespace

Text given(const Question& question, std::string_view name) {
  for (const Given& each : question.givens) {
    if (each.name == name) return each.value;
  }
  return {};
}

Question question_of(const Source& source) { return question_of(source, std::nullopt); }

Question question_of(const Source& source, std::optional<Book> book) {
  if (source.topic == Topic::exam) return exam_question((source.number - 1) % exam_size);
  Question own = draw_question(source, book, 0);
  if (source.topic == Topic::mixed || given(own, "pattern").empty()) return own;
  // Short patterns are few enough to repeat by chance.
  std::vector<Text> asked;
  Source earlier = source;
  earlier.number -= (source.number - 1) % round_size;
  for (int attempt = 0;;) {
    Question question = draw_question(earlier, book, attempt++);
    const Text pattern = given(question, "pattern");
    if (std::find(asked.begin(), asked.end(), pattern) != asked.end()) continue;
    if (earlier.number++ == source.number) return question;
    asked.push_back(pattern);
    attempt = 0;
  }
}

std::uint32_t round_size_of(Topic topic) { return topic == Topic::exam ? exam_size : round_size; }

std::uint32_t seed_without_repeats(Source source, std::optional<Book> book) {
  while (repeats_a_question(source, book)) ++source.seed;
  return source.seed;
}

}  // namespace chuan::practice
