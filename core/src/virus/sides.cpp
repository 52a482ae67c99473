#include <algorithm>

#include "../files/fasta_reader.hpp"
#include "foreign.hpp"
#include "in_place.hpp"
#include "reading.hpp"

namespace chuan {
namespace {

using namespace reading;
using Kind = Remark::Kind;

constexpr TextView gaps = U"-.*~";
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

Count count_records(Bytes text) {
  FastaReader reader;
  FastaObserver none;
  reader.push(text, none);
  return reader.records();
}

Bytes take_unbroken(Bytes& text) {
  take_while(text, is_blank);
  const Bytes whole = text;
  take_letters(text);
  take_while(text, [](char32_t c) { return !is_blank(c); });
  return before(whole, text);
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

void append_line(std::string& pool, Sequence& sequence, Place place, Bytes line,
                 SideRemarks& remarks) {
  const Index number = place.line;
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

class SideReader : public FastaObserver {
 public:
  SideReader(std::string& pool, Bytes text, SideRemarks& remarks, std::vector<Sequence>& side)
      : pool_(pool), text_(text), remarks_(remarks), side_(side) {}

  /// Gives at least one sequence. `records` is the number of FASTA headers in the text.
  std::optional<Error> read(Count records) {
    is_bare_ = records == 0;
    side_.reserve(records);
    FastaReader().push(text_, *this);
    if (remarks_.joined.last_line == remarks_.joined.line) remarks_.joined.line = 0;
    if (side_.empty()) begin_sequence(1);
    return error_;
  }

  void on_record(Count line, bool /*begins_line*/) override { begin_sequence(line); }

  void on_name(Bytes part) override { side_.back().name = span_of(pool_, part); }

  void on_text(const FastaText& text) override {
    if (!error_) error_ = foreign_format(text_.substr(before(text_, text.bytes).size()));
    const Place place{static_cast<Index>(text.line), static_cast<Index>(text.column)};
    if (side_.empty() && !is_bare_) return extend(remarks_.preamble, place.line);
    if (side_.empty()) begin_sequence(place.line);
    if (is_bare_) extend(remarks_.joined, place.line);
    append_line(pool_, side_.back(), place, text.bytes, remarks_);
  }

 private:
  void begin_sequence(Count line) {
    side_.push_back({.name = {}, .letters = {}, .line = static_cast<Index>(line), .column = 1});
  }

  std::string& pool_;
  Bytes text_;
  SideRemarks& remarks_;
  std::vector<Sequence>& side_;
  /// With no header, all the lines are one sequence.
  bool is_bare_ = false;
  std::optional<Error> error_;
};

}  // namespace

Result<Sides> read_sides_in_place(std::string& pool, std::size_t people_size) {
  const Bytes people = Bytes(pool).substr(0, people_size);
  const Bytes viruses = Bytes(pool).substr(people_size);
  const Count virus_records = count_records(viruses);
  const Count people_records = count_records(people);
  if (std::max<Count>(virus_records, 1) * std::max<Count>(people_records, 1) > max_cases) {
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
  if (const auto error = SideReader(pool, viruses, left, sides.viruses).read(virus_records))
    return *error;
  if (const auto error = SideReader(pool, people, right, sides.people).read(people_records))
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
    for (const Sequence& virus : sides.viruses) take({virus, dna}, {});
  }
}

}  // namespace chuan
