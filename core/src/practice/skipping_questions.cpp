// Questions on Boyer-Moore, Horspool and Sunday.
#include <algorithm>
#include <functional>

#include "table_search.hpp"

namespace chuan::practice {
namespace {

using Kind = Line::Kind;
using Row = std::vector<Index>;

/// By letter: how far left of `last` it first occurs.
Row back_to_first(const Problem& problem, Row last) {
  const Index first = first_position(problem.options().base);
  for (Index letter = 0; letter < std::ssize(last); ++letter) {
    const std::size_t found = problem.pattern().characters.find(asked_letters[letter]);
    last[letter] = last[letter] < first ? 0 : last[letter] - first - static_cast<Index>(found);
  }
  return last;
}

void work_last(Question& question, const Problem& problem, Algorithm algorithm) {
  const Row last = table_row(problem, algorithm, "last");
  Row firsts = back_to_first(problem, last);
  std::transform(last.begin(), last.end(), firsts.begin(), firsts.begin(), std::minus());
  question.key = listed(last);
  Line& line = add_line(question, Kind::last, question.key);
  add_slip(line, Reason::first_occurrence, listed(firsts));
  add_slip(line, Reason::other_base,
           listed(last, U" ", 1 - 2 * first_position(problem.options().base)));
}

void work_shifts(Question& question, const Problem& problem, Algorithm algorithm) {
  const bool is_horspool = algorithm == Algorithm::horspool;
  const Row last = table_row(problem, algorithm, "last");
  const Row shifts = table_row(problem, algorithm, "shift");
  const Row other =
      table_row(problem, is_horspool ? Algorithm::sunday : Algorithm::horspool, "shift");
  Row by_firsts = back_to_first(problem, last);
  std::transform(shifts.begin(), shifts.end(), by_firsts.begin(), by_firsts.begin(), std::plus());
  question.key = listed(shifts);
  Line& line = add_line(question, Kind::last, listed(last));
  add_slip(line, Reason::first_occurrence, listed(by_firsts));
  add_slip(question, Reason::other_variant, listed(other));
  if (is_horspool) add_slip(line, Reason::counted_last, listed(other, U" ", -1));
  add_line(question, Kind::shifts, question.key);
}

void work_good_suffix(Question& question, const Problem& problem) {
  const Text ss = listed(table_row(problem, Algorithm::bm, "ss"));
  Row gs = table_row(problem, Algorithm::bm, "gs");
  question.key = listed(gs);
  add_slip(add_line(question, Kind::ss, ss), Reason::stopped, ss);
  // The weak rule takes any move that suits this suffix or a longer one.
  for (std::size_t j = 1; j < gs.size(); ++j) gs[j] = std::min(gs[j], gs[j - 1]);
  add_slip(add_line(question, Kind::gs, question.key), Reason::weak_suffix, listed(gs));
}

/// Whether a suffix of two characters or more occurs again.
bool repeats_suffix(const Text& t) {
  const Row ss = table_row(*Problem::create({}, t), Algorithm::bm, "ss");
  return *std::max_element(ss.begin(), ss.end() - 1) >= 2;
}

}  // namespace

void draw_skipping(Question& question, Random& random, int level) {
  const bool counts = question.topic == Topic::skip_count;
  const bool is_suffixes = question.topic == Topic::good_suffix;
  const TableSearch drawn = draw_table_search(random, level, counts, [&](const Text& t, Index) {
    return !is_suffixes || repeats_suffix(t);
  });
  const Algorithm algorithm = is_suffixes ? Algorithm::bm : drawn.variant;
  const bool has_shifts = algorithm == Algorithm::horspool || algorithm == Algorithm::sunday;
  // Only last[c] is a position.
  const bool has_base = level > 1 && !counts && algorithm == Algorithm::bm_bad_character;
  const Base base = has_base ? static_cast<Base>(random.between(0, 1)) : Base::one;
  const Problem problem = *Problem::create(drawn.s, drawn.t, {base});
  pose(question, problem, algorithm);

  if (!is_suffixes) (has_shifts ? work_shifts : work_last)(question, problem, algorithm);
  if (algorithm == Algorithm::bm) work_good_suffix(question, problem);
  if (counts) work_count(question, problem, algorithm);
}

}  // namespace chuan::practice
