#include "chuan/arrays/sparse_reader.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <utility>

#include "pasted/entries.hpp"

namespace chuan::arrays {
namespace {

using Rows = std::span<PastedRow>;

bool check_numbers(Paste& paste) {
  for (const PastedRow& row : paste.body()) {
    for (const PastedCell& cell : row) {
      if (cell.kind == PastedCell::Kind::too_large)
        return paste.fail("number-too-large", cell.place, -max_exact, max_exact);
      if (cell.kind != PastedCell::Kind::number && !cell.is_empty())
        return paste.fail("not-an-integer", cell.place);
    }
  }
  return true;
}

/// C fills what an initialiser leaves out with zeros, and cuts a flat one into rows.
bool read_c_array(Paste& paste) {
  const Rows rows = paste.body();
  const Count width = paste.width;
  Count height = paste.height;
  if (height == 0)
    height = paste.has_inner_braces ? std::ssize(rows) : (std::ssize(rows[0]) + width - 1) / width;
  if (!set_size(paste, height, rows[0][0].place, width, rows[0][0].place)) return false;
  Count next = 0;
  for (const PastedRow& row : rows) {
    const Count end =
        paste.has_inner_braces ? std::min(next + width, height * width) : height * width;
    for (const PastedCell& cell : row) {
      if (next == end) return paste.fail("beyond-size", cell.place);
      if (!set_element(paste, next / width, next % width, cell.value, cell.place)) return false;
      ++next;
    }
    next = end;
  }
  return true;
}

/// Judges print "rows columns" first, or "n" for a square, or those and the number of non-zeros.
bool states_size(const PastedRow& top, Rows below) {
  if (below.empty()) return false;
  const auto stated = std::find_if(top.begin(), top.end(), [](auto& it) { return it.is_empty(); });
  const auto count = stated - top.begin();
  if (count < 1 || count > 3 ||
      !std::all_of(stated, top.end(), [](auto& it) { return it.is_empty(); }))
    return false;
  Count non_zeros = 0;
  for (const PastedRow& row : below) {
    if (std::ssize(row) != top[count > 1 ? 1 : 0].value) return false;
    non_zeros += std::count_if(row.begin(), row.end(), [](auto& it) { return it.value != 0; });
  }
  return top[0].value == std::ssize(below) && (count < 3 || top[2].value == non_zeros);
}

/// Each row has a place of its own and then a value. The first may give the size instead.
bool could_be_triples(Rows rows) {
  std::array<Count, 2> sides = {max_sparse_side, max_sparse_side};
  if (rows.size() > 1 && rows[0].size() == 2) {
    sides = {rows[0][0].value, rows[0][1].value};
    rows = rows.subspan(1);
  }
  std::set<std::pair<Count, Count>> places;
  return std::all_of(rows.begin(), rows.end(), [&](const PastedRow& row) {
    if (row.size() != 3 || row[0].is_empty() || row[1].is_empty()) return false;
    const Count i = row[0].value;
    const Count j = row[1].value;
    const bool may_be_size = &row == rows.data() && rows.size() > 1;
    return std::min(i, j) >= 0 && i <= sides[0] && j <= sides[1] && row[2].value != 0 &&
           (may_be_size || places.emplace(i, j).second);
  });
}

/// Where the first row is as long as the others it stays, since it may be theirs.
bool settle_first_row(Paste& paste) {
  const Rows rows = paste.body();
  const Place top = rows[0][0].place;
  const bool is_odd = rows.size() > 1 && rows[0].size() != rows[1].size();
  const bool is_size = states_size(rows[0], rows.subspan(1));
  if (is_size && (is_odd || rows.size() > 2))
    paste.note(is_odd ? "size-line" : "size-line-kept", top.at);
  if ((rows.size() > 1 || is_one_of(U'(', paste.bare)) && could_be_triples(rows)) {
    if (is_odd && !is_size) return paste.fail("triples-as-rows", top);
    paste.note("triples-kept", top.at);
  }
  if (is_size && is_odd) ++paste.first_row;
  return true;
}

bool read_as_rows(Paste& paste) {
  if (paste.is_c_array && paste.width > 0) return read_c_array(paste);
  if (!settle_first_row(paste)) return false;
  const Rows rows = paste.body();
  const Index width = std::ssize(rows[0]);
  const Index height = std::ssize(rows);
  if (!set_size(paste, height, rows[std::min(height - 1, max_sparse_side)][0].place, width,
                rows[0][std::min(width - 1, max_sparse_side)].place)) {
    return false;
  }
  for (Index i = 0; i < height; ++i) {
    const PastedRow& row = rows[i];
    if (std::ssize(row) != width) {
      return paste.fail("ragged-row", row[std::min<Index>(width, std::ssize(row) - 1)].place, width,
                        width);
    }
    bool is_empty = true;
    for (Index j = 0; j < width; ++j) {
      if (!set_element(paste, i, j, row[j].value, row[j].place)) return false;
      is_empty = is_empty && row[j].is_empty();
    }
    if (is_empty && (i == 0 || i == height - 1)) paste.note("empty-row", row[0].place.at);
  }
  return true;
}

/// Many books put "rows columns count" first. As a triple it would be out of order. Before triples
/// that are in order it is taken so even if they were miscounted, since the caller is told of that
/// reading and not of the other.
bool starts_with_size(Rows rows) {
  const PastedRow& first = rows[0];
  if (first.size() != 3) return first.size() == 2;
  const Count height = first[0].value;
  const Count width = first[1].value;
  const Count stated = first[2].value;
  if (height < 1 || width < 1 || stated < 0) return false;
  Count count = 0;
  bool in_order = true;
  std::pair<Count, Count> last{-1, -1};
  for (const PastedRow& row : rows.subspan(1)) {
    for (std::size_t k = 0; k + 2 < row.size(); k += 3, ++count) {
      const std::pair at{row[k].value, row[k + 1].value};
      if (at.first > height || at.second > width) return false;
      in_order = in_order && last < at;
      last = at;
    }
  }
  return count == stated || (in_order && count > 1 && (stated - 1) / height < width);
}

bool read_as_triples(Paste& paste, Count first) {
  Rows rows = paste.body();
  const PastedRow& top = rows[0];
  std::array<Count, 2> sides = {1, 1};
  if (starts_with_size(rows)) {
    sides = {top[0].value, top[1].value};
    if (top.size() == 3) paste.result.size_line = paste.line_at(top[0].place.at);
    rows = rows.subspan(1);
  }
  const bool is_sized = rows.size() < paste.body().size();
  for (const PastedRow& row : rows) {
    if (row.size() % 3 != 0) return paste.fail("not-a-triple", row[0].place);
    for (std::size_t k = 0; k < row.size() && !is_sized; k += k % 3 == 0 ? 1 : 2) {
      const Count side = row[k].value - first + 1;
      if (side < 1 || side > max_sparse_side) {
        return paste.fail("index-out-of-range", row[k].place, first, first + max_sparse_side - 1);
      }
      sides[k % 3] = std::max(sides[k % 3], side);
    }
  }
  if (!set_size(paste, sides[0], top[0].place, sides[1], top[1].place)) return false;
  Entries entries(paste, first);
  for (const PastedRow& row : rows) {
    for (std::size_t k = 0; k < row.size(); k += 3) {
      if (!entries.add(row[k], row[k + 1], row[k + 2].value)) return false;
    }
  }
  return true;
}

bool read_table(Paste& paste, Base base) {
  if (!unwrap(paste) || !split_cells(paste) || !drop_labels(paste) || !check_numbers(paste))
    return false;
  if (paste.body().empty()) {
    paste.error.code = "empty-program";
    return false;
  }
  if (paste.banner.size > 0) return read_matrix_market(paste);
  return paste.as_triples ? read_as_triples(paste, first_position(base)) : read_as_rows(paste);
}

Parsed<SparseText> read(TextView text, bool as_triples, Base base) {
  if (const auto error = check_size(text)) return *error;
  Paste paste{text, as_triples};
  if (!read_table(paste, base)) return std::move(paste.error);
  return std::move(paste.result);
}

}  // namespace

Parsed<SparseText> read_rows(TextView text) { return read(text, false, Base::zero); }

Parsed<SparseText> read_triples(TextView text, Base base) { return read(text, true, base); }

}  // namespace chuan::arrays
