#include <array>
#include <set>
#include <string>

#include "catch.hpp"
#include "chuan/practice/questions.hpp"
#include "match/algorithms/skipping_definition.hpp"
#include "support.hpp"

namespace chuan::test {
namespace {

using namespace practice;
using Grade = Verdict::Grade;

constexpr std::array topics = {Topic::shift_table, Topic::good_suffix, Topic::skip_count,
                               Topic::spurious, Topic::automaton};

/// From the givens alone, by the definitions.
std::vector<Count> answer_to(const Question& question) {
  const Text s = given(question, "text");
  const Text t = given(question, "pattern");
  const Index m = length(t);
  Algorithm algorithm = Algorithm::bf;
  for (const AlgorithmEntry& entry : algorithm_list) {
    if (entry.name == ascii(given(question, "algorithm"))) algorithm = entry.id;
  }
  std::vector<Count> row;
  switch (question.topic) {
    case Topic::shift_table:
      for (const char32_t c : TextView(U"abcd")) {
        row.push_back(algorithm == Algorithm::bm_bad_character
                          ? last_index(t, c) + std::stoi(ascii(given(question, "base")))
                          : move_by_definition(Text(m + 1, c), t, algorithm, 0, 0));
      }
      return row;
    case Topic::good_suffix:
      for (Index j = 0; j < m; ++j) row.push_back(good_suffix(t, j));
      return row;
    case Topic::automaton:
      for (Index state = 0; state <= m; ++state) {
        row.push_back(state_after(t, t.substr(0, state) + given(question, "character")));
      }
      return row;
    case Topic::spurious: {
      const int modulus = std::stoi(ascii(given(question, "modulus")));
      Count spurious = 0;
      for (Index start = 0; start + m <= length(s); ++start) {
        const int difference = std::stoi(ascii(s.substr(start, m))) - std::stoi(ascii(t));
        if (difference != 0 && difference % modulus == 0) ++spurious;
      }
      return {spurious};
    }
    default: return {std::ssize(run_by_definition(s, t, algorithm, {}).comparisons)};
  }
}

Question drawn_question(Topic topic, TextView pattern, std::string_view algorithm) {
  for (std::uint32_t seed = 0;; ++seed) {
    Question question = question_of({seed, topic, 1, 1});
    if (given(question, "pattern") == pattern && ascii(given(question, "algorithm")) == algorithm) {
      return question;
    }
  }
}

}  // namespace

TEST_CASE("a question on an added algorithm has the definition's key, and never changes") {
  std::set<std::string_view> diagnosed;
  std::uint32_t hash = 0;
  for (const Topic topic : topics) {
    for (std::uint32_t seed = 0; seed < 600; ++seed) {
      const Question question =
          question_of({seed, topic, static_cast<int>(seed % 3) + 1, seed % 10 + 1});
      INFO("topic " << static_cast<int>(topic) << ", seed " << seed);
      REQUIRE(read_numbers(question.key) == answer_to(question));
      REQUIRE(mark(question, question.key).grade == Grade::right);
      REQUIRE(mark(question, question.key + U'7').grade == Grade::wrong);
      std::vector<Slip> slips = question.slips;
      for (const Line& line : question.working)
        slips.insert(slips.end(), line.slips.begin(), line.slips.end());
      for (const Slip& slip : slips) {
        if (mark(question, slip.answer).reason == slip.reason) diagnosed.insert(slip.reason);
      }
      for (const Given& each : question.givens) {
        for (const char32_t c : each.value) hash = hash * 31 + c;
      }
    }
  }
  CHECK(diagnosed == std::set<std::string_view>{"other-base", "other-variant", "first-occurrence",
                                                "counted-last", "stopped", "weak-suffix",
                                                "counted-matches", "reset"});
  // Links and stored reviews depend on it.
  CHECK(hash == 322918846U);
}

TEST_CASE("the usual slips in an added algorithm's table are named") {
  const Question horspool = drawn_question(Topic::shift_table, U"abcab", "horspool");
  CHECK(mark(horspool, U"a=1, b=3, c=2, d=5").grade == Grade::right);
  CHECK(mark(horspool, U"a:1 b:3 c:2 d:5").grade == Grade::right);
  CHECK(mark(horspool, U"1325").grade == Grade::right);
  CHECK(mark(horspool, U"1 3").grade == Grade::unfinished);
  CHECK(mark(horspool, U"1 0 2 5").reason == "counted-last");
  CHECK(mark(horspool, U"4 3 2 5").reason == "first-occurrence");
  CHECK(mark(horspool, U"2 1 3 6").reason == "other-variant");

  const Question suffixes = drawn_question(Topic::good_suffix, U"abcab", "bm");
  CHECK(suffixes.key == U"3 3 3 5 1");
  CHECK(mark(suffixes, U"3 3 3 3 1").reason == "weak-suffix");
  CHECK(mark(suffixes, U"3 3 4 5 1").wrong_at == 2);
}

TEST_CASE("a count of one variant is told from another's") {
  const Problem problem = *Problem::create(U"abacaabadcabacabaabb", U"abacab");
  const auto check = [&](Algorithm algorithm, TextView typed) {
    return check_count(problem, algorithm, Measure::comparisons, typed);
  };
  CHECK(check(Algorithm::bm_bad_character, U"13").grade == Grade::right);
  CHECK(check(Algorithm::bm, U"13").reason == "other-variant");
  CHECK(check(Algorithm::bm_bad_character, U"6").reason == "other-measure");
  CHECK(check(Algorithm::automaton, U"16").grade == Grade::right);
}

}  // namespace chuan::test
