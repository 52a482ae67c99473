// A string as it lies in its structure, for drawing.
#pragma once

#include "chuan/strings/structures.hpp"

namespace chuan::strings {

/// In bytes.
struct Sizes {
  Index character = 1;
  Index pointer = 4;
};

struct Picture {
  Index length = 0;
  Count cell_count = 0;
  /// 0 unless it is a chain.
  Index chunk_count = 0;
  /// A stretch of the cells, around the first that was moved. A chain's has whole chunks, with
  /// their padding; the others' has characters only.
  Text cells;
  /// The characters and the chunks before that stretch.
  Index first_offset = 0;
  Index first_chunk = 0;
  Cost cost;
  /// Storage density is the first over the second. Neither counts the length field or the pointers
  /// that lead to the characters.
  Count used_bytes = 0;
  Count allocated_bytes = 0;
};

/// O(n).
Picture picture_of(const String& s, const Cost& cost, Sizes sizes);
Picture picture_of(const LString& s, const Cost& cost, Sizes sizes);

}  // namespace chuan::strings
