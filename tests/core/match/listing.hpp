// Runs a listing that the page shows, with characters that log each test.
#pragma once

#include <algorithm>
#include <array>
#include <type_traits>
#include <utility>

#include "catch.hpp"
#include "chuan/match/tables.hpp"
#include "src/match/letters.hpp"
#include "support.hpp"

namespace chuan::test {

using Log = std::vector<Pointers>;

/// The tests' letters are a, b and c, of which T has no c.
inline constexpr int ALPHABET = 3;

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

/// The names that every listing takes for granted. A listing's own struct adds its tables.
struct Globals {
  Array<LoggedCharacter> S, T;
  Index n = 0;
  Index m = 0;
  Log log;
  std::vector<Index> positions;
  /// Where S was read by a look-up that stands for a comparison.
  std::vector<Index> read;

  void report(Index position) { positions.push_back(position); }

  void load(const Text& text, const Text& pattern, Base base) {
    const Index first = first_position(base);
    S.first = T.first = first;
    for (const char32_t c : text) S.elements.push_back({c, first + n++, &log});
    for (const char32_t c : pattern) T.elements.push_back({c, first + m++, &log});
  }
};

inline Log comparisons_of(const Trace& trace) {
  Log log;
  for (Count k = 0; k < trace.length(); ++k) {
    const Step step = *trace.step(k);
    log.push_back({step.i, step.j});
  }
  return log;
}

/// The modulus with which the listings run.
inline constexpr Index listing_modulus = 7;

/// Holds a listing's table by letter to a row of the core's.
inline void check_by_letter(ByLetter& table, const Matcher& matcher, std::string_view row) {
  const Letters letters(matcher.problem.pattern().characters);
  const std::vector<Index> values = *values_of(matcher, row);
  for (int c = 0; c < ALPHABET; ++c) REQUIRE(table[c] == values[letters.number_of(U'a' + c)]);
}

inline void no_tables(Globals&, const Matcher&) {}

/// `prepare(listing, matcher)` gives the listing its tables. It reports each position less
/// `lowered`.
template <class Listing, class Returned, class Prepare>
void check_search(Returned (Listing::*search)(int), Algorithm algorithm, Options options,
                  Prepare prepare, Index lowered = 0) {
  const Index first = first_position(options.base);
  Random random(4);
  const auto check = [&](const Text& text, const Text& pattern) {
    const Index pos = first + random.between(0, 1) * random.between(0, length(text));
    Listing listing;
    options.pos = pos;
    options.modulus = listing_modulus;
    INFO(ascii(text) << " / " << ascii(pattern) << " from " << pos << " in base " << first);
    const Problem problem = *Problem::create(text, pattern, options);
    std::vector<Index> expected = compare(problem).positions;
    for (Index& position : expected) position -= lowered;
    listing.load(text, pattern, options.base);
    const auto matcher = *prepare_matcher(problem, algorithm);
    prepare(listing, *matcher);
    listing.log.clear();
    listing.read.clear();
    if constexpr (std::is_void_v<Returned>) {
      (listing.*search)(pos);
      REQUIRE(listing.positions == expected);
    } else {
      REQUIRE((listing.*search)(pos) == (expected.empty() ? first - 1 - lowered : expected[0]));
    }
    Log steps = comparisons_of(Trace(problem, algorithm));
    std::vector<Index> looked_up;
    if (matcher->traits.looks_up) {
      for (const Pointers& step : std::exchange(steps, {})) looked_up.push_back(step.i);
    }
    REQUIRE(listing.log == steps);
    REQUIRE(listing.read == looked_up);
  };
  const std::vector<Text> patterns = binary_strings(1, 4);
  for (const Text& text : binary_strings(0, 7)) {
    for (const Text& pattern : patterns) check(text, pattern);
  }
  for (const Text& pattern : binary_strings(1, 8)) check(near_misses(random, pattern, 30), pattern);
}

}  // namespace chuan::test
