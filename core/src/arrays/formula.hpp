// Addresses where letters stand for bounds, indices or the size.
#pragma once

#include "shape.hpp"

namespace chuan::arrays {

/// With each descending pair of numbers read as its ascending twin.
Dimension ascending(Dimension dimension);
Polynomial extent_of(const Dimension& dimension);

/// Fails with "wrong-index-count", or with "outside-dimension", whose `min` is the dimension from 1
/// and whose subject is its range. An index passes unless it is outside whatever the letters are.
std::optional<TextError> check_indices(std::span<const Dimension> dimensions,
                                       std::span<const Polynomial> indices);

/// The elements from one to another that is `steps` away along each dimension. The formulas and the
/// solver both count with this.
Polynomial elements_over(std::span<const Polynomial> steps, std::span<const Polynomial> extents,
                         Order order);

/// Each is a chain of equal forms, from the one that a book writes to the collected one. That is
/// left out if it is too long.
struct Formulas {
  std::vector<Text> address;
  std::vector<Text> count;
  std::vector<Text> total_size;
};

/// The origin is `symbol`, if any, plus `origin`. Requires indices that pass `check_indices`.
Formulas formulas_of(std::span<const Dimension> dimensions, std::span<const Polynomial> indices,
                     Order order, const Text& symbol, Count origin, const Polynomial& size);

}  // namespace chuan::arrays
