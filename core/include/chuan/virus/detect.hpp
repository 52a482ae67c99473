// The textbook's case study: a circular virus is in a linear DNA if any rotation of it is.
// ASCII letters match in either case.
#pragma once

#include <optional>
#include <vector>

#include "chuan/result.hpp"
#include "chuan/text.hpp"

namespace chuan {

struct Hit {
  /// The rotation: the virus with this many characters moved from its start to its end.
  Index shift = 0;
  /// Where it stands in the DNA, from 1.
  Index position = 0;
  bool operator==(const Hit&) const = default;
};

/// What the textbook's method finds: the smallest shift that occurs, at its first position. Fails
/// with "empty-virus", "virus-too-long" or "dna-too-long". O(n + m).
Result<std::optional<Hit>> detect_virus(Text virus, Text dna);

/// One rotation searched for until its first match.
struct Attempt {
  std::optional<Index> position;
  Count bf = 0;
  Count kmp = 0;
  /// The comparisons of this attempt and all before it.
  Count bf_total = 0;
  Count kmp_total = 0;
};

inline constexpr Index max_stepped_virus = 100;
inline constexpr Index max_stepped_dna = 10'000;

/// The textbook's method: one attempt a shift, until one matches. Fails as `detect_virus` does, at
/// the smaller limits above. O(m * (n + m)).
Result<std::vector<Attempt>> try_rotations(Text virus, Text dna);

}  // namespace chuan
