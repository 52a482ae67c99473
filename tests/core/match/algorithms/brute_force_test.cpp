#include "match/definitions.hpp"
#include "match/listing.hpp"
#include "match/matchers.hpp"

namespace chuan::test {
namespace {

const Definition brute_force_definition(Algorithm::bf, [](TextView s, TextView t,
                                                          const Options& options) {
  return run_to_the_end(s, t, options, [](Index) { return std::nullopt; });
});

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

#define LISTINGS "brute_force_listings.inc"
#include "each_all_and_stop_early.inc"
#undef LISTINGS

}  // namespace

TEST_CASE("the fast BF is the plain loop") {
  const auto check = [](const Text& text, const Text& pattern, std::int64_t pos) {
    for (Options options : each_search) {
      for (const bool stop_early : {false, true}) {
        options.pos = pos;
        options.stop_early = stop_early;
        const Problem problem = *Problem::create(text, pattern, options);
        if (!fast_bf_is_the_plain_loop(problem)) FAIL(ascii(text) << " / " << ascii(pattern));
      }
    }
  };
  const std::vector<Text> patterns = binary_strings(1, 5);
  for (const Text& text : binary_strings(0, 10)) {
    for (const Text& pattern : patterns) check(text, pattern, 1);
  }
  Random random(1);
  for (int round = 0; round < 3000; ++round) {
    const bool is_long = round % 75 == 0;
    const Text pattern =
        random_text(random, random.between(1, is_long ? 400 : 12), random.between(1, 3));
    const Text text = near_misses(random, pattern, is_long ? 3000 : random.between(0, 60));
    check(text, pattern, random.between(1, length(text) + 1));
  }
  for (int round = 0; round < 40; ++round) {
    const Text pattern = periodic_pattern(random, round % 8 == 0 ? 200 : 6);
    check(near_misses(random, pattern, 3000), pattern, random.between(1, 501));
  }
}

TEST_CASE("BF ends without its last slide") {
  const ExplainedStep last = steps_of(matcher_for(Algorithm::bf, U"ab", U"c")).back();
  CHECK((last.slide == 1 && !last.slides && last.stop == Stop::text_ended));
  CHECK(steps_of(matcher_for(Algorithm::bf, U"ab", U"c", {.stop_early = true})).back().stop ==
        Stop::too_short);
}

TEST_CASE("BF has no limit on its comparisons") {
  CHECK(refusal(Text(15'000, U'a'), Text(10'000, U'a'), Algorithm::bf, {.all = true}).empty());
}

TEST_CASE("BF's listings make the trace's comparisons") {
  first_match::check_brute_force_listings();
  all_matches::check_brute_force_listings();
  matches_apart::check_brute_force_listings();
  stopping_early::first_match::check_brute_force_listings();
  stopping_early::all_matches::check_brute_force_listings();
  stopping_early::matches_apart::check_brute_force_listings();
}

}  // namespace chuan::test
