// Right code for a neighbouring exercise is close to a plain search or table, and must not be taken
// for a faulty one.
#pragma once

#include "harness.hpp"

namespace chuan::code {

/// Whether it finds a match just when another exercise has one, as in virus detection.
/// If its name says that it is a plain search, only one is believed: that the text is a ring.
bool answers_other_question(Harness& harness, const Candidate& reading, bool is_named);

/// Whether its answer is the number of comparisons that it makes.
bool counts_comparisons(Harness& harness, const Candidate& reading);

/// Whether it first builds a right table, and so works out something else from it.
bool derives_from_table(Harness& harness, const Candidate& reading, const Input& failure);

}  // namespace chuan::code
