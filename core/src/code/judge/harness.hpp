// Runs a function on an input as a plan says, and reads what comes out.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "../pace.hpp"
#include "../run/machine.hpp"
#include "chuan/code/recording.hpp"
#include "plan.hpp"

namespace chuan::code {

/// The origin that a character of the input carries through a run.
constexpr std::uint32_t origin_of(Letter letter) {
  return 2 * (letter.index + 1) + (letter.in_text ? 1 : 0);
}
constexpr std::optional<Letter> letter_of(const Value& value) {
  if (!value.is_number() || value.tag < 2) return {};
  return Letter{value.tag % 2 == 1, static_cast<int>(value.tag / 2) - 1};
}

/// The origin of what we put in a table, or before a string. By it we see what becomes of that.
inline constexpr std::uint32_t handed = 1;

/// A caller's buffer may well be longer than its string, so only a run far past the end is a fault.
inline constexpr std::int64_t string_padding = 1024;

enum class Ran : std::uint8_t {
  answered,
  faulted,
  /// The input is more than the program has room for, or one that it says it does not take.
  declined,
  /// The run proves nothing either way.
  unclear,
};

/// Far more than any matcher needs for a short input.
inline constexpr std::int64_t short_run_steps = 300'000;

/// Adds the lines of the plan's feed.
void type_lines(Cells& typed, const Plan& plan, const Input& input);

class Harness {
 public:
  Harness(const Program& program, Pace pace) : machine_(program), pace_(std::move(pace)) {}

  Ran run(const Plan& plan, const Input& input, const RunOptions& options = {short_run_steps});

  // These are about the last run.
  [[nodiscard]] std::vector<Channel> channels() const;
  /// Valid until it is next asked.
  const Cells& answer(Channel channel);
  /// Whether the function has written over a table that it was handed.
  bool rewrote_table();
  /// Whether it has returned None, as a function of Python's does that reaches no `return`.
  [[nodiscard]] bool returned_none() const { return result_.sort == Sort::none; }
  /// Whether a fixed buffer may have cut the input short.
  [[nodiscard]] bool is_cramped(const Input& input) const;
  /// Why it was `unclear`.
  [[nodiscard]] Obstacle obstacle() const;
  /// The cell in which a channel's answer begins, if it lies in memory.
  Value start_of(Channel channel);

  Machine& machine() { return machine_; }
  /// Steps so far, with a share for setting up each run.
  [[nodiscard]] std::int64_t spent() const { return spent_; }

 private:
  // harness.cpp
  /// How the run of the builder went, if there is one.
  Ran fetch_table(const Plan& plan, const Input& input);
  void feed(const Input& input);
  void pass(int port, Value cell, const Input& input);
  void pass_letters(const Slot& slot, Value cell, const std::string& letters, bool in_text);
  void pass_sequence(const Slot& slot, Value cell, bool has_length);
  void pass_numbers(int port, Value cell, const Input& input);
  void pass_record(int port, Value cell, const Input& input);
  /// Where the letters, numbers or fields that `cell` leads to are. Makes room if there is none.
  Value contents(const Slot& slot, Value cell, std::int64_t size, unsigned traits);
  Value call_with(int function, Value arguments);

  // outcome.cpp
  /// Whether Python has refused a value of ours, whose sort was only a guess.
  bool may_be_mistyped();
  Ran classify(const Input& input);

  // answers.cpp
  void read_numbers(Value start, bool is_sequence);
  /// Those of a dict that serves as a table.
  void read_entries(const Cells& entries);
  void read_digits();
  void read_words();

  Machine machine_;
  Pace pace_;
  std::int64_t runs_ = 0;
  /// What had been spent when `pace_` was last called.
  std::int64_t paced_at_ = 0;
  const Plan* plan_ = nullptr;
  std::size_t pattern_length_ = 0;
  /// For each port, a pointer to its cell.
  Cells cells_;
  Value result_;
  /// Where the text's first character was put.
  Value text_;
  bool fits_ = true;
  bool is_mistyped_ = false;
  Cells table_;
  std::map<std::pair<const Candidate*, std::string>, std::pair<Ran, Cells>> built_tables_;
  Cells scratch_;
  Cells answer_;
  std::int64_t spent_ = 0;
};

}  // namespace chuan::code
