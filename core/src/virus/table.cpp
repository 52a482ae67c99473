#include "table.hpp"

#include <algorithm>

#include "heading_words.hpp"
#include "layout.hpp"
#include "reading.hpp"

namespace chuan::reading {
namespace {

std::size_t reach_of(ColumnChoice chosen) { return std::max(chosen.virus, chosen.dna); }

/// The first rows that may be cases, cut at `separator` if that is given.
std::vector<Row> sample_of(Rows rows, const Row& header, std::optional<char32_t> separator = {}) {
  std::vector<Row> sample;
  const char* const start = rows.rest.data();
  Row row;
  for (int k = 0; k < sampled_rows && rows.rest.data() - start < sampled_bytes; ++k) {
    if (!rows.take(row) || is_end(row)) break;
    const bool is_comment = is_marked(row) && !as_number(row.words[0].substr(1));
    if (is_comment || is_rule(row.text) || row.words == header.words) continue;
    if (separator) cut(row.text, *separator, row);
    sample.push_back(row);
  }
  return sample;
}

/// The number of cells that most of the rows have, or 0.
std::size_t usual_width(const std::vector<Row>& sample, bool pairs_are_two) {
  std::vector<int> rows_by_width(most_cells + 1);
  for (const Row& row : sample)
    ++rows_by_width[pairs_are_two && is_pair(row) ? 2 : row.cells.size()];
  return std::max_element(rows_by_width.begin(), rows_by_width.end()) - rows_by_width.begin();
}

bool is_self_evident(const Table& table) {
  const Columns& columns = table.columns;
  const auto alone = columns_under(table.headings, {});
  return alone && alone->in_doubt.empty() && alone->virus == columns.virus &&
         alone->dna == columns.dna &&
         std::min(claims_of(table.headings[columns.virus]).virus,
                  claims_of(table.headings[columns.dna]).dna) >= Claim::plain;
}

std::string unescaped(Bytes heading) {
  std::string text;
  for (; !heading.empty(); heading.remove_prefix(heading.starts_with("\"\"") ? 2 : 1)) {
    text += heading.front();
  }
  return text;
}

}  // namespace

Table::Table(char32_t file_separator, std::optional<ColumnChoice> choice)
    : separator(file_separator) {
  if (!choice) return;
  is_ill_chosen = std::min(choice->virus, choice->dna) < 1 || choice->virus == choice->dna ||
                  reach_of(*choice) > most_cells;
  if (is_ill_chosen) return;
  chosen = choice;
  columns.virus = choice->virus - 1;
  columns.dna = choice->dna - 1;
}

bool settle_under(Table& table, const Row& row, const Header& header, const Rows& below) {
  const std::vector<Row> sample = sample_of(below, row, header.separator);
  Headings headings = header.headings;
  if (table.chosen) {
    headings.resize(
        std::max({headings.size(), reach_of(*table.chosen), usual_width(sample, false)}));
  }
  const auto columns = columns_under(headings, sample, table.chosen);
  if (!columns) return false;
  table.columns = *columns;
  table.header = row;
  table.headings = header.headings;
  return true;
}

std::optional<Columns> unheaded_columns(const Table& table, const Rows& rows) {
  auto after_ids = find_id_columns(rows);
  if (!table.chosen) return after_ids;
  const std::size_t reach = reach_of(*table.chosen);
  const std::size_t count = std::max(reach, usual_width(sample_of(rows, {}), reach == 2));
  if (count == 2) return std::nullopt;
  Columns columns{table.columns.virus, table.columns.dna, count};
  columns.name_comes_first = reach > 2;
  const auto name = after_ids ? after_ids->dna_name : std::nullopt;
  if (name != columns.virus && name != columns.dna) columns.dna_name = name;
  return columns;
}

BatchTable describe(const Table& table, std::size_t width) {
  BatchTable described;
  if (width == 0) return described;
  const Columns& columns = table.columns;
  auto& roles = described.roles;
  roles.resize(std::max(width, table.headings.size()), Role::kept);
  const auto give = [&](std::optional<std::size_t> column, Role role) {
    if (column && *column < roles.size()) roles[*column] = role;
  };
  give(columns.virus_name, Role::name);
  give(columns.dna_name, Role::name);
  give(columns.virus, Role::virus);
  give(columns.dna, Role::dna);
  for (const std::size_t column : columns.in_doubt) give(column, Role::unsure);

  for (const Bytes heading : table.headings) described.headings.push_back(unescaped(heading));
  described.is_self_evident = is_self_evident(table);
  if (table.is_ill_chosen || std::max(columns.virus, columns.dna) >= roles.size()) {
    described.doubt = {"column-out-of-range", 1, std::ssize(roles)};
  } else if (!columns.in_doubt.empty()) {
    described.doubt = {"ambiguous-columns", static_cast<Count>(columns.in_doubt.front()) + 1,
                       static_cast<Count>(columns.in_doubt.back()) + 1};
  }
  return described;
}

}  // namespace chuan::reading
