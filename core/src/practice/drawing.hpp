// What the generators share. The order in which C++ evaluates operands is not fixed, so no
// expression may draw twice.
#pragma once

#include "chuan/practice/questions.hpp"
#include "chuan/random.hpp"
#include "reason.hpp"

namespace chuan::practice {

Text spelled(Count number);

/// `form` with each `%` replaced by the next number.
Text filled(std::string_view form, std::initializer_list<Count> numbers = {});

inline void add_slip(Question& question, Reason reason, Text answer) {
  question.slips.push_back({code_of(reason), std::move(answer)});
}

void draw_matching(Question& question, Random& random, int level);
void draw_string(Question& question, Random& random, int level);
void draw_array(Question& question, Random& random, int level);
void draw_matrix(Question& question, Random& random, int level);
void draw_list(Question& question, Random& random, int level);

}  // namespace chuan::practice
