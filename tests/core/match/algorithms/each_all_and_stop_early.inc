// As each_all.inc, under each value of STOP_EARLY.
#define STOP_EARLY 0
#include "each_all.inc"
#undef STOP_EARLY

namespace stopping_early {
#define STOP_EARLY 1
#include "each_all.inc"
#undef STOP_EARLY
}  // namespace stopping_early
