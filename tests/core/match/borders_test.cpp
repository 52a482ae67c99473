#include "chuan/match/borders.hpp"

#include "catch.hpp"
#include "support.hpp"

namespace chuan::test {
namespace {

std::vector<Index> borders_by_definition(TextView t) {
  std::vector<Index> lengths;
  for (Index k = length(t) - 1; k > 0; --k) {
    if (t.ends_with(t.substr(0, k))) lengths.push_back(k);
  }
  return lengths;
}

bool has_period(TextView t, Index period) {
  for (Index k = period; k < length(t); ++k) {
    if (t[k] != t[k - period]) return false;
  }
  return true;
}

/// The most copies of any one string that make up `t`.
Index greatest_power(TextView t) {
  for (Index piece = 1;; ++piece) {
    Text copies;
    while (copies.size() < t.size()) copies += t.substr(0, piece);
    if (copies == t) return length(t) / piece;
  }
}

void check_prefixes(const Text& characters) {
  const Pattern pattern = *prepare_pattern(characters);
  for (Index count = 1; count <= length(characters); ++count) {
    const TextView t = TextView(characters).substr(0, count);
    Index period = 1;
    while (!has_period(t, period)) ++period;
    if (border_lengths(pattern, count) != borders_by_definition(t)) FAIL("borders: " << ascii(t));
    if (repetition(pattern, count) != Repetition{period, greatest_power(t)}) FAIL(ascii(t));
  }
}

}  // namespace

TEST_CASE("borders, periods and powers follow their definitions for every short prefix") {
  const std::vector<Text> patterns = binary_strings(1, 12);
  CHECK(patterns.size() == 8190);
  for (const Text& pattern : patterns) check_prefixes(pattern);
  Random random(9);
  for (int round = 0; round < 500; ++round) {
    check_prefixes(near_misses(random, periodic_pattern(random, 6), 30));
  }
}

TEST_CASE("well-known borders and periods") {
  const Pattern twice = *prepare_pattern(U"ababcababababcabab");
  CHECK(border_lengths(twice, 18) == std::vector<Index>{9, 4, 2});
  CHECK(repetition(twice, 18) == Repetition{9, 2});
  CHECK(repetition(*prepare_pattern(U"HoHoHo"), 6) == Repetition{2, 3});
  CHECK(repetition(*prepare_pattern(U"abaabaab"), 8) == Repetition{3, 1});
}

TEST_CASE("the empty string has no border, and is no power") {
  for (const char32_t* characters : {U"", U"aa"}) {
    const Pattern pattern = *prepare_pattern(characters);
    CHECK(border_lengths(pattern, 0).empty());
    CHECK(repetition(pattern, 0) == Repetition{0, 1});
  }
}

}  // namespace chuan::test
