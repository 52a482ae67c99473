// The ways in which books define a list, besides `L = (a,b)`. They are rewritten here, before the
// store sees them.
#pragma once

#include "chuan/worksheet/syntax.hpp"

namespace chuan::lists {

/// As `worksheet::parse`, and then:
/// - `E(a,b)` becomes a group whose text is its name, wherever it stands.
/// - `head(L) = a` defines a word `Head(L)`, and likewise for the tail. The later of the two is
///   followed by a statement that defines L by joining them.
Parsed<worksheet::Program> read_program(Text source);

/// Whether it is such a word.
inline bool is_half(const worksheet::Node& word) { return word.text.ends_with(U')'); }

}  // namespace chuan::lists
