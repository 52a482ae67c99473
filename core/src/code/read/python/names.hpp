// Which variable each name stands for. In Python that follows from where names are assigned to.
#pragma once

#include <deque>
#include <map>

#include "syntax.hpp"

namespace chuan::code::python {

struct Scope;

/// What a value seems to be. See guesses.hpp.
struct Guess {
  /// Traits of what is put there, and of what is done with it.
  unsigned made = 0;
  unsigned used = 0;
  /// The class of which it is an object.
  const Scope* record = nullptr;
};

struct Variable {
  std::string name;
  const Scope* owner = nullptr;
  /// How many places give it a value, and the value, if one of them is a plain assignment.
  int assignments = 0;
  const Expression* value = nullptr;
  /// The functions or classes among them.
  std::vector<Scope*> definitions = {};
  /// What it was imported as.
  std::string imported = {};
  /// A function within its own uses it.
  bool is_captured = false;
  Guess guess = {};
};

/// The module, a function or a class.
struct Scope {
  /// Null for the module.
  const Definition* definition = nullptr;
  Scope* outer = nullptr;
  std::map<std::string, Variable*> names = {};
  /// Its own, parameters first.
  std::vector<Variable*> variables = {};
  /// For a class: what its methods assign to on `self`.
  std::vector<std::string> attributes = {};
  bool yields = false;
  bool captures = false;
  /// It is used as a value, and so any call may be of it.
  bool is_passed = false;
  Guess result = {};
  /// What comes first, where the result is a tuple.
  unsigned first_result = 0;

  [[nodiscard]] bool is_class() const { return definition != nullptr && definition->is_class; }
  [[nodiscard]] bool is_function() const { return definition != nullptr && !definition->is_class; }
  [[nodiscard]] bool has_self() const {
    return is_function() && outer->is_class() && !definition->is_static &&
           !definition->parameters.empty();
  }
  /// A class's method, or null.
  [[nodiscard]] Scope* method(const std::string& name) const;
};

class Names {
 public:
  explicit Names(const Unit& unit);

  /// Null unless it is a name that the program gives a value.
  [[nodiscard]] Variable* variable_of(const Expression& name) const;
  /// The function or class that it always stands for, or null.
  [[nodiscard]] Scope* definition_of(const Expression& source) const;
  /// The full name of what it stands for in the library, or nothing.
  [[nodiscard]] std::string library_name(const Expression& source, int depth = 0) const;
  [[nodiscard]] Scope& scope_of(const Definition& definition) const {
    return *defined_.at(&definition);
  }
  /// Whether it is the object of a method.
  [[nodiscard]] bool is_self(const Expression& source) const;

  /// The module is the first.
  std::deque<Scope> scopes;
  /// Those of all classes, by name.
  std::map<std::string, Guess> attributes;

 private:
  Variable& add_variable(Scope& scope, const std::string& name);
  Scope& add_scope(const Definition& definition, Scope& outer);
  void bind(const Expression& target, Scope& scope, const Expression* value = nullptr);
  void bind_within(const Expression& source, Scope& scope);
  void bind_block(const Block& block, Scope& scope);
  Variable* look_up(const std::string& name, Scope& scope);
  void resolve(const Expression& source, Scope& scope, bool is_called = false);
  void resolve_comprehension(const Expression& source, Scope& scope);
  void resolve_block(const Block& block, Scope& scope);

  const Unit& unit_;
  std::deque<Variable> variables_;
  std::map<const Expression*, Variable*> meanings_;
  std::map<const Definition*, Scope*> defined_;
};

}  // namespace chuan::code::python
