#include "slide.hpp"

#include <algorithm>

namespace chuan {

Shift try_shift(const Pattern& pattern, Index matched, Index by) {
  const Index overlap = matched - by;
  if (overlap < 0 || by == length(pattern.characters)) return {by, 0, Fit::open};
  const Index common = pattern.z[by];
  if (common < overlap) return {by, common, Fit::clash};
  return {by, overlap, common > overlap ? Fit::repeat : Fit::open};
}

Index border_of(const Pattern& pattern, Index count) {
  if (count == length(pattern.characters)) return pattern.next.border;
  return std::max(pattern.next.entries[count], 0);
}

Slide slide_keeping(const Pattern& pattern, Index matched, Index kept, Index most) {
  Slide slide{{matched - kept}, border_of(pattern, matched)};
  list_skipped(slide, most, [&](Index by) { return try_shift(pattern, matched, by); });
  return slide;
}

}  // namespace chuan
