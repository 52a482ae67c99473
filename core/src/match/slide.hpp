// Why T may move as far as it does. The `matched` characters of S are T's own, so all of it follows
// from T and at most one further character of S. Offsets are 0-based.
#pragma once

#include <cstdint>
#include <vector>

#include "matcher.hpp"

namespace chuan {

/// How T, moved right, fits what the pass has learnt of S.
enum class Fit : std::uint8_t {
  open,    ///< Nothing rules it out.
  clash,   ///< It contradicts a character that is known.
  repeat,  ///< It fits those, but puts the character that failed in the same place again.
};

struct Shift {
  Index by = 0;
  /// Characters of T that fit the matched ones: those before T[offset], or after it if `leftward`.
  Index agreeing = 0;
  Fit fit = Fit::open;
  /// T[offset] is what rules it out.
  Index offset = agreeing;
  bool operator==(const Shift&) const = default;
};

/// T moved `by` places after its first `matched` characters, and then a mismatch unless that is m.
/// Requires 0 <= matched <= m and 0 <= by <= matched + 1. O(1).
Shift try_shift(const Pattern& pattern, Index matched, Index by);

/// It passes over the by - 1 alignments before the one where T lands.
struct Slide : Move {
  /// The length of the longest prefix of T that ends what BF, KMP or the automaton knows of S.
  Index border = 0;
  /// Characters of S that were compared and that i now goes back over.
  Index reread = 0;
  /// The alignments passed over, in order: all if they are at most `most`. Otherwise half as many,
  /// which are the first ones and include the first `repeat`.
  std::vector<Shift> skipped = {};
};

/// The move that ends the pass at `start`, which only the algorithms that look a character up need.
/// Requires m > 0, 0 <= matched <= m and most >= 2. O(most + log m).
Slide explain_slide(const Matcher& matcher, Index start, Index matched, Index most);

}  // namespace chuan
