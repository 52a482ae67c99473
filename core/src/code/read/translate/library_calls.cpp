// Calls of the standard library, matched against the signatures of run/c_library/.
#include <algorithm>

#include "translator.hpp"

namespace chuan::code::translate {
namespace {

using c_library::Entry;

std::vector<const Entry*> entries_named(std::string_view name) {
  std::vector<const Entry*> entries;
  for (const auto group : {c_library::string_functions(), c_library::memory_functions(),
                           c_library::sequence_functions(), c_library::input_functions(),
                           c_library::output_functions()}) {
    for (const Entry& entry : group) {
      if (entry.name == name) entries.push_back(&entry);
    }
  }
  return entries;
}

/// The code of the parameter that takes argument k, or 0.
char code_at(std::string_view parameters, std::size_t k) {
  for (const char code : parameters) {
    if (code == '*' || (code != '|' && k-- == 0)) return code;
  }
  return 0;
}

}  // namespace

/// Null if the argument cannot be of that kind.
const Type* Translator::parameter_type(char code, const Term& first, const Term& argument) {
  const Type& given = *argument.type;
  switch (code) {
    case 'b': return &bool_type;
    case 'c': return &char_type();
    case 'i': return &int_type();
    case 'l': return &long_type();
    case 'z': return &size_type();
    case 'd': return &real_type;
    case 'f': return &stream_type;
    case 'p': return &pointer_to(char_type());
    case 'm': return &pointer_to(void_type);
    case 's': return given.is == Type::Is::string ? &given : nullptr;
    case 'x':
      return given.is_number()     ? &char_type()
             : given.is_c_string() ? &pointer_to(char_type())
                                   : &string_type();
    case 't': return given.leads_to_elements() ? &pointer_to(*given.element) : nullptr;
    case 'e': return first.type->element;
    case 'q': return first.type->is_sequence() ? first.type : nullptr;
    case '*':
    case '?': return given.is == Type::Is::array ? &pointer_to(*given.element) : &given;
    default: return nullptr;
  }
}

int Translator::fit_signature(std::string_view parameters, const Terms& arguments) {
  if (arguments.size() < std::min(parameters.find_first_of("|*"), parameters.size())) return 0;
  int score = 1;
  for (std::size_t k = 0; k < arguments.size(); ++k) {
    const Type* const type = parameter_type(code_at(parameters, k), arguments[0], arguments[k]);
    const int fits = type != nullptr ? fit(arguments[k], *type) : 0;
    if (fits == 0) return 0;
    score += fits;
  }
  return score;
}

Term Translator::call_native(const Entry& entry, const Type& result, const Terms& values) {
  const std::span<const Entry> readers = c_library::input_functions();
  function().reads_input |= std::any_of(readers.begin(), readers.end(),
                                        [&](const Entry& each) { return &each == &entry; });
  function().compares_elements |= is_among(entry.name, "strncmp memcmp equal .compare <compare>");
  function().keeps_newline |= entry.name == "fgets";
  function().borrows_search |= is_among(entry.name, "strstr .find .rfind");
  const int name = name_of(std::string(entry.name));
  return emit_call(Op::native, number_of(entry.native), result, values, name);
}

Term Translator::internal(std::string_view name, const Terms& values, const Type& result) {
  return call_native(*entries_named(name)[0], result, values);
}

Term Translator::library_result(const Entry& entry, const Terms& arguments, const Terms& values) {
  const char code = entry.signature[0];
  const Type* type = &void_type;
  if (code == 't' || code == 'r')
    type = &pointer_to(*values[0].type->element);
  else if (code == 's')
    type = &string_type();
  else if (code != 'v' && code != '1')
    type = parameter_type(code, {}, {});
  Term result = call_native(entry, *type, values);
  if (code == '1')
    return {.type = values[0].type, .operand = values[0].operand, .constant = values[0].constant};
  result.fresh = code == 's';
  result.fixed_size = code == 'm' && std::all_of(values.begin(), values.end(),
                                                 [](const Term& each) { return each.constant; });
  if (code == 't' || code == 'r') result.name = arguments[0].name;
  return code == 'r' ? element(result, constant(0)) : result;
}

/// memset, memcpy, memmove and realloc, which must be told what an element is.
Term Translator::call_on_bytes(const std::string& name, const Terms& arguments) {
  if (arguments.size() != (name == "realloc" ? 2 : 3) || !arguments[0].type->leads_to_elements()) {
    return fail("bad-arguments", name);
  }
  const Type& element = arguments[0].type->element->innermost();
  const bool copies = name == "memcpy" || name == "memmove";
  const Type& source = *arguments[1].type;
  const bool is_plain = element.is_whole() || element.is_pointer() || element.record != nullptr;
  if (!is_plain || (copies && (!source.leads_to_elements() ||
                               !are_alike(source.element->innermost(), element)))) {
    return unsupported(name + " on this type");
  }
  if (name == "memset" && !element.is_whole() && arguments[1].constant != 0)
    return unsupported("memset on this type");
  Terms values = {value_of(arguments[0])};
  if (arguments.size() == 3)
    values.push_back(copies ? value_of(arguments[1]) : coerce(arguments[1], int_type()));
  values.push_back(coerce(arguments.back(), size_type()));
  values.insert(values.end(),
                {bytes_of(element), cells_of(element), constant(static_cast<int>(element.format))});
  return internal("<" + name + ">", values, pointer_to(void_type));
}

/// The functions that work on any type, and are a few instructions.
std::optional<Term> Translator::call_generic(const std::string& name, const Terms& arguments) {
  if (is_among(name, "memset memcpy memmove realloc")) return call_on_bytes(name, arguments);
  if (arguments.size() == 1 && arguments[0].type->is_sequence()) {
    if (is_among(name, "begin end")) return call_library("." + name, arguments);
    if (name == "move") return arguments[0];
    if (!is_among(name, ".size .length size ssize")) return {};
    return produce(name == "ssize" ? long_type() : size_type(),
                   {.op = Op::length, .b = value_of(arguments[0]).operand});
  }
  if (arguments.size() != 2) return {};
  const Term& left = arguments[0];
  const Term& right = arguments[1];
  if (is_among(name, "swap .swap")) {
    const Term kept = left.type->is_sequence() || left.type->is_compound()
                          ? owned(left, *left.type)
                          : produce(*left.type, {.op = Op::move, .b = value_of(left).operand});
    assign(left, right);
    return assign(right, kept);
  }
  if (name == ".get" && left.type->is == Type::Is::stream) {
    internal("<read character>", {address_of(right)});
    return left;
  }
  if (!is_among(name, "min max") || !left.type->is_number() || !right.type->is_number()) return {};
  const Type& type =
      left.type->format == right.type->format ? *left.type : common_type(*left.type, *right.type);
  const Term other = coerce(right, type);
  const Term result = produce(type, {.op = Op::move, .b = coerce(left, type).operand});
  const Label done = new_label();
  compare(name == "min" ? "<=" : ">=", result, other, true, done);
  move(result.operand, other);
  place(done);
  return result;
}

Term Translator::call_library(const std::string& name, const Terms& arguments) {
  if (mistake_) return {};
  if (const auto generic = call_generic(name, arguments)) return *generic;
  const std::vector<const Entry*> entries = entries_named(name);
  const Entry* best = nullptr;
  int best_score = 0;
  for (const Entry* const entry : entries) {
    const int score = fit_signature(entry->signature.substr(2), arguments);
    if (score <= best_score) continue;
    best = entry;
    best_score = score;
  }
  if (best == nullptr) {
    const std::string plain = name.substr(name.starts_with('.') ? 1 : 0);
    if (name.starts_with('<')) return fail("mismatch", token_->text);
    if (entries.empty() && plain == name) return fail("undefined-function", name);
    return unsupported(entries.empty() ? plain : plain + " with these arguments");
  }
  Terms values;
  for (std::size_t k = 0; k < arguments.size(); ++k) {
    const char code = code_at(best->signature.substr(2), k);
    const Type& type = *parameter_type(code, arguments[0], arguments[k]);
    if (code == 't' && name != "free" && !type.element->is_number())
      unsupported(name + " on this type");
    if (arguments[k].list != nullptr && &type == &braces_type) fail("bad-arguments", name);
    values.push_back(code == '?' ? constant(0) : coerce(arguments[k], type));
  }
  return mistake_ ? Term{} : library_result(*best, arguments, values);
}

Term Translator::read_from(const Term& stream, const Term& target) {
  const Type& type = *target.type;
  if (type.is == Type::Is::string || type.is_c_string()) {
    internal("<read word>", {value_of(target)});
  } else if (type.is_whole() && target.is != Term::Is::value) {
    internal(type.is_letter() ? "<read letter>" : "<read number>",
             {address_of(target), constant(static_cast<int>(type.format))});
  } else if (type.is != Type::Is::nothing) {
    return unsupported(">> into this type");
  }
  return stream;
}

Term Translator::write_to(const Term& stream, const Term& written) {
  const Term value = value_of(written);
  const Type& type = *value.type;
  if (stream.constant == c_library::error_stream || type.is == Type::Is::nothing) return stream;
  if (type.is == Type::Is::string || type.is_c_string() || type.is_letter()) {
    internal("<write text>", {value});
  } else if (type.is_number()) {
    internal(type.is == Type::Is::truth ? "<write truth>" : "<write number>",
             {value, constant(static_cast<int>(type.format))});
  } else {
    return unsupported("<< of this type");
  }
  return stream;
}

}  // namespace chuan::code::translate
