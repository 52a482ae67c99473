#pragma once

#include <array>
#include <string>
#include <vector>

#include "chuan/match/compare.hpp"
#include "chuan/match/trace.hpp"
#include "chuan/random.hpp"

namespace chuan::test {

/// For the first match, for all, and for all that do not overlap.
inline constexpr std::array each_search = {Options{}, Options{.all = true},
                                           Options{.all = true, .overlap = false}};

inline const Counts& counts_of(const Comparison& comparison, Algorithm algorithm) {
  if (algorithm == Algorithm::bf) return comparison.bf;
  return algorithm == Algorithm::kmp ? comparison.kmp : comparison.nextval;
}

inline Comparison compared(const Text& text, const Text& pattern, const Options& options = {}) {
  return compare(*Problem::create(text, pattern, options));
}

inline std::vector<Pass> all_passes(const Trace& trace) {
  return *trace.passes(0, trace.pass_count());
}

inline std::string ascii(TextView text) { return {text.begin(), text.end()}; }

inline std::string repeated(std::string_view bytes, int times) {
  std::string whole;
  for (int k = 0; k < times; ++k) whole += bytes;
  return whole;
}

/// Every string over {a, b} with a length in shortest..longest.
inline std::vector<Text> binary_strings(int shortest, int longest) {
  std::vector<Text> strings;
  for (int n = shortest; n <= longest; ++n) {
    for (int bits = 0; bits < 1 << n; ++bits) {
      Text& text = strings.emplace_back();
      for (int k = 0; k < n; ++k) text += (bits >> k & 1) != 0 ? U'b' : U'a';
    }
  }
  return strings;
}

/// A few letters, up to `most_repeats` times over, and perhaps one more.
inline Text periodic_pattern(Random& random, int most_repeats) {
  const Text period = random_text(random, random.between(1, 4), 2);
  Text pattern;
  for (int k = random.between(1, most_repeats); k > 0; --k) pattern += period;
  return pattern + random_text(random, random.between(0, 1), 3);
}

/// Prefixes of the pattern end to end, which provoke long partial matches.
inline Text near_misses(Random& random, const Text& pattern, int n) {
  Text text;
  while (length(text) < n) {
    text += pattern.substr(0, random.between(1, length(pattern)));
    text += random_text(random, random.between(0, 1), 3);
  }
  return text;
}

}  // namespace chuan::test
