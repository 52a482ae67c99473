#include "row.hpp"

#include <algorithm>

#include "reading.hpp"

namespace chuan::reading {
namespace {

bool separates(char32_t typed, char32_t separator) {
  if (separator == U' ') return is_blank(typed);
  if (separator != any_separator) return typed == separator;
  const char32_t c = to_narrow(typed);
  return c == U'\t' || c == U',' || c == U';' || c == U'、';
}

bool parts_words(char32_t c, char32_t separator) {
  return is_blank(c) || c == U'"' || c == separator || separates(c, any_separator);
}

/// Removes the leading ASCII letters and digits, which are never more than text.
void skip_plain(Bytes& text) {
  const char* const end = text.data() + text.size();
  const char* at = text.data();
  while (at != end && (is_ascii_letter(*at) || is_digit(*at))) ++at;
  text = Bytes(at, end - at);
}

/// Whether only blanks stand before the next separator or line end.
bool ends_cell(Bytes text, char32_t separator) {
  while (!text.empty()) {
    const char32_t c = take_character(text);
    if (is_line_end(c) || separates(c, separator)) return true;
    if (!is_blank(c)) return false;
  }
  return true;
}

/// Moves past the quote that closes the one just taken, if there is one. Only a whole cell may run
/// over a line end, so a stray quote takes no rows with it.
void skip_quoted(Bytes& text, char32_t separator, bool opens_cell) {
  std::size_t at = text.find('"');
  while (at != Bytes::npos && text.substr(at + 1).starts_with('"')) at = text.find('"', at + 2);
  if (at == Bytes::npos) return;
  Bytes inside = text.substr(0, at);
  const Bytes after = text.substr(at + 1);
  const bool whole = opens_cell && ends_cell(after, separator);
  if (whole || (ends_cell(after, U' ') && take_first_line(inside).size() == at)) text = after;
}

/// Removes and returns all that stands before the next separator or line end.
Bytes take_cell(Bytes& text, char32_t separator) {
  const Bytes whole = text;
  bool only_blanks = true;
  bool after_blank = true;
  while (!text.empty()) {
    Bytes rest = text;
    const char32_t c = take_character(rest);
    if (is_line_end(c) || separates(c, separator)) break;
    if (c == U'"' && after_blank) skip_quoted(rest, separator, only_blanks);
    after_blank = is_blank(c);
    only_blanks = only_blanks && after_blank;
    if (!after_blank) skip_plain(rest);
    text = rest;
  }
  return before(whole, text);
}

Bytes unquoted(Bytes cell) {
  const bool quoted = cell.size() > 1 && cell.front() == '"' && cell.back() == '"';
  return quoted ? trimmed(cell.substr(1, cell.size() - 2)) : cell;
}

void find_words(Row& row, char32_t separator) {
  row.words.clear();
  for (Bytes rest = row.text; !rest.empty() && row.words.size() < most_cells;) {
    if (const Bytes word = take_word(rest, separator); !word.empty()) row.words.push_back(word);
  }
}

/// Whether the row is only words with one space between them, which needs no cutting.
bool is_plain(const Row& row) {
  const char* at = row.text.data();
  for (const Bytes word : row.words) {
    if (at != row.text.data() && *at == ' ') ++at;
    if (word.data() != at) return false;
    at += word.size();
  }
  return at == row.text.data() + row.text.size();
}

}  // namespace

Bytes take_word(Bytes& text, char32_t separator) {
  const char* begin = text.data();
  for (skip_plain(text); !text.empty(); skip_plain(text)) {
    const char* const end = text.data();
    const char32_t c = take_character(text);
    if (c == any_separator || !parts_words(to_narrow(c), separator)) continue;
    if (end != begin) return Bytes(begin, end - begin);
    begin = text.data();
  }
  return Bytes(begin, text.data() - begin);
}

void cut(Bytes text, char32_t separator, Row& row) {
  const Bytes whole = text;
  row.cells.clear();
  const char* last_start = text.data();
  for (;; take_character(text)) {
    const Bytes cell = take_cell(text, separator);
    if (row.cells.size() == most_cells) {
      row.cells.back() = Bytes(last_start, text.data() - last_start);
    } else if (separator != U' ' || !cell.empty()) {
      row.cells.push_back(unquoted(trimmed(cell)));
      last_start = cell.data();
    }
    if (text.empty() || is_line_end(text.front())) break;
  }
  row.text = before(whole, text);
  row.separated = separator != U' ' && row.cells.size() > 1;
}

bool Rows::take(Row& row, bool cells_wanted) {
  while (!rest.empty()) {
    const Bytes from = rest;
    const Bytes first_line = row.text = take_first_line(rest);
    row.line = row.last_line = ++line;
    row.separated = false;
    if (first_line.empty()) continue;
    find_words(row, separator);
    const bool plain = is_plain(row) || (!cells_wanted && first_line.find('"') == Bytes::npos &&
                                         first_line.find('#') == Bytes::npos);
    if (!plain) {
      cut(from, separator, row);
      if (!row.separated && separator != any_separator) cut(from, any_separator, row);
      if (!row.separated) cut(from, U' ', row);
    }
    if (row.text.size() > first_line.size()) {
      row.last_line = line = place_after({line, 1}, row.text).line;
      rest = from.substr(row.text.size());
      take_first_line(rest);
      find_words(row, separator);
    }
    if (plain || row.cells.size() == 1) row.cells = row.words;
    if (!row.words.empty()) return true;
  }
  return false;
}

Row Rows::peek() const {
  Row row;
  return Rows(*this).take(row) ? row : Row{};
}

bool is_marked(const Row& row) { return first_mark(row.text) == U'#'; }

StatedVerdict verdict_in(Bytes cell) {
  const auto same = [](char a, char b) { return (a | 0x20) == b; };
  const auto spells = [&](Bytes verdict) {
    return std::equal(cell.begin(), cell.end(), verdict.begin(), verdict.end(), same);
  };
  if (spells("error")) return StatedVerdict::error;
  return spells("yes")  ? StatedVerdict::infected
         : spells("no") ? StatedVerdict::clear
                        : StatedVerdict::none;
}

bool is_verdict(Bytes word) {
  const StatedVerdict verdict = verdict_in(word);
  return verdict == StatedVerdict::infected || verdict == StatedVerdict::clear;
}

bool is_result(const Row& row) {
  return row.separated && row.cells.size() == 3 && verdict_in(row.cells[2]) != StatedVerdict::none;
}

bool is_pair(const Row& row) {
  const auto& words = row.words;
  return (words.size() == 2 || (words.size() == 3 && is_verdict(words[2]))) &&
         is_sequence(words[0]) && is_sequence(words[1]);
}

bool is_end(const Row& row) {
  return row.words.size() == 2 && as_number(row.words[0]) == 0 && as_number(row.words[1]) == 0;
}

}  // namespace chuan::reading
