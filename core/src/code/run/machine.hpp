// Runs a `Program`, checking every step. One machine serves many runs.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "chuan/code/limits.hpp"
#include "console.hpp"
#include "ending.hpp"
#include "memory.hpp"
#include "program.hpp"

namespace chuan::code {

/// Sees each instruction before it runs, which makes the run many times as slow.
class Watcher {
 public:
  virtual ~Watcher() = default;
  virtual void before(Machine& machine, const Instruction& instruction) = 0;
};

struct Frame {
  int function = 0;
  /// Its first register in the stack.
  int base = 0;
  /// The instruction that called it, or -1.
  int caller = -1;
  /// How many local blocks there were before it.
  std::size_t locals = 0;
};

/// What a run has met that bears on how it is judged.
struct Notes {
  /// The line of a `doubt`.
  int doubt = 0;
  std::optional<SignSlip> sign_slip = {};
  /// The size of the smallest `buffer` that it made, or 0.
  std::int64_t tightest_buffer = 0;
};

struct RunOptions {
  std::int64_t step_limit = max_steps;
  Watcher* watcher = nullptr;
  /// Goes on past small overruns and unset values, and compares all numbers as signed, to see what
  /// the program was meant to do.
  bool forgiving = false;
};

class Machine {
 public:
  explicit Machine(const Program& program);
  Machine(const Machine&) = delete;
  Machine& operator=(const Machine&) = delete;
  ~Machine() = default;

  /// Begins a run. Fill in the console's input, and then call function 0.
  void reset(const RunOptions& options);
  /// Does nothing once the run has ended.
  Value call(int function, std::span<const Value> arguments = {});

  /// Ends the run if `value` is unset, with the place where it was read.
  bool require_set(Value value);
  /// Notes a read that found no more input, or not what it wanted. That may end the run.
  void fail_read();

  [[nodiscard]] const Program& program() const { return program_; }
  /// The operand, in the innermost frame.
  Value& at(Operand operand) {
    return operand >= 0 ? stack_[frames_.back().base + operand] : statics_[~operand];
  }
  Value& global(Operand operand) { return statics_[~operand]; }
  [[nodiscard]] const std::vector<Frame>& frames() const { return frames_; }
  /// The instruction that is running.
  [[nodiscard]] int position() const { return position_; }
  [[nodiscard]] std::int64_t steps() const { return steps_; }
  /// For each instruction, the cells that it has read or written in bulk, over all runs.
  std::vector<std::int64_t>& bulk_work() { return bulk_work_; }
  /// For each function, whether any run has called it.
  std::vector<bool>& called() { return called_; }

  Ending ending;
  Memory memory{ending};
  Console console;
  Notes notes;
  /// The exception that a handler last took.
  Ending caught;

 private:
  /// A state that the run may be coming back to. See repetition.cpp.
  struct Suspect {
    int position = -1;
    std::size_t depth = 0;
    Cells registers;
    std::vector<std::int64_t> whole;
    /// The outermost and first instruction since then, which is the loop's.
    std::size_t loop_depth = 0;
    int loop = 0;
    int comparisons_left = 0;
    std::int64_t watch_until = 0;
    std::int64_t next_look = 0;
  };

  void run();
  /// Returns how many instructions may run before it is called again.
  std::int64_t pause();
  /// The cases that `run` leaves. Returns the next instruction.
  int perform(const Instruction& instruction);
  void calculate(const Instruction& instruction);
  bool holds(const Instruction& jump);
  void access(const Instruction& instruction);
  void access_field(const Instruction& instruction);
  /// Returns the next instruction.
  int operate(const Instruction& instruction);
  void allocate(const Instruction& instruction);
  int enter(int function, int base, int arguments, int caller);
  int leave(Value result);
  void place_ending();
  /// Hands the exception that has ended the run to its handler, if there is one.
  bool handle();

  void look_for_repetition();
  [[nodiscard]] std::span<const Value> registers() const;
  [[nodiscard]] std::vector<std::int64_t> whole_state() const;

  const Program& program_;
  /// Never grows, since blocks may be aliases of its cells.
  Cells stack_;
  Cells statics_;
  std::vector<Frame> frames_;
  Cells locals_;
  std::vector<std::int64_t> bulk_work_;
  std::vector<bool> called_;
  Watcher* watcher_ = nullptr;
  Suspect suspect_;
  Value result_;
  int position_ = 0;
  std::int64_t steps_ = 0;
  std::int64_t step_limit_ = 0;
};

/// What a function of a language's library is given. No argument is unset.
struct NativeCall {
  Machine& machine;
  Memory& memory;
  std::span<const Value> arguments;
  Value result = number_value(0);

  [[nodiscard]] std::size_t count() const { return arguments.size(); }
  /// 0 where there is no such argument.
  [[nodiscard]] Value operator[](std::size_t k) const {
    return k < count() ? arguments[k] : number_value(0);
  }
  [[nodiscard]] std::int64_t number(std::size_t k, std::int64_t otherwise = 0) const {
    return k < count() ? arguments[k].number : otherwise;
  }
  [[nodiscard]] bool running() const { return machine.ending.running(); }
  void give(std::int64_t number) { result = number_value(number); }
  void raise(std::string_view exception) const { machine.ending.raise(exception); }
  void refuse(std::string_view what) const { machine.ending.refuse("unsupported", what); }
  void crash(std::string_view cause) const { machine.ending.fault("crash", cause); }
};

}  // namespace chuan::code
