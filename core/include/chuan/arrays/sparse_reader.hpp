// A sparse matrix of whole numbers, as typed or pasted. Blanks, commas, semicolons and brackets
// separate the numbers. A first line with no digit is a heading.
#pragma once

#include "chuan/arrays/sparse.hpp"
#include "chuan/text_error.hpp"

namespace chuan::arrays {

struct SparseText {
  TripleTable table;
  /// A line that was skipped as a heading, and one that was read as "rows columns count". Or 0.
  Index heading_line = 0;
  Index size_line = 0;
};

/// A line end, a semicolon or a closing bracket ends a row, and an empty cell between tabs, commas
/// or bars is 0. Fails with "ragged-row", "not-an-integer", "empty-program" or a limit's error.
Parsed<SparseText> read_rows(TextView text);

/// `i j value`, any number of them a line. A first line of two numbers gives the size; without one
/// the largest indices do. Fails likewise, or with "not-a-triple", "duplicate-triple" (whose `min`
/// is the earlier line) or "index-out-of-range".
Parsed<SparseText> read_triples(TextView text, Base base);

}  // namespace chuan::arrays
