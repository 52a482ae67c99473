#include "chuan/match/pattern.hpp"

#include <algorithm>
#include <utility>

namespace chuan {
namespace {

std::vector<Index> z_function(TextView t) {
  const Index m = length(t);
  std::vector<Index> z(m, m);
  Index left = 0;
  Index right = 0;
  for (Index k = 1; k < m; ++k) {
    Index common = k < right ? std::min(z[k - left], right - k) : 0;
    while (k + common < m && t[k + common] == t[common]) ++common;
    z[k] = common;
    if (k + common > right) {
      left = k;
      right = k + common;
    }
  }
  return z;
}

}  // namespace

Result<Pattern> prepare_pattern(Text characters) {
  if (characters.size() > max_pattern_length) {
    return Error{"pattern-too-long", 0, max_pattern_length};
  }
  const auto ignore = [](const BuildStep&) {};
  Pattern pattern;
  pattern.next = build_table(characters, TableKind::next, ignore);
  pattern.nextval = build_table(characters, TableKind::nextval, ignore);
  pattern.z = z_function(characters);
  pattern.characters = std::move(characters);
  return pattern;
}

}  // namespace chuan
