#include "chuan/files/utf8_check.hpp"

#include "chuan/words.hpp"

namespace chuan {

void Utf8Check::push(Bytes bytes) {
  for (std::size_t at = 0; at < bytes.size();) {
    const int byte = static_cast<std::uint8_t>(bytes[at]);
    if (missing_ > 0) {
      if (byte < low_ || byte > high_) {
        ++errors_;
        missing_ = 0;
        continue;
      }
      low_ = 0x80;
      high_ = 0xbf;
      if (--missing_ == 0) ++(size_ == 2 ? short_characters_ : long_characters_);
    } else if (byte < 0x80) {
      while (at + words::width < bytes.size() &&
             (words::load(&bytes[at + 1]) & words::high_bits) == 0) {
        at += words::width;
      }
    } else if (byte < 0xc2 || byte > 0xf4) {
      ++errors_;
    } else {
      size_ = byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
      missing_ = size_ - 1;
      low_ = byte == 0xe0 ? 0xa0 : byte == 0xf0 ? 0x90 : 0x80;
      high_ = byte == 0xed ? 0x9f : byte == 0xf4 ? 0x8f : 0xbf;
    }
    ++at;
  }
}

bool Utf8Check::mostly_valid() const {
  // GBK spells a valid two-byte character by accident far more often than a longer one.
  return short_characters_ + 4 * long_characters_ > 3 * (errors_ + (cut() ? 1 : 0));
}

}  // namespace chuan
