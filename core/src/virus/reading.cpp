#include "reading.hpp"

#include <cstring>

#include "../spelling.hpp"

namespace chuan::reading {

Place place_after(Place start, Bytes passed) {
  for (;; start = {start.line + 1, 1}) {
    const std::size_t size = passed.size();
    const Bytes line = take_first_line(passed);
    if (line.size() == size) return {start.line, start.column + count_characters(line)};
  }
}

Bytes take_letters(Bytes& text) {
  const char* const begin = text.data();
  const char* const end = begin + text.size();
  const char* at = begin;
  while (at != end && is_ascii_letter(*at)) ++at;
  text = Bytes(at, end - at);
  return Bytes(begin, at - begin);
}

char32_t first_mark(Bytes text) {
  take_while(text, is_blank);
  return text.empty() ? U' ' : to_narrow(take_character(text));
}

Bytes trimmed(Bytes text) {
  take_while(text, is_blank);
  while (!text.empty()) {
    std::size_t last = text.size() - 1;
    while (last > 0 && is_continuation(text[last])) --last;
    if (first_mark(text.substr(last)) != U' ') break;
    text = text.substr(0, last);
  }
  return text;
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
  if (word.empty()) return false;
  take_letters(word);
  take_while(word, is_ascii_letter);
  return word.empty();
}

Span span_of(Bytes pool, Bytes part) {
  if (part.empty()) return {};
  const auto begin = static_cast<Index>(part.data() - pool.data());
  return {begin, begin + static_cast<Index>(part.size())};
}

bool append_letters(std::string& pool, Sequence& sequence, Place& place, Bytes part,
                    TextView gaps) {
  Span& letters = sequence.letters;
  if (letters.begin == letters.end) letters.begin = letters.end = span_of(pool, part).begin;
  const auto keep = [&](Bytes bytes) {
    std::memmove(pool.data() + letters.end, bytes.data(), bytes.size());
    letters.end += static_cast<Index>(bytes.size());
  };
  bool gapped = false;
  while (!part.empty()) {
    const Bytes from = part;
    if (const Bytes run = take_letters(part); !run.empty()) {
      keep(run);
      place.column += static_cast<Index>(run.size());
      continue;
    }
    const char32_t typed = take_character(part);
    const char32_t character = to_narrow(typed);
    if (is_ascii_letter(character)) {
      pool[letters.end++] = static_cast<char>(character);
    } else if (is_one_of(character, gaps)) {
      gapped = true;
    } else if (!is_blank(character)) {
      keep(before(from, part));
      if (sequence.fault == Fault::none) {
        sequence.fault = Fault::not_a_letter;
        sequence.detail = static_cast<Index>(typed);
        sequence.line = place.line;
        sequence.column = place.column;
      }
    }
    ++place.column;
    if (typed == U'\n' || (typed == U'\r' && !part.starts_with('\n'))) place = {place.line + 1, 1};
  }
  return gapped;
}

}  // namespace chuan::reading
