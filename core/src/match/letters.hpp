#pragma once

#include <algorithm>

#include "matcher.hpp"

namespace chuan {

/// T's distinct characters in order, so that a table needs no entry for each of Unicode's.
class Letters {
 public:
  /// O(m log m).
  explicit Letters(TextView pattern) : sorted_(pattern) {
    std::sort(sorted_.begin(), sorted_.end());
    sorted_.erase(std::unique(sorted_.begin(), sorted_.end()), sorted_.end());
  }

  /// The row "letter": the code point of each.
  [[nodiscard]] TableRow row() const {
    return {"letter", others(),
            [this](Index letter) { return static_cast<Index>(sorted_[letter]); }};
  }

  /// The number that every other character has, which is the greatest.
  [[nodiscard]] Index others() const { return length(sorted_); }

  /// From 0. O(log m).
  [[nodiscard]] Index number_of(char32_t c) const {
    const auto found = std::lower_bound(sorted_.begin(), sorted_.end(), c);
    return found != sorted_.end() && *found == c ? static_cast<Index>(found - sorted_.begin())
                                                 : others();
  }

 private:
  Text sorted_;
};

}  // namespace chuan
