// Boyer-Moore, Horspool and Sunday, with the runs and tables that books and courses print.
#include "match/listing.hpp"
#include "match/matchers.hpp"
#include "skipping_definition.hpp"

namespace chuan::test {
namespace {

using enum Algorithm;
using std::max;

template <Algorithm algorithm>
Run define(TextView s, TextView t, const Options& options) {
  const auto move = [&](Index start, Index j) {
    return move_by_definition(s, t, algorithm, start, j);
  };
  return run_by_windows(s, t, options, {algorithm != sunday, move});
}

const Definition bad_character_definition(bm_bad_character, define<bm_bad_character>);
const Definition boyer_moore_definition(bm, define<bm>);
const Definition horspool_definition(horspool, define<horspool>);
const Definition sunday_definition(sunday, define<sunday>);

Row starts(const MatcherPointer& matcher) { return of_passes(matcher, &Pass::start); }
Row comparisons(const MatcherPointer& matcher) { return of_passes(matcher, &Pass::comparisons); }

/// The moves, or `last` where the algorithm has no row of them.
Row by_letter(const MatcherPointer& matcher, TextView asked) {
  const Row all = row(matcher, values_of(*matcher, "shift") ? "shift" : "last");
  const Letters letters(matcher->problem.pattern().characters);
  Row values;
  for (const char32_t c : asked) values.push_back(all[letters.number_of(c)]);
  return values;
}

/// Levitin's d2, which goes by the number of matched characters from 1.
Row d2(const Text& pattern) {
  const Row gs = row(matcher_for(bm, U"", pattern), "gs");
  return {gs.rbegin() + 1, gs.rend()};
}

struct SkipGlobals : Globals {
  Array<Index> ss, gs;
  ByLetter last, shift;
};

/// Builds the tables that the listing has a function for, and holds them to the core's.
constexpr auto build_tables = [](auto& listing, const Matcher& matcher) {
  if constexpr (requires { listing.get_last(); }) {
    listing.get_last();
    check_by_letter(listing.last, matcher, "last");
  }
  if constexpr (requires { listing.get_shift(); }) {
    listing.get_shift();
    check_by_letter(listing.shift, matcher, "shift");
  }
  if constexpr (requires { listing.get_gs(); }) {
    listing.ss = listing.gs = {std::vector<Index>(listing.m, 99), listing.T.first};
    listing.get_gs();
    REQUIRE(listing.ss.elements == *values_of(matcher, "ss"));
    REQUIRE(listing.gs.elements == *values_of(matcher, "gs"));
  }
};

#define LISTINGS "skipping_listings.inc"
#include "each_all.inc"
#undef LISTINGS

}  // namespace

TEST_CASE("Charras and Lecroq's Boyer-Moore and Quick Search") {
  const Text text = U"GCATCGCAGAGAGTATACAGTACG";
  const auto both = matcher_for(bm, text, U"GCAGAGAG", {.all = true});
  CHECK(starts(both) == Row{0, 1, 5, 12, 16});
  CHECK(comparisons(both) == Row{1, 3, 8, 3, 2});
  CHECK(run(*both)->comparisons == 17);
  CHECK(run(*both)->positions == Row{5});
  const auto quick = matcher_for(sunday, text, U"GCAGAGAG", {.all = true});
  CHECK(starts(quick) == Row{0, 1, 3, 5, 14});
  CHECK(comparisons(quick) == Row{4, 1, 1, 8, 1});
  CHECK(by_letter(quick, U"GAT") == Row{1, 2, 9});
}

TEST_CASE("Goodrich's and Sedgewick's bad-character rule") {
  const auto goodrich = matcher_for(bm_bad_character, U"abacaabadcabacabaabb", U"abacab");
  CHECK(by_letter(goodrich, U"abcd") == Row{4, 5, 3, -1});
  CHECK(starts(goodrich) == Row{0, 1, 2, 3, 9, 10});
  CHECK(run(*goodrich)->comparisons == 13);
  CHECK(run(*goodrich)->positions == Row{10});
  CHECK(run(*matcher_for(bm_bad_character, U"FINDINAHAYSTACKNEEDLE", U"NEEDLE"))->positions ==
        Row{15});
  CHECK(by_letter(matcher_for(bm_bad_character, U"", U"ABRACADABRA"), U"ABCDR*") ==
        Row{10, 8, 4, 6, 9, -1});
  CHECK(by_letter(matcher_for(bm_bad_character, U"", U"AABAABAABCDACAB"), U"ABCD*") ==
        Row{13, 14, 12, 10, -1});
}

TEST_CASE("Deng Junhui's and Levitin's good-suffix rule") {
  const auto deng = matcher_for(bm, U"", U"ICED RICE PRICE");
  CHECK(row(deng, "ss") == Row{0, 0, 3, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 15});
  CHECK(row(deng, "gs") == Row{12, 12, 12, 12, 12, 12, 12, 12, 12, 12, 6, 12, 15, 15, 1});
  CHECK(run(*matcher_for(bm, U"ICED RICE PRICE", U"RICE"))->positions == Row{5});
  const auto levitin = matcher_for(bm, U"BESS_KNEW_ABOUT_BAOBABS", U"BAOBAB");
  CHECK(starts(levitin) == Row{0, 6, 11, 16});
  CHECK(comparisons(levitin) == Row{1, 3, 2, 6});
  CHECK(by_letter(matcher_for(horspool, U"", U"BAOBAB"), U"ABO*") == Row{1, 2, 3, 6});
  CHECK(d2(U"BAOBAB") == Row{2, 5, 5, 5, 5});
  CHECK(d2(U"ABCBAB") == Row{2, 4, 4, 4, 4});
  CHECK(d2(U"DRIDI") == Row{2, 5, 5, 5});
}

TEST_CASE("Levitin's Horspool") {
  const auto barber = matcher_for(horspool, U"JIM_SAW_ME_IN_A_BARBERSHOP", U"BARBER");
  CHECK(by_letter(barber, U"ABER*") == Row{4, 2, 1, 3, 6});
  CHECK(starts(barber) == Row{0, 4, 5, 11, 13, 16});
  const auto engaging = matcher_for(horspool, U"IT_WAS_NOT_ENGAGING", U"ENGAGING");
  CHECK(by_letter(engaging, U"ENGAI*") == Row{7, 1, 3, 4, 2, 8});
  CHECK(starts(engaging) == Row{0, 1, 9, 11});
  CHECK(starts(matcher_for(horspool, U"IT_WAS_VERY_ENGAGING", U"ENGAGING")) == Row{0, 8, 12});
}

TEST_CASE("the good-suffix table is its definition on every short pattern") {
  for (const Text& t : binary_strings(1, 11)) {
    std::vector<Index> wanted(t.size());
    for (Index j = 0; j < length(t); ++j) wanted[j] = good_suffix(t, j);
    REQUIRE(row(matcher_for(bm, U"", t), "gs") == wanted);
  }
}

TEST_CASE("only Boyer-Moore with both rules has a good-suffix table") {
  for (const Algorithm algorithm : {bm_bad_character, horspool, sunday}) {
    CHECK(values_of(*matcher_for(algorithm, U"", U"abab"), "gs").error().code == "no-such-row");
  }
}

TEST_CASE("a skipping algorithm reads the entry of the character that it looks up") {
  // The letters are a, b and the others.
  const auto read = [](Algorithm algorithm) {
    return entries_read(matcher_for(algorithm, U"xbaabab", U"ab", {.all = true}));
  };
  CHECK(read(bm_bad_character) == "last[2] last[0] last[0] last[0] ");
  CHECK(read(bm) == "last[2] gs[0] last[0] gs[1] gs[0] gs[0] ");
  CHECK(read(horspool) == "shift[1] shift[0] shift[1] shift[1] ");
  CHECK(read(sunday) == "shift[0] shift[1] shift[0] ");
  CHECK(steps_of(matcher_for(sunday, U"xba", U"ab")).front().cues == Row{2});
}

TEST_CASE("Sunday stops where no character follows T") {
  const ExplainedStep last = steps_of(matcher_for(sunday, U"xb", U"ab")).back();
  CHECK((last.stop == Stop::nothing_to_read && !last.slides));
  CHECK(steps_of(matcher_for(sunday, U"xbx", U"ab")).back().stop == Stop::too_short);
}

TEST_CASE("a run is refused just past the limit of comparisons") {
  // 10,000 comparisons at each of 5,000 alignments.
  const Text pattern(10'000, U'a');
  CHECK(refusal(Text(14'999, U'a'), pattern, Algorithm::horspool, {.all = true}).empty());
  CHECK(refusal(Text(15'000, U'a'), pattern, Algorithm::horspool, {.all = true}) ==
        "too-many-comparisons");
}

TEST_CASE("the skipping algorithms' listings make the trace's comparisons") {
  first_match::check_skipping_listings();
  all_matches::check_skipping_listings();
  matches_apart::check_skipping_listings();
}

}  // namespace chuan::test
