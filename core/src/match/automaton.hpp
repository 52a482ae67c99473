// The string-matching automaton. Its state is the length of the longest prefix of T that ends what
// it has read, so it too lays T along S, and a run of steps forward is a pass.
#pragma once

#include <vector>

#include "chuan/match/loops.hpp"
#include "letters.hpp"

namespace chuan {

class Transitions {
 public:
  Transitions() = default;
  /// Requires a pattern that is not empty. O(m * letters).
  Transitions(const Pattern& pattern, const Letters& letters);

  /// Requires 0 <= state <= m.
  [[nodiscard]] Index after(Index state, Index letter) const {
    return entries_[state * letter_count_ + letter];
  }

 private:
  Index letter_count_ = 0;
  std::vector<Index> entries_;
};

/// The state whose transitions this one copies: its longest border. Requires 0 < state <= m.
inline Index copied_state(const Pattern& pattern, Index state) {
  return state < length(pattern.characters) ? pattern.next.entries[state] : pattern.next.border;
}

/// Reads on from `from.i` in the state `from.j`, and calls `observe` as the loops of loops.hpp do.
/// It ignores `stop_early`. O(n log m).
template <class Observer>
void automaton(const Problem& problem, const Transitions& transitions, const Letters& letters,
               Pointers from, Observer& observe) {
  const TextView s = problem.text();
  const Index m = length(problem.pattern().characters);
  const bool all = problem.options().all;

  auto [i, state] = from;
  Index known = state;
  while (i < length(s)) {
    const Index before = state;
    const Index start = i - state;
    state = transitions.after(state, letters.number_of(s[i++]));
    if (state > before && state < m) continue;
    const bool found = state == m;
    // State m has the transitions of that one, which says where T lies next.
    if (found && all) state = copied_state(problem.pattern(), m);
    const Outcome outcome = found ? Outcome::match : Outcome::mismatch;
    if (!observe(PassEnd{start, known, found ? m : before, outcome, {i, state}})) return;
    if (found && !all) return;
    known = state;
  }
  if (state > known) observe(PassEnd{i - state, known, state, Outcome::end, {i, state}});
}

}  // namespace chuan
