// What a student typed, as numbers or text. Nothing here knows the right answer.
#pragma once

#include <optional>
#include <vector>

#include "chuan/text.hpp"

namespace chuan::practice {

/// "0,1,1,2", "011234" or "0112 3451". `m` is the number of entries asked for, which tells groups
/// of digits from numbers. Empty if it is none of these.
std::vector<Count> read_row(TextView typed, Index m);

/// One number of 0 or more, which may be grouped as in 9,900,010,000.
std::optional<Count> read_count(TextView typed);

/// Its numbers, with i before j even in "j = 2, i = 4".
std::vector<Count> read_in_order(TextView typed);

/// A string or a list, less its label, blanks and quotes, in lower case. Generated answers have no
/// blanks or quotes, and no letters that differ only in case.
Text read_value(TextView typed);

}  // namespace chuan::practice
