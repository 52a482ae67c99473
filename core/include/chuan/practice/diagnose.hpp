// Why a hand-worked answer differs from the right one.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "chuan/match/problem.hpp"

namespace chuan::practice {

struct Verdict {
  enum class Grade : std::uint8_t {
    unreadable,
    right,
    convention,  ///< Right by another book's rules, which `reason` names.
    wrong,
    unfinished,  ///< A row that is right as far as it goes.
  };
  Grade grade = Grade::unreadable;
  /// Each function lists its own. Empty if none is known.
  std::string_view reason = {};
  /// For a row: it is in the other base; it has an entry for j = m + 1; the offset of its first
  /// wrong entry, or -1; and its entries as they were read.
  bool other_base = false;
  bool extra_entry = false;
  Index wrong_at = -1;
  std::vector<Count> entries = {};
  /// Other slips that lead to the same answer.
  std::vector<std::string_view> other_reasons = {};
  /// For a question: the first line of its working that the answer departs from, or -1.
  Index departs_at = -1;
  /// For a wrong number: whether it is above the right one, and the number as it was read.
  bool too_high = false;
  std::optional<Count> number = std::nullopt;
};

/// The whole numbers in a text, whatever separates them. Words, and labels such as
/// "next[1..6] =", are passed over. With `by_digit`, each digit is a number. Empty if there is
/// anything else. O(n).
std::vector<Count> read_numbers(TextView typed, bool by_digit = false);

/// Takes "011234", "0,1,1,2" or "-1 0 0 1". Reasons: "lps", "lps-minus-one", "other-table",
/// "too-short", "too-long", "wrong-entry", "wrong-lps" (the same, in partial match values). O(m).
Verdict check_row(const Pattern& pattern, TableKind table, Base base, TextView typed);

enum class Measure : std::uint8_t { comparisons, passes };

/// Reasons: "restarts" (the j = 0 move was counted), "table-cost", "stopped-early", "ran-on",
/// "other-table", "other-algorithm", "other-measure", "other-variant", "other-overlap",
/// "equal-only", "no-last-pass", "recounted". Takes the time of a few `run`s, and is unreadable
/// where that fails.
Verdict check_count(const Problem& problem, Algorithm algorithm, Measure measure, TextView typed);

}  // namespace chuan::practice
