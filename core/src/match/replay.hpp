// Random access to a matcher's run. A loop calls its observer at the end of each pass. The observer
// here saves a pass now and then, as a checkpoint from which the loop can resume. To reach a step,
// it finds the checkpoint before it by binary search, and replays from there.
//
// For BF and KMP, checkpoints are spaced by passes and characters of S, so their number does not
// depend on BF's comparisons. An added algorithm makes each comparison that it counts, so its
// checkpoints are spaced by passes and steps.
#pragma once

#include <memory>
#include <vector>

#include "matcher.hpp"

namespace chuan {

/// `Trace` is its public face, and says what each member requires.
class Replay {
 public:
  Replay(std::shared_ptr<const Matcher> matcher, Steps steps);

  [[nodiscard]] Count length() const { return length_; }
  [[nodiscard]] Index pass_count() const { return pass_count_; }
  [[nodiscard]] Result<ExplainedStep> step(Count k) const;
  [[nodiscard]] Result<std::vector<Pass>> passes(Count first, Count count) const;
  [[nodiscard]] Index pass_at(Index position) const;

 private:
  struct Checkpoint {
    PassEnd pass;
    PrefixBox box;
    Index number = 0;
    bool follows_match = false;
    Count first_step = 0;
  };

  template <class Key, class Visitor>
  void replay(Key key, Count target, Visitor visit) const;
  [[nodiscard]] Index steps_in(const PassEnd& pass) const;
  [[nodiscard]] ExplainedStep explained(const Checkpoint& at, Count k) const;

  std::shared_ptr<const Matcher> matcher_;
  /// The steps of a pass before its first comparison.
  Index hash_steps_;
  std::vector<Checkpoint> checkpoints_;
  Count length_ = 0;
  Index pass_count_ = 0;
};

}  // namespace chuan
