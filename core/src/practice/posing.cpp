#include "posing.hpp"

#include <algorithm>

#include "chuan/match/tables.hpp"
#include "drawing.hpp"

namespace chuan::practice {
namespace {

using Kind = Line::Kind;

struct Setting {
  const Problem& problem;
  const Pattern& pattern;
  Algorithm algorithm;
  bool by_lps;
  Index base;
  /// KMP's, where the algorithm is BF.
  const FallbackTable& table;
  const FallbackTable& other_table;
};

std::vector<Index> lps_of(const Setting& it) { return tables(it.pattern, Base::zero).lps; }

std::vector<Index> slides_of(const FallbackTable& table) {
  std::vector<Index> slides = table.entries;
  for (Index j = 0; j < std::ssize(slides); ++j) slides[j] = j - slides[j];
  return slides;
}

void work_tables(Question& question, const Setting& it) {
  if (it.algorithm == Algorithm::bf) return;
  if (question.topic == Topic::lps) {
    std::vector<Text> borders;
    for (const Index size : lps_of(it)) {
      borders.push_back(U'\'' + it.pattern.characters.substr(0, size) + U'\'');
    }
    add_line(question, Kind::borders, joined(borders, U", "));
  }
  if (it.by_lps || question.topic == Topic::next) add_line(question, Kind::lps, listed(lps_of(it)));
  if (it.by_lps) return;
  add_line(question, Kind::next, listed(it.pattern.next.entries, U" ", it.base));
  if (it.algorithm == Algorithm::kmp) return;
  add_line(question, Kind::nextval, listed(it.pattern.nextval.entries, U" ", it.base));
}

void work_slide(Question& question, const Setting& it) {
  const std::vector<Index> slides = slides_of(it.table);
  question.key = spelled(greatest(slides));
  if (!it.by_lps) {
    add_slip(question, Reason::other_table, spelled(greatest(slides_of(it.other_table))));
  }
  add_slip(add_line(question, Kind::slides, listed(slides)), Reason::entry_as_slide,
           spelled(it.by_lps ? greatest(lps_of(it)) : greatest(it.table.entries) + it.base));
  add_line(question, Kind::longest, question.key);
}

/// Where the next comparison is.
Pointers resumed(Pointers next) { return next.j < 0 ? Pointers{next.i + 1, 0} : next; }

Text spelled_pair(Pointers at, Index base) {
  return filled("i = %, j = %", {at.i + base, at.j + base});
}

void work_fallback(Question& question, const Setting& it, Pointers failed) {
  const auto [i, j] = failed;
  const Index fallback = it.table.entries[j];
  const auto pair = [&](Pointers at) { return spelled_pair(at, it.base); };
  if (!it.by_lps) {
    add_slip(question, Reason::other_table, pair(resumed({i, it.other_table.entries[j]})));
  }
  add_slip(question, Reason::backtracked, pair({i - j + 1, 0}));
  if (fallback >= 0 || !it.by_lps) {
    const Text entry = it.by_lps ? filled(it.base == 0 ? "lps[%]" : "lps[%] + 1", {j + it.base - 1})
                       : it.algorithm == Algorithm::kmp ? filled("next[%]", {j + it.base})
                                                        : filled("nextval[%]", {j + it.base});
    Line& line = add_line(
        question, Kind::fallback,
        filled("i = %, j = ", {i + it.base}) + entry + filled(" = %", {fallback + it.base}));
    add_slip(line, Reason::stopped, pair(failed));
    add_slip(line, Reason::no_fallback, pair({i, 0}));
    add_slip(line, Reason::moved_on, pair({i + 1, fallback}));
    if (it.by_lps) add_slip(line, Reason::own_entry, pair({i, lps_of(it)[j]}));
  }
  if (fallback >= 0) return;
  add_line(question, Kind::restart, question.key);
  // Some books stop at the loop's turn with j before T's start, though it compares nothing.
  if (!it.by_lps) question.also_right = pair({i, fallback});
}

/// False if no comparison follows a mismatch.
bool work_mismatch(Question& question, const Setting& it) {
  std::optional<PassEnd> first;
  Count steps = 0;
  PrefixBox box;
  run_passes(it.problem, it.algorithm, {it.problem.start(), 0}, box, [&](const PassEnd& pass) {
    steps += comparisons_in(pass);
    if (pass.outcome == Outcome::mismatch) first = pass;
    return !first;
  });
  if (!first) return false;
  const Pointers failed{first->start + first->matched, first->matched};
  const Pointers next = resumed(first->next);
  if (next.i >= length(it.problem.text()) || next.i - next.j > it.problem.last_start())
    return false;

  question.key = spelled_pair(next, it.base);
  question.givens.push_back({"step", spelled(steps)});
  add_slip(question, Reason::other_base, spelled_pair(next, 1 - it.base));
  add_line(question, Kind::mismatch,
           filled("S[%] ", {failed.i + it.base}) + U'≠' + filled(" T[%]", {failed.j + it.base}));
  if (it.algorithm != Algorithm::bf) {
    work_fallback(question, it, failed);
    return true;
  }
  add_slip(question, Reason::other_algorithm,
           spelled_pair(resumed({failed.i, it.table.entries[failed.j]}), it.base));
  add_slip(add_line(question, Kind::backtrack, question.key), Reason::stopped,
           spelled_pair(failed, it.base));
  return true;
}

}  // namespace

Text listed(const std::vector<Index>& numbers, TextView between, Index shift) {
  std::vector<Text> parts;
  parts.reserve(numbers.size());
  for (const Index number : numbers) parts.push_back(spelled(number + shift));
  return joined(parts, between);
}

void pose(Question& question, const Problem& problem, Algorithm algorithm) {
  question.givens = {{"text", Text(problem.text())},
                     {"pattern", problem.pattern().characters},
                     {"base", spelled(first_position(problem.options().base))},
                     {"algorithm", filled(algorithm_entry(algorithm).name)}};
}

void work_count(Question& question, const Problem& problem, Algorithm algorithm) {
  const Trace trace(problem, algorithm);
  const std::vector<Pass> passes = *trace.passes(0, trace.pass_count());
  std::vector<Index> starts;
  std::vector<Index> comparisons;
  for (const Pass& pass : passes) {
    starts.push_back(pass.start);
    comparisons.push_back(pass.comparisons);
  }
  add_line(question, Kind::starts, U"S[" + listed(starts, U"], S[") + U']');
  if (question.topic == Topic::passes) {
    question.key = spelled(trace.pass_count());
    add_line(question, Kind::passes, question.key);
  } else {
    question.key = spelled(trace.length());
    add_line(question, Kind::comparisons, listed(comparisons, U" + ") + U" = " + question.key);
  }
}

Result<Question> question_on(const Problem& problem, Asked asked) {
  const Pattern& pattern = problem.pattern();
  const Topic topic = asked.topic;
  if (pattern.characters.empty()) return Error{"empty-pattern"};
  if (topic == Topic::slide && asked.algorithm == Algorithm::bf) return Error{"no-table"};
  const std::optional<TableKind> row = row_asked(topic);
  if (row) {
    asked.algorithm = row == TableKind::nextval ? Algorithm::nextval : Algorithm::kmp;
    asked.convention = row == TableKind::lps ? Convention::lps : Convention::next;
  }
  const bool nextval = asked.algorithm == Algorithm::nextval;
  const Setting setting{problem,
                        pattern,
                        asked.algorithm,
                        asked.convention == Convention::lps && !nextval,
                        first_position(problem.options().base),
                        nextval ? pattern.nextval : pattern.next,
                        nextval ? pattern.next : pattern.nextval};

  Question question{topic, {}, {}, {}};
  pose(question, problem, asked.algorithm);
  if (setting.by_lps) question.givens.push_back({"convention", U"lps"});
  if (problem.options().stop_early) question.givens.push_back({"stop-early", U"1"});
  work_tables(question, setting);
  if (row) {
    question.key = question.working.back().text;
  } else if (topic == Topic::slide) {
    work_slide(question, setting);
  } else if (topic != Topic::mismatch) {
    work_count(question, problem, asked.algorithm);
  } else if (!work_mismatch(question, setting)) {
    return Error{"no-mismatch"};
  }
  return question;
}

}  // namespace chuan::practice
