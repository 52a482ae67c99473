#include "chuan/files/encoding_guess.hpp"

#include <algorithm>

#include "chuan/characters.hpp"
#include "chuan/words.hpp"

namespace chuan {
namespace {

bool is_ascii(const char* word) { return (words::load(word) & words::high_bits) == 0; }

/// GB2312's punctuation, and its first level of 3,755 characters.
bool is_everyday(int lead, int trail) {
  return ((lead >= 0xa1 && lead <= 0xa3) || (lead >= 0xb0 && lead <= 0xd7)) && trail >= 0xa1;
}

/// Whether Western text would hold these two bytes of GBK too.
bool looks_western(int lead, int trail, bool after_letter) {
  if (trail < 0x80) return true;
  // The everyday ones here are capitals, as in AÇÃO, and letters in UTF-8.
  if (after_letter) return !is_everyday(lead, trail) || (lead >= 0xc2 && trail <= 0xdf);
  // Opening quotes, dashes, the ellipsis, and the no-break space that French puts beside them.
  return Bytes("\x84\x85\x91\x93\x96\x97\xa0\xab").find(static_cast<char>(lead)) != Bytes::npos;
}

}  // namespace

void EncodingGuess::push(Bytes bytes) {
  utf8_.push(bytes);
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    // Of a run of ASCII only the ends matter.
    while (run_ + seen_ == 0 && at + words::width < bytes.size() && is_ascii(&bytes[at]) &&
           is_ascii(&bytes[at + 1])) {
      at += words::width;
    }
    const char each = bytes[at];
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
    after_big5_ = after_big5_ && leads;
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
    const bool western = looks_western(lead_, byte, after_letter_);
    ++(western ? doubtful_ : is_everyday(lead_, byte) ? common_ : likely_);
    after_letter_ = is_ascii_letter(byte);
    read_as_big5(lead_, byte);
  }
}

void EncodingGuess::read_as_big5(int lead, int trail) {
  // Its punctuation, and its first level of 5,401 characters.
  const bool common = lead >= 0xa1 && lead <= 0xc6 && (trail < 0x80 || trail >= 0xa1);
  if (common) {
    ++big5_common_;
    if (after_big5_) ++big5_joined_;
    if (trail < 0x80) ++big5_low_;
  }
  after_big5_ = common;
}

/// About half of any text in GBK lies past Big5's first level. Two in five of Big5's have a low
/// second byte, but a word or two may have none. Western text has only such pairs, and those apart.
bool EncodingGuess::is_big5() const {
  constexpr Count few = 6;
  const Count pairs = common_ + likely_ + doubtful_;
  const bool unlike_gb2312 =
      10 * big5_low_ > pairs || (pairs <= few && 2 * common_ <= pairs && big5_common_ == pairs);
  const bool unlike_western =
      4 * big5_joined_ > big5_common_ || (pairs > few && 4 * big5_low_ < 3 * big5_common_);
  return unlike_gb2312 && unlike_western && 4 * big5_common_ > 3 * (pairs + gb_errors_);
}

Guess EncodingGuess::guess() const {
  if (utf8_.errors() == 0 && (settled() || !utf8_.cut())) return Guess::utf8;
  if (is_big5()) return Guess::big5;
  const Count chinese = common_ + likely_;
  if (gb_errors_ + doubtful_ + seen_ == 0 && common_ > 9 * likely_) return Guess::gb18030;
  if (utf8_.mostly_valid()) return Guess::utf8;
  if (chinese > 4 * gb_errors_ && 2 * chinese >= doubtful_) return Guess::gb18030;
  // Unlike GBK, Western text hardly ever spells a character of UTF-8 by accident.
  const bool western = undefined_in_1252_ == 0 && 4 * crowded_bytes_ <= high_bytes_ &&
                       utf8_.characters() <= utf8_.errors();
  return western ? Guess::windows1252 : Guess::utf8;
}

}  // namespace chuan
