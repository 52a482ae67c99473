#pragma once

#include <cstdint>

#include "chuan/files/utf8_check.hpp"

namespace chuan {

enum class Guess : std::uint8_t { utf8, gb18030, windows1252, big5 };

/// Weighs the bytes outside ASCII of an unmarked file, however late they come. `utf8` means that
/// nothing else fits better than UTF-8, which may be damaged. The decoder has the last word.
class EncodingGuess {
 public:
  void push(Bytes bytes);

  /// Whether more bytes would hardly change the guess.
  [[nodiscard]] bool settled() const { return high_bytes_ >= 16'384; }
  [[nodiscard]] Guess guess() const;

 private:
  void read_as_gb18030(int byte);
  void read_as_big5(int lead, int trail);
  [[nodiscard]] bool is_big5() const;

  Utf8Check utf8_;

  Count high_bytes_ = 0;
  /// Those with two more just before them, which is rare in Western languages.
  Count crowded_bytes_ = 0;
  Count undefined_in_1252_ = 0;
  int run_ = 0;

  /// GB18030's characters: everyday ones, other likely ones, and those that read as Western
  /// letters or punctuation just as well.
  Count common_ = 0;
  Count likely_ = 0;
  Count doubtful_ = 0;
  Count gb_errors_ = 0;
  int lead_ = 0;
  /// Bytes of the current character so far.
  int seen_ = 0;
  bool after_letter_ = false;

  /// The same pairs as Big5: its everyday characters, those of them that follow another, and those
  /// with a second byte in ASCII, which GB2312 never has.
  Count big5_common_ = 0;
  Count big5_joined_ = 0;
  Count big5_low_ = 0;
  bool after_big5_ = false;
};

}  // namespace chuan
