#include <algorithm>
#include <utility>

#include "chuan/characters.hpp"
#include "drawing.hpp"
#include "posing.hpp"
#include "reading.hpp"

namespace chuan::practice {
namespace {

using Grade = Verdict::Grade;

/// A table or a count, which diagnose.hpp checks for any input.
Verdict mark_matching(const Question& question, TextView typed) {
  const Options options{.base = given(question, "base") == U"0" ? Base::zero : Base::one,
                        .stop_early = !given(question, "stop-early").empty()};
  const auto is_asked = [&](const AlgorithmEntry& algorithm) {
    return filled(algorithm.name) == given(question, "algorithm");
  };
  const auto asked = std::find_if(algorithm_list.begin(), algorithm_list.end(), is_asked);
  return check(*Problem::create(given(question, "text"), given(question, "pattern"), options),
               {question.topic == Topic::skip_count ? Topic::count : question.topic,
                asked == algorithm_list.end() ? Algorithm::nextval : asked->id,
                given(question, "convention") == U"lps" ? Convention::lps : Convention::next},
               typed);
}

/// For a reader who has never met what the reason is about.
Verdict without(Reason unknown, Verdict verdict) {
  std::vector<std::string_view> reasons = std::exchange(verdict.other_reasons, {});
  reasons.insert(reasons.begin(), std::exchange(verdict.reason, {}));
  for (const std::string_view reason : reasons) {
    if (reason != code_of(unknown)) add_reason(verdict, reason);
  }
  return verdict;
}

/// Holds the answer against the key and each slip, all of them read by `read`.
template <class Read>
Verdict mark_by_slips(const Question& question, TextView typed, Read read) {
  const auto answer = read(typed);
  if (answer == decltype(answer){}) return {};
  if (answer == read(question.key) || answer == read(question.also_right)) return {Grade::right};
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

Verdict mark_number(const Question& question, TextView typed) {
  Verdict verdict = mark_by_slips(question, typed, read_count);
  if (verdict.grade != Grade::wrong) return verdict;
  verdict.number = read_count(typed);
  verdict.too_high = verdict.number > read_count(question.key);
  return verdict;
}

}  // namespace

Verdict check(const Problem& problem, const Asked& asked, TextView typed) {
  if (const std::optional<TableKind> row = row_asked(asked.topic)) {
    return check_row(problem.pattern(), *row, problem.options().base, typed);
  }
  const Measure measure = asked.topic == Topic::passes ? Measure::passes : Measure::comparisons;
  Verdict verdict = check_count(problem, asked.algorithm, measure, typed);
  const bool by_lps = asked.convention == Convention::lps && asked.algorithm == Algorithm::kmp;
  // A loop that reads lps has no turn from before T's start.
  return by_lps ? without(Reason::restarts, without(Reason::other_table, verdict)) : verdict;
}

Verdict mark(const Question& question, TextView typed) {
  switch (question.topic) {
    case Topic::next:
    case Topic::nextval:
    case Topic::lps:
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
    case Topic::matching:
    case Topic::exam:
    case Topic::spurious: break;
  }
  if (is_digit(question.key[0])) return mark_number(question, typed);
  return mark_by_slips(question, typed, question.topic == Topic::list ? read_list : read_string);
}

}  // namespace chuan::practice
