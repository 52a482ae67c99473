#include "questions.hpp"

#include <algorithm>

namespace chuan::lesson {
namespace {

Ruling ruling_on(const Shift& shift, Index right, Ask ask) {
  if (shift.by == right) return Ruling::right;
  if (shift.fit == Fit::clash) return Ruling::clash;
  if (shift.fit == Fit::repeat && ask == Ask::nextval) return Ruling::repeats;
  return Ruling::too_far;
}

/// `value` slides T `by` places, where `right` places are right.
void offer(Question& at, const Pattern& pattern, Index value, Index by, Index right) {
  const Shift shift = try_shift(pattern, at.matched, std::max(by, 0));
  at.choices.push_back({value, by > 0 ? ruling_on(shift, right, at.ask) : Ruling::stays, shift});
}

Index least_slide(const Pattern& pattern, Index matched) {
  return matched - border_of(pattern, matched);
}

}  // namespace

Question place_question(const Problem& problem, Index first) {
  const TextView s = problem.text();
  const TextView t = problem.pattern().characters;
  Question question;
  PrefixBox box;
  for (Index by = 0; by + length(t) <= length(s); ++by) {
    const Index common = common_prefix(s, t, problem.pattern().z.data(), by, box);
    const Shift shift{by, common, common < length(t) ? Fit::clash : Fit::open};
    question.choices.push_back({by, ruling_on(shift, first, Ask::place), shift});
  }
  return question;
}

Question yes_or_no(Question at, bool yes) {
  at.choices = {{1, yes ? Ruling::right : Ruling::misread},
                {0, yes ? Ruling::misread : Ruling::right}};
  return at;
}

Question slide_question(Question at, const Pattern& pattern) {
  const Index right = least_slide(pattern, at.matched);
  for (Index by = 0; by <= at.matched; ++by) offer(at, pattern, by, by, right);
  return at;
}

Question border_question(Question at, const Pattern& pattern) {
  const Index right = least_slide(pattern, at.matched);
  for (Index kept = 0; kept <= at.matched; ++kept) {
    offer(at, pattern, kept, at.matched - kept, right);
  }
  return at;
}

Question fallback_question(Question at, const Pattern& pattern, Book book) {
  const bool by_lps = book.convention == Convention::lps;
  const FallbackTable& table = at.ask == Ask::nextval ? pattern.nextval : pattern.next;
  const Index right = by_lps ? least_slide(pattern, at.matched)  //
                             : at.matched - table.entries[at.matched];
  if (by_lps && at.matched == 0) {
    offer(at, pattern, 0, 1, 1);
    return at;
  }
  // Every value that some entry could have, so that the choices are the same for each entry.
  const Index least = by_lps ? 0 : -1;
  const Index origin = by_lps ? 0 : first_position(book.base);
  for (Index kept = least; kept < least + length(pattern.characters); ++kept) {
    offer(at, pattern, origin + kept, at.matched - kept, right);
  }
  return at;
}

Question repeat_question(Question at, const Pattern& pattern) {
  const Shift shift = try_shift(pattern, at.matched, least_slide(pattern, at.matched));
  const Index right = shift.fit == Fit::repeat ? 0 : 2;
  for (const Index value : {1, 0, 2}) {
    at.choices.push_back({value, value == right ? Ruling::right : Ruling::misread, shift});
  }
  return at;
}

}  // namespace chuan::lesson
