// The inner loop of the file search, written once over a vector type.
#pragma once

#include <cstdint>

#include "chuan/text.hpp"

namespace chuan {

/// A byte of the pattern, which any match must show at this distance from its start.
struct Probe {
  Index offset = 0;
  char byte = 0;
};

/// Starts are filtered a block at a time, one bit each.
inline constexpr Index block_size = 64;

struct Block {
  /// Bit k: the start `first + k` passed every probe.
  std::uint64_t passed = 0;
  Index first = 0;
};

/// Tests the starts 0..starts, rounded up to whole blocks, and writes the blocks in which any
/// passed. Returns their number. `text` must be readable that far plus the largest offset, `out`
/// must have room for every block, and there must be a probe.
using Filter = Index (*)(const char* text, Index starts, const Probe* probes, Index probe_count,
                         Block* out);

/// `Lanes` holds one block. It has `Lanes::equal(bytes, byte)`, `&=` and `bits()`, and may have a
/// cheaper `any()`, with which SIMD takes 0.6 of the time on two probes. The first `fixed` probes
/// stay in registers, of which x86 has too few for four.
template <class Lanes, Index fixed>
Index filter_with(const char* text, Index starts, const Probe* probes, Index probe_count,
                  Block* out) {
  Probe kept[fixed];
  for (Index k = 0; k < fixed; ++k) kept[k] = probes[k];
  Index written = 0;
  for (Index first = 0; first < starts; first += block_size) {
    const auto test = [&](Probe probe) {
      return Lanes::equal(text + first + probe.offset, probe.byte);
    };
    Lanes lanes = test(kept[0]);
    for (Index k = 1; k < fixed; ++k) lanes &= test(kept[k]);
    for (Index k = fixed; k < probe_count; ++k) lanes &= test(probes[k]);
    if constexpr (requires { lanes.any(); }) {
      if (!lanes.any()) continue;
    }
    const std::uint64_t passed = lanes.bits();
    out[written] = {passed, first};
    written += passed != 0 ? 1 : 0;
  }
  return written;
}

template <class Lanes>
Index filter(const char* text, Index starts, const Probe* probes, Index probe_count, Block* out) {
  if (probe_count == 1) return filter_with<Lanes, 1>(text, starts, probes, 1, out);
  if (probe_count == 2) return filter_with<Lanes, 2>(text, starts, probes, 2, out);
  return filter_with<Lanes, 3>(text, starts, probes, probe_count, out);
}

/// The filter in ordinary registers, for any machine.
Index scalar_filter(const char* text, Index starts, const Probe* probes, Index probe_count,
                    Block* out);

}  // namespace chuan
