#include "headings.hpp"

#include <algorithm>

#include "columns.hpp"
#include "heading_words.hpp"
#include "reading.hpp"

namespace chuan::reading {
namespace {

/// A comment may mention viruses and people too. Drops a `#` that heads no column.
bool matches_cell_for_cell(Row& marked, const Row& below) {
  auto& cells = marked.cells;
  if (marked.separated && is_only_id(cells[0])) return true;
  if (cells.size() > below.cells.size() && cells[0] == "#") cells.erase(cells.begin());
  if (cells.size() != below.cells.size()) return false;
  if (!is_pair(below)) return true;
  const auto words = marked.words.size() - (marked.words[0] == "#" ? 1 : 0);
  return words <= cells.size() && (marked.separated || has_sequence_word(marked.text));
}

std::optional<Headings> if_both_named(Headings headings) {
  return names_both_sides(headings) ? std::optional(std::move(headings)) : std::nullopt;
}

/// R and pandas number their rows, and write no heading above the numbers.
std::optional<Headings> after_row_numbers(const Row& row, const Row& below) {
  const Bytes first = row.cells[0];
  if (below.cells.size() != row.cells.size() + 1 || as_number(below.cells[0]).value_or(2) > 1 ||
      row.separated != below.separated || first.empty() || first == "#" || has_id_word(first)) {
    return std::nullopt;
  }
  Headings headings = row.cells;
  headings.insert(headings.begin(), Bytes());
  const auto columns = names_both_sides(headings) ? columns_under(headings, {below}) : std::nullopt;
  const bool fits = columns && holds_sequences(below, *columns) &&
                    is_unqualified(headings[columns->virus]) &&
                    is_unqualified(headings[columns->dna]);
  return fits ? std::optional(headings) : std::nullopt;
}

/// As "Blood,Virus" does. Each heading must then stand over a cell, or it may be a title.
bool names_one_side(const Row& row, const Row& below) {
  const auto is_plain = [](Bytes heading) {
    const Claims claims = claims_of(heading);
    return std::max(claims.virus, claims.dna) >= Claim::plain && is_unqualified(heading);
  };
  return row.separated && below.separated && row.cells.size() == below.cells.size() &&
         std::find(row.cells.begin() + 1, row.cells.end(), "") == row.cells.end() &&
         (row.cells.size() > 2 || !row.cells[0].empty()) &&
         std::any_of(row.cells.begin(), row.cells.end(), is_plain) &&
         !names_both_sides(below.cells);
}

bool fits_row(const Headings& headings, const Row& below) {
  const auto columns = columns_under(headings, {below});
  return columns && holds_sequences(below, *columns);
}

}  // namespace

std::optional<Headings> headings_in(const Row& row, const Row& below) {
  const Headings& cells = row.cells;
  if (cells.empty()) return std::nullopt;
  if (auto headings = after_row_numbers(row, below)) return headings;
  if (names_one_side(row, below) && columns_under(cells, {})) return cells;
  if (row.separated || cells.size() == 2) return if_both_named(cells);
  // As in "Virus DNA  Person DNA".
  if (cells.size() == 4 && cells[1] == cells[3] && below.cells.size() != 4) {
    const auto two_words = [&](std::size_t k) {
      return Bytes(cells[k].data(), cells[k + 1].data() + cells[k + 1].size() - cells[k].data());
    };
    return if_both_named({two_words(0), two_words(2)});
  }
  // Other words may be a title, such as "Human virus samples", unless each stands over a column.
  std::size_t filled = below.cells.size();
  while (filled > cells.size() && below.cells[filled - 1].empty()) --filled;
  if (cells.size() != filled) return std::nullopt;
  if (is_pair(below) && !has_result_word(cells.back())) return std::nullopt;
  return if_both_named(cells);
}

std::optional<Header> as_header(Row row, const Row& below) {
  if (is_marked(row) && !matches_cell_for_cell(row, below)) return std::nullopt;
  if (!row.separated && row.cells.size() > 2 && names_both_sides(below.cells)) return std::nullopt;

  const auto headings = headings_in(row, below);
  if (!headings || !fits_row(*headings, below) || below.cells.size() > headings->size()) {
    Row other = row;
    Row other_below = below;
    const char32_t separator = row.separated ? any_separator : U' ';
    cut(row.text, separator, other);
    cut(below.text, separator, other_below);
    const auto others = headings_in(other, other_below);
    const bool differs = row.separated ? other.cells.size() > row.cells.size() : !headings;
    if (others && differs && fits_row(*others, other_below)) return Header{*others, separator};
  }
  return headings ? std::optional(Header{*headings, {}}) : std::nullopt;
}

bool reads_as_prose(const Row& row) {
  return is_capitalized(row.words.front()) ||
         std::any_of(row.words.begin(), row.words.end(), [](Bytes word) {
           take_while(word, [](char32_t c) { return !is_chinese(c); });
           return !word.empty();
         });
}

bool is_rule(Bytes line) { return line.find_first_not_of("-=_*+|:,;` \t") == Bytes::npos; }

}  // namespace chuan::reading
