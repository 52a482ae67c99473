#include <emscripten/bind.h>

#include "chuan/match/borders.hpp"
#include "chuan/match/compare.hpp"
#include "chuan/match/example.hpp"
#include "chuan/match/growth.hpp"
#include "chuan/match/tables.hpp"
#include "convert.hpp"
#include "match/match_counts.hpp"

namespace chuan::bindings {
namespace {

val from_column(const Column& entries) {
  return object({{"j", entries.j},
                 {"lps", entries.lps},
                 {"lpsMinusOne", entries.lps_minus_one},
                 {"next", entries.next},
                 {"nextval", entries.nextval},
                 {"nextSlide", entries.next_slide},
                 {"nextvalSlide", entries.nextval_slide},
                 {"inherited", entries.inherited}});
}

val from_build_step(const BuildStep& step) {
  return object({{"kind", step.kind},
                 {"i", step.i},
                 {"j", step.j},
                 {"nextI", step.next_i},
                 {"nextJ", step.next_j},
                 {"entry", step.entry},
                 {"inherited", step.inherited},
                 {"comparisons", step.comparisons}});
}

val from_growth(const Growth& growth) {
  const auto from_point = [](const GrowthPoint& point) {
    const val bounds = object({{"n", point.n},
                               {"bfBound", point.bf_bound},
                               {"kmpBound", point.kmp_bound},
                               {"bfAverage", point.bf_average}});
    return with_algorithms(bounds, point, from_whole);
  };
  return object({{"m", growth.m}, {"points", array(growth.points, from_point)}});
}

val create_problem(TextBuffer& text, TextBuffer& pattern, int base, double pos, bool all,
                   bool stop_early, int radix, int modulus, bool overlap) {
  Options options{static_cast<Base>(base), static_cast<std::int64_t>(pos), all, stop_early};
  options.overlap = overlap;
  // 0 is the default.
  if (radix != 0) options.radix = radix;
  if (modulus != 0) options.modulus = modulus;
  return outcome(Problem::create(text.take(), pattern.take(), options),
                 [](const Problem& problem) { return val(problem); });
}

Index text_length(const Problem& problem) { return length(problem.text()); }
Index pattern_length(const Problem& problem) { return length(problem.pattern().characters); }

val slice(TextView text, std::size_t offset, std::size_t count) {
  return code_points(text.substr(std::min(offset, text.size()), count));
}

val text_slice(const Problem& problem, std::size_t offset, std::size_t count) {
  return slice(problem.text(), offset, count);
}

val pattern_slice(const Problem& problem, std::size_t offset, std::size_t count) {
  return slice(problem.pattern().characters, offset, count);
}

val problem_tables(const Problem& problem) {
  const Tables built = tables(problem.pattern(), problem.options().base);
  return object({{"next", numbers(built.next)},
                 {"nextval", numbers(built.nextval)},
                 {"lps", numbers(built.lps)}});
}

val problem_column(const Problem& problem, Index offset) {
  return from_column(column(problem.pattern(), offset, problem.options().base));
}

val problem_border_lengths(const Problem& problem, Index count) {
  return numbers(border_lengths(problem.pattern(), count));
}

val problem_repetition(const Problem& problem, Index count) {
  const auto [period, repeats] = repetition(problem.pattern(), count);
  return object({{"period", period}, {"repeats", repeats}});
}

double problem_build_length(const Problem& problem, const std::string& kind) {
  return static_cast<double>(build_length(problem.pattern(), named<TableKind>(kind)));
}

val problem_build_step(const Problem& problem, const std::string& kind, double k) {
  return outcome(build_step(problem.pattern(), named<TableKind>(kind), static_cast<Count>(k),
                            problem.options().base),
                 from_build_step);
}

val problem_compare(const Problem& problem) {
  const Comparison comparison = compare(problem);
  const val found = object(
      {{"positions", numbers(comparison.positions)}, {"backtracks", comparison.bf.backtracks}});
  return with_algorithms(found, comparison, from_counts);
}

val problem_match_counts(const Problem& problem) {
  const auto [overlapping, apart] = count_matches(problem);
  return object({{"overlapping", overlapping}, {"apart", apart}});
}

val problem_growth(const Problem& problem) { return from_growth(prefix_growth(problem)); }

val problem_shift(const Problem& problem, Index matched, Index by) {
  return from_shift(try_shift(problem.pattern(), matched, by));
}

val case_growth(const std::string& kind, Index m) {
  return from_growth(generated_growth(named<GrowthCase>(kind), m));
}

val seeded_example(std::uint32_t seed) {
  const Example example = random_example(seed);
  return object({{"text", code_points(example.text)}, {"pattern", code_points(example.pattern)}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(match) {
  emscripten::function("createProblem", &create_problem);
  emscripten::function("generatedGrowth", &case_growth);
  emscripten::function("randomExample", &seeded_example);
  emscripten::class_<Problem>("Problem")
      .function("textLength", &text_length)
      .function("patternLength", &pattern_length)
      .function("textSlice", &text_slice)
      .function("patternSlice", &pattern_slice)
      .function("tables", &problem_tables)
      .function("column", &problem_column)
      .function("borderLengths", &problem_border_lengths)
      .function("repetition", &problem_repetition)
      .function("buildLength", &problem_build_length)
      .function("buildStep", &problem_build_step)
      .function("compare", &problem_compare)
      .function("countMatches", &problem_match_counts)
      .function("prefixGrowth", &problem_growth)
      .function("tryShift", &problem_shift);
}

}  // namespace chuan::bindings
