#include <algorithm>
#include <array>
#include <cstdlib>
#include <limits>

#include "translator.hpp"

namespace chuan::code::python {
namespace {

constexpr std::string_view comparisons = "== != < > <= >= in is";

bool is_comparison(const Expression& source) {
  return source.is == Expression::Is::binary &&
         (is_among(source.text, comparisons) || source.text == "not in" || source.text == "is not");
}

}  // namespace

Operand Translator::kept(const Expression& source, const Expression& later) {
  const Operand operand = expression(source);
  return later.has_effects ? copy_of(operand) : operand;
}

Operand Translator::literal(const Expression& source) {
  const std::string& text = source.text;
  if (source.token->is != Token::Is::number) {
    const Cells letters = objects::letters_from(text);
    return letters.size() == 1 ? constant_operand(letters[0]) : string_operand(text);
  }
  const std::size_t base = text.size() > 2 && text[0] == '0'
                               ? std::string_view("box").find(static_cast<char>(text[1] | 0x20))
                               : std::string_view::npos;
  const bool has_base = base != std::string_view::npos;
  const Value whole = objects::parse_whole(objects::letters_from(text.substr(has_base ? 2 : 0)),
                                           has_base ? std::array{2, 8, 16}[base] : 10);
  if (whole.is_number()) return constant_operand(whole);
  if (has_base || text.find_first_not_of("0123456789") == std::string::npos)
    return unsupported("a whole number beyond 64 bits");
  char* end = nullptr;
  const double real = std::strtod(text.c_str(), &end);
  return *end == 0 ? constant_operand(real_value(real)) : fail("unexpected", text);
}

Operand Translator::variable(const Variable& variable) {
  const Operand operand = operands_.at(&variable);
  const bool is_own = variable.owner == scope_ && scope_->is_function();
  if (variable.owner->definition == nullptr) function().uses.push_back(variable.name);
  if (!set_.contains(&variable))
    emit({.op = Op::require, .extra = static_cast<std::uint16_t>(is_own ? 0 : 1), .b = operand},
         name_of(variable.name));
  return operand;
}

/// Only the latest closure of a function has its variables. An older one has another value, so a
/// call of it is refused.
Operand Translator::function_value(const Scope& function) {
  if (!function.captures)
    return constant_operand(sorted(number_value(numbers_.at(&function)), Sort::function));
  const auto [entry, is_new] = closures_.try_emplace(&function);
  if (is_new) entry->second = new_static(absent_value);
  return entry->second;
}

Operand Translator::define(const Scope& function) {
  if (function.captures) move(function_value(function), library("<list>", {none()}));
  return function_value(function);
}

Operand Translator::library_value(const std::string& name) {
  const auto stream = [this](int number) {
    return constant_operand(sorted(number_value(number), Sort::stream));
  };
  function().reads_input |= name == "sys.stdin";
  if (is_among(name, "sys.stdin sys.stdout sys.stderr"))
    return stream(name == "sys.stdin" ? 0 : name == "sys.stdout" ? 1 : 2);
  if (name == "sys.maxsize") return constant_operand(std::numeric_limits<std::int64_t>::max());
  if (name == "math.inf")
    return constant_operand(real_value(std::numeric_limits<double>::infinity()));
  if (name == "__name__") return string_operand("__main__");
  // A type is only its name, as `type` gives it.
  if (is_among(name, "int str bool float list tuple dict set")) return string_operand(name);
  if (may_exist(name, unit_)) return unsupported(name);
  emit({.op = Op::require, .extra = 1, .b = undefined_}, name_of(name));
  return undefined_;
}

Operand Translator::named(const Expression& source) {
  if (source.text == "None") return none();
  if (is_among(source.text, "True False"))
    return constant_operand(truth_value(source.text == "True"));
  if (const Scope* const defined = names_.definition_of(source)) {
    if (defined->is_class()) return unsupported("a class as a value");
    return source.is == Expression::Is::creation ? define(*defined) : function_value(*defined);
  }
  const Variable* const own = names_.variable_of(source);
  const std::string name = names_.library_name(source);
  if (own != nullptr && !own->imported.empty() && !name.starts_with("sys.") &&
      !name.starts_with("math."))
    return unsupported(name);
  return own != nullptr && name.empty() ? variable(*own) : library_value(name);
}

Operand Translator::attribute_place(const Expression& member) {
  if (names_.is_self(*member.parts[0])) function().uses.push_back(member.text);
  const auto found = offsets_.find(member.text);
  if (found != offsets_.end()) return constant_operand(found->second);
  // It may be a method, or belong to the library.
  const auto has_it = [&](const Scope& each) {
    return each.is_class() && each.names.contains(member.text);
  };
  const bool is_known = entry_named("." + member.text) != nullptr ||
                        member.text.starts_with("__") ||
                        is_among(member.text, "args real start stop step") ||
                        std::any_of(names_.scopes.begin(), names_.scopes.end(), has_it);
  return is_known ? unsupported("." + member.text) : constant_operand(std::ssize(offsets_) + 1);
}

Operand Translator::member(const Expression& source) {
  if (const std::string name = names_.library_name(source); !name.empty())
    return library_value(name);
  const Scope* const record = names_.definition_of(*source.parts[0]);
  if (record != nullptr && record->is_class() && record->names.contains(source.text) &&
      record->method(source.text) == nullptr)
    return variable(*record->names.at(source.text));
  const Operand object = expression(*source.parts[0]);
  return result_of({.op = Op::load_field, .b = object, .c = attribute_place(source)},
                   name_in(source));
}

int Translator::name_in(const Expression& source) {
  const bool is_named = source.is == Expression::Is::name || source.is == Expression::Is::member;
  return is_named ? name_of(source.text) : 0;
}

Operands Translator::slice_of(Operand whole, const Expression& slice) {
  Operands arguments = {whole};
  for (const Expression* const end : slice.parts) arguments.push_back(kept(*end, slice));
  return arguments;
}

Operand Translator::subscript(const Expression& source) {
  const Expression& index = *source.parts[1];
  const Operand whole = kept(*source.parts[0], index);
  if (index.is == Expression::Is::slice) return library("<slice>", slice_of(whole, index));
  const Operand at = expression(index);
  return call_special_method("__getitem__", {whole, at}, [&] {
    return result_of({Op::load, Format::own, 0, 0, whole, at}, name_in(*source.parts[0]));
  });
}

Operand Translator::display(const Expression& source) {
  const Arguments items = arguments_of(source.parts, false);
  const bool is_list = source.is == Expression::Is::braces;
  if (!items.spread) return library(is_list ? "<list>" : "<tuple>", items.placed);
  const Operand list = library("<+=>", {library("<list>", items.placed), *items.spread});
  return is_list ? list : library("tuple", {list});
}

void Translator::generate(const Expression& comprehension, std::size_t first,
                          const std::function<void(Operand)>& use) {
  if (first == comprehension.parts.size()) {
    use(expression(*comprehension.parts[0]));
    return;
  }
  const Expression& clause = *comprehension.parts[first];
  const Action rest = [&] { generate(comprehension, first + 1, use); };
  if (clause.parts.size() == 1)
    choose(*clause.parts[0], rest, {});
  else
    run_over(*clause.parts[0], *clause.parts[1], rest);
}

Operand Translator::comprehension(const Expression& source) {
  const Expression& element = *source.parts[0];
  const Expression& whole = *source.parts[1]->parts.back();
  const bool is_number =
      (element.is == Expression::Is::literal ||
       (element.is == Expression::Is::prefix && element.parts[0]->is == Expression::Is::literal));
  // `[0 for _ in range(100010)]` would take more steps than a whole run may.
  if (source.text == "list" && source.parts.size() == 2 && is_number &&
      whole.is == Expression::Is::call && names_.library_name(*whole.parts[0]) == "range") {
    const Operand one = library("<list>", {expression(element)});
    return operate("*", one,
                   result_of({.op = Op::length, .format = Format::own, .b = expression(whole)}));
  }
  const Operand list = library("<list>", {});
  generate(source, 1, [&](Operand item) { library(".append", {list, item}); });
  return source.text == "list" ? list : library("iter", {list});
}

Operand Translator::truth_of(const Expression& condition) {
  const Operand result = copy_of(constant_operand(truth_value(false)));
  const Label done = new_label();
  branch(condition, false, done);
  move(result, constant_operand(truth_value(true)));
  place(done);
  return result;
}

Operand Translator::prefix(const Expression& source) {
  const std::string& mark = source.text;
  const Expression& part = *source.parts[0];
  if (mark == "not") return truth_of(source);
  if (mark == "yield" && scope_->is_function()) {
    const bool is_from = is_starred(&part);
    return library(is_from ? ".extend" : ".append",
                   {yielded_, expression(is_from ? *part.parts[0] : part)});
  }
  if (!is_among(mark, "+ - ~")) return fail("unexpected", mark);
  const Operand operand = expression(part);
  if (mark == "-" && part.is == Expression::Is::literal && program_.statics[~operand].is_plain())
    return constant_operand(-program_.statics[~operand].number);
  if (mark == "~") return operate("^", operand, constant_operand(-1));
  return mark == "-" ? library("<->", {operand}) : operate("-", operand, constant_operand(0));
}

Operand Translator::operate(const std::string& mark, Operand left, Operand right) {
  if (mark == "**") return library("<**>", {left, right});
  if (mark == "/") return library(unit_.old_line != 0 ? "<old />" : "</>", {left, right});
  return result_of({operator_for(mark), Format::own, 0, 0, left, right});
}

Operand Translator::binary(const Expression& source) {
  if (is_comparison(source)) return truth_of(source);
  if (!is_among(source.text, "and or")) {
    const Operand left = kept(*source.parts[0], *source.parts[1]);
    return operate(source.text, left, expression(*source.parts[1]));
  }
  const Operand result = copy_of(expression(*source.parts[0]));
  const Label done = new_label();
  branch_on(result, source.text == "or", done);
  move(result, expression(*source.parts[1]));
  place(done);
  return result;
}

Operand Translator::conditional(const Expression& source) {
  const Operand result = new_register();
  const Label second = new_label();
  const Label done = new_label();
  branch(*source.parts[0], false, second);
  move(result, expression(*source.parts[1]));
  jump(done);
  place(second);
  move(result, expression(*source.parts[2]));
  place(done);
  return result;
}

void Translator::branch_on(Operand value, bool when, Label label) {
  jump_if(value, "!=", constant_operand(0), Format::own, when, label, Relation::falsehood);
}

void Translator::compare(const Expression& source, bool when, Label label) {
  const std::string& mark = source.text;
  const Expression& first = *source.parts[0];
  const Expression& second = *source.parts[1];
  const auto is_slice = [](const Expression& side) {
    return side.is == Expression::Is::index && side.parts[1]->is == Expression::Is::slice;
  };
  const bool has_literal =
      first.is == Expression::Is::literal || second.is == Expression::Is::literal;
  const bool is_negated = mark == "!=" || mark.find("not") != std::string::npos;
  note_habits(source, function().habits);
  const Operand left = kept(first, second);
  const Operand right = expression(second);
  if (mark.ends_with("in")) {
    function().borrows_search |= !has_literal && !is_element(first, names_);
    branch_on(library("<in>", {left, right}), when != is_negated, label);
    return;
  }
  if (!is_among(mark, "< > <= >=")) {
    function().compares_elements |= (is_element(first, names_) && is_element(second, names_)) ||
                                    (!has_literal && (is_slice(first) || is_slice(second)));
    if (is_element(first, names_) && second.is == Expression::Is::literal &&
        second.text.size() == 1 && syntax::is_punctuation(second.text[0]))
      function().marks += second.text;
  }
  const bool is_of_type = first.is == Expression::Is::call && first.parts[0]->text == "type";
  jump_if(left, mark.starts_with("is") ? (is_negated ? "!=" : "==") : mark, right, Format::own,
          when, label,
          mark.starts_with("is") && !is_of_type ? Relation::identity : Relation::usual);
}

void Translator::branch(const Expression& condition, bool when, Label label) {
  const std::string& mark = condition.text;
  const Token* const outer = std::exchange(token_, condition.token);
  if (condition.is == Expression::Is::prefix && mark == "not")
    branch(*condition.parts[0], !when, label);
  else if (condition.is == Expression::Is::binary && is_among(mark, "and or"))
    branch_on_both(condition, mark == "or", when, label);
  else if (is_comparison(condition))
    compare(condition, when, label);
  else
    branch_on(expression(condition), when, label);
  token_ = outer;
}

Operand Translator::expression(const Expression& source) {
  using Is = Expression::Is;
  note_habits(source, function().habits);
  const Token* const outer = std::exchange(token_, source.token);
  const Operand result = [&] {
    switch (source.is) {
      case Is::literal: return literal(source);
      case Is::name:
      case Is::creation: return named(source);
      case Is::prefix: return prefix(source);
      case Is::binary: return binary(source);
      case Is::conditional: return conditional(source);
      case Is::call: return call(source);
      case Is::index: return subscript(source);
      case Is::member: return member(source);
      case Is::braces:
      case Is::parentheses: return display(source);
      case Is::comprehension: return comprehension(source);
      case Is::missing: return none();
      case Is::assignment: {
        const Operand value = copy_of(expression(*source.parts[1]));
        assign(*source.parts[0], value, false);
        return value;
      }
      default: return unsupported(source.text);
    }
  }();
  // Room of a constant size is a capacity, as in `[0] * 1010`.
  const bool makes_room =
      source.is == Is::comprehension ||
      (source.is == Is::binary && source.text == "*" && source.parts[0]->is == Is::braces);
  if (makes_room && is_constant(source)) library("<fixed>", {result});
  token_ = outer;
  return result;
}

}  // namespace chuan::code::python
