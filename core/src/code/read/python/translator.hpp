// From the tree of a Python source to instructions. A value carries its sort, so an expression
// comes to no more than an operand.
//
// The statements of the module are a function of their own, which is the program's main. Function 0
// has only those that set up constants and room, so that any other function can be called alone.
#pragma once

#include <set>
#include <span>

#include "../../run/python_library/library.hpp"
#include "../flow.hpp"
#include "guesses.hpp"

namespace chuan::code::python {

struct Arguments {
  Operands placed = {};
  std::vector<std::pair<std::string, Operand>> named = {};
  /// A list whose items follow those that are placed.
  std::optional<Operand> spread = {};
  /// What is passed as `key`, which is called and not worked out.
  const Expression* key = nullptr;
};

class Translator : Flow {
 public:
  Translator(Read& read, const Unit& unit, Names& names) : Flow(read), unit_(unit), names_(names) {}

  void translate();

 private:
  using Expressions = std::span<const Expression* const>;
  using Call = std::function<Operand()>;

  // functions.cpp
  Operand fail(std::string_view code, std::string subject = {});
  Operand unsupported(std::string what) { return fail("unsupported", std::move(what)); }
  Slot slot_for(const std::string& name, const Guess& guess, std::int32_t place);
  void declare_function(const Scope& scope);
  void declare_class(const Scope& scope);
  [[nodiscard]] bool is_constant(const Expression& source, int depth = 0) const;
  [[nodiscard]] bool is_limit(const Variable& variable) const;
  [[nodiscard]] bool sets_up(const Statement& source) const;
  void translate_set_up();
  void translate_module();
  void begin_object(const Scope& record);
  void take_parameters(const Scope& scope);
  void translate_function(const Scope& scope);
  void refuse_recursive_closures();

  // statements.cpp
  void block(const Block& statements);
  void statement(const Statement& source);
  void dispatch(const Statement& source);
  Action action_for(const Block& statements);
  void assign(const Expression& target, Operand value, bool is_sure = true);
  /// Only the first `count` of `set_order_` are still sure to be set.
  void forget_set_since(std::size_t count);
  void assignment(const Statement& source);
  void update(const Statement& source);
  void deletion(const Expression& target);
  void loop(const Statement& source);
  /// What follows is reached when the items run out.
  void run_over(const Expression& target, const Expression& whole, const Action& body);
  void count_over(const Expression& target, Expressions ends, std::int64_t step,
                  const Action& body);
  void each_item(Operand whole, int name,
                 const std::function<void(Operand item, Operand index)>& body);
  void range_loop(const Statement& source);
  void attempt(const Statement& source);
  void leave_with(const Expression* result);
  void raise(const Expression* exception);

  // expressions.cpp
  Operand expression(const Expression& source);
  /// Copies it if what comes `later` may change it.
  Operand kept(const Expression& source, const Expression& later);
  Operand none() { return constant_operand(none_value); }
  Operand literal(const Expression& source);
  Operand variable(const Variable& variable);
  Operand named(const Expression& source);
  Operand function_value(const Scope& function);
  /// The same, where it is defined.
  Operand define(const Scope& function);
  Operand library_value(const std::string& name);
  Operand attribute_place(const Expression& member);
  Operand member(const Expression& source);
  /// The variable or attribute that it is, as an index into the program's names.
  int name_in(const Expression& source);
  Operands slice_of(Operand whole, const Expression& slice);
  Operand subscript(const Expression& source);
  Operand display(const Expression& source);
  /// Goes through the clauses from `first` on, and gives each element to `use`.
  void generate(const Expression& comprehension, std::size_t first,
                const std::function<void(Operand)>& use);
  Operand comprehension(const Expression& source);
  Operand truth_of(const Expression& condition);
  Operand prefix(const Expression& source);
  Operand operate(const std::string& mark, Operand left, Operand right);
  Operand binary(const Expression& source);
  Operand conditional(const Expression& source);
  void branch_on(Operand value, bool when, Label label);
  void compare(const Expression& source, bool when, Label label);
  void branch(const Expression& condition, bool when, Label label) override;

  // calls.cpp
  Arguments arguments_of(Expressions sources, bool are_for_library);
  Operand call(const Expression& source);
  Operand apply(const Expression& callee, Arguments arguments);
  Operand call_value(Operand value, const Arguments& arguments);
  Operand call_own(const Scope& callee, Arguments arguments);
  /// Gives `call_it` the method of that name, if the object's class has one.
  Operand call_by_class(const std::string& name, Operand object,
                        const std::function<Operand(const Scope& method)>& call_it,
                        const Call& otherwise);
  [[nodiscard]] bool is_own_method(const std::string& name) const;
  /// Works out a method's object and looks the method up, as Python does before any argument.
  Operand receiver_of(const Expression& callee);
  /// `object` is from `receiver_of`.
  Operand call_method(const Expression& callee, Operand object, Arguments arguments);
  /// Makes the call that is paired with the value of `chosen`.
  Operand call_one_of(Operand chosen, const std::vector<std::pair<Operand, Call>>& choices,
                      const Call& otherwise);

  // library_calls.cpp
  /// Calls a function of the library with just these arguments.
  Operand library(std::string_view name, const Operands& arguments);
  Operand raise_named(const std::string& exception);
  /// Such as `__len__`, if the first argument is of a class that has it.
  Operand call_special_method(const std::string& name, const Operands& arguments,
                              const Call& otherwise);
  /// An object of the program's own is turned into a string by its `__str__`.
  Operand printable(Operand value);
  Operand map_over(const Expression& callee, const Call& whole);
  /// For the functions whose arguments are not worked out first.
  std::optional<Operand> call_special(const std::string& name, Expressions sources);
  Operand call_library(const std::string& name, Arguments arguments,
                       std::optional<Operand> object = {});

  const Unit& unit_;
  Names& names_;
  const Scope* scope_ = nullptr;
  /// A function's number, or a class's.
  std::map<const Scope*, int> numbers_;
  std::map<const Variable*, Operand> operands_;
  std::map<std::string, int> offsets_;
  /// The variables that are set wherever the run has come from, and the order in which they were.
  std::set<const Variable*> set_;
  std::vector<const Variable*> set_order_;
  /// The list that a generator fills.
  Operand yielded_ = -1;
  /// For each function that captures variables, the static with its latest value.
  std::map<const Scope*, Operand> closures_;
  /// What a name that nothing defines is read from.
  Operand undefined_ = -1;
};

using python_library::entry_named;

/// Whether the real Python may know a name that the program does not define.
bool may_exist(const std::string& name, const Unit& unit);

}  // namespace chuan::code::python
