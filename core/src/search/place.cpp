#include "chuan/search/place.hpp"

#include <algorithm>

#include "../kernels.hpp"

namespace chuan {

Place advance(Place place, Bytes text, Index from, Index to) {
  const auto size = static_cast<Index>(text.size());
  const auto ends_line = [&](Index at) {
    return text[at] == '\n' || (text[at] == '\r' && (at + 1 == size || text[at + 1] != '\n'));
  };

  const Index blocks = std::max(std::min(to, size - 1) - from, 0) / block_size;
  Extent extent;
  kernels.measure(text.data() + from, blocks, extent);
  auto [characters, lines] = extent;
  for (Index at = from + blocks * block_size; at < to; ++at) {
    characters += is_continuation(text[at]) ? 0 : 1;
    lines += ends_line(at) ? 1 : 0;
  }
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
