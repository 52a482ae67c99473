#include "describe.hpp"

#include <algorithm>

namespace chuan::code {
namespace {

std::string_view name_of(Role role) {
  switch (role) {
    case Role::text: return "text";
    case Role::pattern: return "pattern";
    case Role::text_length: return "text-length";
    case Role::pattern_length: return "pattern-length";
    case Role::start: return "start";
    case Role::table: return "table";
    default: return {};
  }
}

std::string_view name_of_line(char line) {
  constexpr std::string_view lines = "STnmp";
  const std::size_t known = lines.find(line);
  return known == std::string_view::npos ? "cases" : name_of(static_cast<Role>(known + 1));
}

}  // namespace

const JudgeProblem* problem_of(const Candidate& candidate) {
  const Plan& plan = candidate.plan;
  if (!plan.feed.empty()) return plan.problem;
  // A judge would call it with its strings and no more.
  const auto is_extra = [](Role role) { return role > Role::pattern && role != Role::room; };
  const bool is_plain = plan.layout == Layout::from_zero &&
                        candidate.channel.from == Channel::From::result &&
                        std::none_of(plan.roles.begin(), plan.roles.end(), is_extra);
  return is_plain ? problem_with(candidate.meaning) : nullptr;
}

Reading describe(const Candidate& candidate) {
  const Plan& plan = candidate.plan;
  const Channel& channel = candidate.channel;
  const Meaning& meaning = candidate.meaning;
  const std::vector<Port>& ports = plan.subject->ports;
  Reading reading{.job = meaning.job,
                  .layout = plan.layout,
                  .base = meaning.add,
                  .overlap = meaning.overlap,
                  .at_end = meaning.at_end,
                  .adds_table = meaning.adds_table,
                  .has_digit_length = plan.has_digit_length,
                  .end_mark = plan.end_mark};
  if (is_table(meaning.job)) {
    const bool starts_below_zero = meaning.first_entry() == 0;
    const bool has_entry_for_none = meaning.job != Job::lps && meaning.shift >= 0;
    reading.base -= starts_below_zero ? 1 : 0;
    reading.first_index = meaning.shift + (has_entry_for_none ? 0 : 1);
  } else if ((meaning.job == Job::first || meaning.job == Job::last) && !meaning.none_is_beyond &&
             !channel.is_printed()) {
    reading.none = meaning.none;
  }
  reading.answer = channel.is_printed()                    ? "printed"
                   : channel.from == Channel::From::result ? "returned"
                                                           : ports[channel.index].name;
  for (std::size_t k = 0; k < ports.size(); ++k) {
    const std::string_view role = name_of(plan.roles[k]);
    // Such names are reserved, so they are a repair's.
    if (!role.empty() && !ports[k].name.starts_with("__"))
      reading.bindings.push_back({ports[k].name, role});
  }
  if (plan.builder != nullptr) reading.builder = plan.builder->plan.subject->function->name;
  for (const char line : plan.feed) {
    if (line != ' ') reading.bindings.push_back({"", name_of_line(line)});
  }
  if (const JudgeProblem* const problem = problem_of(candidate)) {
    reading.problem = problem->name;
    reading.is_submission = problem->takes == JudgeProblem::Takes::function
                                ? problem->calls == plan.subject->function->name
                                : plan.subject->is_main();
  }
  return reading;
}

bool is_as_stated(const Candidate& candidate, const StatedReading& stated) {
  const Reading reading = describe(candidate);
  const auto allows = [](const auto& wanted, const auto& value) {
    return !wanted || *wanted == value;
  };
  const auto is_pattern = [&](const Binding& binding) {
    return binding.role == "pattern" &&
           (binding.name == stated.pattern || binding.name.starts_with(stated.pattern + "."));
  };
  // Whoever states the job and says no more means it in its usual form.
  const bool is_usual =
      !stated.job || (!candidate.meaning.at_end && !candidate.meaning.none_is_beyond);
  return is_usual && allows(stated.job, reading.job) && allows(stated.layout, reading.layout) &&
         allows(stated.base, reading.base) && allows(stated.first_index, reading.first_index) &&
         allows(stated.overlap, reading.overlap) &&
         (stated.pattern.empty() ||
          std::any_of(reading.bindings.begin(), reading.bindings.end(), is_pattern));
}

}  // namespace chuan::code
