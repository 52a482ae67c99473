// The case that a row of a batch holds.
#pragma once

#include <string>

#include "chuan/virus/screening.hpp"
#include "headings.hpp"
#include "reading.hpp"

namespace chuan::reading {

/// What the rows above have settled. With no columns, a row is a virus and then a DNA.
struct Table {
  Columns columns;
  /// Empty if the columns have no header.
  Row header;
  char32_t separator = any_separator;
};

/// Whether the row is to be read by its cells, and not as a pair of words.
bool fits_columns(const Row& row, const Table& table);

/// Overwrites the row, which lies in the pool, and may cut it again.
Case read_case(std::string& pool, Row& row, const Table& table);

/// Overwrites `part`, which begins at `place`.
Sequence read_sequence(std::string& pool, Bytes part, Place place);

}  // namespace chuan::reading
