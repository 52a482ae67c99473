#include "headings.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "reading.hpp"

namespace chuan::reading {
namespace {

constexpr std::size_t longest_heading = 200;

constexpr Bytes virus_words = "virus viruses viral pattern 病毒 模式";
constexpr Bytes dna_words = "dna sequence seq genome 序列";
constexpr Bytes person_words = "person people patient human host text 人 患者 主串";
constexpr Bytes sample_words = "sample 样本";
constexpr Bytes title_words = "data test input result report export exported title cases detection";
constexpr Bytes result_words = "result verdict infected 结果 感染";
constexpr Bytes name_words = "name 名";
constexpr Bytes id_words = "id no number 号";
/// With one of these, a cell is about a sequence and does not hold one.
constexpr Bytes label_words =
    "id no number name length position result test detection screening "
    "号 名 长度 位置 结果 测试 检测 筛查";
constexpr Bytes filler_words = "s of the 的 串";

/// Lower case, with a space for anything in ASCII but a letter, between the words of "VirusName",
/// and at either end.
std::string spaced(Bytes text) {
  std::string words = " ";
  char last = ' ';
  for (const char byte : text.substr(0, longest_heading)) {
    if (is_upper(byte) && is_ascii_letter(last) && !is_upper(last)) words += ' ';
    const bool kept = (byte & 0x80) != 0 || is_ascii_letter(byte);
    words += kept ? static_cast<char>(to_lower(static_cast<std::uint8_t>(byte))) : ' ';
    last = byte;
  }
  return words + ' ';
}

/// Blanks out the list's words in a `spaced` text, and says whether there were any.
bool strike_out(std::string& words, Bytes list) {
  const auto letter_at = [&](std::size_t at) { return is_ascii_letter(words[at]); };
  bool found = false;
  while (!list.empty()) {
    const Bytes word = take_word(list);
    for (auto at = words.find(word); at != Bytes::npos; at = words.find(word, at + 1)) {
      // Chinese has no spaces between its words.
      if (letter_at(at) && (letter_at(at - 1) || letter_at(at + word.size()))) continue;
      std::fill_n(words.begin() + at, word.size(), ' ');
      found = true;
    }
  }
  return found;
}

bool has_word_of(Bytes text, Bytes list) {
  std::string words = spaced(text);
  return strike_out(words, list);
}

bool has_only_words_of(Bytes text, std::initializer_list<Bytes> lists) {
  std::string words = spaced(text);
  for (const Bytes list : lists) strike_out(words, list);
  return trimmed(words).empty();
}

/// "Virus" is, and "Virus type" is not.
bool is_unqualified(Bytes cell) {
  return has_only_words_of(cell,
                           {virus_words, dna_words, person_words, sample_words, filler_words});
}

/// How surely a heading stands over the virus or the DNA: one bit for each list that it has a word
/// of, the first highest. 0 if it cannot.
int rank_of(Bytes cell, bool of_virus) {
  if (has_word_of(cell, label_words) || has_word_of(cell, virus_words) != of_virus) return 0;
  int rank = 0;
  for (const Bytes list : {dna_words, of_virus ? virus_words : person_words, sample_words}) {
    rank = 2 * rank + (has_word_of(cell, list) ? 1 : 0);
  }
  return rank == 0 ? 0 : 2 * rank + (is_unqualified(cell) ? 1 : 0);
}

/// In "Patient, Virus, DNA" the patient is a name, so the surest word wins, not the first.
std::optional<std::size_t> best_cell(const std::vector<Bytes>& cells, bool of_virus) {
  std::optional<std::size_t> best;
  int highest = 0;
  for (std::size_t k = 0; k < cells.size(); ++k) {
    const int rank = rank_of(cells[k], of_virus);
    if (rank <= highest) continue;
    highest = rank;
    best = k;
  }
  return best;
}

std::optional<Columns> best_columns(const std::vector<Bytes>& cells) {
  const auto virus = best_cell(cells, true);
  const auto dna = best_cell(cells, false);
  if (!virus || !dna) return std::nullopt;
  Columns columns{*virus, *dna, cells.size()};
  for (const Bytes list : {name_words, person_words, sample_words, id_words}) {
    for (std::size_t k = 0; k < cells.size(); ++k) {
      if (k == *virus || k == *dna) continue;
      auto& name = has_word_of(cells[k], virus_words) ? columns.virus_name : columns.dna_name;
      const bool is_id = cells[k] == "#" || has_word_of(cells[k], id_words);
      if (!name && (list == id_words ? is_id : has_word_of(cells[k], list))) name = k;
      if (k < std::max(*virus, *dna) && !is_id && !cells[k].empty())
        columns.name_comes_first = true;
    }
  }
  return columns;
}

bool holds_sequence(const Row& row, std::size_t column) {
  if (column >= row.cells.size()) return false;
  Bytes cell = row.cells[column];
  take_letters(cell);
  take_while(cell, [](char32_t c) { return is_ascii_letter(c) || is_blank(c); });
  return cell.empty() && !row.cells[column].empty();
}

bool has_sequence_word(Bytes text) { return has_word_of(text, dna_words); }

std::optional<Error> find_rival(const Row& header, const Row& below, const Columns& columns) {
  if (columns.count < header.cells.size()) return std::nullopt;
  const std::size_t unheaded = columns.count - header.cells.size();
  const auto heading = [&](std::size_t column) { return header.cells[column - unheaded]; };
  const Bytes virus = heading(columns.virus);
  const Bytes dna = heading(columns.dna);
  const bool dna_may_be_name = !has_sequence_word(dna) && columns.dna < below.cells.size() &&
                               is_capitalized(below.cells[columns.dna]);
  for (std::size_t k = unheaded; k < columns.count; ++k) {
    if (k == columns.virus || k == columns.dna) continue;
    if (!holds_sequence(below, k) || is_verdict(below.cells[k])) continue;
    const Bytes other = heading(k);
    const int as_dna = rank_of(other, false);
    // In "Virus, Sequence, Patient DNA" the first column may only name the virus.
    const bool may_be_virus =
        rank_of(other, true) == rank_of(virus, true) ||
        (as_dna > 0 && has_only_words_of(other, {dna_words}) && !has_sequence_word(virus));
    const bool may_be_dna = as_dna == rank_of(dna, false) || (as_dna > 0 && dna_may_be_name);
    if (!may_be_virus && !may_be_dna) continue;
    const auto chosen = static_cast<Count>(may_be_dna ? columns.dna : columns.virus);
    const auto rival = static_cast<Count>(k);
    return Error{"ambiguous-columns", std::min(chosen, rival) + 1, std::max(chosen, rival) + 1};
  }
  return std::nullopt;
}

/// A comment may mention viruses and people too. Drops a `#` that heads no column.
bool matches_cell_for_cell(Row& marked, const Row& below) {
  auto& cells = marked.cells;
  if (marked.separated && has_only_words_of(cells[0], {id_words})) return true;
  if (cells.size() > below.cells.size() && cells[0] == "#") cells.erase(cells.begin());
  if (cells.size() != below.cells.size()) return false;
  if (!is_pair(below)) return true;
  const auto words = marked.words.size() - (marked.words[0] == "#" ? 1 : 0);
  return words <= cells.size() && (marked.separated || has_sequence_word(marked.text));
}

}  // namespace

bool holds_sequences(const Row& row, const Columns& columns) {
  return holds_sequence(row, columns.virus) && holds_sequence(row, columns.dna);
}

std::optional<Columns> named_columns(const Row& row, const Row& below) {
  if (row.cells.empty()) return std::nullopt;
  std::vector<Bytes> cells = row.cells;
  // R and pandas number their rows, and write no heading above the numbers.
  if (below.cells.size() == cells.size() + 1 && as_number(below.cells[0]).value_or(2) < 2 &&
      row.separated == below.separated && !has_word_of(cells[0], id_words)) {
    cells.insert(cells.begin(), Bytes());
    auto columns = best_columns(cells);
    if (columns && holds_sequences(below, *columns) && is_unqualified(cells[columns->virus]) &&
        is_unqualified(cells[columns->dna]) && !row.cells[0].empty() && row.cells[0] != "#") {
      return columns;
    }
    cells = row.cells;
  }
  if (row.separated || cells.size() == 2) return best_columns(cells);
  // As in "Virus DNA  Person DNA".
  if (cells.size() == 4 && cells[1] == cells[3] && below.cells.size() != 4) {
    return best_columns({cells[0], cells[2]});
  }
  // Other words may be a title, such as "Human virus samples", unless each stands over a column.
  std::size_t filled = below.cells.size();
  while (filled > cells.size() && below.cells[filled - 1].empty()) --filled;
  if (cells.size() != filled) return std::nullopt;
  if (is_pair(below) && !has_word_of(cells.back(), result_words)) return std::nullopt;
  return best_columns(cells);
}

std::optional<Header> as_header(Row row, Row below) {
  if (is_marked(row) && !matches_cell_for_cell(row, below)) return std::nullopt;
  const bool above_header = best_columns(below.cells).has_value();
  if (above_header && !row.separated && row.cells.size() > 2) return std::nullopt;

  auto columns = named_columns(row, below);
  if (!columns || !holds_sequences(below, *columns) || below.cells.size() > columns->count) {
    Row other = row;
    Row other_below = below;
    const char32_t separator = row.separated ? any_separator : U' ';
    cut(row.text, separator, other);
    cut(below.text, separator, other_below);
    const auto others = named_columns(other, other_below);
    const bool differs = row.separated ? other.cells.size() > row.cells.size() : !columns;
    if (others && differs && holds_sequences(other_below, *others)) {
      row = std::move(other);
      below = std::move(other_below);
      columns = others;
    }
  }
  if (!columns) return std::nullopt;
  return Header{*columns, above_header ? std::nullopt : find_rival(row, below, *columns)};
}

bool has_heading_word(Bytes text) {
  const auto lists = {virus_words, dna_words, person_words, sample_words, title_words};
  return std::any_of(lists.begin(), lists.end(),
                     [&](Bytes list) { return has_word_of(text, list); });
}

bool is_label(Bytes cell) { return is_sequence(cell) && has_word_of(cell, label_words); }

bool is_capitalized(Bytes word) {
  return word.size() > 1 && is_upper(word[0]) && is_ascii_letter(word[1]) && !is_upper(word[1]);
}

bool reads_as_prose(const Row& row) {
  return is_capitalized(row.words.front()) ||
         std::any_of(row.words.begin(), row.words.end(), [](Bytes word) {
           take_while(word, [](char32_t c) { return c < 0x4e00 || c > 0x9fff; });
           return !word.empty();
         });
}

bool is_rule(Bytes line) { return line.find_first_not_of("-=_*+|:,;` \t") == Bytes::npos; }

}  // namespace chuan::reading
