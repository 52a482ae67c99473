#include "habits.hpp"

#include <algorithm>
#include <cctype>

namespace chuan::code::syntax {
namespace {

/// Fewer may be a table's first entries, set before the rest is built.
constexpr std::size_t least_listed = 4;

bool is_number(const Expression& value) {
  using Is = Expression::Is;
  if (value.is == Is::prefix && value.text == "-") return is_number(*value.parts[0]);
  return value.is == Is::literal && value.token->is == Token::Is::number;
}

bool is_length(const Expression& value) {
  using Is = Expression::Is;
  if (value.is == Is::call || value.is == Is::cast) return is_length(*value.parts[0]);
  if (value.is == Is::index) return value.parts[1]->text == "0";
  const auto has = [&](std::string_view part) {
    return value.text.find(part) != std::string::npos;
  };
  return (value.is == Is::name || value.is == Is::member) &&
         (is_among(value.text, "n m l1 l2 la lb ls lt lp") || has("len") || has("Len") ||
          has("size"));
}

}  // namespace

bool is_punctuation(std::int64_t code) {
  return code == '\n' || (code >= ' ' && code <= '~' && std::isalnum(static_cast<int>(code)) == 0);
}

bool has_difference(const Expression& result) {
  if (result.is == Expression::Is::conditional)
    return has_difference(*result.parts[1]) || has_difference(*result.parts[2]);
  return result.is == Expression::Is::binary && (result.text == "-" || result.text == "+");
}

void note_habits(const Expression& source, Habits& habits) {
  using Is = Expression::Is;
  const std::vector<const Expression*>& parts = source.parts;
  if (source.is == Is::braces) {
    habits.lists_numbers |=
        parts.size() >= least_listed &&
        std::all_of(parts.begin(), parts.end(), [](const auto* part) { return is_number(*part); });
  }
  if (source.is != Is::binary && source.is != Is::assignment) return;
  const Expression& left = *parts[0];
  const Expression& right = *parts[1];
  if (is_among(source.text, "+ +="))
    habits.doubles |= left.is == Is::name && right.is == Is::name && left.text == right.text;
  if (!is_among(source.text, "== != < > <= >=") || !is_length(left)) return;
  habits.compares_lengths |= is_length(right);
  habits.tests_for_one_letter |=
      is_number(right) && right.text == (is_among(source.text, "< >=") ? "2" : "1");
}

}  // namespace chuan::code::syntax
