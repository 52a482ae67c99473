#include "row.hpp"

#include <algorithm>
#include <string>

#include "reading.hpp"

namespace chuan::reading {
namespace {

constexpr std::size_t most_cells = 64;
constexpr std::size_t longest_heading = 200;

constexpr Bytes virus_words = "virus viruses viral pattern 病毒 模式";
constexpr Bytes person_words = "person people patient human host text 人 患者 主串";
// These name the person's column only where no better word does.
constexpr Bytes dna_words = "dna sequence seq genome sample 序列 样本";
constexpr Bytes other_words = "data test input result report export exported title cases";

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

}  // namespace

void cut(Bytes line, Row& row) {
  row.cells.clear();
  row.words.clear();
  for (bool more = true; more && row.cells.size() < most_cells;) {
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
    row.cells.push_back(padded.substr(0, size));
  }
  if (row.cells.size() == 1) row.cells = row.words;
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

bool is_sequence(Bytes word) {
  take_while(word, is_ascii_letter);
  return word.empty();
}

bool is_verdict(Bytes word) { return word.size() <= 3 && has_word_of(word, "yes no"); }

std::optional<Columns> named_columns(const Row& row) {
  const auto first_naming = [&](Bytes list, std::size_t except) {
    std::size_t k = 0;
    while (k < row.cells.size() && (k == except || !has_word_of(row.cells[k], list))) ++k;
    return k;
  };
  const std::size_t none = row.cells.size();
  const std::size_t virus = first_naming(virus_words, none);
  std::size_t dna = first_naming(person_words, virus);
  if (dna == none) dna = first_naming(dna_words, virus);
  return virus == none || dna == none ? std::nullopt : std::optional(Columns{virus, dna});
}

bool has_heading_word(Bytes line) {
  const auto lists = {virus_words, person_words, dna_words, other_words};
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

}  // namespace chuan::reading
