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

Tally count(const Problem& problem, Algorithm algorithm, Tally tally,
            std::vector<Index>* positions) {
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

}  // namespace

void add_passes(const Problem& problem, Algorithm algorithm, Tally& tally,
                std::vector<Index>* positions) {
  tally = count(problem, algorithm, tally, positions);
  if (const FallbackTable* table = fallback_table(problem.pattern(), algorithm)) {
    tally.counts.table_comparisons =
        table->comparisons + (problem.options().all ? table->border_comparisons : 0);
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

  for (const AlgorithmEntry& algorithm : algorithm_list) {
    // All find the same matches, so one lists them.
    const bool lists = algorithm.id == algorithm_list.front().id;
    Tally tally{{}, {problem.start(), 0}};
    add_passes(problem, algorithm.id, tally, lists ? &result.positions : nullptr);
    field_for(result, algorithm.id) = tally.counts;
  }
  return result;
}

}  // namespace chuan
