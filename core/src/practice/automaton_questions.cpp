#include <string>

#include "table_search.hpp"

namespace chuan::practice {
namespace {

std::vector<Index> transitions_by(const Problem& problem, Index letter) {
  return table_row(problem, Algorithm::automaton, std::to_string(letter));
}

/// Whether the letter ever leads back to a state past the first.
bool falls_part_way(const Text& t, Index letter) {
  const std::vector<Index> after = transitions_by(*Problem::create({}, t), letter);
  for (Index state = 2; state <= length(t); ++state) {
    if (after[state] >= 2 && after[state] <= state) return true;
  }
  return false;
}

}  // namespace

void draw_transitions(Question& question, Random& random, int level) {
  const TableSearch drawn = draw_table_search(random, level, false, falls_part_way);
  const Problem problem = *Problem::create(drawn.s, drawn.t);
  pose(question, problem, Algorithm::automaton);
  question.givens.push_back({"character", Text(1, asked_letters[drawn.letter])});

  std::vector<Index> after = transitions_by(problem, drawn.letter);
  question.key = listed(after);
  const std::vector<Index> copied = table_row(problem, Algorithm::automaton, "copied");
  add_line(question, Line::Kind::copied, listed({copied.begin() + 1, copied.end()}));
  for (Index state = 0; state < std::ssize(after); ++state) {
    if (after[state] <= state) after[state] = 0;
  }
  add_slip(add_line(question, Line::Kind::transitions, question.key), Reason::reset, listed(after));
}

}  // namespace chuan::practice
