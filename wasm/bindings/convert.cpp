#include "convert.hpp"

#include <emscripten/bind.h>

namespace chuan::bindings {
namespace {

val view_of(TextView text) {
  return val(emscripten::typed_memory_view(text.size(),
                                           reinterpret_cast<const std::uint32_t*>(text.data())));
}

}  // namespace

val object(std::initializer_list<Field> fields) {
  val result = val::object();
  for (const Field& field : fields) result.set(field.name, field.value);
  return result;
}

val numbers(const std::vector<Index>& values) {
  return val(emscripten::typed_memory_view(values.size(), values.data())).call<val>("slice");
}

val code_points(TextView text) { return view_of(text).call<val>("slice"); }

val TextBuffer::view() { return view_of(text_); }

EMSCRIPTEN_BINDINGS(text) {
  emscripten::constant("maxTextLength", max_text_length);
  emscripten::class_<TextBuffer>("TextBuffer")
      .constructor<std::size_t>()
      .function("view", &TextBuffer::view)
      .function("truncate", &TextBuffer::truncate);
}

}  // namespace chuan::bindings
