// The one place that chooses among the algorithms. With a case missing, it does not compile.
#include <cstdlib>

#include "algorithms/automaton.hpp"
#include "algorithms/brute_force.hpp"
#include "algorithms/kmp.hpp"
#include "algorithms/rabin_karp.hpp"
#include "algorithms/skipping.hpp"

namespace chuan {

Prepared prepare_matcher(const Problem& problem, Algorithm algorithm, Convention convention) {
  switch (algorithm) {
    case Algorithm::bf: return prepare_brute_force(problem);
    case Algorithm::kmp: return prepare_kmp(problem, convention);
    case Algorithm::nextval: return prepare_nextval(problem);
    case Algorithm::bm_bad_character: return prepare_bad_character(problem);
    case Algorithm::bm: return prepare_boyer_moore(problem);
    case Algorithm::horspool: return prepare_horspool(problem);
    case Algorithm::sunday: return prepare_sunday(problem);
    case Algorithm::rabin_karp: return prepare_rabin_karp(problem);
    case Algorithm::automaton: return prepare_automaton(problem);
  }
  std::abort();
}

}  // namespace chuan
