// The search listings under the current ALL and NO_OVERLAP.
struct RabinKarp0 : HashGlobals {
#include "listings/rabin_karp/search_base0.inc"
};
struct RabinKarp1 : HashGlobals {
#include "listings/rabin_karp/search_base1.inc"
};

inline void check_rabin_karp_listings() {
  const Options zero{.base = Base::zero, .all = ALL, .overlap = !NO_OVERLAP};
  const Options one{.base = Base::one, .all = ALL, .overlap = !NO_OVERLAP};
  check_search(&RabinKarp0::Index_RK, Algorithm::rabin_karp, zero, no_tables);
  check_search(&RabinKarp1::Index_RK, Algorithm::rabin_karp, one, no_tables);
}
