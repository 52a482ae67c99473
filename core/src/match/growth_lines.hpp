// The chart's line for an algorithm that `compare` leaves out: its comparisons, or the automaton's
// look-ups, at each point of a `Growth`. Both require that `run` accepts the matcher.
#pragma once

#include <vector>

#include "chuan/match/growth.hpp"
#include "matcher.hpp"

namespace chuan {

/// For `generated_growth` with the matcher's m, radix and modulus.
std::vector<Count> generated_line(const Matcher& matcher, GrowthCase kind);

/// For `prefix_growth`, in one run.
std::vector<Count> prefix_line(const Matcher& matcher);

}  // namespace chuan
