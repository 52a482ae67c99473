// The case that a row of a batch holds.
#pragma once

#include <string>

#include "chuan/virus/screening.hpp"
#include "reading.hpp"
#include "table.hpp"

namespace chuan::reading {

struct ReadRow {
  Case pair;
  /// As `TakeCase` has them, and how many.
  Span cells = {};
  std::size_t width = 0;
};

/// Whether the row is to be read by its cells, and not as a pair of words.
bool fits_columns(const Row& row, const Table& table);

/// Overwrites the row, which lies in the pool, and may cut it again.
ReadRow read_case(std::string& pool, Row& row, const Table& table);

/// Overwrites `part`, which begins at `place`.
Sequence read_sequence(std::string& pool, Bytes part, Place place);

}  // namespace chuan::reading
