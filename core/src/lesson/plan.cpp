#include "plan.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "chuan/match/compare.hpp"
#include "chuan/match/tables.hpp"
#include "questions.hpp"
#include "strings.hpp"

namespace chuan::lesson {
namespace {

using Questions = std::vector<Question>;

/// The questions of one stage, or why it has none.
using Asked = Result<Questions, Gap>;

/// Calls `visit(PassEnd, Count)` for each pass up to the first match, with the comparisons before
/// it.
template <class Visit>
void each_pass(const Problem& problem, Algorithm algorithm, Visit visit) {
  PrefixBox box;
  Count made = 0;
  run_passes(problem, algorithm, {}, box, [&](const PassEnd& pass) {
    visit(pass, made);
    made += comparisons_in(pass);
    return true;
  });
}

Question asking(const Question& at, Ask ask) {
  return {ask, at.start, at.matched, at.known, at.made};
}

/// One for each of KMP's mismatches.
Questions jumps(const Problem& problem, Book book) {
  Questions questions;
  each_pass(problem, Algorithm::kmp, [&](const PassEnd& pass, Count made) {
    if (pass.outcome != Outcome::mismatch) return;
    const Question at{Ask::jump, pass.start, pass.matched, pass.known, made + comparisons_in(pass)};
    questions.push_back(fallback_question(at, problem.pattern(), book));
  });
  return questions;
}

Questions pairs(const Problem& problem) {
  Questions questions;
  each_pass(problem, Algorithm::bf, [&](const PassEnd& pass, Count made) {
    for (Index k = 0; k < comparisons_in(pass); ++k) {
      questions.push_back(yes_or_no({Ask::pair, pass.start, k, 0, made + k}, k < pass.matched));
    }
  });
  return questions;
}

/// One for each column of a table.
Questions cells(const Pattern& pattern, Book book, Ask ask) {
  // lps looks at the characters up to and including its column's, and next at those before it.
  const Index first = book.convention == Convention::lps ? 1 : 0;
  Questions questions;
  for (Index matched = first; matched < first + length(pattern.characters); ++matched) {
    const Question at{ask, 0, matched};
    const bool finds_border = ask == Ask::border && matched > 0;
    questions.push_back(finds_border ? border_question(at, pattern)
                                     : fallback_question(at, pattern, book));
  }
  return questions;
}

/// The first entry of next or nextval is a rule, which is told and not asked.
Questions with_first_told(Questions questions) {
  Question& first = questions.front();
  if (first.matched > 0) return questions;
  first.ask = Ask::entry;
  std::erase_if(first.choices, [](const Choice& it) { return it.ruling != Ruling::right; });
  return questions;
}

Questions joined(Questions first, const Questions& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

/// The first of the mismatches that show the most.
Question best_of(const Questions& mismatches, const Pattern& pattern) {
  return *std::max_element(mismatches.begin(), mismatches.end(), [&](auto& a, auto& b) {
    return interest_of(pattern, a.matched) < interest_of(pattern, b.matched);
  });
}

/// The part that matched, and then one or two other starts of T, each with another answer.
Asked borders(const Question& mismatch, const Pattern& pattern) {
  if (border_of(pattern, mismatch.matched) == 0) return Gap::no_border;
  Questions questions{border_question({Ask::border, 0, mismatch.matched}, pattern)};
  for (Index matched = length(pattern.characters) - 1; matched > 0; --matched) {
    const bool is_new = std::none_of(questions.begin(), questions.end(), [&](const Question& it) {
      return border_of(pattern, it.matched) == border_of(pattern, matched);
    });
    if (is_new && questions.size() < 3) {
      questions.push_back(border_question({Ask::border, 0, matched}, pattern));
    }
  }
  // A first search should have something to find.
  if (questions.size() == 3 && border_of(pattern, questions[1].matched) == 0) {
    std::swap(questions[1], questions[2]);
  }
  return questions;
}

Asked improving(const Questions& mismatches, const Pattern& pattern, Book book) {
  const auto wasted = std::find_if(mismatches.begin(), mismatches.end(), [&](const Question& it) {
    return column(pattern, it.matched, book.base).inherited;
  });
  if (wasted == mismatches.end()) return Gap::no_repeat;
  return joined({repeat_question(asking(*wasted, Ask::repeat), pattern)},
                with_first_told(cells(pattern, book, Ask::nextval)));
}

/// The turn in which j falls back from furthest, an equal turn (the last before it, if any is),
/// and then every turn.
Asked turns(const Pattern& pattern, Book book) {
  const TableKind kind = book.convention == Convention::lps ? TableKind::lps : TableKind::next;
  Questions equal;
  Questions tests;
  std::optional<Question> falls;
  for (Count made = 0; made < build_length(pattern, kind); ++made) {
    const BuildStep turn = *build_step(pattern, kind, made, Base::zero);
    // get_next's test also holds where j is before T's start.
    const bool holds = turn.kind == BuildStep::Kind::equal || turn.j < 0;
    tests.push_back(yes_or_no({Ask::test, turn.i - turn.j, turn.j, 0, made}, holds));
    if (turn.kind == BuildStep::Kind::equal) {
      equal.push_back(border_question({Ask::border, 0, turn.i + 1, 0, made}, pattern));
    } else if (turn.kind == BuildStep::Kind::unequal && (!falls || turn.j > falls->matched)) {
      falls = fallback_question({Ask::jump, turn.i - turn.j, turn.j, 0, made}, pattern, book);
    }
  }
  if (!falls) return Gap::no_fallback;
  if (equal.empty()) return joined({*falls}, tests);
  const auto before = std::find_if(equal.rbegin(), equal.rend(),
                                   [&](const Question& it) { return it.made < falls->made; });
  return joined(
      before == equal.rend() ? Questions{*falls, equal.front()} : Questions{*before, *falls},
      tests);
}

Questions unaided(const Problem& problem, Book book) {
  Questions questions = cells(problem.pattern(), book, Ask::entry);
  if (book.convention == Convention::next) {
    questions = joined(questions, cells(problem.pattern(), book, Ask::nextval));
  }
  return joined(questions, jumps(problem, book));
}

/// For a stage that needs S.
Asked searching(const Problem& problem, Book book, Stage stage) {
  const Pattern& pattern = problem.pattern();
  const std::vector<Index> found = compare(problem).positions;
  if (found.empty()) return Gap::no_match;
  if (found.front() == 0) return Gap::match_at_start;
  if (stage == Stage::problem) return Questions{place_question(problem, found.front())};

  const Questions mismatches = jumps(problem, book);
  if (stage == Stage::nextval) return improving(mismatches, pattern, book);
  const Question best = best_of(mismatches, pattern);
  if (best.matched < 2) return Gap::no_near_miss;
  if (stage == Stage::brute_force) return pairs(problem);
  if (stage == Stage::slide) return Questions{slide_question(asking(best, Ask::slide), pattern)};
  return stage == Stage::border ? borders(best, pattern) : mismatches;
}

Asked ask(const Example& strings, Book book, Stage stage) {
  if (stage == Stage::nextval && book.convention == Convention::lps) return Gap::no_nextval;
  if (strings.pattern.size() < 2) return Gap::pattern_too_short;
  if (strings.pattern.size() > longest_pattern) return Gap::pattern_too_long;
  if (strings.text.size() > longest_text) return Gap::text_too_long;
  const Problem problem = *Problem::create(strings.text, strings.pattern, {.base = Base::zero});
  if (stage == Stage::table) return with_first_told(cells(problem.pattern(), book, Ask::border));
  if (stage == Stage::program) return turns(problem.pattern(), book);
  if (stage == Stage::alone) return unaided(problem, book);
  return searching(problem, book, stage);
}

}  // namespace

Plan plan(const Example& strings, Book book, Stage stage) {
  const bool needs_text = stage != Stage::table && stage != Stage::program;
  const Example used = stage == Stage::alone
                           ? unseen_example(strings.pattern)
                           : Example{needs_text ? strings.text : Text{}, strings.pattern};
  const Asked asked = ask(used, book, stage);
  if (!asked) return {asked.error()};
  return {Gap::none, used, *asked};
}

}  // namespace chuan::lesson
