// Calls of the program's methods, and of the library's.
#include <algorithm>

#include "translator.hpp"

namespace chuan::code::java {
namespace {

using java_library::Entry;

std::vector<const Entry*> entries_named(std::string_view name) {
  std::vector<const Entry*> found;
  for (const std::span<const Entry> entries :
       {java_library::string_functions(), java_library::collection_functions(),
        java_library::number_functions(), java_library::console_functions()}) {
    for (const Entry& entry : entries) {
      if (entry.name == name) found.push_back(&entry);
    }
  }
  return found;
}

/// Of two that fit alike, the one that widens its numbers less is meant.
int score_of(const Type& argument, const Type& parameter) {
  constexpr int types_of_number = 8;
  const int fits = fit(argument, parameter);
  return fits == 0
             ? 0
             : types_of_number * fits - (parameter.is_number() ? static_cast<int>(parameter.is) -
                                                                     static_cast<int>(argument.is)
                                                               : 0);
}

}  // namespace

Terms Translator::arguments_of(Expressions sources) {
  const auto last_with_effects = std::find_if(
      sources.rbegin(), sources.rend(), [](const Expression* each) { return each->has_effects; });
  Terms arguments;
  for (const Expression* const each : sources) {
    const bool is_earlier = std::ssize(arguments) + 1 < sources.rend() - last_with_effects;
    arguments.push_back(value(*each, is_earlier ? *last_with_effects : nullptr));
  }
  return arguments;
}

Term Translator::internal(std::string_view name, const Operands& arguments, const Type* result) {
  return {result,
          call_native(entries_named(name)[0]->native, arguments, name_of(std::string(name)))};
}

Term Translator::printable(const Term& term) {
  const int record = term.type->record;
  if (term.type->is == Type::Is::nothing) return fail("mismatch", "void");
  if (term.type->is_of("StringJoiner"))
    return internal("StringJoiner#toString", {term.operand}, types_.known("String"));
  if (record < 0 || !members_[record].methods.contains("toString")) return term;
  return call_method(record, "toString", &term, {});
}

/// Null if it cannot be that. `argument` is null for the result.
const Type* Translator::library_type(char code, const Term& first, const Term* argument) {
  using Is = Type::Is;
  const auto given_if = [&](bool fits) { return fits ? argument->type : nullptr; };
  const Type* const object = types_.known("Object");
  const Type* const element =
      first.type->element != nullptr ? first.type->element : types_.boxed(first.type);
  switch (code) {
    case 'v': return types_.of(Is::nothing);
    case 'b': return types_.of(Is::truth);
    case 'c': return types_.of(Is::letter);
    case 'i': return types_.of(Is::integer);
    case 'l': return types_.of(Is::wide);
    case 'd': return types_.of(Is::real);
    case 's': return types_.known("String");
    case 'B': return types_.known("StringBuilder");
    case 'r': return types_.known("Reader");
    case 'w': return types_.known("Writer");
    case 'C': return types_.array_of(types_.of(Is::letter));
    case 'I': return types_.array_of(types_.of(Is::integer));
    case 'S': return types_.array_of(types_.known("String"));
    case 'x':
      return types_.known(argument->type->is_of("StringBuilder") ? "StringBuilder" : "String");
    case 'A': return given_if(argument->type->is_of("Array"));
    case 'a': return first.type;
    case 'O': return types_.boxed(first.type);
    case 'e': return element;
    case 'k': return first.type->key;
    case 'K': return types_.named("List", first.type->key);
    case 'L':
      if (argument != nullptr) return given_if(argument->type->is_collection());
      return types_.named("List", element->is == Is::null ? object : element);
    default: return object;
  }
}

std::optional<Term> Translator::call_library(const std::string& name, Terms arguments,
                                             const Type* made) {
  const Term first = arguments.empty() ? Term{types_.of(Type::Is::null)} : arguments[0];
  const Entry* best = nullptr;
  std::vector<const Type*> best_types;
  int best_score = 0;
  for (const Entry* const entry : entries_named(name)) {
    std::string codes(entry->signature.substr(2));
    const std::size_t least = std::min(codes.find_first_of("|*"), codes.size());
    std::erase(codes, '|');
    if (codes.ends_with('*')) codes.resize(std::max(arguments.size(), least), '*');
    int score = arguments.size() >= least && arguments.size() <= codes.size() ? 1 : 0;
    std::vector<const Type*> types;
    for (std::size_t k = 0; k < arguments.size() && score > 0; ++k) {
      types.push_back(library_type(codes[k], first, &arguments[k]));
      const int fits = types.back() == nullptr ? 0 : score_of(*arguments[k].type, *types.back());
      score = fits == 0 ? 0 : score + fits;
    }
    if (score <= best_score) continue;
    best = entry;
    best_types = types;
    best_score = score;
  }
  if (best == nullptr) return {};
  const bool prints = name.starts_with("Writer#") || name.starts_with("String.") ||
                      name.starts_with("StringBuilder#");
  Operands operands;
  for (std::size_t k = 0; k < arguments.size(); ++k)
    operands.push_back(
        convert(prints ? printable(arguments[k]) : arguments[k], best_types[k]).operand);
  if (name.starts_with("Arrays.copyOf"))
    operands.push_back(constant_operand(first.type->element->zero()));
  const Operand result =
      call_native(best->native, operands, name_of(name.substr(name.find_first_of(".# ") + 1)));
  if (name == "List#add" && operands.size() == 2)
    show_last_item(operands[0], operands[1], first.name);
  return Term{best->signature[0] == 'n' ? made : library_type(best->signature[0], first, nullptr),
              result};
}

Term Translator::call_method(int owner, const std::string& name, const Term* object,
                             const Terms& arguments) {
  const Callable* best = nullptr;
  int best_score = 0;
  for (auto [each, end] = members_[owner].methods.equal_range(name); each != end; ++each) {
    const Callable& callable = *each->second;
    int score = callable.parameters.size() == arguments.size() ? 1 : 0;
    for (std::size_t k = 0; k < arguments.size() && score > 0; ++k) {
      const int fits = score_of(*arguments[k].type, *callable.parameters[k]);
      score = fits == 0 ? 0 : score + fits;
    }
    if (score > best_score) best = &callable;
    best_score = std::max(best_score, score);
  }
  if (best == nullptr) {
    if (!members_[owner].methods.contains(name)) return fail("undefined-function", name);
    return fail("bad-arguments", name.empty() ? unit_.classes[owner].name : name);
  }
  if (best->obstacle && !mistake_) mistake_ = best->obstacle;
  Operands operands;
  if (best->has_object() && object == nullptr && owner != owner_)
    return unsupported("a method of an outer object");
  if (best->has_object()) operands.push_back(object != nullptr ? object->operand : self().operand);
  for (std::size_t k = 0; k < arguments.size(); ++k)
    operands.push_back(convert(arguments[k], best->parameters[k]).operand);
  if (best->has_object() && object != nullptr && !name.empty())
    internal("<not null>", {object->operand}, object->type);
  function().calls.push_back(best->number);
  return {best->result, call_with(Op::call, best->number, operands)};
}

Term Translator::call_on(const Term& object, const std::string& name, Terms arguments) {
  const Type& type = *object.type;
  if (type.record >= 0 && members_[type.record].methods.contains(name))
    return call_method(type.record, name, &object, arguments);
  const bool is_text = type.is_of("String") || type.is_of("StringBuilder");
  const bool is_list = type.is_of("List") || type.is_of("Stack");
  // These are instructions, so that a recording sees them.
  if (arguments.size() == 1 && (is_text ? name == "charAt" : is_list && name == "get"))
    return value_of(element(object, arguments[0]));
  if (arguments.empty() && (is_text ? name == "length" : is_list && name == "size")) {
    return {types_.of(Type::Is::integer),
            result_of({.op = Op::length, .format = Format::own, .b = object.operand}, object.name)};
  }
  if (arguments.size() == 2 && is_list && name == "set") {
    const Term place = element(object, arguments[0]);
    const Term old = value_of(place);
    store(place, convert(arguments[1], place.type));
    return old;
  }
  if (!type.may_be_null() || (type.is_of("Array") && is_among(name, "length size")) ||
      (is_text && name == "size") || (type.is_collection() && name == "length"))
    return lacks_member(type, name);
  function().reads_input |= type.is_of("Reader") ? name != "close" : type.is_of("StreamTokenizer");
  arguments.insert(arguments.begin(), object);
  for (const std::string& full :
       {type.family + "#" + name, is_list ? "List#" + name : "", "Object#" + name}) {
    if (const std::optional<Term> result = call_library(full, arguments)) return *result;
  }
  if (entries_named(type.family + "#" + name).empty()) return fail("undefined-function", name);
  return unsupported(name + " with these arguments");
}

Term Translator::call(const Expression& source) {
  const Expression& callee = *source.parts[0];
  const std::string& name = callee.text;
  const Expressions given = std::span(source.parts).subspan(1);
  if (callee.is == Expression::Is::name) {
    if (name == "super" && given.empty()) return constant(0);
    int owner = owner_;
    const std::string key = name == "this" ? "" : name;
    while (owner > 0 && !members_[owner].methods.contains(key)) owner = unit_.classes[owner].outer;
    return call_method(owner, key, nullptr, arguments_of(given));
  }
  if (const std::optional<std::string> owner = class_in(*callee.parts[0])) {
    // A judge's program may turn a file into its standard input, which then is ours.
    if (*owner == "System" && name == "setIn") return constant(0);
    const Terms arguments = arguments_of(given);
    if (class_named(*owner) >= 0) return call_method(class_named(*owner), name, nullptr, arguments);
    const std::optional<Term> result = call_library(*owner + "." + name, arguments);
    return result ? *result : fail("undefined-function", *owner + "." + name);
  }
  const auto has_effects = [](const Expression* each) { return each->has_effects; };
  const Term object = value(
      *callee.parts[0], std::any_of(given.begin(), given.end(), has_effects) ? &source : nullptr);
  const auto is_literal = [](const Expression* each) {
    return each->is == Expression::Is::literal;
  };
  if (!given.empty() && !is_literal(given[0]) && !is_literal(callee.parts[0]) &&
      object.type->record < 0) {
    function().compares_elements |=
        is_among(name, "equals startsWith endsWith regionMatches compareTo");
    function().borrows_search |= !object.type->is_collection() &&
                                 is_among(name, "indexOf lastIndexOf contains split replace");
  }
  return call_on(object, name, arguments_of(given));
}

}  // namespace chuan::code::java
