// Cuts the bare text into rows of cells.
#include <algorithm>

#include "../../lines.hpp"
#include "paste.hpp"
#include "pattern.hpp"

namespace chuan::arrays {
namespace {

using Kind = PastedCell::Kind;

bool has_any(TextView text, TextView marks) { return text.find_first_of(marks) != TextView::npos; }

/// Removes and returns all up to the first of `ends` that is outside a cell's quotes.
TextView take_until(TextView& text, TextView ends) {
  std::size_t size = 0;
  if (trimmed(text.substr(0, text.find_first_of(ends))).starts_with(U'"')) {
    size = text.find(U'"', text.find(U'"') + 1) + 1;
  }
  const TextView taken = text.substr(0, text.find_first_of(ends, size));
  text.remove_prefix(taken.size());
  return taken;
}

class Splitter {
 public:
  explicit Splitter(Paste& paste) : paste_(paste) {}

  bool run() {
    choose_semicolons();
    for (TextView text = paste_.bare; !text.empty();) split_line(take_first_line(text));
    // A column may be written (1)(2), but among bare numbers (1) is an accountant's −1.
    const bool is_column = bracketed_ == numbers_ && paste_.bare.find(U")\t(") == Text::npos;
    return bracketed_ == 0 || is_column || paste_.fail("bracketed-number", first_bracketed_);
  }

 private:
  [[nodiscard]] Index at(TextView part) const {
    return static_cast<Index>(part.data() - paste_.bare.data());
  }
  [[nodiscard]] TextView from(Index at) const { return TextView(paste_.bare).substr(at); }

  /// Semicolons stand between cells if several lines, or a triple, could be read so.
  void choose_semicolons() {
    Index lines = 0;
    Index first_inner = -1;
    bool all_split = true;
    for (TextView text = paste_.bare; !text.empty();) {
      const TextView line = trimmed(take_first_line(text));
      if (is_one_of(U';', line)) ++lines;
      if (!has_any(line, U"0123456789")) continue;
      if (has_any(line, U"[]{}")) return;
      if (!is_one_of(U';', line)) continue;
      all_split = all_split && splits(line, U';');
      if (first_inner < 0 && line.find(U';') + 1 < line.size()) first_inner = at(line);
    }
    if (first_inner < 0 || has_any(paste_.text_of({0, first_inner}), U"[{")) return;
    semicolons_part_cells_ = all_split && (lines > 1 || paste_.as_triples);
    if (!semicolons_part_cells_ && !paste_.as_triples && (all_split || lines > 1)) {
      paste_.note("semicolon-rows", first_inner);
    }
  }

  /// Whether the comma or blank at `k` is within a number, as in 1,234 or 1,5.
  [[nodiscard]] bool joins_digits(Index k, char32_t mark, bool is_sheet) const {
    const TextView text = paste_.bare;
    if (k == 0 || !is_digit(text[k - 1]) || !is_digit(text[k + 1])) return false;
    const bool is_group = fit(from(k + 1), "9") == 3;
    if (text[k] == U',') return is_sheet || (is_group && mark == U'\t');
    return is_group && is_blank(text[k]) && text[k] != U'\t' &&
           (text[k] != U' ' || (mark == U'\t' && is_sheet));
  }

  /// Whether `mark` cuts the line into cells of one number or one name each.
  [[nodiscard]] bool splits(TextView line, char32_t mark) const {
    const bool is_sheet =
        mark == U';' || (!paste_.as_triples && mark == U'\t' && is_one_of(mark, trimmed(line)));
    for (; !line.empty(); line.remove_prefix(line.empty() ? 0 : 1)) {
      const TextView cell = trimmed(take_until(line, {&mark, 1}));
      if (cell.empty() || (cell[0] == U'"' && cell.find(U'"', 1) + 1 == cell.size())) continue;
      Index breaks = 0;
      Index commas = 0;
      for (Index k = at(cell); k < at(cell) + length(cell); ++k) {
        const char32_t c = paste_.bare[k];
        // A second comma is no decimal one.
        if (c == U',') ++commas;
        if (is_in_word(c) || joins_digits(k, mark, is_sheet && commas < 2)) continue;
        // A name may have blanks, and one number.
        const bool is_name = is_in_word(cell[0]) && cell[0] != U'"' && !starts_number(cell);
        if (!is_name || (starts_number(from(k + 1)) && ++breaks > 1)) return false;
      }
    }
    return true;
  }

  /// What stands between the line's cells, or 0 if any separator does.
  [[nodiscard]] char32_t cell_mark(TextView line) const {
    for (const char32_t mark : TextView(U"&;|\t,")) {
      if (!is_one_of(mark, line) || (mark == U';' && !semicolons_part_cells_)) continue;
      if (mark == U'&' || (mark == U'|' && paste_.header_end > 0) || splits(line, mark))
        return mark;
    }
    return 0;
  }

  void split_line(TextView line) {
    if (is_one_of(next_columns, line)) {
      if (first_block_row_ < 0) first_block_row_ = std::ssize(paste_.rows);
      row_to_extend_ = first_block_row_;
    }
    const char32_t mark = cell_mark(line);
    if (mark == 0) {
      split_freely(line);
    } else {
      split_at(line, mark);
    }
    const bool mixes_separators = mark == 0 || has_any(line, U"\t|");
    if (mixes_separators && !paste_.as_triples && !has_any(line, U"()[]{};")) note_comma(line);
    end_row();
  }

  /// 1,234 and 1,5 might each be one number.
  void note_comma(TextView line) {
    for (Index k = at(line); k < at(line) + length(line); ++k) {
      if (paste_.bare[k] == U',' && joins_digits(k, 0, true)) paste_.note("comma-separates", k);
    }
  }

  void split_at(TextView line, char32_t mark) {
    if (mark == U'|') {
      line = trimmed(line);
      if (line.starts_with(mark)) line.remove_prefix(1);
      if (line.empty()) return;
      if (line.ends_with(mark)) line.remove_suffix(1);
    }
    bool has_gap = false;
    for (;; line.remove_prefix(1)) {
      add(trimmed(take_until(line, {&mark, 1})));
      if (line.empty()) break;
      has_gap = has_gap || row_.back().is_empty();
    }
    if (row_.back().is_empty() && !has_gap && is_one_of(mark, U",;"))
      row_.back().kind = Kind::dangling;
  }

  void split_freely(TextView line) {
    const Index start = at(line);
    while (!line.empty()) {
      if (is_in_word(line[0])) {
        std::size_t size = line[0] == U'"' ? line.find(U'"', 1) + 1 : 0;
        while (size < line.size() && is_in_word(line[size])) ++size;
        add(line.substr(0, size));
        line.remove_prefix(size);
        continue;
      }
      if (line[0] == U'(') count_bracketed(at(line));
      if (is_one_of(line[0], U")]};")) end_row();
      if (!is_blank(line[0]) || row_.size() > 1) paste_.last_free_line = start;
      line.remove_prefix(1);
    }
    if (row_.size() > 1) paste_.last_free_line = start;
  }

  void count_bracketed(Index at) {
    const Index size =
        fit(from(at), row_.empty() || paste_.as_triples ? "( 9 )|( 9.9 )" : "( 9 )|( 9.9 )|(9,9)");
    if (size > 0 && ++bracketed_ == 1) first_bracketed_ = {at, size};
  }

  void add(TextView text) {
    const PastedCell cell = read_cell(paste_, {at(text), length(text)});
    if (cell.kind == Kind::number && cell.value >= 0) ++numbers_;
    const bool may_be_thousands = text.ends_with(U".000") && cell.value != 0;
    if (may_be_thousands) paste_.note("decimal-point", at(text));
    row_.push_back(cell);
  }

  void end_row() {
    if (row_.empty()) return;
    if (row_to_extend_ < 0 || row_to_extend_ == std::ssize(paste_.rows)) paste_.rows.emplace_back();
    PastedRow& whole = row_to_extend_ < 0 ? paste_.rows.back() : paste_.rows[row_to_extend_++];
    for (const PastedCell& cell : row_) whole.push_back(cell);
    row_.clear();
  }

  Paste& paste_;
  PastedRow row_;
  bool semicolons_part_cells_ = false;
  /// Of a printout that gives a few columns at a time, or -1.
  Index first_block_row_ = -1;
  Index row_to_extend_ = -1;
  /// Numbers without a minus sign, and those of them that are alone in round brackets.
  Index numbers_ = 0;
  Index bracketed_ = 0;
  Place first_bracketed_;
};

}  // namespace

bool split_cells(Paste& paste) { return Splitter(paste).run(); }

}  // namespace chuan::arrays
