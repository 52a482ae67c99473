#include "chuan/match/trace.hpp"

#include <algorithm>
#include <functional>
#include <iterator>
#include <utility>

namespace chuan {
namespace {

// Passes plus characters of S between checkpoints: a replay takes microseconds, and the
// checkpoints weigh about a tenth of the text at most.
constexpr Index checkpoint_spacing = 512;

Step step_within(const PassEnd& pass, Index offset, Algorithm algorithm, Index first) {
  const Index j = pass.known + offset;
  const Index i = pass.start + j;
  Step step{.i = i + first, .j = j + first, .equal = j < pass.matched};
  Pointers next{i + 1, j + 1};
  if (offset + 1 == comparisons_in(pass)) {
    next = pass.next;
    if (pass.outcome == Outcome::match) step.found = pass.start + first;
    if (!step.equal && algorithm_entry(algorithm).table) step.fallback = next.j + first;
    // The j == 0 move is no comparison, so it belongs to the mismatch that caused it.
    if (next.j == -1) next = {next.i + 1, 0};
  }
  step.next_i = next.i + first;
  step.next_j = next.j + first;
  step.slide = next.i - next.j - pass.start;
  return step;
}

}  // namespace

Trace::Trace(Problem problem, Algorithm algorithm)
    : problem_(std::move(problem)), algorithm_(algorithm) {
  if (problem_.pattern().characters.empty()) return;
  PrefixBox box;
  Index furthest_read = 0;
  Index next_checkpoint_at = 0;
  run_passes(problem_, algorithm_, {problem_.start(), 0}, box, [&](const PassEnd& pass) {
    // A long pass becomes a checkpoint itself, so that no seek has to run it again.
    furthest_read = std::max(furthest_read, pass.start + pass.matched);
    const Index work = pass_count_ + furthest_read;
    if (work >= next_checkpoint_at) {
      checkpoints_.push_back({pass, box, pass_count_, length_});
      next_checkpoint_at = work + checkpoint_spacing;
    }
    ++pass_count_;
    length_ += comparisons_in(pass);
    return true;
  });
}

// Visits passes in order from the last checkpoint whose `key` is at most `target`, until `visit`
// returns false. It must do so at the last pass at the latest.
template <class Key, class Visitor>
void Trace::replay(Key key, Count target, Visitor visit) const {
  Checkpoint at = *std::prev(std::partition_point(
      checkpoints_.begin(), checkpoints_.end(),
      [&](const Checkpoint& checkpoint) { return std::invoke(key, checkpoint) <= target; }));
  if (!visit(at)) return;
  run_passes(problem_, algorithm_, at.pass.next, at.box, [&](const PassEnd& pass) {
    ++at.number;
    at.first_step += comparisons_in(at.pass);
    at.pass = pass;
    return visit(at);
  });
}

Result<Step> Trace::step(Count k) const {
  if (k < 0 || k >= length_) return Error{"step-out-of-range", 0, length_ - 1};
  Step found;
  replay(&Checkpoint::first_step, k, [&](const Checkpoint& at) {
    const Count offset = k - at.first_step;
    if (offset >= comparisons_in(at.pass)) return true;
    found = step_within(at.pass, static_cast<Index>(offset), algorithm_,
                        first_position(problem_.options().base));
    found.pass = at.number;
    return false;
  });
  return found;
}

Result<std::vector<Pass>> Trace::passes(Count first, Count count) const {
  if (first < 0 || first > pass_count_) return Error{"pass-out-of-range", 0, pass_count_};
  const Count end = first + std::clamp<Count>(count, 0, pass_count_ - first);
  std::vector<Pass> window;
  if (first == end) return window;
  replay(&Checkpoint::number, first, [&](const Checkpoint& at) {
    if (at.number >= first) {
      window.push_back({at.pass.start + first_position(problem_.options().base), at.pass.known,
                        comparisons_in(at.pass), at.first_step, at.pass.outcome});
    }
    return at.number + 1 < end;
  });
  return window;
}

Index Trace::pass_at(Index position) const {
  const Count offset = Count{position} - first_position(problem_.options().base);
  Index number = 0;
  if (pass_count_ == 0 || offset < problem_.start()) return number;
  const auto start_of = [](const Checkpoint& at) { return at.pass.start; };
  replay(start_of, offset, [&](const Checkpoint& at) {
    if (at.pass.start > offset) return false;
    number = at.number;
    return number + 1 < pass_count_;
  });
  return number;
}

}  // namespace chuan
