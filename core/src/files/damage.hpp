#pragma once

#include <span>
#include <string>

#include "chuan/search/place.hpp"

namespace chuan {

struct DamageOptions {
  /// A NUL is damage too, though it is valid UTF-8.
  bool nuls = false;
  /// So is U+FFFD, which a decoder has put for the bytes that it could not read.
  bool replacements = false;
  /// Find the first place, which takes a second look at each byte before it.
  bool locates = false;
};

/// Counts the stretches that are not text, in UTF-8 that arrives in pieces. O(n).
class DamageCount {
 public:
  explicit DamageCount(const DamageOptions& options) : options_(options) {}

  /// Where the caller writes the next `size` bytes, which it then commits.
  std::span<char> room(std::size_t size);
  void commit(std::size_t size, bool last);

  /// These lag a character behind, until the last commit.
  [[nodiscard]] Count places() const { return places_; }
  [[nodiscard]] const Place& first() const { return first_; }

 private:
  /// Blanks before the text, for the kernel to look back on.
  static constexpr std::size_t margin = 3;

  Index count_places(Bytes text);

  DamageOptions options_;
  std::string buffer_ = std::string(margin, ' ');
  /// The bytes of the last character, which may be cut.
  std::size_t waiting_ = 0;
  bool in_damage_ = false;
  Count places_ = 0;
  Place first_;
};

}  // namespace chuan
