// Why T may move as far as it does. All of it follows from T alone: the `matched` characters of S
// that a pass has passed are T's own first ones. Offsets are 0-based.
#pragma once

#include <cstdint>
#include <vector>

#include "chuan/match/algorithms.hpp"

namespace chuan {

/// How T, moved right, fits what the pass has learnt of S.
enum class Fit : std::uint8_t {
  open,    ///< Nothing rules it out.
  clash,   ///< It contradicts a matched character.
  repeat,  ///< It fits those, but puts the character that failed in the same place again.
};

struct Shift {
  Index by = 0;
  /// Leading characters of T that fit the matched ones. T[agreeing] is what rules it out.
  Index agreeing = 0;
  Fit fit = Fit::open;
  bool operator==(const Shift&) const = default;
};

/// T moved `by` places after a pass that ended in a mismatch, or in a match if `matched` is m.
/// Requires 0 <= matched <= m and 0 <= by <= matched + 1. O(1).
Shift try_shift(const Pattern& pattern, Index matched, Index by);

struct Slide {
  /// Where T lands. It passes over the by - 1 alignments before that.
  Index by = 0;
  /// The length of the longest equal prefix and suffix of the matched characters.
  Index border = 0;
  /// Characters of S that were compared and that i now goes back over.
  Index reread = 0;
  /// The alignments passed over, in order: all if they are at most `most`. Otherwise half as many,
  /// which are the first ones and include the first `repeat`.
  std::vector<Shift> skipped = {};
};

/// The move that ends a pass. Requires m > 0, 0 <= matched <= m and most >= 2. O(most).
Slide explain_slide(const Pattern& pattern, Algorithm algorithm, Index matched, Index most);

}  // namespace chuan
