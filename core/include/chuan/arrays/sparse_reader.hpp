// A sparse matrix of whole numbers, as typed, or as pasted from a spreadsheet, C, MATLAB, Python,
// R, LaTeX, Markdown or a Matrix Market file. Both readers are linear in the text's length.
#pragma once

#include "chuan/arrays/sparse.hpp"
#include "chuan/text_error.hpp"

namespace chuan::arrays {

struct SparseText {
  /// A choice between two ways to read the text, and the first line on which it was made.
  struct Reading {
    std::string_view code;
    Index line = 0;
  };

  TripleTable table;
  /// The first line that was skipped as a heading, and one that was read as "rows columns count".
  /// Or 0.
  Index heading_line = 0;
  Index size_line = 0;
  Index last_heading_line = 0;
  /// At most one of each code. docs/matrices.md lists them.
  std::vector<Reading> readings = {};
};

/// A line end, a semicolon or a closing bracket ends a row, and an empty cell is 0. Fails with
/// "ragged-row", "not-an-integer", "empty-program", a limit's error or one in docs/matrices.md.
Parsed<SparseText> read_rows(TextView text);

/// `i j value`, any number of them a line. A first line of two numbers gives the size; without one
/// the largest indices do. Fails likewise, or with "not-a-triple", "duplicate-triple" (whose `min`
/// is the earlier line) or "index-out-of-range". Matrix Market counts from 1 whatever the base.
Parsed<SparseText> read_triples(TextView text, Base base);

}  // namespace chuan::arrays
