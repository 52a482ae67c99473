// Runs and tables that books and courses print, 0-based.
#include "catch.hpp"
#include "src/match/matcher.hpp"
#include "support.hpp"

namespace chuan::test {
namespace {

using Row = std::vector<Index>;
using enum Algorithm;

Matcher matcher_for(Algorithm algorithm, const Text& text, const Text& pattern,
                    Options options = {}) {
  options.base = Base::zero;
  return *prepare_matcher(*Problem::create(text, pattern, options), algorithm);
}

template <class Field>
Row of_passes(const Matcher& matcher, Field field) {
  Row row;
  for (const Pass& pass : all_passes(Trace(matcher.problem, matcher.algorithm))) {
    row.push_back(std::optional<Index>(pass.*field).value());
  }
  return row;
}

Row starts(const Matcher& matcher) { return of_passes(matcher, &Pass::start); }
Row comparisons(const Matcher& matcher) { return of_passes(matcher, &Pass::comparisons); }

/// `last` for Boyer-Moore, and otherwise the moves.
Row by_letter(const Matcher& matcher, TextView letters) {
  const Index m = length(matcher.problem.pattern().characters);
  Row row;
  for (const char32_t c : letters) {
    const Index letter = matcher.letters.number_of(c);
    row.push_back(matcher.algorithm <= bm ? matcher.skips.last[letter]
                                          : letter_shift(matcher.skips, m, letter));
  }
  return row;
}

/// Levitin's d2, which goes by the number of matched characters from 1.
Row d2(const Text& pattern) {
  const Row gs = matcher_for(bm, U"", pattern).skips.gs;
  return {gs.rbegin() + 1, gs.rend()};
}

/// The rows of T's letters in order, for as many states as `rows` has.
void check_automaton(const Text& pattern, const std::vector<Row>& rows) {
  const Matcher matcher = matcher_for(automaton, U"", pattern);
  REQUIRE(matcher.letters.others() == std::ssize(rows));
  for (Index letter = 0; letter < std::ssize(rows); ++letter) {
    Row row(rows[letter].size());
    for (Index state = 0; state < std::ssize(row); ++state)
      row[state] = matcher.transitions.after(state, letter);
    CHECK(row == rows[letter]);
  }
}

}  // namespace

TEST_CASE("Charras and Lecroq's Boyer-Moore and Quick Search") {
  const Text text = U"GCATCGCAGAGAGTATACAGTACG";
  const Matcher both = matcher_for(bm, text, U"GCAGAGAG", {.all = true});
  CHECK(starts(both) == Row{0, 1, 5, 12, 16});
  CHECK(comparisons(both) == Row{1, 3, 8, 3, 2});
  CHECK(run(both)->comparisons == 17);
  CHECK(run(both)->positions == Row{5});
  const Matcher quick = matcher_for(sunday, text, U"GCAGAGAG", {.all = true});
  CHECK(starts(quick) == Row{0, 1, 3, 5, 14});
  CHECK(comparisons(quick) == Row{4, 1, 1, 8, 1});
  CHECK(by_letter(quick, U"GAT") == Row{1, 2, 9});
}

TEST_CASE("Goodrich's and Sedgewick's bad-character rule") {
  const Matcher goodrich = matcher_for(bm_bad_character, U"abacaabadcabacabaabb", U"abacab");
  CHECK(by_letter(goodrich, U"abcd") == Row{4, 5, 3, -1});
  CHECK(starts(goodrich) == Row{0, 1, 2, 3, 9, 10});
  CHECK(run(goodrich)->comparisons == 13);
  CHECK(run(goodrich)->positions == Row{10});
  CHECK(run(matcher_for(bm_bad_character, U"FINDINAHAYSTACKNEEDLE", U"NEEDLE"))->positions ==
        Row{15});
  CHECK(by_letter(matcher_for(bm_bad_character, U"", U"ABRACADABRA"), U"ABCDR*") ==
        Row{10, 8, 4, 6, 9, -1});
  CHECK(by_letter(matcher_for(bm_bad_character, U"", U"AABAABAABCDACAB"), U"ABCD*") ==
        Row{13, 14, 12, 10, -1});
}

TEST_CASE("Deng Junhui's and Levitin's good-suffix rule") {
  const SkipTables deng = matcher_for(bm, U"", U"ICED RICE PRICE").skips;
  CHECK(deng.ss == Row{0, 0, 3, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 15});
  CHECK(deng.gs == Row{12, 12, 12, 12, 12, 12, 12, 12, 12, 12, 6, 12, 15, 15, 1});
  CHECK(run(matcher_for(bm, U"ICED RICE PRICE", U"RICE"))->positions == Row{5});
  const Matcher levitin = matcher_for(bm, U"BESS_KNEW_ABOUT_BAOBABS", U"BAOBAB");
  CHECK(starts(levitin) == Row{0, 6, 11, 16});
  CHECK(comparisons(levitin) == Row{1, 3, 2, 6});
  CHECK(by_letter(matcher_for(horspool, U"", U"BAOBAB"), U"ABO*") == Row{1, 2, 3, 6});
  CHECK(d2(U"BAOBAB") == Row{2, 5, 5, 5, 5});
  CHECK(d2(U"ABCBAB") == Row{2, 4, 4, 4, 4});
  CHECK(d2(U"DRIDI") == Row{2, 5, 5, 5});
}

TEST_CASE("Levitin's Horspool") {
  const Matcher barber = matcher_for(horspool, U"JIM_SAW_ME_IN_A_BARBERSHOP", U"BARBER");
  CHECK(by_letter(barber, U"ABER*") == Row{4, 2, 1, 3, 6});
  CHECK(starts(barber) == Row{0, 4, 5, 11, 13, 16});
  const Matcher engaging = matcher_for(horspool, U"IT_WAS_NOT_ENGAGING", U"ENGAGING");
  CHECK(by_letter(engaging, U"ENGAI*") == Row{7, 1, 3, 4, 2, 8});
  CHECK(starts(engaging) == Row{0, 1, 9, 11});
  CHECK(starts(matcher_for(horspool, U"IT_WAS_VERY_ENGAGING", U"ENGAGING")) == Row{0, 8, 12});
}

TEST_CASE("CLRS's and Sedgewick's Rabin-Karp") {
  const Matcher clrs =
      matcher_for(rabin_karp, U"2359023141526739921", U"31415", {.all = true, .modulus = 13});
  CHECK(clrs.hashing.prefixes.back() == 7);
  CHECK(clrs.hashing.high_power == 3);
  CHECK(run(clrs)->positions == Row{6});
  CHECK(run(clrs)->spurious == Row{12});
  const Text pi = U"3141592653589793";
  // 15, 59 and 92.
  CHECK(run(matcher_for(rabin_karp, pi, U"26", {.all = true, .modulus = 11}))->spurious ==
        Row{3, 4, 5});
  CHECK(of_passes(matcher_for(rabin_karp, pi, U"26535", {.modulus = 997}), &Pass::hash) ==
        Row{508, 201, 715, 971, 442, 929, 613});
}

TEST_CASE("CLRS's and Sedgewick's automata") {
  const Trace trace(*Problem::create(U"aaababaabaababaab", U"aabab", {.all = true}), automaton);
  Row states = {0};
  for (Count k = 0; k < trace.length(); ++k) states.push_back(trace.step(k)->state.value());
  CHECK(states == Row{0, 1, 2, 2, 3, 4, 5, 1, 2, 3, 4, 2, 3, 4, 5, 1, 2, 3});
  check_automaton(U"ababbabbababbababbabb",
                  {{1, 1, 3, 1, 3, 6, 1, 3, 9, 1, 11, 1, 3, 14, 1, 16, 1, 3, 19, 1, 3, 9},
                   {0, 2, 0, 4, 5, 0, 7, 8, 0, 10, 0, 12, 13, 0, 15, 8, 17, 18, 0, 20, 21, 0}});
  check_automaton(U"ABRACADABRA", {{1, 1, 1, 4, 1, 6, 1, 8, 1, 1, 11},
                                   {0, 2, 0, 0, 2, 0, 2, 0, 9, 0, 0},
                                   {0, 0, 0, 0, 5, 0, 0, 0, 0, 0, 0},
                                   {0, 0, 0, 0, 0, 0, 7, 0, 0, 0, 0},
                                   {0, 0, 3, 0, 0, 0, 0, 0, 0, 10, 0}});
  check_automaton(U"AAAAAAB", {{1, 2, 3, 4, 5, 6, 6}, {0, 0, 0, 0, 0, 0, 7}});
  check_automaton(U"AACAAAB",
                  {{1, 2, 2, 4, 5, 6, 2}, {0, 0, 0, 0, 0, 0, 7}, {0, 0, 3, 0, 0, 3, 3}});
  check_automaton(U"ABABABAB", {{1, 1, 3, 1, 5, 1, 7, 1}, {0, 2, 0, 4, 0, 6, 0, 8}});
  check_automaton(U"ABAABAAABAAAB", {{1, 1, 3, 4, 1, 6, 7, 8, 1, 10, 11, 12, 1},
                                     {0, 2, 0, 2, 5, 0, 2, 5, 9, 0, 2, 5, 13}});
  check_automaton(U"ABAABCABAABCB", {{1, 1, 3, 4, 1, 3, 7, 1, 9, 10, 1, 3, 7},
                                     {0, 2, 0, 2, 5, 0, 0, 8, 0, 2, 11, 0, 13},
                                     {0, 0, 0, 0, 0, 6, 0, 0, 0, 0, 0, 12, 0}});
}

}  // namespace chuan::test
