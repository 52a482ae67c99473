#include "chuan/files/encoding_guess.hpp"

#include <algorithm>

#include "chuan/characters.hpp"

namespace chuan {

void EncodingGuess::push(Bytes bytes) {
  utf8_.push(bytes);
  for (const char each : bytes) {
    const int byte = static_cast<std::uint8_t>(each);
    read_as_gb18030(byte);
    run_ = byte < 0x80 ? 0 : std::min(run_ + 1, 3);
    if (run_ == 0) continue;
    ++high_bytes_;
    if (run_ == 3) ++crowded_bytes_;
    if (Bytes("\x81\x8d\x8f\x90\x9d").find(each) != Bytes::npos) ++undefined_in_1252_;
  }
}

void EncodingGuess::read_as_gb18030(int byte) {
  const bool leads = byte >= 0x81 && byte <= 0xfe;
  const int seen = seen_;
  seen_ = 0;
  if (seen == 0) {
    if (byte < 0x80) after_letter_ = is_ascii_letter(byte);
    if (byte == 0xff) ++gb_errors_;
    lead_ = byte;
    seen_ = leads ? 1 : 0;
  } else if ((seen == 1 && is_digit(byte)) || (seen == 2 && leads)) {
    seen_ = seen + 1;
  } else if (seen == 3 && is_digit(byte)) {
    ++likely_;
  } else if (seen > 1 || byte < 0x40 || byte == 0x7f || byte == 0xff) {
    ++gb_errors_;
  } else {
    // GB2312's punctuation, and its first level of 3,755 characters.
    const bool everyday = (lead_ >= 0xa1 && lead_ <= 0xa3) || (lead_ >= 0xb0 && lead_ <= 0xd7);
    ++(everyday && byte >= 0xa1 ? common_ : byte < 0x80 || after_letter_ ? doubtful_ : likely_);
    after_letter_ = is_ascii_letter(byte);
  }
}

Guess EncodingGuess::guess() const {
  const Count chinese = common_ + likely_;
  if (gb_errors_ + doubtful_ + seen_ == 0 && common_ > 9 * likely_) return Guess::gb18030;
  if (utf8_.mostly_valid()) return Guess::utf8;
  if (chinese > 4 * gb_errors_ && 2 * chinese >= doubtful_) return Guess::gb18030;
  const bool western = undefined_in_1252_ == 0 && 4 * crowded_bytes_ <= high_bytes_;
  return western ? Guess::windows1252 : Guess::utf8;
}

}  // namespace chuan
