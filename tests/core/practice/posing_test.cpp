#include "src/practice/posing.hpp"

#include <set>

#include "catch.hpp"
#include "solver.hpp"
#include "src/practice/pass_by_pass.hpp"
#include "src/practice/rounds.hpp"

namespace chuan::test::posing {

using namespace practice;
using Grade = Verdict::Grade;

constexpr std::array books = {Book{Base::one}, Book{Base::zero}, Book{Base::one, Convention::lps},
                              Book{Base::zero, Convention::lps}};

Text number_text(Count number) {
  const std::string digits = std::to_string(number);
  return {digits.begin(), digits.end()};
}

bool names(const Verdict& verdict, std::string_view reason) {
  const auto& others = verdict.other_reasons;
  return verdict.reason == reason || std::count(others.begin(), others.end(), reason) > 0;
}

Problem problem_of(const Question& question) {
  return *Problem::create(given(question, "text"), given(question, "pattern"));
}

TEST_CASE("on all short strings, a posed question has the naive solver's key") {
  for (const Text& t : binary_strings(1, 4)) {
    for (const Text& s : binary_strings(1, 5)) {
      for (const Book& book : books) {
        const Problem problem = *Problem::create(s, t, {book.base});
        for (const Topic topic : {Topic::next, Topic::nextval, Topic::lps, Topic::count,
                                  Topic::passes, Topic::mismatch, Topic::slide}) {
          for (const AlgorithmEntry& algorithm : compared_algorithms) {
            const Asked asked{topic, algorithm.id, book.convention};
            const Result<Question> question = question_on(problem, asked);
            if (question) {
              REQUIRE(ascii(question->key) == solver::solve(*question));
              REQUIRE(mark(*question, question->key).grade == Grade::right);
            } else if (topic == Topic::mismatch) {
              Question unasked = *question_on(problem, {Topic::count, algorithm.id});
              unasked.topic = topic;
              REQUIRE(solver::solve(unasked) == "none");
            } else {
              REQUIRE((topic == Topic::slide && algorithm.id == Algorithm::bf));
            }
          }
        }
      }
    }
  }
  CHECK(question_on(*Problem::create(U"a", U""), {}).error().code == "empty-pattern");
}

TEST_CASE("where j falls before T's start, both books' answers are right") {
  const Problem problem = *Problem::create(U"bab", U"ab");
  CHECK(mark(*question_on(problem, {Topic::mismatch}), U"2, 1").grade == Grade::right);
  CHECK(mark(*question_on(problem, {Topic::mismatch}), U"1, 0").grade == Grade::right);
  const Asked by_lps{Topic::mismatch, Algorithm::kmp, Convention::lps};
  CHECK(mark(*question_on(problem, by_lps), U"1, 0").grade == Grade::wrong);
  const Problem longer = *Problem::create(U"ababababc", U"ababc", {Base::zero});
  CHECK(names(mark(*question_on(longer, by_lps), U"4, 0"), "own-entry"));
}

TEST_CASE("a question keeps the rule by which its search ends") {
  const Problem early = *Problem::create(U"bacbababaabcbab", U"ababaca", {.stop_early = true});
  const Question question = *question_on(early, {Topic::count, Algorithm::bf});
  CHECK(mark(question, U"19").grade == Grade::right);
  CHECK(names(mark(question, U"27"), "ran-on"));
}

TEST_CASE("the matching set follows each book, and LPS books meet no next") {
  for (const Book& book : books) {
    for (std::uint32_t k = 0; k < 300; ++k) {
      const Question question =
          question_of({k / 10, Topic::matching, static_cast<int>(k % 3) + 1, k % 10 + 1}, book);
      REQUIRE(ascii(question.key) == solver::solve(question));
      REQUIRE(given(question, "base") == number_text(first_position(book.base)));
      const bool has_next =
          std::any_of(question.working.begin(), question.working.end(),
                      [](const Line& line) { return line.kind == Line::Kind::next; });
      const bool is_kmp = given(question, "algorithm") != U"bf";
      REQUIRE(has_next == (is_kmp && book.convention == Convention::next));
    }
  }
}

TEST_CASE("the newer topics' questions never change") {
  // Links, stored reviews and homework depend on it.
  std::uint32_t hash = 0;
  for (const Topic topic :
       {Topic::matching, Topic::lps, Topic::exam, Topic::count, Topic::mismatch}) {
    for (std::uint32_t number = 1; number <= 60; ++number) {
      const Source source{2027, topic, static_cast<int>(number % 3) + 1, number};
      for (const Given& each : question_of(source, books.at(number % 4)).givens) {
        for (const char32_t c : each.value) hash = hash * 31 + c;
      }
    }
  }
  CHECK(hash == 2767794458U);
  CHECK(given(question_of({.seed = 2026}, Book{Base::zero}), "pattern") ==
        given(question_of({.seed = 2026}), "pattern"));
}

TEST_CASE("the 408 questions have their published answers") {
  const std::vector<std::pair<Text, Text>> published = {
      {U"2015", U"i = 5, j = 2"}, {U"2019", U"10"}, {U"2024", U"5"},  {U"2016", U"87"},
      {U"2018", U"50"},           {U"2020", U"22"}, {U"2021", U"300"}};
  REQUIRE(round_size_of(Topic::exam) == published.size());
  for (std::uint32_t k = 0; k < published.size(); ++k) {
    const Question question = question_of({.topic = Topic::exam, .number = k + 1});
    CHECK(ascii(given(question, "year")) == ascii(published[k].first));
    CHECK(ascii(question.key) == ascii(published[k].second));
  }
}

TEST_CASE("a new set asks nothing twice, and an old one stays as it is") {
  const auto different = [](std::uint32_t seed) {
    std::set<Text> asked;
    for (std::uint32_t number = 1; number <= round_size; ++number) {
      Text whole;
      for (const Given& each : question_of({seed, Topic::matrix, 1, number}).givens)
        whole += each.value + U' ';
      asked.insert(whole);
    }
    return asked.size();
  };
  CHECK(different(2) < round_size);
  for (std::uint32_t seed = 0; seed < 50; ++seed)
    CHECK(different(seed_without_repeats({seed, Topic::matrix}, {})) == round_size);
  CHECK(seed_without_repeats({5, Topic::exam}, {}) == 5);
}

TEST_CASE("the commonest slips in counting are named") {
  for (std::uint32_t number = 1; number <= round_size; ++number) {
    const Question count = question_of({3, Topic::count, 1, number});
    const bool is_bf = given(count, "algorithm") == U"bf";
    const Trace trace(problem_of(count), is_bf ? Algorithm::bf : Algorithm::kmp);
    Count equal = 0;
    for (Count k = 0; k < trace.length(); ++k) equal += trace.step(k)->equal ? 1 : 0;
    CHECK(names(mark(count, number_text(equal)), "equal-only"));

    const Question passes = question_of({3, Topic::passes, 1, number});
    CHECK(names(mark(passes, number_text(std::stoi(ascii(passes.key)) - 1)), "no-last-pass"));
  }
  // 408, 2019: passes of 6 and 4 comparisons, the second of which skips 2 characters.
  const Question exam = question_of({.topic = Topic::exam, .number = 2});
  CHECK(names(mark(exam, U"6"), "no-last-pass"));
  CHECK(names(mark(exam, U"12"), "recounted"));
  const Problem apart = *Problem::create(U"aaaa", U"aa", {.all = true, .overlap = false});
  CHECK(names(check(apart, {Topic::count, Algorithm::bf}, U"7"), "other-overlap"));
  const Problem textbook = *Problem::create(U"aaabaaaab", U"aaaab");
  CHECK(names(check(textbook, {Topic::count}, U"9"), "other-table"));
  CHECK(!names(check(textbook, {Topic::count, Algorithm::kmp, Convention::lps}, U"9"),
               "other-table"));
}

TEST_CASE("any wrong number is too high or too low") {
  const Question address = question_of({.topic = Topic::exam, .number = 7});
  CHECK((mark(address, U"301").too_high && mark(address, U"301").number == 301));
  CHECK((!mark(address, U"7").too_high && mark(address, U"7").number == 7));
}

TEST_CASE("a count given pass by pass is marked at the first that differs") {
  const Problem problem = *Problem::create(U"abaabaabcabaabc", U"abaabc");
  const auto checked = [&](TextView typed, Topic topic = Topic::count) {
    return check_passes(problem, Algorithm::kmp, topic, typed);
  };
  CHECK(checked(U"6 + 4 = 10").verdict.grade == Grade::right);
  CHECK(checked(U"６，４").verdict.grade == Grade::right);
  CHECK(checked(U"6").verdict.grade == Grade::unfinished);
  CHECK(checked(U"6 4 1").verdict.reason == "too-long");
  CHECK(checked(U"?").verdict.grade == Grade::unreadable);
  const PassCheck astray = checked(U"6+6");
  CHECK(astray.verdict.wrong_at == 1);
  CHECK(astray.right == 4);
  CHECK(astray.pass.start == 4);
  CHECK(astray.pass.known == 2);
  CHECK(checked(U"S[1], S[4]", Topic::passes).verdict.grade == Grade::right);
  CHECK(checked(U"1 2", Topic::passes).right == 4);
}

}  // namespace chuan::test::posing
