// Finds where a count that was made by hand goes astray.
#pragma once

#include "chuan/match/trace.hpp"
#include "chuan/practice/questions.hpp"

namespace chuan::practice {

struct PassCheck {
  /// Its `entries` are the numbers typed. A wrong one has `wrong_at`, or the reason "too-long".
  Verdict verdict;
  /// The pass at `wrong_at`, and its number.
  Pass pass = {};
  Count right = 0;
};

/// Takes a number for each pass, as in "6 4" or "6 + 4 = 10". It is the pass's comparisons for
/// `count`, its start for `passes` and its hash for `spurious`. Unreadable where `run` fails.
PassCheck check_passes(const Problem& problem, Algorithm algorithm, Topic topic, TextView typed);

}  // namespace chuan::practice
