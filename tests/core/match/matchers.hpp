// Short ways to ask a matcher what the books print, 0-based.
#pragma once

#include "src/match/replay.hpp"
#include "support.hpp"

namespace chuan::test {

using Row = std::vector<Index>;
using MatcherPointer = std::shared_ptr<const Matcher>;

inline MatcherPointer matcher_for(Algorithm algorithm, const Text& text, const Text& pattern,
                                  Options options = {}) {
  options.base = Base::zero;
  return *prepare_matcher(*Problem::create(text, pattern, options), algorithm);
}

inline Row row(const MatcherPointer& matcher, std::string_view name) {
  return *values_of(*matcher, name);
}

template <class Field>
Row of_passes(const MatcherPointer& matcher, Field field) {
  Row values;
  for (const Pass& pass : all_passes(Trace(matcher->problem, matcher->algorithm))) {
    values.push_back(std::optional<Index>(pass.*field).value());
  }
  return values;
}

inline std::vector<ExplainedStep> steps_of(const MatcherPointer& matcher) {
  const Replay trace(matcher, Steps::hashes_too);
  std::vector<ExplainedStep> steps(trace.length());
  for (Count k = 0; k < trace.length(); ++k) steps[k] = *trace.step(k);
  return steps;
}

/// The entries that its steps read, in order, as "row[column] ".
inline std::string entries_read(const MatcherPointer& matcher) {
  std::string read;
  for (const ExplainedStep& step : steps_of(matcher)) {
    for (const auto& [name, column] : step.entries)
      read += name + '[' + std::to_string(column) + "] ";
  }
  return read;
}

inline std::string_view refusal(const Text& text, const Text& pattern, Algorithm algorithm,
                                const Options& options = {}) {
  const auto result = run(*Problem::create(text, pattern, options), algorithm);
  return result ? "" : result.error().code;
}

}  // namespace chuan::test
