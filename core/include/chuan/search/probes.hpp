#pragma once

#include <span>
#include <vector>

#include "chuan/search/filter.hpp"
#include "chuan/utf8.hpp"

namespace chuan {

/// Chooses the pattern's bytes that the filter tests: the rarest in the text, and as few as keep
/// candidates scarce. That is two or three in prose, and more in DNA's four letters.
class Probes {
 public:
  /// Requires a pattern that is not empty. O(m).
  explicit Probes(Bytes pattern);

  /// Chooses anew from a sample of `text`. O(1).
  void fit(Bytes text);

  /// Adds the next best, if there is one.
  void add();

  [[nodiscard]] std::span<const Probe> chosen() const { return {pool_.data(), count_}; }

 private:
  /// The best come first.
  std::vector<Probe> pool_;
  std::size_t count_ = 1;
};

}  // namespace chuan
