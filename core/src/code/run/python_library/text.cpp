// Values as Python writes them.
#include <algorithm>
#include <cmath>

#include "../objects/exceptions.hpp"
#include "library.hpp"

namespace chuan::code::python_library {
namespace {

std::string text_of_real(double real) {
  if (std::isnan(real)) return "nan";
  if (std::signbit(real)) return "-" + text_of_real(-real);
  if (std::isinf(real)) return "inf";
  Decimal decimal = decimal_of(real);
  if (decimal.exponent >= -4 && decimal.exponent < 16) return decimal.plain();
  const int size = std::abs(decimal.exponent);
  if (decimal.digits.size() > 1) decimal.digits.insert(1, ".");
  return decimal.digits + (decimal.exponent < 0 ? "e-" : "e+") + (size < 10 ? "0" : "") +
         std::to_string(size);
}

Cells quoted(Items letters) {
  const auto has = [&](char mark) {
    return std::any_of(letters.begin(), letters.end(),
                       [&](Value each) { return each.number == mark; });
  };
  const char quote = has('\'') && !has('"') ? '"' : '\'';
  Cells text = {letter_value(quote)};
  for (const Value& letter : letters) {
    const std::int64_t code = letter.number;
    const bool is_named = code == '\n' || code == '\t' || code == '\r';
    if (is_named || code == '\\' || code == quote) text.push_back(letter_value('\\'));
    text.push_back(is_named ? letter_value(code == '\n' ? 'n' : code == '\t' ? 't' : 'r') : letter);
  }
  text.push_back(letter_value(quote));
  return text;
}

Cells text_of_items(NativeCall& call, Value value, std::string_view brackets, std::size_t part,
                    int depth) {
  if (depth > max_nesting) call.machine.ending.refuse("too-deep");
  Cells text = {letter_value(brackets[0])};
  int count = 0;
  for (const Value& item : copy_of(call, value)) {
    if (!has_room(call, std::ssize(text))) break;
    if (count++ > 0)
      extend(text, letters_from(value.sort == Sort::map && count % 2 == 0 ? ": " : ", "));
    // What stands at one place in each of a list's tuples is of a kind.
    extend(text,
           text_of(call, item, value.sort == Sort::tuple ? part + count : part, true, depth + 1));
  }
  if (value.sort == Sort::tuple && count == 1) text.push_back(letter_value(','));
  text.push_back(letter_value(brackets[1]));
  call.memory.charge(std::ssize(text));
  return text;
}

bool is_any(char letter, std::string_view letters) {
  return letter != 0 && letters.find(letter) != std::string_view::npos;
}

Cells percent_one(NativeCall& call, Value value, Field field, std::size_t part) {
  if (field.letter == 'i') field.letter = 'd';
  if (is_any(field.letter, "src")) {
    if (field.letter == 'c' && is_whole(value)) value = letter_value(value.number);
    return cut_and_padded(text_of(call, value, part, field.letter == 'r'), field, '>');
  }
  if (!is_any(field.letter, "dxXofeg")) call.refuse("this format");
  if (field.letter == 'd' && value.sort == Sort::real && std::fabs(as_real(value)) < 1e18)
    value = number_value(static_cast<std::int64_t>(as_real(value)));
  if (is_any(field.letter, "feg") ? !is_numeric(value) : !is_whole(value)) call.raise("TypeError");
  return call.running() ? formatted(call, value, field, part) : Cells{};
}

Field field_of_spec(Items& spec) {
  const auto take_any = [&spec](std::string_view letters) {
    const char letter = spec.empty() ? '\0' : static_cast<char>(spec[0].number);
    if (!is_any(letter, letters)) return '\0';
    spec = spec.subspan(1);
    return letter;
  };
  Field field;
  if (spec.size() > 1 && is_any(static_cast<char>(spec[1].number), "<>^=")) {
    field.fill = spec[0];
    spec = spec.subspan(1);
  }
  field.align = take_any("<>^=");
  field.sign = take_any("+ ");
  if (take_any("0") != 0)
    field = {letter_value('0'), field.align != 0 ? field.align : '=', field.sign};
  field.width = take_count(spec);
  field.has_commas = take_any(",") != 0;
  if (take_any(".") != 0) field.precision = take_count(spec);
  field.letter = take_any("sdxXobfeg%");
  return field;
}

}  // namespace

Cells text_of(NativeCall& call, Value value, std::size_t part, bool is_repr, int depth) {
  switch (value.sort) {
    case Sort::plain: return digits_of(call, value.number, part);
    case Sort::truth: return letters_from(value.number != 0 ? "True" : "False");
    case Sort::real: return letters_from(text_of_real(as_real(value)));
    case Sort::none: return letters_from("None");
    case Sort::letter:
    case Sort::string: return is_repr ? quoted(copy_of(call, value)) : copy_of(call, value);
    case Sort::list: return text_of_items(call, value, "[]", part, depth);
    case Sort::tuple: return text_of_items(call, value, "()", part, depth);
    case Sort::set:
      if (length_of(call, value) == 0) return letters_from("set()");
      [[fallthrough]];
    case Sort::map: return text_of_items(call, value, "{}", part, depth);
    default: break;
  }
  if (!is_thrown(call, value) || depth > max_nesting) return letters_from("<object>");
  return text_of(call, message_of(call, value), part, false, depth + 1);
}

Cells format_with_percent(NativeCall& call, Value format, Value values) {
  const Cells given = values.sort == Sort::tuple ? copy_of(call, values) : Cells{values};
  Cells text;
  std::size_t used = 0;
  for (Items rest = items_of(call, format); !rest.empty() && has_room(call, std::ssize(text));) {
    const Value letter = rest[0];
    rest = rest.subspan(1);
    const Field field = letter.number == '%' ? take_percent_field(rest) : Field{.letter = '%'};
    if (field.letter == '%')
      text.push_back(letter);
    else if (used++ < given.size())
      extend(text, percent_one(call, given[used - 1], field, used));
  }
  if (used != given.size() && (used > 0 || (values.sort != Sort::list && values.sort != Sort::map)))
    call.raise("TypeError");
  return text;
}

Cells format_with_spec(NativeCall& call, Value value, Items spec, std::size_t part) {
  if (spec.empty()) return text_of(call, value, part);
  Field field = field_of_spec(spec);
  if (!spec.empty()) call.refuse("this format");
  if (!is_numeric(value) && !is_text(value)) call.raise("TypeError");
  if (is_whole(value) && field.letter == 0) field.letter = 'd';
  const std::string_view allowed = is_text(value) ? "s" : is_whole(value) ? "dxXobfeg%" : "feg%";
  if (field.letter != 0 && !is_any(field.letter, allowed)) call.raise("ValueError");
  if (!call.running()) return {};
  if (is_text(value)) return cut_and_padded(text_of(call, value), field, '<');
  if (field.letter == 0 && field.precision < 0) return padded(text_of(call, value), field, '>');
  if (field.letter == 0) field.letter = 'g';
  return formatted(call, value, field, part);
}

}  // namespace chuan::code::python_library
