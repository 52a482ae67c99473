#pragma once

#include <cstdint>

#include "chuan/utf8.hpp"

namespace chuan {

enum class Format : std::uint8_t {
  unmarked,  ///< Text in bytes with no mark: UTF-8, or a legacy encoding.
  utf8,
  utf16le,
  utf16be,
  utf32,
  gzip,
  pdf,
  office,  ///< Word, Excel, RTF, or the zip archive that the newer ones are.
  binary,
};

/// How much of a file's start `sniff` wants.
inline constexpr Index head_size = 4096;

/// What a file's first bytes say that it is. Knows UTF-16 without a byte-order mark too.
Format sniff(Bytes head);

}  // namespace chuan
