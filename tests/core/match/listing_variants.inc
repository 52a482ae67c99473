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
}
#undef ALL
#undef STOP_EARLY
