#include "automaton.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "../letters.hpp"

namespace chuan {
namespace {

class Automaton final : public Matcher {
 public:
  /// O(m * letters).
  Automaton(const Problem& given, Letters letters)
      : Matcher(given, Algorithm::automaton, {.runs_out = Stop::text_ended, .looks_up = true}),
        letters_(std::move(letters)),
        letter_count_(letters_.others() + 1),
        transitions_((t().size() + 1) * letter_count_) {
    const auto column = [&](Index state) {
      return transitions_.begin() + Count{state} * letter_count_;
    };
    for (Index state = 0; state <= m(); ++state) {
      if (state > 0) std::copy_n(column(copied(state)), letter_count_, column(state));
      if (state < m()) column(state)[letters_.number_of(t()[state])] = state + 1;
    }
  }

  void run_passes(const PassObserver& observe, PrefixBox&, const PassEnd* after) const override {
    const TextView text = s();
    const Index size = m();
    const bool all = problem.options().all;
    // State m has the transitions of its copy, which says where T lies next.
    const Index after_match = problem.starts_afresh(size) ? 0 : copied(size);

    auto [i, state] = resumed(after);
    Index known = state;
    while (i < length(text)) {
      const Index before = state;
      const Index start = i - state;
      state = next_state(state, letters_.number_of(text[i++]));
      if (state > before && state < size) continue;
      const bool found = state == size;
      if (found && all) state = after_match;
      const Outcome outcome = found ? Outcome::match : Outcome::mismatch;
      if (!observe(PassEnd{start, known, found ? size : before, outcome, {i, state}})) return;
      if (found && !all) return;
      known = state;
    }
    if (state > known) observe(PassEnd{i - state, known, state, Outcome::end, {i, state}});
  }

  [[nodiscard]] std::vector<TableRow> rows() const override {
    std::vector<TableRow> all = {
        letters_.row(), {"copied", m() + 1, [this](Index state) { return copied(state); }}};
    for (Index letter = 0; letter < letter_count_; ++letter) {
      all.push_back({std::to_string(letter), m() + 1,
                     [this, letter](Index state) { return next_state(state, letter); }});
    }
    return all;
  }

  void explain_step(ExplainedStep& step, const PassEnd&, bool follows_match) const override {
    const Index letter = letters_.number_of(s()[step.i - first()]);
    const bool is_in_last_state = follows_match && !problem.starts_afresh(m());
    step.entries = {{std::to_string(letter), is_in_last_state ? m() : step.j - first()}};
    step.state = step.found ? m() : step.next_j - first();
  }

  [[nodiscard]] Slide own_slide(Index start, Index state, Index most) const override {
    const Pattern& pattern = problem.pattern();
    if (state == m()) return slide_keeping(pattern, state, copied(state), most);
    const Index kept = next_state(state, letters_.number_of(s()[start + state]));
    Slide slide{{.by = state + 1 - kept, .read = state}, kept};
    // What fits the matched characters is ruled out by the one that was just read.
    list_skipped(slide, most, [&](Index by) {
      return Shift{by, try_shift(pattern, state, by).agreeing, Fit::clash};
    });
    return slide;
  }

 private:
  [[nodiscard]] Index copied(Index state) const { return border_of(problem.pattern(), state); }

  [[nodiscard]] Index next_state(Index state, Index letter) const {
    return transitions_[state * letter_count_ + letter];
  }

  Letters letters_;
  Index letter_count_;
  std::vector<Index> transitions_;
};

}  // namespace

Prepared prepare_automaton(const Problem& problem) {
  const TextView t = problem.pattern().characters;
  Letters letters(t);
  if (Count{length(t) + 1} * (letters.others() + 1) > max_automaton_entries) {
    return Error{"table-too-large", 0, max_automaton_entries};
  }
  return make_matcher<Automaton>(problem, std::move(letters));
}

}  // namespace chuan
