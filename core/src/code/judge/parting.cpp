// Where a run first parts from a right one. That is a fact about the run, and need not be the
// cause.
#include <algorithm>
#include <array>
#include <tuple>

#include "chuan/match/trace.hpp"
#include "recorder.hpp"

namespace chuan::code {
namespace {

/// A character of the text against one of the pattern.
using Pair = std::pair<int, int>;

/// The comparisons that a right search makes.
std::vector<Pair> right_comparisons(Algorithm algorithm, const Input& input, Options options) {
  const std::string text = input.text.substr(std::min<std::size_t>(input.from, input.text.size()));
  options.base = Base::zero;
  const Trace trace(*Problem::create({text.begin(), text.end()},
                                     {input.pattern.begin(), input.pattern.end()}, options),
                    algorithm);
  std::vector<Pair> pairs;
  for (const Pass& pass :
       *trace.passes(0, std::min<Count>(trace.pass_count(), max_recorded_steps))) {
    for (int k = 0; k < pass.comparisons; ++k)
      pairs.emplace_back(input.from + pass.start + pass.known + k, pass.known + k);
  }
  return pairs;
}

/// Whether it has a table, as BF has not.
bool uses_table(const Recording& recording) {
  return std::any_of(recording.steps.begin(), recording.steps.end(),
                     [](const Step& step) { return !step.tables.empty(); });
}

void part_search(Recording& recording, const Meaning& meaning, const Input& input) {
  std::vector<Pair> theirs;
  std::vector<std::pair<int, LetterComparison>> made;
  for (int k = 0; k < std::ssize(recording.steps); ++k) {
    for (const LetterComparison& each : recording.steps[k].comparisons) {
      const auto& [left, right, equal] = each;
      if (!left.in_text && !right.in_text) continue;
      // No right search compares the text with itself.
      const Pair pair = left.in_text ? Pair(left.index, right.in_text ? -1 : right.index)
                                     : Pair(right.index, left.index);
      // `while (s[i] != t[j]) ...; if (s[i] == t[j])` makes one comparison twice.
      if (!theirs.empty() && theirs.back() == pair) continue;
      theirs.push_back(pair);
      made.emplace_back(k, each);
    }
  }
  const auto comparison_at = [&](const std::vector<Pair>& pairs,
                                 std::ptrdiff_t k) -> std::optional<LetterComparison> {
    if (k >= std::ssize(pairs)) return {};
    const auto [i, j] = pairs[k];
    return LetterComparison{{true, i}, {false, j}, input.text[i] == input.pattern[j]};
  };
  // It is held to the algorithm that it follows the longest.
  std::array order = {Algorithm::kmp, Algorithm::bf, Algorithm::nextval};
  if (!uses_table(recording)) std::swap(order[0], order[1]);
  std::ptrdiff_t longest = -1;
  Options options;
  options.all = meaning.job != Job::first && meaning.job != Job::contains;
  options.overlap = meaning.overlap;
  for (std::size_t k = 0; k < 2 * order.size(); ++k) {
    const Algorithm algorithm = order[k / 2];
    // Some books stop once the pattern no longer fits.
    options.stop_early = k % 2 == 1;
    const std::vector<Pair> right = right_comparisons(algorithm, input, options);
    const std::ptrdiff_t agreed =
        std::mismatch(theirs.begin(), theirs.end(), right.begin(), right.end()).first -
        theirs.begin();
    if (agreed <= longest && right != theirs) continue;
    longest = agreed;
    recording.fork = {.due = comparison_at(right, agreed),
                      .algorithm = algorithm == Algorithm::bf ? "bf" : "kmp"};
    if (right == theirs) break;
  }
  if (recording.fork && longest < std::ssize(made))
    std::tie(recording.parting, recording.fork->made) = made[longest];
}

/// At the first store of a value that is wrong and stays.
void part_table(Recording& recording, const Meaning& meaning, const Input& input,
                std::span<const Store> stores, Value start) {
  recording.fork = Fork{};
  for (int k = 0; k < std::ssize(recording.got) && start.points(); ++k) {
    if (recording.got[k] == recording.expected[k]) continue;
    const Value cell = moved(start, k + meaning.first_entry() + meaning.shift);
    const auto last = std::find_if(stores.rbegin(), stores.rend(),
                                   [&](const Store& store) { return store.cell == cell; });
    if (last == stores.rend() || (recording.parting && *recording.parting <= last->step)) continue;
    recording.parting = last->step;
    Fork& fork = recording.fork.emplace(Fork{.entry = k, .prefix = k + meaning.first_entry()});
    if (fork.prefix > 0 && (meaning.job == Job::next || meaning.job == Job::lps))
      fork.border = right_answer({.job = Job::lps}, input)[fork.prefix - 1];
  }
}

/// Keeps two turns of the loop that the run ends in, and returns the first step of each.
std::optional<std::pair<int, int>> shorten_loop(std::vector<Step>& steps) {
  const auto is_same = [&](int first, int second) {
    return steps[first].line == steps[second].line &&
           steps[first].variables == steps[second].variables;
  };
  // The very last step was not finished.
  int later = static_cast<int>(steps.size()) - 2;
  int earlier = later - 1;
  while (earlier >= 0 && !is_same(earlier, later)) --earlier;
  if (earlier < 0) return {};
  for (; earlier > 0 && is_same(earlier - 1, later - 1); --earlier) --later;
  steps.resize(std::min<std::size_t>(steps.size(), 2 * later - earlier));
  return std::pair(earlier, later);
}

}  // namespace

void find_loop(Recording& recording, const Meaning& meaning, const Input& input) {
  const auto loop = recording.cut ? std::nullopt : shorten_loop(recording.steps);
  find_parting(recording, meaning, input, {});
  if (!loop || recording.parting < loop->second) return;
  recording.parting = loop->second;
  recording.fork = {.repeated = loop->first};
}

void find_parting(Recording& recording, const Meaning& meaning, const Input& input,
                  const Giving& giving) {
  if (is_table(meaning.job))
    part_table(recording, meaning, input, giving.stores, giving.start);
  else if (is_search(meaning.job))
    part_search(recording, meaning, input);
  if (recording.parting) return;
  // All that it did was right, and it stopped too soon or drew the wrong conclusion. Of a run that
  // was cut, the rest is not known.
  recording.parting = static_cast<int>(recording.steps.size()) - 1;
  if (recording.cut) recording.fork.reset();
  if (recording.cut || !giving.last_print) return;
  // What a program does after its last answer, such as to look for more input, is no lead.
  const auto compares = [](const Step& step) { return !step.comparisons.empty(); };
  if (std::none_of(recording.steps.begin() + *giving.last_print + 1, recording.steps.end(),
                   compares))
    recording.parting = giving.last_print;
}

}  // namespace chuan::code
