// The textbook's operations, once for all structures. Positions count from 1. A result is a new
// string of the first argument's structure; `cost` is what making it took.
#pragma once

#include <span>

#include "chuan/result.hpp"
#include "chuan/strings/string.hpp"

namespace chuan::strings {

/// Any operation that makes a string can fail with "string-too-long", whose `max` is the
/// structure's capacity.
using Made = Result<std::unique_ptr<String>>;

/// StrAssign, into the structure of `like`. O(n).
Made assign(const String& like, TextView characters, Cost& cost);
/// StrCopy, into the structure of `like`. O(n).
Made copy(const String& like, const String& s, Cost& cost);
/// O(n).
Made concat(const String& s1, const String& s2, Cost& cost);
/// One or more strings, end to end. O(their lengths).
Made concat_all(std::span<const String* const> parts, Cost& cost);
/// Fails with "pos-out-of-range" or "len-out-of-range". O(n).
Made substring(const String& s, Count pos, Count len, Cost& cost);
/// Every match that does not overlap an earlier one. Linear. Fails with "empty-pattern", or with
/// "over-budget" if the result would be longer than `room`: only here can it dwarf the arguments.
Made replace(const String& s, const String& t, const String& v, Cost& cost,
             Count room = max_text_length);
/// `v` for the `len` characters from `pos`. Fails as `erase` does. O(n).
Made replace_range(const String& s, Count pos, Count len, const String& v, Cost& cost);

/// The characters from last to first. O(n).
Made reverse(const String& s, Cost& cost);

/// Both work in place on a clone of `s`, which `cost` leaves out. They fail as `substring` does.
Made insert(const String& s, Count pos, const String& t, Cost& cost);
Made erase(const String& s, Count pos, Count len, Cost& cost);

/// -1, 0 or 1, by code point. O(n).
int compare(const String& s, const String& t);
/// The first match from `pos` on, or 0. Fails with "pos-out-of-range". O(n + m).
Result<Index> index(const String& s, const String& t, Count pos);
/// The last match, or 0. O(n + m).
Index last_index(const String& s, const String& t);
/// The matches that `replace` replaces, or with `overlap` all. Fails with "empty-pattern". O(n +
/// m).
Result<Index> count_matches(const String& s, const String& t, bool overlap = false);

/// Both without the empty string. By position: O(1). Distinct: O(n) expected.
Count count_substrings(const String& s);
Count count_distinct_substrings(const String& s);

/// Up to `count` characters from `offset`, which must be in range.
Text read(const String& s, Index offset, Index count);

}  // namespace chuan::strings
