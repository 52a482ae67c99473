// Holds compare and Trace to the definitions, and the fast BF to the plain loop.
#include <algorithm>

#include "catch.hpp"
#include "chuan/match/tables.hpp"
#include "definitions.hpp"
#include "support.hpp"

namespace chuan::test {
namespace {

// Compared, not tested with empty(), so that a failure prints the disagreement.
const std::string agreed;

bool step_agrees(const Step& step, const Run& run, std::size_t k, const Problem& problem) {
  const Index first = first_position(problem.options().base);
  const Pass& pass = run.passes.at(step.pass);
  const bool equal = problem.text()[step.i - first] == problem.pattern().characters[step.j - first];
  if (Pointers{step.i, step.j} != run.comparisons[k] || step.equal != equal) return false;
  if (pass.start != step.i - step.j + first) return false;
  if (k + 1 == run.comparisons.size()) return true;
  const Pointers next = run.comparisons[k + 1];
  return Pointers{step.next_i, step.next_j} == next &&
         step.slide == (next.i - next.j) - (step.i - step.j);
}

bool fast_bf_is_the_plain_loop(const Problem& problem) {
  const auto record_in = [](std::vector<PassEnd>& passes) {
    return [&passes](const PassEnd& pass) {
      passes.push_back(pass);
      return true;
    };
  };
  std::vector<PassEnd> plain;
  std::vector<PassEnd> fast;
  PrefixBox box;
  brute_force(problem, {problem.start(), 0}, record_in(plain));
  brute_force_by_prefixes(problem, {problem.start(), 0}, box, record_in(fast));
  return plain == fast;
}

// Names the first thing that differs, or gives "". A Catch2 assertion for each would take minutes.
std::string disagreement(const Text& text, const Text& pattern, const Options& options,
                         std::size_t stride = 1) {
  const Problem problem = *Problem::create(text, pattern, options);
  const Comparison comparison = compare(problem);
  if (!fast_bf_is_the_plain_loop(problem)) return "the two BF loops";
  for (const AlgorithmEntry& entry : compared_algorithms) {
    const Algorithm algorithm = entry.id;
    const Run run = run_by_definition(text, pattern, algorithm, options);
    const Counts& counts = counts_of(comparison, algorithm);
    const Trace trace(problem, algorithm);
    if (comparison.positions != run.positions) return "positions";
    if (counts.comparisons != std::ssize(run.comparisons)) return "comparisons";
    if (counts.passes != std::ssize(run.passes)) return "pass count";
    if (trace.length() != counts.comparisons) return "trace length";
    if (all_passes(trace) != run.passes) return "passes";
    Count backtracks = 0;
    for (std::size_t k = 0; k < run.comparisons.size(); k += stride) {
      const Step step = *trace.step(static_cast<Count>(k));
      if (!step_agrees(step, run, k, problem)) return "step " + std::to_string(k);
      backtracks += step.next_i < step.i ? 1 : 0;
      if (stride > 1 && trace.passes(step.pass, 1)->at(0) != run.passes[step.pass]) return "window";
    }
    if (stride == 1 && counts.backtracks != backtracks) return "backtracks";
  }
  return "";
}

void check_every_short_input(bool all, bool stop_early) {
  const std::vector<Text> patterns = binary_strings(1, 5);
  for (const Text& text : binary_strings(0, 10)) {
    for (const Text& pattern : patterns) {
      INFO(ascii(text) << " / " << ascii(pattern));
      REQUIRE(disagreement(text, pattern, {.all = all, .stop_early = stop_early}) == agreed);
    }
  }
}

Options random_options(Random& random, Index n) {
  const Base base = random.between(0, 1) == 0 ? Base::zero : Base::one;
  return {.base = base,
          .pos = first_position(base) + random.between(0, 1) * random.between(0, n),
          .all = random.between(0, 1) == 1,
          .stop_early = random.between(0, 1) == 1};
}

}  // namespace

TEST_CASE("every short input, first match") { check_every_short_input(false, false); }
TEST_CASE("every short input, all matches") { check_every_short_input(true, false); }
TEST_CASE("every short input, first match, stopping early") {
  check_every_short_input(false, true);
}
TEST_CASE("every short input, all matches, stopping early") { check_every_short_input(true, true); }

TEST_CASE("seeded inputs with every option") {
  Random random(1);
  for (int round = 0; round < 3000; ++round) {
    const int letters = random.between(1, 3);
    const Text pattern = random_text(random, random.between(1, 12), letters);
    const Text text = near_misses(random, pattern, random.between(0, 60));
    const Options options = random_options(random, length(text));
    INFO("round " << round << ": " << ascii(text) << " / " << ascii(pattern));
    REQUIRE(disagreement(text, pattern, options) == agreed);

    const Comparison counts = compared(text, pattern, options);
    REQUIRE(counts.nextval.comparisons <= counts.kmp.comparisons);
    REQUIRE(counts.kmp.comparisons <= counts.bf.comparisons);
    REQUIRE(counts.kmp.comparisons <= 2 * Count{length(text)});
    REQUIRE(counts.kmp.backtracks + counts.nextval.backtracks == 0);
  }
}

TEST_CASE("seeded inputs that span many checkpoints") {
  Random random(2);
  for (int round = 0; round < 40; ++round) {
    const Text period = random_text(random, random.between(1, 4), 2);
    Text pattern;
    for (int k = random.between(1, round % 8 == 0 ? 200 : 6); k > 0; --k) pattern += period;
    pattern += random_text(random, random.between(0, 1), 3);
    const Text text = near_misses(random, pattern, 3000);
    Options options = random_options(random, 500);
    options.all = true;
    INFO("round " << round);
    REQUIRE(disagreement(text, pattern, options, length(pattern) + 6) == agreed);
  }
}

TEST_CASE("the tables of every short pattern follow their definitions") {
  std::vector<Text> patterns = binary_strings(1, 10);
  Random random(3);
  for (int k = 0; k < 1000; ++k) patterns.push_back(random_text(random, random.between(1, 20), 3));
  for (const Text& pattern : patterns) {
    INFO(ascii(pattern));
    for (const Base base : {Base::zero, Base::one}) {
      Tables expected;
      for (Index j = 0; j < length(pattern); ++j) {
        expected.next.push_back(border(pattern, j) + first_position(base));
        expected.nextval.push_back(strong_border(pattern, j) + first_position(base));
        expected.lps.push_back(border(pattern, j + 1));
      }
      const Tables actual = tables(*prepare_pattern(pattern), base);
      REQUIRE(actual.next == expected.next);
      REQUIRE(actual.nextval == expected.nextval);
      REQUIRE(actual.lps == expected.lps);
    }
    REQUIRE(prepare_pattern(pattern)->nextval.border == border(pattern, length(pattern)));
  }
}

}  // namespace chuan::test
