// An expression of any of the languages. Nodes point to one another and to the tokens.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "token.hpp"

namespace chuan::code::syntax {

struct Type;

struct Expression {
  enum class Is : std::uint8_t {
    literal,
    /// `text` may begin with "std::", "::" or a record's name and "::".
    name,
    prefix,
    postfix,
    binary,
    assignment,
    conditional,
    call,
    index,
    /// The token is `.` or `->`, and `text` the member.
    member,
    cast,
    /// `type`, made from the one part, which is a list.
    construction,
    size_of,
    creation,
    deletion,
    braces,
    /// The list in `T x(a, b)`.
    parentheses,
    thrown,

    // Only in Java and Python, whose syntax.hpp say how they use them all.
    type,
    slice,
    comprehension,
    /// A part that is left out.
    missing,
    /// `text` names what it is, and a run that comes to it is refused.
    unread,
  };

  Is is = Is::literal;
  const Token* token = nullptr;
  /// An operator, a name, or a string's content.
  std::string text = {};
  std::vector<const Expression*> parts = {};
  const Type* type = nullptr;
  int depth = 0;
  /// It may change a variable.
  bool has_effects = false;

  /// As in `s[i] == t[j]`. Requires two parts.
  [[nodiscard]] bool joins_elements() const {
    return parts[0]->is == Is::index && parts[1]->is == Is::index;
  }
};

}  // namespace chuan::code::syntax
