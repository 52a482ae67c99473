// Telling what a file holds from its bytes.
#include <algorithm>

#include "catch.hpp"
#include "chuan/files/encoding_guess.hpp"
#include "chuan/files/format.hpp"
#include "support.hpp"

namespace chuan::test {
namespace {

using namespace std::string_view_literals;

/// 串是由字符组成的序列。
constexpr Bytes gbk_sentence =
    "\xb4\xae\xca\xc7\xd3\xc9\xd7\xd6\xb7\xfb\xd7\xe9\xb3\xc9\xb5\xc4\xd0\xf2\xc1\xd0\xa1\xa3\n";

std::string utf16(std::u16string_view text, Format order) {
  std::string bytes;
  for (const char16_t unit : text) {
    const char low = static_cast<char>(unit);
    const char high = static_cast<char>(unit >> 8U);
    bytes += order == Format::utf16le ? std::string{low, high} : std::string{high, low};
  }
  return bytes;
}

std::string windows1252(TextView text) {
  const TextView from_0x80 = U"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
  std::string bytes;
  for (const char32_t c : text)
    bytes += static_cast<char>(c < 0x100 ? c : 0x80 + from_0x80.find(c));
  return bytes;
}

/// Valid UTF-8 is the shortest forms of scalar values, end to end.
bool is_utf8_by_definition(Bytes bytes) {
  while (!bytes.empty()) {
    std::size_t size = 0;
    for (std::size_t tried = 1; tried <= std::min<std::size_t>(4, bytes.size()); ++tried) {
      char32_t c = static_cast<std::uint8_t>(bytes[0]) & (tried == 1 ? 0x7fU : 0x7fU >> tried);
      for (const char byte : bytes.substr(1, tried - 1)) c = c << 6U | (byte & 0x3fU);
      const bool scalar = c < 0xd800 || (c > 0xdfff && c <= 0x10ffff);
      if (scalar && to_utf8({&c, 1}) == bytes.substr(0, tried)) size = tried;
    }
    if (size == 0) return false;
    bytes.remove_prefix(size);
  }
  return true;
}

template <class Reader>
Reader fed(Bytes bytes, std::size_t piece) {
  Reader reader;
  for (std::size_t at = 0; at < bytes.size(); at += piece) reader.push(bytes.substr(at, piece));
  return reader;
}

bool is_valid(const Utf8Check& check) { return check.errors() == 0 && !check.cut(); }

Guess guessed(Bytes bytes) {
  const Guess guess = fed<EncodingGuess>(bytes, bytes.size()).guess();
  CHECK(fed<EncodingGuess>(bytes, 1).guess() == guess);
  return guess;
}

}  // namespace

TEST_CASE("sniff knows marks and signatures") {
  CHECK(sniff("\xef\xbb\xbfvirus") == Format::utf8);
  CHECK(sniff("\xff\xfev\0"sv) == Format::utf16le);
  CHECK(sniff("\xff\xfe\0N"sv) == Format::utf16le);
  CHECK(sniff("\xfe\xff\0v"sv) == Format::utf16be);
  CHECK(sniff("\xff\xfe\0\0v\0\0\0"sv) == Format::utf32);
  CHECK(sniff("\0\0\xfe\xff\0\0\0v"sv) == Format::utf32);
  CHECK(sniff("\x1f\x8b\x08") == Format::gzip);
  CHECK(sniff("%PDF-1.7\n") == Format::pdf);
  CHECK(sniff("PK\3\4\x14") == Format::office);
  CHECK(sniff("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1") == Format::office);
  CHECK(sniff("{\\rtf1\\ansi") == Format::office);
}

TEST_CASE("sniff leaves text in bytes unmarked") {
  for (const Bytes text : {""sv, "a"sv, "PK is a name"sv, "串\r\n"sv, "caf\xe9\r\n\x1a"sv,
                           "\x1b[1mbold\x1b[0m\b\f"sv, "one\0two\0three\0"sv, gbk_sentence}) {
    CAPTURE(text);
    CHECK(sniff(text) == Format::unmarked);
  }
  CHECK(sniff(repeated("串", head_size).substr(0, head_size)) == Format::unmarked);
}

TEST_CASE("sniff knows UTF-16 without a mark") {
  for (const Format order : {Format::utf16le, Format::utf16be}) {
    for (const auto text : {u"a"sv, u"baa aaabbba\r\n"sv, u"Größe, déjà vu"sv, u"Поиск строки"sv,
                            u"串是由零个或多个字符组成的有限序列。"sv, u"病毒 DNA 😀\n"sv}) {
      CAPTURE(order, text.size());
      CHECK(sniff(utf16(text, order)) == order);
    }
  }
}

TEST_CASE("sniff calls anything else binary") {
  CHECK(sniff("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1\0\0\0\1\x08\6\0\0\0"sv) == Format::binary);
  CHECK(sniff(std::string(head_size, '\0')) == Format::binary);
  CHECK(sniff(repeated("v\0\0\0"sv, 100)) == Format::binary);
  Random random(1);
  for (int round = 0; round < 50; ++round) {
    std::string noise(random.between(256, head_size), '\0');
    for (char& byte : noise) byte = static_cast<char>(random.between(0, 255));
    REQUIRE(sniff(noise) == Format::binary);
  }
}

TEST_CASE("Utf8Check on every four bytes from the edges of UTF-8's ranges") {
  const Bytes leads = "\x7f\x80\xc1\xc2\xdf\xe0\xe1\xec\xed\xee\xef\xf0\xf1\xf3\xf4\xf5\xff";
  const Bytes others = "\x7f\x80\x8f\x90\x9f\xa0\xbf\xc0\xc2";
  std::vector<std::string> wrong;
  for (const char a : leads) {
    for (const char b : others) {
      for (const char c : others) {
        for (const char d : others) {
          const std::string bytes{a, b, c, d};
          if (is_valid(fed<Utf8Check>(bytes, 4)) != is_utf8_by_definition(bytes)) {
            wrong.push_back(bytes);
          }
        }
      }
    }
  }
  CAPTURE(wrong);
  CHECK(wrong.empty());
}

TEST_CASE("Utf8Check on seeded damage, in any pieces") {
  Random random(2);
  for (int round = 0; round < 2000; ++round) {
    std::string bytes;
    for (int k = random.between(1, 4); k > 0; --k) {
      bytes += std::string(random.between(0, 20), 'a');
      bytes += to_utf8(TextView(U"é串😀").substr(random.between(0, 2), 1));
    }
    const int at = random.between(0, std::ssize(bytes) - 1);
    if (round % 3 == 0) bytes[at] = static_cast<char>(random.between(0, 255));
    if (round % 3 == 1) bytes.erase(at, 1);
    const auto whole = fed<Utf8Check>(bytes, bytes.size());
    const auto pieces = fed<Utf8Check>(bytes, random.between(1, 12));
    CAPTURE(bytes);
    REQUIRE(is_valid(whole) == is_utf8_by_definition(bytes));
    REQUIRE(pieces.errors() == whole.errors());
    REQUIRE(pieces.cut() == whole.cut());
  }
}

TEST_CASE("a character cut short is no error until the next byte") {
  Utf8Check check;
  check.push("a\xe4\xb8");
  CHECK(check.cut());
  CHECK(check.errors() == 0);
  check.push("串");
  CHECK_FALSE(check.cut());
  CHECK(check.errors() == 1);
}

TEST_CASE("GBK is known from a word, wherever it comes") {
  const std::vector<std::string> texts = {
      "\xb4\xae",                                               // 串
      "\xc1\xaa\xcd\xa8",                                       // 联通
      "\xb2\xa1\xb6\xbe",                                       // 病毒
      "\xc4\xa3\xca\xbd\xc6\xa5\xc5\xe4",                       // 模式匹配
      "DNA\xba\xcdRNA",                                         // DNA和RNA
      "DNA\xd6\xd0\xb5\xc4\xb2\xa1\xb6\xbe",                    // DNA中的病毒
      "virus,\xc8\xcb\xb5\xc4 DNA\n",                           // virus,人的 DNA
      "\xc4\xe3\xba\xc3\xa3\xac\xca\xc0\xbd\xe7\xa1\xa3",       // 你好，世界。
      "\x94\xb5\x93\xfe\xbdY\x98\x8b\xc5\x63\xcb\xe3\xb7\xa8",  // 數據結構與算法
      "\xf7\xd2\xf7\xd1",                                       // 饕餮
      "\xd0\xd5\xc3\xfb \x95\x34\xb2\x35",                      // 姓名 𠮷
  };
  for (const std::string& text : texts) {
    CAPTURE(text);
    CHECK(guessed(text) == Guess::gb18030);
    CHECK(guessed(repeated("plain text\n", 20) + text + '\n') == Guess::gb18030);
  }
  CHECK(guessed(repeated("plain text\n", 20'000) + texts[2]) == Guess::gb18030);
}

TEST_CASE("long GBK settles the guess, and survives a cut or a bad byte") {
  const std::string text = repeated(gbk_sentence, 1000);
  CHECK(guessed(text) == Guess::gb18030);
  CHECK(guessed(text.substr(0, 101)) == Guess::gb18030);
  CHECK(guessed(text.substr(0, 230) + '\xff' + text.substr(230, 230)) == Guess::gb18030);
  CHECK(fed<EncodingGuess>(text, 4096).settled());
  CHECK_FALSE(fed<EncodingGuess>(repeated("plain text\n", 5000) + '\xe9', 4096).settled());
}

TEST_CASE("Big5 is told from GBK, though it is valid there too") {
  for (const std::string text : {
           "\xb3\x6f\xac\x4f\xa7\xda\xad\xcc\xaa\xba\xae\xd1\xa1\x43",  // 這是我們的書。
           "\xaf\x66\xac\x72",                                          // 病毒
           "\xa4\xa4\xa4\xe5",                                          // 中文
           "\xbc\xd2\xa6\xa1\xa4\xc7\xb0\x74",                          // 模式匹配
           "\xa7\x41\xa6\x6e\xa1\x41\xa5\x40\xac\xc9\xa1\x43",          // 你好，世界。
           "\x44\x4e\x41\xa7\xc7\xa6\x43",                              // DNA序列
           "\xb8\xea\xae\xc6\xb5\xb2\xba\x63\xbb\x50\xba\x74\xba\xe2\xaa\x6b",  // 資料結構與演算法
           "\xb3\x5d \xa9\x77 \xbb\x50 \xb1\xb1 \xa8\xee \xaa\xba \xaa\xac \xaa\x70",  // 設 定 與
                                                                                       // 控 制 的
                                                                                       // 狀 況
       }) {
    CAPTURE(text);
    CHECK(guessed(text) == Guess::big5);
    CHECK(guessed(repeated("plain text\n", 20) + text + '\n') == Guess::big5);
  }
  for (
      const std::string text : {
          "\xa4\xd2\xa4\xe9\xa4\xac\xa4\xca\xa4\xc8\xa5\xab\xa5\xbf\xa5\xab\xa5\xca",  // ひらがなとカタカナ
          "\xa7\xb1\xa7\xe0\xa7\xda\xa7\xe3\xa7\xdc\x20\xa7\xe3\xa7\xe4\xa7\xe2\xa7\xe0\xa7\xdc\xa7"
          "\xda",  // Поиск строки
          "\xa9\xb0\xa9\xa4\xa9\xa4\xa9\xa4\xa9\xa4\xa9\xa4\xa9\xa4\xa9\xa4\xa9\xa4\xa9\xb4",  // ┌────────┐
          "\xb0\xa1\xb0\xcb\xb0\xd1\xb3\xc9\xb4\xd3\xb5\xc4\xb4\xf3",  // 啊八把成从的大
          "\xd3\x8b\xcb\xe3\x99\x43\xb3\xcc\xd0\xf2\xd4\x4f\xd3\x8b\xc5\x63\x94\xb5\x93\xfe\xbd\x59"
          "\x98\x8b",  // 計算機程序設計與數據結構
      }) {
    CAPTURE(text);
    CHECK(guessed(text) == Guess::gb18030);
  }
}

TEST_CASE("sound UTF-8 is not taken for another encoding") {
  CHECK(guessed("plain text") == Guess::utf8);
  CHECK(guessed("café") == Guess::utf8);
}

TEST_CASE("Western text is Windows-1252, though much of it is valid GBK too") {
  for (const TextView text : {
           U"café",
           U"L’été dernier, où êtes-vous allés ? À Noël, déjà.",
           U"élève créée",
           U"«\u00a0Bonjour\u00a0», dit-il.",
           U"«écrire»",
           U"Größe",
           U"Grüße aus München",
           U"GRÖßE",
           U"„Viel Spaß“, sagte er.",
           U"It’s “quoted” – and so on…",
           U"don’t",
           U"“…and then”",
           U"He left. —“Why”",
           U"CONCEIÇÃO;SÃO PAULO",
           U"informação",
           U"¿Qué año?",
           U"5 € or £4, at 20°C",
       }) {
    CAPTURE(to_utf8(text));
    CHECK(guessed(windows1252(text)) == Guess::windows1252);
    CHECK(guessed(repeated(windows1252(text) + "\r\n", 50)) == Guess::windows1252);
  }
}

TEST_CASE("damaged UTF-8 is not taken for another encoding") {
  for (const std::string text : {"串是由零个或多个字符组成的有限序列。\n", "Un café très serré.\n",
                                 "Поиск строки\n", "It’s “quoted”\n"}) {
    CAPTURE(text);
    for (const char* stray : {"\xff", "\x80", "\xe9s", "\xe4\xb8"}) {
      CAPTURE(stray);
      CHECK(guessed(text + stray) == Guess::utf8);
      CHECK(guessed(repeated(text, 20) + stray + repeated(text, 20)) == Guess::utf8);
    }
  }
}

TEST_CASE("an encoding that is not guessed is left to fail as UTF-8") {
  // Поиск строки в тексте, in Windows-1251.
  CHECK(guessed("\xcf\xee\xe8\xf1\xea \xf1\xf2\xf0\xee\xea\xe8 \xe2 \xf2\xe5\xea\xf1\xf2\xe5\n") ==
        Guess::utf8);
}

}  // namespace chuan::test
