#include "reading.hpp"

#include <algorithm>

#include "chuan/characters.hpp"
#include "chuan/practice/diagnose.hpp"

namespace chuan::practice {
namespace {

/// Up to the last `=` or `:` between commas, or from the start.
Text without_labels(TextView typed) {
  Text kept;
  std::size_t label = 0;
  for (const char32_t each : typed) {
    const char32_t c = plain_mark(each);
    const bool ends_number = !kept.empty() && is_digit(kept.back());
    if (c == U'=' || c == U':') {
      kept.resize(label);
    } else {
      kept += c;
      if (ends_number && (c == U',' || c == U';' || is_blank(c))) label = kept.size();
    }
  }
  return kept;
}

}  // namespace

std::vector<Count> read_numbers(TextView typed, bool by_digit) {
  const Text text = without_labels(typed);
  std::vector<Count> numbers;
  for (std::size_t at = 0; at < text.size();) {
    const Count sign = text[at] == U'-' ? -1 : 1;
    if (sign < 0) ++at;
    if (at < text.size() && is_digit(text[at])) {
      Count number = 0;
      do {
        number = number * 10 + (text[at++] - U'0');
        if (number > max_exact) return {};
      } while (!by_digit && at < text.size() && is_digit(text[at]));
      numbers.push_back(sign * number);
    } else if (sign > 0 && (is_blank(text[at]) ||
                            TextView(U",;(){}|'\"次趟Bb").find(text[at]) != TextView::npos)) {
      ++at;
    } else {
      return {};
    }
  }
  return numbers;
}

std::vector<Count> read_row(TextView typed, Index m) {
  const std::vector<Count> numbers = read_numbers(typed);
  const std::vector<Count> digits = read_numbers(typed, true);
  const bool one_run = numbers.size() <= 1;
  const bool groups =
      std::ssize(numbers) < m && std::ssize(digits) == m && digits.size() > 2 * numbers.size();
  return one_run || groups ? digits : numbers;
}

std::optional<Count> read_count(TextView typed) {
  const std::vector<Count> groups = read_numbers(typed);
  const auto digits =
      std::count_if(typed.begin(), typed.end(), [](char32_t c) { return is_digit(to_narrow(c)); });
  // More would overflow; fewer cannot fill the groups of three.
  if (groups.empty() || digits > 16 || digits <= 3 * (std::ssize(groups) - 1)) return std::nullopt;
  const Count limit = groups.size() > 1 ? 1000 : max_exact;
  Count count = 0;
  for (const Count group : groups) {
    if (group < 0 || group >= limit) return std::nullopt;
    count = count * 1000 + group;
  }
  return count;
}

std::vector<Count> read_in_order(TextView typed) {
  std::vector<Count> numbers = read_numbers(typed);
  if (typed.find_first_of(U"jJｊ") < typed.find_first_of(U"iIｉ"))
    std::reverse(numbers.begin(), numbers.end());
  return numbers;
}

Text read_value(TextView typed) {
  Text text;
  for (const char32_t each : typed) {
    const char32_t c = to_lower(plain_mark(each));
    if (c == U'=') text.clear();
    if (!is_blank(c) && TextView(U"='\";").find(c) == TextView::npos) text += c;
  }
  return text;
}

}  // namespace chuan::practice
