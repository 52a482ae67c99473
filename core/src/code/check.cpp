#include "chuan/code/check.hpp"

#include <algorithm>

#include "examination.hpp"
#include "judge/recorder.hpp"

namespace chuan::code {

Examination::Examination(std::string_view source, const CheckOptions& options, const Pace& pace)
    : repaired_(read_with_repairs(source, options.language, pace)) {
  if (repaired_.read.obstacles.empty())
    judge_.emplace(repaired_.read.program, options.reading, pace);
}

Report Examination::report() {
  Report report{.language = repaired_.language, .repairs = repaired_.repairs};
  if (judge_)
    judge_->write(report);
  else
    report.obstacle = repaired_.read.obstacles[0];
  return report;
}

Recording Examination::record(std::string_view function, const Input& input) {
  if (!judge_) return {.obstacle = repaired_.read.obstacles[0]};
  const Candidate* const reading = judge_->reading_of(function);
  if (reading == nullptr) return {.obstacle = Obstacle{"no-reading", 0, 0, std::string(function)}};
  const InputKind kind = reading->plan.kind;
  // Only small letters are turned into the code's own alphabet, and none may become another's twin.
  Candidate as_given = *reading;
  const auto is_small = [](char letter) { return letter >= 'a' && letter <= 'z'; };
  const std::string letters = input.text + input.pattern;
  if (!std::all_of(letters.begin(), letters.end(), is_small)) as_given.plan.first_letter = 'a';
  return record_run(
      judge_->harness(), as_given,
      {kind.has_text ? input.text : "", input.pattern, kind.has_start ? input.from : 0});
}

Report check(std::string_view source, const CheckOptions& options) {
  return Examination(source, options).report();
}

Recording record(std::string_view source, std::string_view function, const Input& input,
                 const CheckOptions& options) {
  return Examination(source, options).record(function, input);
}

}  // namespace chuan::code
