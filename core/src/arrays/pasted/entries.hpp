// Puts a paste's numbers into its table. Whatever returns false has failed the paste.
#pragma once

#include <map>

#include "paste.hpp"

namespace chuan::arrays {

/// Each place is where to blame that side.
bool set_size(Paste& paste, Count height, Place height_place, Count width, Place width_place);

/// Requires indices in range, from 0.
bool set_element(Paste& paste, Count i, Count j, Count value, Place place);

/// Elements that are given with their indices, each of them once.
class Entries {
 public:
  /// Indices count from `first`.
  Entries(Paste& paste, Count first) : paste_(paste), first_(first) {}

  bool add(const PastedCell& i, const PastedCell& j, Count value);

 private:
  bool check_index(const PastedCell& index, Count side);

  Paste& paste_;
  Count first_;
  /// Where each element was given, by its number in row order.
  std::map<Count, Index> given_at_;
};

/// Requires a banner, and rows of numbers only.
bool read_matrix_market(Paste& paste);

}  // namespace chuan::arrays
