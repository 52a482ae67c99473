// What the generators share. The order in which C++ evaluates operands is not fixed, so no
// expression may draw twice.
#pragma once

#include "../spelling.hpp"
#include "chuan/practice/questions.hpp"
#include "chuan/random.hpp"
#include "reason.hpp"

namespace chuan::practice {

/// To a question, or to a line of its working.
template <class Owner>
void add_slip(Owner& owner, Reason reason, Text answer) {
  owner.slips.push_back({code_of(reason), std::move(answer)});
}

inline Line& add_line(Question& question, Line::Kind kind, Text text) {
  return question.working.emplace_back(Line{kind, std::move(text)});
}

Text listed(const std::vector<Index>& numbers, TextView between = U" ", Index shift = 0);

/// Gives the question its search.
void pose(Question& question, const Problem& problem, Algorithm algorithm);

/// The lines and the key of a question on a search's passes or comparisons.
void work_count(Question& question, const Problem& problem, Algorithm algorithm);

void draw_matching(Question& question, Random& random, int level);
void draw_skipping(Question& question, Random& random, int level);
void draw_spurious(Question& question, Random& random, int level);
void draw_transitions(Question& question, Random& random, int level);
void draw_string(Question& question, Random& random, int level);
void draw_array(Question& question, Random& random, int level);
void draw_matrix(Question& question, Random& random, int level);
void draw_list(Question& question, Random& random, int level);

}  // namespace chuan::practice
