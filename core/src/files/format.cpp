#include "chuan/files/format.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "chuan/characters.hpp"
#include "chuan/files/utf8_check.hpp"

namespace chuan {
namespace {

using namespace std::string_view_literals;

// UTF-32's mark begins with UTF-16's, so it comes first.
constexpr std::array<std::pair<Bytes, Format>, 10> marks = {{
    {"\xef\xbb\xbf", Format::utf8},
    {"\xff\xfe\0\0"sv, Format::utf32},
    {"\0\0\xfe\xff"sv, Format::utf32},
    {"\xff\xfe", Format::utf16le},
    {"\xfe\xff", Format::utf16be},
    {"\x1f\x8b", Format::gzip},
    {"%PDF-", Format::pdf},
    {"PK\3\4", Format::office},
    {"\xd0\xcf\x11\xe0", Format::office},
    {"{\\rtf", Format::office},
}};

/// Text holds none of these. Logs do hold backspace and escape, and DOS files end in Ctrl+Z.
bool is_control(int code) {
  return code < 0x20 && (code < 8 || code > 13) && code != 26 && code != 27;
}

/// How much the head looks like UTF-16 whose high bytes stand at `high`, or 0 if it does not.
Index utf16_score(Bytes head, int high) {
  Index score = 0;
  std::size_t strange = 0;
  for (std::size_t at = 0; at + 1 < head.size(); at += 2) {
    const int unit = static_cast<std::uint8_t>(head[at + high]) << 8 |
                     static_cast<std::uint8_t>(head[at + 1 - high]);
    const auto within = [&](int first, int last) { return unit >= first && unit <= last; };
    if (unit < 0x80 && !is_control(unit)) {
      score += 2;  // Read the wrong way round, ASCII looks like Chinese, which scores less.
    } else if (within(0xa0, 0x4ff) || within(0x2000, 0x30ff) || is_chinese(unit) ||
               within(0xd800, 0xdfff) || within(0xff00, 0xffef)) {
      ++score;
    } else {
      ++strange;
    }
  }
  return strange * 20 > head.size() ? 0 : score;
}

}  // namespace

Format sniff(Bytes head) {
  for (const auto& [mark, format] : marks) {
    if (head.starts_with(mark)) return format;
  }
  Utf8Check utf8;
  utf8.push(head);
  const auto controls = std::count_if(head.begin(), head.end(), [](char byte) {
    return is_control(static_cast<std::uint8_t>(byte));
  });
  // Valid UTF-8 can be searched, stray control characters and all.
  const int tolerated_one_in = utf8.errors() == 0 ? 4 : 50;
  if (controls * tolerated_one_in <= std::ssize(head)) return Format::unmarked;

  const Index little = utf16_score(head, 1);
  const Index big = utf16_score(head, 0);
  if (little == big) return Format::binary;
  return little > big ? Format::utf16le : Format::utf16be;
}

}  // namespace chuan
