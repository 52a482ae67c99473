#include <algorithm>

#include "chuan/match/compare.hpp"
#include "chuan/practice/diagnose.hpp"
#include "reading.hpp"
#include "table_search.hpp"

namespace chuan::practice {
namespace {

/// The turns of KMP's loop that only move on from j = 0.
Count restarts(const Problem& problem, Algorithm algorithm) {
  const FallbackTable* table = fallback_table(problem.pattern(), algorithm);
  if (table == nullptr || problem.pattern().characters.empty()) return 0;
  Count count = 0;
  kmp(problem, *table, {problem.start(), 0}, [&](const PassEnd& pass) {
    const bool loop_ends = problem.options().stop_early && pass.next.i >= problem.last_start();
    if (pass.next.j == -1 && !loop_ends) ++count;
    return true;
  });
  return count;
}

/// The same search, with one option the other way.
Comparison with_other(bool Options::*option, const Problem& problem) {
  Options options = problem.options();
  options.*option = !(options.*option);
  return compare(*Problem::create(Text(problem.text()), problem.pattern().characters, options));
}

/// Adds the slips that are made in adding up the passes, whatever the algorithm.
void consider_passes(Verdict& verdict, Count excess, const Problem& problem, Algorithm algorithm,
                     Measure measure) {
  if (measure == Measure::passes) {
    if (excess == -1) add_reason(verdict, code_of(Reason::no_last_pass));
    return;
  }
  constexpr Count at_a_time = 4096;
  const Trace trace(problem, algorithm);
  Count mismatches = 0;
  Count known = 0;
  Count last = 0;
  for (Count first = 0; first < trace.pass_count(); first += at_a_time) {
    for (const Pass& pass : *trace.passes(first, at_a_time)) {
      mismatches += pass.outcome == Outcome::mismatch && pass.comparisons > 0 ? 1 : 0;
      known += pass.known;
      last = pass.comparisons;
    }
  }
  if (excess == -mismatches) add_reason(verdict, code_of(Reason::equal_only));
  if (excess == -last) add_reason(verdict, code_of(Reason::no_last_pass));
  if (excess == known) add_reason(verdict, code_of(Reason::recounted));
}

/// With each of the usual slips that leads to `answer`.
Verdict wrong_count(Count answer, const Problem& problem, const Comparison& all,
                    Algorithm algorithm, Measure measure) {
  const bool passes = measure == Measure::passes;
  const auto measured = [&](const Comparison& run, Algorithm of) {
    return passes ? field_for(run, of).passes : field_for(run, of).comparisons;
  };
  const Counts& own = field_for(all, algorithm);
  const bool is_kmp = algorithm != Algorithm::bf;
  const Algorithm other_table = algorithm == Algorithm::kmp ? Algorithm::nextval : Algorithm::kmp;
  const Algorithm other_algorithm = is_kmp ? Algorithm::bf : Algorithm::kmp;
  const Reason other_end = problem.options().stop_early ? Reason::ran_on : Reason::stopped_early;

  const Count right = measured(all, algorithm);
  Verdict verdict{.grade = Verdict::Grade::wrong, .too_high = answer > right, .number = answer};
  const auto consider = [&](Reason reason, Count leads_to) {
    if (answer == leads_to) add_reason(verdict, code_of(reason));
  };
  if (is_kmp) consider(Reason::other_table, measured(all, other_table));
  consider(Reason::restarts, right + restarts(problem, algorithm));
  if (!passes) consider(Reason::table_cost, own.comparisons + own.table_comparisons);
  consider(other_end, measured(with_other(&Options::stop_early, problem), algorithm));
  consider(Reason::other_algorithm, measured(all, other_algorithm));
  consider(Reason::other_measure, passes ? own.comparisons : own.passes);
  if (problem.options().all) {
    consider(Reason::other_overlap, measured(with_other(&Options::overlap, problem), algorithm));
  }
  consider_passes(verdict, answer - right, problem, algorithm, measure);
  return verdict;
}

/// For an algorithm that `compare` leaves out.
Verdict check_run(Count answer, const Problem& problem, Algorithm algorithm, Measure measure) {
  const auto measured = [](const Run& counts, bool passes) {
    return passes ? counts.passes : spent_in(counts);
  };
  const bool passes = measure == Measure::passes;
  const Result<Run> own = run(problem, algorithm);
  if (!own) return {};
  const Count right = measured(*own, passes);
  if (answer == right) return {Verdict::Grade::right};
  Verdict verdict{.grade = Verdict::Grade::wrong, .too_high = answer > right, .number = answer};
  const bool skips = std::count(skipping_variants.begin(), skipping_variants.end(), algorithm) > 0;
  for (const Algorithm variant : skipping_variants) {
    if (!skips || variant == algorithm) continue;
    const Result<Run> other = run(problem, variant);
    if (other && answer == measured(*other, passes)) {
      add_reason(verdict, code_of(Reason::other_variant));
    }
  }
  if (answer == measured(*own, !passes)) add_reason(verdict, code_of(Reason::other_measure));
  // The automaton compares nothing.
  if (own->lookups == 0) consider_passes(verdict, answer - right, problem, algorithm, measure);
  return verdict;
}

}  // namespace

Verdict check_count(const Problem& problem, Algorithm algorithm, Measure measure, TextView typed) {
  const std::optional<Count> answer = read_count(typed);
  if (!answer) return {};
  if (!is_compared(algorithm)) return check_run(*answer, problem, algorithm, measure);
  const Comparison all = compare(problem);
  const Counts& own = field_for(all, algorithm);
  if (answer == (measure == Measure::passes ? own.passes : own.comparisons)) {
    return {Verdict::Grade::right};
  }
  return wrong_count(*answer, problem, all, algorithm, measure);
}

}  // namespace chuan::practice
