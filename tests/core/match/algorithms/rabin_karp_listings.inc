// The search listings under the current ALL.
struct RabinKarp0 : HashGlobals {
#include "listings/rabin_karp/search_base0.inc"
};
struct RabinKarp1 : HashGlobals {
#include "listings/rabin_karp/search_base1.inc"
};

inline void check_rabin_karp_listings() {
  const Options zero{.base = Base::zero, .all = ALL};
  const Options one{.base = Base::one, .all = ALL};
  check_search(&RabinKarp0::Index_RK, Algorithm::rabin_karp, zero, no_tables);
  check_search(&RabinKarp1::Index_RK, Algorithm::rabin_karp, one, no_tables);
}
