#include "chuan/search/place.hpp"

#include <bit>

#include "chuan/words.hpp"

namespace chuan {

Place advance(Place place, Bytes text, Index from, Index to) {
  const auto size = static_cast<Index>(text.size());
  const auto ends_line = [&](Index at) {
    return text[at] == '\n' || (text[at] == '\r' && (at + 1 == size || text[at + 1] != '\n'));
  };
  const auto where = [&](Index at, char byte) {
    return words::zero_bytes(words::load(text.data() + at) ^ words::splat(byte));
  };

  Index lines = 0;
  Index at = from;
  for (; at + words::width < to; at += words::width) {
    lines += std::popcount(where(at, '\n') | (where(at, '\r') & ~where(at + 1, '\n')));
  }
  for (; at < to; ++at) lines += ends_line(at) ? 1 : 0;

  const Index characters = count_characters(text.substr(from, to - from));
  place.position += characters;
  place.line += lines;
  place.column += characters;
  if (lines > 0) {
    Index line_start = to;
    while (!ends_line(line_start - 1)) --line_start;
    place.column = 1 + count_characters(text.substr(line_start, to - line_start));
  }
  return place;
}

}  // namespace chuan
