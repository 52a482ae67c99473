// Holds both ways of detecting a virus to a search for each rotation in turn.
#include "chuan/virus/detect.hpp"

#include "catch.hpp"
#include "support.hpp"

namespace chuan::test {
namespace {

Text rotated(const Text& virus, Index shift) {
  return virus.substr(shift) + virus.substr(0, shift);
}

std::optional<Hit> hit_by_definition(const Text& virus, const Text& dna) {
  for (Index shift = 0; shift < length(virus); ++shift) {
    const std::size_t at = dna.find(rotated(virus, shift));
    if (at != Text::npos) return Hit{shift, static_cast<Index>(at) + 1};
  }
  return std::nullopt;
}

bool attempts_agree(const Text& virus, const Text& dna) {
  const std::optional<Hit> hit = hit_by_definition(virus, dna);
  const std::vector<Attempt> attempts = *try_rotations(virus, dna);
  if (std::ssize(attempts) != (hit ? hit->shift + 1 : length(virus))) return false;
  Count bf = 0;
  Count kmp = 0;
  for (Index shift = 0; shift < std::ssize(attempts); ++shift) {
    const Attempt& attempt = attempts[shift];
    const Comparison run = compared(dna, rotated(virus, shift));
    bf += run.bf.comparisons;
    kmp += run.kmp.comparisons;
    if (attempt.bf != run.bf.comparisons || attempt.kmp != run.kmp.comparisons) return false;
    if (attempt.bf_total != bf || attempt.kmp_total != kmp) return false;
    if (attempt.position.value_or(0) != (hit && hit->shift == shift ? hit->position : 0)) {
      return false;
    }
  }
  return true;
}

template <class T>
bool fails_with(const Result<T>& result, std::string_view code, Index max) {
  return !result && result.error().code == code && result.error().max == max;
}

}  // namespace

TEST_CASE("published virus cases") {
  struct Published {
    Text virus;
    Text dna;
    bool infected;
    const char* origin;
  };
  // The whole files that these sources print are in readers_test.cpp.
  const std::vector<Published> cases = {
      {U"baa", U"aaabbba", true, "严蔚敏/李冬梅 第2版 案例4.1"},
      {U"baa", U"babbba", false, "严蔚敏/李冬梅 第2版 案例4.1"},
      {U"baa", U"aaababa", true, "an online judge's sample"},
      {U"bc", U"acbe", true, "an online judge's sample"},
  };
  for (const Published& published : cases) {
    INFO(ascii(published.virus) << " / " << ascii(published.dna) << " " << published.origin);
    CHECK(detect_virus(published.virus, published.dna)->has_value() == published.infected);
    CHECK(attempts_agree(published.virus, published.dna));
  }
}

TEST_CASE("the hit is the smallest shift, at its first position") {
  CHECK(*detect_virus(U"baa", U"aaabbba") == Hit{1, 2});
  CHECK(*detect_virus(U"abc", U"cab bca abc abc") == Hit{0, 9});
  CHECK(*detect_virus(U"串😀a", U"😀😀a串") == Hit{1, 2});
  // Only the virus is a ring.
  CHECK_FALSE(detect_virus(U"abc", U"cxab")->has_value());
}

TEST_CASE("a virus on every short pair") {
  const std::vector<Text> people = binary_strings(0, 8);
  std::vector<std::string> wrong;
  for (const Text& virus : binary_strings(1, 5)) {
    for (const Text& dna : people) {
      if (*detect_virus(virus, dna) != hit_by_definition(virus, dna) ||
          (length(dna) <= 5 && !attempts_agree(virus, dna))) {
        wrong.push_back(ascii(virus).append(" / ").append(ascii(dna)));
      }
    }
  }
  CAPTURE(wrong);
  CHECK(wrong.empty());
}

TEST_CASE("a virus on seeded near misses") {
  Random random(1);
  int infected = 0;
  const int rounds = 400;
  for (int round = 0; round < rounds; ++round) {
    const Text period = random_text(random, random.between(1, 15), random.between(2, 4));
    Text virus = period;
    for (int k = random.between(0, 3); k > 0; --k) virus += period;
    virus += random_text(random, random.between(0, 2), 3);
    Text dna;
    for (int k = random.between(1, 4); k > 0; --k) {
      dna += near_misses(random, rotated(virus, random.between(0, length(virus) - 1)), 30);
    }
    INFO(ascii(virus) << " / " << ascii(dna));
    const std::optional<Hit> hit = *detect_virus(virus, dna);
    REQUIRE(hit == hit_by_definition(virus, dna));
    if (round % 8 == 0) REQUIRE(attempts_agree(virus, dna));
    infected += hit ? 1 : 0;
  }
  CHECK(infected > rounds / 10);
  CHECK(infected < rounds * 9 / 10);
}

TEST_CASE("a long virus that nearly matches everywhere") {
  const Text virus = Text(20'000, U'a') + U'b';
  const Text dna = Text(100'000, U'a') + U"cb" + Text(19'999, U'a');
  CHECK_FALSE(detect_virus(virus, dna)->has_value());
  CHECK(*detect_virus(virus, dna + U'a') == Hit{20'000, 100'002});
}

TEST_CASE("only ASCII letters match in either case") {
  CHECK(*detect_virus(U"BaZ", U"xAzb") == Hit{1, 2});
  CHECK(try_rotations(U"BaZ", U"xAzb")->back().position == 2);
  CHECK_FALSE(detect_virus(U"É", U"é")->has_value());
  CHECK_FALSE(detect_virus(U"@", U"`")->has_value());
  CHECK_FALSE(detect_virus(U"[", U"{")->has_value());
}

TEST_CASE("the limits on a virus and a DNA") {
  const auto as = [](Index n) { return Text(n, U'a'); };
  CHECK(fails_with(detect_virus(U"", U"a"), "empty-virus", max_pattern_length));
  CHECK(fails_with(detect_virus(as(max_pattern_length + 1), U"a"), "virus-too-long",
                   max_pattern_length));
  CHECK(fails_with(detect_virus(U"a", as(max_text_length + 1)), "dna-too-long", max_text_length));
  CHECK_FALSE(detect_virus(as(max_pattern_length), U"a")->has_value());

  CHECK(fails_with(try_rotations(U"", U"a"), "empty-virus", max_stepped_virus));
  CHECK(fails_with(try_rotations(as(max_stepped_virus + 1), U"a"), "virus-too-long",
                   max_stepped_virus));
  CHECK(fails_with(try_rotations(U"a", as(max_stepped_dna + 1)), "dna-too-long", max_stepped_dna));
  CHECK(attempts_agree(as(max_stepped_virus), as(max_stepped_dna)));
}

}  // namespace chuan::test
