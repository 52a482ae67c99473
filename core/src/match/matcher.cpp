#include "matcher.hpp"

#include "chuan/match/compare.hpp"

namespace chuan {

Slide Matcher::explain_slide(Index start, Index matched, Index most) const {
  if (!problem.starts_afresh(matched)) return own_slide(start, matched, most);
  Slide slide{{matched}};
  slide.afresh = true;
  return slide;
}

Result<Run> run(const Matcher& matcher, bool lists_matches) {
  const Problem& problem = matcher.problem;
  const bool compared = is_compared(matcher.algorithm);
  if (compared || problem.pattern().characters.empty()) {
    Comparison all = compare(problem);
    const Counts counts = compared ? field_for(all, matcher.algorithm) : Counts{};
    return Run{std::move(all.positions), counts.comparisons, counts.passes};
  }

  const Index first = first_position(problem.options().base);
  Run result;
  Count& tests = matcher.traits.looks_up ? result.lookups : result.comparisons;
  const auto count = [&](const PassEnd& pass) {
    tests += comparisons_in(pass);
    ++result.passes;
    if (pass.outcome == Outcome::match) {
      if (lists_matches) result.positions.push_back(pass.start + first);
    } else if (matcher.traits.hashes && pass.compares) {
      result.spurious.push_back(pass.start + first);
    }
    return result.comparisons <= max_run_comparisons;
  };
  PrefixBox box;
  matcher.run_passes(count, box, nullptr);
  if (result.comparisons <= max_run_comparisons) return result;
  return Error{"too-many-comparisons", 0, max_run_comparisons};
}

Result<Run> run(const Problem& problem, Algorithm algorithm) {
  const Prepared matcher = prepare_matcher(problem, algorithm);
  if (!matcher) return matcher.error();
  return run(**matcher);
}

TableRow row_of(std::string name, const std::vector<Index>& values, Index shift) {
  return {std::move(name), static_cast<Index>(values.size()),
          [&values, shift](Index column) { return values[column] + shift; }};
}

Result<std::vector<Index>> values_of(const Matcher& matcher, std::string_view row) {
  for (const TableRow& each : matcher.rows()) {
    if (each.name != row) continue;
    std::vector<Index> values(each.size);
    for (Index column = 0; column < each.size; ++column) values[column] = each.at(column);
    return values;
  }
  return Error{"no-such-row"};
}

}  // namespace chuan
