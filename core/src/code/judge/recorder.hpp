#pragma once

#include "chuan/code/recording.hpp"
#include "harness.hpp"

namespace chuan::code {

/// Runs it once more, noting each step, and says what went wrong and where.
Recording record_run(Harness& harness, const Candidate& reading, const Input& input);

/// All but the function and the input. Requires a run that has ended in a fault.
Fault fault_of(const Machine& machine);

/// A store that a run made.
struct Store {
  int step = 0;
  Value cell;
};

/// Sets `parting` and `fork`, for a run that is endless, and drops the steps that only repeat.
void find_loop(Recording& recording, const Meaning& meaning, const Input& input);

/// Where a run put its answer.
struct Giving {
  std::span<const Store> stores = {};
  /// The first cell of an answer that lies in memory.
  Value start = {};
  /// The last step that printed, if the answer is printed.
  std::optional<int> last_print = {};
};

/// As `find_loop`, for a run that gave a wrong answer.
void find_parting(Recording& recording, const Meaning& meaning, const Input& input,
                  const Giving& giving);

}  // namespace chuan::code
