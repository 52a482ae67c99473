#include <algorithm>

#include "chuan/characters.hpp"
#include "drawing.hpp"
#include "reading.hpp"

namespace chuan::practice {
namespace {

using Grade = Verdict::Grade;

/// A table or a count, which diagnose.hpp checks for any input.
Verdict mark_matching(const Question& question, TextView typed) {
  const Base base = given(question, "base") == U"0" ? Base::zero : Base::one;
  const Problem problem =
      *Problem::create(given(question, "text"), given(question, "pattern"), {base});
  if (question.topic == Topic::next || question.topic == Topic::nextval) {
    const TableKind table = question.topic == Topic::next ? TableKind::next : TableKind::nextval;
    return check_row(problem.pattern(), table, base, typed);
  }
  const auto is_asked = [&](const AlgorithmEntry& algorithm) {
    return filled(algorithm.name) == given(question, "algorithm");
  };
  const auto asked = std::find_if(algorithm_list.begin(), algorithm_list.end(), is_asked);
  const Algorithm algorithm = asked == algorithm_list.end() ? Algorithm::nextval : asked->id;
  const Measure measure = question.topic == Topic::passes ? Measure::passes : Measure::comparisons;
  return check_count(problem, algorithm, measure, typed);
}

/// Holds the answer against the key and each slip, all of them read by `read`.
template <class Read>
Verdict mark_by_slips(const Question& question, TextView typed, Read read) {
  const auto answer = read(typed);
  if (answer == decltype(answer){}) return {};
  if (answer == read(question.key)) return {Grade::right};
  Verdict verdict{Grade::wrong};
  const auto explains = [&](const std::vector<Slip>& slips) {
    bool any = false;
    for (const Slip& slip : slips) {
      if (answer != read(slip.answer)) continue;
      add_reason(verdict, slip.reason);
      any = true;
    }
    return any;
  };
  explains(question.slips);
  for (Index k = 0; k < std::ssize(question.working); ++k) {
    if (explains(question.working[k].slips) && verdict.departs_at < 0) verdict.departs_at = k;
  }
  return verdict;
}

/// A row of one of the added algorithms' tables.
Verdict mark_row(const Question& question, TextView typed) {
  const std::vector<Count> key = read_numbers(question.key);
  const auto read = [&](TextView row) { return read_row(row, static_cast<Index>(key.size())); };
  Verdict verdict = mark_by_slips(question, typed, read);
  if (verdict.grade != Grade::wrong || !verdict.reason.empty()) return verdict;
  const std::vector<Count> entries = read(typed);
  const auto [own, right] = std::mismatch(entries.begin(), entries.end(), key.begin(), key.end());
  if (own == entries.end()) {
    verdict = {Grade::unfinished, code_of(Reason::too_short)};
  } else if (question.topic == Topic::good_suffix && right != key.end()) {
    // The other rows do not go by j.
    verdict.reason = code_of(Reason::wrong_entry);
    verdict.wrong_at = static_cast<Index>(own - entries.begin());
  }
  verdict.entries = entries;
  return verdict;
}

}  // namespace

Verdict mark(const Question& question, TextView typed) {
  switch (question.topic) {
    case Topic::next:
    case Topic::nextval:
    case Topic::count:
    case Topic::passes:
    case Topic::skip_count: return mark_matching(question, typed);
    case Topic::shift_table:
    case Topic::good_suffix:
    case Topic::automaton: return mark_row(question, typed);
    case Topic::mismatch: return mark_by_slips(question, typed, read_pair);
    case Topic::slide:
    case Topic::string:
    case Topic::array:
    case Topic::matrix:
    case Topic::list:
    case Topic::mixed:
    case Topic::spurious: break;
  }
  if (is_digit(question.key[0])) return mark_by_slips(question, typed, read_count);
  return mark_by_slips(question, typed, question.topic == Topic::list ? read_list : read_string);
}

}  // namespace chuan::practice
