// Every reason that a verdict can give. `Verdict` and `Slip` carry its code.
#pragma once

#include <cstdint>
#include <string_view>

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
  }
  return {};
}

}  // namespace chuan::practice
