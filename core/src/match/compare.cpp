#include "chuan/match/compare.hpp"

#include <algorithm>
#include <numeric>

#include "prefix_lengths.hpp"

namespace chuan {
namespace {

/// The starts before `end`, counted by their prefixes.
struct Bulk {
  Index end = 0;
  PrefixLengths lengths;
};

/// The sums take every start to be tried. So unless matches may overlap, it ends at the first
/// match, and the rest is left to the loops.
Bulk count_bulk(const Problem& problem, Index end, std::vector<Index>& positions) {
  const TextView t = problem.pattern().characters;
  const Index start = problem.start();
  const Index first = first_position(problem.options().base);
  const bool goes_on = problem.sought() == Matches::overlapping;
  Bulk bulk{end, PrefixLengths(t.size() + 1)};
  count_prefixes(problem.text().substr(start), end - start, t, problem.pattern().z,
                 kernels.character_prefixes, bulk.lengths, [&](Index offset) {
                   if (goes_on) {
                     positions.push_back(start + offset + first);
                   } else {
                     bulk.end = start + offset;
                   }
                   return goes_on;
                 });
  // The filter had run ahead of the match.
  return bulk.end < end ? count_bulk(problem, bulk.end, positions) : bulk;
}

}  // namespace

void add_passes(const Problem& problem, Algorithm algorithm, Tally& tally,
                std::vector<Index>* positions) {
  const Index first = first_position(problem.options().base);
  Counts& counts = tally.counts;
  PrefixBox box;
  run_passes(problem, algorithm, tally.next, box, [&](const PassEnd& pass) {
    const Index comparisons = comparisons_in(pass);
    counts.comparisons += comparisons;
    ++counts.passes;
    const Index last_i = pass.start + pass.known + comparisons - 1;
    if (pass.next.i < last_i) ++counts.backtracks;
    if (pass.outcome == Outcome::match && positions != nullptr) {
      positions->push_back(pass.start + first);
    }
    tally.next = pass.next;
    return true;
  });
  if (const FallbackTable* table = fallback_table(problem.pattern(), algorithm)) {
    const bool needs_border = problem.sought() == Matches::overlapping;
    counts.table_comparisons = table->comparisons + (needs_border ? table->border_comparisons : 0);
  }
}

Comparison compare(const Problem& problem) {
  const Index n = length(problem.text());
  const Index m = length(problem.pattern().characters);
  const Index first = first_position(problem.options().base);
  Comparison result;

  if (m == 0) {
    result.positions.resize(problem.options().all ? n - problem.start() + 1 : 1);
    std::iota(result.positions.begin(), result.positions.end(), problem.start() + first);
    return result;
  }

  // A KMP that begins afresh there has the true j within m characters, before `stop_early` acts.
  const Index end = std::max(n - 2 * m - block_size, problem.start());
  const Bulk bulk = count_bulk(problem, end, result.positions);
  for (const AlgorithmEntry& algorithm : compared_algorithms) {
    // All find the same matches, so one lists them.
    const bool lists = algorithm.id == compared_algorithms.front().id;
    Tally tally{{}, {bulk.end, 0}};
    add_prefixes(problem.pattern(), algorithm.id, bulk.lengths, tally.counts);
    add_passes(problem, algorithm.id, tally, lists ? &result.positions : nullptr);
    field_for(result, algorithm.id) = tally.counts;
  }
  return result;
}

}  // namespace chuan
