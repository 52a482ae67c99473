#include <array>
#include <set>

#include "catch.hpp"
#include "chuan/match/tables.hpp"
#include "chuan/practice/bugs.hpp"
#include "chuan/utf8.hpp"
#include "solver.hpp"

namespace chuan::test::practising {

using namespace practice;
using Grade = Verdict::Grade;

std::string describe(const Verdict& verdict) {
  constexpr std::array grades = {"unreadable", "right", "convention", "wrong", "unfinished"};
  std::string words = grades.at(static_cast<int>(verdict.grade));
  if (!verdict.reason.empty()) words.append(" ").append(verdict.reason);
  for (const auto reason : verdict.other_reasons) words.append("+").append(reason);
  if (verdict.departs_at >= 0) words.append(" line ").append(std::to_string(verdict.departs_at));
  if (verdict.other_base) words += " other-base";
  if (verdict.extra_entry) words += " extra";
  if (verdict.wrong_at >= 0) words.append(" at ").append(std::to_string(verdict.wrong_at));
  return words;
}

Text widened(const std::string& text) { return {text.begin(), text.end()}; }

TEST_CASE("for 1,000 seeds a topic, the key is the naive solver's and is marked right") {
  std::set<std::string_view> diagnosed;
  std::set<std::string_view> placed;
  for (int topic = 0; topic < static_cast<int>(Topic::mixed); ++topic) {
    std::set<Text> different;
    for (std::uint32_t seed = 0; seed < 1000; ++seed) {
      const Question question = question_of(
          {seed, static_cast<Topic>(topic), static_cast<int>(seed % 3) + 1, seed % 7 + 1});
      INFO("topic " << topic << ", seed " << seed);
      std::string key = ascii(question.key);
      std::erase(key, '\'');
      REQUIRE(key == solver::solve(question));
      REQUIRE(describe(mark(question, question.key)) == "right");
      REQUIRE(describe(mark(question, widened(key))) == "right");
      REQUIRE(mark(question, widened(key) + U'7').grade != Grade::right);
      for (const Slip& slip : question.slips) {
        const Verdict verdict = mark(question, slip.answer);
        if (verdict.reason == slip.reason) diagnosed.insert(slip.reason);
        if (verdict.grade == Grade::right) REQUIRE(slip.answer == question.key);
      }
      const Text& conclusion = question.working.back().text;
      REQUIRE(conclusion.ends_with(question.key.substr(question.key.find_last_of(U' ') + 1)));
      for (Index k = 0; k < std::ssize(question.working); ++k) {
        for (const Slip& slip : question.working[k].slips) {
          const Verdict verdict = mark(question, slip.answer);
          if (verdict.grade != Grade::wrong) continue;
          REQUIRE(describe(verdict).find(slip.reason) != std::string::npos);
          REQUIRE((verdict.departs_at >= 0 && verdict.departs_at <= k));
          placed.insert(slip.reason);
        }
      }
      const std::string t = solver::text_of(question, "pattern");
      bool differs = t.empty();
      for (int j = 0; j < std::ssize(t); ++j)
        differs = differs || solver::fallback(t, j, true) != solver::fallback(t, j, false);
      REQUIRE(differs);
      Text whole;
      for (const Given& each : question.givens) whole += each.value;
      different.insert(whole);
    }
    CHECK(different.size() > 300);
  }
  CHECK(diagnosed == std::set<std::string_view>{"other-base", "other-table", "backtracked",
                                                "from-zero", "other-order", "no-size", "array-base",
                                                "brackets", "atoms", "depth"});
  CHECK(placed.size() == 18);
}

TEST_CASE("a mixed round has every topic, and a source's question never changes") {
  std::set<Topic> topics;
  for (std::uint32_t number = 1; number <= 10; ++number)
    topics.insert(question_of({.number = number}).topic);
  CHECK(topics.size() == 10);

  // Links and stored reviews depend on it.
  std::uint32_t hash = 0;
  for (std::uint32_t number = 1; number <= 300; ++number) {
    for (const Given& each :
         question_of({2026, Topic::mixed, static_cast<int>(number % 3) + 1, number}).givens) {
      for (const char32_t c : each.value) hash = hash * 31 + c;
    }
  }
  CHECK(hash == 1116191767U);
}

TEST_CASE("a round repeats no pattern") {
  for (std::uint32_t seed = 0; seed < 20; ++seed) {
    std::set<Text> patterns;
    for (std::uint32_t number = 11; number <= 20; ++number) {
      patterns.insert(given(
          question_of({seed, seed % 2 == 0 ? Topic::slide : Topic::count, 1, number}), "pattern"));
    }
    CHECK(patterns.size() == round_size);
  }
}

TEST_CASE("labels in an answer are heeded") {
  const Question pair{Topic::mismatch, {}, U"i = 4, j = 2", {}};
  CHECK(describe(mark(pair, U"j=2，i=4")) == "right");
  CHECK(describe(mark(pair, U"j = 4, i = 2")) == "wrong");
  CHECK(describe(mark(pair, U"4 2")) == "right");
  CHECK(describe(mark(pair, U"4")) == "unreadable");
  CHECK(describe(mark({Topic::matrix, {}, U"12", {}}, U"B[12]")) == "right");
}

TEST_CASE("every right way to write an answer is accepted") {
  const auto check = [](Topic topic, const Text& key, const char* grade,
                        std::initializer_list<TextView> answers) {
    for (const TextView typed : answers) {
      INFO(to_utf8(typed));
      CHECK(describe(mark({topic, {}, key, {}}, typed)) == grade);
    }
  };
  check(Topic::list, U"()", "right",
        {U"空表", U"( )", U"（）", U"空表()", U"()，即空表", U"() 是空表", U"答案是空表", U"∅",
         U"NULL", U"The empty list.", U"[]"});
  check(Topic::list, U"()", "wrong", {U"(())", U"a", U"(空表,空表)", U"0"});
  check(Topic::list, U"(())", "right", {U"(空表)"});
  check(Topic::list, U"(b,())", "right",
        {U"（b，空表）", U"(b ())", U"Tail(L) = (b,())", U"子表 {b,{}}"});
  check(Topic::list, U"a", "right", {U"原子 a", U"atom a", U"'a'", U"a。"});
  check(Topic::list, U"3", "right",
        {U"3层", U"深度为 3", U"三", U"Depth(L) = 3", U"three", U"3.0", U"3."});
  check(Topic::string, U"'THE'", "right", {U"“THE”", U"串 THE", U"答案：the", U"s = 'THE';"});
  check(Topic::string, U"12", "right", {U"第12个字符", U"位置是十二", U"the 12th", U"position 12"});
  check(Topic::array, U"1072", "right",
        {U"1,072", U"430H", U"0x430", U"1000 + 12 × 6 = 1072", U"A[1, 4] 的地址是 1072。",
         U"一千零七十二"});
  check(Topic::array, U"1072", "unreadable",
        {U"1072 或 1078", U"1072n", U"n-1072", U"1072.5", U"1072万", U"不会"});
  check(Topic::mismatch, U"i = 2, j = 2", "right", {U"i=j=2", U"i 和 j 都是 2"});
  check(Topic::mismatch, U"i = 5, j = 2", "right",
        {U"(5,2)", U"i为5，j为2", U"5 和 2", U"S[5], T[2]", U"i = 5, j = next[5] = 2",
         U"j is 2 and i is 5"});
}

TEST_CASE("a wrong answer is placed in the working") {
  const auto check = [](std::uint32_t number, TextView typed) {
    return describe(mark(question_of({.number = number}), typed));
  };
  CHECK(check(4, U"空表") == "right");
  CHECK(check(4, U"(a)") == "wrong stopped line 1");
  CHECK(check(6, U"3") == "wrong entry-as-slide line 1");
  CHECK(check(10, U"1181") == "wrong short-extent line 0");
  CHECK(check(10, U"7") == "wrong");
}

TEST_CASE("a row is read in any usual way, and its convention is named") {
  const auto check = [](TextView typed, TableKind table = TableKind::next, Base base = Base::one,
                        const Text& pattern = U"ababaa") {
    return describe(check_row(*prepare_pattern(pattern), table, base, typed));
  };
  for (const TextView typed :
       {U"011234", U"0,1,1,2,3,4", U" 0 1 1 2 3 4 ", U"０，１，１，２，３，４",
        U"0、1、1、2、3、4。", U"next[1..6] = {0, 1, 1, 2, 3, 4}", U"next：011 234",
        U"next[1]=0, next[2]=1, 1 2 3 4"}) {
    CHECK(check(typed) == "right");
  }
  CHECK(check(U"-100123", TableKind::next, Base::zero) == "right");
  CHECK(check(U"-10-10-13", TableKind::nextval, Base::zero) == "right");
  CHECK(check(U"−1 0 －1 0 -1 3", TableKind::nextval, Base::zero) == "right");
  CHECK(check(U"0 1 2 3 4 5 6 7 8 9 10 11", TableKind::next, Base::one, Text(12, U'a')) == "right");
  CHECK(check(U"-1 0 0 1 2 3") == "convention other-base");
  CHECK(check(U"011234", TableKind::next, Base::zero) == "convention other-base");
  CHECK(check(U"001231") == "convention lps");
  CHECK(check(U"-1 -1 0 1 2 0") == "convention lps-minus-one");
  CHECK(check(U"010104") == "convention other-table at 2");
  CHECK(check(U"-1 0 0 1 2 3", TableKind::nextval) == "convention other-table other-base at 2");
  CHECK(check(U"0112342") == "convention extra");
  CHECK(check(U"-1 0 0 1 2 3 1") == "convention other-base extra");
  CHECK(check(U"011224") == "wrong wrong-entry at 4");
  CHECK(check(U"-1 0 1 1 2 3") == "wrong wrong-entry other-base at 2");
  CHECK(check(U"0112") == "unfinished too-short");
  CHECK(check(U"001221") == "wrong wrong-lps at 4");
  CHECK(check(U"0112349") == "wrong too-long");
  CHECK(check(U"lps = [0, 0, 1, 2, 3, 1]", TableKind::lps) == "right");
  CHECK(check(U"π: 001231", TableKind::lps, Base::zero) == "right");
  CHECK(check(U"-1 -1 0 1 2 0", TableKind::lps) == "convention lps-minus-one");
  CHECK(check(U"-1 0 0 1 2 3", TableKind::lps) == "convention other-table");
  CHECK(check(U"011234", TableKind::lps) == "convention other-table");
  CHECK(check(U"001230", TableKind::lps) == "wrong wrong-entry at 5");
  CHECK(check(U"0012", TableKind::lps) == "unfinished too-short");
  CHECK(check(U"0012310", TableKind::lps) == "wrong too-long");
  for (const TextView typed :
       {U"", U"abc", U"O11234", U"0 1 -", U"0.5", U"0 99999999999999999999 x"})
    CHECK(check(typed) == "unreadable");
}

TEST_CASE("a count's usual slips are recognised") {
  const auto check = [](const Text& s, const Text& t, Algorithm algorithm, TextView typed,
                        Measure measure = Measure::comparisons, bool stop_early = false) {
    return describe(
        check_count(*Problem::create(s, t, {.stop_early = stop_early}), algorithm, measure, typed));
  };
  // Two tutorials publish 30 and 68.
  const Text s = U"BBC ABCDAB ABCDABCDABDE";
  CHECK(check(s, U"ABCDABD", Algorithm::kmp, U"２５ 次") == "right");
  CHECK(check(s, U"ABCDABD", Algorithm::kmp, U"30") == "wrong restarts+table-cost");
  CHECK(check(U"A STRING SEARCHING EXAMPLE CONSISTING OF SIMPLE TEXT", U"STING", Algorithm::kmp,
              U"68") == "wrong restarts");
  CHECK(check(U"aaabaaaab", U"aaaab", Algorithm::kmp, U"9") == "wrong other-table");
  CHECK(check(U"aaabaaaab", U"aaaab", Algorithm::kmp, U"15") ==
        "wrong table-cost+other-algorithm+recounted");
  CHECK(check(U"aaabaaaab", U"aaaab", Algorithm::kmp, U"5") == "wrong other-measure");
  CHECK(check(U"aaabaaaab", U"aaaab", Algorithm::kmp, U"12", Measure::passes) ==
        "wrong other-measure");
  CHECK(check(U"abaacaadaafa", U"aada", Algorithm::nextval, U"12") == "wrong other-table+restarts");
  CHECK(check(U"aaabaaaab", U"aaaab", Algorithm::kmp, U"99") == "wrong");
  CHECK(check(U"aaabaaaab", U"aaaab", Algorithm::bf, U"12") == "wrong other-algorithm");
  CHECK(check(U"aaaa", U"aab", Algorithm::bf, U"6") ==
        "wrong stopped-early+other-algorithm+equal-only+no-last-pass");
  CHECK(check(U"aaaa", U"aab", Algorithm::bf, U"8", Measure::comparisons, true) == "wrong ran-on");
  CHECK(check(Text(1200, U'a'), U"b", Algorithm::bf, U"1,200") == "right");
  CHECK(check(U"aaaa", U"aab", Algorithm::bf, U"0 8") == "unreadable");
  CHECK(check(U"aaaa", U"", Algorithm::kmp, U"3") == "wrong");
}

TEST_CASE("each faulty listing fails as reported, and the right one agrees with the core") {
  struct Failure {
    Bug bug;
    Example input;
    std::vector<Index> faulty;
    std::vector<Index> right;
    Example smallest;
  };
  for (const Failure& it : std::vector<Failure>{
           {Bug::early_success, {U"aa", U"ab"}, {1}, {0}, {U"a", U"b"}},
           {Bug::short_loop, {U"aab", U"ab"}, {0}, {2}, {U"a", U"a"}},
           {Bug::short_both, {U"ab", U"ab"}, {0}, {1}, {U"a", U"a"}},
           {Bug::reversed_success, {U"ab", U"ab"}, {0}, {1}, {U"a", U"a"}},
           {Bug::falls_once, {U"", U"aaab"}, {0, 1, 2, 1}, {0, 1, 2, 0}, {U"", U"aaab"}},
           {Bug::falls_by_one, {U"", U"ababb"}, {0, 0, 1, 2, 2}, {0, 0, 1, 2, 0}, {U"", U"ababb"}},
           {Bug::missing_else, {U"aab", U"ab"}, {0}, {2}, {U"aab", U"ab"}},
           {Bug::resets, {U"aaab", U"aab"}, {0}, {2}, {U"aaab", U"aab"}},
           {Bug::one_based, {U"abc", U"ab"}, {0}, {1}, {U"a", U"b"}},
           {Bug::zero_for_absent, {U"abc", U"x"}, {0}, {-1}, {U"a", U"b"}}}) {
    INFO(static_cast<int>(it.bug));
    const Trial trial = *try_listing(it.bug, it.input);
    CHECK(trial.faulty == it.faulty);
    CHECK(trial.right == it.right);
    CHECK(ascii(smallest_failure(it.bug).text) == ascii(it.smallest.text));
    CHECK(ascii(smallest_failure(it.bug).pattern) == ascii(it.smallest.pattern));
    CHECK(try_listing(it.bug, {U"a", U""}).error().code == "pattern-too-long");
    CHECK(try_listing(it.bug, {Text(101, U'a'), U"a"}).error().code == "text-too-long");

    for (const Text& t : binary_strings(1, 5)) {
      for (const Text& s : binary_strings(0, 4)) {
        const auto found = static_cast<Index>(s.find(t) + (it.bug == Bug::zero_for_absent ? 0 : 1));
        const auto right =
            it.input.text.empty() ? tables(*prepare_pattern(t), Base::one).lps : std::vector{found};
        REQUIRE(try_listing(it.bug, {s, t})->right == right);
      }
    }
  }
}

}  // namespace chuan::test::practising
