#include <algorithm>

#include "chuan/match/tables.hpp"
#include "chuan/practice/diagnose.hpp"
#include "reading.hpp"
#include "reason.hpp"

namespace chuan::practice {
namespace {

using Grade = Verdict::Grade;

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

/// A row that some book would accept: `row`, with `shift` added to each entry.
struct OtherRow {
  const std::vector<Index>& row;
  Index shift;
  Reason reason;
  bool other_base;
};

/// For an answer of `size` entries whose first `right` are those of the row.
Verdict first_fault(Index right, Index size, Index m, bool other_base) {
  if (right >= m) return {Grade::wrong, code_of(Reason::too_long), other_base};
  if (right == size) return {Grade::unfinished, code_of(Reason::too_short), other_base};
  return {.grade = Grade::wrong,
          .reason = code_of(Reason::wrong_entry),
          .other_base = other_base,
          .wrong_at = right};
}

Verdict diagnose_lps(const Pattern& pattern, const std::vector<Count>& given) {
  const Index m = length(pattern.characters);
  const auto size = static_cast<Index>(given.size());
  const auto lps = tables(pattern, Base::zero).lps;
  const auto next = row_of(pattern, TableKind::next, Base::zero);
  const auto is = [&](const std::vector<Index>& row, Index shift) {
    return size >= m && agreeing(given, row, shift) == size;
  };
  if (is(lps, 0)) return {Grade::right};
  if (is(lps, -1)) return {Grade::convention, code_of(Reason::lps_minus_one)};
  if (is(next, 0) || is(next, 1)) return {Grade::convention, code_of(Reason::other_table)};
  return first_fault(agreeing(given, lps), size, m, false);
}

Verdict diagnose_row(const Pattern& pattern, TableKind table, Base base,
                     const std::vector<Count>& given) {
  if (table == TableKind::lps) return diagnose_lps(pattern, given);
  const Index m = length(pattern.characters);
  const auto size = static_cast<Index>(given.size());
  const Index rebase = base == Base::one ? -1 : 1;
  const auto wanted = row_of(pattern, table, base);
  if (size == m && agreeing(given, wanted) == m) return {Grade::right};

  const auto other =
      row_of(pattern, table == TableKind::next ? TableKind::nextval : TableKind::next, base);
  const auto lps = tables(pattern, base).lps;
  for (const auto& [row, shift, reason, other_base] : {
           OtherRow{wanted, 0, Reason::none, false},
           OtherRow{wanted, rebase, Reason::none, true},
           OtherRow{other, 0, Reason::other_table, false},
           OtherRow{other, rebase, Reason::other_table, true},
           OtherRow{lps, 0, Reason::lps, false},
           OtherRow{lps, -1, Reason::lps_minus_one, false},
       }) {
    if (size < m || agreeing(given, row, shift) < size) continue;
    return {.grade = Grade::convention,
            .reason = code_of(reason),
            .other_base = other_base,
            .extra_entry = size > m,
            .wrong_at = reason == Reason::other_table ? agreeing(given, wanted, shift) : -1};
  }

  // The first entry shows which base it was worked in.
  const bool other_base = agreeing(given, wanted, rebase) > 0;
  const Index right = agreeing(given, wanted, other_base ? rebase : 0);
  const Index right_as_lps = agreeing(given, lps);
  if (right_as_lps >= right + 2 && right_as_lps < std::min(size, m)) {
    return {.grade = Grade::wrong, .reason = code_of(Reason::wrong_lps), .wrong_at = right_as_lps};
  }
  return first_fault(right, size, m, other_base);
}

}  // namespace

Verdict check_row(const Pattern& pattern, TableKind table, Base base, TextView typed) {
  std::vector<Count> given = read_row(typed, length(pattern.characters));
  const bool readable = !given.empty() && !pattern.characters.empty();
  Verdict verdict = readable ? diagnose_row(pattern, table, base, given) : Verdict{};
  verdict.entries = std::move(given);
  return verdict;
}

}  // namespace chuan::practice
