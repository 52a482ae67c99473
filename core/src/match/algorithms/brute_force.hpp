// Brute force. Its loops are in chuan/match/loops.hpp, which programs may include.
#pragma once

#include "../matcher.hpp"

namespace chuan {

/// It has no rows.
Prepared prepare_brute_force(const Problem& problem);

}  // namespace chuan
