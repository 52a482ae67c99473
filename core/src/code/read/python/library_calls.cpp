// Calls of the library.
#include <algorithm>

#include "../../run/objects/exceptions.hpp"
#include "translator.hpp"

namespace chuan::code::python {

bool may_exist(const std::string& name, const Unit& unit) {
  return unit.imports_all || entry_named(name) != nullptr || objects::is_exception(name) ||
         name.find('.') != std::string::npos || name.starts_with("__") ||
         is_among(name,
                  "ascii breakpoint bytearray bytes callable classmethod compile complex delattr "
                  "dir eval exec filter frozenset getattr globals hasattr hash help id isinstance "
                  "issubclass locals map memoryview object oct open property setattr slice "
                  "staticmethod super vars Ellipsis NotImplemented") ||
         (unit.old_line != 0 &&
          is_among(name, "basestring cmp file long reduce reload unichr unicode"));
}

Operand Translator::call_special_method(const std::string& name, const Operands& arguments,
                                        const Call& otherwise) {
  return call_by_class(
      name, arguments[0], [&](const Scope& method) { return call_own(method, {arguments}); },
      otherwise);
}

Operand Translator::printable(Operand value) {
  return call_special_method("__str__", {value}, [&] {
    return call_special_method("__repr__", {value}, [&] { return value; });
  });
}

Operand Translator::library(std::string_view name, const Operands& arguments) {
  return call_native(entry_named(name)->native, arguments, name_of(std::string(name)));
}

Operand Translator::raise_named(const std::string& exception) {
  return library("<raise>", {string_operand(exception)});
}

Operand Translator::map_over(const Expression& callee, const Call& whole) {
  // What gives the function is worked out once.
  const bool is_computed = callee.is == Expression::Is::call || callee.is == Expression::Is::index;
  const Operand value = is_computed ? copy_of(expression(callee)) : none();
  const Operand items = copy_of(whole());
  const Operand list = library("<list>", {});
  each_item(items, 0, [&](Operand item, Operand /*index*/) {
    library(".append", {list, is_computed ? call_value(value, {{item}}) : apply(callee, {{item}})});
  });
  return list;
}

std::optional<Operand> Translator::call_special(const std::string& name, Expressions sources) {
  if (sources.empty() || sources.size() > 2) return {};
  const Expression& first = *sources[0];
  if (name == "map" && sources.size() == 2)
    return library("iter", {map_over(first, [&] { return expression(*sources[1]); })});
  if (name == "collections.defaultdict" && sources.size() == 1)
    return library("<defaultdict>", {apply(first, {})});
  if (name == "isinstance" && sources.size() == 2) {
    const Operand type = library("type", {expression(first)});
    const bool are_many = sources[1]->is == Expression::Is::parentheses;
    Operands types;
    for (const Expression* const each :
         are_many ? Expressions(sources[1]->parts) : sources.last(1)) {
      types.push_back(expression(*each));
      if (each->text == "int") types.push_back(string_operand("bool"));
    }
    return library("<in>", {type, library("<tuple>", types)});
  }
  if (!is_among(name, "any all next") || first.is != Expression::Is::comprehension ||
      first.text != "iter")
    return {};
  // These stop at the first element that decides, and a later one might raise.
  const Operand result =
      copy_of(name != "next" ? constant_operand(truth_value(name == "any")) : none());
  const Label done = new_label();
  generate(first, 1, [&](Operand item) {
    if (name != "next") {
      branch_on(item, name == "any", done);
      return;
    }
    move(result, item);
    jump(done);
  });
  move(result, name != "next"        ? constant_operand(truth_value(name == "all"))
               : sources.size() == 2 ? expression(*sources[1])
                                     : raise_named("StopIteration"));
  place(done);
  return result;
}

Operand Translator::call_library(const std::string& name, Arguments arguments,
                                 std::optional<Operand> object) {
  Operands& values = arguments.placed;
  for (Operand& value : values)
    value = is_among(name, "print str format .format") ? printable(value) : value;
  if (name == ".format" && !arguments.spread) {
    Operands entries;
    for (std::int64_t k = 0; k < std::ssize(values); ++k)
      entries.insert(entries.end(), {constant_operand(k), values[k]});
    for (const auto& [key, value] : arguments.named)
      entries.insert(entries.end(), {string_operand(key), value});
    return library(".format", {*object, library("<map>", entries)});
  }
  function().reads_input |= is_among(name, "input open") || name.starts_with("sys.stdin");
  const python_library::Entry* const entry = name.starts_with('<') ? nullptr : entry_named(name);
  if (entry == nullptr && program_.main() >= 0 && !may_exist(name, unit_))
    return library_value(name);
  if (entry == nullptr) return fail("undefined-function", name.substr(object ? 1 : 0));
  if (name == "len" && values.size() == 1) {
    return call_special_method("__len__", values, [&] {
      return result_of({.op = Op::length, .format = Format::own, .b = values[0]});
    });
  }
  if (is_among(name, "int str") && values.empty() && !arguments.spread) return library(name, {});

  const bool gathers = entry->parameters.ends_with('*');
  if (arguments.spread && !gathers) return unsupported("*");
  // A default of None is not the same as no default.
  for (auto& [key, value] : arguments.named) {
    if (key == "default" && is_among(name, "min max")) value = library("<tuple>", {value});
  }
  if (is_among(name, "min max") && values.size() == 1 && !arguments.spread)
    values = {library("list", values)};
  else if (gathers)
    values = {arguments.spread ? library("<+=>", {library("<list>", values), *arguments.spread})
                               : library("<tuple>", values)};
  if (arguments.key != nullptr && (object || !values.empty())) {
    if (!object) values[0] = library("list", {values[0]});
    arguments.named.emplace_back(
        "key", map_over(*arguments.key, [&] { return object ? *object : values[0]; }));
  }
  std::size_t place = gathers ? 1 : 0;
  std::size_t taken = 0;
  bool is_optional = false;
  for (const Token& parameter : tokenize(entry->parameters)) {
    is_optional |= parameter == "|";
    if (!parameter.is_word() || place++ < values.size()) continue;
    const auto named = std::find_if(arguments.named.begin(), arguments.named.end(),
                                    [&](const auto& each) { return each.first == parameter.text; });
    if (named == arguments.named.end() && !is_optional) return raise_named("TypeError");
    taken += named == arguments.named.end() ? 0 : 1;
    values.push_back(named == arguments.named.end() ? none() : named->second);
  }
  if (taken != arguments.named.size())
    return unsupported(name.substr(object ? 1 : 0) + " with these arguments");
  if (values.size() > place) return raise_named("TypeError");
  if (object) values.insert(values.begin(), *object);
  const Operand result = library(name, values);
  return name == "range" && unit_.old_line != 0 ? library("list", {result}) : result;
}

}  // namespace chuan::code::python
