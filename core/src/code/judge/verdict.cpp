// The verdict on the whole source, from those on its functions.
#include <algorithm>

#include "conduct.hpp"
#include "judge.hpp"
#include "names.hpp"

namespace chuan::code {
namespace {

/// No compiler would take it either.
bool is_syntax_error(const std::optional<Obstacle>& obstacle) {
  const std::string_view code = obstacle ? obstacle->code : "";
  return code == "expected" || code == "unexpected" || code == "unclosed" ||
         code == "stray-character" || code == "missing-semicolon" || code == "nested-function" ||
         code == "missing-return" || code == "redeclared";
}

}  // namespace

/// Whether it takes two strings and uses a table, while no search has been found: then it is one.
bool Judge::needs_table(const Entry& entry) const {
  const auto is_right_search = [](const Entry& each) {
    return each.examined.finding.verdict == Verdict::no_fault && each.examined.reading &&
           each.examined.reading->plan.kind.has_text;
  };
  const std::optional<Candidate>& reading = entry.examined.reading;
  if (!reading || !reading->plan.kind.has_text ||
      std::any_of(entries_.begin(), entries_.end(), is_right_search))
    return false;
  const Subject& subject = *reading->plan.subject;
  return subject.compares_elements ||
         std::any_of(subject.ports.begin(), subject.ports.end(),
                     [](const Port& port) { return port.slot->holds == Holds::numbers; });
}

bool Judge::is_suspect(const Entry& entry) {
  const Function& function = program_.functions[entry.function];
  const Finding& finding = entry.examined.finding;
  if (finding.verdict != Verdict::unjudged) return false;
  if (entry.is_held || is_exercised(entry.function)) return entry.is_held;
  if (function.obstacle) {
    return function.compares_elements || is_syntax_error(function.obstacle) ||
           suggests(function.name, Hint::matching);
  }
  if (entry.examined.is_doubtful) return true;
  if (finding.obstacle && finding.obstacle->code == "other-job" && !function.compares_elements)
    return false;
  const std::optional<Candidate>& reading = entry.examined.reading;
  const bool is_named =
      suggests(function.name, Hint::first_match) || suggests(function.name, Hint::table);
  if (!function.compares_elements && needs_table(entry)) return true;
  if (!function.compares_elements)
    return is_named && entry.subject && entry.subject->compares_elements;
  return is_named || !reading || finding.obstacle->code != "no-reading" ||
         slides(harness_, *reading);
}

void Judge::write(Report& report) {
  const bool has_right = std::any_of(entries_.begin(), entries_.end(), [](const Entry& each) {
    return each.examined.finding.verdict == Verdict::no_fault;
  });
  for (const Entry& entry : entries_) {
    const Finding& finding = entry.examined.finding;
    const bool blocks = is_suspect(entry);
    const bool is_program = program_.functions[entry.function].is_main &&
                            (!entry.subject || entry.subject->reads_input);
    // A helper that is no textbook's table is worth a word, and so is all there is.
    const bool compares_strings =
        entry.subject && entry.subject->strings_used == 2 && entry.subject->compares_elements;
    const bool is_notable =
        is_exercised(entry.function)
            ? finding.fault.has_value()
            : !has_right && (compares_strings || suggests(finding.function, Hint::matching));
    if (finding.verdict == Verdict::unjudged && !blocks && !is_program && !is_notable) continue;
    std::optional<Reading>& reading = report.functions.emplace_back(finding).reading;
    if (reading && finding.verdict == Verdict::unjudged) reading->forget_problem();
    report.slow |= finding.verdict == Verdict::no_fault && finding.slow;
    if (blocks && !report.obstacle) report.obstacle = finding.obstacle;
    if (finding.verdict == Verdict::faulty && finding.fault &&
        (!report.fault || is_smaller(finding.fault->input, report.fault->input))) {
      report.fault = finding.fault;
    }
  }
  if (!report.obstacle) report.obstacle = unmet_;
  if (!has_right && !report.obstacle) {
    report.obstacle =
        report.functions.empty() ? Obstacle{"nothing-found"} : report.functions[0].obstacle;
  }
  if (report.fault) report.obstacle.reset();
  report.verdict = report.fault      ? Verdict::faulty
                   : report.obstacle ? Verdict::unjudged
                                     : Verdict::no_fault;
}

}  // namespace chuan::code
