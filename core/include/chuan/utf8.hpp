#pragma once

#include <string>
#include <string_view>

#include "chuan/text.hpp"

namespace chuan {

/// UTF-8, unless said otherwise. A stretch may begin or end in the middle of a character.
using Bytes = std::string_view;

constexpr bool is_continuation(char byte) { return (byte & 0xc0) == 0x80; }

/// A lone surrogate gets three bytes that no valid UTF-8 holds, so it matches nothing there.
std::string to_utf8(TextView text);

/// Removes and returns the first character. Requires a byte. A broken one is U+FFFD, and takes no
/// byte of the next.
char32_t take_character(Bytes& bytes);

/// The number of characters that begin in `bytes`.
Index count_characters(Bytes bytes);

}  // namespace chuan
