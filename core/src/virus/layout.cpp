#include "layout.hpp"

#include <algorithm>

#include "reading.hpp"

namespace chuan::reading {
namespace {

int score_separator(Bytes text, char32_t separator) {
  bool headed = false;
  int pairs = 0;
  Row row;
  for (int k = 0; k < sampled_rows && !text.empty(); ++k) {
    cut(text, separator, row);
    text.remove_prefix(row.text.size());
    take_first_line(text);
    if (!row.separated) continue;
    headed = headed || names_both_sides(row.cells);
    if (std::count_if(row.cells.begin(), row.cells.end(), is_sequence) > 1) ++pairs;
  }
  return (headed ? sampled_rows : 0) + pairs;
}

}  // namespace

std::optional<char32_t> declared_separator(Bytes text) {
  take_while(text, [](char32_t c) { return is_blank(c) || c == U'"'; });
  Bytes line = take_first_line(text);
  if (!line.starts_with("sep=") || line.size() == 4) return std::nullopt;
  line.remove_prefix(4);
  const char32_t separator = take_character(line);
  return take_word(line, separator).empty() ? std::optional(separator) : std::nullopt;
}

char32_t find_separator(Bytes text) {
  if (const auto declared = declared_separator(text)) return *declared;
  char32_t best = any_separator;
  int highest = 0;
  for (const char32_t separator : TextView(U"\t,;|，；、")) {
    const int score = score_separator(text.substr(0, sampled_bytes), separator);
    if (score <= highest) continue;
    highest = score;
    best = separator;
  }
  return best;
}

std::optional<Columns> columns_after_id(const Row& row) {
  const auto& cells = row.cells;
  std::size_t end = cells.size();
  while (end > 0 && (cells[end - 1].empty() || is_verdict(cells[end - 1]))) --end;
  if (end < 3) return std::nullopt;
  Columns columns{end - 2, end - 1, end};
  for (std::size_t k = 0; k < end; ++k) {
    const bool is_id = !is_sequence(cells[k]) || is_capitalized(cells[k]);
    if (is_id != (k < columns.virus)) return std::nullopt;
    if (!is_id || cells[k].empty()) continue;
    if (!columns.dna_name) columns.dna_name = k;
    columns.name_comes_first = columns.name_comes_first || is_sequence(cells[k]);
  }
  return columns.dna_name ? std::optional(columns) : std::nullopt;
}

std::optional<Columns> find_id_columns(Rows rows) {
  rows.rest = rows.rest.substr(0, sampled_bytes);
  std::optional<Columns> found;
  int lead = 0;
  bool paired = false;
  Row row;
  for (int k = 0; k < sampled_rows && rows.take(row) && !is_end(row); ++k) {
    if (is_marked(row) && !as_number(row.words[0].substr(1))) continue;
    if (is_pair(row)) {
      // Above the first pair, "Lab four report" is a title.
      if (!paired && k > 0 && k < 5 && lead > 0 && found->name_comes_first) lead = 0;
      paired = true;
      --lead;
    } else if (const auto columns = columns_after_id(row)) {
      if (lead <= 0 || (lead == 1 && columns->count != found->count)) found = columns;
      ++lead;
    }
  }
  return lead > 0 ? found : std::nullopt;
}

std::optional<Count> count_flowing_words(Rows rows) {
  Row row;
  rows.take(row);
  if (headings_in(rows.peek(), {})) return std::nullopt;
  const Count stated = as_number(row.words[0]).value_or(0);
  Count words = -1;
  Count lines = 0;
  bool all_pairs = row.words.size() == 1 || (row.words.size() == 3 && rows.peek().words.empty());
  bool all_alone = true;
  bool all_letters = true;
  do {
    if (is_marked(row)) continue;
    if (is_end(row)) break;
    all_alone = all_alone && row.words.size() == 1;
    if (words >= 0) {
      all_pairs = all_pairs && is_pair(row);
      ++lines;
    }
    Bytes rest = row.text;
    for (Bytes word = take_word(rest); !word.empty(); word = take_word(rest)) {
      all_letters = all_letters && (words < 0 || is_sequence(word));
      ++words;
      if (!all_alone && (!all_letters || words > 2 * stated)) return std::nullopt;
      if (words > 2 * Count{max_cases}) return all_pairs ? std::nullopt : std::optional(words);
    }
  } while (rows.take(row));
  // With as many lines as cases, lone words are cases that lack a DNA.
  const bool alternates = all_alone && words % 2 == 0 && lines != stated;
  return !all_pairs && (words == 2 * stated || alternates) ? std::optional(words) : std::nullopt;
}

}  // namespace chuan::reading
