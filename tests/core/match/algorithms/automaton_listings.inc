// The search listings under the current ALL and NO_OVERLAP.
struct Automaton0 : AutomatonGlobals {
#include "listings/automaton/delta_base0.inc"
#include "listings/automaton/search_base0.inc"
};
struct Automaton1 : AutomatonGlobals {
#include "listings/automaton/delta_base1.inc"
#include "listings/automaton/search_base1.inc"
};

inline void check_automaton_listings() {
  const Options zero{.base = Base::zero, .all = ALL, .overlap = !NO_OVERLAP};
  const Options one{.base = Base::one, .all = ALL, .overlap = !NO_OVERLAP};
  check_search(&Automaton0::Index_DFA, Algorithm::automaton, zero, build_table);
  check_search(&Automaton1::Index_DFA, Algorithm::automaton, one, build_table);
}
