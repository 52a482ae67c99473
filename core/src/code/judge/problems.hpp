// The problems that online judges set.
#pragma once

#include <span>
#include <string_view>

#include "meaning.hpp"

namespace chuan::code {

struct JudgeProblem {
  enum class Takes : std::uint8_t { function, one_case, many_cases };

  /// The judge and its number.
  std::string_view name;
  /// Its answer.
  Meaning meaning;
  /// One case of the input, as in `Plan::feed`.
  std::string_view feed;
  Takes takes = Takes::one_case;
  /// The name of the function, if the judge takes one.
  std::string_view calls = {};
  /// The line after the last case, if there is one.
  std::string_view end = {};
  /// 'A' if its strings are of capitals, which a program may rely on.
  char first_letter = 'a';
};

std::span<const JudgeProblem> judge_problems();
/// Null if there is none of that name.
const JudgeProblem* problem_named(std::string_view name);
/// The problem that a function with this answer solves, or null.
const JudgeProblem* problem_with(const Meaning& meaning);

/// What is fed first, to see whether a case leaves anything behind.
Input earlier_case(const JudgeProblem& problem);

JudgeCase judge_case(const JudgeProblem& problem, const Input& input, bool is_program,
                     bool follows_case);

}  // namespace chuan::code
