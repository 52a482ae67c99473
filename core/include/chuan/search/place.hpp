#pragma once

#include "chuan/utf8.hpp"

namespace chuan {

/// Where a character stands in a file. All count from 1, and all count characters, not bytes.
struct Place {
  Count position = 1;
  Count line = 1;
  Count column = 1;
  bool operator==(const Place&) const = default;
};

/// The place after text[from..to), given the place at `from`. LF, CRLF and CR each end a line.
/// `text` must go on past `to` unless the file ends there. O(to - from).
Place advance(Place place, Bytes text, Index from, Index to);

}  // namespace chuan
