// The module, its functions and its classes.
#include <algorithm>

#include "translator.hpp"

namespace chuan::code::python {
namespace {

/// A call may look at them all.
constexpr std::size_t max_definitions = 1000;

}  // namespace

Read read_program(const Tokens& tokens) {
  Read read;
  Unit unit;
  parse(tokens, unit);
  if (!unit.obstacle && unit.definitions.size() > max_definitions)
    unit.obstacle = unit.definitions.back().token->obstacle("unsupported", "so many functions");
  if (unit.obstacle) {
    read.obstacles.push_back(*unit.obstacle);
    return read;
  }
  if (unit.old_line != 0) read.allowances.push_back({"python-2", unit.old_line});
  Names names(unit);
  guess_types(unit, names);
  Translator(read, unit, names).translate();
  return read;
}

Operand Translator::fail(std::string_view code, std::string subject) {
  note_mistake(code, std::move(subject));
  return none();
}

Slot Translator::slot_for(const std::string& name, const Guess& guess, std::int32_t place) {
  Slot slot = describe(name, guess);
  slot.place = place;
  if (guess.record != nullptr) slot.record = numbers_.at(guess.record);
  return slot;
}

void Translator::declare_function(const Scope& scope) {
  const Definition& definition = *scope.definition;
  numbers_[&scope] = static_cast<int>(program_.functions.size());
  Function described{
      .name = definition.name,
      .line = definition.token->line,
      .result = describe_result(scope),
      .is_constructor = scope.has_self() && scope.outer->method("__init__") == &scope,
      .is_inner = scope.captures || definition.name == "<lambda>"};
  for (std::size_t k = 0; k < definition.parameters.size(); ++k) {
    const Variable& parameter = *scope.variables[k];
    Slot& slot = described.parameters.emplace_back(
        slot_for(k == 0 && scope.has_self() ? "this" : parameter.name, parameter.guess, 0));
    slot.may_be_absent = slot.is_optional = definition.parameters[k].fallback != nullptr;
    // It need not be known, since it can be left out.
    if (slot.may_be_absent && slot.holds == Holds::other) slot.holds = Holds::nothing;
  }
  if (described.is_constructor)
    program_.records[numbers_.at(scope.outer)].constructors = {numbers_[&scope]};
  program_.functions.push_back(std::move(described));
}

void Translator::declare_class(const Scope& scope) {
  RecordShape& record = program_.records[numbers_.at(&scope)];
  record.cells = std::ssize(offsets_) + 1;
  for (const std::string& name : std::set(scope.attributes.begin(), scope.attributes.end()))
    record.fields.push_back(slot_for(name, names_.attributes[name], offsets_[name]));
  if (!record.constructors.empty()) return;
  record.constructors = {static_cast<int>(program_.functions.size())};
  program_.functions.push_back({.name = scope.definition->name,
                                .parameters = {slot_for("this", {.record = &scope}, 0)},
                                .is_constructor = true,
                                .supplied = true});
  token_ = scope.definition->token;
  begin_body(record.constructors[0]);
  new_register();
  begin_object(scope);
  emit({.op = Op::leave, .a = none()});
  end_body();
}

/// Whether it needs no input and no function of the program's.
bool Translator::is_constant(const Expression& source, int depth) const {
  using Is = Expression::Is;
  constexpr int longest_chain = 3;
  const auto all_are = [&](Expressions parts) {
    return std::all_of(parts.begin(), parts.end(),
                       [&](const Expression* part) { return is_constant(*part, depth); });
  };
  if (source.is == Is::call)
    return is_among(names_.library_name(*source.parts[0]), "int float range list dict set") &&
           all_are(std::span(source.parts).subspan(1));
  if (source.is == Is::member) return is_among(names_.library_name(source), "sys.maxsize math.inf");
  if (source.is == Is::comprehension)
    return source.parts.size() == 2 && is_constant(*source.parts[0], depth) &&
           is_constant(*source.parts[1]->parts.back(), depth);
  if (source.is != Is::name)
    return source.is != Is::creation && source.is != Is::unread && source.text != "yield" &&
           all_are(source.parts);
  const Variable* const variable = names_.variable_of(source);
  if (variable == nullptr) return is_among(source.text, "True False None");
  const Expression* const value = variable->value;
  return variable->assignments == 1 && value != nullptr && depth < longest_chain &&
         value->depth < 4 && value->parts.size() < 4 && value->token->line < source.token->line &&
         is_constant(*value, depth + 1);
}

/// As `N = 100010`, which is no string's length.
bool Translator::is_limit(const Variable& variable) const {
  const auto is_small = [](char letter) { return letter >= 'a' && letter <= 'z'; };
  return variable.assignments == 1 && variable.value != nullptr && is_constant(*variable.value) &&
         describe("", variable.guess).holds == Holds::number &&
         std::none_of(variable.name.begin(), variable.name.end(), is_small);
}

bool Translator::sets_up(const Statement& source) const {
  const auto is_variable = [](const Expression* target) {
    const auto is_name = [](const Expression* part) { return part->is == Expression::Is::name; };
    return is_name(target) || (target->is == Expression::Is::parentheses &&
                               std::all_of(target->parts.begin(), target->parts.end(), is_name));
  };
  return source.is == Statement::Is::definition || source.is == Statement::Is::import ||
         (source.is == Statement::Is::simple &&
          (source.value == nullptr || source.value->is == Expression::Is::literal)) ||
         (source.is == Statement::Is::assignment && is_constant(*source.value) &&
          std::all_of(source.targets.begin(), source.targets.end(), is_variable));
}

void Translator::translate_set_up() {
  begin_body(0);
  for (const Statement* const each : unit_.body) {
    if (!sets_up(*each)) continue;
    // What goes wrong here is for main to show, and costs only the functions that need the value.
    attempt_with([&] { statement(*each); }, {{{}, [] {}}}, {}, {});
  }
  for (Instruction& each : std::span(program_.code).subspan(function().entry)) {
    if (each.op == Op::refuse) each = {.op = Op::leave, .a = none()};
  }
  emit({.op = Op::leave, .a = none()});
  mistake_.reset();
  end_body();
}

void Translator::translate_module() {
  const auto first = std::find_if(unit_.body.begin(), unit_.body.end(),
                                  [&](const Statement* each) { return !sets_up(*each); });
  if (first == unit_.body.end()) return;
  token_ = (*first)->token;
  program_.functions.push_back({.name = "<module>", .line = token_->line, .is_main = true});
  begin_body(static_cast<int>(program_.functions.size()) - 1);
  for (const Variable* const each : scope_->variables) move(operands_.at(each), new_static({}));
  move(undefined_, new_static({}));
  block(unit_.body);
  emit({.op = Op::leave, .a = constant_operand(0)});
  end_body();
}

/// An object starts with its class's number and attributes.
void Translator::begin_object(const Scope& record) {
  emit({.op = Op::store_field,
        .a = constant_operand(numbers_.at(&record)),
        .b = 0,
        .c = constant_operand(0)});
  for (const Variable* const each : record.variables) {
    if (!each->definitions.empty() || !offsets_.contains(each->name)) continue;
    emit({.op = Op::store_field,
          .a = operands_.at(each),
          .b = 0,
          .c = constant_operand(offsets_[each->name])});
  }
}

void Translator::take_parameters(const Scope& scope) {
  const std::vector<Parameter>& parameters = scope.definition->parameters;
  for (Operand k = 0; k < std::ssize(scope.variables); ++k) {
    const Variable& each = *scope.variables[k];
    const Operand given = new_register();
    if (each.is_captured)
      move(operands_.at(&each), given);
    else
      operands_[&each] = given;
    if (k < std::ssize(parameters)) set_.insert(&each);
  }
  for (std::size_t k = 0; k < parameters.size(); ++k) {
    const Expression* const fallback = parameters[k].fallback;
    if (fallback == nullptr) continue;
    const Operand operand = operands_.at(scope.variables[k]);
    const Label done = new_label();
    const Label known = new_label();
    // It is worked out once, so a list is shared by all calls.
    const Operand first = new_static(absent_value);
    jump_if(operand, "==", constant_operand(absent_value), Format::own, false, done,
            Relation::identity);
    if (!scope.captures)
      jump_if(first, "==", constant_operand(absent_value), Format::own, false, known,
              Relation::identity);
    move(first, expression(*fallback));
    place(known);
    move(operand, first);
    place(done);
  }
}

void Translator::translate_function(const Scope& scope) {
  const Definition& definition = *scope.definition;
  token_ = definition.token;
  scope_ = &scope;
  set_.clear();
  begin_body(numbers_.at(&scope));
  if (!definition.unread.empty()) unsupported(definition.unread);
  for (const Parameter& base :
       scope.outer->is_class() ? scope.outer->definition->parameters : std::vector<Parameter>{}) {
    if (names_.definition_of(*base.target) != nullptr) unsupported("inheritance");
  }
  take_parameters(scope);
  if (function().is_constructor) begin_object(*scope.outer);
  if (scope.yields) yielded_ = copy_of(library("<list>", {}));
  block(definition.body);
  leave_with(nullptr);
  for (const Variable* const each : scope.variables) {
    const bool is_named = !each->name.starts_with('<') && each->name != "_";
    if (is_named && function().locals.size() < most_locals_shown && each->definitions.empty() &&
        describe("", each->guess).holds == Holds::number)
      function().locals.push_back({each->name, operands_[each], function().entry, here()});
  }
  end_body();
}

/// The variables that an inner function uses lie in statics, so there can be only one of each.
void Translator::refuse_recursive_closures() {
  for (const Scope& scope : names_.scopes) {
    const auto is_captured = [](const Variable* each) {
      return each->is_captured && each->definitions.empty();
    };
    if (!scope.is_function() ||
        std::none_of(scope.variables.begin(), scope.variables.end(), is_captured))
      continue;
    Function& outer = program_.functions[numbers_.at(&scope)];
    for (const int each : program_.reach_of(numbers_.at(&scope))) {
      const std::vector<int>& calls = program_.functions[each].calls;
      if (std::find(calls.begin(), calls.end(), numbers_.at(&scope)) != calls.end())
        outer.obstacle = scope.definition->token->obstacle("unsupported", "a closure");
    }
  }
}

void Translator::translate() {
  program_.rules = &python_library::rules;
  // A function that is called alone cannot be blamed for what the rest of its file would have set.
  undefined_ = new_static(unset_value(Unset::supplied));
  for (const auto& [name, guess] : names_.attributes) offsets_.emplace(name, offsets_.size() + 1);
  for (const Scope& scope : names_.scopes) {
    if (!scope.is_class()) continue;
    numbers_[&scope] = static_cast<int>(program_.records.size());
    program_.records.emplace_back();
  }
  for (const Scope& scope : names_.scopes) {
    if (scope.is_function()) declare_function(scope);
    for (const Variable* const each : scope.variables) {
      if (!scope.is_function() || each->is_captured)
        operands_[each] = new_static(unset_value(Unset::supplied));
      const bool is_data = each->definitions.empty() && each->imported.empty() &&
                           scope.names.contains(each->name) && scope.names.at(each->name) == each &&
                           !is_limit(*each);
      if (scope.definition == nullptr && is_data)
        program_.globals.push_back(slot_for(each->name, each->guess, operands_[each]));
    }
  }
  for (const Scope& scope : names_.scopes) {
    if (scope.is_class()) declare_class(scope);
  }
  scope_ = &names_.scopes.front();
  translate_set_up();
  set_.clear();
  translate_module();
  for (const Scope& scope : names_.scopes) {
    if (scope.is_function()) translate_function(scope);
  }
  refuse_recursive_closures();
}

}  // namespace chuan::code::python
