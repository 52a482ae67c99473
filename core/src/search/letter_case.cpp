#include "letter_case.hpp"

#include "chuan/characters.hpp"
#include "chuan/words.hpp"

namespace chuan {

void copy_lowered(Bytes from, char* to) {
  using namespace words;
  std::size_t at = 0;
  for (; at + width <= from.size(); at += width) {
    const Word word = load(from.data() + at);
    // Each sum sets a byte's high bit if the byte has reached that letter, and none carries.
    const Word from_a = (word & ~high_bits) + splat(0x80 - 'A');
    const Word past_z = (word & ~high_bits) + splat(0x7f - 'Z');
    const Word lowered = word | (from_a & ~past_z & ~word & high_bits) >> 2U;
    std::memcpy(to + at, &lowered, width);
  }
  for (; at < from.size(); ++at) to[at] = static_cast<char>(to_lower(from[at]));
}

}  // namespace chuan
