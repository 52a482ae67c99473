// Strings for the lesson, where the teacher gave none or theirs will not do.
#pragma once

#include "chuan/match/example.hpp"
#include "chuan/match/pattern.hpp"

namespace chuan::lesson {

/// How much a mismatch after `matched` equal characters shows: most if T passes over some places
/// and still keeps some characters. Requires 0 <= matched < m.
int interest_of(const Pattern& pattern, Index matched);

/// A short text on which this pattern shows as many of the stages as it can. It is the pattern
/// itself if that is too short or too long for the lesson.
Text text_for(const Text& pattern);

/// Short strings that show every stage, with another pattern than this one.
Example unseen_example(const Text& pattern);

}  // namespace chuan::lesson
