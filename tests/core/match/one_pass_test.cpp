// Holds the counts that compare takes from prefix lengths to those of the loops alone.
#include "catch.hpp"
#include "support.hpp"

namespace chuan::test {
namespace {

bool agrees_with_the_loops(const Text& text, const Text& pattern, const Options& options) {
  const Problem problem = *Problem::create(text, pattern, options);
  const Comparison comparison = compare(problem);
  for (const AlgorithmEntry& algorithm : compared_algorithms) {
    Tally tally{{}, {problem.start(), 0}};
    std::vector<Index> positions;
    add_passes(problem, algorithm.id, tally, &positions);
    if (tally.counts != counts_of(comparison, algorithm.id)) return false;
    if (positions != comparison.positions) return false;
  }
  return true;
}

}  // namespace

TEST_CASE("one pass, with the loops taking over at every place in every short text") {
  // The loops take the last 64 + 2m characters.
  for (const Text& pattern : binary_strings(1, 5)) {
    for (const Text& text : binary_strings(6, 6)) {
      for (Index counted = 1; counted <= length(text); ++counted) {
        const Text padded = text + Text(58 + 2 * length(pattern) + counted, U'c');
        for (const Options& options : each_search) {
          INFO(ascii(text) << " / " << ascii(pattern) << " / " << counted);
          REQUIRE(agrees_with_the_loops(padded, pattern, options));
        }
      }
    }
  }
}

TEST_CASE("one pass on seeded inputs with every option") {
  Random random(1);
  for (int round = 0; round < 4000; ++round) {
    const int letters = random.between(1, 3);
    const Text period = random_text(random, random.between(1, 1 << random.between(1, 6)), letters);
    Text pattern;
    for (int k = random.between(1, 3); k > 0; --k) pattern += period;
    pattern += random_text(random, random.between(0, 1), 3);
    const int n = random.between(64, round % 100 == 0 ? 10'000 : 600);
    const Text text = near_misses(random, pattern, n);
    const Options options{.pos = 1 + random.between(0, 1) * random.between(0, n),
                          .all = random.between(0, 1) == 1,
                          .stop_early = random.between(0, 1) == 1,
                          .overlap = random.between(0, 2) > 0};
    INFO("round " << round);
    REQUIRE(agrees_with_the_loops(text, pattern, options));
  }
}

}  // namespace chuan::test
