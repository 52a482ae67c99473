// Reads one cell. A point and an exponent are worked out exactly, so nothing is rounded to a whole.
#include <algorithm>

#include "paste.hpp"

namespace chuan::arrays {
namespace {

using Kind = PastedCell::Kind;

constexpr Count past_exact = max_exact + 1;

Count appended(Count value, Count digit) { return std::min(value * 10 + digit, past_exact); }

bool accept(TextView& text, TextView marks) {
  const bool found = !text.empty() && is_one_of(text[0], marks);
  if (found) text.remove_prefix(1);
  return found;
}

Count take_sign(TextView& text) {
  if (accept(text, U"-")) return -1;
  accept(text, U"+");
  return 1;
}

/// The value is `digits` × 10^`scale`, and `digits` does not end in 0.
struct Decimal {
  Count digits = 0;
  Count scale = 0;
};

Decimal take_decimal(TextView& text) {
  Decimal it;
  Count zeros = 0;
  for (bool in_fraction = false;; text.remove_prefix(1)) {
    if (!in_fraction) in_fraction = accept(text, U".");
    if (text.empty() || !is_digit(text[0])) break;
    if (in_fraction) --it.scale;
    ++zeros;
    if (text[0] == U'0') continue;
    for (; zeros > 0; --zeros) it.digits = appended(it.digits, zeros == 1 ? text[0] - U'0' : 0);
  }
  it.scale += zeros;
  if (text.starts_with(U'e') || text.starts_with(U'E')) {
    if (!starts_number(text.substr(1))) return it;
    text.remove_prefix(1);
    const Count sign = take_sign(text);
    Count exponent = 0;
    for (; !text.empty() && is_digit(text[0]); text.remove_prefix(1)) {
      exponent = appended(exponent, text[0] - U'0');
    }
    it.scale += sign * exponent;
  }
  return it;
}

}  // namespace

PastedCell read_cell(const Paste& paste, Place place) {
  TextView text = paste.text_of(place);
  if (text.size() > 1 && text[0] == text.back() && accept(text, U"\"'")) text.remove_suffix(1);
  text = trimmed(text);
  if (text.empty()) return {place, Kind::empty};
  if (!starts_number(text)) return {place, Kind::word};
  const Count sign = take_sign(text);
  const bool has_leading_zero = text.size() > 1 && text[0] == U'0' && is_digit(text[1]);
  auto [value, scale] = take_decimal(text);
  while (paste.is_c_array && accept(text, U"fFlLuU")) continue;
  if (!text.empty() || (value != 0 && scale < 0)) return {place, Kind::malformed};
  for (; scale > 0 && value != 0 && value < past_exact; --scale) value = appended(value, 0);
  // To C it is octal, which the writer may not have meant.
  if (paste.is_c_array && has_leading_zero && value > 7) return {place, Kind::malformed};
  return {place, value == past_exact ? Kind::too_large : Kind::number, sign * value};
}

}  // namespace chuan::arrays
