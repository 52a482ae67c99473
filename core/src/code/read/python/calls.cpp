// Calls of the program's own functions, classes and methods.
#include <algorithm>

#include "../../run/objects/exceptions.hpp"
#include "translator.hpp"

namespace chuan::code::python {

Arguments Translator::arguments_of(Expressions sources, bool are_for_library) {
  Arguments arguments;
  const auto has_effects = [](const Expression* each) { return each->has_effects; };
  const bool may_change =
      sources.size() > 1 && std::any_of(sources.begin() + 1, sources.end(), has_effects);
  for (const Expression* const each : sources) {
    const bool is_named = each->is == Expression::Is::postfix;
    const bool spreads = is_starred(each);
    if (is_named && each->text == "key" && are_for_library) {
      arguments.key = each->parts[0];
      continue;
    }
    Operand value = expression(is_named || spreads ? *each->parts[0] : *each);
    if (may_change) value = copy_of(value);
    if (is_named)
      arguments.named.emplace_back(each->text, value);
    else if (arguments.spread)
      library(spreads ? ".extend" : ".append", {*arguments.spread, value});
    else if (spreads)
      arguments.spread = library("list", {value});
    else
      arguments.placed.push_back(value);
  }
  return arguments;
}

Operand Translator::call_own(const Scope& callee, Arguments arguments) {
  if (callee.is_class()) {
    const RecordShape& record = program_.records[numbers_.at(&callee)];
    const Operand object = call_native(objects::new_object, {constant_operand(record.cells)});
    arguments.placed.insert(arguments.placed.begin(), object);
    const Scope* const constructor = callee.method("__init__");
    if (!callee.definition->unread.empty()) unsupported(callee.definition->unread);
    for (const Parameter& base : callee.definition->parameters) {
      if (names_.definition_of(*base.target) != nullptr) unsupported("inheritance");
    }
    if (constructor != nullptr)
      call_own(*constructor, arguments);
    else if (arguments.placed.size() > 1)
      raise_named("TypeError");
    else
      call_with(Op::call, record.constructors[0], {object});
    return object;
  }
  const std::vector<Parameter>& parameters = callee.definition->parameters;
  Operands& values = arguments.placed;
  if (arguments.spread) {
    // It is taken to hold those that are still needed.
    const std::int64_t needed =
        std::count_if(parameters.begin(), parameters.end(),
                      [](const Parameter& each) { return each.fallback == nullptr; }) -
        std::ssize(values);
    const Operand items =
        library("<unpack>", {*arguments.spread, constant_operand(std::max<std::int64_t>(needed, 0)),
                             constant_operand(-1)});
    for (std::int64_t k = 0; k < needed; ++k)
      values.push_back(result_of({Op::load, Format::own, 0, 0, items, constant_operand(k)}));
  }
  const Operand absent = constant_operand(absent_value);
  const auto gathering = std::find_if(parameters.begin(), parameters.end(),
                                      [](const Parameter& each) { return each.gathers; });
  if (const std::size_t place = gathering - parameters.begin(); gathering != parameters.end()) {
    if (arguments.spread) return unsupported("*");
    values.resize(std::max(values.size(), place), absent);
    const Operand rest =
        library("<tuple>", {values.begin() + static_cast<std::ptrdiff_t>(place), values.end()});
    values.resize(place);
    values.push_back(rest);
  }
  bool fits = values.size() <= parameters.size();
  values.resize(parameters.size(), absent);
  std::size_t taken = 0;
  for (std::size_t k = 0; k < parameters.size(); ++k) {
    for (const auto& [name, value] : arguments.named) {
      if (name != parameters[k].target->text || values[k] != absent) continue;
      values[k] = value;
      ++taken;
    }
    fits &= values[k] != absent || parameters[k].fallback != nullptr;
  }
  if (!callee.definition->unread.empty()) return unsupported(callee.definition->unread);
  if (!fits || taken != arguments.named.size()) return raise_named("TypeError");
  function().calls.push_back(numbers_.at(&callee));
  return call_with(Op::call, numbers_.at(&callee), values);
}

Operand Translator::call_one_of(Operand chosen,
                                const std::vector<std::pair<Operand, Call>>& choices,
                                const Call& otherwise) {
  const Operand result = new_register();
  const Label done = new_label();
  for (const auto& [value, call_it] : choices) {
    const Label next = new_label();
    jump_if(chosen, "==", value, Format::own, false, next, Relation::identity);
    if (!mistake_) move(result, call_it());
    jump(done);
    place(next);
  }
  move(result, otherwise());
  place(done);
  return result;
}

Operand Translator::call_by_class(const std::string& name, Operand object,
                                  const std::function<Operand(const Scope& method)>& call_it,
                                  const Call& otherwise) {
  std::vector<std::pair<Operand, Call>> choices;
  for (const Scope& record : names_.scopes) {
    if (const Scope* const method = record.is_class() ? record.method(name) : nullptr)
      choices.emplace_back(constant_operand(numbers_.at(&record)),
                           [&call_it, method] { return call_it(*method); });
  }
  return choices.empty() ? otherwise()
                         : call_one_of(library("<class>", {object}), choices, otherwise);
}

bool Translator::is_own_method(const std::string& name) const {
  return std::any_of(names_.scopes.begin(), names_.scopes.end(), [&](const Scope& each) {
    return each.is_class() && each.method(name) != nullptr;
  });
}

Operand Translator::receiver_of(const Expression& callee) {
  const Operand object = copy_of(expression(*callee.parts[0]));
  if (names_.is_self(*callee.parts[0])) return object;
  const python_library::Entry* const entry = entry_named("." + callee.text);
  const auto look_up = [&] {
    if (entry != nullptr) return call_native(entry->look_up, {object}, name_of("." + callee.text));
    return is_own_method(callee.text) ? raise_named("AttributeError") : object;
  };
  call_by_class(
      callee.text, object, [&](const Scope&) { return object; }, look_up);
  return object;
}

Operand Translator::call_method(const Expression& callee, Operand object, Arguments arguments) {
  const std::string& name = callee.text;
  const auto call_in = [&](const Scope& method) {
    Arguments with_object = arguments;
    if (method.has_self()) with_object.placed.insert(with_object.placed.begin(), object);
    return call_own(method, with_object);
  };
  if (names_.is_self(*callee.parts[0])) {
    const Scope* const own = names_.variable_of(*callee.parts[0])->owner->outer->method(name);
    return own != nullptr ? call_in(*own) : fail("undefined-function", name);
  }
  return call_by_class(name, object, call_in, [&] {
    // Then `receiver_of` has raised.
    if (is_own_method(name) && entry_named("." + name) == nullptr) return none();
    const Operand result = call_library("." + name, arguments, object);
    if (name == "append" && arguments.placed.size() == 1)
      show_last_item(object, arguments.placed[0], name_in(*callee.parts[0]));
    return result;
  });
}

Operand Translator::apply(const Expression& callee, Arguments arguments) {
  if (callee.is == Expression::Is::name && objects::is_exception(callee.text)) {
    const Operand name = string_operand(callee.text.substr(callee.text.starts_with('$') ? 1 : 0));
    return call_native(objects::make_exception,
                       {name, arguments.placed.empty() ? string_operand("") : arguments.placed[0]});
  }
  if (const Scope* const own = names_.definition_of(callee)) return call_own(*own, arguments);
  if (const std::string name = names_.library_name(callee); !name.empty())
    return call_library(name, arguments);
  if (callee.is == Expression::Is::member) {
    const Scope* const record = names_.definition_of(*callee.parts[0]);
    const Scope* const method = record != nullptr ? record->method(callee.text) : nullptr;
    if (method == nullptr) return call_method(callee, receiver_of(callee), arguments);
    // A class method is given a new object for its class.
    const bool is_for_class = method->has_self() && method->variables[0]->name == "cls";
    if (is_for_class) arguments.placed.insert(arguments.placed.begin(), call_own(*record, {}));
    return call_own(*method, arguments);
  }
  return call_value(expression(callee), arguments);
}

Operand Translator::call_value(Operand value, const Arguments& arguments) {
  std::vector<std::pair<Operand, Call>> choices;
  for (const Scope& each : names_.scopes) {
    if (each.is_function() && each.is_passed)
      choices.emplace_back(function_value(each), [&] { return call_own(each, arguments); });
  }
  return call_one_of(value, choices, [&] {
    refuse_here(token_->obstacle("unsupported", "this call"));
    return none();
  });
}

Operand Translator::call(const Expression& source) {
  const Expression& callee = *source.parts[0];
  const Expressions given = std::span(source.parts).subspan(1);
  const std::string name = names_.library_name(callee);
  if (const std::optional<Operand> result = call_special(name, given)) return *result;
  const bool is_method = callee.is == Expression::Is::member && name.empty() &&
                         names_.definition_of(*callee.parts[0]) == nullptr;
  // Python 2's works out what it reads, which is mostly a number.
  if (name == "input" && callee.text == name && unit_.old_line != 0)
    return library("int", {apply(callee, arguments_of(given, true)), none()});
  if (!is_method) return apply(callee, arguments_of(given, !name.empty()));
  if (!given.empty() && given[0]->is != Expression::Is::literal &&
      callee.parts[0]->is != Expression::Is::literal) {
    function().compares_elements |= is_among(callee.text, "startswith endswith");
    function().borrows_search |=
        is_among(callee.text, "find rfind index rindex count split replace");
  }
  const Operand object = receiver_of(callee);
  return call_method(callee, object, arguments_of(given, callee.text == "sort"));
}

}  // namespace chuan::code::python
