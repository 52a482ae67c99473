#include "src/files/damage.hpp"

#include <array>
#include <tuple>

#include "catch.hpp"
#include "src/files/head.hpp"
#include "support.hpp"

namespace chuan::test {
namespace {

using namespace std::string_literals;
using namespace std::string_view_literals;

/// The number of places, and the line and column of the first.
std::tuple<Count, Count, Count> damage_in(Bytes bytes, std::size_t piece = 1000,
                                          DamageOptions options = {.nuls = true}) {
  options.locates = true;
  DamageCount damage(options);
  while (!bytes.empty()) {
    const std::size_t size = bytes.copy(damage.room(piece).data(), piece);
    damage.commit(size, false);
    bytes.remove_prefix(size);
  }
  damage.commit(0, true);
  if (damage.places() == 0) return {};
  return {damage.places(), damage.first().line, damage.first().column};
}

Format format_of(Bytes bytes) {
  Head head;
  while (!bytes.empty() && head.push(bytes.substr(0, 1))) bytes.remove_prefix(1);
  return head.format();
}

}  // namespace

TEST_CASE("a stretch of bad bytes or NULs is one place") {
  CHECK(damage_in("错误\n\xff\n错误\n") == std::tuple(1, 2, 1));
  CHECK(damage_in("a\r\n串\xe4\xb8") == std::tuple(1, 2, 2));
  CHECK(damage_in("ab\0\0\xff\0c\xed\xa0\x80"sv) == std::tuple(2, 1, 3));
  CHECK(damage_in("ab\0\0c\x80"sv, 1000, {}) == std::tuple(1, 1, 6));
}

TEST_CASE("U+FFFD is damage only where a decoder has put it") {
  const std::string text = repeated("text\n", 100) + "\ufffd" + repeated("text\n", 100);
  CHECK(damage_in(text) == std::tuple(0, 0, 0));
  CHECK(damage_in(text, 1000, {.replacements = true}) == std::tuple(1, 101, 1));
}

TEST_CASE("seeded damage is counted and placed, in any pieces") {
  const std::array broken = {
      "\xff"s,     "\x80\x80\x80\x80\x80"s, "\xe4\xb8"s, "\xf0\x9f\x98"s, "\0"s,
      "\xc0\xaf"s, "\xf4\x90\x80\x80"s};
  const std::array sound = {"a"sv, "\r\n"sv, "é"sv, "串"sv, "😀"sv, "\ufffd"sv};
  Random random(1);
  for (int round = 0; round < 600; ++round) {
    std::string bytes;
    Count line = 1;
    Count column = 1;
    const Count places = random.between(0, 3);
    for (Count place = 0; place <= places; ++place) {
      if (place > 0) bytes += broken.at(random.between(0, broken.size() - 1));
      for (int k = random.between(place < places ? 1 : 0, 1 << random.between(0, 10)); k > 0; --k) {
        const Bytes character = sound.at(random.between(0, round % 2 == 0 ? 1 : 5));
        bytes += character;
        if (place > 0) continue;
        line += character == "\r\n" ? 1 : 0;
        column = character == "\r\n" ? 1 : column + 1;
      }
    }
    INFO("round " << round);
    REQUIRE(damage_in(bytes, random.between(1, 1 << random.between(0, 10))) ==
            (places == 0 ? std::tuple<Count, Count, Count>{} : std::tuple(places, line, column)));
  }
}

TEST_CASE("runs of NULs do not decide a file's format") {
  const std::string run(64, '\0');
  CHECK(format_of("ERROR one\n" + run + "ERROR two\n") == Format::unmarked);
  CHECK(format_of(std::string(100'000, '\0') + "ERROR\n") == Format::unmarked);
  CHECK(format_of(repeated("some words ", 100) + '\xff' + run) == Format::unmarked);
  CHECK(format_of(repeated("a\0b\0"sv, 9) + run + repeated("a\0b\0"sv, 99)) == Format::utf16le);
  CHECK(format_of(repeated("\0a\0b"sv, 9) + run + repeated("\0a\0b"sv, 99)) == Format::utf16be);
  CHECK(format_of("a\0"sv) == Format::utf16le);
  CHECK(format_of(repeated("v\0\0\0"sv, 100)) == Format::binary);
  CHECK(format_of(run) == Format::binary);
  CHECK(format_of("") == Format::unmarked);
}

}  // namespace chuan::test
