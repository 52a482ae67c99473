#include "trial.hpp"

#include <algorithm>

namespace chuan::code {
namespace {

/// The steps for the short inputs, and then for the longer ones. A plain KMP needs a fifth of them.
constexpr std::int64_t short_budget = 40'000'000;
constexpr std::int64_t longer_budget = 10'000'000;
/// With less than this tried, finding no fault would say too little.
constexpr int least_sum = 6;
constexpr int least_length = 4;

/// A program may list only its first few matches. One that loses the last has done so with fewer.
bool stops_at_a_limit(const Meaning& meaning, const Numbers& right, const Cells& answer) {
  return meaning.job == Job::all && !meaning.adds_table && answer.size() >= 3 &&
         answer.size() < right.size() &&
         std::equal(answer.begin(), answer.end(), right.begin(),
                    [](const Value& cell, std::int64_t place) { return cell.number == place; });
}

void remark_on_empty(Harness& harness, const Candidate& reading, std::vector<Remark>& remarks) {
  if (!reading.plan.feed.empty()) return;
  std::vector<Input> inputs = {{reading.plan.kind.has_text ? "a" : "", ""}};
  if (reading.plan.kind.has_text) inputs.push_back({"", "a"});
  for (const Input& input : inputs) {
    if (harness.run(reading.plan, input) != Ran::faulted) continue;
    remarks.push_back({input.pattern.empty() ? "empty-pattern" : "empty-text",
                       harness.machine().ending.line, input});
  }
}

}  // namespace

Did attempt(Harness& harness, const Candidate& reading, const Input& input,
            const RunOptions& options) {
  switch (harness.run(reading.plan, input, options)) {
    case Ran::faulted: return Did::faulted;
    case Ran::declined: return Did::declined;
    case Ran::unclear: return Did::unclear;
    case Ran::answered: break;
  }
  const Cells& answer = harness.answer(reading.channel);
  const Numbers right = right_answer(reading.meaning, input);
  if (agreement(reading.meaning, input, right, answer) == 1) return Did::right;
  if (harness.is_cramped(input) || stops_at_a_limit(reading.meaning, right, answer))
    return Did::declined;
  Machine& machine = harness.machine();
  if (machine.notes.doubt != 0) return Did::unclear;
  const bool is_result = reading.channel.from == Channel::From::result;
  if (is_result && harness.returned_none()) {
    machine.ending.fault("no-return");
  } else if (!is_result || reading.plan.subject->function->result.holds == Holds::numbers ||
             answer.empty() || machine.require_set(answer[0])) {
    return Did::wrong;
  }
  if (machine.ending.line == 0)
    machine.ending.line = machine.program().places[machine.position()].line;
  return machine.ending.state == State::faulted ? Did::faulted : Did::unclear;
}

Trial run_trial(Harness& harness, const Candidate& reading, std::span<const Input> further,
                const Leniency& leniency) {
  const InputKind kind = reading.plan.kind;
  Trial trial;
  const auto is_failure = [&](Did did, const Input& input) {
    const auto is_right = [&](const Candidate& rival) {
      return rival.plan.kind.takes(input) && attempt(harness, rival, input) == Did::right;
    };
    return (did == Did::faulted || (did == Did::wrong && !leniency.any_answer)) &&
           !(leniency.barred && leniency.barred(input)) &&
           std::none_of(leniency.rivals.begin(), leniency.rivals.end(), is_right);
  };
  std::int64_t budget = harness.spent() + short_budget;
  const auto visit = [&](const Input& input) {
    const Did did = attempt(harness, reading, input);
    if (did == Did::declined) {
      const Ending& ending = harness.machine().ending;
      if (trial.remarks.empty())
        trial.remarks.push_back(
            {ending.cause == "assertion" || ending.is_deliberate ? "assertion" : "capacity",
             ending.line, input});
      return true;
    }
    ++trial.tried.inputs;
    trial.tried.longest = std::max({trial.tried.longest, static_cast<int>(input.text.size()),
                                    static_cast<int>(input.pattern.size())});
    if (did == Did::unclear) trial.obstacle = harness.obstacle();
    if (did == Did::unclear || is_failure(did, input)) trial.failure = input;
    return !trial.failure && harness.spent() < budget;
  };

  const int most = kind.has_text ? longest_short_text + longest_short_pattern : longest_short_table;
  while (trial.tried.sum < most && visit_short_inputs(kind, trial.tried.sum + 1, visit))
    ++trial.tried.sum;
  trial.tried.text = kind.has_text ? std::clamp(trial.tried.sum - 1, 0, longest_short_text) : 0;
  trial.tried.pattern =
      kind.has_text ? std::clamp(trial.tried.sum - 1, 0, longest_short_pattern) : trial.tried.sum;
  if (trial.failure) return trial;
  if (trial.tried.sum < least_sum || trial.tried.longest < least_length) {
    trial.obstacle = {trial.tried.sum < least_sum ? "too-much-work" : "capacity",
                      reading.plan.subject->function->line};
    return trial;
  }

  budget = harness.spent() + longer_budget;
  const std::vector<Input>& longer = longer_inputs(kind.has_text);
  for (auto input = longer.begin(); input != longer.end() && visit(*input);) ++input;
  for (const Input& input : further) {
    if (!trial.failure && kind.takes(input)) visit(input);
  }
  if (!trial.failure) {
    remark_on_empty(harness, reading, trial.remarks);
  } else if (!trial.obstacle) {
    budget = harness.spent() + longer_budget;
    trial.failure = shrink(*trial.failure, [&](const Input& input) {
      return harness.spent() < budget && is_failure(attempt(harness, reading, input), input);
    });
  }
  return trial;
}

}  // namespace chuan::code
