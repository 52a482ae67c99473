#include "row_case.hpp"

#include <algorithm>
#include <utility>

#include "in_place.hpp"

namespace chuan::reading {
namespace {

Bytes cell_at(const std::vector<Bytes>& cells, std::optional<std::size_t> column) {
  return column && *column < cells.size() ? cells[*column] : Bytes();
}

Place place_of(const Row& row, Bytes part) {
  return place_after({row.line, 1}, part.empty() ? Bytes() : before(row.text, part));
}

bool is_quoted(const Row& row, Bytes cell) {
  return trimmed(before(row.text, cell)).ends_with('"');
}

/// A row typed by hand may mix its separators. It is cut another way only if that fills the
/// columns, and never where a name such as "X, Y" could be what is cut.
void mend_cut(Row& row, const Table& table) {
  const Columns& columns = table.columns;
  if (!row.separated || columns.count == 0) return;
  const auto is_sound = [&](const Row& cut_row) {
    return is_sequence(cell_at(cut_row.cells, columns.virus)) &&
           is_sequence(cell_at(cut_row.cells, columns.dna));
  };
  const bool sound = is_sound(row);
  if (sound && row.cells.size() >= columns.count) return;
  const bool by_commas = to_narrow(table.separator) == U',';
  const bool under_blanks = !table.header.cells.empty() && !table.header.separated;
  Row other = row;
  for (const char32_t separator : {any_separator, U',', U' '}) {
    if (separator == U' ' && !under_blanks) return;
    cut(row.text, separator, other);
    if (other.cells.size() > columns.count || !is_sound(other)) continue;
    const Bytes first = other.cells[0];
    const bool splits_name = columns.name_comes_first && !by_commas && !under_blanks &&
                             other.cells.size() > row.cells.size() && is_sequence(first);
    if (sound ? !by_commas || !as_number(first) : splits_name) continue;
    row = std::move(other);
    return;
  }
}

/// R quotes every text, and writes a bare NA where there is none.
bool is_absent(const Row& row, Bytes cell, const Table& table) {
  return cell == "NA" && table.header.text.ends_with('"') && !is_quoted(row, cell);
}

/// Moves a cell down to `to`. In a quoted cell, two quotes stand for one.
Span move_cell(std::string& pool, Index to, Bytes cell, const Row& row) {
  Span moved{to, to};
  char* const bytes = pool.data();
  // Asked first, since the move overwrites the opening quote.
  const bool has_escapes = cell.find('"') != Bytes::npos && is_quoted(row, cell);
  for (const char *at = cell.data(), *const end = at + cell.size(); at != end; ++at) {
    if (has_escapes && *at == '"' && at + 1 != end && at[1] == '"') ++at;
    bytes[moved.end++] = *at;
  }
  return moved;
}

/// Closes up the cells where the row stands, so that the whole table needs no more room.
ReadRow with_cells(std::string& pool, const Row& row, const std::vector<Bytes>& cells,
                   const Columns& columns, Case pair) {
  const Index begin = span_of(pool, row.text).begin;
  Index end = begin;
  for (std::size_t k = 0; k < cells.size(); ++k) {
    if (k > 0) pool[end++] = cell_end;
    Span* const letters = k == columns.virus ? &pair.virus.letters
                          : k == columns.dna ? &pair.dna.letters
                                             : nullptr;
    const Bytes cell = letters != nullptr
                           ? Bytes(pool.data() + letters->begin, letters->end - letters->begin)
                           : cells[k];
    const Span moved = move_cell(pool, end, cell, row);
    if (letters != nullptr) *letters = moved;
    if (k == columns.virus_name) pair.virus.name = moved;
    if (k == columns.dna_name) pair.dna.name = moved;
    end = moved.end;
  }
  return {pair, {begin, end}, cells.size()};
}

Case read_pair(std::string& pool, const Row& row, Bytes virus, Bytes dna) {
  // Both places are found while the row is still as it was typed.
  const Place virus_place = place_of(row, virus);
  const Place dna_place = place_of(row, dna);
  return {read_sequence(pool, virus, virus_place), read_sequence(pool, dna, dna_place)};
}

void set_fault(Sequence& sequence, Fault fault, Place place, Index detail) {
  sequence = {sequence.name, sequence.letters, place.line, place.column, fault, detail};
}

/// For a row that has no verdict, since no one knows which of its cells to test. They stay whole.
ReadRow read_unsure(std::string& pool, const Row& row, const Columns& columns, Place place) {
  const auto as_typed = [&](std::size_t column) {
    return Sequence{{}, span_of(pool, cell_at(row.cells, column)), row.line, 1};
  };
  Case pair{as_typed(columns.virus), as_typed(columns.dna)};
  set_fault(pair.virus, Fault::extra_columns, place, 0);
  const Bytes dna = cell_at(row.cells, columns.dna);
  if (!std::all_of(dna.begin(), dna.end(), is_ascii_letter)) pair.dna.fault = Fault::extra_columns;
  return with_cells(pool, row, row.cells, columns, pair);
}

ReadRow read_cells(std::string& pool, const Row& row, const Table& table) {
  const Columns& columns = table.columns;
  const auto letters = [&](std::size_t column) {
    const Bytes cell = cell_at(row.cells, column);
    return is_absent(row, cell, table) ? Bytes() : cell;
  };
  const Bytes verdict =
      cell_at(row.cells, table.header.cells.empty() ? std::max(columns.virus, columns.dna) + 1
                                                    : columns.verdict);
  const StatedVerdict stated = verdict_in(verdict);
  // With no header, a saved ERROR may stand after names, or after cells that were cut.
  const bool is_refused = stated == StatedVerdict::error && columns.count == 0;
  const Place mark = is_refused ? place_of(row, verdict) : Place{};
  Case pair = read_pair(pool, row, letters(columns.virus), letters(columns.dna));
  pair.stated = stated;
  const auto is_filled = [](const Sequence& it) { return it.letters.begin < it.letters.end; };
  if (is_refused && !is_faulty(pair) && is_filled(pair.virus) && is_filled(pair.dna)) {
    set_fault(pair.virus, Fault::extra_columns, mark, 0);
  }
  return with_cells(pool, row, row.cells, columns, pair);
}

ReadRow read_words(std::string& pool, const Row& row, const Columns& columns) {
  // A cell that runs over lines is one sequence, whatever its words.
  const auto& parts = row.last_line > row.line && row.cells.size() == 2 ? row.cells : row.words;
  const bool swapped = columns.dna < columns.virus;
  const Bytes virus = cell_at(parts, swapped ? 1 : 0);
  const Bytes dna = cell_at(parts, swapped ? 0 : 1);
  if (parts.size() > 2 && !is_pair(row)) {
    return read_unsure(pool, row, {columns.virus, columns.dna}, place_of(row, parts[2]));
  }

  const bool unclosed = std::count(row.text.begin(), row.text.end(), '"') % 2 != 0;
  const Place quote = unclosed ? place_of(row, row.text.substr(row.text.rfind('"'))) : Place{};
  Case pair = read_pair(pool, row, virus, dna);
  pair.stated = verdict_in(cell_at(parts, 2));
  // The rest of the sequence may be on another line, and half of it would give a wrong verdict.
  if (unclosed && !is_faulty(pair)) set_fault(pair.dna, Fault::not_a_letter, quote, '"');
  return columns.count > 0 ? ReadRow{pair} : with_cells(pool, row, parts, columns, pair);
}

}  // namespace

bool fits_columns(const Row& row, const Table& table) {
  const Columns& columns = table.columns;
  const auto& cells = row.cells;
  if (cells.size() == columns.count) return true;
  if (columns.count == 0) return is_result(row);
  if (is_pair(row)) {
    // "Bob,baa" under "Name,Virus,DNA" lacks its DNA.
    return columns.name_comes_first && cells.size() < columns.count &&
           (row.separated || !table.header.separated);
  }
  // Empty cells at a row's end are often left out, or added.
  if (cells.size() < columns.count) {
    return row.separated || cells.size() > std::max(columns.virus, columns.dna) ||
           (columns.dna_name == 0 && !is_sequence(cells[0]));
  }
  return std::all_of(cells.begin() + columns.count, cells.end(), [&](Bytes cell) {
    return cell.empty() || (table.header.cells.empty() && is_verdict(cell));
  });
}

ReadRow read_case(std::string& pool, Row& row, const Table& table) {
  mend_cut(row, table);
  if (table.is_unsure()) return read_unsure(pool, row, table.columns, {row.line, 1});
  return fits_columns(row, table) ? read_cells(pool, row, table)
                                  : read_words(pool, row, table.columns);
}

Sequence read_sequence(std::string& pool, Bytes part, Place place) {
  Sequence sequence{.name = {}, .letters = {}, .line = place.line, .column = place.column};
  append_letters(pool, sequence, place, part);
  return sequence;
}

}  // namespace chuan::reading
