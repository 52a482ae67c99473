#include <algorithm>
#include <array>
#include <cstdlib>

#include "drawing.hpp"

namespace chuan::practice {
namespace {

/// What `mixed` asks, in turn. Similar topics stand apart.
constexpr std::array mixed_topics = {Topic::next,     Topic::passes, Topic::string, Topic::list,
                                     Topic::count,    Topic::slide,  Topic::matrix, Topic::nextval,
                                     Topic::mismatch, Topic::array};

void draw(Question& question, Random& random, int level) {
  switch (question.topic) {
    case Topic::next:
    case Topic::nextval:
    case Topic::count:
    case Topic::passes:
    case Topic::mismatch:
    case Topic::slide: return draw_matching(question, random, level);
    case Topic::string: return draw_string(question, random, level);
    case Topic::array: return draw_array(question, random, level);
    case Topic::matrix: return draw_matrix(question, random, level);
    case Topic::list: return draw_list(question, random, level);
    case Topic::shift_table:
    case Topic::good_suffix:
    case Topic::skip_count: return draw_skipping(question, random, level);
    case Topic::spurious: return draw_spurious(question, random, level);
    case Topic::automaton: return draw_transitions(question, random, level);
    case Topic::mixed: break;
  }
  std::abort();
}

Question draw_question(const Source& source, int attempt) {
  Question question;
  const Topic in_turn = mixed_topics.at((source.number - 1) % mixed_topics.size());
  question.topic = source.topic == Topic::mixed ? in_turn : source.topic;
  const int level = source.level;
  Random random((std::uint64_t{source.seed} << 32U | source.number) * 31 +
                static_cast<std::uint64_t>(question.topic) * 3 + level);
  for (int k = 0; k <= attempt; ++k) {
    question = {question.topic, {}, {}, {}};
    draw(question, random, level);
  }
  return question;
}

}  // namespace

Text given(const Question& question, std::string_view name) {
  for (const Given& each : question.givens) {
    if (each.name == name) return each.value;
  }
  return {};
}

Question question_of(const Source& source) {
  Question own = draw_question(source, 0);
  if (source.topic == Topic::mixed || given(own, "pattern").empty()) return own;
  // Short patterns are few enough to repeat by chance.
  std::vector<Text> asked;
  Source earlier = source;
  earlier.number -= (source.number - 1) % round_size;
  for (int attempt = 0;;) {
    Question question = draw_question(earlier, attempt++);
    const Text pattern = given(question, "pattern");
    if (std::find(asked.begin(), asked.end(), pattern) != asked.end()) continue;
    if (earlier.number++ == source.number) return question;
    asked.push_back(pattern);
    attempt = 0;
  }
}

}  // namespace chuan::practice
