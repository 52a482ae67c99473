#include "chuan/text_error.hpp"

#include "chuan/utf8.hpp"

namespace chuan {

std::optional<TextError> check_size(TextView text) {
  if (text.size() <= max_program_size && to_utf8(text).size() <= max_program_size)
    return std::nullopt;
  return TextError{.code = "program-too-large", .max = max_program_size};
}

}  // namespace chuan
