// Characters and strings. A character is a code point, and only those of ASCII have a case.
#include <algorithm>

#include "chuan/utf8.hpp"
#include "objects.hpp"

namespace chuan::code::objects {

Cells letters_from(std::string_view utf8) {
  Cells letters;
  while (!utf8.empty()) letters.push_back(letter_value(take_character(utf8)));
  return letters;
}

std::string utf8_of(Items letters) {
  Text text;
  for (const Value& letter : letters) text += static_cast<char32_t>(letter.number & 0x1fffff);
  return to_utf8(text);
}

void extend(Cells& letters, Items more) { letters.insert(letters.end(), more.begin(), more.end()); }

bool is_blank(Value letter) {
  return letter.number == ' ' || (letter.number >= '\t' && letter.number <= '\r');
}
bool is_digit(Value letter) { return letter.number >= '0' && letter.number <= '9'; }
bool is_upper(Value letter) { return letter.number >= 'A' && letter.number <= 'Z'; }
bool is_lower(Value letter) { return letter.number >= 'a' && letter.number <= 'z'; }
bool is_alphabetic(Value letter) {
  const bool is_chinese = letter.number >= 0x4e00 && letter.number <= 0x9fff;
  return is_upper(letter) || is_lower(letter) || is_chinese;
}
bool is_alphanumeric(Value letter) { return is_alphabetic(letter) || is_digit(letter); }

Value in_upper_case(Value letter) {
  if (is_lower(letter)) letter.number += 'A' - 'a';
  return letter;
}

Value in_lower_case(Value letter) {
  if (is_upper(letter)) letter.number += 'a' - 'A';
  return letter;
}

namespace {

/// How many of `part`'s first characters lie there. Requires room for them all.
std::int64_t agreed_at(Items text, Items part, std::int64_t at) {
  std::int64_t agreed = 0;
  while (agreed < std::ssize(part) && text[at + agreed].number == part[agreed].number) ++agreed;
  return agreed;
}

}  // namespace

bool lies_at(NativeCall& call, Items text, Items part, std::int64_t at) {
  if (at < 0 || at > std::ssize(text) - std::ssize(part)) return false;
  const std::int64_t agreed = agreed_at(text, part, at);
  call.memory.charge(agreed);
  return agreed == std::ssize(part);
}

std::int64_t find_part(NativeCall& call, Items text, Items part, std::int64_t from, std::int64_t to,
                       int step) {
  const std::int64_t last = std::ssize(text) - std::ssize(part);
  from = std::max<std::int64_t>(from, 0);
  to = std::min(to, last);
  // Libraries differ in how they search, so it is charged as linear, but for a very long search.
  constexpr std::int64_t letters_in_a_step = 512;
  std::int64_t compared = 0;
  std::int64_t at = step > 0 ? from : to;
  for (; at >= from && at <= to && compared < max_steps; at += step) {
    const std::int64_t agreed = agreed_at(text, part, at);
    call.memory.charge(1 + agreed / letters_in_a_step);
    if (agreed == std::ssize(part)) return at;
    compared += agreed;
  }
  if (compared >= max_steps) call.machine.ending.refuse("unfinished");
  return not_found;
}

Cells replaced(NativeCall& call, Items text, Items part, Items other, std::int64_t most) {
  Cells letters;
  std::int64_t done = 0;
  for (std::int64_t from = 0; most != 0 && has_room(call, std::ssize(letters)); --most) {
    const std::int64_t at = find_part(call, text, part, from, std::ssize(text));
    if (at == not_found) break;
    extend(letters, text.subspan(done, at - done));
    extend(letters, other);
    done = at + std::ssize(part);
    from = part.empty() ? at + 1 : done;
  }
  extend(letters, text.subspan(done));
  return letters;
}

Cells split_at(NativeCall& call, Items text, Items separator, std::int64_t most) {
  Cells parts;
  for (; most != 0 && call.running(); --most) {
    const std::int64_t at = find_part(call, text, separator, 0, std::ssize(text));
    if (at == not_found) break;
    parts.push_back(make(call, Sort::string, text.first(at)));
    text = text.subspan(at + separator.size());
  }
  parts.push_back(make(call, Sort::string, text));
  return parts;
}

Cells words_in(NativeCall& call, Items text, std::int64_t most) {
  Cells words;
  call.memory.charge(std::ssize(text));
  for (auto start = text.begin(); call.running(); --most) {
    start = std::find_if_not(start, text.end(), is_blank);
    if (start == text.end()) break;
    const auto end = most == 0 ? text.end() : std::find_if(start, text.end(), is_blank);
    words.push_back(make(call, Sort::string, text.subspan(start - text.begin(), end - start)));
    start = end;
  }
  return words;
}

Value make_fields(NativeCall& call, Sort sort, Items strings) {
  const Value fields = make(call, sort, strings);
  Block* const block = call.memory.block_of(fields);
  if (block != nullptr && call.machine.console.position > 0) block->traits |= trait::supplied;
  return fields;
}

Cells repeated(NativeCall& call, Items items, std::int64_t times) {
  Cells all;
  times = items.empty() ? 0 : std::clamp<std::int64_t>(times, 0, max_cells + 1);
  if (!has_room(call, times * std::ssize(items))) return all;
  for (; times > 0; --times) extend(all, items);
  return all;
}

Value parse_whole(Items letters, int radix) {
  const bool is_negative = !letters.empty() && letters[0].number == '-';
  if (is_negative || (!letters.empty() && letters[0].number == '+')) letters = letters.subspan(1);
  std::int64_t number = 0;
  for (const Value& letter : letters) {
    const std::int64_t digit = is_digit(letter) ? letter.number - '0'
                               : is_lower(in_lower_case(letter))
                                   ? in_lower_case(letter).number - 'a' + 10
                                   : radix;
    if (digit >= radix || __builtin_mul_overflow(number, radix, &number) ||
        __builtin_add_overflow(number, is_negative ? -digit : digit, &number))
      return {};
  }
  return letters.empty() ? Value{} : number_value(number);
}

}  // namespace chuan::code::objects
