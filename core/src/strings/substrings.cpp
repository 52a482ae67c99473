#include <bit>
#include <vector>

#include "chuan/strings/operations.hpp"

namespace chuan::strings {
namespace {

/// Each state stands for the substrings that end at the same set of positions.
class SuffixAutomaton {
 public:
  /// A string of n has fewer than 3n edges.
  explicit SuffixAutomaton(Index n) : slots_(std::bit_ceil(4U * n + 1), none) {}

  /// Returns how many substrings are new.
  Index extend(char32_t character) {
    const Index added = add_state(states_[last_].longest + 1, 0);
    Index state = last_;
    for (; state != none && slot(state, character) == none; state = states_[state].link) {
      add_edge(state, character, added);
    }
    if (state != none) states_[added].link = split(state, character);
    last_ = added;
    return states_[added].longest - states_[states_[added].link].longest;
  }

 private:
  static constexpr Index none = -1;

  struct State {
    Index longest;
    Index link;
    Index first_edge;
  };
  struct Edge {
    Index from;
    char32_t character;
    Index to;
    Index next;
  };

  /// The state whose longest substring is `state`'s plus the character.
  Index split(Index state, char32_t character) {
    const Index whole = edges_[slot(state, character)].to;
    if (states_[whole].longest == states_[state].longest + 1) return whole;
    const Index part = add_state(states_[state].longest + 1, states_[whole].link);
    for (Index edge = states_[whole].first_edge; edge != none; edge = edges_[edge].next) {
      add_edge(part, edges_[edge].character, edges_[edge].to);
    }
    for (; state != none && edges_[slot(state, character)].to == whole;
         state = states_[state].link) {
      edges_[slot(state, character)].to = part;
    }
    return states_[whole].link = part;
  }

  Index add_state(Index longest, Index link) {
    states_.push_back({longest, link, none});
    return static_cast<Index>(states_.size()) - 1;
  }

  void add_edge(Index from, char32_t character, Index to) {
    edges_.push_back({from, character, to, states_[from].first_edge});
    slot(from, character) = states_[from].first_edge = static_cast<Index>(edges_.size()) - 1;
  }

  /// Edges are hashed, because Chinese gives a state thousands.
  Index& slot(Index from, char32_t character) {
    const std::uint64_t key = static_cast<std::uint64_t>(from) << 21U | character;
    for (std::size_t at = key * 0x9e3779b97f4a7c15U >> 36U;; ++at) {
      Index& edge = slots_[at & (slots_.size() - 1)];
      if (edge == none || (edges_[edge].from == from && edges_[edge].character == character)) {
        return edge;
      }
    }
  }

  std::vector<State> states_{{0, none, none}};
  std::vector<Edge> edges_;
  std::vector<Index> slots_;
  Index last_ = 0;
};

}  // namespace

Count count_substrings(const String& s) { return Count{s.length()} * (s.length() + 1) / 2; }

Count count_distinct_substrings(const String& s) {
  SuffixAutomaton automaton(s.length());
  Cursor from = s.begin();
  Count count = 0;
  for (Index k = 0; k < s.length(); ++k) count += automaton.extend(from.take());
  return count;
}

}  // namespace chuan::strings
