// Compiles the file that LISTINGS names under each value of ALL.
namespace first_match {
#define ALL 0
#include LISTINGS
#undef ALL
}  // namespace first_match

namespace all_matches {
#define ALL 1
#include LISTINGS
#undef ALL
}  // namespace all_matches
