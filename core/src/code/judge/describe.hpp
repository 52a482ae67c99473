// A reading, in the terms of the API.
#pragma once

#include "plan.hpp"
#include "problems.hpp"

namespace chuan::code {

/// The problem that it answers, or null.
const JudgeProblem* problem_of(const Candidate& candidate);

Reading describe(const Candidate& candidate);
bool is_as_stated(const Candidate& candidate, const StatedReading& stated);

}  // namespace chuan::code
