// Tests a line of text against a small pattern, without backtracking.
#pragma once

#include "chuan/text.hpp"

namespace chuan::arrays {

/// The length of the start of `text` that fits, or -1. `text` must end in a line feed. The pattern
/// is UTF-8 in lower case, and fits either case. It may hold alternatives, with `|` between them.
///
///   ` `   any blanks             `9`   one digit or more
///   `@`   one letter, digit, sign, point, quote or underscore, or more
///   `~`   all up to the pattern's next character, if that is near; as the last, the line's rest
///   `\n`  the line's end         `^`   what follows must fit, but is not counted
Index fit(TextView text, std::string_view patterns);

}  // namespace chuan::arrays
