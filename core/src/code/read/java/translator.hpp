// From the tree of a Java source to instructions. Its types, its scopes and its order of
// evaluation, which is from left to right, are all here.
#pragma once

#include <deque>
#include <map>
#include <span>

#include "../../run/java_library/library.hpp"
#include "../flow.hpp"
#include "syntax.hpp"
#include "types.hpp"

namespace chuan::code::java {

/// What an expression comes to.
struct Term {
  enum class Is : std::uint8_t { value, variable, element, field };

  const Type* type = nullptr;
  Operand operand = -1;
  Is is = Is::value;
  /// An element or a field is `operand[index]`.
  Operand index = -1;
  /// The variable that it is or lies in, as an index into the program's names.
  int name = 0;
  std::optional<std::int64_t> constant = {};
  /// It began as a large constant, as a limit does.
  bool is_capacity = false;
};

using Terms = std::vector<Term>;
using Expressions = std::span<const Expression* const>;

struct Variable {
  /// A field of an object has only its `index`.
  Term term;
  /// Why it cannot be used.
  std::optional<Obstacle> obstacle = {};
};

struct Callable {
  const Method* syntax = nullptr;
  int number = 0;
  int owner = 0;
  const Type* result = nullptr;
  std::vector<const Type*> parameters = {};
  /// Why its head could not be read.
  std::optional<Obstacle> obstacle = {};

  [[nodiscard]] bool has_object() const { return !syntax->head.is_static; }
};

class Translator : Flow {
 public:
  Translator(Read& read, const Unit& unit) : Flow(read), unit_(unit) {}

  void translate();

 private:
  using Variables = std::map<std::string, Variable>;

  struct Members {
    Variables fields = {};
    /// Constructors have no name.
    std::multimap<std::string, const Callable*> methods = {};
  };

  // members.cpp
  Term fail(std::string_view code, std::string subject = {});
  Term unsupported(std::string what) { return fail("unsupported", std::move(what)); }
  Term mismatch(const Type& first, std::string_view between, const Type& second);
  Term lacks_member(const Type& type, const std::string& name);
  [[nodiscard]] int class_named(const std::string& name) const;
  const Type* type_of_class(int number);
  const Type* resolve(const Expression& type);
  void declare_fields(int owner);
  void declare_method(int owner, const Method& method);
  void initialise_fields(bool are_static);
  void translate_method(const Callable& callable);
  [[nodiscard]] bool may_reach(int instruction);

  // statements.cpp
  void statement(const Statement& source);
  void dispatch(const Statement& source);
  /// Translates it in a scope of its own.
  template <class Translate>
  void scoped(Translate translate) {
    const Operand top = body_.top;
    const std::size_t first_local = function().locals.size();
    scopes_.emplace_back();
    translate();
    scopes_.pop_back();
    for (Local& local : std::span(function().locals).subspan(first_local)) {
      if (local.to == 0) local.to = here();
    }
    body_.top = top;
  }
  Variable& bind(const std::string& name, const Type* type, Operand operand);
  void declare(const Statement& source, const Term* given = nullptr);
  void initialise(Variable& variable, const Statement& source, const Term& target);
  void loop(const Statement& source);
  void range_loop(const Statement& source);
  void selection(const Statement& source);
  void attempt(const Statement& source);
  void leave_with(const Expression* result);

  // expressions.cpp
  /// `wanted` is for the braces of an array.
  Term expression(const Expression& source, const Type* wanted = nullptr);
  /// Reads it if it lies in memory, and copies it if what comes `later` may change it.
  Term value_of(const Term& term, const Expression* later = nullptr);
  Term value(const Expression& source, const Expression* later = nullptr) {
    return value_of(expression(source), later);
  }
  Term constant(std::int64_t number, Type::Is is = Type::Is::integer);
  Term literal(const Expression& source);
  const Variable* find(const std::string& name, int* owner = nullptr);
  Term named(const std::string& name);
  Term use(const Variable& variable, const Term* object, bool is_own);
  Term self();
  /// The class that it names, if it is no variable.
  std::optional<std::string> class_in(const Expression& source);
  Term member(const Expression& source);
  Term library_field(const std::string& owner, const std::string& name);
  Term element(const Term& sequence, const Term& index);
  Term array_from(const Expression& braces, const Type* type);
  Term creation(const Expression& source);
  Term store(const Term& target, const Term& value);
  Term assignment(const Expression& source, bool is_used = true);
  Term conditional(const Expression& source);

  // operators.cpp
  Term convert(const Term& term, const Type* type, bool is_cast = false);
  Term convert_number(const Term& term, const Type* type);
  Term truth(const Expression& condition);
  Term prefix(const Expression& source);
  Term operate(const std::string& mark, const Term& left, const Term& right);
  Term calculate(Op op, const Type* type, const Term& left, const Term& right);
  Term shift(const std::string& mark, const Term& left, const Term& right);
  void branch(const Expression& condition, bool when, Label label) override;
  void compare(const std::string& mark, const Term& left, const Term& right, bool when,
               Label label);

  // calls.cpp
  Terms arguments_of(Expressions sources);
  Term call(const Expression& source);
  Term call_method(int owner, const std::string& name, const Term* object, const Terms& arguments);
  Term call_on(const Term& object, const std::string& name, Terms arguments);
  /// An object of the program's own is turned into a string by its toString.
  Term printable(const Term& term);
  const Type* library_type(char code, const Term& first, const Term* argument);
  /// Nothing if no function of that name takes them.
  std::optional<Term> call_library(const std::string& name, Terms arguments,
                                   const Type* made = nullptr);
  Term internal(std::string_view name, const Operands& arguments, const Type* result);

  const Unit& unit_;
  Types types_;
  std::vector<Members> members_;
  std::deque<Callable> callables_;
  std::deque<Method> default_constructors_;
  /// The class and the method that are being translated.
  int owner_ = 0;
  const Callable* callable_ = nullptr;
  std::deque<Variables> scopes_;
  /// That of the statement which comes next.
  std::string label_;
};

}  // namespace chuan::code::java
