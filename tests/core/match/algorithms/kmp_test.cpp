#include "match/definitions.hpp"
#include "match/listing.hpp"
#include "match/matchers.hpp"

namespace chuan::test {
namespace {

const Definition next_definition(Algorithm::kmp, [](TextView s, TextView t,
                                                    const Options& options) {
  return run_to_the_end(s, t, options, [&](Index j) { return border(t, j); });
});

const Definition nextval_definition(Algorithm::nextval,
                                    [](TextView s, TextView t, const Options& options) {
                                      return run_to_the_end(s, t, options, [&](Index j) {
                                        return j < length(t) ? strong_border(t, j) : border(t, j);
                                      });
                                    });

struct KmpGlobals : Globals {
  Array<Index> next, nextval, lps;

  void take_tables(const Pattern& pattern) {
    const Tables built = tables(pattern, static_cast<Base>(T.first));
    next = {built.next, T.first};
    nextval = {built.nextval, T.first};
    lps = {built.lps, T.first};
  }
};

void take_tables(KmpGlobals& listing, const Matcher& matcher) {
  listing.take_tables(matcher.problem.pattern());
}

struct Builders0 : KmpGlobals {
#include "listings/kmp/lps_base0.inc"
#include "listings/kmp/next_base0.inc"
#include "listings/kmp/nextval_base0.inc"
};

struct Builders1 : KmpGlobals {
#include "listings/kmp/lps_base1.inc"
#include "listings/kmp/next_base1.inc"
#include "listings/kmp/nextval_base1.inc"
};

template <class Listing>
void check_builder(void (Listing::*build)(), TableKind kind, Base base) {
  for (const Text& characters : binary_strings(1, 8)) {
    INFO(ascii(characters));
    Listing listing;
    listing.load(U"", characters, base);
    const Pattern pattern = *prepare_pattern(characters);
    listing.take_tables(pattern);
    Array<Index>& table = kind == TableKind::next ? listing.next : listing.nextval;
    const std::vector<Index> expected = table.elements;
    table.elements.assign(characters.size(), 99);
    (listing.*build)();
    REQUIRE(table.elements == expected);

    const Count turns = build_length(pattern, kind);
    Log tests;
    for (Count k = 0; k < turns; ++k) {
      const BuildStep step = *build_step(pattern, kind, k, base);
      if (step.kind != BuildStep::Kind::restart) tests.push_back({step.i, step.j});
      if (step.kind != BuildStep::Kind::unequal && kind == TableKind::nextval) {
        tests.push_back({step.next_i, step.next_j});
      }
      REQUIRE(step.entry == table[step.next_i]);
      REQUIRE(step.comparisons == std::ssize(tests));
    }
    REQUIRE(!build_step(pattern, kind, turns, base));
    REQUIRE(listing.log == tests);
    const Comparison counts = compared(U"", characters);
    REQUIRE((kind == TableKind::next ? counts.kmp : counts.nextval).table_comparisons ==
            std::ssize(listing.log));
  }
}

template <class Listing>
void check_lps_builder(Base base) {
  const Index first = first_position(base);
  for (const Text& characters : binary_strings(1, 8)) {
    INFO(ascii(characters));
    Listing listing;
    listing.load(U"", characters, base);
    const Pattern pattern = *prepare_pattern(characters);
    listing.take_tables(pattern);
    const std::vector<Index> expected = listing.lps.elements;
    listing.lps.elements.assign(characters.size(), 99);
    listing.get_lps();
    REQUIRE(listing.lps.elements == expected);

    const Count turns = build_length(pattern, TableKind::lps);
    REQUIRE(turns == std::ssize(listing.log));
    REQUIRE(turns == compared(U"", characters, {.all = true}).kmp.table_comparisons);
    Pointers at{first + 1, first};
    for (Count k = 0; k < turns; ++k) {
      using enum BuildStep::Kind;
      const BuildStep step = *build_step(pattern, TableKind::lps, k, base);
      REQUIRE(Pointers{step.i, step.j} == at);
      REQUIRE(listing.log[k] == at);
      const bool same = characters[at.i - first] == characters[at.j - first];
      REQUIRE(step.kind == (same ? equal : at.j > first ? unequal : restart));
      REQUIRE(step.entry == listing.lps[step.kind == unequal ? at.j - 1 : at.i]);
      REQUIRE(step.comparisons == k + 1);
      at = {step.next_i, step.next_j};
    }
    REQUIRE(at.i == first + length(characters));
  }
}

#define LISTINGS "kmp_listings.inc"
#include "each_all_and_stop_early.inc"
#undef LISTINGS

}  // namespace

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
      const Problem problem = *Problem::create(U"", pattern, {base});
      REQUIRE(row(*prepare_matcher(problem, Algorithm::kmp), "next") == expected.next);
      REQUIRE(row(*prepare_matcher(problem, Algorithm::kmp), "lps") == expected.lps);
      REQUIRE(row(*prepare_matcher(problem, Algorithm::nextval), "nextval") == expected.nextval);
    }
    REQUIRE(prepare_pattern(pattern)->nextval.border == border(pattern, length(pattern)));
  }
}

TEST_CASE("KMP reads its table at a mismatch, and the last lps after a match among all") {
  const Problem problem = *Problem::create(U"abcabab", U"abab", {.all = true});
  CHECK(entries_read(*prepare_matcher(problem, Algorithm::kmp)) == "next[2] next[0] lps[3] ");
  CHECK(entries_read(*prepare_matcher(problem, Algorithm::nextval)) == "nextval[2] lps[3] ");
  // At T's first character the LPS loop reads nothing.
  CHECK(entries_read(*prepare_matcher(problem, Algorithm::kmp, Convention::lps)) ==
        "lps[1] lps[3] ");
  CHECK(entries_read(matcher_for(Algorithm::kmp, U"abab", U"abab")).empty());
}

TEST_CASE("the table listings make the core's tables, steps and cost") {
  check_builder(&Builders0::get_next, TableKind::next, Base::zero);
  check_builder(&Builders1::get_next, TableKind::next, Base::one);
  check_builder(&Builders0::get_nextval, TableKind::nextval, Base::zero);
  check_builder(&Builders1::get_nextval, TableKind::nextval, Base::one);
  check_lps_builder<Builders0>(Base::zero);
  check_lps_builder<Builders1>(Base::one);
}

TEST_CASE("KMP's listings make the trace's comparisons") {
  first_match::check_kmp_listings();
  all_matches::check_kmp_listings();
  matches_apart::check_kmp_listings();
  stopping_early::first_match::check_kmp_listings();
  stopping_early::all_matches::check_kmp_listings();
  stopping_early::matches_apart::check_kmp_listings();
}

}  // namespace chuan::test
