#include "replay.hpp"

#include <algorithm>
#include <functional>
#include <iterator>
#include <utility>

namespace chuan {
namespace {

// Passes plus characters of S between checkpoints: a replay takes microseconds, and the
// checkpoints weigh about a tenth of the text at most.
constexpr Index checkpoint_spacing = 512;

Step going_to(Step step, Pointers next, const PassEnd& pass, Index first) {
  step.next_i = next.i + first;
  step.next_j = next.j + first;
  step.slide = next.i - next.j - pass.start;
  return step;
}

Step hash_step(const PassEnd& pass, Index first) {
  const Step step{.i = pass.start + first, .j = first, .equal = pass.compares, .hash = pass.hash};
  return going_to(step, pass.compares ? Pointers{pass.start, 0} : pass.next, pass, first);
}

Step comparison_step(const PassEnd& pass, Index offset, const Matcher& matcher, Index first) {
  const bool leftward = algorithm_entry(matcher.algorithm).leftward;
  const Index m = length(matcher.problem.pattern().characters);
  const Index j = leftward ? m - 1 - offset : pass.known + offset;
  const Index i = pass.start + j;
  Step step{.i = i + first, .j = j + first, .equal = pass.known + offset < pass.matched};
  Pointers next = leftward ? Pointers{i - 1, j - 1} : Pointers{i + 1, j + 1};
  if (offset + 1 == comparisons_in(pass)) {
    next = pass.next;
    if (pass.outcome == Outcome::match) step.found = pass.start + first;
  }
  return going_to(step, next, pass, first);
}

}  // namespace

Replay::Replay(std::shared_ptr<const Matcher> matcher, Steps steps)
    : matcher_(std::move(matcher)),
      hash_steps_(steps == Steps::hashes_too && matcher_->traits.hashes ? 1 : 0) {
  const Problem& problem = matcher_->problem;
  if (problem.pattern().characters.empty()) return;
  const bool is_linear = is_compared(matcher_->algorithm);
  bool follows_match = false;
  PrefixBox box;
  Index furthest_read = 0;
  Count next_checkpoint_at = 0;
  const auto keep = [&](const PassEnd& pass) {
    const Count end = length_ + steps_in(pass);
    // A long pass becomes a checkpoint itself, so that no seek has to run it again.
    furthest_read = std::max(furthest_read, pass.start + pass.matched);
    const Count work = pass_count_ + (is_linear ? furthest_read : end);
    if (work >= next_checkpoint_at) {
      checkpoints_.push_back({pass, box, pass_count_, follows_match, length_});
      next_checkpoint_at = work + checkpoint_spacing;
    }
    ++pass_count_;
    length_ = end;
    follows_match = pass.outcome == Outcome::match;
    return true;
  };
  if (is_linear) {
    // Directly, which is nearly twice as fast: the page opens these at every keystroke.
    run_passes(problem, matcher_->algorithm, {problem.start(), 0}, box, keep);
  } else {
    matcher_->run_passes(keep, box, nullptr);
  }
}

Index Replay::steps_in(const PassEnd& pass) const { return hash_steps_ + comparisons_in(pass); }

// Visits passes in order from the last checkpoint whose `key` is at most `target`, until `visit`
// returns false. It must do so at the last pass at the latest.
template <class Key, class Visitor>
void Replay::replay(Key key, Count target, Visitor visit) const {
  Checkpoint at = *std::prev(std::partition_point(
      checkpoints_.begin(), checkpoints_.end(),
      [&](const Checkpoint& checkpoint) { return std::invoke(key, checkpoint) <= target; }));
  if (!visit(at)) return;
  const PassEnd after = at.pass;
  const auto advance = [&](const PassEnd& pass) {
    ++at.number;
    at.first_step += steps_in(at.pass);
    at.follows_match = at.pass.outcome == Outcome::match;
    at.pass = pass;
    return visit(at);
  };
  matcher_->run_passes(advance, at.box, &after);
}

ExplainedStep Replay::explained(const Checkpoint& at, Count k) const {
  const Options& options = matcher_->problem.options();
  const Index first = first_position(options.base);
  const auto offset = static_cast<Index>(k - at.first_step) - hash_steps_;
  ExplainedStep step{offset < 0 ? hash_step(at.pass, first)
                                : comparison_step(at.pass, offset, *matcher_, first)};
  step.pass = at.number;
  step.slides = step.slide > 0;
  step.afresh = step.found && matcher_->problem.sought() == Matches::apart;
  step.spent = k + 1 - Count{hash_steps_} * (at.number + 1);
  if (k + 1 == length_) {
    step.stop = step.found && !options.all ? Stop::found : matcher_->traits.runs_out;
  }
  matcher_->explain_step(step, at.pass, at.follows_match && k == at.first_step);
  return step;
}

Result<ExplainedStep> Replay::step(Count k) const {
  if (k < 0 || k >= length_) return Error{"step-out-of-range", 0, length_ - 1};
  ExplainedStep found;
  replay(&Checkpoint::first_step, k, [&](const Checkpoint& at) {
    if (k - at.first_step >= steps_in(at.pass)) return true;
    found = explained(at, k);
    return false;
  });
  return found;
}

Result<std::vector<Pass>> Replay::passes(Count first, Count count) const {
  if (first < 0 || first > pass_count_) return Error{"pass-out-of-range", 0, pass_count_};
  const Count end = first + std::clamp<Count>(count, 0, pass_count_ - first);
  std::vector<Pass> window;
  if (first == end) return window;
  replay(&Checkpoint::number, first, [&](const Checkpoint& at) {
    if (at.number >= first) {
      window.push_back({at.pass.start + first_position(matcher_->problem.options().base),
                        at.pass.known, comparisons_in(at.pass), at.first_step, at.pass.outcome});
      if (matcher_->traits.hashes) window.back().hash = at.pass.hash;
    }
    return at.number + 1 < end;
  });
  return window;
}

Index Replay::pass_at(Index position) const {
  const Count offset = Count{position} - first_position(matcher_->problem.options().base);
  Index number = 0;
  if (pass_count_ == 0 || offset < matcher_->problem.start()) return number;
  const auto start_of = [](const Checkpoint& at) { return at.pass.start; };
  replay(start_of, offset, [&](const Checkpoint& at) {
    if (at.pass.start > offset) return false;
    number = at.number;
    return number + 1 < pass_count_;
  });
  return number;
}

}  // namespace chuan
