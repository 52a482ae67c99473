// Generated exam questions. Links and stored reviews name a question by its `Source`, so a source
// must give the same question on every machine and in every release.
#pragma once

#include "chuan/practice/diagnose.hpp"

namespace chuan::practice {

enum class Topic : std::uint8_t {
  next,
  nextval,
  count,
  passes,
  mismatch,
  slide,
  string,
  array,
  matrix,
  list,
  mixed,  ///< The ten above in turn. No later one joins them, since a seed keeps its questions.
  shift_table,
  good_suffix,
  skip_count,
  spurious,
  automaton,
  lps,
  matching,  ///< BF and KMP alone, the easiest first.
  exam,      ///< Past questions of the 408 exam. It has no seeds and no levels.
};

struct Source {
  std::uint32_t seed = 1;
  Topic topic = Topic::mixed;
  /// 1 to 3.
  int level = 1;
  std::uint32_t number = 1;
};

struct Given {
  std::string_view name;
  Text value;
};

/// A wrong answer that a usual mistake leads to.
struct Slip {
  std::string_view reason;
  Text answer;
};

/// One line of a worked answer.
struct Line {
  enum class Kind : std::uint8_t {
    lps,
    next,
    nextval,
    starts,       ///< Where each pass aligns T.
    comparisons,  ///< In each pass.
    passes,
    mismatch,
    fallback,
    slides,
    longest,
    call,
    elements,  ///< Of a list.
    depths,
    extents,
    before,  ///< The elements before one of an array.
    address,
    twin,
    whole_lines,
    own_line,
    index,
    last,  ///< Of each letter.
    shifts,
    ss,
    gs,
    pattern_hash,
    hashes,
    spurious,
    copied,  ///< The state that each state copies.
    transitions,
    borders,  ///< The longest of each prefix.
    backtrack,
    restart,  ///< From before T's start.
    row_length,
  };
  Kind kind = Kind::call;
  /// In symbols, so for any language.
  Text text;
  /// Those that are made here.
  std::vector<Slip> slips = {};
};

struct Question {
  /// Never `mixed`, `matching` or `exam`.
  Topic topic = Topic::next;
  /// Named and spelled as in the address of the view that works it out.
  std::vector<Given> givens;
  Text key;
  /// Those that run through the whole working.
  std::vector<Slip> slips;
  std::vector<Line> working = {};
  /// A second right answer, where books differ.
  Text also_right = {};
};

/// Empty if there is none of that name.
Text given(const Question& question, std::string_view name);

inline constexpr std::uint32_t round_size = 10;

/// No pattern comes twice in one round of a topic.
Question question_of(const Source& source);

/// Beyond those of diagnose.hpp, the reasons are "other-base", "backtracked", "from-zero",
/// "other-order", "no-size", "array-base", "brackets", "atoms", "depth" and those of
/// the working's slips.
Verdict mark(const Question& question, TextView typed);

}  // namespace chuan::practice
