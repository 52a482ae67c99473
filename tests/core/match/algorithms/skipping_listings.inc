// The search listings under the current ALL and NO_OVERLAP.
#define GOOD_SUFFIX 0
struct BadCharacter0 : SkipGlobals {
#include "listings/bm/last_base0.inc"
#include "listings/bm/search_base0.inc"
};
struct BadCharacter1 : SkipGlobals {
#include "listings/bm/last_base1.inc"
#include "listings/bm/search_base1.inc"
};
#undef GOOD_SUFFIX
#define GOOD_SUFFIX 1
struct BoyerMoore0 : SkipGlobals {
#include "listings/bm/gs_base0.inc"
#include "listings/bm/last_base0.inc"
#include "listings/bm/search_base0.inc"
};
struct BoyerMoore1 : SkipGlobals {
#include "listings/bm/gs_base1.inc"
#include "listings/bm/last_base1.inc"
#include "listings/bm/search_base1.inc"
};
#undef GOOD_SUFFIX
struct Horspool0 : SkipGlobals {
#include "listings/horspool/search_base0.inc"
#include "listings/horspool/shift_base0.inc"
};
struct Horspool1 : SkipGlobals {
#include "listings/horspool/search_base1.inc"
#include "listings/horspool/shift_base1.inc"
};
struct Sunday0 : SkipGlobals {
#include "listings/sunday/search_base0.inc"
#include "listings/sunday/shift_base0.inc"
};
struct Sunday1 : SkipGlobals {
#include "listings/sunday/search_base1.inc"
#include "listings/sunday/shift_base1.inc"
};

inline void check_skipping_listings() {
  const Options zero{.base = Base::zero, .all = ALL, .overlap = !NO_OVERLAP};
  const Options one{.base = Base::one, .all = ALL, .overlap = !NO_OVERLAP};
  check_search(&BadCharacter0::Index_BM, Algorithm::bm_bad_character, zero, build_tables);
  check_search(&BadCharacter1::Index_BM, Algorithm::bm_bad_character, one, build_tables);
  check_search(&BoyerMoore0::Index_BM, Algorithm::bm, zero, build_tables);
  check_search(&BoyerMoore1::Index_BM, Algorithm::bm, one, build_tables);
  check_search(&Horspool0::Index_Horspool, Algorithm::horspool, zero, build_tables);
  check_search(&Horspool1::Index_Horspool, Algorithm::horspool, one, build_tables);
  check_search(&Sunday0::Index_Sunday, Algorithm::sunday, zero, build_tables);
  check_search(&Sunday1::Index_Sunday, Algorithm::sunday, one, build_tables);
}
