// The search listings under the current ALL, NO_OVERLAP and STOP_EARLY.
struct BruteForce0 : Globals {
#include "listings/bf/search_base0.inc"
};
#define SHIFT 0
struct BruteForce1 : Globals {
#include "listings/bf/search_base1.inc"
};
#undef SHIFT
#define SHIFT 1
struct BruteForceShift : Globals {
#include "listings/bf/search_base1.inc"
};
#undef SHIFT

inline void check_brute_force_listings() {
  const Options zero{.base = Base::zero, .all = ALL, .stop_early = STOP_EARLY, .overlap = !NO_OVERLAP};
  const Options one{.base = Base::one, .all = ALL, .stop_early = STOP_EARLY, .overlap = !NO_OVERLAP};
  check_search(&BruteForce0::Index_BF, Algorithm::bf, zero, no_tables);
  check_search(&BruteForce1::Index_BF, Algorithm::bf, one, no_tables);
  check_search(&BruteForceShift::Index_BF, Algorithm::bf, one, no_tables, 1);
}
