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

Slide explain_slide(const Pattern& pattern, Algorithm algorithm, Index matched, Index most) {
  const Index m = length(pattern.characters);
  const auto kept_by = [&](const FallbackTable& table) {
    return matched == m ? table.border : table.entries[matched];
  };
  const Index border = std::max(kept_by(pattern.next), 0);
  const FallbackTable* const table = fallback_table(pattern, algorithm);
  if (table == nullptr) return {.by = 1, .border = border, .reread = std::min(matched, m - 1)};

  Slide slide{.by = matched - kept_by(*table), .border = border};
  const Index listed = slide.by - 1 <= most ? slide.by - 1 : most / 2;
  for (Index by = 1; by <= listed; ++by) slide.skipped.push_back(try_shift(pattern, matched, by));
  // Where next would land is the first alignment that only nextval passes over.
  const Index next_by = matched - kept_by(pattern.next);
  if (listed < next_by && next_by < slide.by) {
    slide.skipped.back() = try_shift(pattern, matched, next_by);
  }
  return slide;
}

}  // namespace chuan
