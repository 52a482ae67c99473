// BF's and KMP's slides, which follow from T alone.
#include "src/match/slide.hpp"

#include <algorithm>

#include "catch.hpp"
#include "definitions.hpp"
#include "matchers.hpp"

namespace chuan::test {
namespace {

constexpr Index all_listed = 100;

/// Lays T along S itself, where `try_shift` looks only at T.
Shift shift_by_definition(TextView s, TextView t, Index start, Index matched, Index by) {
  Index k = 0;
  for (; by + k < matched; ++k) {
    if (t[k] != s[start + by + k]) return {by, k, Fit::clash};
  }
  const bool repeats = by <= matched && matched < length(t) && t[k] == t[matched];
  return {by, k, repeats ? Fit::repeat : Fit::open};
}

Slide slide_of(const Text& pattern, Algorithm algorithm, Index matched, Index most) {
  return matcher_for(algorithm, U"", pattern)->explain_slide(0, matched, most);
}

void check_slides(const Text& s, const Text& t, Algorithm algorithm) {
  const Options options{.base = Base::zero, .all = true};
  const Problem problem = *Problem::create(s, t, options);
  const auto matcher = *prepare_matcher(problem, algorithm);
  const Trace trace(problem, algorithm);
  const Run run = run_by_definition(s, t, algorithm, options);
  for (const Pass& pass : run.passes) {
    if (pass.outcome == Outcome::end) continue;
    const Count last = pass.first_step + pass.comparisons - 1;
    const Pointers at = run.comparisons[last];
    const Index matched = pass.outcome == Outcome::match ? length(t) : at.j;
    const Slide slide = matcher->explain_slide(pass.start, matched, all_listed);
    const Step step = *trace.step(last);
    const Index reread = algorithm == Algorithm::bf ? at.i + 1 - step.next_i : 0;
    bool right = slide.by == step.slide && slide.border == std::max(border(t, matched), 0) &&
                 slide.reread == reread && std::ssize(slide.skipped) == slide.by - 1;
    for (Index by = 0; right && by <= matched + 1; ++by) {
      const Shift shift = shift_by_definition(s, t, pass.start, matched, by);
      const bool ruled_out =
          shift.fit == Fit::clash || (shift.fit == Fit::repeat && algorithm == Algorithm::nextval);
      right = try_shift(problem.pattern(), matched, by) == shift;
      if (by > 0 && by < slide.by) {
        right = right && ruled_out && slide.skipped[by - 1] == shift &&
                s[pass.start + by + shift.agreeing] != t[shift.agreeing];
      }
      if (by == slide.by && algorithm != Algorithm::bf) right = right && !ruled_out;
    }
    // One assertion a pass would take most of the test's time.
    if (!right) FAIL(ascii(s) << " / " << ascii(t) << " at " << pass.start);
  }
}

}  // namespace

TEST_CASE("a slide skips only what a known character rules out, on every short string") {
  for (const AlgorithmEntry& algorithm : compared_algorithms) {
    for (const Text& text : binary_strings(1, 8)) {
      for (const Text& pattern : binary_strings(1, 6)) check_slides(text, pattern, algorithm.id);
    }
    Random random(12);
    for (int k = 0; k < 500; ++k) {
      const Text pattern = random_text(random, random.between(1, 14), 3);
      check_slides(near_misses(random, pattern, 60), pattern, algorithm.id);
    }
  }
}

TEST_CASE("abaab and then a mismatch slides abaabc by 3") {
  const Slide slide = slide_of(U"abaabc", Algorithm::kmp, 5, all_listed);
  CHECK(slide.by == 3);
  CHECK(slide.border == 2);
  CHECK(slide.skipped == std::vector<Shift>{{1, 0, Fit::clash}, {2, 1, Fit::clash}});
}

TEST_CASE("a long slide lists a few alignments, with the one that only nextval skips") {
  const auto listed = [&](Algorithm algorithm, Index most) {
    std::vector<Index> shifts;
    for (const Shift& shift : slide_of(U"abcdefghijabc", algorithm, 12, most).skipped) {
      shifts.push_back(shift.fit == Fit::repeat ? -shift.by : shift.by);
    }
    return shifts;
  };
  CHECK(listed(Algorithm::kmp, 9).size() == 9);
  CHECK(listed(Algorithm::kmp, 8) == std::vector<Index>{1, 2, 3, 4});
  CHECK(listed(Algorithm::nextval, 8) == std::vector<Index>{1, 2, 3, -10});
}

}  // namespace chuan::test
