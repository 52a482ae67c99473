#include <chuan/match/compare.hpp>

int main() {
  const auto problem = chuan::Problem::create(U"aaabaaaab", U"aaaab");
  return problem && chuan::compare(*problem).kmp.comparisons == 12 ? 0 : 1;
}
