#include "problems.hpp"

#include <array>

#include "harness.hpp"

namespace chuan::code {
namespace {

using enum JudgeProblem::Takes;

/// To add one, add a line here and its name in wasm/api/code/types.ts.
constexpr auto problems = std::to_array<JudgeProblem>({
    {"luogu-p3375", {.job = Job::all, .add = 1, .adds_table = true}, "ST", one_case, "", "", 'A'},
    {"leetcode-28", {.job = Job::first}, "ST", function, "strStr"},
    {"leetcode-459", {.job = Job::is_power, .none = 0}, "T", function, "repeatedSubstringPattern"},
    {"hdu-2087", {.job = Job::count, .overlap = false, .none = 0}, "S T", many_cases, "", "#"},
    {"poj-2406", {.job = Job::power}, "T", many_cases, "", "."},
    {"poj-2752", {.job = Job::borders}, "T", many_cases},
});

/// Matches have a line each, and a table or any other answer shares one.
std::string written_answer(const Meaning& meaning, const Input& input) {
  const Numbers answer = right_answer(meaning, input);
  if (meaning.job == Job::is_power) return answer[0] == meaning.yes ? "true\n" : "false\n";
  const std::size_t alone = meaning.job == Job::all ? matches_in(input, meaning.overlap).size() : 0;
  std::string text;
  for (std::size_t k = 0; k < answer.size(); ++k)
    text += std::to_string(answer[k]) + (k < alone || k + 1 == answer.size() ? '\n' : ' ');
  return text;
}

}  // namespace

std::span<const JudgeProblem> judge_problems() { return problems; }

const JudgeProblem* problem_named(std::string_view name) {
  for (const JudgeProblem& each : problems) {
    if (each.name == name) return &each;
  }
  return nullptr;
}

const JudgeProblem* problem_with(const Meaning& meaning) {
  for (const JudgeProblem& each : problems) {
    Meaning asked = each.meaning;
    asked.adds_table = false;
    asked.none_is_exact = meaning.none_is_exact;
    if (asked == meaning) return &each;
  }
  return nullptr;
}

Input earlier_case(const JudgeProblem& problem) {
  // It fills a table, has a match, and ends within another.
  return is_search(problem.meaning.job) ? Input{"aaaaaaa", "aaaa"} : Input{"", "aaaaaaa"};
}

JudgeCase judge_case(const JudgeProblem& problem, const Input& input, bool is_program,
                     bool follows_case) {
  JudgeCase shown{.problem = problem.name, .follows_case = follows_case};
  // LeetCode's box for a test case takes strings in quotes.
  const auto written = [&](const std::string& letters) {
    return problem.takes == function && !is_program ? '"' + letters + '"' : letters;
  };
  for (const Input& each :
       follows_case ? std::vector{earlier_case(problem), input} : std::vector{input}) {
    Cells typed;
    type_lines(typed, {.feed = problem.feed, .first_letter = problem.first_letter},
               {written(each.text), written(each.pattern)});
    for (const Value& letter : typed) shown.input += static_cast<char>(letter.number);
    shown.expected += written_answer(problem.meaning, each);
  }
  if (!problem.end.empty()) shown.input += std::string(problem.end) + '\n';
  return shown;
}

}  // namespace chuan::code
