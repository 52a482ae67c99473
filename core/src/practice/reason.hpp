// Every reason that a verdict can give. `Verdict` and `Slip` carry its code.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>

#include "chuan/practice/diagnose.hpp"

namespace chuan::practice {

enum class Reason : std::uint8_t {
  none,
  // A table's row
  lps,            ///< It is the partial match values.
  lps_minus_one,  ///< It is those, less 1.
  other_table,    ///< next for nextval or lps, or nextval for next. Also for a count.
  too_short,
  too_long,
  wrong_entry,
  wrong_lps,  ///< It is the partial match values, with a wrong entry.
  // A count
  restarts,         ///< The moves from j = 0 were counted.
  table_cost,       ///< Building the table was counted.
  stopped_early,    ///< It ends where T overhangs S, and should not.
  ran_on,           ///< The reverse.
  other_algorithm,  ///< BF for KMP, or the reverse.
  other_measure,    ///< Passes for comparisons, or the reverse.
  // The other questions
  other_base,
  backtracked,  ///< i moved back, as in BF.
  from_zero,
  other_order,
  no_size,  ///< The offset was not multiplied by an element's size.
  array_base,
  brackets,  ///< One pair too many or too few.
  depth,     ///< The depth for the length.
  atoms,     ///< The number of atoms for the length.
  // At one line of the working
  stopped,         ///< The value of an earlier line was given.
  head_for_tail,   ///< Or the reverse.
  last_as_tail,    ///< The last element was taken for the tail.
  outside_in,      ///< The outermost call was made first.
  length,          ///< The length for the depth.
  outer_bracket,   ///< The depth without the outermost pair.
  len_as_end,      ///< A length was read as the last character's position.
  first_only,      ///< Only the first match was replaced.
  entry_as_slide,  ///< A table entry for j minus it.
  no_fallback,     ///< j went back to the start of T.
  moved_on,        ///< i moved on at the mismatch.
  short_extent,    ///< high - low for a length.
  no_lower_bound,  ///< The indices were used as they are.
  counted_itself,
  no_origin,
  not_mirrored,
  line_count,  ///< One whole line too many or too few.
  unpacked,    ///< Whole rows of the matrix were counted.
  // The algorithms beside BF and KMP
  other_variant,     ///< One of Boyer-Moore's two forms, Horspool and Sunday for another.
  first_occurrence,  ///< A letter's first place in T for its last.
  counted_last,      ///< Horspool's table took T's last character in.
  weak_suffix,       ///< A move may put the character that failed in its place again.
  counted_matches,   ///< Every hit for the spurious ones.
  reset,             ///< Each transition that does not go forward goes to state 0.
  // A count, again
  equal_only,     ///< The mismatches were not counted.
  no_last_pass,   ///< The last pass was left out.
  recounted,      ///< What KMP skips was counted.
  other_overlap,  ///< Overlapping matches for those that stand apart, or the reverse.
  own_entry,      ///< lps[j] for lps[j - 1].
};

constexpr std::string_view code_of(Reason reason) {
  switch (reason) {
    case Reason::none: return "";
    case Reason::lps: return "lps";
    case Reason::lps_minus_one: return "lps-minus-one";
    case Reason::other_table: return "other-table";
    case Reason::too_short: return "too-short";
    case Reason::too_long: return "too-long";
    case Reason::wrong_entry: return "wrong-entry";
    case Reason::wrong_lps: return "wrong-lps";
    case Reason::restarts: return "restarts";
    case Reason::table_cost: return "table-cost";
    case Reason::stopped_early: return "stopped-early";
    case Reason::ran_on: return "ran-on";
    case Reason::other_algorithm: return "other-algorithm";
    case Reason::other_measure: return "other-measure";
    case Reason::other_base: return "other-base";
    case Reason::backtracked: return "backtracked";
    case Reason::from_zero: return "from-zero";
    case Reason::other_order: return "other-order";
    case Reason::no_size: return "no-size";
    case Reason::array_base: return "array-base";
    case Reason::brackets: return "brackets";
    case Reason::depth: return "depth";
    case Reason::atoms: return "atoms";
    case Reason::stopped: return "stopped";
    case Reason::head_for_tail: return "head-for-tail";
    case Reason::last_as_tail: return "last-as-tail";
    case Reason::outside_in: return "outside-in";
    case Reason::length: return "length";
    case Reason::outer_bracket: return "outer-bracket";
    case Reason::len_as_end: return "len-as-end";
    case Reason::first_only: return "first-only";
    case Reason::entry_as_slide: return "entry-as-slide";
    case Reason::no_fallback: return "no-fallback";
    case Reason::moved_on: return "moved-on";
    case Reason::short_extent: return "short-extent";
    case Reason::no_lower_bound: return "no-lower-bound";
    case Reason::counted_itself: return "counted-itself";
    case Reason::no_origin: return "no-origin";
    case Reason::not_mirrored: return "not-mirrored";
    case Reason::line_count: return "line-count";
    case Reason::unpacked: return "unpacked";
    case Reason::other_variant: return "other-variant";
    case Reason::first_occurrence: return "first-occurrence";
    case Reason::counted_last: return "counted-last";
    case Reason::weak_suffix: return "weak-suffix";
    case Reason::counted_matches: return "counted-matches";
    case Reason::reset: return "reset";
    case Reason::equal_only: return "equal-only";
    case Reason::no_last_pass: return "no-last-pass";
    case Reason::recounted: return "recounted";
    case Reason::other_overlap: return "other-overlap";
    case Reason::own_entry: return "own-entry";
  }
  return {};
}

/// Makes it the verdict's reason, or one of its others.
inline void add_reason(Verdict& verdict, std::string_view code) {
  auto& others = verdict.other_reasons;
  if (verdict.reason.empty()) verdict.reason = code;
  if (verdict.reason != code && std::find(others.begin(), others.end(), code) == others.end()) {
    others.push_back(code);
  }
}

}  // namespace chuan::practice
