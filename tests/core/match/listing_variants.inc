// The search listings under the current ALL and STOP_EARLY.
#define NEXTVAL 0
struct Base0 : Globals {
#include "listings/bf_base0.inc"
#include "listings/kmp_base0.inc"
};
struct Base1 : Globals {
#include "listings/bf_base1.inc"
#include "listings/kmp_base1.inc"
};
#undef NEXTVAL
#define NEXTVAL 1
struct Base0Nextval : Globals {
#include "listings/kmp_base0.inc"
};
struct Base1Nextval : Globals {
#include "listings/kmp_base1.inc"
};
#undef NEXTVAL
struct Base0Lps : Globals {
#include "listings/kmp_lps_base0.inc"
};
struct Base1Lps : Globals {
#include "listings/kmp_lps_base1.inc"
};
// These have no STOP_EARLY.
#if !STOP_EARLY
#define GOOD_SUFFIX 0
struct BadCharacter0 : Globals {
#include "listings/bm_base0.inc"
#include "listings/last_base0.inc"
};
#undef GOOD_SUFFIX
#define GOOD_SUFFIX 1
struct BoyerMoore0 : Globals {
#include "listings/bm_base0.inc"
#include "listings/gs_base0.inc"
#include "listings/last_base0.inc"
};
#undef GOOD_SUFFIX
struct Horspool0 : Globals {
#include "listings/horspool_base0.inc"
#include "listings/horspool_shift_base0.inc"
};
struct Sunday0 : Globals {
#include "listings/sunday_base0.inc"
#include "listings/sunday_shift_base0.inc"
};
struct RabinKarp0 : HashGlobals {
#include "listings/rabin_karp_base0.inc"
};
struct Automaton0 : Globals {
#include "listings/automaton_base0.inc"
#include "listings/delta_base0.inc"
};
#define GOOD_SUFFIX 0
struct BadCharacter1 : Globals {
#include "listings/bm_base1.inc"
#include "listings/last_base1.inc"
};
#undef GOOD_SUFFIX
#define GOOD_SUFFIX 1
struct BoyerMoore1 : Globals {
#include "listings/bm_base1.inc"
#include "listings/gs_base1.inc"
#include "listings/last_base1.inc"
};
#undef GOOD_SUFFIX
struct Horspool1 : Globals {
#include "listings/horspool_base1.inc"
#include "listings/horspool_shift_base1.inc"
};
struct Sunday1 : Globals {
#include "listings/sunday_base1.inc"
#include "listings/sunday_shift_base1.inc"
};
struct RabinKarp1 : HashGlobals {
#include "listings/rabin_karp_base1.inc"
};
struct Automaton1 : Globals {
#include "listings/automaton_base1.inc"
#include "listings/delta_base1.inc"
};
#endif

inline void check_listings() {
  const Options zero{.base = Base::zero, .all = ALL, .stop_early = STOP_EARLY};
  const Options one{.base = Base::one, .all = ALL, .stop_early = STOP_EARLY};
  check_search(&Base0::Index_BF, Algorithm::bf, zero);
  check_search(&Base1::Index_BF, Algorithm::bf, one);
  check_search(&Base0::Index_KMP, Algorithm::kmp, zero);
  check_search(&Base1::Index_KMP, Algorithm::kmp, one);
  check_search(&Base0Nextval::Index_KMP, Algorithm::nextval, zero);
  check_search(&Base1Nextval::Index_KMP, Algorithm::nextval, one);
  check_search(&Base0Lps::Index_KMP, Algorithm::kmp, zero);
  check_search(&Base1Lps::Index_KMP, Algorithm::kmp, one);
#if !STOP_EARLY
  check_search(&BadCharacter0::Index_BM, Algorithm::bm_bad_character, zero);
  check_search(&BoyerMoore0::Index_BM, Algorithm::bm, zero);
  check_search(&Horspool0::Index_Horspool, Algorithm::horspool, zero);
  check_search(&Sunday0::Index_Sunday, Algorithm::sunday, zero);
  check_search(&RabinKarp0::Index_RK, Algorithm::rabin_karp, zero);
  check_search(&Automaton0::Index_DFA, Algorithm::automaton, zero);
  check_search(&BadCharacter1::Index_BM, Algorithm::bm_bad_character, one);
  check_search(&BoyerMoore1::Index_BM, Algorithm::bm, one);
  check_search(&Horspool1::Index_Horspool, Algorithm::horspool, one);
  check_search(&Sunday1::Index_Sunday, Algorithm::sunday, one);
  check_search(&RabinKarp1::Index_RK, Algorithm::rabin_karp, one);
  check_search(&Automaton1::Index_DFA, Algorithm::automaton, one);
#endif
}
#undef ALL
#undef STOP_EARLY
