#include "chuan/practice/diagnose.hpp"

#include <algorithm>

#include "chuan/characters.hpp"
#include "chuan/match/compare.hpp"
#include "chuan/match/tables.hpp"

namespace chuan::practice {
namespace {

using Grade = Verdict::Grade;

/// Up to the last `=` or `:` between commas, or from the start.
Text without_labels(TextView typed) {
  Text kept;
  std::size_t label = 0;
  for (const char32_t each : typed) {
    const char32_t c = plain_mark(each);
    const bool ends_number = !kept.empty() && is_digit(kept.back());
    if (c == U'=' || c == U':') {
      kept.resize(label);
    } else {
      kept += c;
      if (ends_number && (c == U',' || c == U';' || is_blank(c))) label = kept.size();
    }
  }
  return kept;
}

/// With an entry for j = m + 1, as a search for all matches needs.
std::vector<Index> row_of(const Pattern& pattern, TableKind table, Base base) {
  Tables all = tables(pattern, base);
  std::vector<Index> row = std::move(table == TableKind::next ? all.next : all.nextval);
  row.push_back(pattern.next.border + first_position(base));
  return row;
}

/// How many leading entries agree.
Index agreeing(const std::vector<Count>& given, const std::vector<Index>& row, Index shift = 0) {
  Index k = 0;
  while (k < std::ssize(given) && k < std::ssize(row) && given[k] == row[k] + shift) ++k;
  return k;
}

Counts counts_of(const Problem& problem, Algorithm algorithm) {
  const Comparison all = compare(problem);
  return algorithm == Algorithm::bf ? all.bf : algorithm == Algorithm::kmp ? all.kmp : all.nextval;
}

/// The turns of KMP's loop that only move on from j = 0.
Count restarts(const Problem& problem, Algorithm algorithm) {
  Count count = 0;
  if (algorithm == Algorithm::bf || problem.pattern().characters.empty()) return count;
  const Pattern& pattern = problem.pattern();
  kmp(problem, algorithm == Algorithm::kmp ? pattern.next : pattern.nextval, {problem.start(), 0},
      [&](const PassEnd& pass) {
        const bool loop_ends = problem.options().stop_early && pass.next.i >= problem.last_start();
        if (pass.next.j == -1 && !loop_ends) ++count;
        return true;
      });
  return count;
}

}  // namespace

std::vector<Count> read_numbers(TextView typed, bool by_digit) {
  const Text text = without_labels(typed);
  std::vector<Count> numbers;
  for (std::size_t at = 0; at < text.size();) {
    const Count sign = text[at] == U'-' ? -1 : 1;
    if (sign < 0) ++at;
    if (at < text.size() && is_digit(text[at])) {
      Count number = 0;
      do {
        number = number * 10 + (text[at++] - U'0');
        if (number > max_exact) return {};
      } while (!by_digit && at < text.size() && is_digit(text[at]));
      numbers.push_back(sign * number);
    } else if (sign > 0 && (is_blank(text[at]) ||
                            TextView(U",;(){}|'\"次趟Bb").find(text[at]) != TextView::npos)) {
      ++at;
    } else {
      return {};
    }
  }
  return numbers;
}

Verdict check_row(const Pattern& pattern, TableKind table, Base base, TextView typed) {
  const Index m = length(pattern.characters);
  Verdict verdict;
  auto& given = verdict.entries = read_numbers(typed);
  // One run of digits, or groups of them such as "0112 3451".
  if (auto digits = read_numbers(typed, true);
      given.size() <= 1 ||
      (std::ssize(given) < m && std::ssize(digits) == m && digits.size() > 2 * given.size())) {
    given = std::move(digits);
  }
  if (given.empty() || m == 0) return verdict;
  const auto size = static_cast<Index>(given.size());

  const auto fits = [&](const std::vector<Index>& row, Index shift) {
    return size >= m && agreeing(given, row, shift) == size;
  };
  const auto settle = [&](Grade grade, std::string_view reason, bool other_base) {
    verdict.grade = grade;
    verdict.reason = reason;
    verdict.other_base = other_base;
    verdict.extra_entry = grade != Grade::wrong && size > m;
    return verdict;
  };
  const Index rebase = base == Base::one ? -1 : 1;
  const auto wanted = row_of(pattern, table, base);
  if (fits(wanted, 0)) return settle(size == m ? Grade::right : Grade::convention, {}, false);
  if (fits(wanted, rebase)) return settle(Grade::convention, {}, true);
  const auto other =
      row_of(pattern, table == TableKind::next ? TableKind::nextval : TableKind::next, base);
  if (fits(other, 0) || fits(other, rebase))
    return settle(Grade::convention, "other-table", !fits(other, 0));
  const auto lps = tables(pattern, base).lps;
  if (fits(lps, 0)) return settle(Grade::convention, "lps", false);
  if (fits(lps, -1)) return settle(Grade::convention, "lps-minus-one", false);

  // The first entry shows which base it was worked in.
  const bool other_base = agreeing(given, wanted, rebase) > 0;
  const Index right = agreeing(given, wanted, other_base ? rebase : 0);
  if (right >= m) return settle(Grade::wrong, "too-long", other_base);
  if (right == size) return settle(Grade::unfinished, "too-short", other_base);
  if (const Index as_lps = agreeing(given, lps);
      as_lps >= right + 2 && as_lps < std::min(size, m)) {
    verdict.wrong_at = as_lps;
    return settle(Grade::wrong, "wrong-lps", false);
  }
  verdict.wrong_at = right;
  return settle(Grade::wrong, "wrong-entry", other_base);
}

Verdict check_count(const Problem& problem, Algorithm algorithm, Measure measure, TextView typed) {
  std::vector<Count> given = read_numbers(typed);
  if (given.empty() || given[0] < 0) return {};
  // As in 9,900,010,000.
  const auto digits =
      std::count_if(typed.begin(), typed.end(), [](char32_t c) { return is_digit(to_narrow(c)); });
  if (digits > 16 || given[0] >= (given.size() > 1 ? 1000 : max_exact) ||
      digits <= 3 * (std::ssize(given) - 1))
    return {};
  for (std::size_t k = 1; k < given.size(); ++k) {
    if (given[k] < 0 || given[k] > 999) return {};
    given[0] = given[0] * 1000 + given[k];
  }
  const Count answer = given[0];
  const bool passes = measure == Measure::passes;
  const auto measured = [&](const Counts& it) { return passes ? it.passes : it.comparisons; };
  const Counts counts = counts_of(problem, algorithm);
  if (answer == measured(counts)) return {Grade::right};

  Options options = problem.options();
  options.stop_early = !options.stop_early;
  const auto other_end =
      Problem::create(Text(problem.text()), problem.pattern().characters, options);
  const Algorithm other_table = algorithm == Algorithm::kmp ? Algorithm::nextval : Algorithm::kmp;
  if (algorithm != Algorithm::bf && answer == measured(counts_of(problem, other_table)))
    return {Grade::wrong, "other-table"};
  if (answer == measured(counts) + restarts(problem, algorithm)) return {Grade::wrong, "restarts"};
  if (!passes && answer == counts.comparisons + counts.table_comparisons)
    return {Grade::wrong, "table-cost"};
  if (answer == measured(counts_of(*other_end, algorithm))) {
    return {Grade::wrong, options.stop_early ? "stopped-early" : "ran-on"};
  }
  if (answer ==
      measured(counts_of(problem, algorithm == Algorithm::bf ? Algorithm::kmp : Algorithm::bf))) {
    return {Grade::wrong, "other-algorithm"};
  }
  return {Grade::wrong,
          answer == (passes ? counts.comparisons : counts.passes) ? "other-measure" : ""};
}

}  // namespace chuan::practice
