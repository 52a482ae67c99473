// Tells titles, headings and labels from elements.
#include <algorithm>
#include <array>

#include "paste.hpp"
#include "pattern.hpp"

namespace chuan::arrays {
namespace {

using Kind = PastedCell::Kind;

/// What programs print in place of an element.
constexpr auto stands_for_number = "nan|inf|n/a|na 9|na,|none|true|false|#|-|.";

Index count(const PastedRow& row, Kind kind) {
  Index found = 0;
  for (const PastedCell& cell : row) found += cell.kind == kind ? 1 : 0;
  return found;
}

Index filled(const PastedRow& row) {
  return std::ssize(row) - count(row, Kind::empty) - count(row, Kind::dangling);
}

TextView from(const Paste& paste, const PastedCell& cell) {
  return TextView(paste.bare).substr(cell.place.at);
}

/// One of words, or a title such as "Table 1" that is unlike the rows below.
bool is_heading(const Paste& paste, const PastedRow& row) {
  if (row[0].place.at >= paste.literal_at) return false;
  const Index words = count(row, Kind::word);
  const Index others = filled(row) - words;
  if (others == 0) return words > 0;
  const PastedRow& last = paste.rows.back();
  const Index width = filled(last) - count(last, Kind::word);
  return fit(from(paste, row[0]), "9×9") > 0 ||
         (row[0].is_word() && words + others != width && others + 1 < width && others == 1);
}

/// Returns the last, if there is any.
const PastedRow* skip_headings(Paste& paste) {
  const PastedRow* heading = nullptr;
  for (Index k = 0; k < std::ssize(paste.rows); ++k) {
    const PastedRow& row = paste.rows[k];
    if (is_heading(paste, row)) {
      // A row of dashes says less than the names above it.
      if (heading == nullptr || fit(from(paste, row[0]), "-") < 0) heading = &row;
    } else if (filled(row) > 0) {
      break;
    } else {
      const bool is_under_title =
          heading != nullptr && heading->size() > 1 && filled(*heading) == 1;
      if (!is_under_title && row[0].place.at >= paste.header_end) continue;
    }
    paste.first_row = k + 1;
  }
  if (heading == nullptr) return nullptr;
  // Rows of only words, and words on one line with elements, are meant as elements.
  if (paste.body().empty()
          ? paste.rows.size() > 1
          : paste.line_at(heading->back().place.at) == paste.line_at(paste.body()[0][0].place.at)) {
    paste.first_row = 0;
    return nullptr;
  }
  return heading;
}

/// A last comma leads on to the next line, unless the other lines have a cell there.
void settle_dangling(Paste& paste, const PastedRow* heading) {
  const std::span<PastedRow> rows = paste.body();
  bool is_even = true;
  bool has_last_column = heading != nullptr && filled(*heading) == std::ssize(rows[0]);
  for (const PastedRow& row : rows) {
    is_even = is_even && row.size() == rows[0].size();
    has_last_column = has_last_column || row.back().kind != Kind::dangling;
  }
  if (is_even && has_last_column) return;
  for (PastedRow& row : rows) {
    if (row.back().kind != Kind::dangling) continue;
    if (is_even && !paste.as_triples) paste.note("last-separator", row[0].place.at);
    row.pop_back();
  }
}

/// Follows cells to see if they are 0, 1, 2, … or 1, 2, 3, …
class Counting {
 public:
  void add(const PastedCell& cell) {
    if (next_ == 0 && cell.value == 1) next_ = 1;
    holds_ = holds_ && cell.kind == Kind::number && cell.value == next_++;
  }
  [[nodiscard]] bool holds() const { return holds_; }

 private:
  Count next_ = 0;
  bool holds_ = true;
};

struct FirstColumn {
  bool counts = false;
  bool is_words = true;
  /// As in a list numbered "1.", "2.".
  bool has_points = true;
  bool has_empty_cells = false;
};

FirstColumn first_column(const Paste& paste, std::span<const PastedRow> rows) {
  FirstColumn it;
  Counting counting;
  for (const PastedRow& row : rows) {
    if (row.size() < 2) return {false, false, false};
    counting.add(row[0]);
    // Brackets or = would make the word a part of a formula.
    const TextView label = paste.text_of({row[0].place.at, row[1].place.at - row[0].place.at});
    it.is_words = it.is_words && row[0].is_word() &&
                  label.find_first_of(U"([{=") == TextView::npos &&
                  fit(from(paste, row[0]), stands_for_number) < 0;
    it.has_points = it.has_points && fit(from(paste, row[0]), "9.^ 9|9.^ -") == row[0].place.size &&
                    !is_one_of(U'.', paste.text_of(row[1].place));
    it.has_empty_cells = it.has_empty_cells || filled(row) < std::ssize(row);
  }
  it.counts = counting.holds();
  return it;
}

/// Whether the first row numbers the columns, as pandas prints it and textbooks draw it.
bool numbers_columns(Paste& paste, const PastedRow* heading) {
  const std::span<PastedRow> rows = paste.body();
  const PastedRow& top = rows[0];
  if (rows.size() < 2 ||
      (heading != nullptr && heading->back().is_word() && heading->size() == top.size()))
    return false;
  const TextView first_row =
      paste.text_of({top[0].place.at, std::max(rows[1][0].place.at - top[0].place.at, 0)});
  if (first_row.find_first_of(U")]}") != TextView::npos) return false;
  const bool has_corner = top[0].is_word() || top[0].is_empty();
  const bool is_header =
      top[0].place.at < paste.header_end && rows[1][0].place.at > paste.header_end;
  Counting counting;
  for (const PastedCell& cell : std::span(top).subspan(has_corner ? 1 : 0)) counting.add(cell);
  const FirstColumn side = first_column(paste, rows.subspan(1));
  const bool is_framed = (has_corner || top.size() + 1 == rows[1].size()) &&
                         (side.counts || (side.is_words && !top[0].is_word()));
  const bool ends_in_zero = top.back().kind == Kind::number && top.back().value == 0;
  const bool may_be_labels =
      counting.holds() && (top.size() > (has_corner ? 2 : 1) || ends_in_zero) && is_framed;
  // Labels from 1 could be elements as well, above all where zeros are left empty.
  const bool is_clear = top.back().value + (has_corner ? 2 : 1) == std::ssize(top) || is_header ||
                        top[0].is_word() || side.is_words ||
                        (rows.size() > 2 && !side.has_empty_cells);
  if (may_be_labels && is_clear && (!paste.as_triples || rows[1].size() == 4)) return true;
  if ((may_be_labels || is_header) && !paste.as_triples)
    paste.note("first-row-kept", top[0].place.at);
  return false;
}

bool has_row_labels(Paste& paste, const PastedRow* heading) {
  const std::span<PastedRow> rows = paste.body();
  const FirstColumn side = first_column(paste, rows);
  const Index width = std::ssize(rows[0]);
  const Index names = heading == nullptr ? 0 : filled(*heading);
  if (side.is_words) {
    // In "a 1, 2" the first cell holds an element.
    const bool is_one_word = !is_one_of(U' ', paste.text_of(rows[0][0].place));
    return names + 1 >= width || (rows.size() > 1 && is_one_word);
  }
  if (side.counts && side.has_points && rows.size() > 1) return true;
  if (heading == nullptr || (paste.as_triples && width != 4)) return false;
  const PastedCell& corner = heading->front();
  // A title starts at the margin, and the name of a second column does not.
  const bool is_set_in = corner.is_empty() || paste.bare[corner.place.at] == U'"' ||
                         (corner.place.at > 0 && paste.typed[corner.place.at - 1] == U' ');
  const bool lacks_name = names + 1 == width;
  const bool is_numbered =
      names == width && corner.is_word() && count(*heading, Kind::number) + 1 == width;
  if (side.counts &&
      ((lacks_name && (is_set_in || paste.as_triples || corner.kind == Kind::number)) ||
       is_numbered))
    return true;
  const bool may_be_labels =
      (lacks_name && is_set_in) || (side.counts && rows.size() > 1 && names + 1 >= width);
  if (may_be_labels && !paste.as_triples) paste.note("first-column-kept", rows[0][0].place.at);
  return false;
}

/// Puts the cells in the order row, column, value, if `heading` names them all.
bool order_by_names(Paste& paste, std::span<const PastedCell> heading) {
  constexpr std::array names = {"row|行|i|r", "col|列|j|c", "val|data|值|元素|非零|v|e|x"};
  std::array<Index, 3> columns = {-1, -1, -1};
  Index unnamed = -1;
  Index words = 0;
  for (Index k = 0; k < std::ssize(heading); ++k) {
    if (heading[k].is_empty()) continue;
    ++words;
    const TextView name =
        from(paste, heading[k]).substr(paste.bare[heading[k].place.at] == U'"' ? 1 : 0);
    const auto is_named = [&](const char* it) {
      const Index size = fit(name, it);
      return size > 1 || (size == 1 && (name[0] > 0x7f || !is_ascii_letter(name[1])));
    };
    const auto part = std::find_if(names.begin(), names.end(), is_named) - names.begin();
    const bool is_known = part < std::ssize(names);
    Index& column = is_known ? columns[part] : unnamed;
    if (column >= 0 && is_known) return true;
    column = k;
  }
  if (columns[2] < 0 && words == 3) columns[2] = unnamed;
  const bool is_ordered = columns[0] < columns[1] && columns[1] < columns[2];
  if (columns[0] < 0 || columns[1] < 0 || columns[2] < 0 || (is_ordered && words == 3)) return true;
  for (PastedRow& row : paste.body()) {
    if (row.size() == heading.size()) {
      const std::array picked = {row[columns[0]], row[columns[1]], row[columns[2]]};
      row.resize(3);
      std::copy(picked.begin(), picked.end(), row.begin());
      if (filled(row) < 3) return paste.fail("not-a-triple", row[0].place);
      paste.note("named-columns", heading[0].place.at);
    } else if (!is_ordered && filled(row) > 2) {
      return paste.fail("not-a-triple", row[0].place);
    }
  }
  return true;
}

void drop_empty_rows(Paste& paste) {
  const auto is_empty = [](const PastedRow& row) { return filled(row) == 0; };
  paste.rows.erase(std::remove_if(paste.rows.begin() + paste.first_row, paste.rows.end(), is_empty),
                   paste.rows.end());
}

}  // namespace

bool drop_labels(Paste& paste) {
  const PastedRow* heading = skip_headings(paste);
  const Index heading_end = heading == nullptr ? -1 : heading->back().place.at;
  if (paste.as_triples || paste.last_free_line > heading_end) drop_empty_rows(paste);
  if (paste.body().empty()) return true;
  settle_dangling(paste, heading);
  const bool is_literal = paste.body()[0][0].place.at >= paste.literal_at || paste.banner.size > 0;
  if (!is_literal && numbers_columns(paste, heading)) heading = &paste.rows[paste.first_row++];
  if (heading != nullptr) {
    paste.result.heading_line = paste.line_at(paste.rows[0][0].place.at);
    paste.result.last_heading_line = paste.line_at(paste.rows[paste.first_row - 1][0].place.at);
  }
  const Index width = std::ssize(paste.body()[0]);
  const bool is_labelled = !is_literal && has_row_labels(paste, heading);
  if (is_labelled) {
    paste.note("row-labels", paste.body()[0][0].place.at);
    for (PastedRow& row : paste.body()) row.erase(row.begin());
  }
  if (!paste.as_triples) return true;
  if (heading != nullptr) {
    const bool names_labels = is_labelled && std::ssize(*heading) == width;
    if (!order_by_names(paste, std::span(*heading).subspan(names_labels ? 1 : 0))) return false;
  }
  for (PastedRow& row : paste.body()) {
    const Place start = row[0].place;
    // Else a first triple that lacks an index would pass for the size.
    const bool lacks_index = heading != nullptr && filled(*heading) == 3 && row.size() == 3 &&
                             (row[0].is_empty() || row[1].is_empty());
    std::erase_if(row, [](const PastedCell& cell) { return cell.is_empty(); });
    if (lacks_index || row.empty()) return paste.fail("not-a-triple", start);
  }
  return true;
}

}  // namespace chuan::arrays
