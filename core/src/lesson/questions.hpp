// One question of each kind, with a ruling on each of its choices.
#pragma once

#include "plan.hpp"

namespace chuan::lesson {

/// Requires a match, at offset `first`.
Question place_question(const Problem& problem, Index first);

/// The others fill in the choices of `at`, which says what is asked and where.
Question yes_or_no(Question at, bool yes);
Question slide_question(Question at, const Pattern& pattern);
Question border_question(Question at, const Pattern& pattern);
/// For `entry`, `nextval` and `jump`.
Question fallback_question(Question at, const Pattern& pattern, Book book);
/// Requires a character before the one that failed.
Question repeat_question(Question at, const Pattern& pattern);

}  // namespace chuan::lesson
