#include "skipping.hpp"

#include <algorithm>

namespace chuan {
namespace {

/// The Z function of T read backwards.
std::vector<Index> suffix_lengths(TextView t) {
  Text reversed(t);
  std::reverse(reversed.begin(), reversed.end());
  std::vector<Index> ss = z_function(TextView(reversed));
  std::reverse(ss.begin(), ss.end());
  return ss;
}

std::vector<Index> good_suffix_moves(const std::vector<Index>& ss) {
  const auto m = static_cast<Index>(ss.size());
  std::vector<Index> gs(m, m);
  // A prefix that is also a suffix serves every mismatch that it leaves no character under.
  Index served = 0;
  for (Index end = m - 2; end >= 0; --end) {
    if (ss[end] != end + 1) continue;
    while (served < m - 1 - end) gs[served++] = m - 1 - end;
  }
  // A copy of a suffix that ends further right is a shorter move, so it is written later.
  for (Index end = 0; end < m - 1; ++end) gs[m - 1 - ss[end]] = m - 1 - end;
  return gs;
}

}  // namespace

SkipTables skip_tables(TextView t, const Letters& letters, Algorithm algorithm) {
  SkipTables tables{algorithm, std::vector<Index>(letters.others() + 1, -1)};
  const Index listed = length(t) - (algorithm == Algorithm::horspool ? 1 : 0);
  for (Index j = 0; j < listed; ++j) tables.last[letters.number_of(t[j])] = j;
  if (algorithm == Algorithm::bm) {
    tables.ss = suffix_lengths(t);
    tables.gs = good_suffix_moves(tables.ss);
  }
  return tables;
}

Move move_after(const SkipTables& tables, const Letters& letters, TextView window, Index m,
                Index matched) {
  const Index failed = m - 1 - matched;
  const Index read = tables.algorithm == Algorithm::sunday     ? m
                     : tables.algorithm == Algorithm::horspool ? m - 1
                                                               : failed;
  Move move;
  if (read >= 0 && read < length(window)) {
    move.read = read;
    move.last = tables.last[letters.number_of(window[read])];
    move.by_character = std::max(read - move.last, 1);
  }
  // gs[0] is T's period, so it is also the move after a match.
  if (tables.algorithm == Algorithm::bm) move.by_suffix = tables.gs[std::max(failed, 0)];
  move.by = std::max(std::max(move.by_character, move.by_suffix), 1);
  return move;
}

}  // namespace chuan
