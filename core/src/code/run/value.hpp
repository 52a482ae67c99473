// What one cell of memory, or one register, holds.
#pragma once

#include <cstdint>
#include <cstring>

namespace chuan::code {

enum class Kind : std::uint8_t {
  unset,
  /// A whole number, the bits of a real one, or the null pointer, which is 0.
  number,
  pointer,
  /// Points to a block that can grow. A `plain` one is copied when the cell is.
  sequence,
};

/// What a value is to Java or Python, whose libraries must know. In C and C++ all are `plain`.
/// The order is relied on.
enum class Sort : std::uint8_t {
  plain,
  /// A char, or in Python a string of one character.
  letter,
  truth,
  real,
  /// `null` or `None`.
  none,
  /// An argument that was left out.
  absent,
  function,
  stream,

  // The rest are blocks, which assignment shares and does not copy.
  array,
  list,
  builder,
  tuple,
  string,
  /// What is left of it.
  iterator,
  /// The start, the stop and the step.
  range,
  /// Keys and values in turn, the oldest first.
  map,
  set,
  /// The number of its class, and then its fields.
  object,
};

/// Why a value is unset.
enum class Unset : std::uint8_t { plain, supplied, no_return };

struct Value {
  /// A pointer's offset in its block. In an unset value: 1 more than the instruction that first
  /// read it, or the complement of its variable's name.
  std::int64_t number = 0;
  /// A pointer's block, a number's origin, or an `Unset`.
  std::uint32_t tag = 0;
  Kind kind = Kind::unset;
  Sort sort = Sort::plain;
  /// In a digit: which place in the program turned its number into text, or 0.
  std::uint16_t site = 0;

  [[nodiscard]] constexpr bool is_plain() const { return is_number() && sort == Sort::plain; }
  [[nodiscard]] constexpr bool is_number() const { return kind == Kind::number; }
  [[nodiscard]] bool points() const { return kind >= Kind::pointer; }
  bool operator==(const Value&) const = default;
};

/// An origin says which character of the input a number is. It survives copying and no arithmetic,
/// so a comparison of characters is recognised however the program holds its strings.
constexpr Value number_value(std::int64_t number, std::uint32_t origin = 0) {
  return {number, origin, Kind::number};
}

constexpr Value sorted(Value value, Sort sort) {
  value.sort = sort;
  return value;
}
constexpr Value truth_value(bool truth) { return sorted(number_value(truth ? 1 : 0), Sort::truth); }
constexpr Value letter_value(std::int64_t letter) {
  return sorted(number_value(letter), Sort::letter);
}
inline constexpr Value none_value = sorted(number_value(0), Sort::none);
inline constexpr Value absent_value = sorted(number_value(0), Sort::absent);

constexpr Value unset_value(Unset why, std::int64_t where = 0) {
  return {where, static_cast<std::uint32_t>(why), Kind::unset};
}

/// Requires a value that points.
constexpr Value moved(Value pointer, std::int64_t cells) {
  const auto offset = static_cast<std::uint64_t>(pointer.number) + cells;
  return {static_cast<std::int64_t>(offset), pointer.tag, Kind::pointer};
}

inline double real_of(std::int64_t bits) {
  double real = 0;
  std::memcpy(&real, &bits, sizeof real);
  return real;
}

inline std::int64_t bits_of(double real) {
  std::int64_t bits = 0;
  std::memcpy(&bits, &real, sizeof bits);
  return bits;
}

inline Value real_value(double real) { return sorted(number_value(bits_of(real)), Sort::real); }

}  // namespace chuan::code
