// String, StringBuilder and Character.
#include <algorithm>
#include <array>

#include "library.hpp"

namespace chuan::code::java_library {
namespace {

void give_string(NativeCall& call, Items letters) {
  call.result = make(call, Sort::string, letters);
}

/// An int stands for its character.
Items letters_at(NativeCall& call, std::size_t k) {
  return items_of(call, call[k].is_plain() ? sorted(call[k], Sort::letter) : call[k]);
}

template <Sort sort>
void copy_letters(NativeCall& call) {
  call.result = make(call, sort, call[0].is_plain() ? Cells{} : copy_of(call, call[0]));
}

void string_from_part(NativeCall& call) {
  const std::int64_t from = call.number(1);
  if (is_range(call, from, from + call.number(2), sorted(call[0], Sort::string)))
    give_string(call, call.memory.read_cells(moved(call[0], from), call.number(2)));
}

void string_of_value(NativeCall& call) { give_string(call, text_of(call, call[0])); }

void object_to_string(NativeCall& call) {
  if (call[0].sort == Sort::none) call.crash("null-pointer");
  string_of_value(call);
}

void concatenate(NativeCall& call) {
  Cells text = text_of(call, call[0]);
  extend(text, text_of(call, call[1], 1));
  give_string(call, text);
}

void substring(NativeCall& call) {
  const std::int64_t from = call.number(1);
  const std::int64_t to = call.number(2, length_of(call, call[0]));
  if (is_range(call, from, to, call[0]))
    give_string(call, call.memory.read_cells(moved(call[0], from), to - from));
}

void first_index(NativeCall& call) {
  const Items text = items_of(call, call[0]);
  const std::int64_t from = std::min<std::int64_t>(call.number(2), std::ssize(text));
  call.give(find_part(call, text, letters_at(call, 1), from, std::ssize(text)));
}

void last_index(NativeCall& call) {
  const Items text = items_of(call, call[0]);
  call.give(find_part(call, text, letters_at(call, 1), 0, call.number(2, std::ssize(text)), -1));
}

void contains_text(NativeCall& call) {
  first_index(call);
  call.result = truth_value(call.result.number != not_found);
}

void starts_with(NativeCall& call) {
  call.result =
      truth_value(lies_at(call, items_of(call, call[0]), letters_at(call, 1), call.number(2)));
}

void ends_with(NativeCall& call) {
  const Items text = items_of(call, call[0]);
  const Items end = letters_at(call, 1);
  call.result = truth_value(lies_at(call, text, end, std::ssize(text) - std::ssize(end)));
}

void region_matches(NativeCall& call) {
  const Items other = letters_at(call, 2);
  const std::int64_t from = call.number(3);
  const std::int64_t count = std::max<std::int64_t>(call.number(4), 0);
  call.result = truth_value(
      from >= 0 && from + count <= std::ssize(other) &&
      lies_at(call, items_of(call, call[0]), other.subspan(from, count), call.number(1)));
}

void compare_strings(NativeCall& call) {
  const Cells first = copy_of(call, call[0]);
  const Items second = items_of(call, call[1]);
  const auto [one, other] =
      std::mismatch(first.begin(), first.end(), second.begin(), second.end(), are_identical);
  call.give(one != first.end() && other != second.end() ? one->number - other->number
                                                        : std::ssize(first) - std::ssize(second));
}

template <Value (*change)(Value)>
void change_letters(NativeCall& call) {
  Cells text = copy_of(call, call[0]);
  std::transform(text.begin(), text.end(), text.begin(), change);
  give_string(call, text);
}

void equals_in_any_case(NativeCall& call) {
  const Cells first = copy_of(call, call[0]);
  const Items second = call[1].points() ? items_of(call, call[1]) : Items{};
  const auto is_same = [](Value one, Value other) {
    return in_lower_case(one).number == in_lower_case(other).number;
  };
  call.result = truth_value(call[1].points() && std::equal(first.begin(), first.end(),
                                                           second.begin(), second.end(), is_same));
}

void trim(NativeCall& call) {
  Items text = items_of(call, call[0]);
  while (!text.empty() && text.front().number <= ' ') text = text.subspan(1);
  while (!text.empty() && text.back().number <= ' ') text = text.first(text.size() - 1);
  give_string(call, text);
}

void is_blank_string(NativeCall& call) {
  const Cells text = copy_of(call, call[0]);
  call.result = truth_value(std::all_of(text.begin(), text.end(), is_blank));
}

void replace_text(NativeCall& call) {
  give_string(call,
              replaced(call, items_of(call, call[0]), letters_at(call, 1), letters_at(call, 2)));
}

/// Whether the second argument, a regular expression, stands only for itself.
bool is_literal(NativeCall& call) {
  const std::string pattern = utf8_of(letters_at(call, 1));
  if (pattern.find_first_of("\\^$.|?*+()[]{}") != std::string::npos)
    call.refuse("a regular expression");
  return call.running();
}

void replace_matches(NativeCall& call) {
  if (is_literal(call)) replace_text(call);
}

void split_string(NativeCall& call) {
  const Items text = items_of(call, call[0]);
  const Items separator = letters_at(call, 1);
  const std::string pattern = utf8_of(separator);
  Cells parts;
  if (pattern == "\\s+" || pattern == " +" || pattern == "\\s") {
    parts = words_in(call, text);
    if (text.empty() || is_blank(text[0])) parts.insert(parts.begin(), make(call, Sort::string));
  } else if (pattern.empty() && !text.empty()) {
    for (const Value& letter : text) parts.push_back(make(call, Sort::string, {&letter, 1}));
  } else if (is_literal(call)) {
    parts = split_at(call, text, separator, text.empty() ? 0 : call.number(2) - 1);
  }
  while (call.number(2) == 0 && !text.empty() && !parts.empty() && call.running() &&
         length_of(call, parts.back()) == 0)
    parts.pop_back();
  call.result = make_fields(call, Sort::array, parts);
}

void hash_string(NativeCall& call) {
  std::uint32_t hash = 0;
  for (const Value& letter : copy_of(call, call[0]))
    hash = hash * 31 + static_cast<std::uint32_t>(letter.number);
  call.give(static_cast<std::int32_t>(hash));
}

void repeat_string(NativeCall& call) {
  if (call.number(1) < 0) call.raise("IllegalArgumentException");
  give_string(call, repeated(call, items_of(call, call[0]), call.number(1)));
}

Cells joined(NativeCall& call, Value separator, Items parts) {
  Cells text;
  for (std::size_t k = 0; k < parts.size() && has_room(call, std::ssize(text)); ++k) {
    if (k > 0) extend(text, items_of(call, separator));
    extend(text, text_of(call, parts[k]));
  }
  return text;
}

void join_strings(NativeCall& call) {
  const bool is_collection = call.count() == 2 && !is_text(call[1]);
  give_string(call, joined(call, call[0],
                           is_collection ? items_of(call, call[1]) : call.arguments.subspan(1)));
}

/// A StringJoiner is a list of its separator, its prefix, its suffix and then its parts.
constexpr std::size_t joiner_marks = 3;

void new_joiner(NativeCall& call) {
  Cells marks(call.arguments.begin(), call.arguments.end());
  marks.resize(joiner_marks, make(call, Sort::string));
  call.result = make(call, Sort::list, marks);
}

void add_to_joiner(NativeCall& call) {
  append(call, call[0], call[1]);
  call.result = call[0];
}

void joiner_to_string(NativeCall& call) {
  const Cells items = copy_of(call, call[0]);
  if (!call.running()) return;
  Cells text = copy_of(call, items[1]);
  extend(text, joined(call, items[0], Items(items).subspan(joiner_marks)));
  extend(text, items_of(call, items[2]));
  give_string(call, text);
}

void format_string(NativeCall& call) { give_string(call, format_from(call, 0)); }

template <bool is_array>
Cells letters_to_add(NativeCall& call, std::size_t k) {
  return is_array ? copy_of(call, call[k]) : text_of(call, call[k]);
}

template <bool is_array>
void append_text(NativeCall& call) {
  append(call, call[0], letters_to_add<is_array>(call, 1));
  call.result = call[0];
}

/// Puts `letters` in the place of those from the second argument to `to`.
void splice_text(NativeCall& call, std::int64_t to, Items letters) {
  if (is_range(call, call.number(1), to, call[0]))
    call.memory.splice(call[0], call.number(1), to - call.number(1), letters);
  call.result = call[0];
}

void insert_text(NativeCall& call) { splice_text(call, call.number(1), text_of(call, call[2])); }

void replace_range(NativeCall& call) {
  splice_text(call, std::min(call.number(2), length_of(call, call[0])),
              call.count() > 3 ? copy_of(call, call[3]) : Cells{});
}

void delete_letter(NativeCall& call) {
  if (is_index(call, call.number(1), call[0])) splice_text(call, call.number(1) + 1, {});
}

void set_letter(NativeCall& call) {
  if (is_index(call, call.number(1), call[0])) call.memory.write(call[0], call.number(1), call[2]);
}

void set_length(NativeCall& call) {
  if (call.number(1) >= 0 || is_index(call, call.number(1), call[0]))
    call.memory.resize(call[0], call.number(1), letter_value(0));
}

template <bool (*test)(Value)>
void classify(NativeCall& call) {
  call.result = truth_value(test(call[0]));
}

template <Value (*change)(Value)>
void change_letter(NativeCall& call) {
  call.result = change(call[0]);
}

void digit_value(NativeCall& call) {
  constexpr int every_letter = 36;
  const Value number = parse_whole(call.arguments.first(1), every_letter);
  call.give(number.is_number() ? number.number : -1);
}

constexpr auto string_entries = std::to_array<Entry>({
    {"<concatenate>", "s:oo", concatenate},
    {"Object#toString", "s:o", object_to_string},
    {"Object#equals", "b:oo", give_equality},

    {"new String", "s:|x", copy_letters<Sort::string>},
    {"new String", "s:C", copy_letters<Sort::string>},
    {"new String", "s:Cii", string_from_part},
    {"String.valueOf", "s:C", copy_letters<Sort::string>},
    {"String.valueOf", "s:Cii", string_from_part},
    {"String.valueOf", "s:o", string_of_value},
    {"String.join", "s:x*", join_strings},
    {"String.format", "s:s*", format_string},
    {"String#isEmpty", "b:s", give_emptiness},
    {"String#isBlank", "b:s", is_blank_string},
    {"String#toCharArray", "C:s", copy_letters<Sort::array>},
    {"String#substring", "s:si|i", substring},
    {"String#indexOf", "i:ss|i", first_index},
    {"String#indexOf", "i:si|i", first_index},
    {"String#lastIndexOf", "i:ss|i", last_index},
    {"String#lastIndexOf", "i:si|i", last_index},
    {"String#contains", "b:sx", contains_text},
    {"String#startsWith", "b:ss|i", starts_with},
    {"String#endsWith", "b:ss", ends_with},
    {"String#regionMatches", "b:sisii", region_matches},
    {"String#compareTo", "i:ss", compare_strings},
    {"String#equalsIgnoreCase", "b:ss", equals_in_any_case},
    {"String#toUpperCase", "s:s", change_letters<in_upper_case>},
    {"String#toLowerCase", "s:s", change_letters<in_lower_case>},
    {"String#hashCode", "i:s", hash_string},
    {"String#trim", "s:s", trim},
    {"String#strip", "s:s", trim},
    {"String#concat", "s:ss", concatenate},
    {"String#repeat", "s:si", repeat_string},
    {"String#replace", "s:scc", replace_text},
    {"String#replace", "s:sxx", replace_text},
    {"String#replaceAll", "s:sss", replace_matches},
    {"String#split", "S:ss|i", split_string},

    {"new StringBuilder", "B:|i", copy_letters<Sort::builder>},
    {"new StringBuilder", "B:x", copy_letters<Sort::builder>},
    {"StringBuilder#isEmpty", "b:B", give_emptiness},
    {"StringBuilder#append", "B:BC", append_text<true>},
    {"StringBuilder#append", "B:Bo", append_text<false>},
    {"StringBuilder#insert", "B:Bio", insert_text},
    {"StringBuilder#delete", "B:Bii", replace_range},
    {"StringBuilder#replace", "B:Biis", replace_range},
    {"StringBuilder#deleteCharAt", "B:Bi", delete_letter},
    {"StringBuilder#setCharAt", "v:Bic", set_letter},
    {"StringBuilder#setLength", "v:Bi", set_length},
    {"StringBuilder#reverse", "B:B", reverse_items},
    {"StringBuilder#substring", "s:Bi|i", substring},
    {"StringBuilder#indexOf", "i:Bs|i", first_index},
    {"StringBuilder#lastIndexOf", "i:Bs|i", last_index},

    {"new StringJoiner", "n:x|xx", new_joiner},
    {"StringJoiner#add", "a:ax", add_to_joiner},
    {"StringJoiner#toString", "s:a", joiner_to_string},

    {"Character.isDigit", "b:i", classify<is_digit>},
    {"Character.isLetter", "b:i", classify<is_alphabetic>},
    {"Character.isAlphabetic", "b:i", classify<is_alphabetic>},
    {"Character.isLetterOrDigit", "b:i", classify<is_alphanumeric>},
    {"Character.isUpperCase", "b:i", classify<is_upper>},
    {"Character.isLowerCase", "b:i", classify<is_lower>},
    {"Character.isWhitespace", "b:i", classify<is_blank>},
    {"Character.toUpperCase", "c:c", change_letter<in_upper_case>},
    {"Character.toLowerCase", "c:c", change_letter<in_lower_case>},
    {"Character.getNumericValue", "i:c", digit_value},
    {"Character.toString", "s:c", string_of_value},
    {"Integer.toString", "s:i", string_of_value},
    {"Long.toString", "s:l", string_of_value},
    {"Double.toString", "s:d", string_of_value},
    {"Boolean.toString", "s:b", string_of_value},
});

}  // namespace

std::span<const Entry> string_functions() { return string_entries; }

}  // namespace chuan::code::java_library
