#include "chuan/match/example.hpp"

#include "chuan/match/compare.hpp"
#include "chuan/random.hpp"

namespace chuan {
namespace {

// Near misses (a prefix of T, then any letter) followed by T itself.
Example draw(Random& random) {
  const auto letter = [&](int last) {
    return static_cast<char32_t>(U'a' + random.between(0, last));
  };
  Example example;
  const int m = random.between(5, 6);
  while (length(example.pattern) < m - 1) example.pattern += letter(1);
  example.pattern += letter(2);
  while (length(example.text) < 9) {
    example.text += example.pattern.substr(0, random.between(2, m - 1));
    example.text += letter(2);
  }
  example.text += example.pattern;
  return example;
}

}  // namespace

Example random_example(std::uint32_t seed) {
  Random random(seed);
  while (true) {
    Example example = draw(random);
    const Comparison counts = compare(*Problem::create(example.text, example.pattern));
    if (counts.bf.comparisons >= counts.kmp.comparisons + 4 &&
        counts.kmp.comparisons > counts.nextval.comparisons) {
      return example;
    }
  }
}

}  // namespace chuan
