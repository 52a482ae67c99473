// What a name suggests. Names put the readings in order, and a few fix a function's job, but only
// running a function shows what it does.
#pragma once

#include <cstdint>
#include <string>

namespace chuan::code {

enum class Hint : std::uint8_t {
  pattern,
  text,
  length,
  plainly_length,
  capacity,
  last_index,
  start,
  counter,
  /// A function that has to do with matching.
  matching,
  /// A function that is named for its algorithm.
  algorithm,
  /// A function that by its name returns the first match.
  first_match,
  /// LeetCode's, which also counts from 0 and gives -1 for none.
  str_str,
  /// A function that by its name builds one of KMP's tables.
  table,
  nextval,
  /// LeetCode's, which asks whether a string is a power.
  is_power,
};

bool suggests(const std::string& name, Hint hint);

/// Whether a length's name points to that string: `plen` to `p`, or `len2` to `s2`.
bool is_length_of(const std::string& length, const std::string& string);

}  // namespace chuan::code
