#include "meaning.hpp"

#include <algorithm>
#include <utility>

#include "chuan/match/tables.hpp"

namespace chuan::code {
namespace {

/// No position is as large, so it is an unsigned -1 or some such mark.
constexpr std::int64_t far_beyond = 30'000;

std::vector<Meaning> list_search_meanings() {
  std::vector<Meaning> meanings;
  for (const int add : {0, 1}) meanings.push_back({.job = Job::first, .add = add, .none = add - 1});
  for (const bool overlap : {true, false}) {
    for (const int add : {0, 1})
      meanings.push_back({.job = Job::all, .add = add, .overlap = overlap});
    meanings.push_back({.job = Job::count, .overlap = overlap, .none = 0});
  }
  meanings.push_back({.job = Job::contains, .none = 0});
  for (const int add : {0, 1}) {
    meanings.push_back({.job = Job::first, .add = add, .none_is_beyond = true});
    meanings.push_back({.job = Job::last, .add = add, .none = add - 1});
    for (const Job job : {Job::first, Job::all})
      meanings.push_back({.job = job, .add = add, .at_end = true});
  }
  return meanings;
}

std::vector<Meaning> list_table_meanings() {
  std::vector<Meaning> meanings;
  const auto list = [&](Job job, int shift, int add, bool clamped = false) {
    meanings.push_back({.job = job, .add = add, .shift = shift, .clamped = clamped});
  };
  for (const Job job : {Job::next, Job::nextval}) {
    list(job, 1, 1);
    list(job, 0, 0);
  }
  list(Job::lps, -1, 0);
  list(Job::lps, 0, 0);
  list(Job::lps, -1, -1);
  for (const Job job : {Job::next, Job::nextval}) {
    list(job, 0, 0, true);
    list(job, 0, 1);
    list(job, 1, 0);
  }
  list(Job::nextval, -1, 0, true);
  list(Job::nextval, -1, -1, true);
  list(Job::lps, 0, -1);
  list(Job::lps, 0, 1);
  list(Job::z, 0, 0);
  list(Job::z, 1, 0);
  return meanings;
}

/// For each k from 0 to m, with nothing added.
Numbers entries_by_length(const Meaning& meaning, const std::string& letters) {
  const Pattern pattern = *prepare_pattern({letters.begin(), letters.end()});
  const Tables known = tables(pattern, Base::zero);
  const std::vector<Index>& column = meaning.job == Job::z         ? pattern.z
                                     : meaning.job == Job::nextval ? known.nextval
                                                                   : known.next;
  Numbers entries(column.begin(), column.end());
  entries.resize(letters.size());
  entries.push_back(letters.empty() ? -1 : known.lps.back());
  return entries;
}

Numbers as_written(const Meaning& meaning, Numbers entries) {
  for (std::int64_t& entry : entries)
    entry = (meaning.clamped ? std::max<std::int64_t>(entry, 0) : entry) + meaning.add;
  return entries;
}

/// `entries` has the longest border of each prefix, by its length.
Numbers answer_from_borders(const Meaning& meaning, const Numbers& entries) {
  const std::int64_t m = std::ssize(entries) - 1;
  const std::int64_t period = std::max<std::int64_t>(m - entries.back(), 1);
  const std::int64_t power = m % period == 0 ? m / period : 1;
  if (meaning.job == Job::power) return {power};
  if (meaning.job == Job::is_power) return {power > 1 ? meaning.yes : meaning.none};
  Numbers lengths;
  for (std::int64_t k = m; k > 0; k = std::min(entries[k], k - 1)) lengths.push_back(k);
  return {lengths.rbegin(), lengths.rend()};
}

bool is_match(const Meaning& meaning, const Numbers& right) {
  if (!is_search(meaning.job)) return true;
  if (meaning.job == Job::all) return !right.empty();
  return meaning.job == Job::contains ? right[0] == meaning.yes : right[0] != meaning.none;
}

}  // namespace

const std::vector<Meaning>& search_meanings() {
  static const std::vector<Meaning> meanings = list_search_meanings();
  return meanings;
}

const std::vector<Meaning>& table_meanings() {
  static const std::vector<Meaning> meanings = list_table_meanings();
  return meanings;
}

const std::vector<Meaning>& pattern_meanings() {
  static const std::vector<Meaning> meanings = [] {
    std::vector<Meaning> all = table_meanings();
    all.insert(all.end(),
               {{.job = Job::is_power, .none = 0}, {.job = Job::power}, {.job = Job::borders}});
    return all;
  }();
  return meanings;
}

Numbers matches_in(const Input& input, bool overlap) {
  Numbers starts;
  const std::size_t step = overlap ? 1 : std::max<std::size_t>(input.pattern.size(), 1);
  for (std::size_t at = input.text.find(input.pattern, input.from); at != std::string::npos;
       at = input.text.find(input.pattern, at + step)) {
    starts.push_back(static_cast<std::int64_t>(at));
  }
  return starts;
}

Numbers answer_from_table(const Meaning& meaning, Numbers entries) {
  if (!is_table(meaning.job)) return answer_from_borders(meaning, entries);
  if (meaning.job != Job::lps) entries.pop_back();
  if (!entries.empty()) entries.erase(entries.begin(), entries.begin() + meaning.first_entry());
  return as_written(meaning, std::move(entries));
}

Numbers answer_from_matches(const Meaning& meaning, const Input& input, Numbers places) {
  for (std::int64_t& place : places)
    place += meaning.add + (meaning.at_end ? std::ssize(input.pattern) - 1 : 0);
  if (meaning.adds_table) {
    for (const std::int64_t entry : right_answer({.job = Job::lps}, input)) places.push_back(entry);
  }
  if (meaning.job == Job::all) return places;
  if (places.empty()) return {meaning.none};
  if (meaning.job == Job::count) return {std::ssize(places)};
  if (meaning.job == Job::contains) return {meaning.yes};
  return {meaning.job == Job::first ? places.front() : places.back()};
}

Numbers right_answer(const Meaning& meaning, const Input& input) {
  return !is_search(meaning.job)
             ? answer_from_table(meaning, entries_by_length(meaning, input.pattern))
             : answer_from_matches(meaning, input, matches_in(input, meaning.overlap));
}

Cells right_table(const Meaning& meaning, const std::string& pattern) {
  Cells cells(std::max(meaning.shift, 0), number_value(0));
  const Numbers entries = as_written(meaning, entries_by_length(meaning, pattern));
  for (std::size_t k = std::max(-meaning.shift, 0); k < entries.size(); ++k)
    cells.push_back(number_value(entries[k]));
  return cells;
}

Cells entries_of(const Meaning& meaning, const Cells& answer, std::size_t count) {
  if (!is_table(meaning.job)) return answer;
  Cells entries(count);
  const std::size_t first = meaning.first_entry() + meaning.shift;
  for (std::size_t k = 0; k < count && first + k < answer.size(); ++k)
    entries[k] = answer[first + k];
  return entries;
}

bool says_none(const Meaning& meaning, const Input& input, const Cells& answer) {
  if (answer.empty()) return !meaning.none_is_exact || meaning.job == Job::all;
  if (answer.size() > 1 || !answer[0].is_number()) return false;
  const std::int64_t number = answer[0].number;
  const std::int64_t last_start = std::ssize(input.text) - std::ssize(input.pattern);
  if (meaning.none_is_exact) return number == meaning.none;
  if (meaning.job == Job::count) return number <= 0;
  // A pattern longer than the text often has an answer of its own.
  if (meaning.job == Job::contains)
    return number == meaning.none || (last_start < 0 && number != meaning.yes);
  return number < meaning.add ||
         number > (meaning.none_is_beyond ? last_start + meaning.add : far_beyond);
}

double agreement(const Meaning& meaning, const Input& input, const Numbers& right,
                 const Cells& answer) {
  const auto is_same = [](std::int64_t number, const Value& cell) {
    return cell.is_number() && cell.number == number;
  };
  if (!is_table(meaning.job)) {
    const bool agrees = is_match(meaning, right) ? std::equal(right.begin(), right.end(),
                                                              answer.begin(), answer.end(), is_same)
                                                 : says_none(meaning, input, answer);
    return agrees ? 1 : 0;
  }
  const std::size_t first = meaning.first_entry() + meaning.shift;
  double same = 0;
  for (std::size_t k = 0; k < right.size() && first + k < answer.size(); ++k) {
    same += is_same(right[k], answer[first + k]) ? 1 : 0;
  }
  return right.empty() ? 1 : same / static_cast<double>(right.size());
}

}  // namespace chuan::code
