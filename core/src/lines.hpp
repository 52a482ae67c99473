// Takes a text apart from its front.
#pragma once

#include <string_view>

#include "chuan/characters.hpp"
#include "chuan/utf8.hpp"

namespace chuan {

constexpr bool is_line_end(char32_t c) { return c == U'\n' || c == U'\r'; }

/// Removes the first line and returns it without its end. LF, CRLF and CR each end a line.
template <class Char>
std::basic_string_view<Char> take_first_line(std::basic_string_view<Char>& text) {
  std::size_t size = 0;
  while (size < text.size() && !is_line_end(text[size])) ++size;
  const auto line = text.substr(0, size);
  text.remove_prefix(size);
  if (text.starts_with('\r')) text.remove_prefix(1);
  if (text.starts_with('\n')) text.remove_prefix(1);
  return line;
}

/// What stands before `part`, which lies in `whole`.
inline Bytes before(Bytes whole, Bytes part) { return whole.substr(0, part.data() - whole.data()); }

/// Removes and returns the leading characters that `belongs` accepts. It sees their narrow forms.
template <class Predicate>
Bytes take_while(Bytes& text, Predicate belongs) {
  const Bytes whole = text;
  for (Bytes rest = text; !rest.empty() && belongs(to_narrow(take_character(rest)));) text = rest;
  return before(whole, text);
}

}  // namespace chuan
