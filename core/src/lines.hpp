#pragma once

#include <string_view>

namespace chuan {

/// Removes the first line and returns it without its end. LF, CRLF and CR each end a line.
template <class Char>
std::basic_string_view<Char> take_first_line(std::basic_string_view<Char>& text) {
  std::size_t size = 0;
  while (size < text.size() && text[size] != '\n' && text[size] != '\r') ++size;
  const auto line = text.substr(0, size);
  text.remove_prefix(size);
  if (text.starts_with('\r')) text.remove_prefix(1);
  if (text.starts_with('\n')) text.remove_prefix(1);
  return line;
}

}  // namespace chuan
