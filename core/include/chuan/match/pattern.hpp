#pragma once

#include <vector>

#include "chuan/match/table_loop.hpp"
#include "chuan/result.hpp"
#include "chuan/text.hpp"

namespace chuan {

/// A pattern with everything that is computed from it alone. All of it is 0-based.
struct Pattern {
  Text characters;
  FallbackTable next;
  FallbackTable nextval;
  /// The Z function: z[k] is the length of the common prefix of T and T[k..].
  std::vector<Index> z;
};

/// Fails with "pattern-too-long". O(m).
Result<Pattern> prepare_pattern(Text characters);

}  // namespace chuan
