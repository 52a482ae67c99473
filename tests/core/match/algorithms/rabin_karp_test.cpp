#include "match/definitions.hpp"
#include "match/listing.hpp"
#include "match/matchers.hpp"

namespace chuan::test {
namespace {

using enum Algorithm;

bool is_digits(TextView text) { return text.find_first_not_of(U"0123456789") == Text::npos; }

Index hash_of(TextView window, bool digits, const Options& options) {
  const Count radix = options.radix.value_or(digits ? 10 : 256);
  Count sum = 0;
  Count weight = 1;
  for (Index k = length(window) - 1; k >= 0; --k) {
    sum += (window[k] - (digits ? U'0' : 0)) * weight % options.modulus;
    weight = weight * radix % options.modulus;
  }
  return static_cast<Index>(sum % options.modulus);
}

const Definition rabin_karp_definition(rabin_karp, [](TextView s, TextView t,
                                                      const Options& options) {
  const bool digits = is_digits(s) && is_digits(t);
  const auto hash = [&](TextView window) { return hash_of(window, digits, options); };
  return run_by_windows(s, t, options, {false, [](Index, Index) { return 1; }, hash});
});

struct HashGlobals : Globals {
  static constexpr Index d = 256;
  static constexpr Index q = listing_modulus;
  static Index value(const LoggedCharacter& c) { return static_cast<Index>(c.value); }
};

#define LISTINGS "rabin_karp_listings.inc"
#include "each_all.inc"
#undef LISTINGS

}  // namespace

TEST_CASE("CLRS's and Sedgewick's Rabin-Karp") {
  const auto clrs =
      matcher_for(rabin_karp, U"2359023141526739921", U"31415", {.all = true, .modulus = 13});
  CHECK(row(clrs, "hash").back() == 7);
  CHECK(row(clrs, "high-power") == Row{3});
  CHECK(run(*clrs)->positions == Row{6});
  CHECK(run(*clrs)->spurious == Row{12});
  const Text pi = U"3141592653589793";
  // 15, 59 and 92.
  CHECK(run(*matcher_for(rabin_karp, pi, U"26", {.all = true, .modulus = 11}))->spurious ==
        Row{3, 4, 5});
  CHECK(of_passes(matcher_for(rabin_karp, pi, U"26535", {.modulus = 997}), &Pass::hash) ==
        Row{508, 201, 715, 971, 442, 929, 613});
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

TEST_CASE("a rolled hash depends on the characters that left and entered") {
  const std::vector<ExplainedStep> steps = steps_of(matcher_for(rabin_karp, U"12345", U"999"));
  CHECK(steps[0].cues.empty());
  CHECK(steps[2].cues == Row{1, 4});
}

TEST_CASE("where T starts afresh, so does the hash") {
  // Each of 11 and 11 is a hash and two comparisons. Then 21 is hashed afresh, and 13 is rolled.
  const auto steps = steps_of(matcher_for(rabin_karp, U"1111213", U"11", each_search.back()));
  REQUIRE(steps.size() == 8);
  CHECK((steps[3].hash == 11 && steps[3].i == 2 && steps[3].cues.empty()));
  CHECK((steps[6].hash == 21 && steps[6].cues.empty()));
  CHECK((steps[7].hash == 13 && steps[7].cues == Row{4, 6}));
}

TEST_CASE("a radix or a modulus below 1 is refused, unless there is nothing to hash") {
  CHECK(refusal(U"ab", U"a", Algorithm::rabin_karp, {.radix = 0}) == "radix-out-of-range");
  CHECK(refusal(U"ab", U"a", Algorithm::rabin_karp, {.modulus = 0}) == "modulus-out-of-range");
  CHECK(refusal(U"ab", U"", Algorithm::rabin_karp, {.modulus = 0}).empty());
}

TEST_CASE("Rabin-Karp's listings make the trace's comparisons") {
  first_match::check_rabin_karp_listings();
  all_matches::check_rabin_karp_listings();
  matches_apart::check_rabin_karp_listings();
}

}  // namespace chuan::test
