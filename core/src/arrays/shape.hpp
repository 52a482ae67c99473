// Declarations and elements as exercises print them, with letters where they give no number.
// Every reader is linear, and fails as those of notation.hpp do.
#pragma once

#include "chuan/arrays/notation.hpp"
#include "polynomial.hpp"

namespace chuan::arrays {

/// Of an array, or of an address's symbol.
inline constexpr Index longest_name = 24;

struct Dimension {
  /// As printed, so possibly descending.
  Polynomial low;
  Polynomial high;
};

struct Shape {
  Text name;
  /// None for a bare name. An empty pair of brackets has a letter for its length.
  std::vector<Dimension> dimensions;
  /// Whether it is only lengths, as in `A6×8`. They are read from 0, but many books mean from 1.
  bool by_lengths = false;
  /// Where the first letter or empty pair stands, or 0.
  Index letter_column = 0;
};

/// Also `A[m][n]`, `A: array [1..10][1..15] of integer`, `A6×8`, `A[1,…,100]` and `A[]`.
Parsed<Shape> read_shape(TextView typed);

/// That many dimensions from 0, with letters for their lengths.
std::vector<Dimension> open_dimensions(Index count);

struct Subscripts {
  std::vector<Polynomial> indices;
  Index letter_column = 0;
};

/// Also `i, j`, `a14`, `a1,4`, `LOC(aij)` and, of a vector, `第5个` or `5th`. It does not check
/// them against the shape.
Parsed<Subscripts> read_subscripts(TextView typed, const Shape& shape);

/// Whether it is such as `第5个` or `5th`.
bool is_ordinal(TextView typed);

/// Fails with "size-out-of-range" too.
Parsed<Polynomial> read_size(TextView typed);

}  // namespace chuan::arrays
