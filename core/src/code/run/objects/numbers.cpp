// Numbers as text.
#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include "objects.hpp"

namespace chuan::code::objects {
namespace {

/// `letter` is e, f or g.
std::string written(double real, char letter, int precision) {
  std::array<char, 1400> text{};
  const std::array<char, 5> format = {'%', '.', '*', letter, '\0'};
  std::snprintf(text.data(), text.size(), format.data(), precision, real);
  return text.data();
}

Cells marked(NativeCall& call, std::string_view digits, std::size_t part) {
  constexpr int parts_in_a_call = 8;
  constexpr int places = 8191;
  Cells letters = letters_from(digits);
  const int place = call.machine.position() % places;
  for (Value& letter : letters) letter.site = 1 + place * parts_in_a_call + part % parts_in_a_call;
  return letters;
}

}  // namespace

Cells digits_of(NativeCall& call, std::int64_t number, std::size_t part) {
  return marked(call, std::to_string(number), part);
}

std::string in_radix(std::uint64_t number, int radix) {
  const char last = "0123456789abcdef"[number % radix];
  return number < static_cast<std::uint64_t>(radix) ? std::string(1, last)
                                                    : in_radix(number / radix, radix) + last;
}

Decimal decimal_of(double real) {
  constexpr int most_digits = 17;
  std::string text;
  for (int precision = 0; precision < most_digits; ++precision) {
    text = written(real, 'e', precision);
    if (std::strtod(text.c_str(), nullptr) == real) break;
  }
  const std::size_t mark = text.find('e');
  Decimal decimal{text.substr(0, mark), std::stoi(text.substr(mark + 1))};
  std::erase(decimal.digits, '.');
  return decimal;
}

std::string Decimal::plain() const {
  if (exponent < 0) return "0." + std::string(-exponent - 1, '0') + digits;
  std::string text = digits;
  text.resize(std::max<std::size_t>(text.size(), exponent + 2), '0');
  return text.insert(exponent + 1, ".");
}

int take_count(Items& rest) {
  std::int64_t count = 0;
  for (; !rest.empty() && is_digit(rest[0]); rest = rest.subspan(1))
    count = std::min<std::int64_t>(count * 10 + rest[0].number - '0', 1000);
  return static_cast<int>(count);
}

Field take_percent_field(Items& rest) {
  Field field{.align = '>'};
  for (; !rest.empty(); rest = rest.subspan(1)) {
    const std::int64_t flag = rest[0].number;
    if (flag == '-')
      field = {.align = '<', .sign = field.sign, .has_commas = field.has_commas};
    else if (flag == '+' || flag == ' ')
      field.sign = static_cast<char>(flag);
    else if (flag == ',')
      field.has_commas = true;
    else if (flag != '0')
      break;
    if (flag == '0' && field.align != '<')
      field = {letter_value('0'), '=', field.sign, field.has_commas};
  }
  field.width = take_count(rest);
  if (!rest.empty() && rest[0].number == '.') {
    rest = rest.subspan(1);
    field.precision = take_count(rest);
  }
  if (rest.empty()) return field;
  field.letter = static_cast<char>(rest[0].number);
  rest = rest.subspan(1);
  return field;
}

Cells formatted(NativeCall& call, Value number, const Field& field, std::size_t part) {
  const char letter = field.letter;
  const double real = as_real(number) * (letter == '%' ? 100 : 1);
  const auto bits = static_cast<std::uint64_t>(number.number);
  const std::size_t whole = std::string_view("dxXob").find(letter);
  constexpr std::array radixes = {10, 16, 16, 8, 2};
  std::string text = whole != std::string_view::npos
                         ? in_radix(real < 0 ? -bits : bits, radixes[whole])
                         : written(std::fabs(real), letter == '%' ? 'f' : letter,
                                   field.precision < 0 ? 6 : field.precision);
  std::size_t group = std::min(text.find_first_not_of("0123456789"), text.size());
  while (field.has_commas && group > 3) text.insert(group -= 3, ",");
  if (letter == '%') text += '%';
  if (std::signbit(real) || field.sign != 0)
    text.insert(0, 1, std::signbit(real) ? '-' : field.sign);
  Cells letters = letter == 'd' ? marked(call, text, part) : letters_from(text);
  if (letter == 'X') std::transform(letters.begin(), letters.end(), letters.begin(), in_upper_case);
  return padded(std::move(letters), field, '>');
}

Cells padded(Cells letters, const Field& field, char usual_side) {
  const char side = field.align != 0 ? field.align : usual_side;
  const std::int64_t spare = std::max<std::int64_t>(field.width - std::ssize(letters), 0);
  const std::int64_t before = side == '<' ? 0 : side == '^' ? spare / 2 : spare;
  const bool is_after_sign = side == '=' && !letters.empty() && !is_alphanumeric(letters[0]);
  letters.insert(letters.begin() + (is_after_sign ? 1 : 0), before, field.fill);
  letters.insert(letters.end(), spare - before, field.fill);
  return letters;
}

Cells cut_and_padded(Cells text, const Field& field, char usual_side) {
  if (field.precision >= 0 && field.precision < std::ssize(text)) text.resize(field.precision);
  return padded(std::move(text), field, usual_side);
}

}  // namespace chuan::code::objects
