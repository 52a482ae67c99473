// Boyer-Moore, Horspool and Sunday. Each looks one character of S up, and moves T until its last
// such character lies under that one. They differ in which character it is.
//
// Each has the row "letter" of letters.hpp, and by those letters the row "last": a letter's last
// position in T, or the position before T. A run takes O(n * m).
#pragma once

#include "../matcher.hpp"

namespace chuan {

/// It looks up the character that failed.
Prepared prepare_bad_character(const Problem& problem);

/// The same, unless the good suffix allows more. It adds two rows by offset in T:
/// - "ss": the length of the common suffix of T[0..j] and T.
/// - "gs": the least move that agrees with T[j + 1..] and does not put T[j]'s character at j.
Prepared prepare_boyer_moore(const Problem& problem);

/// It looks up the character under T's end, which "last" leaves out. It adds the row "shift".
Prepared prepare_horspool(const Problem& problem);

/// It looks up the character just after T. It adds the row "shift".
Prepared prepare_sunday(const Problem& problem);

}  // namespace chuan
