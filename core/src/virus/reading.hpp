// What the batch and FASTA readers share.
#pragma once

#include "../lines.hpp"
#include "chuan/characters.hpp"
#include "chuan/virus/screening.hpp"

namespace chuan::reading {

struct Line {
  Bytes text;
  Index number = 0;
};

/// Moves `line` on to the next one of `rest`.
inline bool take_line(Bytes& rest, Line& line) {
  if (rest.empty()) return false;
  line = {take_first_line(rest), line.number + 1};
  return true;
}

/// Removes and returns the leading characters that `belongs` accepts. It sees their narrow forms.
template <class Predicate>
Bytes take_while(Bytes& text, Predicate belongs) {
  const Bytes whole = text;
  for (Bytes rest = text; !rest.empty() && belongs(to_narrow(take_character(rest)));) text = rest;
  return whole.substr(0, whole.size() - text.size());
}

/// The narrow form of the first character that is not blank, or a space.
inline char32_t first_mark(Bytes text) {
  take_while(text, is_blank);
  return text.empty() ? U' ' : to_narrow(take_character(text));
}

/// The column at which `part` of the line begins.
inline Index column_of(const Line& line, Bytes part) {
  return 1 + count_characters(line.text.substr(0, part.data() - line.text.data()));
}

inline Sequence begin_sequence(Screening& screening, const Line& line, Bytes name = {}) {
  const auto named_at = static_cast<Index>(screening.pool.size());
  screening.pool += name;
  const auto at = static_cast<Index>(screening.pool.size());
  return {.name = {named_at, at}, .letters = {at, at}, .line = line.number, .column = 1};
}

/// Appends `part` of `line`, less its blanks, to a sequence that ends the pool.
inline void append_letters(Screening& screening, Sequence& sequence, const Line& line, Bytes part) {
  while (!part.empty()) {
    const Bytes from = part;
    const char32_t character = to_narrow(take_character(part));
    if (is_ascii_letter(character)) {
      screening.pool += static_cast<char>(character);
    } else if (!is_blank(character)) {
      screening.pool += from.substr(0, from.size() - part.size());
      if (sequence.fault != Fault::none) continue;
      Bytes typed = from;
      sequence.fault = Fault::not_a_letter;
      sequence.detail = static_cast<Index>(take_character(typed));
      sequence.line = line.number;
      sequence.column = column_of(line, from);
    }
  }
  sequence.letters.end = static_cast<Index>(screening.pool.size());
}

}  // namespace chuan::reading
