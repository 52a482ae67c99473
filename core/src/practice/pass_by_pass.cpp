#include "pass_by_pass.hpp"

#include "chuan/characters.hpp"
#include "chuan/match/run.hpp"
#include "reason.hpp"

namespace chuan::practice {
namespace {

/// The terms of a sum, without its total.
std::vector<Count> read_terms(TextView typed) {
  Text terms;
  bool is_sum = false;
  for (const char32_t c : typed) {
    const char32_t mark = plain_mark(c);
    if (mark == U'=' && is_sum) break;
    is_sum = is_sum || mark == U'+';
    terms += mark == U'+' ? U' ' : c;
  }
  return read_numbers(terms);
}

Count number_of(const Pass& pass, Topic topic) {
  if (topic == Topic::spurious) return pass.hash.value_or(0);
  return topic == Topic::passes ? pass.start : pass.comparisons;
}

}  // namespace

PassCheck check_passes(const Problem& problem, Algorithm algorithm, Topic topic, TextView typed) {
  using Grade = Verdict::Grade;
  const std::vector<Count> entries = read_terms(typed);
  if (entries.empty() || (!is_compared(algorithm) && !run(problem, algorithm))) return {};
  const Trace trace(problem, algorithm);
  const std::vector<Pass> passes = *trace.passes(0, std::ssize(entries));
  for (Index k = 0; k < std::ssize(passes); ++k) {
    const Count right = number_of(passes[k], topic);
    if (entries[k] == right) continue;
    return {{.grade = Grade::wrong, .wrong_at = k, .entries = entries}, passes[k], right};
  }
  if (entries.size() > passes.size()) {
    return {{.grade = Grade::wrong, .reason = code_of(Reason::too_long), .entries = entries}};
  }
  const bool is_whole = std::ssize(entries) == trace.pass_count();
  return {{.grade = is_whole ? Grade::right : Grade::unfinished, .entries = entries}};
}

}  // namespace chuan::practice
