#pragma once

#include <array>
#include <string>
#include <vector>

#include "chuan/match/compare.hpp"
#include "chuan/utf8.hpp"

namespace chuan {

/// What `compare` with `all` counts, for UTF-8 that is never held whole.
class StreamCounts {
 public:
  /// Takes the problem's pattern, which must not be empty. O(m).
  explicit StreamCounts(Problem problem);

  /// Takes the next bytes. After the `last`, another text may follow, whose counts are added.
  /// Amortised O(their number).
  void push(Bytes bytes, bool last);

  /// Final after a last push.
  [[nodiscard]] const Counts& of(Algorithm algorithm) const {
    return counts_.at(place_of(algorithm));
  }

 private:
  static std::size_t place_of(Algorithm algorithm) {
    return &algorithm_entry(algorithm) - compared_algorithms.data();
  }

  void count_window();
  void add_lengths();
  void run_loops();

  Problem problem_;
  /// The pattern in UTF-8, and the Z function of those bytes.
  std::string pattern_;
  std::vector<Index> z_;
  /// The bytes from the first start that has not been counted.
  std::string window_;
  /// The characters before those, and their starts by how many bytes agree with the pattern.
  Count characters_ = 0;
  std::vector<Count> lengths_;
  std::array<Counts, compared_algorithms.size()> counts_;
};

}  // namespace chuan
