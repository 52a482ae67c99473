// How a batch is laid out, which no single row shows.
#pragma once

#include <optional>

#include "columns.hpp"
#include "headings.hpp"
#include "row.hpp"

namespace chuan::reading {

/// The separator in Excel's `sep=;`, if that is the first line.
std::optional<char32_t> declared_separator(Bytes text);

/// The one declared, or else the one that gives a header, or else two sequences in the most rows.
char32_t find_separator(Bytes text);

/// The columns of a row that is one or more ids or names and then two sequences.
std::optional<Columns> columns_after_id(const Row& row);

/// Those columns, if more of the next rows have them than are bare pairs, and no header follows.
std::optional<Columns> find_id_columns(Rows rows);

/// The number of words after the count that begins `rows`, if they are to be paired across lines as
/// `cin >>` pairs them. One word too few would shift every later case, so little doubt is allowed.
std::optional<Count> count_flowing_words(Rows rows);

}  // namespace chuan::reading
