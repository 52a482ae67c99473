#include "chuan/arrays/row_length.hpp"

#include <algorithm>
#include <cstdlib>

namespace chuan::arrays {

Result<RowLength> solve_row_length(Known first, Known second, Cell asked, Order order, Count size) {
  if (order == Order::column) {
    for (Cell* it : {&first.element, &second.element, &asked}) std::swap(it->i, it->j);
  }
  const auto [i, j] = first.element;
  const auto [lowest, highest] = std::minmax({j, second.element.j, asked.j});
  const Count distance = second.address - first.address;
  const Count rows = second.element.i - i;
  // What whole rows must make up.
  const Count rest = distance / size - (second.element.j - j);

  RowLength found;
  if (distance % size != 0 || (rows == 0 ? rest : rest % rows) != 0) return found;
  found.length = rows == 0 ? highest - lowest + 1 : rest / rows;
  if (found.length <= highest - lowest) return RowLength{};
  found.solutions = rows == 0 ? RowLength::Solutions::several : RowLength::Solutions::one;

  const Error too_large{"address-too-large", -max_exact, max_exact};
  if (found.length > max_exact) return too_large;
  if (rows == 0 && asked.i != i) return found;
  constexpr Count safe = 4 * max_exact;
  if (std::abs(asked.i - i) > safe / found.length) return too_large;
  const Count elements = (asked.i - i) * found.length + asked.j - j;
  if (std::abs(elements) > safe / size) return too_large;
  found.address = first.address + elements * size;
  return std::abs(*found.address) > max_exact ? Result<RowLength>(too_large) : found;
}

}  // namespace chuan::arrays
