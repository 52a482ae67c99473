#include "chuan/virus/screening.hpp"

#include "chuan/virus/detect.hpp"
#include "in_place.hpp"
#include "reading.hpp"

namespace chuan {
namespace {

constexpr Error too_many_letters{"too-many-letters", 0, max_screened_letters};

Index size_of(const Sequence& sequence) { return sequence.letters.end - sequence.letters.begin; }

Sequence measured(Sequence sequence, Index limit) {
  if (sequence.fault != Fault::none) return sequence;
  if (size_of(sequence) == 0) sequence.fault = Fault::missing;
  if (size_of(sequence) > limit) {
    sequence.fault = Fault::too_long;
    sequence.detail = limit;
  }
  return sequence;
}

Case measured(Case pair) {
  pair.virus = measured(pair.virus, max_pattern_length);
  pair.dna = measured(pair.dna, max_text_length);
  return pair;
}

struct Total {
  Count sequences = 0;
  Count letters = 0;
};

Total total_sound(const std::vector<Sequence>& side, Index limit) {
  Total total;
  for (const Sequence& sequence : side) {
    if (measured(sequence, limit).fault != Fault::none) continue;
    ++total.sequences;
    total.letters += size_of(sequence);
  }
  return total;
}

Text widened(Bytes pool, const Sequence& sequence) {
  const Bytes bytes = pool.substr(sequence.letters.begin, size_of(sequence));
  return {bytes.begin(), bytes.end()};
}

}  // namespace

std::optional<Error> check_letters(const Sides& sides) {
  const Total viruses = total_sound(sides.viruses, max_pattern_length);
  const Total people = total_sound(sides.people, max_text_length);
  const Count letters = viruses.letters * people.sequences + people.letters * viruses.sequences;
  return letters > max_screened_letters ? std::optional(too_many_letters) : std::nullopt;
}

Case decided(Bytes pool, Case pair) {
  pair = measured(pair);
  if (is_faulty(pair)) return pair;
  const Hit hit = detect_virus(widened(pool, pair.virus), widened(pool, pair.dna))->value_or(Hit{});
  pair.shift = hit.shift;
  pair.position = hit.position;
  return pair;
}

bool is_disputed(const Case& pair) {
  const StatedVerdict found = pair.position > 0 ? StatedVerdict::infected : StatedVerdict::clear;
  return pair.stated != StatedVerdict::none && pair.stated != found && !is_faulty(pair);
}

void compare_verdicts(const Case& pair, std::vector<Remark>& remarks) {
  if (!is_disputed(pair)) return;
  const Index line = pair.dna.line;
  // Past the limit the last remark grows, so that every such case is counted.
  const bool continues =
      !remarks.empty() && remarks.back().kind == Remark::Kind::other_verdict &&
      (remarks.back().last_line + 1 == line || remarks.size() >= reading::most_remarks);
  if (!continues) remarks.push_back({Remark::Kind::other_verdict, line});
  remarks.back().last_line = line;
  ++remarks.back().stated;
}

Result<Screening> screen(Screening screening) {
  Count letters = 0;
  for (const Case& pair : screening.cases) {
    if (!is_faulty(measured(pair))) letters += size_of(pair.virus) + size_of(pair.dna);
  }
  if (letters > max_screened_letters) return too_many_letters;
  for (Case& pair : screening.cases) {
    pair = decided(screening.pool, pair);
    compare_verdicts(pair, screening.remarks);
  }
  return screening;
}

}  // namespace chuan
