#include "preference.hpp"

#include "describe.hpp"
#include "fitting.hpp"
#include "names.hpp"
#include "problems.hpp"

namespace chuan::code {
namespace {

/// What each point of oddness takes from a fit.
constexpr double oddness_cost = 0.02;
/// A function whose name says "table" needs no closer fit than this. All zeros fit by about 0.4.
constexpr double named_table_fit = 0.45;

bool is_named(const Candidate& candidate, Hint hint) {
  return suggests(candidate.plan.subject->function->name, hint);
}

bool returns_position(const Subject& subject) {
  const Holds returned = subject.function->result.holds;
  return subject.strings_used == 2 && (returned == Holds::number || returned == Holds::letters);
}

bool does_as_named(const Candidate& candidate) {
  if (candidate.meaning.job == Job::is_power)
    return is_named(candidate, Hint::is_power) && candidate.channel.from == Channel::From::result;
  if (is_table(candidate.meaning.job))
    return is_named(candidate, Hint::table) && candidate.fit >= named_table_fit;
  return is_named(candidate, Hint::first_match) && returns_position(*candidate.plan.subject) &&
         candidate.meaning.job == Job::first && candidate.channel.from == Channel::From::result;
}

int oddness_of_search(const Candidate& candidate) {
  const Meaning& meaning = candidate.meaning;
  int oddness = candidate.errs_regularly ? -4 : 0;
  if (is_named(candidate, Hint::first_match) && !does_as_named(candidate)) oddness += 6;
  if (meaning.job == Job::count || meaning.job == Job::contains) return oddness + 3;
  if (candidate.plan.layout != Layout::from_zero) return oddness + (meaning.add == 0 ? 8 : 0);
  return oddness +
         (meaning.add == 1 && meaning.none < 0 && !candidate.channel.is_printed() ? 5 : 0);
}

int oddness_of_table(const Candidate& candidate) {
  const Meaning& meaning = candidate.meaning;
  const bool is_lps = meaning.job == Job::lps;
  const int first_index = meaning.shift + (is_lps ? 1 : 0);
  const bool counts_as_strings =
      first_index == (candidate.plan.layout == Layout::from_zero ? 0 : 1);
  int oddness = candidate.plan.subject->is_for_nextval != (meaning.job == Job::nextval) ? 6 : 0;
  if (!counts_as_strings && !candidate.channel.is_printed()) oddness += 4;
  if (is_lps ? meaning.add != 0 : meaning.add != first_index && !candidate.channel.is_printed())
    oddness += 4;
  return oddness;
}

}  // namespace

bool is_allowed(Candidate& candidate, const std::optional<StatedReading>& stated) {
  Meaning& meaning = candidate.meaning;
  if (const JudgeProblem* const problem = stated ? problem_named(stated->problem) : nullptr) {
    meaning.none = problem->meaning.none;
    meaning.none_is_exact = meaning.job == Job::first;
  }
  if (stated) return is_as_stated(candidate, *stated);
  // Any function of one string has some of these answers by chance.
  if (is_question(meaning.job)) return candidate.fit >= close_fit || does_as_named(candidate);
  const Plan& plan = candidate.plan;
  const Subject& subject = *plan.subject;
  if (is_named(candidate, Hint::str_str) && returns_position(subject)) {
    meaning.none_is_exact = meaning.none == -1;
    return does_as_named(candidate) && meaning.add == 0 && meaning.none_is_exact &&
           meaning.is_usual() && plan.layout == Layout::from_zero;
  }
  if (is_named(candidate, Hint::first_match) && meaning.at_end) return false;
  // Of next and nextval built together, the second is the one to get wrong.
  for (int port = 0; is_table(meaning.job) && port < std::ssize(subject.ports); ++port) {
    const bool is_nextval =
        plan.roles[port] == Role::room && suggests(subject.ports[port].name, Hint::nextval);
    if (is_nextval && candidate.channel != Channel{Channel::From::port, port}) return false;
  }
  return true;
}

double likelihood(const Candidate& candidate) {
  int oddness =
      candidate.plan.oddness + (is_table(candidate.meaning.job) ? oddness_of_table(candidate)
                                                                : oddness_of_search(candidate));
  if (!candidate.meaning.is_usual()) oddness += 4;
  if (candidate.channel.is_printed()) oddness += 1;
  // One that builds its table from the text starts wrong, and is still right on every probe.
  const bool is_plain = candidate.is_perfect && candidate.plan.layout == Layout::from_zero;
  if (!candidate.starts_right) oddness += is_plain ? 10 : 30;
  oddness -= candidate.lasted / 4;
  // Below a close fit, much of the difference between two fits is chance.
  const double evidence =
      candidate.fit >= close_fit ? candidate.fit : close_fit - (close_fit - candidate.fit) / 2;
  return evidence - oddness_cost * oddness;
}

bool is_job_stated(const Candidate& candidate, const std::optional<StatedReading>& stated) {
  const Subject& subject = *candidate.plan.subject;
  const bool is_for_matching = subject.compares_elements || !is_table(candidate.meaning.job);
  return (stated && stated->job) || (does_as_named(candidate) && is_for_matching);
}

bool is_job_evident(const Candidate& candidate) {
  const Job job = candidate.meaning.job;
  if (is_question(job)) return false;
  const bool is_matching = is_named(candidate, Hint::matching) || !candidate.plan.feed.empty();
  // Many other questions about two strings have the answer yes or no, or a count.
  const bool is_telling = is_matching || (job != Job::contains && job != Job::count);
  return (candidate.fit >= close_fit && is_telling) ||
         (candidate.errs_regularly && is_named(candidate, Hint::algorithm));
}

}  // namespace chuan::code
