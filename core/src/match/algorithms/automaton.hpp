// The string-matching automaton. Its state is the length of the longest prefix of T that ends what
// it has read, so it too lays T along S, and a run of steps forward is a pass. A run takes
// O(n log m), and ignores `stop_early`.
#pragma once

#include "../matcher.hpp"

namespace chuan {

/// Fails with "table-too-large". Beside the row "letter" of letters.hpp, its rows go by state:
/// - "copied": the state whose transitions this one copies, which is its longest border.
/// - "0", "1" and so on: the state after reading the letter of that number.
Prepared prepare_automaton(const Problem& problem);

}  // namespace chuan
