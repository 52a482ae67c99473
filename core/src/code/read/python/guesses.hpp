// Python does not say what a function takes or gives, and the judge must know what to hand it. So
// that is guessed from what the program puts in each variable, and does with it. No guess changes
// how the program runs.
#pragma once

#include "names.hpp"

namespace chuan::code::python {

/// Fills in the guess of each variable, attribute and result.
void guess_types(const Unit& unit, Names& names);

/// All but a record's number.
Slot describe(std::string name, const Guess& guess);
Slot describe_result(const Scope& function);

/// Whether it seems to be a character of a string or an element of a list, or a part of either.
bool is_element(const Expression& source, const Names& names);

}  // namespace chuan::code::python
