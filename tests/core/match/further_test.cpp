// The algorithms beside BF and KMP, against their definitions.
#include <limits>
#include <string>
#include <utility>

#include "catch.hpp"
#include "further_definitions.hpp"
#include "src/match/growth_lines.hpp"
#include "src/match/slide.hpp"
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

bool step_agrees(const Step& step, const Run& run, std::size_t k, const Matcher& matcher) {
  const Problem& problem = matcher.problem;
  const Index first = first_position(problem.options().base);
  const TextView t = problem.pattern().characters;
  const Pass& pass = run.passes.at(step.pass);
  const bool ends = std::cmp_equal(k + 1, pass.first_step + pass.comparisons);
  if (Pointers{step.i, step.j} != run.comparisons[k] || step.fallback || step.hash) return false;
  if (step.equal != (problem.text()[step.i - first] == t[step.j - first])) return false;
  if (step.found.value_or(-1) != (ends && pass.outcome == Outcome::match ? pass.start : -1))
    return false;
  if (matcher.algorithm == Algorithm::automaton &&
      step.state != state_after(t, problem.text().substr(problem.start(), k + 1))) {
    return false;
  }
  if (!ends) return step.slide == 0 && Pointers{step.next_i, step.next_j} == run.comparisons[k + 1];
  if (step.pass + 1 == std::ssize(run.passes)) return true;
  const Pass& next = run.passes[step.pass + 1];
  if (next.comparisons > 0 && Pointers{step.next_i, step.next_j} != run.comparisons[k + 1])
    return false;
  const Index matched = pass.known + pass.comparisons - (step.equal ? 0 : 1);
  const Slide slide = explain_slide(matcher, pass.start - first, matched, 1000);
  return step.slide == next.start - pass.start && slide.by == step.slide &&
         is_safe(slide, pass, problem, algorithm_entry(matcher.algorithm).leftward);
}

/// The first thing that differs, or "". A Catch2 assertion for each would take minutes.
std::string disagreement(const Problem& problem, Algorithm algorithm, std::size_t stride = 1) {
  const Run wanted = further_by_definition(problem.text(), problem.pattern().characters, algorithm,
                                           problem.options());
  const Matcher matcher = *prepare_matcher(problem, algorithm);
  const chuan::Run counts = *run(matcher);
  const bool looks_up = algorithm == Algorithm::automaton;
  std::vector<Index> spurious;
  for (const Pass& pass : wanted.passes) {
    if (pass.hash && pass.comparisons > 0 && pass.outcome != Outcome::match)
      spurious.push_back(pass.start);
  }
  if (counts.positions != wanted.positions) return "positions";
  if (counts.comparisons != (looks_up ? 0 : std::ssize(wanted.comparisons))) return "comparisons";
  if (counts.lookups != (looks_up ? std::ssize(wanted.comparisons) : 0)) return "look-ups";
  if (counts.passes != std::ssize(wanted.passes)) return "pass count";
  if (counts.spurious != spurious) return "spurious hits";
  const Trace trace(problem, algorithm);
  if (trace.length() != std::ssize(wanted.comparisons)) return "trace length";
  if (all_passes(trace) != wanted.passes) return "passes";
  for (std::size_t k = 0; k < wanted.comparisons.size(); k += stride) {
    if (!step_agrees(*trace.step(static_cast<Count>(k)), wanted, k, matcher)) {
      return "step " + std::to_string(k);
    }
  }
  return "";
}

void check_all(const Text& text, const Text& pattern, const Options& options,
               std::size_t stride = 1) {
  const Problem problem = *Problem::create(text, pattern, options);
  const std::vector<Index> positions = compare(problem).positions;
  for (const AlgorithmEntry& algorithm : further_algorithms) {
    std::string fault = disagreement(problem, algorithm.id, stride);
    if (run(problem, algorithm.id)->positions != positions) fault += " a missed match";
    if (!fault.empty())
      FAIL(algorithm.name << ": " << fault << " in " << ascii(text) << " / " << ascii(pattern));
  }
}

void check_every_short_input(bool all) {
  const std::vector<Text> patterns = binary_strings(1, 5);
  int checked = 0;
  for (const Text& text : binary_strings(0, 10)) {
    for (const Text& pattern : patterns) {
      check_all(text, pattern, {.all = all, .modulus = 7});
      ++checked;
    }
  }
  CHECK(checked == 2047 * 62);
}

std::string_view refusal(const Text& text, const Text& pattern, Algorithm algorithm,
                         const Options& options = {}) {
  const auto result = run(*Problem::create(text, pattern, options), algorithm);
  return result ? "" : result.error().code;
}

}  // namespace

TEST_CASE("the further algorithms agree with their definitions to the first match") {
  check_every_short_input(false);
}

TEST_CASE("the further algorithms agree with their definitions on all matches") {
  check_every_short_input(true);
}

TEST_CASE("the further algorithms agree with their definitions on seeded input") {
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
    INFO("case " << k);
    check_all(text, pattern, options, is_long ? 37 : 1);
  }
}

TEST_CASE("the good-suffix table is its definition on every short pattern") {
  for (const Text& t : binary_strings(1, 11)) {
    std::vector<Index> wanted(t.size());
    for (Index j = 0; j < length(t); ++j) wanted[j] = good_suffix(t, j);
    REQUIRE(skip_tables(t, Letters(t), Algorithm::bm).gs == wanted);
  }
}

TEST_CASE("with its hashes as steps, each pass of Rabin-Karp begins with one") {
  Random random(3);
  const Problem problem =
      *Problem::create(random_text(random, 3000, 2), U"abba", {.all = true, .modulus = 7});
  const Trace plain(problem, Algorithm::rabin_karp);
  const Trace hashed(problem, Algorithm::rabin_karp, Steps::hashes_too);
  REQUIRE(hashed.length() == plain.length() + 2997);
  Count k = 0;
  for (const Pass& pass : all_passes(plain)) {
    const Step step = *hashed.step(k++);
    REQUIRE(
        (step.hash == pass.hash && step.i == pass.start && step.equal == (pass.comparisons > 0)));
    REQUIRE(step.slide == (step.equal ? 0 : 1));
    for (Index made = 0; made < pass.comparisons; ++made) {
      REQUIRE(hashed.step(k++)->i == plain.step(pass.first_step + made)->i);
    }
  }
}

TEST_CASE("a further algorithm's line is its count at each length") {
  Random random(5);
  const Text pattern = U"abcab";
  for (const bool all : {false, true}) {
    const Problem problem =
        *Problem::create(random_text(random, 40, 3) + near_misses(random, pattern, 90), pattern,
                         {.pos = 4, .all = all, .modulus = 5});
    for (const AlgorithmEntry& algorithm : further_algorithms) {
      std::vector<Count> wanted;
      for (const GrowthPoint& point : prefix_growth(problem).points) {
        const TextView s = problem.text().substr(0, point.n);
        wanted.push_back(std::ssize(
            further_by_definition(s, pattern, algorithm.id, problem.options()).comparisons));
      }
      CHECK(prefix_line(*prepare_matcher(problem, algorithm.id)) == wanted);
    }
  }
  // On BF's worst case, Horspool fails at once at each of n - m alignments, and then matches.
  const Matcher horspool = *prepare_matcher(*Problem::create(U"", pattern), Algorithm::horspool);
  CHECK(generated_line(horspool, GrowthCase::worst) ==
        std::vector<Count>{5, 10, 15, 20, 25, 30, 35, 40, 45, 50});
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

TEST_CASE("a run is refused just past its limits") {
  // 10,000 comparisons at each of 5,000 alignments.
  const Text pattern(10'000, U'a');
  CHECK(refusal(Text(14'999, U'a'), pattern, Algorithm::horspool, {.all = true}).empty());
  CHECK(refusal(Text(15'000, U'a'), pattern, Algorithm::horspool, {.all = true}) ==
        "too-many-comparisons");
  CHECK(refusal(Text(15'000, U'a'), pattern, Algorithm::bf, {.all = true}).empty());

  Text varied(9999, U'a');
  for (Index j = 0; j < length(varied); ++j) varied[j] = U'一' + j % 999;
  CHECK(refusal(U"", varied, Algorithm::automaton).empty());
  CHECK(refusal(U"", varied + U'一', Algorithm::automaton) == "table-too-large");

  CHECK(refusal(U"ab", U"a", Algorithm::rabin_karp, {.radix = 0}) == "radix-out-of-range");
  CHECK(refusal(U"ab", U"a", Algorithm::rabin_karp, {.modulus = 0}) == "modulus-out-of-range");
}

}  // namespace chuan::test
