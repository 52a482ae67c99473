#include "chuan/search/stream_counts.hpp"

#include <algorithm>

namespace chuan {

void StreamCounts::push(Bytes bytes, bool last) {
  std::size_t size = window_.size();
  window_.resize(size + bytes.size());
  while (!bytes.empty()) {
    if ((bytes.front() & 0x80) == 0) {
      window_[size++] = bytes.front();
      bytes.remove_prefix(1);
    } else {
      window_[size++] = take_character(bytes);
    }
  }
  window_.resize(size);

  // A pass whose pattern would overhang the window waits for the next one.
  const Problem problem = problem_.over(window_, {.all = true, .stop_early = !last});
  const Index counted = std::max(problem.last_start() + 1, 0);
  for (const AlgorithmEntry& algorithm : algorithm_list) {
    Tally& tally = tallies_.at(static_cast<int>(algorithm.id));
    add_passes(problem, algorithm.id, tally);
    tally.next.i -= counted;
  }
  window_.erase(0, counted);
}

}  // namespace chuan
