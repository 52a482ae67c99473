#include "match_counts.hpp"

#include "chuan/match/loops.hpp"

namespace chuan {

MatchCounts count_matches(const Problem& problem) {
  const TextView s = problem.text();
  const TextView t = problem.pattern().characters;
  const Index places = length(s) - problem.start() + 1;
  if (t.empty()) return {places, places};

  MatchCounts counts;
  Index free_from = 0;
  const auto count = [&](const PassEnd& pass) {
    if (pass.outcome != Outcome::match) return true;
    ++counts.overlapping;
    if (pass.start >= free_from) {
      ++counts.apart;
      free_from = pass.start + length(t);
    }
    return true;
  };
  kmp(s, t, problem.pattern().nextval, length(s) - length(t), Matches::overlapping,
      {problem.start(), 0}, count);
  return counts;
}

}  // namespace chuan
