// Calls of the program's own functions.
#include <algorithm>

#include "translator.hpp"

namespace chuan::code::translate {

Terms Translator::arguments_of(std::span<const Expression* const> expressions) {
  if (std::ssize(expressions) > max_nesting) fail("too-deep");
  if (depends_on_order(expressions)) emit({.op = Op::doubt});
  Terms arguments;
  for (const Expression* const each : expressions) arguments.push_back(expression(*each));
  return arguments;
}

Callable* Translator::choose(const std::string& name, const Terms& arguments) {
  Callable* best = nullptr;
  int best_score = 0;
  for (auto [each, end] = overloads_.equal_range(name); each != end; ++each) {
    Callable& callable = *each->second;
    const std::size_t count = callable.parameters.size();
    if (arguments.size() > count) continue;
    int score = 1;
    for (std::size_t k = 0; k < count && score > 0; ++k) {
      const int fits = k < arguments.size() ? fit(arguments[k], *callable.parameters[k]) : 0;
      score =
          fits > 0 || (k >= arguments.size() && callable.defaults[k] != nullptr) ? score + fits : 0;
    }
    // Of two versions with the same parameters, the later is meant if it comes before the caller.
    const bool is_nearer =
        score > 0 && score == best_score && callable.syntax->head.token->line <= token_->line;
    if (score <= best_score && !is_nearer) continue;
    best = &callable;
    best_score = score;
  }
  return best;
}

Term Translator::emit_call(Op op, int number, const Type& result, const Terms& values, int name) {
  Operands operands;
  for (const Term& value : values) operands.push_back(value.operand);
  return {.type = &result, .operand = call_with(op, number, operands, name), .name = name};
}

Term Translator::call_function(const std::string& name, const Term* object,
                               const Terms& arguments) {
  const Callable* const callable = choose(name, arguments);
  if (callable == nullptr) {
    const auto known = overloads_.find(name);
    if (known == overloads_.end()) return fail("undefined-function", name);
    if (!mistake_) mistake_ = known->second->syntax->head.obstacle;
    return fail("bad-arguments", known->second->syntax->head.name);
  }
  if (callable->result->is == Type::Is::automatic) return unsupported("auto");
  Terms values;
  if (callable->has_object) values.push_back(object != nullptr ? *object : self());
  for (std::size_t k = 0; k < callable->parameters.size(); ++k) {
    const Type& type = *callable->parameters[k];
    const Term argument = k < arguments.size() ? arguments[k] : expression(*callable->defaults[k]);
    values.push_back(type.is == Type::Is::reference ? reference_to(argument, *type.element)
                                                    : owned(argument, type));
  }
  function().calls.push_back(callable->number);
  Term result =
      referred(*callable->result, emit_call(Op::call, callable->number, *callable->result, values));
  result.fresh = callable->result->is != Type::Is::reference;
  return result;
}

std::optional<Term> Translator::call_operator(const std::string& mark, const Term& left,
                                              const Term& right) {
  if (left.type->record == nullptr && right.type->record == nullptr) return {};
  const std::string name = "operator" + mark;
  if (left.type->record != nullptr &&
      choose(left.type->record->qualified(name), {right}) != nullptr) {
    return call_function(left.type->record->qualified(name), &left, {right});
  }
  if (choose(name, {left, right}) != nullptr) return call_function(name, nullptr, {left, right});
  if (mark == "=") return {};
  return unsupported(name);
}

Term Translator::call(const Expression& source) {
  const Expression& callee = *source.parts[0];
  const std::span<const Expression* const> given = std::span(source.parts).subspan(1);
  if (callee.is == Expression::Is::member) {
    const Term object = object_of(callee);
    Terms arguments = arguments_of(given);
    if (const Record* const record = object.type->record) {
      return call_function(record->qualified(callee.text), &object, arguments);
    }
    arguments.insert(arguments.begin(), object);
    return call_library("." + callee.text, arguments);
  }
  if (callee.is != Expression::Is::name) return unsupported("a pointer to a function");
  const Terms arguments = arguments_of(given);
  const Record* const owner = callable_ != nullptr ? callable_->owner : nullptr;
  std::string name = callee.text.starts_with("::") ? callee.token->text : callee.text;
  if (owner != nullptr && overloads_.contains(owner->qualified(callee.text)))
    name = owner->qualified(name);
  const Callable* const own = choose(name, arguments);
  // A prototype may only repeat the library's, and the library may have another overload.
  const bool is_defined =
      own != nullptr && (own->syntax->body != nullptr || own->syntax->head.obstacle);
  if (is_defined || mistake_) return call_function(name, nullptr, arguments);
  const Term result = call_library(callee.token->text, arguments);
  if (!mistake_) return result;
  const Symbol* const symbol = find(name);
  if (symbol != nullptr && symbol->obstacle) mistake_ = symbol->obstacle;
  if (!overloads_.contains(name)) return result;
  mistake_.reset();
  return call_function(name, nullptr, arguments);
}

}  // namespace chuan::code::translate
