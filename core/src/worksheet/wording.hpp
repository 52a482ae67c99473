// The words and numbering that a book prints around an exercise: `(1) 求 Head(L) 的值 = ____`.
// Only words that are known to add nothing are passed over. `Tail(L) 的长度` stays an error, since
// without its last word it is another question.
#pragma once

#include "chuan/worksheet/syntax.hpp"

namespace chuan::worksheet {

// Each takes the source from some place on, and gives the length of what is to be passed over.

/// Numbering, and whole words, before a statement.
Index lead_in_size(TextView rest, Dialect dialect);

/// After an expression. Nothing if the statement does not end there.
std::optional<Index> trailer_size(TextView rest, Dialect dialect);

/// What stands after `=`, if it is no value.
enum class Blank : std::uint8_t {
  none,
  nothing,
  question,  ///< `?` or `____`
  brackets,  ///< `( )`, which may also be the empty list
};

Blank blank_in(TextView rest);

/// The name in a word such as `已知广义表L`, or else the whole word.
TextView name_in(TextView word);

/// Chinese has no spaces, so such words are read as part of a name. This takes them off again,
/// except from a name that the program uses whole.
void drop_joined_words(Program& program, Dialect dialect);

}  // namespace chuan::worksheet
