#include "chuan/match/tables.hpp"

namespace chuan {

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
  build_table(pattern.characters, kind, [&](const BuildStep&) { ++turns; });
  return turns;
}

Result<BuildStep> build_step(const Pattern& pattern, TableKind kind, Count k, Base base) {
  BuildStep wanted;
  Count turns = 0;
  build_table(pattern.characters, kind, [&](const BuildStep& step) {
    if (turns++ == k) wanted = step;
  });
  if (k < 0 || k >= turns) return Error{"step-out-of-range", 0, turns - 1};
  for (Index* position : {&wanted.i, &wanted.j, &wanted.next_i, &wanted.next_j, &wanted.entry}) {
    *position += first_position(base);
  }
  return wanted;
}

}  // namespace chuan
