#include "chuan/match/compare.hpp"

#include <algorithm>
#include <numeric>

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

template <Algorithm algorithm>
Tally count(const Problem& problem, Tally tally, std::vector<Index>* positions) {
  const Index first = first_position(problem.options().base);
  Counts& counts = tally.counts;
  Pointers& next = tally.next;
  PrefixBox box;
  bool back_to_scan = true;

  const auto add_pass = [&](const PassEnd& pass) {
    const Index comparisons = comparisons_in(pass);
    counts.comparisons += comparisons;
    ++counts.passes;
    const Index last_i = pass.start + pass.known + comparisons - 1;
    if (pass.next.i < last_i) ++counts.backtracks;
    if (pass.outcome == Outcome::match && positions != nullptr) {
      positions->push_back(pass.start + first);
    }
    next = pass.next;
    back_to_scan = pass.matched == 0;
    return !back_to_scan;
  };

  while (back_to_scan && next.i - next.j <= problem.last_start()) {
    if (next.j <= 0) next = {skip_early_failures(problem, next.i - next.j, counts), 0};
    back_to_scan = false;
    run_passes(problem, algorithm, next, box, add_pass);
  }
  return tally;
}

Count table_cost(const FallbackTable& table, bool all) {
  return table.comparisons + (all ? table.border_comparisons : 0);
}

}  // namespace

void add_passes(const Problem& problem, Algorithm algorithm, Tally& tally,
                std::vector<Index>* positions) {
  const Pattern& pattern = problem.pattern();
  const bool all = problem.options().all;
  if (algorithm == Algorithm::bf) {
    tally = count<Algorithm::bf>(problem, tally, positions);
  } else if (algorithm == Algorithm::kmp) {
    tally = count<Algorithm::kmp>(problem, tally, positions);
    tally.counts.table_comparisons = table_cost(pattern.next, all);
  } else {
    tally = count<Algorithm::nextval>(problem, tally, positions);
    tally.counts.table_comparisons = table_cost(pattern.nextval, all);
  }
}

Comparison compare(const Problem& problem) {
  const bool all = problem.options().all;
  const Index first = first_position(problem.options().base);
  Comparison result;

  if (problem.pattern().characters.empty()) {
    result.positions.resize(all ? length(problem.text()) - problem.start() + 1 : 1);
    std::iota(result.positions.begin(), result.positions.end(), problem.start() + first);
    return result;
  }

  const auto run = [&](Algorithm algorithm, std::vector<Index>* positions) {
    Tally tally{{}, {problem.start(), 0}};
    add_passes(problem, algorithm, tally, positions);
    return tally.counts;
  };
  result.bf = run(Algorithm::bf, nullptr);
  result.kmp = run(Algorithm::kmp, nullptr);
  result.nextval = run(Algorithm::nextval, &result.positions);
  return result;
}

}  // namespace chuan
