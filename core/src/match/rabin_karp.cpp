#include "rabin_karp.hpp"

#include <algorithm>

#include "chuan/characters.hpp"

namespace chuan {

Hashing hashing_for(const Problem& problem) {
  const auto all_digits = [](TextView text) {
    return std::all_of(text.begin(), text.end(), is_digit);
  };
  const TextView t = problem.pattern().characters;
  const bool digits = all_digits(t) && all_digits(problem.text());
  const Index radix = problem.options().radix.value_or(digits ? 10 : 256);
  const Index modulus = problem.options().modulus;
  Hashing hashing{digits, radix, modulus, 1 % modulus, std::vector<Index>(t.size())};
  Index hash = 0;
  for (Index j = 0; j < length(t); ++j) {
    hashing.prefixes[j] = hash = hashing.appended(hash, t[j]);
    if (j > 0) hashing.high_power = static_cast<Index>(Count{hashing.high_power} * radix % modulus);
  }
  return hashing;
}

}  // namespace chuan
