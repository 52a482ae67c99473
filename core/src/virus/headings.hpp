// What the words above a batch's cases mean: titles, and headers that name the columns.
#pragma once

#include <optional>

#include "chuan/result.hpp"
#include "row.hpp"

namespace chuan::reading {

struct Columns {
  std::size_t virus = 0;
  std::size_t dna = 0;
  std::size_t count = 0;
  std::optional<std::size_t> virus_name = {};
  std::optional<std::size_t> dna_name = {};
  /// Whether a row of two words could be a name and one sequence.
  bool name_comes_first = false;
};

/// Whether the row has letters, and perhaps blanks, in both columns.
bool holds_sequences(const Row& row, const Columns& columns);

/// The columns that a header row names, if it names both. The row below tells a header from a
/// title that has the same words.
std::optional<Columns> named_columns(const Row& row, const Row& below);

struct Header {
  Columns columns;
  /// "ambiguous-columns", if another column has as good a claim as one of those chosen.
  std::optional<Error> ambiguity;
};

/// The same, for a row that may begin with `#` or mix its separators.
std::optional<Header> as_header(Row row, Row below);

/// Whether it has a word such as "virus" or "data", which no one means as a sequence.
bool has_heading_word(Bytes text);
/// Whether it is only a word such as "ID" or "name".
bool is_label(Bytes cell);

/// Whether it begins as a name or a sentence does.
bool is_capitalized(Bytes word);
/// Whether it has a Chinese character, or begins as a sentence does.
bool reads_as_prose(const Row& row);

/// Whether it is only drawn, as the dashes below a header are.
bool is_rule(Bytes line);

}  // namespace chuan::reading
