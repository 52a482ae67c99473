// Values as Java writes them.
#include <cmath>

#include "library.hpp"

namespace chuan::code::java_library {
namespace {

std::string text_of_real(double real) {
  if (std::isnan(real)) return "NaN";
  if (std::signbit(real)) return "-" + text_of_real(-real);
  if (std::isinf(real)) return "Infinity";
  Decimal decimal = decimal_of(real);
  if (real == 0 || (real >= 1e-3 && real < 1e7)) return decimal.plain();
  const int exponent = std::exchange(decimal.exponent, 0);
  return decimal.plain() + "E" + std::to_string(exponent);
}

Cells text_of_collection(NativeCall& call, Value collection, std::size_t part, int depth) {
  if (depth > max_nesting) call.machine.ending.refuse("too-deep");
  const bool is_map = collection.sort == Sort::map;
  Cells text = {letter_value(is_map ? '{' : '[')};
  for (int count = 0; const Value& item : copy_of(call, collection)) {
    if (!has_room(call, std::ssize(text))) break;
    if (count++ > 0) extend(text, letters_from(is_map && count % 2 == 0 ? "=" : ", "));
    extend(text, text_of(call, item, part, depth + 1));
  }
  text.push_back(letter_value(is_map ? '}' : ']'));
  call.memory.charge(std::ssize(text));
  return text;
}

Cells format_one(NativeCall& call, Field field, std::size_t argument) {
  Value value = call[argument];
  const auto is_any = [&field](std::string_view letters) {
    return letters.find(field.letter) != std::string_view::npos;
  };
  if (argument >= call.count()) {
    call.raise("MissingFormatArgumentException");
  } else if (is_any("sb") || (is_any("c") && value.sort <= Sort::letter)) {
    const Value shown = is_any("c") ? sorted(value, Sort::letter) : value;
    return cut_and_padded(text_of(call, shown, argument), field, '>');
  } else if (is_any("dxXo") && value.sort == Sort::plain) {
    if (!is_any("d") && value.number < 0) call.refuse("a negative number in hexadecimal");
    return formatted(call, value, field, argument);
  } else if (is_any("fe") && value.sort == Sort::real) {
    const double real = as_real(value);
    if (!std::isfinite(real)) return padded(text_of(call, value), field, '>');
    // Java rounds a half up, where C rounds it to even.
    return formatted(call, real_value(std::nextafter(real, 2 * real)), field, argument);
  } else if (is_any("cdxXofe")) {
    call.raise("IllegalFormatConversionException");
  } else {
    call.refuse("this format");
  }
  return {};
}

}  // namespace

Cells text_of(NativeCall& call, Value value, std::size_t part, int depth) {
  switch (value.sort) {
    case Sort::plain: return digits_of(call, value.number, part);
    case Sort::letter: return {value};
    case Sort::truth: return letters_from(value.number != 0 ? "true" : "false");
    case Sort::real: return letters_from(text_of_real(as_real(value)));
    case Sort::none: return letters_from("null");
    case Sort::string:
    case Sort::builder: return copy_of(call, value);
    case Sort::list:
    case Sort::set:
    case Sort::map: return text_of_collection(call, value, part, depth);
    // The real text holds a hash, which differs from run to run.
    default: return letters_from("Object@hash");
  }
}

Cells format_from(NativeCall& call, std::size_t first) {
  Cells text;
  std::size_t next = first + 1;
  for (Items rest = items_of(call, call[first]);
       !rest.empty() && has_room(call, std::ssize(text));) {
    const Value letter = rest[0];
    rest = rest.subspan(1);
    const Field field = letter.number == '%' ? take_percent_field(rest) : Field{.letter = '%'};
    if (field.letter == '%') {
      text.push_back(letter);
    } else {
      extend(text,
             field.letter == 'n' ? Cells{letter_value('\n')} : format_one(call, field, next++));
    }
  }
  return text;
}

}  // namespace chuan::code::java_library
