// What an expression shows of how a program treats its strings. It goes by the look of the code, so
// it may only hold a verdict back.
#pragma once

#include "../run/program.hpp"
#include "expression.hpp"

namespace chuan::code::syntax {

/// Looks at this expression alone, and not at those inside it.
void note_habits(const Expression& source, Habits& habits);

/// Whether such a character may mark the end of a string.
bool is_punctuation(std::int64_t code);

/// Whether it is something like `i - j`.
bool has_difference(const Expression& result);

}  // namespace chuan::code::syntax
