// A batch's columns: settled at its top, from the header or the reader's choice, and told at its
// end.
#pragma once

#include "columns.hpp"
#include "headings.hpp"
#include "in_place.hpp"

namespace chuan::reading {

struct Table {
  Table(char32_t file_separator, std::optional<ColumnChoice> choice);

  /// Whether the two columns have yet to be picked.
  [[nodiscard]] bool is_unsure() const { return is_ill_chosen || !columns.in_doubt.empty(); }

  char32_t separator;
  /// Empty too if it is ill chosen: it names no two columns that any table could have.
  std::optional<ColumnChoice> chosen;
  bool is_ill_chosen = false;
  /// With a `count` of 0, a row is a pair of words.
  Columns columns{.virus = 0, .dna = 1};
  /// Empty if the columns have no header.
  Row header;
  Headings headings;
};

/// Takes the row as the table's header, unless the rows below leave a side with no column.
bool settle_under(Table& table, const Row& row, const Header& header, const Rows& below);

/// The columns of rows that have no header, unless they are plain pairs.
std::optional<Columns> unheaded_columns(const Table& table, const Rows& rows);

/// `width` is that of the widest row, or 0 if there is none. The remarks are left empty.
BatchTable describe(const Table& table, std::size_t width);

}  // namespace chuan::reading
