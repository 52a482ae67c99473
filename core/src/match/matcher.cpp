#include "matcher.hpp"

#include <limits>
#include <utility>

#include "chuan/match/compare.hpp"

namespace chuan {

Result<Matcher> prepare_matcher(const Problem& problem, Algorithm algorithm) {
  const TextView t = problem.pattern().characters;
  Matcher matcher{problem, algorithm};
  if (t.empty() || is_compared(algorithm)) return matcher;

  if (algorithm == Algorithm::rabin_karp) {
    constexpr Index most = std::numeric_limits<Index>::max();
    if (problem.options().radix.value_or(1) < 1) return Error{"radix-out-of-range", 1, most};
    if (problem.options().modulus < 1) return Error{"modulus-out-of-range", 1, most};
    matcher.hashing = hashing_for(problem);
    return matcher;
  }
  matcher.letters = Letters(t);
  if (algorithm != Algorithm::automaton) {
    matcher.skips = skip_tables(t, matcher.letters, algorithm);
  } else if (Count{length(t) + 1} * (matcher.letters.others() + 1) > max_automaton_entries) {
    return Error{"table-too-large", 0, max_automaton_entries};
  } else {
    matcher.transitions = Transitions(problem.pattern(), matcher.letters);
  }
  return matcher;
}

void run_passes(const Matcher& matcher, const PassObserver& observe, PrefixBox& box,
                const PassEnd* after) {
  const Problem& problem = matcher.problem;
  if (problem.pattern().characters.empty()) return;
  const Pointers from = after != nullptr ? after->next : Pointers{problem.start(), 0};
  switch (matcher.algorithm) {
    case Algorithm::bf:
    case Algorithm::kmp:
    case Algorithm::nextval:
      return run_passes(problem, matcher.algorithm, from, box, std::cref(observe));
    case Algorithm::bm_bad_character:
    case Algorithm::bm:
    case Algorithm::horspool:
    case Algorithm::sunday:
      return skipping(problem, matcher.skips, matcher.letters, from.i - from.j, observe);
    case Algorithm::rabin_karp: return rabin_karp(problem, matcher.hashing, after, observe);
    case Algorithm::automaton:
      return automaton(problem, matcher.transitions, matcher.letters, from, observe);
  }
}

Result<Run> run(const Matcher& matcher, bool lists_matches) {
  const Problem& problem = matcher.problem;
  const bool compared = is_compared(matcher.algorithm);
  if (compared || problem.pattern().characters.empty()) {
    Comparison all = compare(problem);
    const Counts counts = compared ? field_for(all, matcher.algorithm) : Counts{};
    return Run{std::move(all.positions), counts.comparisons, counts.passes};
  }

  const Index first = first_position(problem.options().base);
  Run result;
  Count& tests = matcher.algorithm == Algorithm::automaton ? result.lookups : result.comparisons;
  const auto count = [&](const PassEnd& pass) {
    tests += comparisons_in(pass);
    ++result.passes;
    if (pass.outcome == Outcome::match) {
      if (lists_matches) result.positions.push_back(pass.start + first);
    } else if (matcher.algorithm == Algorithm::rabin_karp && pass.compares) {
      result.spurious.push_back(pass.start + first);
    }
    return result.comparisons <= max_run_comparisons;
  };
  PrefixBox box;
  run_passes(matcher, count, box);
  if (result.comparisons <= max_run_comparisons) return result;
  return Error{"too-many-comparisons", 0, max_run_comparisons};
}

Result<Run> run(const Problem& problem, Algorithm algorithm) {
  const Result<Matcher> matcher = prepare_matcher(problem, algorithm);
  if (!matcher) return matcher.error();
  return run(*matcher);
}

}  // namespace chuan
