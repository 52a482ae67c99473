#include "chuan/search/probes.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <utility>

namespace chuan {
namespace {

constexpr std::size_t most_probes = 8;
constexpr std::size_t sample_size = 2048;
// A further probe costs about as much as verifying one start in this many.
constexpr double tolerated_rate = 1.0 / 1024;

std::uint8_t value_of(char byte) { return static_cast<std::uint8_t>(byte); }

}  // namespace

Probes::Probes(Bytes pattern) {
  // Each value once, so that a lone b among a's is there, and a spread of the rest.
  const std::size_t stride = pattern.size() / 32 + 1;
  std::array<bool, 256> seen{};
  for (std::size_t offset = 0; offset < pattern.size(); ++offset) {
    const char byte = pattern[offset];
    if (!std::exchange(seen[value_of(byte)], true) || offset % stride == 0) {
      pool_.push_back({static_cast<Index>(offset), byte});
    }
  }
}

void Probes::fit(Bytes text) {
  // An odd stride, or UTF-16 and tables would show one column only. Threes are Chinese characters.
  std::size_t stride = text.size() / sample_size | 1U;
  if (stride % 3 == 0) stride += 2;
  std::array<Index, 256> seen{};
  Index sampled = 1;
  for (std::size_t at = 0; at < text.size(); at += stride, ++sampled) ++seen[value_of(text[at])];

  const std::size_t most = std::min(most_probes, pool_.size());
  double rate = 1;
  count_ = 0;
  for (std::size_t k = 0; k < most; ++k) {
    // Neighbours tend to come together, as in "th" or in one character's bytes.
    const auto expected = [&](const Probe& probe) {
      const bool beside = std::any_of(pool_.data(), pool_.data() + k, [&](const Probe& chosen) {
        return std::abs(chosen.offset - probe.offset) == 1;
      });
      return (seen[value_of(probe.byte)] + 1) * (beside ? 2 : 1);
    };
    std::swap(pool_[k], *std::min_element(pool_.data() + k, pool_.data() + pool_.size(),
                                          [&](const Probe& a, const Probe& b) {
                                            return expected(a) < expected(b);
                                          }));
    if (rate <= tolerated_rate) continue;
    rate *= (seen[value_of(pool_[k].byte)] + 0.5) / sampled;
    ++count_;
  }
}

void Probes::add() { count_ = std::min({count_ + 1, most_probes, pool_.size()}); }

}  // namespace chuan
