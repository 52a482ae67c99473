// A whole program as a judge takes it: fed that problem's input, and held to every word of its
// output.
#pragma once

#include <optional>

#include "problems.hpp"
#include "trial.hpp"

namespace chuan::code {

/// The reading of a program that is sent to this problem.
Candidate submitted_to(const JudgeProblem& problem, const Subject& program);

/// The problem that the program is seen to be written for, or null. It takes that problem's cases,
/// heeds its last line, and mostly prints just what is asked.
const JudgeProblem* recognise(Harness& harness, const Subject& program);

/// Tries each case alone, and then after another. If only that fails, `reading` is changed to it.
Trial run_submission(Harness& harness, Candidate& reading, std::span<const Input> further);

}  // namespace chuan::code
