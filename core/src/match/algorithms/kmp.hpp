// KMP with each of its tables. Its loop is in chuan/match/loops.hpp, and the loop that builds the
// tables in chuan/match/table_loop.hpp. Programs may include both.
#pragma once

#include "../matcher.hpp"

namespace chuan {

/// Its rows are "next" and "lps", by offset in T.
Prepared prepare_kmp(const Problem& problem, Convention convention);

/// Its rows are "nextval" and "lps".
Prepared prepare_nextval(const Problem& problem);

}  // namespace chuan
