#include "chuan/strings/picture.hpp"

#include <algorithm>

#include "chuan/strings/operations.hpp"

namespace chuan::strings {
namespace {

constexpr Index most_cells = 64;
constexpr Index most_chunks = 20;
constexpr Index lead_in = 8;

/// Of `count` things, of which `room` can be drawn.
Index first_drawn(Index wanted, Index count, Index room) {
  return std::max(0, std::min(wanted, count - room));
}

Picture measured(const String& s, const Cost& cost, Sizes sizes) {
  Picture picture;
  picture.length = s.length();
  picture.cell_count = s.cells();
  picture.cost = cost;
  picture.used_bytes = Count{s.length()} * sizes.character;
  picture.allocated_bytes = s.cells() * sizes.character;
  return picture;
}

}  // namespace

Picture picture_of(const String& s, const Cost& cost, Sizes sizes) {
  Picture picture = measured(s, cost, sizes);
  picture.first_offset = first_drawn(cost.first_moved - lead_in, s.length(), most_cells);
  picture.cells = read(s, picture.first_offset, most_cells);
  return picture;
}

Picture picture_of(const LString& s, const Cost& cost, Sizes sizes) {
  Picture picture = measured(s, cost, sizes);
  picture.chunk_count = s.chunk_count();
  picture.allocated_bytes += Count{s.chunk_count()} * sizes.pointer;

  const Index room = std::clamp(2 * most_cells / s.chunk_size(), 2, most_chunks);
  Index changed = 0;
  Index left = cost.first_moved;
  for (Chunk* chunk = s.head(); chunk != nullptr && left >= s.used(chunk); chunk = chunk->next) {
    left -= s.used(chunk);
    ++changed;
  }
  picture.first_chunk = first_drawn(changed - room / 3, s.chunk_count(), room);
  Chunk* chunk = s.head();
  for (Index k = 0; chunk != nullptr && k < picture.first_chunk + room; ++k, chunk = chunk->next) {
    if (k < picture.first_chunk) {
      picture.first_offset += s.used(chunk);
    } else {
      picture.cells.append(cells_of(chunk), s.chunk_size());
    }
  }
  return picture;
}

}  // namespace chuan::strings
