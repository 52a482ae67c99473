// The numbers and strings of past questions of the 408 exam. The keys are worked out like any
// other.
#include "drawing.hpp"
#include "posing.hpp"

namespace chuan::practice {
namespace {

using arrays::Order;
using arrays::Packing;

Question on_strings(const Text& s, const Text& t, Asked asked) {
  return *question_on(*Problem::create(s, t, {Base::zero}), asked);
}

/// Each of them numbers the matrix from 1 and the array from 0.
Question on_matrix(Packing::Kind kind, Count n, Order order, arrays::Cell cell) {
  Packing packing;
  packing.kind = kind;
  packing.n = n;
  packing.upper = kind == Packing::Kind::symmetric;
  packing.order = order;
  packing.matrix_base = Base::one;
  packing.array_base = Base::zero;
  Question question{Topic::matrix, {}, {}, {}};
  pose_matrix(question, packing, cell);
  return question;
}

Question of_year(Count year, Question question) {
  question.givens.push_back({"year", spelled(year)});
  return question;
}

}  // namespace

Question exam_question(std::uint32_t place) {
  using enum Packing::Kind;
  switch (place) {
    case 0: return of_year(2015, on_strings(U"abaabaabacacaabaabcc", U"abaabc", {Topic::mismatch}));
    case 1: return of_year(2019, on_strings(U"abaabaabcabaabc", U"abaabc", {Topic::count}));
    case 2: return of_year(2024, on_strings({}, U"aabaab", {Topic::slide, Algorithm::nextval}));
    case 3: return of_year(2016, on_matrix(band, 100, Order::row, {30, 30}));
    case 4: return of_year(2018, on_matrix(symmetric, 12, Order::row, {6, 6}));
    case 5: return of_year(2020, on_matrix(symmetric, 10, Order::column, {7, 2}));
    default: break;
  }
  Question question{Topic::array, {}, {}, {}};
  pose_row_length(question, {{0, 0}, 100}, {{3, 3}, 220}, {5, 5});
  return of_year(2021, question);
}

}  // namespace chuan::practice
