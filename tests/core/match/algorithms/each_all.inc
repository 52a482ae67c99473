// Compiles the file that LISTINGS names for each kind of search: each value of ALL and NO_OVERLAP.
#define NO_OVERLAP 0
namespace first_match {
#define ALL 0
#include LISTINGS
#undef ALL
}  // namespace first_match

#define ALL 1
namespace all_matches {
#include LISTINGS
}  // namespace all_matches
#undef NO_OVERLAP

#define NO_OVERLAP 1
namespace matches_apart {
#include LISTINGS
}  // namespace matches_apart
#undef NO_OVERLAP
#undef ALL
