// The methods of str.
#include <algorithm>
#include <array>

#include "library.hpp"

namespace chuan::code::python_library {
namespace {

Items own_letters(NativeCall& call) { return items_of(call, call[0]); }

void give_string(NativeCall& call, Items letters) {
  call.result = make(call, Sort::string, letters);
}

/// The text up to the `end` of a search, and its `start`.
std::pair<Items, std::int64_t> searched(NativeCall& call) {
  const Items text = own_letters(call);
  const std::int64_t start = whole_in(call, call[2], 0);
  return {text.first(clamped(whole_in(call, call[3], max_cells), std::ssize(text))),
          start < 0 ? clamped(start, std::ssize(text)) : std::min(start, 2 * max_cells)};
}

template <int step>
void find_text(NativeCall& call) {
  const auto [text, start] = searched(call);
  call.give(find_part(call, text, letters_in(call, call[1]), start, std::ssize(text), step));
}

bool is_list(Value value) { return value.sort == Sort::list || value.sort == Sort::tuple; }

template <int step>
void index_of_part(NativeCall& call) {
  if (is_list(call[0])) {
    const Cells items = copy_of(call, call[0]);
    const std::int64_t end = clamped(whole_in(call, call[3], max_cells), std::ssize(items));
    std::int64_t at = clamped(whole_in(call, call[2], 0), std::ssize(items));
    while (at < end && !are_equal(call, items[at], call[1])) ++at;
    call.give(at < end ? at : not_found);
  } else {
    find_text<step>(call);
  }
  if (call.result.number == not_found) call.raise("ValueError");
}

void count_parts(NativeCall& call) {
  std::int64_t count = 0;
  if (is_list(call[0])) {
    for (const Value& item : copy_of(call, call[0]))
      count += are_equal(call, item, call[1]) ? 1 : 0;
  } else {
    auto [text, at] = searched(call);
    const Items part = letters_in(call, call[1]);
    for (; (at = find_part(call, text, part, at, std::ssize(text))) != not_found; ++count)
      at += std::max<std::int64_t>(std::ssize(part), 1);
  }
  call.give(count);
}

template <bool at_end>
void has_affix(NativeCall& call) {
  const auto [text, start] = searched(call);
  bool has = false;
  for (const Value& each : call[1].sort == Sort::tuple ? copy_of(call, call[1]) : Cells{call[1]}) {
    const Items part = letters_in(call, each);
    const std::int64_t at = at_end ? std::ssize(text) - std::ssize(part) : start;
    has |= at >= start && lies_at(call, text, part, at);
  }
  call.result = truth_value(has);
}

template <bool left, bool right>
void strip(NativeCall& call) {
  Items text = own_letters(call);
  const bool has_set = call[1].sort != Sort::none;
  const Items set = has_set ? letters_in(call, call[1]) : Items{};
  const auto is_cut = [&](const Value& letter) {
    return has_set ? find_part(call, set, {&letter, 1}, 0, std::ssize(set)) != not_found
                   : is_blank(letter);
  };
  while (left && !text.empty() && is_cut(text.front())) text = text.subspan(1);
  while (right && !text.empty() && is_cut(text.back())) text = text.first(text.size() - 1);
  give_string(call, text);
}

void split_text(NativeCall& call) {
  const Items text = own_letters(call);
  const std::int64_t most = std::max<std::int64_t>(whole_in(call, call[2], -1), -1);
  const bool has_separator = call[1].sort != Sort::none;
  const Items separator = has_separator ? letters_in(call, call[1]) : Items{};
  if (has_separator && separator.empty()) call.raise("ValueError");
  call.result = make_fields(
      call, Sort::list,
      has_separator ? split_at(call, text, separator, most) : words_in(call, text, most));
}

void split_lines(NativeCall& call) {
  Cells lines = split_at(call, own_letters(call), letters_from("\n"));
  if (length_of(call, lines.back()) == 0) lines.pop_back();
  call.result = make_fields(call, Sort::list, lines);
}

void join_texts(NativeCall& call) {
  const Items separator = own_letters(call);
  Cells text;
  for (int count = 0; const Value& part : elements_of(call, call[1])) {
    if (!has_room(call, std::ssize(text))) return;
    if (count++ > 0) extend(text, separator);
    extend(text, letters_in(call, part));
  }
  give_string(call, text);
}

void replace_text(NativeCall& call) {
  const Items text = own_letters(call);
  const Items part = letters_in(call, call[1]);
  const std::int64_t most = std::max<std::int64_t>(whole_in(call, call[3], -1), -1);
  give_string(call, replaced(call, text, part, letters_in(call, call[2]), most));
}

template <Value (*first)(Value), Value (*rest)(Value)>
void change_case(NativeCall& call) {
  Cells text;
  for (const Value& letter : own_letters(call))
    text.push_back(text.empty() ? first(letter) : rest(letter));
  give_string(call, text);
}

template <bool (*test)(Value)>
void has_only(NativeCall& call) {
  const Items text = own_letters(call);
  call.memory.charge(std::ssize(text));
  call.result = truth_value(!text.empty() && std::all_of(text.begin(), text.end(), test));
}

template <bool (*is_of_case)(Value), bool (*is_of_other)(Value)>
void is_in_case(NativeCall& call) {
  const Items text = own_letters(call);
  call.memory.charge(std::ssize(text));
  call.result = truth_value(std::any_of(text.begin(), text.end(), is_of_case) &&
                            std::none_of(text.begin(), text.end(), is_of_other));
}

template <char side>
void pad_text(NativeCall& call) {
  const Items text = own_letters(call);
  Field field{.fill = letter_value(side == '=' ? '0' : ' '),
              .align = side,
              .width = std::max<std::int64_t>(whole_in(call, call[1]), 0)};
  if (side != '=' && call[2].sort != Sort::none) {
    const Items fill = letters_in(call, call[2]);
    if (fill.size() != 1) call.raise("TypeError");
    if (fill.size() == 1) field.fill = fill[0];
  }
  if (!has_room(call, field.width)) return;
  Cells letters(text.begin(), text.end());
  // center puts an odd character on the left if the width is odd.
  if (side == '^' && field.width % 2 == 1 && field.width > std::ssize(text) && text.size() % 2 == 0)
    letters.insert(letters.begin(), field.fill);
  if (side == '=' && !text.empty() && text[0].number != '-' && text[0].number != '+')
    field.align = '>';
  give_string(call, padded(letters, field, side));
}

/// A field's text, between the braces. `values` has the arguments by their places and names.
Cells format_field(NativeCall& call, Items field, Value values, std::int64_t& next) {
  const std::int64_t colon = find_part(call, field, letters_from(":"), 0, std::ssize(field));
  Items name = colon == not_found ? field : field.first(colon);
  const bool is_repr = utf8_of(name).ends_with("!r");
  if (is_repr) name = name.first(name.size() - 2);
  Value key = name.empty() ? number_value(next++) : parse_whole(name);
  if (!key.is_number()) key = make(call, Sort::string, name);
  if (utf8_of(field).find_first_of("[{") != std::string::npos) call.refuse("this format");
  if (key.is_number() && index_of(call, values, key) == not_found) call.raise("IndexError");
  Value value = load(call, values, key);
  if (is_repr) value = make(call, Sort::string, text_of(call, value, 0, true));
  return format_with_spec(call, value, colon == not_found ? Items{} : field.subspan(colon + 1),
                          key.number);
}

void format_text(NativeCall& call) {
  Cells text;
  std::int64_t next = 0;
  for (Items rest = own_letters(call); !rest.empty() && has_room(call, std::ssize(text));) {
    const bool is_brace = rest[0].number == '{' || rest[0].number == '}';
    if (!is_brace || (rest.size() > 1 && rest[1].number == rest[0].number)) {
      text.push_back(rest[0]);
      rest = rest.subspan(is_brace ? 2 : 1);
    } else if (const std::int64_t end =
                   find_part(call, rest, letters_from("}"), 0, std::ssize(rest));
               end > 0) {
      extend(text, format_field(call, rest.subspan(1, end - 1), call[1], next));
      rest = rest.subspan(end + 1);
    } else {
      call.raise("ValueError");
    }
  }
  give_string(call, text);
}

constexpr Native of_sequence = method_of<Sort::string, Sort::list, Sort::tuple>;

constexpr auto string_entries = std::to_array<Entry>({
    {".find", "sub | start end", find_text<1>},
    {".rfind", "sub | start end", find_text<-1>},
    {".index", "sub | start end", index_of_part<1>, of_sequence},
    {".rindex", "sub | start end", index_of_part<-1>},
    {".count", "sub | start end", count_parts, of_sequence},
    {".startswith", "prefix | start end", has_affix<false>},
    {".endswith", "suffix | start end", has_affix<true>},
    {".strip", "| chars", strip<true, true>},
    {".lstrip", "| chars", strip<true, false>},
    {".rstrip", "| chars", strip<false, true>},
    {".split", "| sep maxsplit", split_text},
    {".splitlines", "", split_lines},
    {".join", "iterable", join_texts},
    {".replace", "old new | count", replace_text},
    {".upper", "", change_case<in_upper_case, in_upper_case>},
    {".lower", "", change_case<in_lower_case, in_lower_case>},
    {".casefold", "", change_case<in_lower_case, in_lower_case>},
    {".capitalize", "", change_case<in_upper_case, in_lower_case>},
    {".isdigit", "", has_only<is_digit>},
    {".isalpha", "", has_only<is_alphabetic>},
    {".isalnum", "", has_only<is_alphanumeric>},
    {".isspace", "", has_only<is_blank>},
    {".isupper", "", is_in_case<is_upper, is_lower>},
    {".islower", "", is_in_case<is_lower, is_upper>},
    {".ljust", "width | fillchar", pad_text<'<'>},
    {".rjust", "width | fillchar", pad_text<'>'>},
    {".center", "width | fillchar", pad_text<'^'>},
    {".zfill", "width", pad_text<'='>},
    {".format", "", format_text},
});

}  // namespace

std::span<const Entry> string_methods() { return string_entries; }

}  // namespace chuan::code::python_library
