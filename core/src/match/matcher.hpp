// Any algorithm of the list, with its tables built. Counts, traces and growth all run it from here.
#pragma once

#include <functional>

#include "automaton.hpp"
#include "chuan/match/run.hpp"
#include "rabin_karp.hpp"
#include "skipping.hpp"

namespace chuan {

/// The tables that its algorithm does not read are empty, as are all for an empty pattern.
struct Matcher {
  Problem problem;
  Algorithm algorithm;
  Letters letters = Letters();
  SkipTables skips = {};
  Hashing hashing = {};
  Transitions transitions = {};
};

/// Fails as `run` does, but never for the comparisons.
Result<Matcher> prepare_matcher(const Problem& problem, Algorithm algorithm);

using PassObserver = std::function<bool(const PassEnd&)>;

/// Observes the passes from the first, or from the one that follows `after`. `box` must then be as
/// it was when that one was observed.
void run_passes(const Matcher& matcher, const PassObserver& observe, PrefixBox& box,
                const PassEnd* after = nullptr);

/// A caller that has the positions from `compare` can save their memory.
Result<Run> run(const Matcher& matcher, bool lists_matches = true);

}  // namespace chuan
