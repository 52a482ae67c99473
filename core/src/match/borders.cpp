#include "chuan/match/borders.hpp"

#include "slide.hpp"

namespace chuan {

Repetition repetition(const Pattern& pattern, Index count) {
  if (count == 0) return {};
  const Index period = count - border_of(pattern, count);
  return {period, count % period == 0 ? count / period : 1};
}

std::vector<Index> border_lengths(const Pattern& pattern, Index count) {
  std::vector<Index> lengths;
  // A shorter border is a border of the longest one.
  for (Index k = border_of(pattern, count); k > 0; k = border_of(pattern, k)) lengths.push_back(k);
  return lengths;
}

}  // namespace chuan
