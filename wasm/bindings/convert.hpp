// How values cross into JavaScript.
#pragma once

#include <emscripten/val.h>

#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <type_traits>
#include <vector>

#include "chuan/match/compare.hpp"
#include "chuan/result.hpp"
#include "chuan/text_error.hpp"
#include "names.hpp"

namespace chuan::bindings {

using emscripten::val;

/// A JavaScript string, in which a lone surrogate stays one.
val string_of(TextView text);

template <class Enum>
val from_enum(Enum value) {
  return val(std::string(name_of(value)));
}

template <class Enum>
Enum named_field(const val& fields, const char* name) {
  return named<Enum>(fields[name].as<std::string>());
}

val from_optional(std::optional<Count> value);

struct Field {
  template <class T>
  Field(const char* field_name, const T& content) : name(field_name), value(content) {}
  template <class Enum>
  requires std::is_enum_v<Enum> Field(const char* field_name, const Enum& content)
      : name(field_name), value(from_enum(content)) {}
  /// Counts stay below 2^53, so a double holds them exactly.
  Field(const char* field_name, Count content)
      : name(field_name), value(static_cast<double>(content)) {}
  Field(const char* field_name, std::optional<Index> content)
      : name(field_name), value(content ? val(*content) : val::null()) {}
  Field(const char* field_name, std::optional<Count> content)
      : name(field_name), value(from_optional(content)) {}
  Field(const char* field_name, const Text& content)
      : name(field_name), value(string_of(content)) {}

  const char* name;
  val value;
};

val object(std::initializer_list<Field> fields);

template <class Range, class Convert>
val array(const Range& range, Convert convert) {
  val result = val::array();
  int size = 0;
  for (const auto& element : range) result.set(size++, convert(element));
  return result;
}

/// Whole numbers up to 2^53, which JavaScript has as doubles.
inline Count to_whole(double value) { return static_cast<Count>(value); }
std::vector<Count> to_wholes(const val& values);
val from_whole(Count value);
val from_wholes(const std::vector<Count>& values);

/// A copy, as an Int32Array.
val numbers(const std::vector<Index>& values);

/// A copy, as a Uint32Array.
val code_points(TextView text);

/// Not a copy: a Uint8Array that is valid until WebAssembly memory next grows.
val byte_view(std::span<const char> bytes);

/// `target` with a field for each compared algorithm, by its name.
template <class Fields, class Convert>
val with_algorithms(val target, const Fields& fields, Convert convert) {
  for (const AlgorithmEntry& algorithm : compared_algorithms) {
    target.set(std::string(algorithm.name), convert(field_for(fields, algorithm.id)));
  }
  return target;
}

val from_counts(const Counts& counts);
val from_shift(const Shift& shift);

val from_error(const Error& error);
val from_error(const TextError& error);

/// `{ value }` or `{ error }`.
template <class T, class E, class Convert>
val outcome(const Result<T, E>& result, Convert convert) {
  if (result) return object({{"value", convert(*result)}});
  return object({{"error", from_error(result.error())}});
}

/// The same, for an object that JavaScript then owns and must delete.
template <class T>
val handle(Result<T> result) {
  if (result) return object({{"value", val(*std::move(result))}});
  return object({{"error", from_error(result.error())}});
}

/// Memory that JavaScript writes code points into. Embind's own string conversion walks the string
/// twice, copies it again, and joins a lone surrogate to the character after it.
class TextBuffer {
 public:
  explicit TextBuffer(std::size_t capacity) : text_(capacity, U'\0') {}

  /// Valid until WebAssembly memory next grows.
  val view();
  void truncate(std::size_t size) { text_.resize(size); }
  Text take() { return std::move(text_); }

 private:
  Text text_;
};

/// The same for bytes.
class ByteBuffer {
 public:
  /// Takes that size, and returns a view to fill.
  val room(std::size_t size);
  [[nodiscard]] std::string_view bytes() const { return bytes_; }

 private:
  std::string bytes_;
};

}  // namespace chuan::bindings
