#include <set>

#include "catch.hpp"
#include "chuan/match/example.hpp"
#include "chuan/match/growth.hpp"
#include "support.hpp"

namespace chuan::test {

TEST_CASE("the generated cases meet the textbook's formulas") {
  for (const Index m : {1, 2, 5, 40}) {
    INFO("m = " << m);
    for (const GrowthPoint& point : generated_growth(GrowthCase::best, m).points) {
      CHECK(point.bf == point.n);
    }
    for (const GrowthPoint& point : generated_growth(GrowthCase::worst, m).points) {
      CHECK(point.bf == Count{point.n - m + 1} * m);
      CHECK(point.bf_bound == point.bf);
      CHECK(point.kmp == (m == 1 ? point.n : 2 * point.n - m));
    }
    for (const GrowthPoint& point : generated_growth(GrowthCase::random, m).points) {
      CHECK(point.kmp >= point.n);
      CHECK(point.kmp <= point.kmp_bound);
    }
  }
  CHECK(generated_growth(GrowthCase::worst, 0).m == 1);
  CHECK(generated_growth(GrowthCase::worst, 5000).points.back().n == 10'000);
}

TEST_CASE("BF's averages are its mean count over every place of the match") {
  for (const Index m : {1, 2, 5}) {
    const Text pattern = Text(m - 1, U'a') + U'b';
    for (const GrowthCase kind : {GrowthCase::best, GrowthCase::worst}) {
      const bool best = kind == GrowthCase::best;
      for (const GrowthPoint& point : generated_growth(kind, m).points) {
        const Index places = point.n - m + 1;
        Count total = 0;
        for (Index before = 0; before < places; ++before) {
          total += compared(Text(before, best ? U'c' : U'a') + pattern, pattern).bf.comparisons;
        }
        CHECK(point.bf_average * places == static_cast<double>(total));
        CHECK(2 * point.bf_average == (best ? point.n + m : m * (point.n - m + 2)));
      }
    }
  }
}

TEST_CASE("each prefix costs what that prefix costs alone") {
  const Text text = U"abaabaabcabaabcabaabaabcabaabc";
  const Options options{.pos = 3, .all = true};
  const Growth growth = prefix_growth(*Problem::create(text, U"abaabc", options));
  REQUIRE(growth.points.size() == 13);
  CHECK(growth.points.back().n == length(text));
  for (const GrowthPoint& point : growth.points) {
    const Comparison alone = compared(text.substr(0, point.n), U"abaabc", options);
    CHECK(point.bf == alone.bf.comparisons);
    CHECK(point.kmp == alone.kmp.comparisons);
    CHECK(point.nextval == alone.nextval.comparisons);
  }
  CHECK(prefix_growth(*Problem::create(U"", U"a")).points.size() == 1);
}

TEST_CASE("random examples vary, match, and set the three algorithms apart") {
  std::set<Text> texts;
  for (std::uint32_t seed = 0; seed < 200; ++seed) {
    const Example example = random_example(seed);
    const Comparison counts = compared(example.text, example.pattern);
    REQUIRE(counts.positions.size() == 1);
    REQUIRE(counts.bf.comparisons > counts.kmp.comparisons);
    REQUIRE(counts.kmp.comparisons > counts.nextval.comparisons);
    REQUIRE(example.text.size() <= 20);
    texts.insert(example.text);
  }
  CHECK(texts.size() > 150);
}

}  // namespace chuan::test
