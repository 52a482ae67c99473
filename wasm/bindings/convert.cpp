#include "convert.hpp"

#include <emscripten/bind.h>

namespace chuan::bindings {
namespace {

val view_of(TextView text) {
  return val(emscripten::typed_memory_view(text.size(),
                                           reinterpret_cast<const std::uint32_t*>(text.data())));
}

}  // namespace

val string_of(TextView text) {
  // A call takes only so many arguments.
  constexpr std::size_t part = 8192;
  const val from_code_point = val::global("String")["fromCodePoint"];
  val string("");
  for (std::size_t at = 0; at < text.size(); at += part) {
    const val piece =
        from_code_point.call<val>("apply", val::null(), view_of(text.substr(at, part)));
    string = string.call<val>("concat", piece);
  }
  return string;
}

val object(std::initializer_list<Field> fields) {
  val result = val::object();
  for (const Field& field : fields) result.set(field.name, field.value);
  return result;
}

std::vector<Count> to_wholes(const val& values) {
  std::vector<Count> wholes(values["length"].as<std::size_t>());
  for (std::size_t k = 0; k < wholes.size(); ++k) wholes[k] = to_whole(values[k].as<double>());
  return wholes;
}

val from_whole(Count value) { return val(static_cast<double>(value)); }

val from_optional(std::optional<Count> value) { return value ? from_whole(*value) : val::null(); }

val from_wholes(const std::vector<Count>& values) { return array(values, from_whole); }

val numbers(const std::vector<Index>& values) {
  return val(emscripten::typed_memory_view(values.size(), values.data())).call<val>("slice");
}

val code_points(TextView text) { return view_of(text).call<val>("slice"); }

val byte_view(std::span<const char> bytes) {
  return val(emscripten::typed_memory_view(bytes.size(),
                                           reinterpret_cast<const std::uint8_t*>(bytes.data())));
}

val from_counts(const Counts& counts) {
  return object({{"comparisons", counts.comparisons},
                 {"passes", counts.passes},
                 {"tableComparisons", counts.table_comparisons}});
}

val from_shift(const Shift& shift) {
  return object({{"by", shift.by},
                 {"agreeing", shift.agreeing},
                 {"fit", shift.fit},
                 {"offset", shift.offset}});
}

val from_error(const Error& error) {
  return from_error(TextError{error.code, 0, 0, {}, error.min, error.max});
}

val from_error(const TextError& error) {
  return object({{"code", std::string(error.code)},
                 {"line", error.line},
                 {"column", error.column},
                 {"subject", error.subject},
                 {"min", error.min},
                 {"max", error.max},
                 {"suggestion", error.suggestion}});
}

val ByteBuffer::room(std::size_t size) {
  bytes_.resize(size);
  return byte_view(bytes_);
}

val TextBuffer::view() { return view_of(text_); }

EMSCRIPTEN_BINDINGS(text) {
  emscripten::constant("maxTextLength", max_text_length);
  emscripten::class_<TextBuffer>("TextBuffer")
      .constructor<std::size_t>()
      .function("view", &TextBuffer::view)
      .function("truncate", &TextBuffer::truncate);
  emscripten::class_<ByteBuffer>("ByteBuffer").constructor<>().function("room", &ByteBuffer::room);
}

}  // namespace chuan::bindings
