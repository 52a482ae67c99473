#pragma once

#include <optional>
#include <vector>

#include "chuan/match/loops.hpp"

namespace chuan {

/// One alignment of T, as a row of the textbook's figure. `start` is in the problem's base.
struct Pass {
  Index start = 0;
  /// Leading characters taken as equal without a comparison.
  Index known = 0;
  Index comparisons = 0;
  /// The number of comparisons made before this pass.
  Count first_step = 0;
  Outcome outcome = Outcome::mismatch;
  bool operator==(const Pass&) const = default;
};

/// One comparison. Positions are in the problem's base.
struct Step {
  Index i = 0;
  Index j = 0;
  bool equal = false;
  /// The pass it belongs to, from 0.
  Index pass = 0;
  /// Where the next comparison is, or would be if the search went on.
  Index next_i = 0;
  Index next_j = 0;
  /// How far T moves right before then.
  Index slide = 0;
  /// The table entry that KMP read after a mismatch.
  std::optional<Index> fallback = std::nullopt;
  /// The position of the match that this comparison completed.
  std::optional<Index> found = std::nullopt;
};

/// Random access to one algorithm's run. Keeps a checkpoint every few hundred characters and
/// replays from the nearest, so its size does not depend on the number of comparisons.
class Trace {
 public:
  /// O(n).
  Trace(Problem problem, Algorithm algorithm);

  /// The number of comparisons.
  [[nodiscard]] Count length() const { return length_; }
  [[nodiscard]] Index pass_count() const { return pass_count_; }

  /// Comparison k, from 0. Fails with "step-out-of-range". O(log n).
  [[nodiscard]] Result<Step> step(Count k) const;

  /// Up to `count` passes from number `first`, which counts from 0. Fails with "pass-out-of-range"
  /// unless 0 <= first <= pass_count(). O(log n + count + the characters they span).
  [[nodiscard]] Result<std::vector<Pass>> passes(Count first, Count count) const;

  /// The number of the last pass that starts at or before `position`, or 0 if none does. O(log n).
  [[nodiscard]] Index pass_at(Index position) const;

 private:
  struct Checkpoint {
    PassEnd pass;
    PrefixBox box;
    Index number = 0;
    Count first_step = 0;
  };

  template <class Key, class Visitor>
  void replay(Key key, Count target, Visitor visit) const;

  Problem problem_;
  Algorithm algorithm_;
  std::vector<Checkpoint> checkpoints_;
  Count length_ = 0;
  Index pass_count_ = 0;
};

}  // namespace chuan
