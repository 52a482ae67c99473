// Rabin-Karp. A string's hash is its value as a number in the radix, modulo the modulus. Every
// window is a pass, and a run takes O(n * m). Where T starts afresh, so does the hash: the windows
// that overlap the match are not hashed.
#pragma once

#include "../matcher.hpp"

namespace chuan {

/// Fails with "radix-out-of-range" or "modulus-out-of-range". Its rows are:
/// - "value" and "text-value": what each character of T, and of S, counts as.
/// - "hash": the hash of T[0..j].
/// - "radix" and "modulus", of one entry each, as are the next two.
/// - "high-power": radix^(m - 1) mod modulus, the weight of a window's first character.
/// - "digits": 1 if S and T are all digits, which then count as 0 to 9, and otherwise 0.
Prepared prepare_rabin_karp(const Problem& problem);

}  // namespace chuan
