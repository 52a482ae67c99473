#include "automaton.hpp"

#include <algorithm>

namespace chuan {

Transitions::Transitions(const Pattern& pattern, const Letters& letters)
    : letter_count_(letters.others() + 1),
      entries_((pattern.characters.size() + 1) * letter_count_) {
  const TextView t = pattern.characters;
  const auto column = [&](Index state) { return entries_.begin() + Count{state} * letter_count_; };
  for (Index state = 0; state <= length(t); ++state) {
    if (state > 0) std::copy_n(column(copied_state(pattern, state)), letter_count_, column(state));
    if (state < length(t)) column(state)[letters.number_of(t[state])] = state + 1;
  }
}

}  // namespace chuan
