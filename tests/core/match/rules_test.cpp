// The examples and edge cases of docs/counting.md and docs/limits.md.
#include "catch.hpp"
#include "chuan/match/tables.hpp"
#include "support.hpp"

namespace chuan::test {
namespace {

using Positions = std::vector<Index>;

std::vector<Count> totals(const Comparison& counts) {
  return {counts.bf.comparisons, counts.kmp.comparisons, counts.nextval.comparisons};
}

}  // namespace

TEST_CASE("the documented counts") {
  const Text text = U"abaabaabcabaabc";
  using Totals = std::vector<Count>;
  CHECK(totals(compared(U"aaabaaaab", U"aaaab")) == Totals{15, 12, 9});
  CHECK(totals(compared(text, U"abaabc")) == Totals{15, 10, 10});
  CHECK(totals(compared(text, U"abaabc", {.all = true})) == Totals{37, 16, 16});
  CHECK(totals(compared(text, U"abaabc", {.all = true, .stop_early = true})) == Totals{29, 16, 16});
  CHECK(compared(text, U"abaabc", {.all = true}).positions == Positions{4, 10});
  CHECK(compared(U"aaabaaaab", U"aaaab").bf.backtracks == 2);
}

TEST_CASE("table cost is counted apart, and lps[m] only with all") {
  // get_next tests T[2..4]. get_nextval tests those, and T[2..5] as it writes each entry.
  const Comparison first = compared(U"aaabaaaab", U"aaaab");
  CHECK(first.bf.table_comparisons == 0);
  CHECK(first.kmp.table_comparisons == 3);
  CHECK(first.nextval.table_comparisons == 7);
  // The last b meets four a's along next, and one along nextval.
  const Comparison all = compared(U"aaabaaaab", U"aaaab", {.all = true});
  CHECK(all.kmp.table_comparisons == 3 + 4);
  CHECK(all.nextval.table_comparisons == 7 + 1);
}

TEST_CASE("an empty pattern matches at pos without a comparison") {
  CHECK(compared(U"abc", U"", {.pos = 2}).positions == Positions{2});
  CHECK(compared(U"abc", U"", {.pos = 2, .all = true}).positions == Positions{2, 3, 4});
  CHECK(compared(U"", U"", {.base = Base::zero, .all = true}).positions == Positions{0});
  CHECK(compared(U"abc", U"").kmp == Counts{});
  CHECK(tables(*prepare_pattern(U""), Base::one).next.empty());
  const Trace trace(*Problem::create(U"abc", U""), Algorithm::kmp);
  CHECK(trace.length() == 0);
  CHECK(all_passes(trace).empty());
  CHECK(!trace.step(0));
}

TEST_CASE("errors give the valid range") {
  const auto error_at = [](std::int64_t pos, Base base) {
    return Problem::create(U"abc", U"a", {.base = base, .pos = pos}).error();
  };
  CHECK(error_at(0, Base::one).code == "pos-out-of-range");
  CHECK(error_at(5, Base::one).max == 4);
  CHECK(error_at(4, Base::zero).max == 3);
  CHECK(error_at(std::int64_t{1} << 32, Base::zero).min == 0);
  CHECK(compared(U"abc", U"a", {.pos = 4}).positions.empty());

  const Trace trace(*Problem::create(U"abc", U"c"), Algorithm::bf);
  CHECK(trace.step(3).error().max == 2);
  CHECK(trace.step(-1).error().code == "step-out-of-range");
  CHECK(trace.passes(4, 1).error().code == "pass-out-of-range");
  CHECK(trace.passes(2, 100)->size() == 1);
}

TEST_CASE("lengths are accepted up to their limits and no further") {
  CHECK(Problem::create(Text(max_text_length, U'a'), Text(max_pattern_length, U'a')));
  CHECK(Problem::create(Text(max_text_length + 1, U'a'), U"a").error().code == "text-too-long");
  CHECK(Problem::create(U"a", Text(max_pattern_length + 1, U'a')).error().code ==
        "pattern-too-long");
}

TEST_CASE("ten billion BF comparisons are counted and scrubbed without being made") {
  const Problem problem = *Problem::create(Text(999'999, U'a') + U'b', Text(9'999, U'a') + U'b');
  CHECK(compare(problem).bf.comparisons == 9'900'010'000);

  const Trace trace(problem, Algorithm::bf);
  const Step middle = *trace.step(5'000'001'234);
  CHECK(middle.pass == 500'000);
  CHECK(middle.i == 501'235);
  CHECK(middle.j == 1'235);
  CHECK(trace.step(9'900'009'999)->found == 990'001);
  CHECK(trace.passes(990'000, 5)->at(0).first_step == 9'900'000'000);
}

TEST_CASE("a trace can still be read after it is moved from") {
  Trace trace(*Problem::create(U"aaabaaaab", U"aaaab"), Algorithm::kmp);
  // NOLINTBEGIN(bugprone-use-after-move,performance-move-const-arg): they are what is tested
  const Trace other = std::move(trace);
  CHECK(trace.length() == 12);
  // NOLINTEND(bugprone-use-after-move,performance-move-const-arg)
  CHECK(other.length() == 12);
}

TEST_CASE("a mismatch reports the table entry it read") {
  const Problem problem = *Problem::create(U"aaabaaaab", U"aaaab");
  CHECK(Trace(problem, Algorithm::bf).step(3)->fallback == std::nullopt);
  CHECK(Trace(problem, Algorithm::kmp).step(2)->fallback == std::nullopt);
  CHECK(Trace(problem, Algorithm::kmp).step(3)->fallback == 3);
  CHECK(Trace(problem, Algorithm::nextval).step(3)->fallback == 0);
}

}  // namespace chuan::test
