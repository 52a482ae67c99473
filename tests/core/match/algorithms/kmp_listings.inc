// The search listings under the current ALL, NO_OVERLAP and STOP_EARLY.
#define NEXTVAL 0
struct Next0 : KmpGlobals {
#include "listings/kmp/search_base0.inc"
};
struct Next1 : KmpGlobals {
#include "listings/kmp/search_base1.inc"
};
#undef NEXTVAL
#define NEXTVAL 1
struct Nextval0 : KmpGlobals {
#include "listings/kmp/search_base0.inc"
};
struct Nextval1 : KmpGlobals {
#include "listings/kmp/search_base1.inc"
};
#undef NEXTVAL
struct Lps0 : KmpGlobals {
#include "listings/kmp/search_lps_base0.inc"
};
#define SHIFT 0
struct Lps1 : KmpGlobals {
#include "listings/kmp/search_lps_base1.inc"
};
#undef SHIFT
#define SHIFT 1
struct LpsShift : KmpGlobals {
#include "listings/kmp/search_lps_base1.inc"
};
#undef SHIFT

inline void check_kmp_listings() {
  const Options zero{.base = Base::zero, .all = ALL, .stop_early = STOP_EARLY, .overlap = !NO_OVERLAP};
  const Options one{.base = Base::one, .all = ALL, .stop_early = STOP_EARLY, .overlap = !NO_OVERLAP};
  check_search(&Next0::Index_KMP, Algorithm::kmp, zero, take_tables);
  check_search(&Next1::Index_KMP, Algorithm::kmp, one, take_tables);
  check_search(&Nextval0::Index_KMP, Algorithm::nextval, zero, take_tables);
  check_search(&Nextval1::Index_KMP, Algorithm::nextval, one, take_tables);
  check_search(&Lps0::Index_KMP, Algorithm::kmp, zero, take_tables);
  check_search(&Lps1::Index_KMP, Algorithm::kmp, one, take_tables);
  check_search(&LpsShift::Index_KMP, Algorithm::kmp, one, take_tables, 1);
}
