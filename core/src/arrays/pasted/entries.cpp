#include "entries.hpp"

namespace chuan::arrays {

bool set_size(Paste& paste, Count height, Place height_place, Count width, Place width_place) {
  const auto is_side = [](Count side) { return side >= 1 && side <= max_sparse_side; };
  if (!is_side(height) || !is_side(width)) {
    return paste.fail("side-out-of-range", is_side(height) ? width_place : height_place, 1,
                      max_sparse_side);
  }
  paste.result.table = {static_cast<Index>(height), static_cast<Index>(width)};
  return true;
}

bool set_element(Paste& paste, Count i, Count j, Count value, Place place) {
  TripleTable& table = paste.result.table;
  table.set({static_cast<Index>(i), static_cast<Index>(j), value});
  return std::ssize(table.triples()) <= max_non_zeros ||
         paste.fail("too-many-non-zeros", place, 0, max_non_zeros);
}

bool Entries::check_index(const PastedCell& index, Count side) {
  const Count last = first_ + side - 1;
  return (index.value >= first_ && index.value <= last) ||
         paste_.fail("index-out-of-range", index.place, first_, last);
}

bool Entries::add(const PastedCell& i, const PastedCell& j, Count value) {
  const TripleTable& table = paste_.result.table;
  if (!check_index(i, table.rows()) || !check_index(j, table.columns())) return false;
  const auto [given, is_new] = given_at_.emplace(i.value * table.columns() + j.value, i.place.at);
  if (is_new) return set_element(paste_, i.value - first_, j.value - first_, value, i.place);
  const Index earlier = paste_.line_at(given->second);
  return paste_.fail("duplicate-triple", i.place, earlier, earlier);
}

}  // namespace chuan::arrays
