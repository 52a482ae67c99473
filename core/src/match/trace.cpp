#include "chuan/match/trace.hpp"

#include "replay.hpp"

namespace chuan {

// NOLINTNEXTLINE(performance-unnecessary-value-param): the released signature
Trace::Trace(Problem problem, Algorithm algorithm, Steps steps)
    : replay_(std::make_shared<const Replay>(*prepare_matcher(problem, algorithm), steps)) {}

Count Trace::length() const { return replay_->length(); }

Index Trace::pass_count() const { return replay_->pass_count(); }

Result<Step> Trace::step(Count k) const {
  const Result<ExplainedStep> explained = replay_->step(k);
  if (!explained) return explained.error();
  return static_cast<const Step&>(*explained);
}

Result<std::vector<Pass>> Trace::passes(Count first, Count count) const {
  return replay_->passes(first, count);
}

Index Trace::pass_at(Index position) const { return replay_->pass_at(position); }

}  // namespace chuan
