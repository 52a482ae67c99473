// Holds the scanner to a search of the decoded text, and its counts to compare.
#include "chuan/search/scanner.hpp"

#include <algorithm>
#include <stdexcept>

#include "catch.hpp"
#include "chuan/search/stream_counts.hpp"
#include "support.hpp"

namespace chuan::test {
namespace {

// Compared, not tested with empty(), so that a failure prints the disagreement.
const std::string agreed;

bool is_line_end(char32_t c) { return c == U'\n' || c == U'\r'; }

Match match_at(TextView text, Index at, Index m, Place place) {
  Index begin = at;
  while (begin > 0 && at - begin < Scanner::context && !is_line_end(text[begin - 1])) --begin;
  const TextView after = text.substr(at + m, Scanner::context);
  return {place, to_utf8(text.substr(begin, at - begin)),
          to_utf8(after.substr(0, after.find_first_of(U"\r\n")))};
}

Scan scan_by_definition(TextView text, TextView pattern, Index listed) {
  Scan scan;
  Place place;
  for (Index at = 0; at <= length(text); ++at) {
    const TextView rest = text.substr(at);
    if (rest.starts_with(pattern) && scan.count++ < listed) {
      scan.matches.push_back(match_at(text, at, length(pattern), place));
    }
    const bool ends_line = !rest.empty() && is_line_end(rest[0]) && !rest.starts_with(U"\r\n");
    place = {place.position + 1, place.line + (ends_line ? 1 : 0),
             ends_line ? 1 : place.column + 1};
  }
  return scan;
}

/// Feeds pieces of up to `longest` bytes, by `push` or through `room` as chance has it.
Scan scan_in_pieces(Bytes bytes, TextView pattern, const ScanOptions& options, Random& random,
                    int longest) {
  Scanner scanner = *Scanner::create(pattern, options);
  while (!bytes.empty()) {
    Bytes piece = bytes.substr(0, random.between(0, longest));
    if (random.between(0, 1) == 0) {
      scanner.push(piece);
    } else {
      piece = piece.substr(0, piece.copy(scanner.room().data(), scanner.room().size()));
      scanner.commit(piece.size());
    }
    bytes.remove_prefix(piece.size());
  }
  return *scanner.finish();
}

Scan scanned(Bytes bytes, TextView pattern, const ScanOptions& options = {.listed = 1000}) {
  Scanner scanner = *Scanner::create(pattern, options);
  scanner.push(bytes);
  return *scanner.finish();
}

std::string disagreement(const Text& text, const Text& pattern, const ScanOptions& options,
                         Random& random) {
  const int longest = 1 << random.between(0, 12);
  const Scan scan = scan_in_pieces(to_utf8(text), pattern, options, random, longest);
  const Scan expected = scan_by_definition(text, pattern, options.listed);
  if (scan.count != expected.count) return "count";
  if (scan.matches.size() != expected.matches.size()) return "number listed";
  for (std::size_t k = 0; k < scan.matches.size(); ++k) {
    if (scan.matches[k].place != expected.matches[k].place) return "place";
    if (scan.matches[k].before != expected.matches[k].before) return "context before";
    if (scan.matches[k].after != expected.matches[k].after) return "context after";
  }
  const Comparison counts = options.counts ? compared(text, pattern, {.all = true}) : Comparison{};
  if (scan.bf != counts.bf) return "BF's counts";
  if (scan.kmp != counts.kmp) return "KMP's counts";
  return scan.nextval == counts.nextval ? agreed : "nextval's counts";
}

/// Puts the alphabet's characters in place of a, b, c and so on.
Text spelled(Text text, TextView alphabet) {
  for (char32_t& character : text) character = alphabet[(character - U'a') % alphabet.size()];
  return text;
}

// 串 and 丰 differ in their last byte only, as do the two faces.
const std::vector<Text> alphabets = {
    U"ab", U"acgt", U"串丰a", U"😀😁", U"\r\na", U"aé串😀 bcdefghij\r\n", Text(U"\0a\x7f", 3),
};

}  // namespace

TEST_CASE("UTF-8 at the edges of each length") {
  const Text text = U"\x7f\u0080\u07ff\u0800\uffff\U00010000\U0010ffff";
  const std::string bytes = to_utf8(text);
  CHECK(bytes == "\x7f\u0080\u07ff\u0800\uffff\U00010000\U0010ffff");
  CHECK(count_characters(bytes) == length(text));
  Text decoded;
  for (Bytes rest = bytes; !rest.empty();) decoded += take_character(rest);
  CHECK(decoded == text);
}

TEST_CASE("a broken character is not read as a sound one, and swallows nothing") {
  for (const std::string broken : {"\x8a", "\xe4", "\xe4\xb8", "\xf0\x9f\x98", "\xc1\xa1",
                                   "\xe0\x81\xa1", "\xf4\x90\x80\x80", "\xff"}) {
    const std::string bytes = broken + "\nab";
    Bytes rest = bytes;
    CHECK(take_character(rest) == U'\ufffd');
    CHECK(rest == "\nab");
  }
}

TEST_CASE("a match has its place in characters, and context from its own line") {
  const Scan scan = scanned("串😀ab\r\nab\rxab y\n\nab", U"ab");
  std::vector<Place> places(scan.matches.size());
  std::transform(scan.matches.begin(), scan.matches.end(), places.begin(),
                 [](const Match& match) { return match.place; });
  REQUIRE(places == std::vector<Place>{{3, 1, 3}, {7, 2, 1}, {11, 3, 2}, {17, 5, 1}});
  CHECK(scan.matches[0].before == "串😀");
  CHECK(scan.matches[0].after.empty());
  CHECK(scan.matches[2].before == "x");
  CHECK(scan.matches[2].after == " y");
}

TEST_CASE("the scanner on every short text and pattern") {
  Random random(1);
  for (const Text& pattern : binary_strings(0, 4)) {
    for (const Text& text : binary_strings(0, 6)) {
      INFO(ascii(text) << " / " << ascii(pattern));
      REQUIRE(disagreement(text, pattern, {.listed = 3, .counts = true, .window = 1}, random) ==
              agreed);
    }
  }
}

TEST_CASE("the scanner on seeded texts, in any pieces and any window") {
  Random random(2);
  for (int round = 0; round < 1200; ++round) {
    const Text& alphabet = alphabets[round % alphabets.size()];
    const int m = random.between(0, 1 << random.between(1, 6));
    const Text pattern = random_text(random, m, random.between(1, length(alphabet)));
    const int n = random.between(0, 1500);
    const Text text = m > 0 && random.between(0, 1) == 0 ? near_misses(random, pattern, n)
                                                         : random_text(random, n, length(alphabet));
    const ScanOptions options{.listed = (1 << random.between(0, 11)) - 1,
                              .counts = random.between(0, 1) == 0,
                              .window = random.between(0, 1 << random.between(0, 11))};
    INFO("round " << round);
    REQUIRE(disagreement(spelled(text, alphabet), spelled(pattern, alphabet), options, random) ==
            agreed);
  }
}

TEST_CASE("the scanner on long patterns and full windows") {
  Random random(3);
  for (const int m : {3, 700, 30'000}) {
    const Text pattern = random_text(random, m, 3);
    Text text = near_misses(random, pattern, 60'000) + pattern;
    text += near_misses(random, pattern, 60'000) + pattern;
    CAPTURE(m);
    CHECK(disagreement(spelled(text, U"a串\n"), spelled(pattern, U"a串\n"),
                       {.listed = 1000, .counts = true}, random) == agreed);
  }
}

TEST_CASE("a lone surrogate does not match half of a character") {
  CHECK(scanned("😀\ufffd", Text(1, 0xd83d)).count == 0);
}

TEST_CASE("in a text of a's, the filter finds the b or gives way to KMP") {
  const Index n = 300'000;
  const auto left_to_kmp = [](const std::string& text, const Text& pattern, Count count) {
    Scanner scanner = *Scanner::create(pattern);
    scanner.push(text);
    CHECK(scanner.finish()->count == count);
    return scanner.finder().fallen_back();
  };
  const Text half(500, U'a');
  CHECK(left_to_kmp(std::string(n, 'a'), half + U'b' + half, 0) == 0);
  CHECK(left_to_kmp(std::string(n, 'a'), half + half, n - 999) > n * 9 / 10);

  // Here no byte is rare, and nearly every other start fails late.
  std::string period;
  for (int k = 0; k < 500; ++k) period += "ab";
  std::string text;
  while (std::ssize(text) < n) text += period + 'b';
  CHECK(left_to_kmp(text, Text(period.begin(), period.end()) + U"ab", 0) > n / 2);
}

TEST_CASE("BF's quadratic count is exact past 32 bits") {
  const Index n = 400'000;
  const Index m = 20'000;
  const Scan scan = scanned(std::string(n, 'a'), Text(m - 1, U'a') + U'b', {.counts = true});
  CHECK(scan.count == 0);
  CHECK(scan.bf.comparisons == Count{n - m + 1} * m + m - 1);
  CHECK(scan.kmp.comparisons == 2 * n - m + 1);
}

TEST_CASE("the scanner's limit on the pattern") {
  const auto refused = Scanner::create(Text(max_pattern_length + 1, U'a'));
  REQUIRE_FALSE(refused);
  CHECK(refused.error().code == "pattern-too-long");
  CHECK(refused.error().max == max_pattern_length);
  CHECK(scanned(std::string(max_pattern_length + 1, 'a'), Text(max_pattern_length, U'a')).count ==
        2);
}

TEST_CASE("invalid UTF-8 is searched as bytes, and context stays short") {
  Random random(4);
  const Bytes alphabet = "ab\n\r\x80\xbf\xc3\xe4\xf0\xff";
  for (int round = 0; round < 200; ++round) {
    std::string bytes;
    while (bytes.size() < 1500) {
      const int run = random.between(0, 30) == 0 ? 300 : 1;
      bytes.append(run, alphabet[random.between(0, std::ssize(alphabet) - 1)]);
    }
    const Text pattern = random_text(random, random.between(1, 2), 2);
    Count count = 0;
    for (auto at = bytes.find(ascii(pattern)); at != Bytes::npos;
         at = bytes.find(ascii(pattern), at + 1)) {
      ++count;
    }
    const ScanOptions options{.listed = 50, .counts = true, .window = random.between(1, 2000)};
    const Scan scan = scan_in_pieces(bytes, pattern, options, random, 100);
    INFO("round " << round);
    REQUIRE(scan.count == count);
    REQUIRE(std::all_of(scan.matches.begin(), scan.matches.end(), [](const Match& match) {
      return std::max(std::ssize(match.before), std::ssize(match.after)) <=
             Count{4} * Scanner::context;
    }));
    REQUIRE(scan_in_pieces(bytes, U"", options, random, 100).count == count_characters(bytes) + 1);
  }
}

TEST_CASE("a stream has no counts for an added algorithm") {
  const StreamCounts counts(*Problem::create(U"", U"ab"));
  CHECK_THROWS_AS(counts.of(Algorithm::sunday), std::out_of_range);
}

}  // namespace chuan::test
