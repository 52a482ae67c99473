// A batch cut into rows, and a row into cells and words.
#pragma once

#include <vector>

#include "chuan/virus/screening.hpp"

namespace chuan::reading {

/// Tabs, commas and semicolons alike, as in a file typed by hand.
inline constexpr char32_t any_separator = 0;

/// Of a row. The last of so many cells holds all the rest.
inline constexpr std::size_t most_cells = 1000;

struct Row {
  /// More than a line only if a quoted cell holds a line break.
  Bytes text;
  Index line = 0;
  Index last_line = 0;
  /// Without their quotes and outer blanks, and empty ones too. Blanks part them if nothing else
  /// does.
  std::vector<Bytes> cells;
  /// Between blanks, quotes and separators of any kind. None is empty.
  std::vector<Bytes> words;
  /// Whether more than blanks parts its cells.
  bool separated = false;
};

/// Removes and returns the next word, which is empty if there is none.
Bytes take_word(Bytes& text, char32_t separator = any_separator);

/// Cuts the row that begins `text` by RFC 4180, into its `text`, `cells` and
/// `separated`. A quote that is never closed is an ordinary character.
void cut(Bytes text, char32_t separator, Row& row);

/// A place in a batch. Copy it to look ahead.
struct Rows {
  Bytes rest;
  /// The file's. A row that lacks it is cut at any other.
  char32_t separator = any_separator;
  /// The last one taken.
  Index line = 0;

  /// Passes over rows that have no word. Keeps `most_cells` words. Without `cells_wanted`, a row
  /// that has no quote or `#` gets its words for cells, in half the time.
  bool take(Row& row, bool cells_wanted = true);
  /// The next row, which is empty if there is none.
  [[nodiscard]] Row peek() const;
};

/// Whether it begins with `#`.
bool is_marked(const Row& row);
/// In any letter case.
StatedVerdict verdict_in(Bytes cell);
/// YES or NO.
bool is_verdict(Bytes word);
/// Two cells of any kind and then a verdict, as in saved results.
bool is_result(const Row& row);
/// Two sequences, perhaps with a verdict.
bool is_pair(const Row& row);
/// The `0 0` that closes a batch.
bool is_end(const Row& row);

}  // namespace chuan::reading
