// Runs a whole program once, as a compiler's would run. The tests hold the evaluator to the real
// toolchains by it.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "chuan/code/limits.hpp"
#include "chuan/code/report.hpp"

namespace chuan::code {

struct Execution {
  /// "finished", a fault's kind or an obstacle's code.
  std::string_view stop;
  int line = 0;
  std::string output = {};
  int status = 0;
  /// The exception, or the subject of the obstacle.
  std::string exception = {};
};

Execution execute(std::string_view source, Language language, std::string_view input,
                  std::int64_t step_limit = max_steps);

}  // namespace chuan::code
