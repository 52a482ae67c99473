#include "reading.hpp"

#include <algorithm>
#include <utility>

#include "../spelling.hpp"
#include "chuan/arrays/notation.hpp"
#include "chuan/characters.hpp"
#include "chuan/practice/diagnose.hpp"

namespace chuan::practice {
namespace {

constexpr TextView label_marks = U"=:为是";

bool is_chinese(char32_t c) { return c >= U'一' && c <= U'鿿'; }

Text plain_lower(TextView typed) {
  Text text;
  for (const char32_t c : typed) text += is_blank(c) ? U' ' : to_lower(plain_mark(c));
  return text;
}

void replace_all(Text& text, TextView old, TextView with) {
  Text replaced;
  std::size_t done = 0;
  for (std::size_t at = 0; (at = text.find(old, done)) != Text::npos; done = at + old.size()) {
    replaced.append(text, done, at - done).append(with);
  }
  text = replaced.append(text, done);
}

/// What follows the last label, unless that only remarks on the value, as in `()，为空表`.
Text after_label(TextView typed) {
  const Text text = plain_lower(typed);
  const std::size_t formal = text.find_last_of(U"=:") + 1;
  const std::size_t last = text.find_last_of(label_marks) + 1;
  const bool gives_value =
      std::any_of(text.begin() + static_cast<Index>(last), text.end(),
                  [](char32_t c) { return is_digit(c) || is_ascii_letter(c) || c == U'('; });
  return text.substr(gives_value ? last : formal);
}

/// Each label reaches back to the number before it, or to the start.
Text without_labels(TextView typed) {
  Text kept;
  std::size_t label = 0;
  for (const char32_t c : plain_lower(typed)) {
    const bool ends_number = !kept.empty() && is_digit(kept.back());
    if (is_one_of(c, label_marks)) {
      kept.resize(label);
    } else {
      kept += c;
      if (ends_number && is_one_of(c, U",; ")) label = kept.size();
    }
  }
  return kept;
}

/// A number below 10,000 in Chinese, or up to twelve in English.
std::optional<Count> read_numeral(Text text) {
  replace_all(text, U"一共", U"");
  replace_all(text, U"两", U"二");
  constexpr TextView digits = U"零一二三四五六七八九";
  constexpr TextView units = U"十百千";
  const Text numerals = Text(digits).append(units);
  if (const std::size_t first = text.find_first_of(numerals); first != Text::npos) {
    Count total = 0;
    Count digit = 0;
    Count last_unit = 10'000;
    for (const char32_t c : text.substr(first, text.find_last_of(numerals) + 1 - first)) {
      const Count unit = c == U'十' ? 10 : c == U'百' ? 100 : 1000;
      if (is_one_of(c, digits) && digit == 0) {
        digit = static_cast<Count>(digits.find(c));
      } else if (is_one_of(c, units) && unit < std::exchange(last_unit, unit)) {
        total += std::max<Count>(std::exchange(digit, 0), 1) * unit;
      } else {
        return std::nullopt;
      }
    }
    return total + digit;
  }
  std::vector<Text> words;
  add_names(words, "zero one two three four five six seven eight nine ten eleven twelve");
  const std::size_t start = std::min(text.find_first_not_of(U' '), text.size());
  const auto found = std::find(words.begin(), words.end(),
                               text.substr(start, text.find_first_of(U" .", start) - start));
  return found == words.end() ? std::nullopt : std::optional(found - words.begin());
}

/// Passes what may end a number, as in `3.0` or `3rd`. False if the number means something else,
/// as in `0.5`, `2n` or `3万`.
bool skip_ending(TextView text, std::size_t& at) {
  if (text.substr(at).starts_with(U".0"))
    at = std::min(text.find_first_not_of(U'0', at + 1), text.size());
  for (const TextView ordinal : {U"st", U"nd", U"rd", U"th"}) {
    if (text.substr(at).starts_with(ordinal)) at += 2;
  }
  if (at == text.size()) return true;
  if (text[at] == U'.') return at + 1 == text.size() || text[at + 1] == U' ';
  return !is_digit(text[at]) && (!is_ascii_letter(text[at]) || is_one_of(text[at], U"bij")) &&
         !is_one_of(text[at], U"十百千万");
}

/// Among numbers, a letter on its own may stand for one that is missing, so it is no word.
bool is_in_word(const Text& text, std::size_t at, bool among_numbers) {
  if (!is_ascii_letter(text[at])) return is_chinese(text[at]);
  // An O on its own was meant for a zero.
  const bool starts_word = at == 0 || !is_ascii_letter(text[at - 1]);
  if (text[at] == U'o' && starts_word && !is_ascii_letter(text[at + 1])) return false;
  return !among_numbers || is_one_of(text[at], U"bij") || is_ascii_letter(text[at - 1]) ||
         is_ascii_letter(text[at + 1]) || text[at + 1] == U'(';
}

}  // namespace

std::vector<Count> read_numbers(TextView typed, bool by_digit) {
  const Text text = without_labels(typed);
  const auto digit_at = [&](std::size_t at) { return at < text.size() && is_digit(text[at]); };
  std::vector<Count> numbers;
  for (std::size_t at = 0; at < text.size();) {
    const bool after_letter = at > 0 && is_ascii_letter(text[at - 1]);
    const Count sign = is_one_of(text[at], U"-负") && !after_letter ? -1 : 1;
    if (sign < 0) ++at;
    if (digit_at(at)) {
      Count number = 0;
      do {
        number = number * 10 + (text[at++] - U'0');
        if (number > max_exact) return {};
      } while (!by_digit && digit_at(at));
      numbers.push_back(sign * number);
      if (!digit_at(at) && !skip_ending(text, at)) return {};
    } else if (sign > 0 &&
               (is_in_word(text, at, !numbers.empty()) || is_one_of(text[at], U" ,;(){}|/'\"`!") ||
                (text[at] == U'.' && !digit_at(at + 1)))) {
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
  // In "-10-11" the signs part no numbers.
  const Text text = without_labels(typed);
  const auto runs_on = [](char32_t a, char32_t b) { return is_digit(a) && b == U'-'; };
  const bool one_run =
      numbers.size() <= 1 || std::adjacent_find(text.begin(), text.end(), runs_on) != text.end();
  const bool groups =
      std::ssize(numbers) < m && std::ssize(digits) == m && digits.size() > 2 * numbers.size();
  return one_run || groups ? digits : numbers;
}

std::optional<Count> read_count(TextView typed) {
  const Text text = after_label(typed);
  const auto digits = std::count_if(text.begin(), text.end(), is_digit);
  if (digits == 0) return read_numeral(text);
  const Parsed<arrays::Address> address = arrays::read_address(text);
  if (address && address->symbol.empty() && address->number >= 0) return address->number;
  const std::vector<Count> groups = read_numbers(text);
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

std::vector<Count> read_pair(TextView typed) {
  std::vector<Count> numbers = read_numbers(typed);
  Text text = plain_lower(typed);
  std::erase(text, U' ');
  const auto says = [&](TextView words) { return text.find(words) != Text::npos; };
  if (numbers.size() == 1 &&
      (says(U"i=j=") || says(U"j=i=") || says(U"都") || says(U"均") || says(U"both"))) {
    numbers.push_back(numbers[0]);
  }
  if (numbers.size() != 2) return {};
  if (text.find(U'j') < text.find(U'i')) std::swap(numbers[0], numbers[1]);
  return numbers;
}

Text read_string(TextView typed) {
  const Text text = after_label(typed);
  Text kept = text;
  std::erase_if(kept, [](char32_t c) { return is_chinese(c) || is_one_of(c, U" '\"`;.「」『』"); });
  return kept.empty() && text.find(U'空') != Text::npos ? U"''" : kept;
}

Text read_list(TextView typed) {
  Text text = after_label(typed);
  constexpr char32_t empty = U'∅';
  for (const TextView word :
       {U"空", U"empty", U"null", U"nil", U"∧", U"^", U"Φ", U"φ", U"Ø", U"ø"}) {
    replace_all(text, word, Text(1, empty));
  }
  for (const TextView word : {U"the", U"an ", U"atom", U"sublist", U"list"})
    replace_all(text, word, U"");
  replace_all(text, U"{", U"(");
  replace_all(text, U"}", U")");

  Text kept;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char32_t c = text[at];
    if (is_chinese(c) || is_one_of(c, U" '\"`;.")) continue;
    // A blank between two elements stands for their comma.
    if (!kept.empty() && text[at - 1] == U' ' && !is_one_of(kept.back(), U"(,") &&
        !is_one_of(c, U"),")) {
      kept += U',';
    }
    kept += c;
  }
  while (kept.ends_with(U',')) kept.pop_back();
  // The word beside the brackets, as in `空表 ()`, only says them again.
  for (const TextView twice : {U"∅()", U"∅,()", U"()∅", U"(),∅", U"()(∅)", U"(),(∅)"}) {
    if (kept == twice) return U"()";
  }
  replace_all(kept, Text(1, empty), U"()");
  return kept;
}

}  // namespace chuan::practice
