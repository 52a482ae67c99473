// Eight bytes at a time in an ordinary register.
#pragma once

#include <bit>
#include <cstdint>
#include <cstring>

namespace chuan::words {

static_assert(std::endian::native == std::endian::little, "The first byte must be the lowest.");

using Word = std::uint64_t;

inline constexpr int width = sizeof(Word);
inline constexpr Word low_bits = 0x0101010101010101U;
inline constexpr Word high_bits = 0x8080808080808080U;

inline Word load(const char* bytes) {
  Word word = 0;
  std::memcpy(&word, bytes, sizeof word);
  return word;
}

constexpr Word splat(char byte) { return low_bits * static_cast<std::uint8_t>(byte); }

/// The high bit of each byte that is zero. No carry crosses between bytes.
constexpr Word zero_bytes(Word word) {
  return ~(((word & ~high_bits) + ~high_bits) | word) & high_bits;
}

}  // namespace chuan::words
