// Questions on BF and KMP, for strings that someone has chosen.
#pragma once

#include "../match/matcher.hpp"
#include "chuan/practice/questions.hpp"

namespace chuan::practice {

struct Asked {
  /// `next`, `nextval`, `lps`, `count`, `passes`, `mismatch` or `slide`.
  Topic topic = Topic::next;
  /// A table needs none, and only a count may have an added one.
  Algorithm algorithm = Algorithm::kmp;
  Convention convention = Convention::next;
};

/// Fails with "empty-pattern", with "no-table" for BF's longest slide, and with "no-mismatch" where
/// no comparison follows a mismatch. The working lists every pass, or the border of every prefix,
/// so a count or `lps` is for short strings.
Result<Question> question_on(const Problem& problem, Asked asked);

/// As `mark` would for a table or a count, but with no working, and so for strings of any length.
Verdict check(const Problem& problem, const Asked& asked, TextView typed);

}  // namespace chuan::practice
