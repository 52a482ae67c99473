// The questions of the lesson, for any short S and T. Offsets are 0-based. A value that the student
// chooses is as their book writes it.
#pragma once

#include <cstdint>
#include <vector>

#include "../match/matcher.hpp"
#include "chuan/match/example.hpp"

namespace chuan::lesson {

/// What fits on one screen of a phone.
inline constexpr Index longest_text = 20;
inline constexpr Index longest_pattern = 10;

/// In the order in which they are taught.
enum class Stage : std::uint8_t {
  problem,
  brute_force,
  slide,
  border,
  table,
  search,
  nextval,
  program,
  alone,
};

/// Why a stage cannot show its point.
enum class Gap : std::uint8_t {
  none,
  no_nextval,  ///< The book has none.
  pattern_too_short,
  pattern_too_long,
  text_too_long,
  no_match,
  match_at_start,
  no_near_miss,  ///< No pass fails after two or more equal characters.
  no_border,     ///< No part that matched has an equal prefix and suffix.
  no_repeat,     ///< next repeats no comparison that must fail.
  no_fallback,   ///< j never falls back while the table is built.
};

/// Each speaks of T at `start`, with its first `matched` characters equal to those above them.
enum class Ask : std::uint8_t {
  place,    ///< How far must T slide to its first match?
  pair,     ///< Is the next pair equal (1) or not (0)?
  slide,    ///< What is the least slide that does not clash with them?
  border,   ///< How long is their longest equal prefix and suffix?
  entry,    ///< What does the book's table hold for them?
  nextval,  ///< And what does nextval?
  jump,     ///< The next pair differs. What does the book's table give?
  repeat,   ///< Will next's comparison be equal (1), unequal (0), or can nobody tell (2)?
  test,     ///< Does the test hold (1) in the loop that builds the table? `matched` is j.
};

enum class Ruling : std::uint8_t {
  right,
  misread,  ///< The two characters say otherwise.
  stays,    ///< T would not move right.
  clash,    ///< T would contradict a character that is known.
  repeats,  ///< The character that failed would be tried again, which nextval avoids.
  too_far,  ///< It passes the right place.
};

struct Choice {
  Index value = 0;
  Ruling ruling = Ruling::right;
  /// Where that puts T.
  Shift shift = {};
};

struct Question {
  Ask ask = Ask::place;
  Index start = 0;
  Index matched = 0;
  /// Those of the matched characters that needed no comparison.
  Index known = 0;
  /// The comparisons of the search so far, or the turns of the loop that builds the table.
  Count made = 0;
  /// Exactly one is right. If it stands alone, it is a rule to be told.
  std::vector<Choice> choices = {};
};

struct Plan {
  Gap gap = Gap::none;
  /// What the questions are about. The text is empty where only T matters.
  Example strings = {};
  /// There are some unless there is a gap.
  std::vector<Question> questions = {};
};

/// Takes strings of any length.
Plan plan(const Example& strings, Book book, Stage stage);

}  // namespace chuan::lesson
