#include "chuan/match/compare.hpp"

#include <algorithm>
#include <numeric>

#include "chuan/match/loops.hpp"

namespace chuan {
namespace {

// All three algorithms treat an alignment alike if it fails at T's first character, or at its
// second where that differs from the first: one pass, then one place right with nothing known.
// Most alignments in real text are like that. Adds up a run of them in a scan without unpredictable
// branches, and returns the alignment after it.
Index skip_early_failures(const Problem& problem, Index start, Counts& counts) {
  const TextView s = problem.text();
  const TextView t = problem.pattern().characters;
  const char32_t first = t[0];
  const char32_t second = t.size() > 1 ? t[1] : first;
  const char32_t second_mask = second == first ? 0 : ~char32_t{0};
  const Index end = std::min(problem.last_start() + 1, length(s) - 1);

  Index at = start;
  Index second_comparisons = 0;
  for (; at < end && ((s[at] ^ first) | ((s[at + 1] ^ second) & second_mask)) != 0; ++at) {
    second_comparisons += s[at] == first ? 1 : 0;
  }
  counts.comparisons += at - start + second_comparisons;
  counts.passes += at - start;
  return at;
}

template <Algorithm algorithm, class OnMatch>
Counts count(const Problem& problem, OnMatch on_match) {
  const Index end = problem.last_start() + 1;
  Counts counts;
  PrefixBox box;
  Index start = problem.start();

  const auto add_pass = [&](const PassEnd& pass) {
    const Index comparisons = comparisons_in(pass);
    counts.comparisons += comparisons;
    ++counts.passes;
    const Index last_i = pass.start + pass.known + comparisons - 1;
    if (pass.next.i < last_i) ++counts.backtracks;
    if (pass.outcome == Outcome::match) on_match(pass.start);
    if (pass.matched > 0) return true;
    start = pass.start + 1;
    return false;
  };

  while (start < end) {
    const Index candidate = skip_early_failures(problem, start, counts);
    start = end;  // Unless add_pass hands back to the scan.
    run_passes(problem, algorithm, {candidate, 0}, box, add_pass);
  }
  return counts;
}

Count table_cost(const FallbackTable& table, bool all) {
  return table.comparisons + (all ? table.border_comparisons : 0);
}

}  // namespace

Comparison compare(const Problem& problem) {
  const Pattern& pattern = problem.pattern();
  const bool all = problem.options().all;
  const Index first = first_position(problem.options().base);
  Comparison result;

  if (pattern.characters.empty()) {
    result.positions.resize(all ? length(problem.text()) - problem.start() + 1 : 1);
    std::iota(result.positions.begin(), result.positions.end(), problem.start() + first);
    return result;
  }

  const auto ignore = [](Index) {};
  const auto record = [&](Index start) { result.positions.push_back(start + first); };
  result.bf = count<Algorithm::bf>(problem, ignore);
  result.kmp = count<Algorithm::kmp>(problem, ignore);
  result.nextval = count<Algorithm::nextval>(problem, record);
  result.kmp.table_comparisons = table_cost(pattern.next, all);
  result.nextval.table_comparisons = table_cost(pattern.nextval, all);
  return result;
}

}  // namespace chuan
