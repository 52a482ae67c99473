// Names, members, elements, new things and assignment.
#include <cstdlib>
#include <limits>

#include "../../run/arithmetic.hpp"
#include "../../run/objects/exceptions.hpp"
#include "translator.hpp"

namespace chuan::code::java {

Term Translator::constant(std::int64_t number, Type::Is is) {
  const Type* const type = types_.of(is);
  Value value = type->zero();
  value.number = number;
  return {.type = type, .operand = constant_operand(value), .constant = number};
}

Term Translator::literal(const Expression& source) {
  const std::string& text = source.text;
  if (source.token->is == Token::Is::string) return {types_.known("String"), string_operand(text)};
  if (source.token->is == Token::Is::letter) {
    const Cells letters = objects::letters_from(text);
    if (letters.size() != 1) return fail("unexpected", "'" + text + "'");
    return constant(letters[0].number, Type::Is::letter);
  }
  const char base = text.size() > 1 ? static_cast<char>(text[1] | 0x20) : '\0';
  const bool is_real = base != 'x' && text.find_first_of(".eEfFdD") != std::string::npos;
  char* end = nullptr;
  const std::int64_t number =
      is_real ? bits_of(std::strtod(text.c_str(), &end))
              : static_cast<std::int64_t>(
                    std::strtoull(text.c_str() + (base == 'b' ? 2 : 0), &end, base == 'b' ? 2 : 0));
  if (*end != 0 && !is_among(end, is_real ? "f F d D" : "l L")) return fail("unexpected", text);
  if (is_real || *end != 0) return constant(number, is_real ? Type::Is::real : Type::Is::wide);
  return constant(wrapped(number, Format::i32));
}

Term Translator::value_of(const Term& term, const Expression* later) {
  Term read = term;
  read.is = Term::Is::value;
  if (term.constant) {
    read.operand = constant(*term.constant, term.type->is).operand;
  } else if (term.is == Term::Is::element) {
    read.operand = result_of({Op::load, Format::own, 0, 0, term.operand, term.index}, term.name);
  } else if (term.is == Term::Is::field) {
    read.operand = result_of({.op = Op::load_field, .b = term.operand, .c = term.index}, term.name);
  } else if (later != nullptr && later->has_effects) {
    read.operand = copy_of(term.operand);
  }
  return read;
}

const Variable* Translator::find(const std::string& name, int* owner) {
  // No local variable may hide another.
  for (const Variables& scope : scopes_) {
    if (const auto found = scope.find(name); found != scope.end()) return &found->second;
  }
  for (int each = owner_; each >= 0; each = unit_.classes[each].outer) {
    const auto found = members_[each].fields.find(name);
    if (found == members_[each].fields.end()) continue;
    if (owner != nullptr) *owner = each;
    return &found->second;
  }
  return nullptr;
}

Term Translator::self() {
  if (callable_ == nullptr || !callable_->has_object()) return fail("not-static");
  return {type_of_class(owner_), 0};
}

Term Translator::use(const Variable& variable, const Term* object, bool is_own) {
  if (variable.obstacle && !mistake_) mistake_ = variable.obstacle;
  Term term = variable.term;
  if (term.is == Term::Is::field)
    term.operand = object != nullptr ? object->operand : self().operand;
  const bool is_static = term.is == Term::Is::variable && term.operand < 0;
  if (!term.constant && !term.is_capacity && (is_static || (is_own && term.is == Term::Is::field)))
    function().uses.push_back(program_.names[term.name]);
  return term;
}

Term Translator::named(const std::string& name) {
  if (name == "this") return self();
  if (name == "null") return {types_.of(Type::Is::null), constant_operand(none_value)};
  if (name == "true" || name == "false") return constant(name == "true" ? 1 : 0, Type::Is::truth);
  int owner = owner_;
  const Variable* const variable = find(name, &owner);
  if (variable == nullptr) {
    const bool may_be_inherited = name == "super" || !unit_.classes[owner_].base.empty();
    return may_be_inherited ? unsupported("extends") : fail("undeclared", name);
  }
  if (owner != owner_ && variable->term.is == Term::Is::field)
    return unsupported("a field of an outer object");
  return use(*variable, nullptr, true);
}

std::optional<std::string> Translator::class_in(const Expression& source) {
  const Expression* first = &source;
  while (first->is == Expression::Is::member) first = first->parts[0];
  if (first->is != Expression::Is::name || first->text == "this" || find(first->text) != nullptr)
    return {};
  // A package may stand before it, and a constant after it.
  const bool is_capital = source.text[0] >= 'A' && source.text[0] <= 'Z' &&
                          (first == &source || is_among(first->text, "java javax"));
  const bool is_own = class_named(source.text) >= 0;
  return is_capital || is_own ? std::optional(source.text) : std::nullopt;
}

Term Translator::library_field(const std::string& owner, const std::string& name) {
  const std::string full = owner + "." + name;
  if (is_among(full, "System.in System.out System.err")) {
    return {types_.known(name == "in" ? "Reader" : "Writer"),
            constant_operand(name == "err" ? java_library::error_stream
                                           : java_library::standard_stream)};
  }
  if (full == "StreamTokenizer.TT_EOF") return constant(-1);
  const Type* const type = types_.known(owner);
  if (type == nullptr || !type->is_whole() || !is_among(name, "MAX_VALUE MIN_VALUE"))
    return unsupported(full);
  const int sign_bits = type->is == Type::Is::letter ? 0 : 1;
  const auto most = static_cast<std::int64_t>(std::numeric_limits<std::uint64_t>::max() >>
                                              (64 - bits_in(type->format()) + sign_bits));
  return constant(name == "MAX_VALUE" ? most : sign_bits * (-most - 1), type->is);
}

Term Translator::member(const Expression& source) {
  const std::optional<std::string> named_class = class_in(*source.parts[0]);
  const Term object = named_class ? Term{} : value(*source.parts[0]);
  const int owner = named_class ? class_named(*named_class) : object.type->record;
  if (owner >= 0) {
    const auto found = members_[owner].fields.find(source.text);
    if (found == members_[owner].fields.end()) return fail("no-member", source.text);
    return use(found->second, named_class ? nullptr : &object, source.parts[0]->text == "this");
  }
  if (named_class) return library_field(*named_class, source.text);
  if (object.type->is_of("StreamTokenizer")) return call_on(object, source.text, {});
  if (!object.type->is_of("Array") || source.text != "length")
    return lacks_member(*object.type, source.text);
  return {types_.of(Type::Is::integer),
          result_of({.op = Op::length, .format = Format::own, .b = object.operand}, object.name)};
}

Term Translator::element(const Term& sequence, const Term& index) {
  const Type* const type = sequence.type->is == Type::Is::broken ? sequence.type
                           : sequence.type->element != nullptr   ? sequence.type->element
                                                                 : types_.of(Type::Is::letter);
  return {type, sequence.operand, Term::Is::element,
          convert(index, types_.of(Type::Is::integer)).operand, sequence.name};
}

Term Translator::array_from(const Expression& braces, const Type* type) {
  if (type == nullptr || !type->is_of("Array")) return fail("unexpected", "{");
  Operands items;
  for (const Expression* const each : braces.parts) {
    const Term item = value_of(expression(*each, type->element), &braces);
    items.push_back(convert(item, type->element).operand);
  }
  return internal("<array>", items, type);
}

Term Translator::creation(const Expression& source) {
  const Expressions given = std::span(source.parts).subspan(1);
  const Type* const type = resolve(*source.parts[0]);
  if (type->is_of("Array") && given[0]->is == Expression::Is::braces)
    return expression(*given[0], type);
  const Terms arguments = arguments_of(given);
  if (type->is_of("Array")) {
    Operands operands(2);
    const Type* element = type;
    // What a static field starts with is made before any input is known.
    bool is_fixed = true;
    for (const Term& size : arguments) {
      operands.push_back(convert(size, types_.of(Type::Is::integer)).operand);
      is_fixed &= size.constant || size.is_capacity || body_.function == 0;
      element = element->element;
    }
    operands[0] = constant_operand(is_fixed ? trait::fixed : 0);
    operands[1] = constant_operand(element->zero());
    return internal("<new array>", operands, type);
  }
  if (type->is_of("Exception")) {
    const Operand message = arguments.empty() ? constant_operand(none_value) : arguments[0].operand;
    return {type,
            call_native(objects::make_exception, {string_operand(source.parts[0]->text), message})};
  }
  if (type->record < 0) {
    const std::string name = "new " + (type->is_of("Stack") ? "List" : type->spelling());
    if (const std::optional<Term> made = call_library(name, arguments, type)) return *made;
    return unsupported("new " + source.parts[0]->text + " with these arguments");
  }
  const Term object{type, call_native(objects::new_object,
                                      {constant_operand(program_.records[type->record].cells)})};
  call_method(type->record, "", &object, arguments);
  return object;
}

Term Translator::store(const Term& target, const Term& value) {
  if (target.is == Term::Is::value || target.constant)
    return fail("not-assignable", program_.names[target.name]);
  if (target.is == Term::Is::variable) {
    move(target.operand, value.operand);
    return {target.type, target.operand};
  }
  const bool is_field = target.is == Term::Is::field;
  emit({is_field ? Op::store_field : Op::store, is_field ? Format::i32 : Format::own, 0,
        value.operand, target.operand, target.index},
       target.name);
  return {target.type, value.operand};
}

/// Also for `++` and `--`.
Term Translator::assignment(const Expression& source, bool is_used) {
  const Expression& place = *source.parts[0];
  const Expression* const given = source.parts.size() > 1 ? source.parts[1] : nullptr;
  Term target = expression(place);
  if (place.is == Expression::Is::call) return fail("not-assignable", place.text);
  if (target.is > Term::Is::variable && given != nullptr && given->has_effects) {
    body_.last_result = -1;
    target.operand = copy_of(target.operand);
    target.index = copy_of(target.index);
  }
  if (place.is != Expression::Is::index && (target.is == Term::Is::field || target.operand < 0))
    function().assigns.push_back(place.text);
  if (given != nullptr && source.text == "=")
    return store(target, convert(value(*given), target.type));
  const bool gives_old = is_used && source.is == Expression::Is::postfix;
  Term old = value_of(target, gives_old ? &source : given);
  const std::string mark = source.text.substr(0, source.text.size() - 1);
  if (given == nullptr && !target.type->is_number())
    return mismatch(*old.type, mark, *constant(1).type);
  const Term result = operate(mark, old, given != nullptr ? value(*given) : constant(1));
  const Term stored = store(target, convert(result, target.type, true));
  return gives_old ? old : stored;
}

Term Translator::conditional(const Expression& source) {
  const Operand result = new_register();
  const Label second = new_label();
  const Label first_done = new_label();
  const Label done = new_label();
  const int start = here();
  branch(*source.parts[0], false, second);
  const std::optional<bool> holds = falls_through(start);
  const Term one = value(*source.parts[1]);
  // Its conversion waits until the type of the other is known.
  jump(first_done);
  place(second);
  const Term other = value(*source.parts[2]);
  const auto takes = [](const Term& narrow, const Term& number) {
    return narrow.type->is < Type::Is::integer && number.type->is == Type::Is::integer &&
           number.constant && wrapped(*number.constant, narrow.type->format()) == number.constant;
  };
  const Type* type = types_.known("Object");
  if (one.type == other.type || takes(one, other) || takes(other, one))
    type = takes(other, one) ? other.type : one.type;
  else if (one.type->is_number() && other.type->is_number())
    type = types_.promoted(*one.type, *other.type);
  else if (fit(*other.type, *types_.boxed(one.type)) > 0)
    type = types_.boxed(one.type);
  else if (fit(*one.type, *types_.boxed(other.type)) > 0)
    type = types_.boxed(other.type);
  move(result, convert(other, type).operand);
  jump(done);
  place(first_done);
  move(result, convert(one, type).operand);
  place(done);
  if (holds && one.constant && other.constant) return convert(*holds ? one : other, type);
  return {type, result};
}

Term Translator::expression(const Expression& source, const Type* wanted) {
  using Is = Expression::Is;
  note_habits(source, function().habits);
  const Token* const outer = std::exchange(token_, source.token);
  const Term term = [&]() -> Term {
    switch (source.is) {
      case Is::literal: return literal(source);
      case Is::name: return named(source.text);
      case Is::prefix: return prefix(source);
      case Is::postfix:
      case Is::assignment: return assignment(source);
      case Is::conditional: return conditional(source);
      case Is::call: return call(source);
      case Is::member: return member(source);
      case Is::creation: return creation(source);
      case Is::braces: return array_from(source, wanted);
      case Is::cast: return convert(value(*source.parts[1]), resolve(*source.parts[0]), true);
      case Is::index: {
        const Term array = value(*source.parts[0], source.parts[1]);
        if (!array.type->is_of("Array")) return fail("no-array", array.type->spelling());
        return element(array, value(*source.parts[1]));
      }
      case Is::binary: {
        if (is_among(source.text, "&& || == != < > <= >=")) return truth(source);
        const Term left = value(*source.parts[0], source.parts[1]);
        return operate(source.text, left, value(*source.parts[1]));
      }
      default: return unsupported(source.text);
    }
  }();
  token_ = outer;
  return term;
}

}  // namespace chuan::code::java
