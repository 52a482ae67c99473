// From the tree to instructions. All the rules of C and C++ are here: scopes, conversions, copies
// and the order of evaluation.
#pragma once

#include <deque>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "../../run/c_library/library.hpp"
#include "../emitter.hpp"
#include "types.hpp"

namespace chuan::code::translate {

using syntax::Declaration;
using syntax::Expression;
using syntax::Statement;

/// What an expression comes to. An array or a record is its address, and a sequence its handle.
struct Term {
  enum class Is : std::uint8_t { value, variable, cell };

  const Type* type = &int_type();
  Is is = Is::value;
  Operand operand = -1;
  /// A cell is `operand[index]`.
  Operand index = -1;
  std::optional<std::int64_t> constant = {};
  /// The variable that it is or lies in, as an index into the program's names.
  int name = 0;
  /// A sequence or record that nothing else holds, and so need not be copied.
  bool fresh = false;
  /// A variable that has its block to itself, so an array's bounds are the block's.
  bool is_block = false;
  /// What malloc gave for a constant size.
  bool fixed_size = false;
  /// With the type `braces`.
  const Expression* list = nullptr;
};

using Terms = std::vector<Term>;

struct Symbol {
  /// A type's name has only `term.type`.
  Term term;
  bool is_type = false;
  bool is_global = false;

  std::optional<Obstacle> obstacle = {};
};

struct Callable {
  const syntax::Function* syntax = nullptr;
  /// Its index in the program's functions.
  int number = 0;
  Record* owner = nullptr;
  bool has_object = false;
  bool is_constructor = false;
  const Type* result = &void_type;
  std::vector<const Type*> parameters = {};
  std::vector<const Expression*> defaults = {};
};

class Translator : Emitter {
 public:
  Translator(Read& read, Language language) : Emitter(read), language_(language) {}

  void translate(const syntax::Unit& unit);

 private:
  struct Selection {
    const Type* type = nullptr;
    std::vector<std::pair<Operand, Label>> cases = {};
    Label otherwise = 0;
  };

  /// Where the function being translated may jump to.
  struct Targets {
    std::map<std::string, Label> named_labels = {};
    std::vector<Label> breaks = {};
    std::vector<Label> continues = {};
    std::vector<Selection> selections = {};
  };

  Term fail(std::string_view code, std::string subject = {}) {
    note_mistake(code, std::move(subject));
    return {};
  }
  Term unsupported(std::string what) { return fail("unsupported", std::move(what)); }
  Term constant(std::int64_t number, const Type& type = int_type()) {
    return {.type = &type, .operand = constant_operand(number), .constant = number};
  }
  Term produce(const Type& type, Instruction instruction, int name = 0) {
    return {.type = &type, .operand = result_of(instruction, name), .name = name};
  }
  void move(Operand to, const Term& value) { Emitter::move(to, value.operand); }

  // scopes.cpp
  const Type& derived(Type::Is is, const Type& element);
  const Type& pointer_to(const Type& element) { return derived(Type::Is::pointer, element); }
  const Type& resolve(const syntax::Type& type);
  const Type& resolve_array(const syntax::Type& type);
  const Type& resolve_record(const syntax::Type& type);
  void define_record(Record& record, const syntax::Record& definition);
  const Type& resolve_enumeration(const syntax::Type& type);
  std::int64_t constant_of(const Expression& expression);
  Term cells_of(const Type& type);
  Term bytes_of(const Type& type);
  const Symbol* find(const std::string& name);
  Term named(const Expression& name);
  std::optional<Term> standard_value(std::string_view name);
  Term self();
  Term field_of(const Term& object, const Field& field);
  void open_scope();
  void close_scope();

  // functions.cpp
  void declare_function(const syntax::Function& definition, Record* owner);
  void describe_function(const Callable& callable);
  void translate_function(Callable& callable);
  void initialise_fields(const Callable& constructor);
  void leave_with(const Expression* result);
  void leave_at_end();

  // variables.cpp
  void declare(const Declaration& declaration, const Record* owner = nullptr);
  void declare_variable(const Declaration& declaration, const std::string& name, bool lasts,
                        const Term* given = nullptr);
  /// Gives `name` to a register or a static that already holds its value or address.
  Term bind(const std::string& name, const Type& type, Operand operand);
  const Type& completed(const Type* given, const Expression* value);
  Term allocate(const Type& type, unsigned traits, Value fill, int name = 0);
  void initialise(const Term& target, const Expression* value);
  void initialise_with(const Term& target, const Term& value);
  void initialise_parts(const Term& target, std::span<const Expression* const>& values);
  void construct(const Term& object, const Terms& arguments);
  Term make_sequence(const Type& type, const Expression* list);
  Term make_value(const Type& type, const Expression& list);

  // statements.cpp
  void statement(const Statement& statement);
  void expression_statement(const Expression* expression);
  void test(const Expression& condition, bool when, Label label);
  void choice(const Statement& statement);
  void loop(const Statement& statement);
  void range_loop(const Statement& statement);
  void loop_body(const Statement& body, Label done);
  void selection(const Statement& statement);
  void jump_or_label(const Statement& statement);

  // conversions.cpp
  /// Reads it if it is a cell. An array becomes a pointer.
  Term value_of(const Term& term);
  Term address_of(const Term& term);
  Term element(const Term& base, const Term& index, bool checks_bound = true);
  Term coerce(const Term& term, const Type& type);
  Term convert_number(const Term& value, const Type& type);
  Term convert_pointer(const Term& value, const Type& type);
  /// A value that may be kept: a sequence or record is copied, unless it is fresh.
  Term owned(const Term& term, const Type& type, unsigned traits = trait::local);
  Term reference_to(const Term& term, const Type& type);
  Term referred(const Type& type, const Term& reference);
  void store(const Term& target, const Term& value);
  Term assign(const Term& target, const Term& value);
  /// How well a value fits a parameter: 0 is not at all.
  int fit(const Term& argument, const Type& parameter);

  // expressions.cpp
  Term expression(const Expression& expression);
  Term literal(const Expression& expression);
  Term prefix(const Expression& expression);
  Term increment(const Expression& expression, bool wants_old);
  Term assignment(const Expression& expression);
  Term conditional(const Expression& expression);
  Term member(const Expression& expression);
  Term index(const Expression& expression, bool checks_bound = true);
  Term size_of(const Expression& expression);
  Term creation(const Expression& expression);
  Term object_of(const Expression& member);
  void note_assigned(const Expression& target);

  // operators.cpp
  Term binary(const Expression& expression);
  Term truth_of(const Expression& condition);
  Term operate(const std::string& mark, const Term& left, const Term& right);
  Term calculate(Op op, const Type& type, const Term& left, const Term& right);
  Term pointer_arithmetic(const std::string& mark, const Term& left, const Term& right);
  /// Jumps to `label` if the truth of the condition is `when`.
  void branch(const Expression& condition, bool when, Label label);
  void branch_on(const Term& term, bool when, Label label);
  void compare(const std::string& mark, Term left, Term right, bool when, Label label);
  /// `jump_if_false` is given the label to jump to.
  template <class JumpIfFalse>
  Term truth_from(JumpIfFalse jump_if_false) {
    const Term result{&bool_type, Term::Is::value, new_register()};
    const Label done = new_label();
    move(result.operand, constant(0));
    jump_if_false(done);
    move(result.operand, constant(1));
    place(done);
    return result;
  }

  // calls.cpp
  Term call(const Expression& expression);
  Terms arguments_of(std::span<const Expression* const> expressions);
  Callable* choose(const std::string& name, const Terms& arguments);
  Term call_function(const std::string& name, const Term* object, const Terms& arguments);
  std::optional<Term> call_operator(const std::string& mark, const Term& left, const Term& right);
  Term emit_call(Op op, int number, const Type& result, const Terms& values, int name = 0);

  // library_calls.cpp
  Term call_library(const std::string& name, const Terms& arguments);
  Term call_native(const c_library::Entry& entry, const Type& result, const Terms& values);
  /// For a name in angle brackets.
  Term internal(std::string_view name, const Terms& values, const Type& result = void_type);
  const Type* parameter_type(char code, const Term& first, const Term& argument);
  int fit_signature(std::string_view parameters, const Terms& arguments);
  Term library_result(const c_library::Entry& entry, const Terms& arguments, const Terms& values);
  std::optional<Term> call_generic(const std::string& name, const Terms& arguments);
  Term call_on_bytes(const std::string& name, const Terms& arguments);
  Term read_from(const Term& stream, const Term& target);
  Term write_to(const Term& stream, const Term& value);

  Language language_;
  Callable* callable_ = nullptr;
  Targets targets_;
  /// Default arguments and fields' values are translated at each use, and may hold further uses.
  int depth_ = 0;

  struct Scope {
    std::map<std::string, Symbol> symbols = {};
    Operand top = 0;
    std::size_t first_local = 0;
  };
  std::deque<Scope> scopes_ = std::deque<Scope>(1);
  std::deque<Type> types_;
  std::deque<Record> records_;
  std::map<std::string, const Type*> tags_;
  std::map<const syntax::Type*, const Type*> defined_;
  std::deque<Callable> callables_;
  std::multimap<std::string, Callable*> overloads_;
  std::deque<syntax::Function> default_constructors_;
  std::deque<Statement> empty_bodies_;
};

/// Whether one operand changes a variable that another uses. Then the result may depend on the
/// order in which they are evaluated, which differs between compilers.
bool depends_on_order(std::span<const Expression* const> operands);

}  // namespace chuan::code::translate
