#include "row.hpp"

#include <algorithm>
#include <string>

#include "reading.hpp"

namespace chuan::reading {
namespace {

constexpr std::size_t most_cells = 64;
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

bool separates(char32_t c) { return c == U'\t' || c == U',' || c == U';' || c == U'、'; }
bool pads(char32_t c) { return c == U'"' || (c != U'\t' && is_blank(c)); }

/// Lower case, with a space for anything in ASCII but a letter, and a space at either end.
std::string spaced(Bytes text) {
  std::string words = " ";
  for (const char byte : text.substr(0, longest_heading)) {
    const bool kept = (byte & 0x80) != 0 || is_ascii_letter(byte);
    words += kept ? static_cast<char>(to_lower(static_cast<std::uint8_t>(byte))) : ' ';
  }
  return words + ' ';
}

bool has_word_of(Bytes text, Bytes list) {
  const std::string words = spaced(text);
  const auto letter_at = [&](std::size_t at) { return is_ascii_letter(words[at]); };
  while (!list.empty()) {
    const Bytes word = take_while(list, [](char32_t c) { return c != U' '; });
    take_while(list, is_blank);
    for (auto at = words.find(word); at != Bytes::npos; at = words.find(word, at + 1)) {
      // Chinese has no spaces between its words.
      if (!letter_at(at) || (!letter_at(at - 1) && !letter_at(at + word.size()))) return true;
    }
  }
  return false;
}

bool is_sequence(Bytes word) {
  take_while(word, is_ascii_letter);
  return word.empty();
}

/// The first cell with the highest rank, if that is above 0.
template <class Rank>
std::optional<std::size_t> best_cell(const std::vector<Bytes>& cells, Rank rank_of) {
  std::optional<std::size_t> best;
  int highest = 0;
  for (std::size_t k = 0; k < cells.size(); ++k) {
    const int rank = has_word_of(cells[k], label_words) ? 0 : rank_of(cells[k]);
    if (rank <= highest) continue;
    highest = rank;
    best = k;
  }
  return best;
}

/// In "Patient, Virus, DNA" the patient is a name, so the surest word wins, not the first.
std::optional<Columns> best_columns(const std::vector<Bytes>& cells) {
  const auto virus = best_cell(cells, [](Bytes cell) {
    return !has_word_of(cell, virus_words) ? 0 : has_word_of(cell, dna_words) ? 2 : 1;
  });
  const auto dna = best_cell(cells, [](Bytes cell) {
    if (has_word_of(cell, virus_words)) return 0;
    int rank = 0;
    for (const Bytes list : {dna_words, person_words, sample_words}) {
      rank = 2 * rank + (has_word_of(cell, list) ? 1 : 0);
    }
    return rank;
  });
  if (!virus || !dna) return std::nullopt;
  Columns columns{*virus, *dna, cells.size()};
  for (const Bytes list : {name_words, person_words, sample_words, id_words}) {
    for (std::size_t k = 0; k < cells.size(); ++k) {
      auto& name = has_word_of(cells[k], virus_words) ? columns.virus_name : columns.dna_name;
      if (!name && k != *virus && k != *dna && has_word_of(cells[k], list)) name = k;
    }
  }
  return columns;
}

}  // namespace

void cut(Bytes line, Row& row) {
  row.cells.clear();
  row.words.clear();
  for (bool more = true; more;) {
    bool quoted = false;
    Bytes cell = take_while(line, [&](char32_t c) {
      quoted = quoted != (c == U'"');
      return quoted || !separates(c);
    });
    more = !line.empty();
    if (more) take_character(line);

    take_while(cell, pads);
    const Bytes padded = cell;
    std::size_t size = 0;
    while (!cell.empty()) {
      const Bytes word = take_while(cell, [](char32_t c) { return !pads(c); });
      if (row.words.size() < most_cells) row.words.push_back(word);
      size = padded.size() - cell.size();
      take_while(cell, pads);
    }
    if (row.cells.size() < most_cells) row.cells.push_back(padded.substr(0, size));
  }
  row.separated = row.cells.size() > 1;
  if (!row.separated) row.cells = row.words;
}

std::optional<Count> as_number(Bytes word) {
  Count number = 0;
  const Bytes digits = take_while(word, [&](char32_t c) {
    if (!is_digit(c) || number > max_exact / 100) return false;
    number = number * 10 + (c - U'0');
    return true;
  });
  return word.empty() && !digits.empty() ? std::optional(number) : std::nullopt;
}

bool is_pair(const Row& row) {
  const auto& words = row.words;
  const bool judged = words.size() == 3 && words[2].size() <= 3 && has_word_of(words[2], "yes no");
  return (words.size() == 2 || judged) && is_sequence(words[0]) && is_sequence(words[1]);
}

std::optional<Columns> named_columns(const Row& row, const Row& below) {
  const auto& cells = row.cells;
  if (row.separated || cells.size() == 2) return best_columns(cells);
  // As in "Virus DNA  Person DNA".
  if (cells.size() == 4 && cells[1] == cells[3]) return best_columns({cells[0], cells[2]});
  // Other words may be a title, such as "Human virus samples", unless each stands over a column.
  if (cells.size() != below.cells.size()) return std::nullopt;
  if (is_pair(below) && !has_word_of(cells.back(), result_words)) return std::nullopt;
  return best_columns(cells);
}

bool has_heading_word(Bytes line) {
  const auto lists = {virus_words, dna_words, person_words, sample_words, title_words};
  return std::any_of(lists.begin(), lists.end(),
                     [&](Bytes list) { return has_word_of(line, list); });
}

bool reads_as_prose(const Row& row) {
  const Bytes first = row.words.front();
  if (first.size() > 1 && is_upper(first[0]) && is_ascii_letter(first[1]) && !is_upper(first[1])) {
    return true;
  }
  return std::any_of(row.words.begin(), row.words.end(), [](Bytes word) {
    take_while(word, [](char32_t c) { return c < 0x4e00 || c > 0x9fff; });
    return !word.empty();
  });
}

bool is_rule(Bytes line) { return line.find_first_not_of("-=_*+|,; \t") == Bytes::npos; }

}  // namespace chuan::reading
