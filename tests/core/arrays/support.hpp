#pragma once

#include <string>

#include "chuan/arrays/array.hpp"

namespace chuan::test {

inline constexpr arrays::Order by_row = arrays::Order::row;
inline constexpr arrays::Order by_column = arrays::Order::column;
inline constexpr const char* too_large = "address-too-large";

template <class Outcome>
std::string code_of(const Outcome& outcome) {
  return outcome ? "ok" : std::string(outcome.error().code);
}

}  // namespace chuan::test
