#pragma once

#include <cstdint>

#include "chuan/text.hpp"

namespace chuan {

/// SplitMix64. The standard distributions differ between libraries, and a seed in a link must give
/// the same example on every machine.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  /// A number in low..high, both included. Requires low <= high.
  int between(int low, int high) {
    std::uint64_t bits = state_ += 0x9e3779b97f4a7c15U;
    bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
    bits ^= bits >> 31U;
    return low + static_cast<int>(bits % (static_cast<std::uint64_t>(high - low) + 1));
  }

 private:
  std::uint64_t state_;
};

/// `size` characters, each one of the `letters` from `first` on.
inline Text random_text(Random& random, int size, int letters, char32_t first = U'a') {
  Text text(size, first);
  for (char32_t& character : text) character += random.between(0, letters - 1);
  return text;
}

}  // namespace chuan
