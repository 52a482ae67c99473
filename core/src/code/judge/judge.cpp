#include "judge.hpp"

#include <algorithm>

#include "describe.hpp"
#include "names.hpp"

namespace chuan::code {
namespace {

/// The steps for a whole source.
constexpr std::int64_t source_budget = 300'000'000;
constexpr std::size_t max_builders = 4;
constexpr int max_subjects = 200;

bool may_be_matcher(const Subject& subject) {
  return (subject.strings_used > 0 || subject.reads_input) &&
         (subject.compares_elements || subject.borrows_search || subject.strings_used == 2 ||
          suggests(subject.function->name, Hint::matching));
}

}  // namespace

Judge::Judge(const Program& program, const std::optional<StatedReading>& stated, const Pace& pace)
    : program_(program), harness_(program, pace) {
  int subjects = 0;
  for (int number = 0; number < std::ssize(program.functions); ++number) {
    const Function& function = program.functions[number];
    if (function.supplied) continue;
    Entry& entry = entries_.emplace_back(Entry{number});
    Finding& finding = entry.examined.finding;
    finding = {.function = function.name, .line = function.line, .obstacle = function.obstacle};
    if (function.obstacle) continue;
    finding.obstacle = {++subjects <= max_subjects ? "no-reading" : "too-much-work", function.line};
    if (subjects <= max_subjects) entry.subject = subject_for(program, number);
    // With no string to vary, a program has only its own example to go on.
    if (entry.subject && entry.subject->is_main() && !entry.subject->reads_input)
      finding.obstacle->code = "no-input";
  }
  examine_all();
  if (stated && stated->problem.empty()) hold_to(*stated);
  if (stated && !stated->problem.empty()) hold_to_problem(*stated);
  blame_main();
  for (Entry& entry : entries_) doubt_table(entry);
  for (Entry& entry : entries_) excuse_helper(entry);
}

void Judge::examine_one(Entry& entry, const std::optional<StatedReading>& stated) {
  if (harness_.spent() > source_budget) {
    entry.examined.finding.obstacle = {"too-much-work", entry.examined.finding.line};
    return;
  }
  const auto seen = witness_.sightings.find(entry.function);
  const Sighting* const sighting = seen == witness_.sightings.end() ? nullptr : &seen->second;
  entry.examined = examine(harness_, *entry.subject,
                           {builders_, searches_, sighting, witness_.end_marks, stated, further_});
}

void Judge::examine_all() {
  std::vector<Entry*> order;
  std::vector<const Subject*> subjects;
  for (Entry& entry : entries_) {
    if (!entry.subject || !may_be_matcher(*entry.subject)) continue;
    order.push_back(&entry);
    subjects.push_back(&*entry.subject);
  }
  witness_ = watch_main(program_, subjects);
  // Tables come first, since a search may need one.
  const auto builds_table = [](const Entry* entry) {
    return entry->subject->strings_used == 1 && !entry->subject->reads_input;
  };
  std::stable_partition(order.begin(), order.end(), builds_table);
  for (Entry* const entry : order) {
    examine_one(*entry, {});
    const std::optional<Candidate>& reading = entry->examined.reading;
    const Verdict verdict = entry->examined.finding.verdict;
    if (!reading) continue;
    const std::optional<Fault>& fault = entry->examined.finding.fault;
    if (fault && !reading->plan.kind.has_text && further_.empty())
      further_ = inputs_leaning_on(fault->input.pattern);
    const bool is_builder = builds_table(entry) && is_table(reading->meaning.job) &&
                            !reading->channel.is_printed() && verdict != Verdict::faulty;
    if (is_builder && builders_.size() < max_builders)
      builders_.push_back(&kept_.emplace_back(*reading));
    if (reading->plan.kind.has_text && verdict == Verdict::no_fault)
      searches_.push_back(entry->function);
  }
}

/// With no function named, they are the outermost of that kind, and main only if it is the only
/// one.
std::vector<Judge::Entry*> Judge::meant_by(const StatedReading& stated) {
  const bool asks_question = stated.job && is_question(*stated.job);
  std::vector<Entry*> found;
  for (Entry& entry : entries_) {
    const std::optional<Candidate>& reading = entry.examined.reading;
    // A question about one string is for whatever takes one and is no table.
    const bool takes_one = entry.subject &&
                           (entry.subject->reads_input || entry.subject->strings_used == 1) &&
                           may_be_matcher(*entry.subject);
    const bool is_of_kind =
        asks_question
            ? takes_one && (!reading || !is_table(reading->meaning.job) ||
                            entry.examined.finding.verdict != Verdict::no_fault)
            : reading && (!stated.job ||
                          (is_search(*stated.job) ? is_search : is_table)(reading->meaning.job));
    const bool is_meant =
        stated.function.empty()
            ? is_of_kind && (asks_question || entry.examined.finding.verdict != Verdict::unjudged ||
                             is_suspect(entry))
            : entry.examined.finding.function == stated.function;
    if (is_meant && entry.subject) found.push_back(&entry);
  }
  if (found.size() > 1)
    std::erase_if(found, [](const Entry* each) { return each->subject->is_main(); });
  const std::vector<Entry*> all = found;
  std::erase_if(found, [&](const Entry* each) {
    return std::any_of(all.begin(), all.end(), [&](const Entry* other) {
      return other != each && other->subject->reaches(each->function);
    });
  });
  return found;
}

void Judge::hold_to(const StatedReading& stated) {
  const std::vector<Entry*> meant = meant_by(stated);
  const auto does_it = [&](const Entry* each) {
    return each->examined.reading && is_as_stated(*each->examined.reading, stated);
  };
  // Beside the function that does the job, one that is right at another was not meant.
  const bool is_done = stated.function.empty() && std::any_of(meant.begin(), meant.end(), does_it);
  for (Entry* const entry : meant) {
    if (is_done && entry->examined.finding.verdict == Verdict::no_fault) continue;
    examine_one(*entry, stated);
    entry->is_held = true;
  }
  if (meant.empty())
    unmet_ = {stated.function.empty() ? "nothing-found" : "no-such-function", 0, 0,
              stated.function};
}

/// A judge takes the whole program, unless it is one that calls a function.
void Judge::hold_to_problem(StatedReading stated) {
  const JudgeProblem* const problem = problem_named(stated.problem);
  if (problem == nullptr) {
    unmet_ = {"nothing-found"};
    return;
  }
  const Meaning& meaning = problem->meaning;
  stated.job = meaning.job;
  stated.overlap = meaning.overlap;
  stated.base = meaning.add;
  if (problem->takes == JudgeProblem::Takes::function) stated.layout = Layout::from_zero;
  const auto program = std::find_if(entries_.begin(), entries_.end(), [](const Entry& each) {
    return each.subject && each.subject->is_main() && each.subject->reads_input;
  });
  std::vector<Entry*> meant = meant_by(stated);
  if (program != entries_.end() && stated.function.empty() &&
      (problem->takes != JudgeProblem::Takes::function || meant.empty()))
    meant = {&*program};
  for (Entry* const entry : meant) {
    examine_one(*entry, stated);
    entry->is_held = true;
  }
  if (meant.empty())
    unmet_ = stated.function.empty() ? Obstacle{"no-solution", 0, 0, stated.problem}
                                     : Obstacle{"no-such-function", 0, 0, stated.function};
}

/// Each function may be right, and main still break one on its own strings.
void Judge::blame_main() {
  if (!witness_.fault || witness_.running.empty()) return;
  const auto entry_of = [&](int function) {
    return std::find_if(entries_.begin(), entries_.end(),
                        [&](const Entry& each) { return each.function == function; });
  };
  const auto is_faulty = [](const Entry& each) {
    return each.examined.finding.verdict == Verdict::faulty;
  };
  const auto main = entry_of(witness_.running[0]);
  if (main == entries_.end() || std::any_of(entries_.begin(), entries_.end(), is_faulty)) return;
  for (const int function : witness_.running) {
    const auto called = entry_of(function);
    const auto seen = witness_.sightings.find(function);
    if (called == entries_.end() || called->examined.finding.verdict != Verdict::no_fault ||
        seen == witness_.sightings.end())
      continue;
    const Input input = input_in(seen->second, called->examined.reading->plan);
    // What goes wrong on an empty string is no fault.
    if (input.pattern.empty() || !called->examined.reading->plan.kind.takes(input)) return;
    Finding& finding = main->examined.finding;
    finding = {.function = finding.function,
               .line = finding.line,
               .verdict = Verdict::faulty,
               .fault = witness_.fault};
    finding.fault->function = finding.function;
    finding.fault->input = {input.text, input.pattern};
    return;
  }
}

bool Judge::is_exercised(int function) const {
  return std::any_of(entries_.begin(), entries_.end(), [function](const Entry& other) {
    const std::vector<bool>& exercised = other.examined.exercised;
    return other.function != function && !exercised.empty() && exercised[function];
  });
}

/// A function that is right with our table, and not with the one that the program builds, is right
/// only if its caller turns the one into the other.
void Judge::doubt_table(Entry& entry) {
  Finding& finding = entry.examined.finding;
  const std::optional<Candidate>& reading = entry.examined.reading;
  if (finding.verdict != Verdict::no_fault || !reading || reading->plan.reference == nullptr)
    return;
  const bool has_own_table = std::any_of(entries_.begin(), entries_.end(), [&](const Entry& other) {
    const Examined& examined = other.examined;
    return &other != &entry && examined.reading && is_table(examined.reading->meaning.job) &&
           examined.finding.verdict == Verdict::no_fault;
  });
  const bool has_faulty_table =
      std::any_of(entries_.begin(), entries_.end(), [](const Entry& other) {
        return other.examined.finding.verdict == Verdict::faulty &&
               other.examined.finding.fault->input.text.empty();
      });
  // A program that prints one table shows nothing of another that it builds.
  const bool is_borne_out = reading->plan.kind.has_text && is_exercised(entry.function);
  if (!has_own_table || has_faulty_table || is_borne_out) return;
  finding.verdict = Verdict::unjudged;
  finding.obstacle = {"table-mismatch", finding.line};
  entry.is_held = true;
}

/// What a right search relies on is right for its purpose, whatever else it was taken for.
void Judge::excuse_helper(Entry& entry) {
  Finding& finding = entry.examined.finding;
  if (finding.verdict == Verdict::no_fault || entry.is_held || !is_exercised(entry.function))
    return;
  // A search works with many a table that is no nextval, and an exam does not. Nor does a judge
  // take a strStr that counts from 1.
  const bool is_wrong =
      entry.examined.fails_stated_job && finding.fault && finding.fault->kind == "wrong-answer";
  if (is_wrong &&
      (suggests(finding.function, Hint::nextval) || suggests(finding.function, Hint::str_str)))
    return;
  if (finding.verdict == Verdict::unjudged) finding.fault.reset();
  if (!finding.fault) finding.reading.reset();
  finding.verdict = Verdict::unjudged;
  finding.obstacle = {"helper", finding.line};
}

const Candidate* Judge::reading_of(std::string_view function) const {
  for (const Entry& entry : entries_) {
    const Examined& examined = entry.examined;
    if (examined.finding.function == function && examined.reading) return &*examined.reading;
  }
  return nullptr;
}

}  // namespace chuan::code
