// The exam question that gives two addresses in a two-dimensional array, and no bounds.
#pragma once

#include "chuan/arrays/array.hpp"

namespace chuan::arrays {

/// The name that released programs use.
using Element = Cell;

struct Known {
  Cell element;
  Count address = 0;
};

struct RowLength {
  enum class Solutions : std::uint8_t { none, one, several };
  Solutions solutions = Solutions::none;
  /// The elements in a row, or in a column in column order. Of several, the smallest.
  Count length = 0;
  /// Of the element asked for, if every solution gives the same.
  std::optional<Count> address;
};

/// A row must be long enough for all three elements. Requires exact numbers and a size of 1 or
/// more. Fails with "address-too-large". O(1).
Result<RowLength> solve_row_length(Known first, Known second, Cell asked, Order order, Count size);

}  // namespace chuan::arrays
