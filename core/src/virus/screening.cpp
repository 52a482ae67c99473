#include "chuan/virus/screening.hpp"

#include "chuan/virus/detect.hpp"

namespace chuan {
namespace {

Index size_of(const Sequence& sequence) { return sequence.letters.end - sequence.letters.begin; }

void check_length(Sequence& sequence, Index limit) {
  if (sequence.fault != Fault::none) return;
  if (size_of(sequence) == 0) sequence.fault = Fault::missing;
  if (size_of(sequence) > limit) {
    sequence.fault = Fault::too_long;
    sequence.detail = limit;
  }
}

}  // namespace

Result<Screening> screen(Screening screening) {
  Count letters = 0;
  for (Case& pair : screening.cases) {
    check_length(pair.virus, max_pattern_length);
    check_length(pair.dna, max_text_length);
    if (!is_faulty(pair)) letters += size_of(pair.virus) + size_of(pair.dna);
  }
  if (letters > max_screened_letters) return Error{"too-many-letters", 0, max_screened_letters};

  const auto widened = [&](const Sequence& sequence) {
    const Bytes bytes = text_of(screening, sequence.letters);
    Text text;
    text.reserve(bytes.size() + 1);  // detect_virus appends one character.
    text.assign(bytes.begin(), bytes.end());
    return text;
  };
  for (Case& pair : screening.cases) {
    if (is_faulty(pair)) continue;
    const Hit hit = detect_virus(widened(pair.virus), widened(pair.dna))->value_or(Hit{});
    pair.shift = hit.shift;
    pair.position = hit.position;
  }
  return screening;
}

}  // namespace chuan
