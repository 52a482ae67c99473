#include "chuan/match/growth.hpp"

#include <algorithm>

#include "chuan/match/compare.hpp"
#include "chuan/random.hpp"
#include "growth_lines.hpp"

namespace chuan {
namespace {

GrowthPoint measure(const Problem& problem) {
  const Index n = length(problem.text());
  const Count m = length(problem.pattern().characters);
  const Comparison counts = compare(problem);
  GrowthPoint point{
      .n = n, .bf_bound = std::max<Count>(n - m + 1, 0) * m, .kmp_bound = Count{2} * n};
  for (const AlgorithmEntry& algorithm : compared_algorithms) {
    field_for(point, algorithm.id) = field_for(counts, algorithm.id).comparisons;
  }
  return point;
}

Text two_letter_text(Index n, std::uint64_t seed) {
  Random random(seed);
  return random_text(random, n, 2);
}

constexpr Index generated_points = 10;

constexpr Index generated_m(Index m) { return std::clamp(m, 1, 1000); }

Problem generate(GrowthCase kind, Index n, Index m, Options options = {}) {
  if (kind == GrowthCase::random) {
    options.all = true;
    return *Problem::create(two_letter_text(n, 1), two_letter_text(m, 2), options);
  }
  const Text pattern = Text(m - 1, U'a') + U'b';
  const Text text = Text(n - m, kind == GrowthCase::best ? U'c' : U'a') + pattern;
  return *Problem::create(text, pattern, options);
}

std::vector<Index> spread_lengths(const Problem& problem) {
  const Index span = length(problem.text()) - problem.start();
  const Index intervals = std::min(span, 12);
  std::vector<Index> lengths(intervals + 1, problem.start());
  for (Index k = 1; k <= intervals; ++k) lengths[k] += span * k / intervals;
  return lengths;
}

}  // namespace

Growth generated_growth(GrowthCase kind, Index m) {
  Growth growth{.m = generated_m(m), .points = {}};
  for (Index multiple = 1; multiple <= generated_points; ++multiple) {
    GrowthPoint point = measure(generate(kind, multiple * growth.m, growth.m));
    // The cost rises evenly from a match at the first alignment to this one, at the last.
    if (kind != GrowthCase::random) point.bf_average = static_cast<double>(growth.m + point.bf) / 2;
    growth.points.push_back(point);
  }
  return growth;
}

Growth prefix_growth(const Problem& problem) {
  Growth growth{.m = length(problem.pattern().characters), .points = {}};
  for (const Index n : spread_lengths(problem)) growth.points.push_back(measure(problem.prefix(n)));
  return growth;
}

std::vector<Count> generated_line(const Matcher& matcher, GrowthCase kind) {
  const Index m = generated_m(length(matcher.problem.pattern().characters));
  const Options& given = matcher.problem.options();
  const Options options{.radix = given.radix, .modulus = given.modulus};
  std::vector<Count> line;
  for (Index multiple = 1; multiple <= generated_points; ++multiple) {
    // 9,001,000 comparisons at most, which is within the limit.
    const Run counts = *run(generate(kind, multiple * m, m, options), matcher.algorithm);
    line.push_back(spent_in(counts));
  }
  return line;
}

std::vector<Count> prefix_line(const Matcher& matcher) {
  const Problem& problem = matcher.problem;
  const Index m = length(problem.pattern().characters);
  const std::vector<Index> lengths = spread_lengths(problem);
  std::vector<Count> line;
  Count spent = 0;
  const bool reads_on = matcher.traits.runs_out == Stop::text_ended;
  // A prefix of S has the same passes as S, for as long as T fits in it. An algorithm that reads on
  // where T does not fit has them up to the prefix's last character.
  const auto add = [&](const PassEnd& pass) {
    const Index first_read = pass.start + pass.known;
    const Index needed = reads_on ? first_read + comparisons_in(pass) : pass.start + m;
    while (line.size() < lengths.size() && lengths[line.size()] < needed) {
      line.push_back(spent + (reads_on ? lengths[line.size()] - first_read : 0));
    }
    spent += comparisons_in(pass);
    return true;
  };
  PrefixBox box;
  if (m > 0) matcher.run_passes(add, box, nullptr);
  line.resize(lengths.size(), spent);
  return line;
}

}  // namespace chuan
