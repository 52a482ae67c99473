#include "chuan/match/growth.hpp"

#include <algorithm>

#include "chuan/match/compare.hpp"
#include "chuan/random.hpp"

namespace chuan {
namespace {

GrowthPoint measure(const Problem& problem) {
  const Index n = length(problem.text());
  const Count m = length(problem.pattern().characters);
  const Comparison counts = compare(problem);
  GrowthPoint point{
      .n = n, .bf_bound = std::max<Count>(n - m + 1, 0) * m, .kmp_bound = Count{2} * n};
  for (const AlgorithmEntry& algorithm : algorithm_list) {
    field_for(point, algorithm.id) = field_for(counts, algorithm.id).comparisons;
  }
  return point;
}

Text two_letter_text(Index n, std::uint64_t seed) {
  Random random(seed);
  Text text(n, U'a');
  for (char32_t& character : text) character += random.between(0, 1);
  return text;
}

Problem generate(GrowthCase kind, Index n, Index m) {
  if (kind == GrowthCase::random) {
    return *Problem::create(two_letter_text(n, 1), two_letter_text(m, 2), {.all = true});
  }
  const Text pattern = Text(m - 1, U'a') + U'b';
  return *Problem::create(Text(n - m, kind == GrowthCase::best ? U'c' : U'a') + pattern, pattern);
}

}  // namespace

Growth generated_growth(GrowthCase kind, Index m) {
  Growth growth{.m = std::clamp(m, 1, 1000), .points = {}};
  for (Index multiple = 1; multiple <= 10; ++multiple) {
    GrowthPoint point = measure(generate(kind, multiple * growth.m, growth.m));
    // The cost rises evenly from a match at the first alignment to this one, at the last.
    if (kind != GrowthCase::random) point.bf_average = static_cast<double>(growth.m + point.bf) / 2;
    growth.points.push_back(point);
  }
  return growth;
}

Growth prefix_growth(const Problem& problem) {
  const Index span = length(problem.text()) - problem.start();
  const Index intervals = std::min(span, 12);
  Growth growth{.m = length(problem.pattern().characters), .points = {}};
  for (Index k = 0; k <= intervals; ++k) {
    const Index n = problem.start() + (k == 0 ? 0 : span * k / intervals);
    growth.points.push_back(measure(problem.prefix(n)));
  }
  return growth;
}

}  // namespace chuan
