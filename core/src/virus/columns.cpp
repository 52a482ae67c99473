#include "columns.hpp"

#include <algorithm>

#include "heading_words.hpp"
#include "reading.hpp"

namespace chuan::reading {
namespace {

using Places = std::vector<std::size_t>;

bool holds_sequence(const Row& row, std::size_t column) {
  if (column >= row.cells.size()) return false;
  Bytes cell = row.cells[column];
  take_letters(cell);
  take_while(cell, [](char32_t c) { return is_ascii_letter(c) || is_blank(c); });
  return cell.empty() && !row.cells[column].empty();
}

struct Column {
  Bytes heading;
  Claims claims;
  /// Of the rows that were looked at: those with only letters here, and with a capitalized word.
  int lettered = 0;
  int capitalized = 0;
  /// Those with anything here.
  int filled = 0;

  [[nodiscard]] bool seems_names() const { return 2 * capitalized > lettered; }
};

std::vector<Column> survey(const std::vector<Bytes>& headings, const std::vector<Row>& rows) {
  std::vector<Column> columns;
  for (std::size_t k = 0; k < headings.size(); ++k) {
    Column column{headings[k], claims_of(headings[k]), rows.empty() ? 1 : 0};
    for (const Row& row : rows) {
      column.filled += k < row.cells.size() && !row.cells[k].empty() ? 1 : 0;
      if (!holds_sequence(row, k) || verdict_in(row.cells[k]) != StatedVerdict::none) continue;
      ++column.lettered;
      column.capitalized += is_capitalized(row.cells[k]) ? 1 : 0;
    }
    columns.push_back(column);
  }
  return columns;
}

template <class Test>
Places places_where(const std::vector<Column>& columns, Test test) {
  Places places;
  for (std::size_t k = 0; k < columns.size(); ++k) {
    if (test(columns[k], k)) places.push_back(k);
  }
  return places;
}

Claim best_claim(const std::vector<Column>& columns, Claim Claims::*side) {
  Claim best = Claim::none;
  for (const Column& column : columns) best = std::max(best, column.claims.*side);
  return best;
}

/// The columns that could hold a side. `taken` is the other side's.
Places candidates(const std::vector<Column>& columns, Claim Claims::*side, const Places& taken) {
  const Claim best = best_claim(columns, side);
  // "Patient" may be over names, so it has no better claim than a word that is not known.
  const Claim least = side == &Claims::dna && best == Claim::hinted ? Claim::unknown : best;
  Places lettered = places_where(columns, [&](const Column& column, std::size_t k) {
    return column.claims.*side >= std::max(least, Claim::unknown) && column.lettered > 0 &&
           std::find(taken.begin(), taken.end(), k) == taken.end();
  });
  if (!lettered.empty() || best < Claim::hinted) return lettered;
  // Every row will be an error, which says more than a doubt would.
  return {
      places_where(columns, [&](const Column& it, auto) { return it.claims.*side == best; })[0]};
}

Places doubts_of(const std::vector<Column>& columns, const Places& viruses, const Places& people) {
  Places doubts = viruses.size() > 1 ? viruses : Places{};
  const Column& virus = columns[viruses[0]];
  const Column& dna = columns[people[0]];
  Places rivals = people;
  // In "Virus, Sequence, Patient DNA" the first column may only name the virus.
  if (dna.claims.dna == Claim::full && virus.claims.virus < Claim::full) {
    rivals = places_where(columns, [&](const Column& it, std::size_t k) {
      return k == people[0] || (it.claims.dna >= Claim::plain && it.lettered > 0);
    });
    const auto is_bare = [&](std::size_t k) {
      return is_unqualified(columns[k].heading) && k != people[0];
    };
    if (doubts.empty() && std::any_of(rivals.begin(), rivals.end(), is_bare)) doubts = viruses;
  }
  // As where "Gene" is over names of genes, and "Person" over the DNA.
  if (dna.lettered == 0) {
    rivals = places_where(columns, [&](const Column& it, std::size_t k) {
      return k == people[0] ||
             (it.claims.dna >= Claim::hinted && it.lettered > 0 && !it.seems_names());
    });
  }
  const bool may_be_names =
      dna.claims.dna < Claim::likely && dna.seems_names() && !virus.seems_names();
  if (rivals.size() > 1 || may_be_names) doubts.insert(doubts.end(), rivals.begin(), rivals.end());
  std::sort(doubts.begin(), doubts.end());
  return doubts;
}

void find_other_roles(const std::vector<Bytes>& headings, Columns& columns) {
  int virus_rank = 0;
  int dna_rank = 0;
  for (std::size_t k = 0; k < headings.size(); ++k) {
    if (k == columns.virus || k == columns.dna) continue;
    const Bytes heading = headings[k];
    if (has_result_word(heading)) columns.verdict = k;
    const bool of_virus = has_virus_word(heading);
    if (int& best = of_virus ? virus_rank : dna_rank; rank_as_name(heading) > best) {
      best = rank_as_name(heading);
      (of_virus ? columns.virus_name : columns.dna_name) = k;
    }
    const bool is_numbered = heading.empty() || heading == "#" || has_id_word(heading);
    if (k < std::max(columns.virus, columns.dna) && !is_numbered) columns.name_comes_first = true;
  }
}

}  // namespace

bool names_both_sides(const std::vector<Bytes>& headings) {
  const std::vector<Column> columns = survey(headings, {});
  return std::min(best_claim(columns, &Claims::virus), best_claim(columns, &Claims::dna)) >=
         Claim::hinted;
}

std::optional<Columns> columns_under(const std::vector<Bytes>& headings,
                                     const std::vector<Row>& rows,
                                     std::optional<ColumnChoice> chosen) {
  Columns found{.count = headings.size()};
  const std::vector<Column> columns = survey(headings, rows);
  if (chosen) {
    found.virus = chosen->virus - 1;
    found.dna = chosen->dna - 1;
  } else {
    // A side that no heading speaks of takes what the other leaves.
    const bool names_virus = best_claim(columns, &Claims::virus) >= Claim::hinted;
    const Places people = candidates(columns, &Claims::dna, {});
    const Places viruses = candidates(columns, &Claims::virus, names_virus ? Places{} : people);
    if (viruses.empty() || people.empty()) return std::nullopt;
    found.virus = viruses[0];
    found.dna = people[0];
    found.in_doubt = doubts_of(columns, viruses, people);
  }
  found.unused = places_where(columns, [&](const Column& it, std::size_t k) {
    return k != found.virus && k != found.dna && 2 * it.lettered > it.filled && !it.seems_names() &&
           std::max(it.claims.virus, it.claims.dna) > Claim::none;
  });
  find_other_roles(headings, found);
  return found;
}

bool holds_sequences(const Row& row, const Columns& columns) {
  return holds_sequence(row, columns.virus) && holds_sequence(row, columns.dna);
}

bool is_capitalized(Bytes word) {
  return word.size() > 1 && is_upper(word[0]) && is_ascii_letter(word[1]) && !is_upper(word[1]);
}

}  // namespace chuan::reading
