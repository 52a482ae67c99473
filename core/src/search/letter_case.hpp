#pragma once

#include "chuan/utf8.hpp"

namespace chuan {

/// Copies the bytes, with a to z for A to Z. O(n).
void copy_lowered(Bytes from, char* to);

}  // namespace chuan
