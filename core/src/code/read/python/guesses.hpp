// Python does not say what a function takes or gives, and the judge must know what to hand it. So
// that is guessed from what the program puts in each variable, and does with it. No guess changes
// how the program runs.
#pragma once

#include "names.hpp"

namespace chuan::code::python {

/// The traits of a `Guess`.
namespace bit {
inline constexpr unsigned number = 1;
inline constexpr unsigned truth = 2;
inline constexpr unsigned text = 4;
inline constexpr unsigned list = 8;
inline constexpr unsigned tuple = 16;
inline constexpr unsigned map = 32;
/// It is measured, indexed or run over.
inline constexpr unsigned sequence = 64;
inline constexpr unsigned of_numbers = 128;
inline constexpr unsigned of_text = 256;
/// It is set against another element, or its elements are.
inline constexpr unsigned compared = 512;
inline constexpr unsigned of_compared = 1024;
/// It is nothing that the judge could hand over.
inline constexpr unsigned other = 2048;
/// It was taken from a sequence.
inline constexpr unsigned taken = 4096;
}  // namespace bit

/// Fills in the guess of each variable, attribute and result.
void guess_types(const Unit& unit, Names& names);

/// All but a record's number.
Slot describe(std::string name, const Guess& guess);
Slot describe_result(const Scope& function);

/// Whether it seems to be a character of a string or an element of a list, or a part of either.
bool is_element(const Expression& source, const Names& names);

}  // namespace chuan::code::python
