// A pasted matrix on its way from text to numbers, and the stages that take it there. They blank
// out what a language writes around the elements, cut the rest into cells, and drop the labels.
// Every character keeps its place, so any stage can give an error's line and column.
#pragma once

#include <span>
#include <vector>

#include "../../spelling.hpp"
#include "chuan/arrays/sparse_reader.hpp"
#include "chuan/characters.hpp"

namespace chuan::arrays {

/// A stretch of the text.
struct Place {
  Index at = 0;
  Index size = 0;
};

struct PastedCell {
  /// `dangling` follows a line's last comma, which may only lead on to the next line. `malformed`
  /// starts as a number does, and a `word` does not.
  enum class Kind : std::uint8_t { number, empty, dangling, word, malformed, too_large };

  Place place;
  Kind kind = Kind::empty;
  Count value = 0;

  [[nodiscard]] bool is_empty() const { return kind == Kind::empty || kind == Kind::dangling; }
  [[nodiscard]] bool is_word() const { return kind == Kind::word; }
};

/// Has at least one cell.
using PastedRow = std::vector<PastedCell>;

struct Paste {
  TextView typed;
  bool as_triples = false;

  /// `typed` with plain marks, and with blanks for whatever only wraps the elements. Each character
  /// keeps its place, and a line feed is added last.
  Text bare = {};
  /// Matrix Market's first line.
  Place banner = {};
  /// Where a Markdown table's header ends, or 0.
  Index header_end = 0;
  /// Where code or a LaTeX matrix starts, which has no headings or labels.
  Index literal_at = max_program_size;
  /// Whether a C array is declared, and its lengths, or 0 for those that are not given.
  bool is_c_array = false;
  bool has_inner_braces = false;
  Count height = 0;
  Count width = 0;

  std::vector<PastedRow> rows = {};
  /// The rows before this one are headings.
  Index first_row = 0;
  /// Where the last line that is no row of cells starts. With one, a line of tabs is just blank.
  Index last_free_line = -1;

  SparseText result = {{1, 1}};
  TextError error = {};

  [[nodiscard]] std::span<PastedRow> body() { return std::span(rows).subspan(first_row); }
  [[nodiscard]] TextView text_of(Place place) const {
    return {bare.data() + place.at, static_cast<std::size_t>(place.size)};
  }
  /// O(at).
  [[nodiscard]] Index line_at(Index at) const;

  /// Sets `error`, and returns false.
  bool fail(const char* code, Place place, Count min = 0, Count max = 0);
  /// Keeps the first of each code.
  void note(const char* code, Index at);
};

/// In `bare`, it starts more columns of the same rows.
inline constexpr char32_t next_columns = U'\f';
inline constexpr TextView matrix_separators = U"()[]{},;|&";

constexpr bool starts_number(TextView text) {
  if (!text.empty() && is_one_of(text[0], U"+-")) text.remove_prefix(1);
  if (text.starts_with(U'.')) text.remove_prefix(1);
  return !text.empty() && is_digit(text[0]);
}

constexpr TextView trimmed(TextView text) {
  while (!text.empty() && is_blank(text[0])) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

constexpr bool is_in_word(char32_t c) { return !is_blank(c) && !is_one_of(c, matrix_separators); }

// The stages, in order. Each returns false if it has failed.

/// Fills `bare`, and what the wrapping tells.
bool unwrap(Paste& paste);
/// Fills `rows`.
bool split_cells(Paste& paste);
/// Takes out headings and labels. For triples, it leaves row, column and value in that order.
bool drop_labels(Paste& paste);

PastedCell read_cell(const Paste& paste, Place place);

}  // namespace chuan::arrays
