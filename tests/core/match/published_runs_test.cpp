// Answers printed in textbooks, exams and course notes, and inputs that broke other programs. An
// empty origin means that the person who posted the answer named none.
#include "catch.hpp"
#include "chuan/match/tables.hpp"
#include "support.hpp"

namespace chuan::test {
namespace {

using Answer = std::vector<Count>;

struct Working {
  Counts counts;
  std::vector<Index> positions;
  std::vector<Pass> passes;
  std::vector<Step> steps;
};

Working work_out(const Problem& problem, Algorithm algorithm) {
  const Comparison comparison = compare(problem);
  const Trace trace(problem, algorithm);
  Working working{counts_of(comparison, algorithm), comparison.positions, all_passes(trace), {}};
  for (Count k = 0; k < trace.length(); ++k) working.steps.push_back(*trace.step(k));
  return working;
}

Answer comparisons(const Working& w) { return {w.counts.comparisons}; }
Answer passes(const Working& w) { return {w.counts.passes}; }
Answer position(const Working& w) { return {w.positions.at(0)}; }
Answer final_ij(const Working& w) { return {w.steps.back().next_i, w.steps.back().next_j}; }

Answer comparisons_per_pass(const Working& w) {
  Answer answer;
  for (const Pass& pass : w.passes) answer.push_back(pass.comparisons);
  return answer;
}

Answer pass_starts(const Working& w) {
  Answer answer;
  for (const Pass& pass : w.passes) answer.push_back(pass.start);
  return answer;
}

Answer mismatch_ij(const Working& w) {
  Answer answer;
  for (const Step& step : w.steps) {
    if (!step.equal) answer.insert(answer.end(), {step.i, step.j});
  }
  return answer;
}

const Step& first_mismatch(const Working& w) { return w.steps.at(w.passes.at(0).comparisons - 1); }
Answer first_mismatch_ij(const Working& w) { return {first_mismatch(w).i, first_mismatch(w).j}; }
Answer ij_after_first_mismatch(const Working& w) {
  return {first_mismatch(w).next_i, first_mismatch(w).next_j};
}

// A miscount that some tutorials publish: each j == 0 move taken for a comparison.
Answer comparisons_plus_restarts(const Working& w) {
  Count total = w.counts.comparisons;
  for (const Step& step : w.steps) total += step.fallback == 0 ? 1 : 0;
  return {total};
}

}  // namespace

TEST_CASE("published counts") {
  struct Published {
    Text text;
    Text pattern;
    Algorithm algorithm;
    Answer (*question)(const Working&);
    Answer answer;
    const char* origin;
    Options options = {};
  };
  // clang-format off
  const std::vector<Published> cases = {
    {U"abaabaabacacaabaabcc", U"abaabc", Algorithm::kmp, ij_after_first_mismatch, {5, 2}, "408 2015-8", {.base = Base::zero}},
    {U"abaabaabcabaabc", U"abaabc", Algorithm::kmp, comparisons, {10}, "408 2019-9"},
    {U"abaabaabcabaabc", U"abaabc", Algorithm::kmp, comparisons_per_pass, {6, 4}, "408 2019-9"},
    {U"abaabaabcabaabc", U"abaabc", Algorithm::bf, comparisons, {15}, ""},
    {U"abaabaabcabaabc", U"abaabc", Algorithm::bf, position, {4}, ""},
    {U"aabaaaba", U"aaab", Algorithm::kmp, comparisons, {9}, "王道 4.2 Q7"},
    {U"aabaaaba", U"aaab", Algorithm::kmp, comparisons_per_pass, {3, 1, 1, 4}, "王道 4.2 Q7"},
    {U"aabaaaba", U"aaab", Algorithm::nextval, comparisons, {7}, "王道 4.2 Q8"},
    {U"aabaaaba", U"aaab", Algorithm::nextval, comparisons_per_pass, {3, 4}, "王道 4.2 Q8"},
    {U"ababcabcacbab", U"abcac", Algorithm::bf, passes, {6}, "严蔚敏 figure"},
    {U"ababcabcacbab", U"abcac", Algorithm::bf, mismatch_ij, {3, 3, 2, 1, 7, 5, 4, 1, 5, 1}, "严蔚敏 figure"},
    {U"ababcabcacbab", U"abcac", Algorithm::bf, final_ij, {11, 6}, "严蔚敏 figure"},
    {U"acabaabaabcacaabc", U"abaabcac", Algorithm::kmp, mismatch_ij, {2, 2, 2, 1, 8, 6}, "严蔚敏 figure"},
    {U"acabaabaabcacaabc", U"abaabcac", Algorithm::kmp, final_ij, {14, 9}, "严蔚敏 figure"},
    {U"acabaabaabcacaabc", U"abaabcac", Algorithm::kmp, position, {6}, "严蔚敏 figure"},
    {U"acabaabaabcacaabc", U"abaabcac", Algorithm::nextval, position, {6}, ""},
    {U"aaabaaaab", U"aaaab", Algorithm::kmp, first_mismatch_ij, {4, 4}, "严蔚敏 text"},
    {U"abcaabbabcabaacbacba", U"abcabaa", Algorithm::nextval, mismatch_ij, {5, 5, 7, 3, 7, 1}, "严蔚敏/李冬梅 第2版 应用2"},
    {U"abcaabbabcabaacbacba", U"abcabaa", Algorithm::kmp, pass_starts, {1, 4, 5, 7, 8}, ""},
    {U"ADBADABBAABADABBADADA", U"ADABBADADA", Algorithm::nextval, pass_starts, {1, 4, 10, 11, 12}, "严蔚敏 题集 4.8"},
    {U"aabaabaabaac", U"aabaac", Algorithm::kmp, passes, {3}, "中国科学院大学 2018"},
    {U"abcababc", U"ababc", Algorithm::bf, comparisons_per_pass, {3, 1, 1, 5}, "github.com/AzenAnn/DSA-Mastery"},
    {U"A STRING SEARCHING EXAMPLE CONSISTING OF SIMPLE TEXT", U"STING", Algorithm::bf, comparisons, {41}, "github.com/AzenAnn/DSA-Mastery"},
    {Text(52, U'0') + U'1', U"00000001", Algorithm::bf, comparisons, {368}, "严蔚敏 worst-case strings"},
    {Text(52, U'0') + U'1', U"00000001", Algorithm::bf, passes, {46}, "严蔚敏 worst-case strings"},
    {U"abababc", U"ababc", Algorithm::bf, comparisons, {11}, "github.com/AzenAnn/DSA-Mastery"},
    {U"abababc", U"ababc", Algorithm::kmp, comparisons, {8}, "github.com/AzenAnn/DSA-Mastery"},
    {U"BBC ABCDAB ABCDABCDABDE", U"ABCDABD", Algorithm::bf, comparisons, {36}, "github.com/AzenAnn/DSA-Mastery"},
    {U"BBC ABCDAB ABCDABCDABDE", U"ABCDABD", Algorithm::kmp, comparisons, {25}, "github.com/AzenAnn/DSA-Mastery"},
    {U"abc", U"x", Algorithm::bf, comparisons, {3}, "github.com/AzenAnn/DSA-Mastery"},
    {U"abc", U"x", Algorithm::kmp, comparisons, {3}, "github.com/AzenAnn/DSA-Mastery"},
    {U"ababab", U"ab", Algorithm::bf, comparisons, {2}, "github.com/AzenAnn/DSA-Mastery"},
    {U"ababab", U"ab", Algorithm::kmp, comparisons, {2}, "github.com/AzenAnn/DSA-Mastery"},
    {U"aaaaaaab", U"aaaab", Algorithm::bf, comparisons, {20}, "github.com/AzenAnn/DSA-Mastery"},
    {U"aaaaaaab", U"aaaab", Algorithm::kmp, comparisons, {11}, "github.com/AzenAnn/DSA-Mastery"},
    {U"BBC ABCDAB ABCDABCDABDE", U"ABCDABD", Algorithm::kmp, comparisons, {25}, "github.com/AzenAnn/DSA-Mastery"},
    {U"BBC ABCDAB ABCDABCDABDE", U"ABCDABD", Algorithm::kmp, comparisons_plus_restarts, {30}, "github.com/AzenAnn/DSA-Mastery"},
    {U"A STRING SEARCHING EXAMPLE CONSISTING OF SIMPLE TEXT", U"STING", Algorithm::kmp, comparisons, {40}, "github.com/AzenAnn/DSA-Mastery"},
    {U"A STRING SEARCHING EXAMPLE CONSISTING OF SIMPLE TEXT", U"STING", Algorithm::kmp, comparisons_plus_restarts, {68}, "github.com/AzenAnn/DSA-Mastery"},
    {Text(1000, U'0'), U"00001", Algorithm::bf, comparisons, {4980}, "Levitin ex. 3.2", {.stop_early = true}},
    {Text(1000, U'0'), U"00001", Algorithm::bf, comparisons, {4984}, "Levitin ex. 3.2"},
    {Text(1000, U'0'), U"10000", Algorithm::bf, comparisons, {996}, "Levitin ex. 3.2", {.stop_early = true}},
    {Text(1000, U'0'), U"10000", Algorithm::bf, comparisons, {1000}, "Levitin ex. 3.2"},
  };
  // clang-format on
  for (const Published& published : cases) {
    INFO(ascii(published.text) << " / " << ascii(published.pattern) << " " << published.origin);
    const Problem problem = *Problem::create(published.text, published.pattern, published.options);
    CHECK(published.question(work_out(problem, published.algorithm)) == published.answer);
  }
}

TEST_CASE("nextval saves three comparisons in 严蔚敏's example") {
  const Comparison counts = compared(U"aaabaaaab", U"aaaab");
  CHECK(counts.kmp.comparisons - counts.nextval.comparisons == 3);
}

TEST_CASE("published slides") {
  const auto slides = [](const Text& characters) {
    const Pattern pattern = *prepare_pattern(characters);
    Answer answer;
    for (Index k = 0; k < length(characters); ++k) {
      answer.push_back(column(pattern, k, Base::one).nextval_slide);
    }
    return answer;
  };
  CHECK(slides(U"aabaab") == Answer{1, 2, 1, 4, 5, 4});  // 408 2024-6: the longest is 5
  CHECK(slides(U"ababaaa").at(5) == 2);                  // 王道 4.2 Q9, j = 6
}

TEST_CASE("inputs that broke other implementations") {
  struct Report {
    Text text;
    Text pattern;
    bool all;
    std::vector<Index> positions;
    const char* origin;
  };
  // clang-format off
  const std::vector<Report> reports = {
    {U"ABABA", U"ABA", true, {0, 2}, "github.com/nryoung/algorithms/issues/166"},
    {U"hello", U"ll", false, {2}, "github.com/mgechev/javascript-algorithms/issues/33"},
    {U"hello", U"ll", false, {2}, "github.com/wangzheng0822/algo/pull/186"},
    {U"a", U"", false, {0}, "github.com/trekhleb/javascript-algorithms/pull/101"},
    {U"a", U"", false, {0}, "github.com/TheAlgorithms/C-Plus-Plus/issues/2712"},
    {U"abxabppabxablmmmabxabppabxabaxabppabxablmmmabxabppabxabaxnos", U"abxabppabxablmmmabxabppabxabaxnos", false, {}, "github.com/LeetCode-Feedback/LeetCode-Feedback/issues/32681"},
    {U"aaba", U"ab", false, {1}, "github.com/soldair/node-buffer-indexof/issues/2"},
    {U"aaab", U"aab", false, {1}, "github.com/csound/csound/pull/2975"},
    {U"happy cat in the black", U"cat in the", false, {6}, "github.com/yelouafi/petit-dom/issues/17"},
    {U"aac", U"ac", false, {1}, "github.com/radareorg/radare2/issues/3479"},
  };
  // clang-format on
  for (const Report& report : reports) {
    INFO(report.origin);
    const Problem problem =
        *Problem::create(report.text, report.pattern, {.base = Base::zero, .all = report.all});
    CHECK(compare(problem).positions == report.positions);
    if (report.pattern.empty()) continue;
    for (const AlgorithmEntry& entry : compared_algorithms) {
      const Algorithm algorithm = entry.id;
      std::vector<Index> found;
      for (const Step& step : work_out(problem, algorithm).steps) {
        if (step.found) found.push_back(*step.found);
      }
      CHECK(found == report.positions);
    }
  }
}

}  // namespace chuan::test
