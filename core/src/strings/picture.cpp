#include "chuan/strings/picture.hpp"

#include <algorithm>

#include "chuan/strings/operations.hpp"

namespace chuan::strings {
namespace {

constexpr Index most_cells = 64;
constexpr Index most_chunks = 20;
constexpr Index lead_in = 8;

Index first_drawn(const String& s, const Cost& cost, Index room) {
  return s.length() <= room ? 0 : std::clamp(cost.first_moved - lead_in, 0, s.length() - 1);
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
  picture.first_offset = first_drawn(s, cost, most_cells);
  picture.cells = read(s, picture.first_offset, most_cells);
  return picture;
}

Picture picture_of(const LString& s, const Cost& cost, Sizes sizes) {
  Picture picture = measured(s, cost, sizes);
  picture.chunk_count = s.chunk_count();
  picture.allocated_bytes += Count{s.chunk_count()} * sizes.pointer;

  const Index room = std::clamp(2 * most_cells / s.chunk_size(), 1, most_chunks);
  const Index from = s.chunk_count() <= room ? 0 : first_drawn(s, cost, 0);
  Index drawn = 0;
  for (Chunk* chunk = s.head(); chunk != nullptr && drawn < room; chunk = chunk->next) {
    if (drawn == 0 && picture.first_offset + s.used(chunk) <= from) {
      picture.first_offset += s.used(chunk);
      ++picture.first_chunk;
    } else {
      picture.cells.append(cells_of(chunk), s.chunk_size());
      ++drawn;
    }
  }
  return picture;
}

}  // namespace chuan::strings
