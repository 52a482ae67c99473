// What the parsers share about characters as people type them.
#pragma once

#include <string_view>

namespace chuan {

constexpr bool is_digit(char32_t c) { return c >= U'0' && c <= U'9'; }
constexpr bool is_upper(char32_t c) { return c >= U'A' && c <= U'Z'; }
constexpr char32_t to_lower(char32_t c) { return is_upper(c) ? c + (U'a' - U'A') : c; }
constexpr bool is_ascii_letter(char32_t c) { return to_lower(c) >= U'a' && to_lower(c) <= U'z'; }
constexpr bool is_chinese(char32_t c) { return c >= 0x4e00 && c <= 0x9fff; }

/// ASCII for a full-width form, as a Chinese keyboard types it. Any other character is unchanged.
constexpr char32_t to_narrow(char32_t c) { return c >= 0xff01 && c <= 0xff5e ? c - 0xfee0 : c; }

/// One ASCII mark for each kind of punctuation. Exercise books print calls with 【】.
constexpr char32_t plain_mark(char32_t c) {
  constexpr std::u32string_view typed = U"[【〔]】〕‘’′“”″、。−–";
  constexpr std::u32string_view plain = U"((()))'''\"\"\",;--";
  const auto found = c < 0x80 && c != U'[' && c != U']' ? typed.npos : typed.find(to_narrow(c));
  return found == typed.npos ? to_narrow(c) : plain[found];
}

/// Includes what comes unseen with a paste: no-break, ideographic and zero-width spaces, a
/// byte-order mark, and DOS's Ctrl+Z.
constexpr bool is_blank(char32_t c) {
  return c == U' ' || (c >= U'\t' && c <= U'\r') || c == 0x1a || c == 0xa0 ||
         (c >= 0x2000 && c <= 0x200b) || c == 0x202f || c == 0x3000 || c == 0xfeff;
}

}  // namespace chuan
