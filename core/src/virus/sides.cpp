#include <algorithm>

#include "../lines.hpp"
#include "foreign.hpp"
#include "in_place.hpp"
#include "reading.hpp"

namespace chuan {
namespace {

using namespace reading;
using Kind = Remark::Kind;

constexpr TextView gaps = U"-.*~";
/// A name is repeated for each case in saved results.
constexpr Index longest_name = 200;
/// No title such as "Patient 12" is this long, and no numbered line of a sequence is shorter.
constexpr Index shortest_numbered = 30;

/// What there may be to say of one side. Each runs from the first line it concerns to the last.
struct SideRemarks {
  Remark preamble, joined, numbers, gaps;
};

void extend(Remark& remark, Index line) {
  if (remark.line == 0) remark.line = line;
  remark.last_line = line;
}

Index count_records(Bytes text) {
  Index records = 0;
  while (!text.empty() && records <= max_cases) {
    if (first_mark(take_first_line(text)) == U'>') ++records;
  }
  return records;
}

Bytes take_unbroken(Bytes& text) {
  take_while(text, is_blank);
  const Bytes whole = text;
  take_letters(text);
  take_while(text, [](char32_t c) { return !is_blank(c); });
  return before(whole, text);
}

Bytes name_in(Bytes header) {
  take_while(header, [](char32_t c) { return c == U'>' || is_blank(c); });
  Index taken = 0;
  return take_while(header, [&](char32_t c) { return !is_blank(c) && taken++ < longest_name; });
}

/// As in "human  GA-TC", a row of an alignment. Blocks of letters never grow along a line.
bool begins_with_label(Bytes line) {
  const Bytes first = take_unbroken(line);
  const Bytes second = take_unbroken(line);
  return second.size() > first.size() && !as_number(second) && is_sequence(first);
}

/// Removes and returns the last word, if it is a number.
Bytes take_closing_number(Bytes& line) {
  const Bytes body = trimmed(line);
  const Bytes word = body.substr(body.find_last_not_of("0123456789") + 1);
  const Bytes rest = before(body, word);
  if (word.empty() || trimmed(rest).size() == rest.size()) return {};
  line = before(line, word);
  return word;
}

void append_line(std::string& pool, Sequence& sequence, Index number, Bytes line,
                 SideRemarks& remarks) {
  Place place{number, 1};
  if (begins_with_label(line)) {
    // Its gaps stay faults, or the label would be searched as DNA.
    append_letters(pool, sequence, place, line);
    return;
  }
  Bytes rest = line;
  const bool opens_with_number = as_number(take_unbroken(rest)).has_value();
  if (opens_with_number) {
    extend(remarks.numbers, number);
    place = place_after(place, before(line, rest));
    line = rest;
  }
  const Bytes closing = take_closing_number(line);
  if (append_letters(pool, sequence, place, line, gaps)) extend(remarks.gaps, number);
  if (closing.empty()) return;
  const Index letters = sequence.letters.end - sequence.letters.begin;
  if (opens_with_number || as_number(closing) == letters || letters >= shortest_numbered) {
    extend(remarks.numbers, number);
  } else {
    append_letters(pool, sequence, place, closing);
  }
}

/// Gives at least one sequence. `records` is the number of FASTA headers in the text.
std::optional<Error> read_side(std::string& pool, Bytes text, Index records, SideRemarks& remarks,
                               std::vector<Sequence>& side) {
  side.reserve(records);
  const auto begin_sequence = [&](Index line, Bytes name) {
    side.push_back({.name = span_of(pool, name), .letters = {}, .line = line, .column = 1});
  };
  for (Index number = 1; !text.empty(); ++number) {
    if (const auto error = foreign_format(text)) return error;
    const Bytes line = take_first_line(text);
    const char32_t mark = first_mark(line);
    if (mark == U' ' || mark == U';' || mark == U'#') continue;
    if (mark == U'>') {
      begin_sequence(number, name_in(line));
    } else if (records > 0 && side.empty()) {
      extend(remarks.preamble, number);
    } else {
      if (side.empty()) begin_sequence(number, {});
      if (records == 0) extend(remarks.joined, number);
      append_line(pool, side.back(), number, line, remarks);
    }
  }
  if (remarks.joined.last_line == remarks.joined.line) remarks.joined.line = 0;
  if (side.empty()) begin_sequence(1, {});
  return std::nullopt;
}

}  // namespace

Result<Sides> read_sides_in_place(std::string& pool, std::size_t people_size) {
  const Bytes people = Bytes(pool).substr(0, people_size);
  const Bytes viruses = Bytes(pool).substr(people_size);
  const Index virus_records = count_records(viruses);
  const Index people_records = count_records(people);
  if (Count{std::max(virus_records, 1)} * std::max(people_records, 1) > max_cases) {
    // Lines of quality in FASTQ may begin as headers do.
    for (const Bytes side : {viruses, people}) {
      if (const auto error = foreign_format(side)) return *error;
    }
    return Error{"too-many-cases", 0, max_cases};
  }

  Sides sides;
  SideRemarks left{
      {Kind::preamble_virus}, {Kind::joined_virus}, {Kind::numbers_virus}, {Kind::gaps_virus}};
  SideRemarks right{
      {Kind::preamble_dna}, {Kind::joined_dna}, {Kind::numbers_dna}, {Kind::gaps_dna}};
  if (const auto error = read_side(pool, viruses, virus_records, left, sides.viruses))
    return *error;
  if (const auto error = read_side(pool, people, people_records, right, sides.people))
    return *error;
  for (const SideRemarks* side : {&left, &right}) {
    for (const Remark& remark : {side->preamble, side->joined, side->numbers, side->gaps}) {
      if (remark.line > 0) sides.remarks.push_back(remark);
    }
  }
  return sides;
}

void pair_up(const Sides& sides, const TakeCase& take) {
  for (const Sequence& dna : sides.people) {
    for (const Sequence& virus : sides.viruses) take({virus, dna});
  }
}

}  // namespace chuan
