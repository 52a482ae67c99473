// The tree that the parser of C and C++ makes. Its nodes point to one another and to the tokens.
#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "expression.hpp"

namespace chuan::code::syntax {

struct Record;
struct Statement;

struct Enumerator {
  const Token* name = nullptr;
  const Expression* value = nullptr;
};

struct Type {
  enum class Is : std::uint8_t {
    /// `name` is a built-in type in its plainest spelling, such as "unsigned long".
    built_in,
    named,
    record,
    enumeration,
    vector,
    pointer,
    reference,
    array,
  };

  Is is = Is::built_in;
  const Token* token = nullptr;
  std::string name = {};
  const Type* inner = nullptr;
  const Expression* count = nullptr;
  /// Null where a record is only named.
  const Record* record = nullptr;
  std::vector<Enumerator> enumerators = {};
};

struct Declaration {
  const Type* type = nullptr;
  /// Where it stands. It has no name if `name` is empty.
  const Token* token = nullptr;
  std::string name = {};
  const Expression* value = nullptr;
  bool is_const = false;
  bool is_static = false;
  bool is_typedef = false;
  /// Why it could not be read. Then it has no type.
  std::optional<Obstacle> obstacle = {};
};

struct Statement {
  enum class Is : std::uint8_t {
    /// The expression, if there is one.
    simple,
    declarations,
    block,
    /// `if`: the parts are its one or two branches.
    choice,
    /// `while` or `for`: the parts are the body and perhaps the first clause.
    loop,
    do_loop,
    /// The one declaration runs over the expression.
    range_loop,
    /// `switch`
    selection,
    /// `case` or `default`
    selected,
    /// `break`, `continue` or `goto`
    jump,
    label,
    /// `return`
    result,
  };

  Is is = Is::simple;
  /// A block's is its closing brace.
  const Token* token = nullptr;
  const Expression* expression = nullptr;
  /// A `for`'s last clause.
  const Expression* step = nullptr;
  std::vector<const Statement*> parts = {};
  std::vector<Declaration> declarations = {};
  std::string label = {};
};

struct Function {
  /// Its name, its result and whether it is static. A constructor's result is void.
  Declaration head;
  /// The name of the record that it belongs to.
  std::string owner = {};
  std::vector<Declaration> parameters = {};
  /// A constructor's list of fields and their values.
  std::vector<Declaration> initialisers = {};
  const Statement* body = nullptr;
  /// Whether its text has a `] ==` or the like, which is all that is known if it cannot be read.
  bool compares_elements = false;
};

struct Record {
  std::string name;
  std::vector<Declaration> members = {};
  std::vector<const Function*> methods = {};
};

/// One or the other.
struct Item {
  const Function* function = nullptr;
  Declaration declaration = {};
};

struct Unit {
  std::vector<Item> items;
  /// Mistakes outside any function's body, after which nothing in the source can be trusted.
  std::vector<Obstacle> obstacles;

  std::deque<Type> types;
  std::deque<Expression> expressions;
  std::deque<Statement> statements;
  std::deque<Function> functions;
  std::deque<Record> records;
};

/// `tokens` must end with an `end` token, and outlive `unit`.
void parse(const Tokens& tokens, Unit& unit);

}  // namespace chuan::code::syntax
