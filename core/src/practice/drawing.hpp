// What the generators share. The order in which C++ evaluates operands is not fixed, so no
// expression may draw twice.
#pragma once

#include "../match/matcher.hpp"
#include "../spelling.hpp"
#include "chuan/arrays/packed.hpp"
#include "chuan/arrays/row_length.hpp"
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

inline Index greatest(const std::vector<Index>& numbers) {
  return *std::max_element(numbers.begin(), numbers.end());
}

/// The table whose row a topic asks for.
inline std::optional<TableKind> row_asked(Topic topic) {
  if (topic == Topic::next) return TableKind::next;
  if (topic == Topic::nextval) return TableKind::nextval;
  return topic == Topic::lps ? std::optional(TableKind::lps) : std::nullopt;
}

Text listed(const std::vector<Index>& numbers, TextView between = U" ", Index shift = 0);

/// Gives the question its search.
void pose(Question& question, const Problem& problem, Algorithm algorithm);

/// The lines and the key of a question on a search's passes or comparisons.
void work_count(Question& question, const Problem& problem, Algorithm algorithm);

/// Requires a cell that is stored, or whose mirror image is.
void pose_matrix(Question& question, arrays::Packing packing, arrays::Cell cell);

/// An address in an array by rows, from the first element's and another's. Requires that they fix
/// the rows' length.
void pose_row_length(Question& question, arrays::Known origin, arrays::Known other,
                     arrays::Cell asked);

inline constexpr std::uint32_t exam_size = 7;

/// Requires place < exam_size.
Question exam_question(std::uint32_t place);

/// What is not left to chance.
struct Fixed {
  std::optional<Book> book = std::nullopt;
  std::optional<Algorithm> algorithm = std::nullopt;
};

Question draw_matching(Topic topic, Random& random, int level, const Fixed& fixed);
void draw_skipping(Question& question, Random& random, int level);
void draw_spurious(Question& question, Random& random, int level);
void draw_transitions(Question& question, Random& random, int level);
void draw_string(Question& question, Random& random, int level);
void draw_array(Question& question, Random& random, int level);
void draw_matrix(Question& question, Random& random, int level);
void draw_list(Question& question, Random& random, int level);

}  // namespace chuan::practice
