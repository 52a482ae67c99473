// Compiles the listings that the page shows, in every variant, with characters that log each test.
#include <algorithm>
#include <array>
#include <type_traits>
#include <utility>

#include "catch.hpp"
#include "chuan/match/tables.hpp"
#include "src/match/matcher.hpp"
#include "support.hpp"

namespace chuan::test {
namespace {

using Log = std::vector<Pointers>;

/// The tests' letters are a, b and c, of which T has no c.
constexpr int ALPHABET = 3;

struct LoggedCharacter {
  char32_t value;
  Index position;
  Log* log;
  bool operator==(const LoggedCharacter& other) const {
    log->push_back({position, other.position});
    return value == other.value;
  }
};

/// Indexed from `first`, and throws outside its bounds.
template <class Element>
struct Array {
  std::vector<Element> elements;
  Index first = 0;
  Element& operator[](Index position) { return elements.at(position - first); }
};

/// Indexed by a character, which is no comparison.
struct ByLetter {
  std::array<Index, ALPHABET> entries = {99, 99, 99};
  std::vector<Index>* read = nullptr;
  Index& operator[](int letter) { return entries.at(letter); }
  Index& operator[](const LoggedCharacter& c) {
    if (read != nullptr) read->push_back(c.position);
    return entries.at(c.value - U'a');
  }
};

using std::max;

/// The names that the listings take for granted.
struct Globals {
  Array<LoggedCharacter> S, T;
  Array<Index> next, nextval, lps, ss, gs;
  ByLetter last, shift;
  Array<ByLetter> delta;
  Index n = 0;
  Index m = 0;
  Log log;
  std::vector<Index> positions;

  /// Where the automaton read.
  std::vector<Index> read;

  void report(Index position) { positions.push_back(position); }

  void load(const Text& text, const Text& pattern, Base base) {
    const Index first = first_position(base);
    S.first = T.first = first;
    for (const char32_t c : text) S.elements.push_back({c, first + n++, &log});
    for (const char32_t c : pattern) T.elements.push_back({c, first + m++, &log});
    const Tables built = tables(*prepare_pattern(pattern), base);
    next = {built.next, first};
    nextval = {built.nextval, first};
    lps = {built.lps, first};
    ss = gs = {std::vector<Index>(m, 99), first};
    delta.elements.assign(m + 1, {.read = &read});
  }
};

/// Apart, because the automaton calls its state q.
struct HashGlobals : Globals {
  static constexpr Index d = 256;
  static constexpr Index q = 7;
  static Index value(const LoggedCharacter& c) { return static_cast<Index>(c.value); }
};

Log comparisons_of(const Trace& trace) {
  Log log;
  for (Count k = 0; k < trace.length(); ++k) {
    const Step step = *trace.step(k);
    log.push_back({step.i, step.j});
  }
  return log;
}

/// Builds the tables that the listing has a function for, and holds them to the core's.
template <class Listing>
void build_tables(Listing& listing, const Matcher& matcher) {
  const Index first = first_position(matcher.problem.options().base);
  if constexpr (requires { listing.get_last(); }) listing.get_last();
  if constexpr (requires { listing.get_shift(); }) listing.get_shift();
  if constexpr (requires { listing.get_delta(); }) listing.get_delta();
  if constexpr (requires { listing.get_gs(); }) {
    listing.get_gs();
    REQUIRE(listing.ss.elements == matcher.skips.ss);
    REQUIRE(listing.gs.elements == matcher.skips.gs);
  }
  for (int c = 0; c < ALPHABET; ++c) {
    const Index letter = matcher.letters.number_of(U'a' + c);
    if constexpr (requires { listing.get_last(); }) {
      REQUIRE(listing.last[c] == matcher.skips.last[letter] + first);
    }
    if constexpr (requires { listing.get_shift(); }) {
      REQUIRE(listing.shift[c] == letter_shift(matcher.skips, listing.m, letter));
    }
    if constexpr (requires { listing.get_delta(); }) {
      for (Index state = 0; state <= listing.m; ++state) {
        REQUIRE(listing.delta[state][c] == matcher.transitions.after(state, letter));
      }
    }
  }
  listing.log.clear();
  listing.read.clear();
}

template <class Listing, class Returned>
void check_search(Returned (Listing::*search)(int), Algorithm algorithm, Options options) {
  const Index first = first_position(options.base);
  Random random(4);
  const auto check = [&](const Text& text, const Text& pattern) {
    const Index pos = first + random.between(0, 1) * random.between(0, length(text));
    Listing listing;
    options.pos = pos;
    options.modulus = HashGlobals::q;
    INFO(ascii(text) << " / " << ascii(pattern) << " from " << pos << " in base " << first);
    const Problem problem = *Problem::create(text, pattern, options);
    const std::vector<Index> expected = compare(problem).positions;
    listing.load(text, pattern, options.base);
    build_tables(listing, *prepare_matcher(problem, algorithm));
    if constexpr (std::is_void_v<Returned>) {
      (listing.*search)(pos);
      REQUIRE(listing.positions == expected);
    } else {
      REQUIRE((listing.*search)(pos) == (expected.empty() ? first - 1 : expected[0]));
    }
    Log steps = comparisons_of(Trace(problem, algorithm));
    std::vector<Index> looked_up;
    if (algorithm == Algorithm::automaton) {
      for (const Pointers& step : std::exchange(steps, {})) looked_up.push_back(step.i);
    }
    REQUIRE(listing.log == steps);
    REQUIRE(listing.read == looked_up);
  };
  for (const Text& text : binary_strings(0, 7)) {
    for (const Text& pattern : binary_strings(1, 4)) check(text, pattern);
  }
  for (const Text& pattern : binary_strings(1, 8)) check(near_misses(random, pattern, 30), pattern);
}

namespace first_match {
#define ALL 0
#define STOP_EARLY 0
#include "listing_variants.inc"
}  // namespace first_match

namespace all_matches {
#define ALL 1
#define STOP_EARLY 0
#include "listing_variants.inc"
}  // namespace all_matches

namespace first_match_early {
#define ALL 0
#define STOP_EARLY 1
#include "listing_variants.inc"
}  // namespace first_match_early

namespace all_matches_early {
#define ALL 1
#define STOP_EARLY 1
#include "listing_variants.inc"
}  // namespace all_matches_early

struct Builders0 : Globals {
#include "listings/lps_base0.inc"
#include "listings/next_base0.inc"
#include "listings/nextval_base0.inc"
};

struct Builders1 : Globals {
#include "listings/lps_base1.inc"
#include "listings/next_base1.inc"
#include "listings/nextval_base1.inc"
};

template <class Listing>
void check_builder(void (Listing::*build)(), TableKind kind, Base base) {
  for (const Text& characters : binary_strings(1, 8)) {
    INFO(ascii(characters));
    Listing listing;
    listing.load(U"", characters, base);
    Array<Index>& table = kind == TableKind::next ? listing.next : listing.nextval;
    const std::vector<Index> expected = table.elements;
    table.elements.assign(characters.size(), 99);
    (listing.*build)();
    REQUIRE(table.elements == expected);

    const Pattern pattern = *prepare_pattern(characters);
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
    const std::vector<Index> expected = listing.lps.elements;
    listing.lps.elements.assign(characters.size(), 99);
    listing.get_lps();
    REQUIRE(listing.lps.elements == expected);

    const Pattern pattern = *prepare_pattern(characters);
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

}  // namespace

TEST_CASE("the search listings make the trace's comparisons") {
  first_match::check_listings();
  all_matches::check_listings();
  first_match_early::check_listings();
  all_matches_early::check_listings();
}

TEST_CASE("the table listings make the core's tables, steps and cost") {
  check_builder(&Builders0::get_next, TableKind::next, Base::zero);
  check_builder(&Builders1::get_next, TableKind::next, Base::one);
  check_builder(&Builders0::get_nextval, TableKind::nextval, Base::zero);
  check_builder(&Builders1::get_nextval, TableKind::nextval, Base::one);
  check_lps_builder<Builders0>(Base::zero);
  check_lps_builder<Builders1>(Base::one);
}

}  // namespace chuan::test
