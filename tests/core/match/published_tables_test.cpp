// Tables printed in textbooks, exams, course notes and bug reports. An empty origin means that the
// person who posted the table named none.
#include "catch.hpp"
#include "chuan/match/tables.hpp"
#include "support.hpp"

namespace chuan::test {

TEST_CASE("published tables") {
  struct Published {
    Text pattern;
    decltype(&Column::next) row;
    Base base;
    std::vector<Index> values;
    const char* origin;
  };
  // clang-format off
  const std::vector<Published> cases = {
    {U"abaabcac", &Column::next, Base::one, {0, 1, 1, 2, 2, 3, 1, 2}, "严蔚敏 text"},
    {U"abaabcac", &Column::nextval, Base::one, {0, 1, 0, 2, 1, 3, 0, 2}, ""},
    {U"abaabcac", &Column::next, Base::zero, {-1, 0, 0, 1, 1, 2, 0, 1}, ""},
    {U"abaabcac", &Column::nextval, Base::zero, {-1, 0, -1, 1, 0, 2, -1, 1}, ""},
    {U"aaaab", &Column::next, Base::one, {0, 1, 2, 3, 4}, "严蔚敏 text"},
    {U"aaaab", &Column::nextval, Base::one, {0, 0, 0, 0, 4}, "严蔚敏 text"},
    {U"aaaab", &Column::next, Base::zero, {-1, 0, 1, 2, 3}, ""},
    {U"aaaab", &Column::nextval, Base::zero, {-1, -1, -1, -1, 3}, ""},
    {U"ababaaababaa", &Column::next, Base::one, {0, 1, 1, 2, 3, 4, 2, 2, 3, 4, 5, 6}, "严蔚敏/李冬梅 第2版 选择3; 王道"},
    {U"ababaaababaa", &Column::nextval, Base::one, {0, 1, 0, 1, 0, 4, 2, 1, 0, 1, 0, 4}, "王道"},
    {U"ababaabab", &Column::nextval, Base::one, {0, 1, 0, 1, 0, 4, 1, 0, 1}, "严蔚敏/李冬梅 第2版 选择4"},
    {U"abcaabbabcab", &Column::next, Base::one, {0, 1, 1, 1, 2, 2, 3, 1, 2, 3, 4, 5}, "严蔚敏/李冬梅 第2版 应用1"},
    {U"abcaabbabcab", &Column::nextval, Base::one, {0, 1, 1, 0, 2, 1, 3, 0, 1, 1, 0, 5}, "严蔚敏/李冬梅 第2版 应用1"},
    {U"abcaabbabcabaacbacba", &Column::next, Base::one, {0, 1, 1, 1, 2, 2, 3, 1, 2, 3, 4, 5, 3, 2, 2, 1, 1, 2, 1, 1}, "严蔚敏 题集 4.7"},
    {U"abcaabbabcabaacbacba", &Column::nextval, Base::one, {0, 1, 1, 0, 2, 1, 3, 0, 1, 1, 0, 5, 3, 2, 2, 1, 0, 2, 1, 0}, "严蔚敏 题集 4.7"},
    {U"ADABBADADA", &Column::nextval, Base::one, {0, 1, 0, 2, 1, 0, 1, 0, 4, 0}, "严蔚敏 题集 4.8"},
    {U"abaabc", &Column::next, Base::zero, {-1, 0, 0, 1, 1, 2}, "408 2019-9"},
    {U"aabaab", &Column::next, Base::zero, {-1, 0, 1, 0, 1, 2}, "408 2024-6"},
    {U"aabaab", &Column::nextval, Base::zero, {-1, -1, 1, -1, -1, 1}, "408 2024-6"},
    {U"aabaab", &Column::next, Base::one, {0, 1, 2, 1, 2, 3}, "408 2024-6"},
    {U"aabaab", &Column::nextval, Base::one, {0, 0, 2, 0, 0, 2}, "408 2024-6"},
    {U"ababaa", &Column::next, Base::one, {0, 1, 1, 2, 3, 4}, ""},
    {U"ababaa", &Column::nextval, Base::one, {0, 1, 0, 1, 0, 4}, ""},
    {U"google", &Column::next, Base::one, {0, 1, 1, 1, 2, 1}, ""},
    {U"aabaac", &Column::next, Base::one, {0, 1, 2, 1, 2, 3}, "github.com/AzenAnn/DSA-Mastery"},
    {U"abcabx", &Column::next, Base::one, {0, 1, 1, 1, 2, 3}, ""},
    {U"ababaaaba", &Column::next, Base::one, {0, 1, 1, 2, 3, 4, 2, 2, 3}, ""},
    {U"ababaaaba", &Column::nextval, Base::one, {0, 1, 0, 1, 0, 4, 2, 1, 0}, ""},
    {U"aaaaaaaab", &Column::next, Base::one, {0, 1, 2, 3, 4, 5, 6, 7, 8}, ""},
    {U"aaaaaaaab", &Column::nextval, Base::one, {0, 0, 0, 0, 0, 0, 0, 0, 8}, ""},
    {U"abcaabbcabcaabdab", &Column::next, Base::zero, {-1, 0, 0, 0, 1, 1, 2, 0, 0, 1, 2, 3, 4, 5, 6, 0, 1}, ""},
    {U"ababc", &Column::next, Base::zero, {-1, 0, 0, 1, 2}, "github.com/AzenAnn/DSA-Mastery"},
    {U"ababc", &Column::nextval, Base::zero, {-1, 0, -1, 0, 2}, "github.com/AzenAnn/DSA-Mastery"},
    {U"aaaaab", &Column::next, Base::zero, {-1, 0, 1, 2, 3, 4}, "github.com/AzenAnn/DSA-Mastery"},
    {U"aaaaab", &Column::nextval, Base::zero, {-1, -1, -1, -1, -1, 4}, "github.com/AzenAnn/DSA-Mastery"},
    {U"abcdef", &Column::next, Base::zero, {-1, 0, 0, 0, 0, 0}, "github.com/AzenAnn/DSA-Mastery"},
    {U"abcdef", &Column::nextval, Base::zero, {-1, 0, 0, 0, 0, 0}, "github.com/AzenAnn/DSA-Mastery"},
    {U"a", &Column::next, Base::zero, {-1}, "github.com/AzenAnn/DSA-Mastery"},
    {U"a", &Column::nextval, Base::zero, {-1}, "github.com/AzenAnn/DSA-Mastery"},
    {U"abcabcacab", &Column::lps_minus_one, Base::one, {-1, -1, -1, 0, 1, 2, 3, -1, 0, 1}, "course slides, Horowitz-style failure function"},
    {U"abcabcacab", &Column::nextval, Base::one, {0, 1, 1, 0, 1, 1, 0, 5, 0, 1}, ""},
    {U"aabaabaaa", &Column::lps, Base::one, {0, 1, 0, 1, 2, 3, 4, 5, 2}, "github.com/TheAlgorithms/Python/pull/568"},
    {U"ABCABCACA", &Column::lps, Base::one, {0, 0, 0, 1, 2, 3, 4, 0, 1}, "github.com/knaxus/problem-solving-javascript/pull/125"},
    {U"abababca", &Column::lps, Base::one, {0, 0, 1, 2, 3, 4, 0, 1}, ""},
    {U"AABCAB", &Column::lps, Base::one, {0, 1, 0, 0, 1, 0}, "bug report: github.com/knaxus/problem-solving-javascript/pull/125"},
    {U"aaab", &Column::lps, Base::one, {0, 1, 2, 0}, "bug report: github.com/fool2fish/dragon-book-exercise-answers/issues/153"},
    {U"ABABBA", &Column::lps, Base::one, {0, 0, 1, 2, 0, 1}, "bug report: newbe.dev"},
    {U"ABCDABD", &Column::next, Base::zero, {-1, 0, 0, 0, 0, 1, 2}, "bug report: github.com/kkdai/kmp/issues/2"},
    {U"ABCDABD", &Column::nextval, Base::zero, {-1, 0, 0, 0, -1, 0, 2}, "bug report: github.com/kkdai/kmp/issues/2"},
    {U"aabaababb", &Column::lps, Base::one, {0, 1, 0, 1, 2, 3, 4, 0, 0}, "bug report: devpeace.com"},
    {U"aabaababb", &Column::next, Base::one, {0, 1, 2, 1, 2, 3, 4, 5, 1}, "bug report: devpeace.com"},
  };
  // clang-format on
  for (const Published& published : cases) {
    INFO(ascii(published.pattern) << " " << published.origin);
    const Pattern pattern = *prepare_pattern(published.pattern);
    std::vector<Index> values(published.pattern.size());
    for (Index k = 0; k < length(published.pattern); ++k) {
      values[k] = column(pattern, k, published.base).*published.row;
    }
    CHECK(values == published.values);
  }
}

}  // namespace chuan::test
