// Generated exam questions. Links and stored reviews name a question by its `Source`, so a source
// must give the same question on every machine and in every release.
#pragma once

#include "chuan/practice/diagnose.hpp"

namespace chuan::practice {

enum class Topic : std::uint8_t {
  next,
  nextval,
  count,
  passes,
  mismatch,
  slide,
  string,
  array,
  matrix,
  list,
  mixed
};

struct Source {
  std::uint32_t seed = 1;
  Topic topic = Topic::mixed;
  /// 1 to 3.
  int level = 1;
  std::uint32_t number = 1;
};

struct Given {
  std::string_view name;
  Text value;
};

/// A wrong answer that a usual mistake leads to.
struct Slip {
  std::string_view reason;
  Text answer;
};

struct Question {
  /// Never `mixed`.
  Topic topic = Topic::next;
  /// Named and spelled as in the address of the view that works it out.
  std::vector<Given> givens;
  Text key;
  std::vector<Slip> slips;
};

/// Empty if there is none of that name.
Text given(const Question& question, std::string_view name);

inline constexpr std::uint32_t round_size = 10;

/// No pattern comes twice in one round of a topic.
Question question_of(const Source& source);

/// Beyond those of diagnose.hpp, the reasons are "other-base", "backtracked", "from-zero",
/// "other-order", "no-size", "array-base", "brackets", "atoms" and "depth".
Verdict mark(const Question& question, TextView typed);

}  // namespace chuan::practice
