#include "kernels.hpp"

#include <array>

#include "chuan/utf8.hpp"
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

struct CharacterLanes {
  static CharacterLanes equal(const char32_t* text, char32_t character) {
    std::uint64_t equals = 0;
    for (Index k = block_size; k-- > 0;) equals = equals << 1U | (text[k] == character ? 1 : 0);
    return {equals};
  }

  [[nodiscard]] std::uint64_t bits() const { return equals; }

  std::uint64_t equals;
};

void measure(const char* text, Index blocks, Extent& extent) {
  const Index size = blocks * block_size;
  const auto where = [&](Index at, char byte) {
    return words::zero_bytes(words::load(text + at) ^ words::splat(byte));
  };
  extent.characters += count_characters(Bytes(text, size));
  for (Index at = 0; at < size; at += words::width) {
    extent.line_ends += std::popcount(where(at, '\n') | (where(at, '\r') & ~where(at + 1, '\n')));
  }
}

/// Leaves all but ASCII to the caller's own loop.
bool is_sound(const char* text, Index size) {
  words::Word odd = words::load(text + size - words::width);
  odd |= words::zero_bytes(odd);
  for (Index at = -3; at + words::width < size; at += words::width) {
    odd |= words::load(text + at) | words::zero_bytes(words::load(text + at));
  }
  return (odd & words::high_bits) == 0;
}

}  // namespace

constinit Kernels kernels = {scalar_filter, filter_prefixes<WordLanes>,
                             filter_prefixes<CharacterLanes>, measure, is_sound};

Index scalar_filter(const char* text, Index starts, const Probe* probes, Index probe_count,
                    Block* out) {
  return filter<WordLanes>(text, starts, probes, probe_count, out);
}

}  // namespace chuan
