// The tree of a Java source.
//
// Among the expressions, a `type` has its name as its text and its arguments as its parts. That of
// an array is "[]". A `cast` and a `creation` begin with a type. The rest of a creation is the
// arguments, the sizes, or one `braces`.
#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "../expression.hpp"
#include "../read.hpp"

namespace chuan::code::java {

using syntax::Expression;

struct Statement {
  enum class Is : std::uint8_t {
    /// The expression, if there is one.
    simple,
    /// Of one variable, whose first value is the expression.
    declaration,
    /// Statements in the scope round them.
    group,
    block,
    /// `if`: the parts are its one or two branches.
    choice,
    /// `while` or `for`: the parts are the body, and for a `for` its first and last clause.
    loop,
    do_loop,
    /// The parts are the body and the declaration of what runs over the expression.
    range_loop,
    /// `switch`
    selection,
    /// `case`, or with no expression `default`
    selected,
    /// `break` or `continue`, perhaps with the name of a label
    jump,
    labelled,
    /// `return`
    result,
    /// `throw`
    raise,
    /// `try`: the parts are its block, its handlers, and perhaps the block of its `finally`.
    attempt,
    /// `catch`: the parts of the type are the exceptions.
    handler,
  };

  Is is = Is::simple;
  const Token* token = nullptr;
  const Expression* expression = nullptr;
  std::vector<const Statement*> parts = {};
  const Expression* type = nullptr;
  std::string name = {};
  bool is_static = false;
  bool is_final = false;
};

struct Method {
  /// Its name, its result and whether it is static. A constructor has no type.
  Statement head;
  std::vector<const Statement*> parameters = {};
  const Statement* body = nullptr;
  /// Why its body could not be read.
  std::optional<Obstacle> obstacle = {};
};

struct Class {
  std::string name;
  const Token* token = nullptr;
  /// The index of the class round it, or -1.
  int outer = -1;
  std::string base = {};
  /// Its fields and its blocks that initialise them, in order.
  std::vector<const Statement*> fields = {};
  std::vector<Method> methods = {};
};

struct Unit {
  /// The first holds what was pasted without a class.
  std::deque<Class> classes;
  /// A mistake outside every method's body.
  std::optional<Obstacle> obstacle;

  std::deque<Expression> expressions;
  std::deque<Statement> statements;
};

/// `tokens` must end with an `end` token, and outlive `unit`.
void parse(const Tokens& tokens, Unit& unit);

Read read_program(const Tokens& tokens);

}  // namespace chuan::code::java
