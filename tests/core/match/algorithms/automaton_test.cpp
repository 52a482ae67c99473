#include "match/definitions.hpp"
#include "match/listing.hpp"
#include "match/matchers.hpp"

namespace chuan::test {
namespace {

using enum Algorithm;

/// A pass is a run of look-ups in which the matched prefix starts at one place.
Run automaton_by_definition(TextView s, TextView t, const Options& options) {
  const Index first = first_position(options.base);
  const Index from = first_start(options);
  const Index m = length(t);
  Run run;
  Index read_from = from;
  for (Index i = from; i < length(s); ++i) {
    Index j = state_after(t, s.substr(read_from, i - read_from));
    if (j == m) j = border(t, m);
    if (run.passes.empty() || run.passes.back().outcome != Outcome::end) {
      run.passes.push_back({i - j + first, j, 0, i - from, Outcome::end});
    }
    Pass& pass = run.passes.back();
    ++pass.comparisons;
    run.comparisons.push_back({i + first, j + first});
    if (s[i] != t[j]) pass.outcome = Outcome::mismatch;
    run.states.push_back(state_after(t, s.substr(read_from, i + 1 - read_from)));
    if (run.states.back() < m) continue;
    pass.outcome = Outcome::match;
    run.positions.push_back(pass.start);
    if (!options.all) break;
    if (!options.overlap) read_from = i + 1;
  }
  return run;
}

const Definition automaton_definition(automaton, automaton_by_definition);

/// The rows of T's letters in order, for as many states as `rows` has.
void check_automaton(const Text& pattern, const std::vector<Row>& rows) {
  const auto matcher = matcher_for(automaton, U"", pattern);
  REQUIRE(row(matcher, "letter").size() == rows.size());
  for (std::size_t letter = 0; letter < rows.size(); ++letter) {
    const Row all = row(matcher, std::to_string(letter));
    CHECK(Row(all.begin(), all.begin() + std::ssize(rows[letter])) == rows[letter]);
  }
}

struct AutomatonGlobals : Globals {
  Array<Index> lps;
  Array<ByLetter> delta;
};

/// Builds the listing's table, and holds it to the core's.
constexpr auto build_table = [](auto& listing, const Matcher& matcher) {
  const Problem& problem = matcher.problem;
  listing.lps = {tables(problem.pattern(), problem.options().base).lps, listing.T.first};
  listing.delta.elements.assign(listing.m + 1, {.read = &listing.read});
  listing.get_delta();
  const Letters letters(problem.pattern().characters);
  for (int c = 0; c < ALPHABET; ++c) {
    const Row after = *values_of(matcher, std::to_string(letters.number_of(U'a' + c)));
    for (Index state = 0; state <= listing.m; ++state)
      REQUIRE(listing.delta[state][c] == after[state]);
  }
};

#define LISTINGS "automaton_listings.inc"
#include "each_all.inc"
#undef LISTINGS

}  // namespace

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

TEST_CASE("the automaton reads the entry of its state and the letter, also after a match") {
  Random random(8);
  const bool overlap = GENERATE(true, false);
  const auto matcher = matcher_for(automaton, near_misses(random, U"abab", 3000), U"abab",
                                   {.all = true, .overlap = overlap});
  const Letters letters(U"abab");
  Index state = 0;
  for (const ExplainedStep& step : steps_of(matcher)) {
    const std::string letter = std::to_string(letters.number_of(matcher->problem.text()[step.i]));
    REQUIRE(step.entries == std::vector<TableEntry>{{letter, state}});
    state = step.found && !overlap ? 0 : step.state.value();
  }
}

TEST_CASE("the automaton is refused just past the limit of its table") {
  Text varied(9999, U'a');
  for (Index j = 0; j < length(varied); ++j) varied[j] = U'一' + j % 999;
  CHECK(refusal(U"", varied, Algorithm::automaton).empty());
  CHECK(refusal(U"", varied + U'一', Algorithm::automaton) == "table-too-large");
}

TEST_CASE("the automaton's listings make the trace's look-ups") {
  first_match::check_automaton_listings();
  all_matches::check_automaton_listings();
  matches_apart::check_automaton_listings();
}

}  // namespace chuan::test
