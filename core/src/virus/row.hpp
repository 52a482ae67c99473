// One line of a batch, cut into cells, and what it looks like.
#pragma once

#include <optional>
#include <vector>

#include "chuan/utf8.hpp"

namespace chuan::reading {

struct Row {
  /// Between tabs, commas or semicolons, empty ones too; or the words, if there is none of those.
  std::vector<Bytes> cells;
  /// Between separators of any kind. None is empty.
  std::vector<Bytes> words;
  /// Whether it has a tab, comma or semicolon.
  bool separated = false;
};

/// Quotes around a cell or word are dropped. Keeps the first 64 of either.
void cut(Bytes line, Row& row);

std::optional<Count> as_number(Bytes word);
/// Two sequences, perhaps with the YES or NO of saved results.
bool is_pair(const Row& row);

struct Columns {
  std::size_t virus = 0;
  std::size_t dna = 0;
  std::size_t count = 0;
  std::optional<std::size_t> virus_name = {};
  std::optional<std::size_t> dna_name = {};
};

/// The columns that a header row names, if it names both. The row below tells a header from a
/// title that has the same words.
std::optional<Columns> named_columns(const Row& row, const Row& below);

/// Whether it has a word such as "virus" or "data", which no one means as a sequence.
bool has_heading_word(Bytes line);

/// Whether it has a Chinese character, or begins as a sentence does.
bool reads_as_prose(const Row& row);

/// Whether it is only drawn, as the dashes below a header are.
bool is_rule(Bytes line);

}  // namespace chuan::reading
