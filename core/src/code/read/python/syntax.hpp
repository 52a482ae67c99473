// The tree of a Python source.
//
// Among the expressions, `braces` are a list and `parentheses` a tuple. An argument that is passed
// by name is a `postfix` with that name as its text. `not`, `yield` and the star that spreads are
// prefixes. A `comprehension` has its element and then its clauses, of which a `for` is a binary
// and an `if` a prefix. A `creation` is a lambda, and its text is the index of its definition. A
// name that begins with `$` is the library's, whatever the program calls so.
#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "../expression.hpp"
#include "../read.hpp"

namespace chuan::code::python {

using syntax::Expression;

struct Definition;
struct Statement;
using Block = std::vector<const Statement*>;

struct Statement {
  enum class Is : std::uint8_t {
    /// The value, if there is one.
    simple,
    assignment,
    /// As `+=`, whose operator is the text.
    update,
    deletion,
    choice,
    /// `while`
    loop,
    /// `for`
    range_loop,
    /// `break` or `continue`
    jump,
    /// `return`
    result,
    raise,
    /// `try`
    attempt,
    /// `except`: the value names the exceptions.
    handler,
    definition,
    /// The target is given what the text names.
    import,
    /// `global` or `nonlocal`
    declaration,
  };

  Is is = Is::simple;
  const Token* token = nullptr;
  const Expression* value = nullptr;
  std::vector<const Expression*> targets = {};
  std::string text = {};
  Block body = {};
  /// What follows `else`.
  Block otherwise = {};
  Block handlers = {};
  Block finally = {};
  const Definition* definition = nullptr;
};

struct Parameter {
  /// A name.
  const Expression* target = nullptr;
  const Expression* annotation = nullptr;
  const Expression* fallback = nullptr;
  /// As `*args`.
  bool gathers = false;
};

/// A function, a lambda or a class.
struct Definition {
  const Token* token = nullptr;
  std::string name = {};
  bool is_class = false;
  /// A class's bases are their targets.
  std::vector<Parameter> parameters = {};
  Block body = {};
  bool is_static = false;
  /// What it has that is not read.
  std::string unread = {};
};

/// As in `*rest`.
inline bool is_starred(const Expression* source) {
  return source->is == Expression::Is::prefix && source->text == "*";
}

struct Unit {
  Block body;
  std::optional<Obstacle> obstacle;
  /// The first line that only Python 2 takes, or 0.
  int old_line = 0;
  /// It has a `from … import *` of a module that may define anything.
  bool imports_all = false;

  std::deque<Expression> expressions;
  std::deque<Statement> statements;
  std::deque<Definition> definitions;
  std::deque<Tokens> tokens;
};

/// `tokens` must end with an `end` token.
void parse(const Tokens& tokens, Unit& unit);

Read read_program(const Tokens& tokens);

}  // namespace chuan::code::python
