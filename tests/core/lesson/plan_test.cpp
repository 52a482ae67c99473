// Every question of the lesson, held to the definitions.
#include "src/lesson/plan.hpp"

#include <algorithm>
#include <array>

#include "catch.hpp"
#include "match/definitions.hpp"
#include "src/lesson/strings.hpp"
#include "support.hpp"

namespace chuan::test {
namespace {

using namespace lesson;

constexpr std::array books = {Book{Base::one, Convention::next}, Book{Base::zero, Convention::next},
                              Book{Base::one, Convention::lps}, Book{Base::zero, Convention::lps}};
constexpr std::array stages = {Stage::problem, Stage::brute_force, Stage::slide,
                               Stage::border,  Stage::table,       Stage::search,
                               Stage::nextval, Stage::program,     Stage::alone};

/// Whether T, moved `by` places, contradicts its own first `matched` characters.
bool clashes(TextView t, Index matched, Index by) {
  return by < matched && t.substr(0, matched - by) != t.substr(by, matched - by);
}

Index answer_by_definition(const Example& strings, Book book, const Question& it) {
  const TextView s = strings.text;
  const TextView t = strings.pattern;
  const Index origin = first_position(book.base);
  const Index longest = border(t, it.matched);
  switch (it.ask) {
    case Ask::place: return static_cast<Index>(s.find(t));
    case Ask::pair: return s[it.start + it.matched] == t[it.matched] ? 1 : 0;
    case Ask::test: return it.matched < 0 || t[it.start + it.matched] == t[it.matched] ? 1 : 0;
    case Ask::border: return longest;
    case Ask::nextval: return origin + strong_border(t, it.matched);
    case Ask::repeat: return t[longest] == t[it.matched] ? 0 : 2;
    case Ask::entry:
    case Ask::jump:
      return book.convention == Convention::lps ? std::max(longest, 0) : origin + longest;
    case Ask::slide: break;
  }
  Index by = 1;
  while (clashes(t, it.matched, by)) ++by;
  return by;
}

/// Whether what is said against a choice is true.
bool is_fair(const Example& strings, const Question& it, const Choice& choice, Index right_by) {
  const bool is_yes_or_no = it.ask == Ask::pair || it.ask == Ask::test;
  if (is_yes_or_no) return choice.ruling == Ruling::right || choice.ruling == Ruling::misread;
  const TextView t = strings.pattern;
  const auto [by, agreeing, fit, offset] = choice.shift;
  // In the first step T lies on S itself. Later, all that is known of S is a start of T.
  const TextView upper = it.ask == Ask::place ? TextView(strings.text) : t.substr(0, it.matched);
  const bool agrees = by > length(upper) || upper.substr(by).starts_with(t.substr(0, agreeing));
  const bool fits = agrees && agreeing >= std::min(length(upper) - by, length(t));
  switch (choice.ruling) {
    case Ruling::right: return fits;
    case Ruling::misread: return it.ask == Ask::repeat;
    case Ruling::stays: return by == 0;
    case Ruling::clash: return agrees && offset == agreeing && upper.at(by + offset) != t[offset];
    case Ruling::repeats: return it.ask == Ask::nextval && fits && t[offset] == t[it.matched];
    case Ruling::too_far: return fits && by > right_by;
  }
  return false;
}

bool is_sound(const Example& strings, Book book, const Question& it) {
  const auto is_right = [](const Choice& choice) { return choice.ruling == Ruling::right; };
  if (std::count_if(it.choices.begin(), it.choices.end(), is_right) != 1) return false;
  const Choice& right = *std::find_if(it.choices.begin(), it.choices.end(), is_right);
  const TextView t = strings.pattern;
  const TextView upper = strings.text.empty() ? t : TextView(strings.text);
  const bool lies_there = it.ask == Ask::border || it.ask == Ask::entry || it.ask == Ask::nextval ||
                          upper.substr(it.start).starts_with(t.substr(0, std::max(it.matched, 0)));
  const bool is_mismatch = it.ask == Ask::slide || it.ask == Ask::jump || it.ask == Ask::repeat;
  return right.value == answer_by_definition(strings, book, it) && lies_there &&
         (!is_mismatch || upper.at(it.start + it.matched) != t[it.matched]) &&
         std::all_of(it.choices.begin(), it.choices.end(), [&](const Choice& choice) {
           return is_fair(strings, it, choice, right.shift.by);
         });
}

/// Whether a search's questions are its comparisons, or its mismatches: all of them, in order.
bool follows_run(const Plan& made, Algorithm algorithm) {
  const auto& [s, t] = made.strings;
  const Run run = run_by_definition(s, t, algorithm, {.base = Base::zero});
  const Ask ask = algorithm == Algorithm::bf ? Ask::pair : Ask::jump;
  std::vector<std::array<Count, 3>> asked;
  for (const Question& it : made.questions) {
    if (it.ask == ask) asked.push_back({it.start + it.matched, it.matched, it.made});
  }
  std::vector<std::array<Count, 3>> due;
  for (Count k = 0; k < std::ssize(run.comparisons); ++k) {
    const auto [i, j] = run.comparisons[k];
    if (ask == Ask::pair || s[i] != t[j]) due.push_back({i, j, ask == Ask::pair ? k : k + 1});
  }
  return asked == due;
}

/// Requires strings within the limits.
Gap gap_by_definition(const Example& strings, Book book, Stage stage) {
  const auto& [s, t] = strings;
  if (stage == Stage::nextval && book.convention == Convention::lps) return Gap::no_nextval;
  if (stage == Stage::table || stage == Stage::alone) return Gap::none;
  if (stage == Stage::program) {
    // get_next never reads the last character, and get_lps falls back only from a border.
    const bool by_lps = book.convention == Convention::lps;
    for (Index i = 1; i < length(t) - (by_lps ? 0 : 1); ++i) {
      if (t[i] != t[border(t, i)] && (!by_lps || border(t, i) > 0)) return Gap::none;
    }
    return Gap::no_fallback;
  }
  if (s.find(t) == Text::npos) return Gap::no_match;
  if (s.starts_with(t)) return Gap::match_at_start;
  bool near = false;
  bool overlaps = false;
  bool repeats = false;
  for (const auto [i, j] : run_by_definition(s, t, Algorithm::kmp, {Base::zero}).comparisons) {
    if (s[i] == t[j] || j == 0) continue;
    near = near || j > 1;
    overlaps = overlaps || border(t, j) > 0;
    repeats = repeats || t[border(t, j)] == t[j];
  }
  if (stage == Stage::problem) return Gap::none;
  if (stage == Stage::nextval) return repeats ? Gap::none : Gap::no_repeat;
  if (!near) return Gap::no_near_miss;
  return stage == Stage::border && !overlaps ? Gap::no_border : Gap::none;
}

void check_stage(const Example& strings, Book book, Stage stage) {
  const Plan made = plan(strings, book, stage);
  const auto sound = [&](const Question& it) { return is_sound(made.strings, book, it); };
  bool right = made.gap == gap_by_definition(strings, book, stage) &&
               made.questions.empty() == (made.gap != Gap::none) &&
               std::all_of(made.questions.begin(), made.questions.end(), sound);
  if (right && made.gap == Gap::none) {
    if (stage == Stage::brute_force) right = follows_run(made, Algorithm::bf);
    if (stage == Stage::search || stage == Stage::alone) right = follows_run(made, Algorithm::kmp);
    if (stage == Stage::table) right = made.questions.size() == strings.pattern.size();
    // What the lesson says at the end of a step.
    const Comparison counts = compared(made.strings.text, made.strings.pattern);
    if (stage == Stage::search) right = right && counts.kmp.comparisons < counts.bf.comparisons;
    if (stage == Stage::nextval) right = counts.nextval.comparisons < counts.kmp.comparisons;
  }
  // One assertion a stage would take most of the test's time.
  if (!right) {
    FAIL(ascii(strings.text) << " / " << ascii(strings.pattern) << ", step "
                             << static_cast<int>(stage) + 1);
  }
}

std::vector<Index> answers_of(const Example& strings, Stage stage, Book book = {}) {
  std::vector<Index> answers;
  for (const Question& question : plan(strings, book, stage).questions) {
    for (const Choice& it : question.choices) {
      if (it.ruling == Ruling::right) answers.push_back(it.value);
    }
  }
  return answers;
}

}  // namespace

TEST_CASE("every answer, ruling and gap of the lesson is right, on all short strings") {
  for (const Text& pattern : binary_strings(2, 5)) {
    for (const Book book : books) {
      for (const Stage stage : stages) {
        const bool reads_text =
            stage != Stage::table && stage != Stage::program && stage != Stage::alone;
        for (const Text& text : binary_strings(0, reads_text ? 8 : 0)) {
          check_stage({text, pattern}, book, stage);
        }
      }
    }
  }
}

TEST_CASE("the lesson is right on strings up to its limits") {
  Random random(28);
  for (int k = 0; k < 200; ++k) {
    const Text pattern = random_text(random, random.between(2, longest_pattern), 2 + k % 2);
    const Index before = random.between(1, longest_text - length(pattern));
    const Text text = near_misses(random, pattern, before).substr(0, before) + pattern;
    for (const Stage stage : stages) check_stage({text, pattern}, books.at(k / 2 % 4), stage);
  }
}

TEST_CASE("the lesson's answers for abaabc") {
  using Answers = std::vector<Index>;
  const Example strings{U"abbabaabaabc", U"abaabc"};
  CHECK(answers_of(strings, Stage::problem) == Answers{6});
  CHECK(answers_of(strings, Stage::brute_force).size() == 20);
  CHECK(answers_of(strings, Stage::slide) == Answers{3});
  CHECK(answers_of(strings, Stage::border) == Answers{2, 1, 0});
  CHECK(answers_of({U"abababacaba", U"ababaca"}, Stage::border) == Answers{3, 2, 0});
  CHECK(answers_of(strings, Stage::table) == Answers{0, 0, 0, 1, 1, 2});
  CHECK(answers_of(strings, Stage::table, books[3]) == Answers{0, 0, 1, 1, 2, 0});
  CHECK(answers_of(strings, Stage::search) == Answers{1, 0, 3});
  CHECK(answers_of(strings, Stage::nextval) == Answers{0, 0, 1, 0, 2, 1, 3});
  CHECK(answers_of(strings, Stage::program) == Answers{1, 1, 1, 0, 1, 1, 0, 1, 1});
}

TEST_CASE("a limit stops only the steps that need that string") {
  const Text long_text = Text(longest_text - 2, U'a') + U"aab";
  CHECK(plan({long_text, U"aab"}, {}, Stage::problem).gap == Gap::text_too_long);
  CHECK(plan({long_text.substr(1), U"aab"}, {}, Stage::problem).gap == Gap::none);
  CHECK(plan({long_text, U"aab"}, {}, Stage::table).gap == Gap::none);
  CHECK(plan({U"", Text(longest_pattern + 1, U'a')}, {}, Stage::table).gap ==
        Gap::pattern_too_long);
  for (const Text& pattern : {Text{}, Text{U"a"}}) {
    CHECK(plan({U"ba", pattern}, {}, Stage::table).gap == Gap::pattern_too_short);
    CHECK(plan({long_text, pattern}, {}, Stage::alone).gap == Gap::none);
    CHECK(text_for(pattern) == pattern);
  }
}

TEST_CASE("the text made for a pattern shows each step that any text can") {
  for (const Text& pattern : binary_strings(2, 7)) {
    const Text made = text_for(pattern);
    for (Index count = 1; count < length(pattern); ++count) {
      const Text other = pattern.substr(0, count) + U'c' + pattern;
      for (const Stage stage : {Stage::problem, Stage::slide, Stage::border, Stage::nextval}) {
        if (gap_by_definition({other, pattern}, {}, stage) != Gap::none) continue;
        if (plan({made, pattern}, {}, stage).gap != Gap::none) FAIL(ascii(pattern));
      }
    }
  }
  const Text letters = U"xyzuvwrstp";
  CHECK(plan({text_for(letters), letters}, {}, Stage::search).gap == Gap::none);
}

TEST_CASE("the last step has another pattern than the lesson") {
  const Text first = plan({}, {}, Stage::alone).strings.pattern;
  CHECK(plan({U"", first}, {}, Stage::alone).strings.pattern != first);
}

}  // namespace chuan::test
