// The textbook's two ways to transpose a triple table, one loop turn a step. All counts from 0.
#pragma once

#include "chuan/arrays/sparse.hpp"

namespace chuan::arrays {

struct Transposing {
  enum class Step : std::uint8_t {
    none,
    skip,   ///< Simple: triple p is not in column `col`.
    place,  ///< Triple p, of column `col`, goes to place q.
    clear,  ///< Fast: num[col] = 0.
    count,  ///< Fast: triple p adds to num[col].
    sum,    ///< Fast: cpot[col] from the column before.
  };
  /// The last step that was made.
  Step step = Step::none;
  Index col = 0;
  Index p = 0;
  Index q = 0;
  Index steps = 0;
  /// A value of 0 marks a place that is not filled yet.
  std::vector<Triple> result;
  /// As far as they are written. `cpot` stays as it was summed, and `next_free` is what placing
  /// makes of it.
  std::vector<Index> num;
  std::vector<Index> cpot;
  std::vector<Index> next_free;
};

/// Both stop after `most_steps`, and do nothing for a zero matrix.
/// Scans the whole table for each column: columns × triples steps.
Transposing simple_transpose(const TripleTable& table, Index most_steps);
/// 2 × (columns + triples) − 1 steps.
Transposing fast_transpose(const TripleTable& table, Index most_steps);

}  // namespace chuan::arrays
