// A border of a string is a shorter prefix that is also a suffix. p is a period if each character
// equals the one p places after it. So a border of length b gives the period (length - b).
#pragma once

#include <vector>

#include "chuan/match/pattern.hpp"

namespace chuan {

struct Repetition {
  /// The shortest period, or 0 for the empty string.
  Index period = 0;
  /// length / period if that is whole, and otherwise 1. Above 1, the string is a power.
  Index repeats = 1;
  bool operator==(const Repetition&) const = default;
};

/// Of T's first `count` characters. Requires 0 <= count <= m. O(1).
Repetition repetition(const Pattern& pattern, Index count);

/// The lengths of the borders of T's first `count` characters, longest first and without 0.
/// Requires 0 <= count <= m. O(their number).
std::vector<Index> border_lengths(const Pattern& pattern, Index count);

}  // namespace chuan
