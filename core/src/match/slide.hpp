// Why T may move as far as it does. The `matched` characters of S are T's own, so all of it follows
// from T and at most one more character of S. So the same facts explain a search, the building of a
// table and a reader's prediction. Offsets are 0-based.
#pragma once

#include <cstdint>
#include <vector>

#include "chuan/match/pattern.hpp"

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
/// Requires 0 <= matched <= m and 0 <= by <= matched + 1. O(1), from T's Z function.
Shift try_shift(const Pattern& pattern, Index matched, Index by);

/// The length of the longest equal prefix and suffix of T's first `count` characters, or 0 if there
/// are none. Requires 0 <= count <= m. O(1).
Index border_of(const Pattern& pattern, Index count);

struct Move {
  Index by = 1;
  /// The character of S that was looked up, counted from T's start, and its last index in T. Each
  /// is -1 if there is none.
  Index read = -1;
  Index last = -1;
  /// What that character allows, and what the matched suffix does. 0 where a rule does not apply.
  Index by_character = 0;
  Index by_suffix = 0;
};

/// It passes over the by - 1 alignments before the one where T lands.
struct Slide : Move {
  /// The length of the longest prefix of T that ends what is known of S, where the run reads S
  /// from left to right.
  Index border = 0;
  /// Characters of S that were compared and that i now goes back over.
  Index reread = 0;
  /// The alignments passed over, in order: all if they are at most `most`. Otherwise half as many,
  /// which are the first ones and include the first `repeat`.
  std::vector<Shift> skipped = {};
  /// T moves past a match that no other may overlap. Nothing is ruled out, so none is `skipped`.
  bool afresh = false;
};

/// Fills `slide.skipped` with `shift_by(1)`, `shift_by(2)` and so on.
template <class Try>
void list_skipped(Slide& slide, Index most, Try shift_by) {
  const Index listed = slide.by - 1 <= most ? slide.by - 1 : most / 2;
  for (Index by = 1; by <= listed; ++by) slide.skipped.push_back(shift_by(by));
}

/// T moves until only its first `kept` characters lie under the `matched` ones.
Slide slide_keeping(const Pattern& pattern, Index matched, Index kept, Index most);

}  // namespace chuan
