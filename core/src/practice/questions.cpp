#include <algorithm>

#include "drawing.hpp"

namespace chuan::practice {
namespace {

constexpr int topic_count = static_cast<int>(Topic::mixed);

Question draw_question(const Source& source, int attempt) {
  Question question;
  // A stride of 3 visits all ten topics in ten questions, and parts the similar ones.
  const auto in_turn = static_cast<Topic>((source.number - 1) % topic_count * 3 % topic_count);
  question.topic = source.topic == Topic::mixed ? in_turn : source.topic;
  const int level = source.level;
  Random random((std::uint64_t{source.seed} << 32U | source.number) * 31 +
                static_cast<std::uint64_t>(question.topic) * 3 + level);
  const auto draw = question.topic == Topic::string   ? draw_string
                    : question.topic == Topic::array  ? draw_array
                    : question.topic == Topic::matrix ? draw_matrix
                    : question.topic == Topic::list   ? draw_list
                    : question.topic > Topic::mixed   ? draw_further
                                                      : draw_matching;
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
  if (source.topic > Topic::slide && source.topic <= Topic::mixed) return draw_question(source, 0);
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
