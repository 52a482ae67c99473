#include "row_case.hpp"

#include <algorithm>
#include <utility>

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

/// In a quoted cell, two quotes stand for one.
Span read_name(std::string& pool, Bytes cell, bool quoted) {
  Span name = span_of(pool, cell);
  if (!quoted) return name;
  name.end = name.begin;
  for (std::size_t k = 0; k < cell.size(); ++k) {
    const bool doubled = cell.substr(k).starts_with("\"\"");
    pool[name.end++] = cell[k];
    if (doubled) ++k;
  }
  return name;
}

Case read_pair(std::string& pool, const Row& row, Bytes virus, Bytes dna) {
  // Both places are found while the row is still as it was typed.
  const Place virus_place = place_of(row, virus);
  const Place dna_place = place_of(row, dna);
  return {read_sequence(pool, virus, virus_place), read_sequence(pool, dna, dna_place)};
}

Case read_cells(std::string& pool, const Row& row, const Table& table) {
  const auto letters = [&](std::size_t column) {
    const Bytes cell = cell_at(row.cells, column);
    return is_absent(row, cell, table) ? Bytes() : cell;
  };
  const Bytes virus_name = cell_at(row.cells, table.columns.virus_name);
  const Bytes dna_name = cell_at(row.cells, table.columns.dna_name);
  const bool virus_quoted = !virus_name.empty() && is_quoted(row, virus_name);
  const bool dna_quoted = !dna_name.empty() && is_quoted(row, dna_name);
  Case pair = read_pair(pool, row, letters(table.columns.virus), letters(table.columns.dna));
  pair.virus.name = read_name(pool, virus_name, virus_quoted);
  pair.dna.name = read_name(pool, dna_name, dna_quoted);
  return pair;
}

void set_fault(Sequence& sequence, Fault fault, Place place, Index detail) {
  sequence = {sequence.name, sequence.letters, place.line, place.column, fault, detail};
}

Case read_words(std::string& pool, const Row& row, const Columns& columns) {
  // A cell that runs over lines is one sequence, whatever its words.
  const auto& parts = row.last_line > row.line && row.cells.size() == 2 ? row.cells : row.words;
  const Bytes extra = is_pair(row) ? Bytes() : cell_at(parts, 2);
  const bool unclosed = std::count(row.text.begin(), row.text.end(), '"') % 2 != 0;
  const Place odd =
      place_of(row, extra.empty() && unclosed ? row.text.substr(row.text.rfind('"')) : extra);

  Bytes virus = parts[0];
  Bytes dna = cell_at(parts, 1);
  if (columns.dna < columns.virus) std::swap(virus, dna);
  Case pair = read_pair(pool, row, virus, dna);
  if (!extra.empty()) set_fault(pair.virus, Fault::extra_columns, odd, 0);
  // The rest of the sequence may be on another line, and half of it would give a wrong verdict.
  if (unclosed && !is_faulty(pair)) set_fault(pair.dna, Fault::not_a_letter, odd, '"');
  return pair;
}

}  // namespace

bool fits_columns(const Row& row, const Table& table) {
  const Columns& columns = table.columns;
  const auto& cells = row.cells;
  if (cells.size() == columns.count) return true;
  if (columns.count == 0) return false;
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

Case read_case(std::string& pool, Row& row, const Table& table) {
  mend_cut(row, table);
  return fits_columns(row, table) ? read_cells(pool, row, table)
                                  : read_words(pool, row, table.columns);
}

Sequence read_sequence(std::string& pool, Bytes part, Place place) {
  Sequence sequence{.name = {}, .letters = {}, .line = place.line, .column = place.column};
  append_letters(pool, sequence, place, part);
  return sequence;
}

}  // namespace chuan::reading
