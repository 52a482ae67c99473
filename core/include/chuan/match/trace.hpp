#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "chuan/match/loops.hpp"

namespace chuan {

class Replay;

/// One alignment of T, as a row of the textbook's figure. `start` is in the problem's base.
struct Pass {
  Index start = 0;
  /// Leading characters taken as equal without a comparison.
  Index known = 0;
  /// For the automaton, its look-ups.
  Index comparisons = 0;
  /// The number of steps before this pass.
  Count first_step = 0;
  Outcome outcome = Outcome::mismatch;
  /// Rabin-Karp's hash of the window.
  std::optional<Index> hash = std::nullopt;
  bool operator==(const Pass&) const = default;
};

/// One comparison, or one look-up of the automaton. Positions are in the problem's base.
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
  /// The automaton's, after it.
  std::optional<Index> state = std::nullopt;
  /// Set if the step holds this hash, of the window from i, against T's.
  std::optional<Index> hash = std::nullopt;
};

/// With `hashes_too`, each of Rabin-Karp's passes begins with a step for its hash.
enum class Steps : std::uint8_t { comparisons, hashes_too };

/// Random access to one algorithm's run. Keeps a checkpoint every few hundred characters and
/// replays from the nearest, so BF's size does not depend on its number of comparisons.
class Trace {
 public:
  /// O(n) for BF and KMP. An added algorithm must be one that `run` accepts, and takes its time.
  Trace(Problem problem, Algorithm algorithm, Steps steps = Steps::comparisons);

  /// Copies share one run, in O(1). A move is a copy, so a trace is never left empty.
  Trace(const Trace&) = default;
  Trace& operator=(const Trace&) = default;

  /// The number of steps.
  [[nodiscard]] Count length() const;
  [[nodiscard]] Index pass_count() const;

  /// Step k, from 0. Fails with "step-out-of-range". O(log n).
  [[nodiscard]] Result<Step> step(Count k) const;

  /// Up to `count` passes from number `first`, which counts from 0. Fails with "pass-out-of-range"
  /// unless 0 <= first <= pass_count(). O(log n + count + the characters they span).
  [[nodiscard]] Result<std::vector<Pass>> passes(Count first, Count count) const;

  /// The number of the last pass that starts at or before `position`, or 0 if none does. O(log n).
  [[nodiscard]] Index pass_at(Index position) const;

 private:
  std::shared_ptr<const Replay> replay_;
};

}  // namespace chuan
