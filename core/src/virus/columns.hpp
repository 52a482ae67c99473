// Which column of a table holds what. A side goes to the column whose heading claims it most
// surely. Where two could have it, that is a doubt for the reader to settle, and no guess is made.
#pragma once

#include <optional>
#include <vector>

#include "chuan/virus/readers.hpp"
#include "row.hpp"

namespace chuan::reading {

/// All count from 0.
struct Columns {
  std::size_t virus = 0;
  std::size_t dna = 0;
  std::size_t count = 0;
  std::optional<std::size_t> virus_name = {};
  std::optional<std::size_t> dna_name = {};
  /// Of the file's own YES and NO.
  std::optional<std::size_t> verdict = {};
  /// Whether a row of two words could be a name and one sequence.
  bool name_comes_first = false;
  /// With any of these, `virus` and `dna` serve only to cut the rows.
  std::vector<std::size_t> in_doubt = {};
  /// Those that seem to hold sequences, and are not tested.
  std::vector<std::size_t> unused = {};
};

/// How much is looked at, to see what a table holds.
inline constexpr int sampled_rows = 50;
inline constexpr Index sampled_bytes = 1 << 18;

/// Whether one heading speaks of the virus, and another of the DNA or its owner.
bool names_both_sides(const std::vector<Bytes>& headings);

/// Nothing if they are not a header, for want of a column for each side. With no rows, each column
/// is taken to hold sequences. `chosen` must lie among the headings.
std::optional<Columns> columns_under(const std::vector<Bytes>& headings,
                                     const std::vector<Row>& rows,
                                     std::optional<ColumnChoice> chosen = {});

/// Whether the row has letters, and perhaps blanks, in both columns.
bool holds_sequences(const Row& row, const Columns& columns);

/// Whether it begins as a name or a sentence does.
bool is_capitalized(Bytes word);

}  // namespace chuan::reading
