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

namespace {

template <class Try>
void list_skipped(Slide& slide, Index most, Try shift_by) {
  const Index listed = slide.by - 1 <= most ? slide.by - 1 : most / 2;
  for (Index by = 1; by <= listed; ++by) slide.skipped.push_back(shift_by(by));
}

Slide explain_fallback(const Pattern& pattern, Algorithm algorithm, Index matched, Index most) {
  const Index m = length(pattern.characters);
  const auto kept_by = [&](const FallbackTable& table) {
    return matched == m ? table.border : table.entries[matched];
  };
  const Index border = std::max(kept_by(pattern.next), 0);
  const FallbackTable* const table = fallback_table(pattern, algorithm);
  if (table == nullptr) return {{}, border, std::min(matched, m - 1)};

  Slide slide{{matched - kept_by(*table)}, border};
  list_skipped(slide, most, [&](Index by) { return try_shift(pattern, matched, by); });
  // Where next would land is the first alignment that only nextval passes over.
  const Index next_by = matched - kept_by(pattern.next);
  if (std::ssize(slide.skipped) < next_by && next_by < slide.by) {
    slide.skipped.back() = try_shift(pattern, matched, next_by);
  }
  return slide;
}

Slide explain_transition(const Matcher& matcher, TextView window, Index state, Index most) {
  const Pattern& pattern = matcher.problem.pattern();
  if (state == length(pattern.characters)) {
    return explain_fallback(pattern, Algorithm::kmp, state, most);
  }
  const Index kept = matcher.transitions.after(state, matcher.letters.number_of(window[state]));
  Slide slide{{.by = state + 1 - kept, .read = state}, kept};
  // What fits the matched characters is ruled out by the one that was just read.
  list_skipped(slide, most, [&](Index by) {
    return Shift{by, try_shift(pattern, state, by).agreeing, Fit::clash};
  });
  return slide;
}

/// By the rule that won.
Slide explain_skip(const Matcher& matcher, TextView window, Index matched, Index most) {
  const Index m = length(matcher.problem.pattern().characters);
  Slide slide{move_after(matcher.skips, matcher.letters, window, m, matched)};
  list_skipped(slide, most, [&](Index by) {
    if (slide.by_character >= slide.by_suffix) return Shift{by, 0, Fit::clash, slide.read - by};
    const Index common = matcher.skips.ss[m - 1 - by];
    const Index agreeing = std::min(common, matched);
    return Shift{by, agreeing, common > matched ? Fit::repeat : Fit::clash, m - 1 - by - agreeing};
  });
  return slide;
}

}  // namespace

Slide explain_slide(const Matcher& matcher, Index start, Index matched, Index most) {
  const Algorithm algorithm = matcher.algorithm;
  if (is_compared(algorithm)) {
    return explain_fallback(matcher.problem.pattern(), algorithm, matched, most);
  }
  if (algorithm == Algorithm::rabin_karp) return {};
  const auto explain = algorithm == Algorithm::automaton ? explain_transition : explain_skip;
  return explain(matcher, matcher.problem.text().substr(start), matched, most);
}

}  // namespace chuan
