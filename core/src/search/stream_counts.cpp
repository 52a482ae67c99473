#include "chuan/search/stream_counts.hpp"

#include <utility>

#include "../match/prefix_lengths.hpp"

namespace chuan {

StreamCounts::StreamCounts(Problem problem)
    : problem_(std::move(problem)),
      pattern_(to_utf8(problem_.pattern().characters)),
      z_(z_function(Bytes(pattern_))),
      lengths_(pattern_.size() + 1) {}

void StreamCounts::push(Bytes bytes, bool last) {
  constexpr std::size_t least_window = 4096;
  window_ += bytes;
  if (last || window_.size() > 2 * pattern_.size() + least_window) count_window();
  if (!last) return;
  if (characters_ > 0) add_lengths();
  run_loops();
}

/// Counts the starts that have the whole pattern's length after them.
void StreamCounts::count_window() {
  const auto starts = static_cast<Index>(std::ssize(window_) - std::ssize(pattern_));
  if (starts <= 0) return;
  window_.append(block_size, '\0');
  count_prefixes(Bytes(window_), starts, Bytes(pattern_), z_, kernels.byte_prefixes, lengths_,
                 [](Index) { return true; });
  characters_ += count_characters(Bytes(window_).substr(0, starts));
  window_.erase(0, starts).resize(pattern_.size());
}

void StreamCounts::add_lengths() {
  // A character agrees only if all its bytes do.
  PrefixLengths lengths = {std::exchange(characters_, 0)};
  for (std::size_t size = 1; size <= pattern_.size(); ++size) {
    if (!is_continuation(pattern_[size])) lengths.push_back(0);
    const Count starts = std::exchange(lengths_[size], 0);
    lengths.front() -= starts;
    lengths.back() += starts;
  }
  for (const AlgorithmEntry& algorithm : compared_algorithms) {
    add_prefixes(problem_.pattern(), algorithm.id, lengths, counts_.at(place_of(algorithm.id)));
  }
}

void StreamCounts::run_loops() {
  Bytes rest = window_;
  // Their character began before the window.
  while (!rest.empty() && is_continuation(rest.front())) rest.remove_prefix(1);
  Text end;
  while (!rest.empty()) end += take_character(rest);
  window_.clear();
  const Problem problem = problem_.over(end, {.all = true});
  for (const AlgorithmEntry& algorithm : compared_algorithms) {
    Counts& counts = counts_.at(place_of(algorithm.id));
    Tally tally{counts, {}};
    add_passes(problem, algorithm.id, tally);
    counts = tally.counts;
  }
}

}  // namespace chuan
