// A run is endless only if it comes back to a state that it was in. Now and then the machine notes
// its state and watches for a while. Both spans double, so a cycle of any length is caught in the
// end (Brent's method).
#include <algorithm>
#include <map>

#include "machine.hpp"

namespace chuan::code {
namespace {

/// The share of the steps that is watched, as its inverse.
constexpr std::int64_t watched_share = 8;
constexpr int whole_comparisons = 8;

/// Blocks are left out, since a loop may make a new one at each turn.
bool look_alike(const Value& first, const Value& second) {
  return first.kind == second.kind && first.number == second.number;
}

}  // namespace

std::span<const Value> Machine::registers() const {
  const Frame& frame = frames_.back();
  return {&stack_[frame.base],
          static_cast<std::size_t>(program_.functions[frame.function].registers)};
}

std::vector<std::int64_t> Machine::whole_state() const {
  std::vector<std::int64_t> state = {static_cast<std::int64_t>(console.position), console.clock,
                                     console.stream_failed ? 1 : 0};
  // A program that waits at the end of its input is ended after a while, and is not endless.
  if (console.ends_with_input) state.push_back(console.failed_reads);
  // Blocks are numbered as they are met, so what nothing points to any more does not count.
  std::map<std::uint32_t, std::int64_t> numbers;
  std::vector<std::uint32_t> met;
  const auto add = [&](const Value& value) {
    state.push_back(value.number);
    state.push_back(static_cast<int>(value.kind) << 8 | static_cast<int>(value.sort));
    if (!value.points()) return;
    const auto [entry, is_new] = numbers.emplace(value.tag, met.size());
    if (is_new) met.push_back(value.tag);
    state.push_back(entry->second);
  };
  for (const Frame& frame : frames_) state.push_back(frame.caller);
  std::for_each(stack_.data(), registers().data() + registers().size(), add);
  std::for_each(statics_.begin(), statics_.end(), add);
  for (std::size_t done = 0; done < met.size();) {
    const Block& block = memory.block(met[done++]);
    state.insert(state.end(), {block.size, block.traits, std::ssize(block.near)});
    if (block.alias != nullptr) state.push_back(reinterpret_cast<std::intptr_t>(block.alias));
    add(block.fill);
    std::for_each(block.near.begin(), block.near.end(), add);
    for (const auto& [index, cell] : block.far) {
      state.push_back(index);
      add(cell);
    }
  }
  return state;
}

void Machine::look_for_repetition() {
  const std::span<const Value> now = registers();
  if (steps_ >= suspect_.next_look) {
    suspect_ = {.position = position_,
                .depth = frames_.size(),
                .registers = {now.begin(), now.end()},
                .whole = whole_state(),
                .loop_depth = frames_.size(),
                .loop = position_,
                .comparisons_left = whole_comparisons,
                .watch_until = steps_ + steps_ / watched_share,
                .next_look = 2 * steps_};
    return;
  }
  if (std::pair(frames_.size(), position_) < std::pair(suspect_.loop_depth, suspect_.loop)) {
    suspect_.loop_depth = frames_.size();
    suspect_.loop = position_;
  }
  if (position_ != suspect_.position || frames_.size() != suspect_.depth) return;
  if (!std::equal(now.begin(), now.end(), suspect_.registers.begin(), look_alike)) return;
  if (whole_state() == suspect_.whole) {
    ending.fault("endless");
    position_ = suspect_.loop;
  } else if (--suspect_.comparisons_left == 0) {
    suspect_.watch_until = 0;
  }
}

}  // namespace chuan::code
