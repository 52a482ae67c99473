// What the libraries of Java and Python share: strings, lists and maps in the machine's memory.
#pragma once

#include <compare>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "../machine.hpp"

namespace chuan::code::objects {

using Items = std::span<const Value>;

inline constexpr std::int64_t not_found = -1;

constexpr bool is_text(Value value) {
  return value.sort == Sort::letter || value.sort == Sort::string;
}
constexpr bool is_whole(Value value) {
  return value.sort == Sort::plain || value.sort == Sort::truth;
}
constexpr bool is_numeric(Value value) { return is_whole(value) || value.sort == Sort::real; }
inline double as_real(Value value) {
  return value.sort == Sort::real ? real_of(value.number) : static_cast<double>(value.number);
}

// objects.cpp
Value make(NativeCall& call, Sort sort, Items items = {});
/// A long one costs only the cells that are touched.
Value make_filled(NativeCall& call, Sort sort, std::int64_t size, Value fill);
/// The argument is the number of its cells.
void new_object(NativeCall& call);
/// Whether there is room for so many cells. If not, the run is refused.
bool has_room(NativeCall& call, std::int64_t cells);
/// A block's cells, or a letter by itself, at no charge. Valid until that block is resized.
Items items_of(NativeCall& call, Value value);
Cells copy_of(NativeCall& call, Value value);
std::int64_t length_of(NativeCall& call, Value value);
void append(NativeCall& call, Value sequence, Items items);
void append(NativeCall& call, Value sequence, Value item);
void replace_all(NativeCall& call, Value sequence, Items items);
/// Removes an item and returns it. Requires an index in the sequence.
Value remove_at(NativeCall& call, Value sequence, std::int64_t at);
void insert_at(NativeCall& call, Value sequence, std::int64_t at, Value item);

bool are_identical(Value first, Value second);
/// By content, but for arrays, builders and objects.
bool are_equal(NativeCall& call, Value first, Value second, int depth = 0);
/// Raises a TypeError if they are not of sorts that have an order.
std::partial_ordering order_of(NativeCall& call, Value first, Value second, int depth = 0);
/// The outcome of a jump in the format `own`, for every relation but `falsehood`.
bool relate(NativeCall& call, const Instruction& jump);
/// Stable, and by `keys`, which has one for each item.
void sort_by(NativeCall& call, Cells& items, Items keys, bool descending = false);

/// The index of the first equal item. In a map, that of the key.
std::int64_t index_of(NativeCall& call, Value collection, Value item);
/// Returns the value that the key had, or none.
Value put(NativeCall& call, Value map, Value key, Value value);
/// Returns whether it is new.
bool add_to_set(NativeCall& call, Value set, Value item);
/// Every second cell of a map: its keys from 0, and its values from 1.
Cells column_of(NativeCall& call, Value map, int first);

// Functions of both libraries.
template <Sort sort>
void of_arguments(NativeCall& call) {
  call.result = make(call, sort, call.arguments);
}
template <int first>
void list_column(NativeCall& call) {
  call.result = make(call, Sort::list, column_of(call, call[0], first));
}
inline void clear_items(NativeCall& call) { replace_all(call, call[0], {}); }

// text.cpp
Cells letters_from(std::string_view utf8);
std::string utf8_of(Items letters);
void extend(Cells& letters, Items more);
bool is_blank(Value letter);
bool is_digit(Value letter);
bool is_upper(Value letter);
bool is_lower(Value letter);
bool is_alphabetic(Value letter);
bool is_alphanumeric(Value letter);
Value in_upper_case(Value letter);
Value in_lower_case(Value letter);
bool lies_at(NativeCall& call, Items text, Items part, std::int64_t at);
/// The first place from `from` to `to` at which `part` starts, going down if `step` is -1.
std::int64_t find_part(NativeCall& call, Items text, Items part, std::int64_t from, std::int64_t to,
                       int step = 1);
/// At most `most` times, if that is not negative.
Cells replaced(NativeCall& call, Items text, Items part, Items other, std::int64_t most = -1);
/// The strings between the separators, which must not be empty.
Cells split_at(NativeCall& call, Items text, Items separator, std::int64_t most = -1);
/// The strings between runs of blanks.
Cells words_in(NativeCall& call, Items text, std::int64_t most = -1);
/// A list or array of what was read. Its length is that of our input, and no choice of the program.
Value make_fields(NativeCall& call, Sort sort, Items strings);
Cells repeated(NativeCall& call, Items items, std::int64_t times);
/// Unset if it is no whole number in that radix.
Value parse_whole(Items letters, int radix = 10);

// console.cpp
/// Without its newline. None at the end of the input.
Value read_line(NativeCall& call);
/// Raises it. A program that has read some input may only have wanted other input than it was
/// given.
void raise_on_input(NativeCall& call, std::string_view exception);
/// A number that was turned into text is printed as a number.
void print(NativeCall& call, Items letters);

// numbers.cpp
/// The digits of a number, marked with the place in the program that asks for them. `part` tells
/// apart those of one call.
Cells digits_of(NativeCall& call, std::int64_t number, std::size_t part = 0);
std::string in_radix(std::uint64_t number, int radix);

/// The shortest digits that give a finite, positive real back, and the power of ten of the first.
struct Decimal {
  std::string digits;
  int exponent = 0;

  /// With a point, and a digit on either side of it.
  [[nodiscard]] std::string plain() const;
};
Decimal decimal_of(double real);

/// How one value is set in a formatted string.
struct Field {
  Value fill = letter_value(' ');
  /// One of `<>^=`, or 0 for the value's usual side.
  char align = 0;
  /// What stands before a number that is not negative, or 0.
  char sign = 0;
  bool has_commas = false;
  std::int64_t width = 0;
  int precision = -1;
  char letter = 0;
};
/// Reads what follows a `%`, as in `-5d`.
Field take_percent_field(Items& rest);
/// Reads digits, and gives at most 1,000.
int take_count(Items& rest);
/// Requires a number, and a letter among `dxXobfeg%`.
Cells formatted(NativeCall& call, Value number, const Field& field, std::size_t part);
Cells padded(Cells letters, const Field& field, char usual_side);
/// For a text, whose precision is its greatest length.
Cells cut_and_padded(Cells text, const Field& field, char usual_side);

}  // namespace chuan::code::objects
