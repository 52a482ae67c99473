#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace chuan::code {

enum class State : std::uint8_t {
  running,
  /// The program ended itself, or has used up its input.
  exited,
  /// It did what no program may.
  faulted,
  /// The machine cannot go on, which says nothing against the program.
  refused,
};

/// How a run stands. The first thing to go wrong is kept.
struct Ending {
  State state = State::running;
  /// A fault's kind, or an obstacle's code.
  std::string_view code = {};
  std::string_view cause = {};
  int line = 0;
  std::string subject = {};
  /// An overrun's index, or an exit's status.
  std::int64_t index = 0;
  std::int64_t size = 0;
  /// The traits of the block that was overrun.
  unsigned traits = 0;
  /// What Java or Python calls the fault.
  std::string exception = {};
  /// The program raised it itself, and `subject` is its message.
  bool is_deliberate = false;

  [[nodiscard]] bool running() const { return state == State::running; }

  void fault(std::string_view kind, std::string_view why = {}) {
    if (running()) *this = {State::faulted, kind, why};
  }
  void raise(std::string_view name, std::string_view why = "exception") {
    if (!running()) return;
    fault("crash", why);
    exception = name;
  }
  void overrun(std::int64_t at, std::int64_t cells, unsigned of = 0) {
    if (running()) *this = {State::faulted, "out-of-bounds", {}, 0, {}, at, cells, of};
  }
  void refuse(std::string_view obstacle, std::string_view what = {}) {
    if (running()) *this = {State::refused, obstacle, {}, 0, std::string(what)};
  }
  void exit(std::int64_t status) {
    if (running()) *this = {State::exited, {}, {}, 0, {}, status};
  }
};

}  // namespace chuan::code
