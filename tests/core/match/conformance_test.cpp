// What every algorithm of the list must do. Each is held to the definition that its own test gives.
#include <limits>
#include <string>
#include <utility>

#include "catch.hpp"
#include "definitions.hpp"
#include "src/match/growth_lines.hpp"
#include "src/match/replay.hpp"
#include "support.hpp"

namespace chuan::test {
namespace {

/// Whether each alignment that the slide passes over meets, where it says, a character of S that
/// the pass has seen and that differs.
bool is_safe(const Slide& slide, const Pass& pass, const Problem& problem, bool leftward) {
  const TextView s = problem.text().substr(pass.start - first_position(problem.options().base));
  const TextView t = problem.pattern().characters;
  const Index seen = pass.known + pass.comparisons;
  if (std::ssize(slide.skipped) != slide.by - 1) return false;
  Index by = 0;
  return std::all_of(slide.skipped.begin(), slide.skipped.end(), [&](const Shift& shift) {
    const Index at = ++by + shift.offset;
    const Index fits_from = leftward ? shift.offset + 1 : shift.offset - shift.agreeing;
    const bool was_seen =
        at == slide.read || (leftward ? at >= length(t) - seen && at < length(t) : at < seen);
    return shift.by == by && was_seen && shift.offset >= 0 && s[at] != t[shift.offset] &&
           (shift.fit != Fit::repeat || t[shift.offset] == t[at]) &&
           t.substr(fits_from, shift.agreeing) == s.substr(by + fits_from, shift.agreeing);
  });
}

/// Whether the step is comparison k, and goes on to the next.
bool step_agrees(const Step& step, const Run& run, std::size_t k, const Matcher& matcher) {
  const Problem& problem = matcher.problem;
  const AlgorithmEntry& algorithm = algorithm_entry(matcher.algorithm);
  const Index first = first_position(problem.options().base);
  const TextView t = problem.pattern().characters;
  const Pass& pass = run.passes.at(step.pass);
  const bool ends = std::cmp_equal(k + 1, pass.first_step + pass.comparisons);
  if (Pointers{step.i, step.j} != run.comparisons[k] || pass.start != step.i - step.j + first ||
      step.equal != (problem.text()[step.i - first] == t[step.j - first]) ||
      step.found.value_or(-1) != (ends && pass.outcome == Outcome::match ? pass.start : -1) ||
      step.fallback.has_value() != (algorithm.table && !step.equal) || step.hash ||
      step.state.value_or(-1) != (run.states.empty() ? -1 : run.states[k])) {
    return false;
  }
  if (!ends) return step.slide == 0 && Pointers{step.next_i, step.next_j} == run.comparisons[k + 1];
  if (step.pass + 1 == std::ssize(run.passes)) return true;
  const Pass& next = run.passes[step.pass + 1];
  if (next.comparisons > 0 && Pointers{step.next_i, step.next_j} != run.comparisons[k + 1]) {
    return false;
  }
  const Index matched = pass.known + pass.comparisons - (step.equal ? 0 : 1);
  const Slide slide = matcher.explain_slide(pass.start - first, matched, 1000);
  const bool afresh = step.found && !problem.options().overlap;
  return step.slide == next.start - pass.start && slide.by == step.slide &&
         slide.afresh == afresh &&
         (afresh ? slide.skipped.empty() : is_safe(slide, pass, problem, algorithm.leftward));
}

std::string counts_disagreement(const Run& wanted, const chuan::Run& counts) {
  const bool looks_up = !wanted.states.empty();
  std::vector<Index> spurious;
  for (const Pass& pass : wanted.passes) {
    if (pass.hash && pass.comparisons > 0 && pass.outcome != Outcome::match) {
      spurious.push_back(pass.start);
    }
  }
  if (counts.positions != wanted.positions) return "positions";
  if (counts.comparisons != (looks_up ? 0 : std::ssize(wanted.comparisons))) return "comparisons";
  if (counts.lookups != (looks_up ? std::ssize(wanted.comparisons) : 0)) return "look-ups";
  if (counts.passes != std::ssize(wanted.passes)) return "pass count";
  return counts.spurious == spurious ? "" : "spurious hits";
}

/// For BF and KMP, `run` would only compare once more.
chuan::Run counted(const Problem& problem, Algorithm algorithm, const Comparison& all) {
  if (!is_compared(algorithm)) return *run(problem, algorithm);
  const Counts& counts = counts_of(all, algorithm);
  return {all.positions, counts.comparisons, counts.passes};
}

/// The first thing that differs, or "". A Catch2 assertion for each would take minutes.
std::string disagreement(const Problem& problem, Algorithm algorithm, const Comparison& all,
                         std::size_t stride) {
  const Run wanted =
      run_by_definition(problem.text(), problem.pattern().characters, algorithm, problem.options());
  if (wanted.positions != all.positions) return "a missed match";
  const auto matcher = *prepare_matcher(problem, algorithm);
  std::string fault = counts_disagreement(wanted, counted(problem, algorithm, all));
  if (!fault.empty()) return fault;

  const Trace trace(problem, algorithm);
  if (trace.length() != std::ssize(wanted.comparisons)) return "trace length";
  if (all_passes(trace) != wanted.passes) return "passes";
  Count backtracks = 0;
  for (std::size_t k = 0; k < wanted.comparisons.size(); k += stride) {
    const Result<Step> step = trace.step(static_cast<Count>(k));
    if (!step_agrees(*step, wanted, k, *matcher)) return "step " + std::to_string(k);
    if (stride > 1 && trace.passes(step->pass, 1)->at(0) != wanted.passes[step->pass]) {
      return "window";
    }
    backtracks += step->next_i < step->i ? 1 : 0;
  }
  if (!is_compared(algorithm) || stride > 1) return "";
  return counts_of(all, algorithm).backtracks == backtracks ? "" : "backtracks";
}

void check_all(const Text& text, const Text& pattern, const Options& options,
               std::size_t stride = 1, std::span<const AlgorithmEntry> among = algorithm_list) {
  const Problem problem = *Problem::create(text, pattern, options);
  const Comparison all = compare(problem);
  for (const AlgorithmEntry& algorithm : among) {
    const std::string fault = disagreement(problem, algorithm.id, all, stride);
    if (!fault.empty()) {
      FAIL(algorithm.name << ": " << fault << " in " << ascii(text) << " / " << ascii(pattern));
    }
  }
}

void check_every_short_input(bool all, bool stop_early, bool overlap = true) {
  // Only these heed `stop_early`. The seeded inputs show that the others do not.
  std::span<const AlgorithmEntry> among = algorithm_list;
  if (stop_early) among = compared_algorithms;
  const std::vector<Text> patterns = binary_strings(1, 5);
  int checked = 0;
  for (const Text& text : binary_strings(0, 10)) {
    for (const Text& pattern : patterns) {
      check_all(text, pattern,
                {.all = all, .stop_early = stop_early, .modulus = 7, .overlap = overlap}, 1, among);
      ++checked;
    }
  }
  CHECK(checked == 2047 * 62);
}

Options random_options(Random& random, Index n) {
  const Base base = random.between(0, 1) == 0 ? Base::zero : Base::one;
  return {.base = base,
          .pos = first_position(base) + random.between(0, 1) * random.between(0, n),
          .all = random.between(0, 1) == 1,
          .stop_early = random.between(0, 1) == 1,
          .overlap = random.between(0, 2) > 0};
}

/// What a step says beyond its comparison: what it read, what it has cost, and how the run ends.
void check_explained(const Problem& problem, Algorithm algorithm) {
  const auto matcher = *prepare_matcher(problem, algorithm);
  const Replay trace(matcher, Steps::hashes_too);
  const Index first = first_position(problem.options().base);
  Count spent = 0;
  for (Count k = 0; k < trace.length(); ++k) {
    const ExplainedStep step = *trace.step(k);
    const bool is_last = k + 1 == trace.length();
    spent += step.hash ? 0 : 1;
    REQUIRE(step.spent == spent);
    REQUIRE(step.stop.has_value() == is_last);
    REQUIRE((step.stop == Stop::found) == (step.found && !problem.options().all));
    REQUIRE((step.slides == (step.slide > 0) || (is_last && !step.slides)));
    REQUIRE(step.afresh == (step.found && problem.options().all && !problem.options().overlap));
    if (step.afresh) {
      REQUIRE(step.slide == length(problem.pattern().characters));
      REQUIRE((step.cues.empty() && step.entries.size() == (matcher->traits.looks_up ? 1 : 0)));
    }
    for (const auto& [row, column] : step.entries) {
      const auto values = values_of(*matcher, row);
      REQUIRE((values && column >= 0 && column < std::ssize(*values)));
    }
    for (const Index cue : step.cues)
      REQUIRE((cue >= first && cue - first < length(problem.text())));
  }
  REQUIRE(spent == spent_in(*run(*matcher)));
}

}  // namespace

TEST_CASE("the list has each algorithm at its value, with a definition") {
  for (std::size_t k = 0; k < algorithm_list.size(); ++k) {
    const AlgorithmEntry& algorithm = algorithm_list.at(k);
    INFO(algorithm.name);
    CHECK(static_cast<std::size_t>(algorithm.id) == k);
    CHECK(definitions().contains(algorithm.id));
  }
  CHECK(definitions().size() == algorithm_list.size());
}

TEST_CASE("every short input, first match") { check_every_short_input(false, false); }
TEST_CASE("every short input, all matches") { check_every_short_input(true, false); }
TEST_CASE("every short input, first match, stopping early") {
  check_every_short_input(false, true);
}
TEST_CASE("every short input, all matches, stopping early") { check_every_short_input(true, true); }
TEST_CASE("every short input, no overlap") { check_every_short_input(true, false, false); }
TEST_CASE("every short input, no overlap, stopping early") {
  check_every_short_input(true, true, false);
}

TEST_CASE("seeded inputs with every option") {
  Random random(1);
  for (int round = 0; round < 3000; ++round) {
    const int letters = random.between(1, 3);
    const Text pattern = random_text(random, random.between(1, 12), letters);
    const Text text = near_misses(random, pattern, random.between(0, 60));
    const Options options = random_options(random, length(text));
    INFO("round " << round << ": " << ascii(text) << " / " << ascii(pattern));
    check_all(text, pattern, options);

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
    const Text pattern = periodic_pattern(random, round % 8 == 0 ? 200 : 6);
    const Text text = near_misses(random, pattern, 3000);
    Options options = random_options(random, 500);
    options.all = true;
    INFO("round " << round);
    // The others' definitions are cubic here. The next test takes them past many checkpoints.
    check_all(text, pattern, options, length(pattern) + 6, compared_algorithms);
  }
}

TEST_CASE("seeded inputs in other alphabets, with any radix and modulus") {
  constexpr Index largest = std::numeric_limits<Index>::max();
  Random random(16);
  for (int k = 0; k < 1200; ++k) {
    // Some are long enough for many checkpoints.
    const bool is_long = k % 40 == 0;
    Text pattern = random_text(random, random.between(1, 16), random.between(1, 4));
    Text text = near_misses(random, pattern, is_long ? 4000 : random.between(0, 60));
    // Digits, letters, Chinese and emoji.
    const char32_t lowest = TextView(U"0a串😀")[random.between(0, 3)];
    for (Text* string : {&text, &pattern}) {
      if (k % 2 == 1) std::reverse(string->begin(), string->end());
      for (char32_t& c : *string) c = c - U'a' + lowest;
    }
    const int first = random.between(0, 1);
    Options options{static_cast<Base>(first), first + random.between(0, length(text)) / 3,
                    is_long || random.between(0, 1) == 1, random.between(0, 1) == 1};
    if (k % 3 > 0)
      options.radix = k % 3 == 1 ? random.between(1, 300) : largest - random.between(0, 9);
    options.modulus = k % 5 > 0 ? random.between(1, 20) : largest - random.between(0, 9);
    options.overlap = k % 7 > 2;
    INFO("case " << k);
    check_all(text, pattern, options, is_long ? 37 : 1);
  }
}

TEST_CASE("a step reads entries that exist, and only the last one stops") {
  Random random(6);
  for (int round = 0; round < 150; ++round) {
    const Text pattern = random_text(random, random.between(1, 6), 3);
    const Text text = near_misses(random, pattern, random.between(0, 20));
    const Problem problem = *Problem::create(text, pattern, random_options(random, length(text)));
    for (const AlgorithmEntry& algorithm : algorithm_list) {
      INFO(algorithm.name << " in " << ascii(text) << " / " << ascii(pattern));
      check_explained(problem, algorithm.id);
    }
  }
}

TEST_CASE("an added algorithm's line is its count at each length") {
  Random random(5);
  const Text pattern = U"abcab";
  for (Options options : each_search) {
    options.pos = 4;
    options.modulus = 5;
    const Problem problem = *Problem::create(
        random_text(random, 40, 3) + near_misses(random, pattern, 90), pattern, options);
    for (const AlgorithmEntry& algorithm : algorithm_list) {
      if (is_compared(algorithm.id)) continue;
      std::vector<Count> wanted;
      for (const GrowthPoint& point : prefix_growth(problem).points) {
        const TextView s = problem.text().substr(0, point.n);
        wanted.push_back(
            std::ssize(run_by_definition(s, pattern, algorithm.id, problem.options()).comparisons));
      }
      CHECK(prefix_line(**prepare_matcher(problem, algorithm.id)) == wanted);
    }
  }
  // On BF's worst case, Horspool fails at once at each of n - m alignments, and then matches.
  const auto horspool = *prepare_matcher(*Problem::create(U"", pattern), Algorithm::horspool);
  CHECK(generated_line(*horspool, GrowthCase::worst) ==
        std::vector<Count>{5, 10, 15, 20, 25, 30, 35, 40, 45, 50});
}

TEST_CASE("a position finds the last pass that starts by then") {
  Random random(7);
  const Text pattern = U"abaabc";
  const Text text = near_misses(random, pattern, 3000);
  for (const AlgorithmEntry& algorithm : algorithm_list) {
    const Trace trace(*Problem::create(text, pattern, {.pos = 9, .all = true}), algorithm.id);
    const std::vector<Pass> passes = all_passes(trace);
    Index number = 0;
    for (Index position = 0; position < length(text) + 3; ++position) {
      if (number + 1 < std::ssize(passes) && passes[number + 1].start == position) ++number;
      REQUIRE(trace.pass_at(position) == number);
    }
  }
  CHECK(Trace(*Problem::create(U"", pattern), Algorithm::kmp).pass_at(1) == 0);
}

TEST_CASE("run gives what compare does for BF and KMP, and for an empty pattern") {
  const Problem problem = *Problem::create(U"aaabaaaab", U"aaaab");
  CHECK(run(problem, Algorithm::bf)->comparisons == 15);
  CHECK(run(problem, Algorithm::nextval)->passes == 2);
  const Problem empty = *Problem::create(U"ab", U"", {.all = true});
  for (const AlgorithmEntry& algorithm : algorithm_list) {
    CHECK(run(empty, algorithm.id)->positions == std::vector<Index>{1, 2, 3});
    CHECK(Trace(empty, algorithm.id).length() == 0);
  }
}

}  // namespace chuan::test
