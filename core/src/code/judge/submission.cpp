#include "submission.hpp"

#include "fitting.hpp"

namespace chuan::code {
namespace {

bool mostly_answers(Harness& harness, const Candidate& reading) {
  const std::vector<Input> inputs = probes(reading.plan.kind);
  double misses_left = (1 - close_fit) * static_cast<double>(inputs.size());
  for (const Input& input : inputs) {
    // An overrun that a judge would let pass says nothing of which problem is meant.
    const Did did =
        attempt(harness, reading, input, {.step_limit = short_run_steps, .forgiving = true});
    if (did != Did::right && did != Did::declined && --misses_left < 0) return false;
    if (harness.machine().steps() >= short_run_steps) return false;
  }
  return true;
}

/// How much it prints for these lines.
std::size_t printed_for(Harness& harness, Plan plan, const std::string& feed) {
  plan.feed = feed;
  harness.run(plan, earlier_case(*plan.problem),
              {.step_limit = short_run_steps, .forgiving = true});
  return harness.answer({Channel::From::output}).size();
}

bool takes_its_cases(Harness& harness, const Plan& plan) {
  const JudgeProblem& problem = *plan.problem;
  if (problem.takes != JudgeProblem::Takes::many_cases) return true;
  const std::string one(problem.feed);
  const std::size_t once = printed_for(harness, plan, one);
  return printed_for(harness, plan, one + one) > once &&
         (problem.end.empty() ||
          printed_for(harness, plan, one + std::string(problem.end) + one) == once);
}

}  // namespace

Candidate submitted_to(const JudgeProblem& problem, const Subject& program) {
  Candidate reading{{.subject = &program,
                     .kind = {is_search(problem.meaning.job)},
                     .feed = problem.feed,
                     .problem = &problem,
                     .first_letter = problem.first_letter},
                    {Channel::From::output},
                    problem.meaning};
  reading.meaning.none_is_exact = true;
  return reading;
}

const JudgeProblem* recognise(Harness& harness, const Subject& program) {
  for (const JudgeProblem& problem : judge_problems()) {
    const Candidate reading = submitted_to(problem, program);
    if (mostly_answers(harness, reading) && takes_its_cases(harness, reading.plan)) return &problem;
  }
  return nullptr;
}

Trial run_submission(Harness& harness, Candidate& reading, std::span<const Input> further) {
  Trial alone = run_trial(harness, reading, further);
  if (alone.failure || alone.obstacle ||
      reading.plan.problem->takes != JudgeProblem::Takes::many_cases)
    return alone;
  Candidate second = reading;
  second.plan.follows_case = true;
  Trial after = run_trial(harness, second);
  if (!after.failure || after.obstacle) return alone;
  reading = second;
  return after;
}

}  // namespace chuan::code
