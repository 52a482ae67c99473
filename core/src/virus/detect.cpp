#include "chuan/virus/detect.hpp"

#include <algorithm>
#include <utility>

#include "chuan/characters.hpp"
#include "chuan/match/compare.hpp"

namespace chuan {
namespace {

/// Checks the lengths and folds the case.
std::optional<Error> prepare(Text& virus, Text& dna, Index longest_virus, Index longest_dna) {
  if (virus.empty()) return Error{"empty-virus", 1, longest_virus};
  if (std::ssize(virus) > longest_virus) return Error{"virus-too-long", 1, longest_virus};
  if (std::ssize(dna) > longest_dna) return Error{"dna-too-long", 0, longest_dna};
  for (Text* text : {&virus, &dna}) {
    for (char32_t& character : *text) character = to_lower(character);
  }
  return std::nullopt;
}

/// Calls `use(start, length)` with the prefix that the pattern shares with the text at each start,
/// its end included.
template <class Use>
void common_prefixes(TextView text, TextView pattern, Use use) {
  const std::vector<Index> z = z_function(pattern);
  PrefixBox box;
  for (Index start = 0; start <= length(text); ++start) {
    use(start, common_prefix(text, pattern, z.data(), start, box));
  }
}

}  // namespace

// A rotation is an end of the virus followed by its start. So one occurs wherever the DNA has a
// seam, a place between two letters, with enough of the virus's end before it and of its start
// after it. The Z algorithm finds both lengths at every seam, once forwards and once backwards.
// They are enough if they add up to m or more.
Result<std::optional<Hit>> detect_virus(Text virus, Text dna) {
  if (const auto error = prepare(virus, dna, max_pattern_length, max_text_length)) return *error;
  const Index n = length(dna);
  const Index m = length(virus);
  std::optional<Hit> best;
  if (m > n) return best;

  std::vector<Index> after(n + 1);
  common_prefixes(dna, virus, [&](Index seam, Index common) { after[seam] = common; });
  std::reverse(dna.begin(), dna.end());
  std::reverse(virus.begin(), virus.end());
  common_prefixes(dna, virus, [&](Index from_end, Index before) {
    const Index seam = n - from_end;
    const Index shift = m - before;
    // The seams come from right to left, so a tie goes to the later one.
    if (before > 0 && after[seam] >= shift && (!best || shift <= best->shift)) {
      best = Hit{shift, seam - before + 1};
    }
  });
  return best;
}

Result<std::vector<Attempt>> try_rotations(Text virus, Text dna) {
  if (const auto error = prepare(virus, dna, max_stepped_virus, max_stepped_dna)) return *error;
  const Text doubled = virus + virus;
  std::vector<Attempt> attempts;
  Attempt attempt;
  for (Index shift = 0; shift < length(virus) && !attempt.position; ++shift) {
    const Comparison run = compare(*Problem::create(dna, doubled.substr(shift, virus.size())));
    if (!run.positions.empty()) attempt.position = run.positions.front();
    attempt.bf_total += attempt.bf = run.bf.comparisons;
    attempt.kmp_total += attempt.kmp = run.kmp.comparisons;
    attempts.push_back(attempt);
  }
  return attempts;
}

}  // namespace chuan
