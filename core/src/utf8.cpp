#include "chuan/utf8.hpp"

#include <bit>

#include "chuan/words.hpp"

namespace chuan {
namespace {

int size_in_utf8(char32_t c) { return c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4; }

}  // namespace

std::string to_utf8(TextView text) {
  std::string bytes;
  for (const char32_t c : text) {
    const int following = size_in_utf8(c) - 1;
    const unsigned lead = following == 0 ? 0 : 0xff80U >> following;
    bytes += static_cast<char>(lead | c >> (6 * following));
    for (int k = following - 1; k >= 0; --k) bytes += static_cast<char>(0x80 | (c >> 6 * k & 0x3f));
  }
  return bytes;
}

char32_t take_character(Bytes& bytes) {
  const auto lead = static_cast<std::uint8_t>(bytes.front());
  bytes.remove_prefix(1);
  if (lead < 0x80) return lead;

  constexpr char32_t replacement = 0xfffd;
  const int size = std::countl_one(lead);
  if (size < 2 || size > 4) return replacement;
  char32_t character = lead & 0x7fU >> size;
  for (int k = 1; k < size; ++k) {
    if (bytes.empty() || !is_continuation(bytes.front())) return replacement;
    character = character << 6U | (bytes.front() & 0x3fU);
    bytes.remove_prefix(1);
  }
  return character <= 0x10ffff && size_in_utf8(character) == size ? character : replacement;
}

Index count_characters(Bytes bytes) {
  auto count = static_cast<Index>(bytes.size());
  for (; bytes.size() >= words::width; bytes.remove_prefix(words::width)) {
    const words::Word word = words::load(bytes.data());
    count -= std::popcount(word & ~(word << 1U) & words::high_bits);
  }
  for (const char byte : bytes) count -= is_continuation(byte) ? 1 : 0;
  return count;
}

}  // namespace chuan
