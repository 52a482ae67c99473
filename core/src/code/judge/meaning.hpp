// What some numbers that come out of a function may mean, and what they then should be.
#pragma once

#include <cstdint>
#include <vector>

#include "../run/memory.hpp"
#include "chuan/code/report.hpp"

namespace chuan::code {

using Numbers = std::vector<std::int64_t>;

struct Meaning {
  Job job = Job::first;
  /// Added to a position from 0. In a table, to the length of a border.
  int add = 0;

  // For a search.
  bool overlap = true;
  bool at_end = false;
  /// A position at which the pattern would not fit stands for none, as a negative one always does.
  bool none_is_beyond = false;
  /// Only `none` stands for none.
  bool none_is_exact = false;
  std::int64_t none = -1;
  /// What stands for yes.
  std::int64_t yes = 1;
  /// The LPS table follows the matches.
  bool adds_table = false;

  // For a table, whose entry for the first k characters lies at k + shift.
  int shift = 0;
  /// It has 0 wherever the books have -1, and so no entry that must be checked for k = 0.
  bool clamped = false;

  bool operator==(const Meaning&) const = default;

  [[nodiscard]] bool is_usual() const {
    return !at_end && !none_is_beyond && !clamped && job != Job::last && job != Job::z;
  }
  /// The first k that has an entry.
  [[nodiscard]] int first_entry() const {
    return job == Job::lps || job == Job::z || clamped ? 1 : 0;
  }
};

/// The commonest first.
const std::vector<Meaning>& search_meanings();
const std::vector<Meaning>& table_meanings();
/// The tables, and then the questions about one string.
const std::vector<Meaning>& pattern_meanings();

/// Where each match starts, from 0.
Numbers matches_in(const Input& input, bool overlap);

/// What a function answers if it finds these matches, or these entries for each k from 0 to m.
Numbers answer_from_matches(const Meaning& meaning, const Input& input, Numbers places);
Numbers answer_from_table(const Meaning& meaning, Numbers entries);

/// For a table, the entries from the first on.
Numbers right_answer(const Meaning& meaning, const Input& input);

/// The whole table as a search may read it, with the entry for k = m.
Cells right_table(const Meaning& meaning, const std::string& pattern);

/// The part of `answer` that `right_answer` stands beside.
Cells entries_of(const Meaning& meaning, const Cells& answer, std::size_t count);

/// Whether a search's answer is one of its ways to say that there is no match.
bool says_none(const Meaning& meaning, const Input& input, const Cells& answer);

/// 1 if it is right. A table that is not gets the share of its entries that are, and a search 0.
double agreement(const Meaning& meaning, const Input& input, const Numbers& right,
                 const Cells& answer);

}  // namespace chuan::code
