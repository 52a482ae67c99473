#pragma once

#include "chuan/utf8.hpp"

namespace chuan {

/// Tells whether bytes that arrive in pieces are UTF-8, without decoding them.
class Utf8Check {
 public:
  void push(Bytes bytes);

  [[nodiscard]] Count errors() const { return errors_; }
  /// The valid characters outside ASCII.
  [[nodiscard]] Count characters() const { return short_characters_ + long_characters_; }
  /// Whether the bytes so far end inside a character.
  [[nodiscard]] bool cut() const { return missing_ > 0; }
  /// Whether so much is valid that the errors are damage, not another encoding.
  [[nodiscard]] bool mostly_valid() const;

 private:
  Count errors_ = 0;
  Count short_characters_ = 0;
  Count long_characters_ = 0;
  int size_ = 0;
  int missing_ = 0;
  /// The range of the next continuation byte, which shuts out overlong forms and surrogates.
  int low_ = 0;
  int high_ = 0;
};

}  // namespace chuan
