#include "strings.hpp"

#include <tuple>

#include "plan.hpp"

namespace chuan::lesson {
namespace {

/// Of those that depend on the text.
int stages_shown(const Example& strings) {
  using enum Stage;
  int shown = 0;
  for (const Stage stage : {problem, slide, border, nextval}) {
    if (plan(strings, {}, stage).gap == Gap::none) ++shown;
  }
  return shown;
}

/// A letter that the pattern lacks. It cannot have them all.
char32_t stranger_to(const Text& pattern) {
  constexpr TextView letters = U"xyzuvwrstpq";
  static_assert(letters.size() > longest_pattern);
  return letters[letters.find_first_not_of(pattern)];
}

}  // namespace

int interest_of(const Pattern& pattern, Index matched) {
  if (matched < 2) return matched;
  const Index border = border_of(pattern, matched);
  const int kind = (border > 0 ? 2 : 0) + (matched - border > 1 ? 1 : 0);
  return kind * longest_pattern + matched;
}

Text text_for(const Text& pattern) {
  if (pattern.size() > longest_pattern) return pattern;
  const Pattern prepared = *prepare_pattern(pattern);
  const Text stranger(1, stranger_to(pattern));
  // T's first character comes again here, so that next would repeat a comparison.
  const std::size_t again = pattern.find(pattern.substr(0, 1), 1);
  const Text repeating = again == Text::npos ? Text{} : pattern.substr(0, again) + stranger;

  // A start of T, and then T whole. The two may be parted, and may follow a repeated comparison.
  Text best = pattern;
  std::tuple<int, int, Index> most;
  for (Index count = 1; count < length(pattern); ++count) {
    for (const Text& opening : {Text{}, repeating}) {
      for (const Text& parting : {Text{}, stranger}) {
        Text text = opening + pattern.substr(0, count);
        text.append(parting).append(pattern);
        const Plan slide = plan({text, pattern}, {}, Stage::slide);
        const Index matched = slide.questions.empty() ? 0 : slide.questions.front().matched;
        const std::tuple merit{stages_shown({text, pattern}), interest_of(prepared, matched),
                               longest_text - length(text)};
        if (merit <= most) continue;
        most = merit;
        best = text;
      }
    }
  }
  return best;
}

Example unseen_example(const Text& pattern) {
  constexpr Index longest_unseen = 15;
  for (std::uint32_t seed = 1;; ++seed) {
    Example example = random_example(seed);
    if (example.pattern == pattern || length(example.text) > longest_unseen) continue;
    const Pattern prepared = *prepare_pattern(example.pattern);
    // Not a run of one letter, whose table could be guessed.
    if (stages_shown(example) == 4 && prepared.z[1] == 0) return example;
  }
}

}  // namespace chuan::lesson
