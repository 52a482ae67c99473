// The part of the harness that says what a run proves.
#include <algorithm>

#include "harness.hpp"

namespace chuan::code {
namespace {

/// An array smaller than this is a slip, as in `new int(m)`, and not a capacity.
constexpr std::int64_t least_capacity = 4;
constexpr std::int64_t least_buffer = 10;

}  // namespace

bool Harness::is_cramped(const Input& input) const {
  const std::int64_t tightest = machine_.notes.tightest_buffer;
  return tightest >= least_buffer &&
         std::max(std::ssize(input.text), std::ssize(input.pattern)) + 2 >= tightest;
}

bool Harness::may_be_mistyped() {
  const std::string& exception = machine_.ending.exception;
  if (!plan_->feed.empty() || exception != "TypeError")
    return plan_->feed.empty() && exception == "AttributeError";
  const auto is_ours = [this](Operand operand) {
    const Value value = machine_.at(operand);
    const Value first = value.points() ? machine_.memory.peek(value, 0) : value;
    return first.is_number() && first.tag != 0;
  };
  const Instruction& last = machine_.program().code[machine_.position()];
  if (last.op != Op::native) return is_ours(last.c) || (last.op != Op::load && is_ours(last.b));
  for (Operand k = 0; k < last.extra; ++k) {
    if (is_ours(last.c + k)) return true;
  }
  return false;
}

Ran Harness::classify(const Input& input) {
  const Ending& ending = machine_.ending;
  const Console& console = machine_.console;
  const auto unread = console.input.begin() + static_cast<std::ptrdiff_t>(console.position);
  const bool read_it_all =
      plan_->is_picked || std::all_of(unread, console.input.end(),
                                      [](const Value& each) { return each.number == '\n'; });
  if (ending.state == State::refused) return Ran::unclear;
  if (ending.state != State::faulted)
    return read_it_all ? Ran::answered : is_cramped(input) ? Ran::declined : Ran::unclear;
  const bool is_past_end = ending.code == "out-of-bounds" && ending.index >= ending.size;
  const bool is_in_reach = ending.index <= std::ssize(input.text) + std::ssize(input.pattern) + 3;
  if (is_past_end && (ending.traits & trait::fixed) != 0 && ending.size >= least_capacity &&
      is_in_reach)
    return Ran::declined;
  const bool refuses = ending.cause == "assertion" || ending.is_deliberate;
  if (is_cramped(input) || (refuses && input.pattern.size() >= input.text.size()))
    return Ran::declined;
  is_mistyped_ = may_be_mistyped();
  if (is_mistyped_) return Ran::unclear;
  // It may be how the function says that there is no match.
  if (ending.is_deliberate && ending.cause != "assertion") return Ran::unclear;
  const bool is_ours =
      (is_past_end && (ending.traits & trait::supplied) != 0 && !plan_->is_picked) ||
      ending.line == 0;
  const bool is_misfed = !read_it_all || (console.failed_reads > 0 && !plan_->is_picked);
  return is_ours || is_misfed || machine_.notes.doubt != 0 ? Ran::unclear : Ran::faulted;
}

Obstacle Harness::obstacle() const {
  const Ending& ending = machine_.ending;
  if (ending.state == State::refused) return {ending.code, ending.line, 0, ending.subject};
  if (ending.is_deliberate) return {"raises", ending.line, 0, ending.exception};
  if (is_mistyped_ && plan_->layout == Layout::from_zero)
    return {"mistyped", ending.line, 0, ending.exception};
  if (machine_.notes.doubt != 0) return {"order-of-evaluation", machine_.notes.doubt};
  return {"no-reading", plan_->subject->function->line};
}

}  // namespace chuan::code
