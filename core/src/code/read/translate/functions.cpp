// The unit and its functions. Every function is known before any body is translated, so a missing
// prototype does no harm.
#include <algorithm>

#include "translator.hpp"

namespace chuan::code::translate {

namespace {

/// Each call looks at them all.
constexpr std::size_t max_overloads = 50;

}  // namespace

void Translator::translate(const syntax::Unit& unit) {
  begin_body(0);
  for (const auto& [definition, declaration] : unit.items) {
    if (definition != nullptr) {
      const auto owner = tags_.find(definition->owner);
      declare_function(*definition, owner == tags_.end() ? nullptr : owner->second->record);
    } else {
      declare(declaration);
    }
    body_.top = 0;
    if (mistake_) read_.obstacles.push_back(*mistake_);
    if (mistake_) return;
  }
  emit({.op = Op::leave, .a = constant_operand(0)});
  end_body();
  // A body may define a record, whose methods then join the list.
  for (std::size_t done = 0; done < callables_.size();) translate_function(callables_[done++]);
}

void Translator::declare_function(const syntax::Function& definition, Record* owner) {
  if (mistake_) return;
  const Declaration& head = definition.head;
  token_ = head.token;
  Callable callable{&definition, static_cast<int>(program_.functions.size()), owner};
  callable.has_object = owner != nullptr && !head.is_static;
  callable.is_constructor = owner != nullptr && head.name == owner->name;
  if (head.type != nullptr) callable.result = &resolve(*head.type);
  for (const Declaration& parameter : definition.parameters) {
    // An array parameter is a pointer, and its size, which may name another parameter, is ignored.
    const bool is_array = parameter.type->is == syntax::Type::Is::array;
    const Type& type =
        is_array ? pointer_to(resolve(*parameter.type->inner)) : resolve(*parameter.type);
    callable.parameters.push_back(type.is == Type::Is::array ? &pointer_to(*type.element) : &type);
    callable.defaults.push_back(parameter.value);
    if (type.referred().is == Type::Is::automatic) unsupported("template");
    if (type.element != nullptr && type.element->counted_in) unsupported("a row of no fixed size");
  }
  const std::optional<Obstacle> obstacle = std::exchange(mistake_, std::nullopt);
  const std::string name = owner != nullptr ? owner->qualified(head.name) : head.name;
  if (overloads_.count(name) > max_overloads) {
    unsupported("so many functions of one name");
    return;
  }
  const auto same = [](const Type* first, const Type* second) {
    return are_alike(*first, *second) && first->format == second->format;
  };
  for (auto [each, end] = overloads_.equal_range(name); each != end; ++each) {
    Callable& known = *each->second;
    const bool has_same_parameters =
        std::equal(known.parameters.begin(), known.parameters.end(), callable.parameters.begin(),
                   callable.parameters.end(), same);
    const bool is_prototype = known.syntax->body == nullptr && !known.syntax->head.obstacle;
    // In C, `void f();` says nothing of the parameters.
    const bool is_vague = is_prototype && known.parameters.empty() && owner == nullptr;
    if (!has_same_parameters && !is_vague) continue;
    if (definition.body == nullptr && !head.obstacle) return;
    // Notes often hold two versions of a function. Each is kept, and a call takes the nearest.
    if (!is_prototype) continue;
    if (has_same_parameters) callable.defaults = known.defaults;
    callable.has_object = known.has_object;
    callable.number = known.number;
    known = callable;
    describe_function(known);
    program_.functions[known.number].obstacle = obstacle;
    return;
  }
  program_.functions.emplace_back().obstacle = obstacle;
  overloads_.emplace(name, &callables_.emplace_back(callable));
  describe_function(callable);
  if (callable.is_constructor)
    program_.records[owner->number].constructors.push_back(callable.number);
}

void Translator::describe_function(const Callable& callable) {
  const Declaration& head = callable.syntax->head;
  Function& described = program_.functions[callable.number];
  described.name = head.name;
  described.is_main = head.name == "main";
  described.line = head.token->line;
  described.supplied = head.token->supplied || (callable.syntax->body == nullptr && !head.obstacle);
  described.is_constructor = callable.is_constructor;
  described.result = describe("", callable.result->referred());
  described.parameters.clear();
  if (callable.has_object) described.parameters.push_back(describe("this", *callable.owner->type));
  for (std::size_t k = 0; k < callable.parameters.size(); ++k) {
    described.parameters.push_back(
        describe(callable.syntax->parameters[k].name, *callable.parameters[k]));
    described.parameters.back().is_optional = callable.defaults[k] != nullptr;
  }
}

void Translator::initialise_fields(const Callable& constructor) {
  const std::vector<Declaration>& listed = constructor.syntax->initialisers;
  for (const Declaration& each : listed) {
    if (constructor.owner->field(each.name) == nullptr)
      unsupported("a constructor that calls another");
  }
  for (const Field& field : constructor.owner->fields) {
    const auto given = std::find_if(listed.begin(), listed.end(), [&](const Declaration& each) {
      return each.name == field.declaration->name;
    });
    const Expression* const value = given != listed.end() ? given->value : field.declaration->value;
    const Operand top = body_.top;
    const Term target = field_of(self(), field);
    if (value != nullptr && field.type->is_compound()) {
      internal("<fill>", {target, cells_of(*field.type), constant(0)});
    }
    if (value != nullptr || field.type->record != nullptr) initialise(target, value);
    if (value != nullptr) function().uses.push_back(field.declaration->name);
    body_.top = top;
  }
}

void Translator::translate_function(Callable& callable) {
  const syntax::Function& definition = *callable.syntax;
  token_ = definition.head.token;
  begin_body(callable.number);
  callable_ = &callable;
  targets_ = {};
  mistake_ = definition.head.obstacle ? definition.head.obstacle : function().obstacle;
  if (definition.body == nullptr) fail("undefined-function", definition.head.name);
  open_scope();
  if (callable.has_object) new_register();
  for (std::size_t k = 0; k < callable.parameters.size(); ++k) {
    bind(definition.parameters[k].name, *callable.parameters[k], new_register());
  }
  if (callable.is_constructor && !mistake_) initialise_fields(callable);
  if (!mistake_) statement(*definition.body);
  leave_at_end();
  close_scope();
  for (const auto& [name, label] : targets_.named_labels) {
    if (body_.labels[label] < 0) fail("undeclared", name);
  }
  end_body();
  if (function().obstacle) function().compares_elements |= definition.compares_elements;
}

void Translator::leave_at_end() {
  const Declaration& head = callable_->syntax->head;
  const Type::Is result = callable_->result->is;
  if (result == Type::Is::nothing || result == Type::Is::automatic || head.name == "main") {
    emit({.op = Op::leave, .a = constant_operand(0)});
    return;
  }
  // C minds only if the missing value is used. So do we with the textbook's Status, whose
  // functions are written in a C with references.
  const bool is_status = head.type != nullptr && head.type->name == "Status";
  if (language_ == Language::cpp && !is_status) emit({.op = Op::fall_off});
  emit({.op = Op::leave, .a = new_static(unset_value(Unset::no_return, here() + 1))});
}

void Translator::leave_with(const Expression* result) {
  if (result == nullptr) {
    leave_at_end();
    return;
  }
  function().returns_difference |= has_difference(*result);
  Term term = expression(*result);
  const Type*& type = callable_->result;
  if (type->is == Type::Is::automatic) {
    term = value_of(term);
    type = term.type;
    function().result = describe("", *type);
  }
  // A local sequence is moved out, as compilers do, and not copied.
  const bool is_own_variable =
      term.is == Term::Is::variable && term.operand >= std::ssize(function().parameters);
  term.fresh = term.type->is_sequence() && (term.fresh || (is_own_variable && term.is_block));
  if (type->is == Type::Is::nothing)
    term = constant(0);
  else
    term = type->is == Type::Is::reference ? reference_to(term, *type->element)
                                           : owned(term, *type, 0);
  emit({.op = Op::leave, .a = term.operand});
}

}  // namespace chuan::code::translate
