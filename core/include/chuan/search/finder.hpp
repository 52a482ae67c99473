#pragma once

#include <string>
#include <vector>

#include "chuan/match/table_loop.hpp"
#include "chuan/search/probes.hpp"

namespace chuan {

/// Finds a pattern in windows of bytes. It filters the starts, verifies those that pass, and leaves
/// a window to KMP once verifying costs more than KMP would.
class Finder {
 public:
  /// How far past a window's end it may read. What stands there does not matter.
  static constexpr Index overread = block_size;

  /// O(m).
  Finder(std::string pattern, Filter filter);

  /// Counts the matches that lie wholly in `window`, overlapping ones too, and appends the first
  /// `wanted` of their offsets to `starts`. Requires a pattern that is not empty. O(n + m).
  Index find(Bytes window, Index wanted, std::vector<Index>& starts);

  [[nodiscard]] Bytes pattern() const { return pattern_; }
  /// The bytes that were left to KMP so far.
  [[nodiscard]] Count fallen_back() const { return fallen_back_; }

 private:
  std::string pattern_;
  FallbackTable nextval_;
  Filter filter_;
  Probes probes_;
  std::vector<Block> blocks_;
  Count windows_ = 0;
  Count fallen_back_ = 0;
};

}  // namespace chuan
