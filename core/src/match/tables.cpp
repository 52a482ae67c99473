#include "chuan/match/tables.hpp"

namespace chuan {
namespace {

/// Calls `observe(BuildStep)` for each turn, with positions in `base`.
template <class Observer>
void build_turns(const Pattern& pattern, TableKind kind, Base base, Observer observe) {
  using enum BuildStep::Kind;
  const Index first = first_position(base);
  const bool is_lps = kind == TableKind::lps;
  // lps[m] is next[m + 1], and get_next never reads the last character.
  build_table(is_lps ? pattern.characters + U'\0' : pattern.characters, kind, [&](BuildStep step) {
    if (!is_lps) {
      step.entry += first;
    } else if (step.kind == restart) {
      return;
    } else if (step.next_j == -1) {
      // get_lps makes the move from j = -1 in the turn of the mismatch.
      step = {restart, step.i, 0, step.i + 1, 0, 0, false, step.comparisons};
    } else {
      step.entry = step.next_j;
    }
    for (Index* position : {&step.i, &step.j, &step.next_i, &step.next_j}) *position += first;
    observe(step);
  });
}

}  // namespace

Column column(const Pattern& pattern, Index offset, Base base) {
  const Index first = first_position(base);
  const Index next = pattern.next.entries[offset];
  const Index nextval = pattern.nextval.entries[offset];
  const bool is_last = offset + 1 == length(pattern.characters);
  const Index lps = is_last ? pattern.next.border : pattern.next.entries[offset + 1];
  return {.j = offset + first,
          .lps = lps,
          .lps_minus_one = lps - 1,
          .next = next + first,
          .nextval = nextval + first,
          .next_slide = offset - next,
          .nextval_slide = offset - nextval,
          .inherited = nextval != next};
}

Tables tables(const Pattern& pattern, Base base) {
  const Index m = length(pattern.characters);
  Tables result{std::vector<Index>(m), std::vector<Index>(m), std::vector<Index>(m)};
  for (Index offset = 0; offset < m; ++offset) {
    const Column entries = column(pattern, offset, base);
    result.next[offset] = entries.next;
    result.nextval[offset] = entries.nextval;
    result.lps[offset] = entries.lps;
  }
  return result;
}

Count build_length(const Pattern& pattern, TableKind kind) {
  Count turns = 0;
  build_turns(pattern, kind, Base::zero, [&](const BuildStep&) { ++turns; });
  return turns;
}

Result<BuildStep> build_step(const Pattern& pattern, TableKind kind, Count k, Base base) {
  BuildStep wanted;
  Count turns = 0;
  build_turns(pattern, kind, base, [&](const BuildStep& step) {
    if (turns++ == k) wanted = step;
  });
  if (k < 0 || k >= turns) return Error{"step-out-of-range", 0, turns - 1};
  return wanted;
}

}  // namespace chuan
