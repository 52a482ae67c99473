// Questions on Boyer-Moore, Horspool, Sunday, Rabin-Karp and the automaton.
#include <algorithm>
#include <array>

#include "../match/matcher.hpp"
#include "drawing.hpp"

namespace chuan::practice {
namespace {

using Kind = Line::Kind;

/// A table by letter is asked for these. A pattern has each of them but the last.
constexpr TextView asked_letters = U"abcd";

/// Whether the table that is asked for has more to it than its rule's plainest case.
bool is_worth_asking(const Text& t, Topic topic, Index letter) {
  const Letters letters(t);
  if (letters.others() < 3 || t.find(t.back()) == t.size() - 1) return false;
  if (topic == Topic::good_suffix) {
    // A suffix of two characters or more occurs again.
    const std::vector<Index> ss = skip_tables(t, letters, Algorithm::bm).ss;
    return *std::max_element(ss.begin(), ss.end() - 1) >= 2;
  }
  if (topic != Topic::automaton) return true;
  const Transitions transitions(*prepare_pattern(t), letters);
  for (Index state = 2; state <= length(t); ++state) {
    const Index after = transitions.after(state, letter);
    if (after >= 2 && after <= state) return true;
  }
  return false;
}

/// Gives the question its search.
Matcher pose(Question& question, const Text& s, const Text& t, Algorithm algorithm,
             const Options& options) {
  question.givens = {{"text", s},
                     {"pattern", t},
                     {"base", spelled(first_position(options.base))},
                     {"algorithm", filled(algorithm_entry(algorithm).name)}};
  return *prepare_matcher(*Problem::create(s, t, options), algorithm);
}

/// `entry(0)`, `entry(1)` and so on.
template <class Entry>
Text row(Index size, Entry entry) {
  std::vector<Index> entries(size);
  for (Index k = 0; k < size; ++k) entries[k] = entry(k);
  return listed(entries);
}

/// `last`, or the moves that follow from it.
Text letter_row(const SkipTables& tables, Index m, Index first) {
  const bool moves = tables.algorithm >= Algorithm::horspool;
  return row(length(asked_letters), [&](Index letter) {
    return moves ? letter_shift(tables, m, letter) : tables.last[letter] + first;
  });
}

void work_letters(Question& question, const Matcher& matcher) {
  const TextView t = matcher.problem.pattern().characters;
  const Index m = length(t);
  const Index first = first_position(matcher.problem.options().base);
  const SkipTables& tables = matcher.skips;
  const Text own = letter_row(tables, m, first);
  question.key = own;

  Line& last = add_line(question, Kind::last, listed(tables.last, U" ", first));
  SkipTables slipped = tables;
  for (Index j = m - 1; j >= 0; --j) {
    Index& entry = slipped.last[matcher.letters.number_of(t[j])];
    entry = std::min(entry, j);
  }
  add_slip(last, Reason::first_occurrence, letter_row(slipped, m, first));
  if (matcher.algorithm < Algorithm::horspool) {
    add_slip(last, Reason::other_base, letter_row(tables, m, 1 - first));
    return;
  }
  const bool is_horspool = matcher.algorithm == Algorithm::horspool;
  slipped = skip_tables(t, matcher.letters, is_horspool ? Algorithm::sunday : Algorithm::horspool);
  add_slip(question, Reason::other_variant, letter_row(slipped, m, first));
  slipped.algorithm = Algorithm::horspool;
  if (is_horspool) add_slip(last, Reason::counted_last, letter_row(slipped, m, first));
  add_line(question, Kind::shifts, own);
}

void work_good_suffix(Question& question, const SkipTables& tables) {
  question.key = listed(tables.gs);
  add_slip(add_line(question, Kind::ss, listed(tables.ss)), Reason::stopped, listed(tables.ss));
  // The weak rule takes any move that suits this suffix or a longer one.
  const Text weak = row(static_cast<Index>(tables.gs.size()), [&](Index j) {
    return *std::min_element(tables.gs.begin(), tables.gs.begin() + j + 1);
  });
  add_slip(add_line(question, Kind::gs, question.key), Reason::weak_suffix, weak);
}

void work_transitions(Question& question, const Matcher& matcher, Index letter) {
  const Pattern& pattern = matcher.problem.pattern();
  const Index m = length(pattern.characters);
  const auto after = [&](Index state) { return matcher.transitions.after(state, letter); };
  question.givens.push_back({"character", Text(1, asked_letters[letter])});
  question.key = row(m + 1, after);
  add_line(question, Kind::copied, row(m, [&](Index k) { return copied_state(pattern, k + 1); }));
  add_slip(add_line(question, Kind::transitions, question.key), Reason::reset,
           row(m + 1, [&](Index state) { return after(state) > state ? state + 1 : 0; }));
}

void draw_spurious(Question& question, Random& random, int level) {
  const Text t = random_text(random, level < 3 ? 2 : 3, 9, U'1');
  const Options options{.all = true, .modulus = level == 1 ? 7 : level == 2 ? 11 : 13};
  while (true) {
    Text s = random_text(random, 4 + 2 * level, 10, U'0');
    s.insert(random.between(1, length(s)), t);
    const Matcher matcher = pose(question, s, t, Algorithm::rabin_karp, options);
    const Run found = *run(matcher);
    if (std::ssize(found.spurious) < random.between(1, 3)) continue;

    question.givens.push_back({"modulus", spelled(options.modulus)});
    question.givens.push_back({"all", U"1"});
    question.key = spelled(std::ssize(found.spurious));
    std::vector<Index> hashes;
    PrefixBox box;
    const auto keep = [&](const PassEnd& pass) {
      hashes.push_back(pass.hash);
      return true;
    };
    run_passes(matcher, keep, box);
    add_line(question, Kind::pattern_hash,
             t + filled(" mod % = %", {options.modulus, matcher.hashing.prefixes.back()}));
    add_line(question, Kind::hashes, listed(hashes));
    add_slip(add_line(question, Kind::spurious, U"S[" + listed(found.spurious, U"], S[") + U']'),
             Reason::counted_matches,
             spelled(std::ssize(found.spurious) + std::ssize(found.positions)));
    return;
  }
}

}  // namespace

void draw_further(Question& question, Random& random, int level) {
  const Topic topic = question.topic;
  if (topic == Topic::spurious) return draw_spurious(question, random, level);
  const bool searches = topic == Topic::skip_count;
  const int m = searches ? 3 + level : 4 + level + random.between(0, 1);
  const Index letter = random.between(0, 1);
  Text t = random_text(random, m, 3);
  while (!is_worth_asking(t, topic, letter)) t = random_text(random, m, 3);
  // Ends of T, which are what these algorithms nearly match.
  Text s;
  for (int k = 0; k < std::max(level, 2); ++k) {
    s += random_text(random, random.between(1, 3), length(asked_letters));
    s += t.substr(random.between(1, m - 1));
  }
  using enum Algorithm;
  // Both of Boyer-Moore's rules at once are not for beginners, and its two forms share a table.
  constexpr std::array variants = {bm_bad_character, horspool, sunday, bm};
  const Algorithm drawn = variants.at(random.between(0, searches && level > 1 ? 3 : 2));
  const Algorithm algorithm = topic == Topic::automaton     ? automaton
                              : topic == Topic::good_suffix ? bm
                                                            : drawn;
  // Only last[c] is a position.
  const bool has_base = level > 1 && !searches && algorithm == bm_bad_character;
  const Base base = has_base ? static_cast<Base>(random.between(0, 1)) : Base::one;
  const Matcher matcher = pose(question, s + t, t, algorithm, {base});

  if (topic == Topic::automaton) return work_transitions(question, matcher, letter);
  if (topic != Topic::good_suffix) work_letters(question, matcher);
  if (algorithm == bm) work_good_suffix(question, matcher.skips);
  if (searches) work_count(question, matcher.problem, algorithm);
}

}  // namespace chuan::practice
