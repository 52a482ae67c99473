// Which matches are found when none may overlap. conformance_test.cpp holds every algorithm to
// them.
#include "catch.hpp"
#include "src/match/match_counts.hpp"
#include "support.hpp"

namespace chuan::test {
namespace {

/// Each is the first that begins at least `gap` after the one before. 0-based.
std::vector<Index> matches_by_finding(TextView s, TextView t, Index from, Index gap) {
  std::vector<Index> starts;
  for (auto at = s.find(t, from); at != TextView::npos; at = s.find(t, at + gap)) {
    starts.push_back(static_cast<Index>(at));
  }
  return starts;
}

}  // namespace

TEST_CASE("matches without overlap, and both counts, from every place in every short text") {
  const std::vector<Text> patterns = binary_strings(0, 4);
  int differing = 0;
  for (const Text& text : binary_strings(0, 8)) {
    for (const Text& pattern : patterns) {
      for (Index pos = 0; pos <= length(text); ++pos) {
        const Problem problem = *Problem::create(
            text, pattern, {.base = Base::zero, .pos = pos, .all = true, .overlap = false});
        const auto apart = matches_by_finding(text, pattern, pos, std::max(length(pattern), 1));
        const MatchCounts counts = count_matches(problem);
        if (compare(problem).positions != apart || counts.apart != std::ssize(apart) ||
            counts.overlapping != std::ssize(matches_by_finding(text, pattern, pos, 1))) {
          FAIL(ascii(text) << " / " << ascii(pattern) << " from " << pos);
        }
        differing += counts.apart < counts.overlapping ? 1 : 0;
      }
    }
  }
  CHECK(differing > 0);
}

TEST_CASE("without overlap, KMP's table needs no last partial match value") {
  const Comparison apart = compared(U"aaaaaa", U"aa", {.all = true, .overlap = false});
  CHECK(apart.positions == std::vector<Index>{1, 3, 5});
  CHECK(apart.bf == Counts{6, 3, 0, 0});
  CHECK(apart.kmp == Counts{6, 3, 0, 0});
  CHECK(compared(U"aaaaaa", U"aa", {.all = true}).kmp.table_comparisons == 1);
}

TEST_CASE("a search for the first match ignores `overlap`") {
  const Comparison first = compared(U"baaaa", U"aa", {.overlap = false});
  CHECK(first.positions == std::vector<Index>{2});
  CHECK(first.bf == compared(U"baaaa", U"aa").bf);
}

TEST_CASE("without overlap, BF's worst cases are counted and not run") {
  constexpr Index n = 200'000;
  constexpr Index m = 50'000;
  const Options apart{.all = true, .stop_early = true, .overlap = false};
  const Text pattern = Text(m - 1, U'a') + U'b';
  // The match comes first, so that the loops have all the rest.
  CHECK(compared(pattern + Text(n, U'a'), pattern, apart).bf.comparisons == Count{n - m + 2} * m);
  const Problem periodic = *Problem::create(Text(n, U'a'), Text(m, U'a'), apart);
  CHECK(compare(periodic).bf.comparisons == n);
  CHECK(count_matches(periodic).overlapping == n - m + 1);
}

}  // namespace chuan::test
