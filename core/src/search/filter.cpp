#include "chuan/search/filter.hpp"

#include <array>

#include "chuan/words.hpp"

namespace chuan {
namespace {

class WordLanes {
 public:
  static WordLanes equal(const char* bytes, char byte) {
    WordLanes lanes;
    for (words::Word& word : lanes.differences_) {
      word = words::load(bytes) ^ words::splat(byte);
      bytes += words::width;
    }
    return lanes;
  }

  void operator&=(const WordLanes& other) {
    for (std::size_t k = 0; k < differences_.size(); ++k) differences_[k] |= other.differences_[k];
  }

  [[nodiscard]] std::uint64_t bits() const {
    // The product gathers the eight high bits in its top byte.
    constexpr words::Word gather = 0x0002040810204081U;
    std::uint64_t bits = 0;
    for (std::size_t k = 0; k < differences_.size(); ++k) {
      bits |= (words::zero_bytes(differences_[k]) * gather >> 56U) << (k * words::width);
    }
    return bits;
  }

 private:
  std::array<words::Word, block_size / words::width> differences_{};
};

}  // namespace

Index scalar_filter(const char* text, Index starts, const Probe* probes, Index probe_count,
                    Block* out) {
  return filter<WordLanes>(text, starts, probes, probe_count, out);
}

}  // namespace chuan
