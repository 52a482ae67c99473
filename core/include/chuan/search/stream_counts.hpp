#pragma once

#include <array>

#include "chuan/match/compare.hpp"
#include "chuan/utf8.hpp"

namespace chuan {

/// What `compare` with `all` counts, for a text that is never held whole.
class StreamCounts {
 public:
  /// Takes the problem's pattern, which must not be empty.
  explicit StreamCounts(Problem problem) : problem_(std::move(problem)) {}

  /// Takes the next whole characters. O(their number + m).
  void push(Bytes bytes, bool last);

  /// Final after the last push.
  [[nodiscard]] const Counts& of(Algorithm algorithm) const {
    return tallies_.at(static_cast<int>(algorithm)).counts;
  }

 private:
  Problem problem_;
  /// The characters from the first alignment that has not been counted.
  Text window_;
  std::array<Tally, algorithm_list.size()> tallies_;
};

}  // namespace chuan
