// The functions on lists.
#pragma once

#include <array>

#include "chuan/worksheet/syntax.hpp"

namespace chuan::lists {

/// `join` makes a list of a head and a tail. No word can spell its name.
enum class Function : std::uint8_t { head, tail, length, depth, atoms, reverse, join, unknown };

struct NamedFunction {
  Function function;
  /// Separated by spaces. The first is the usual one.
  std::string_view names;
};

inline constexpr auto named_functions = std::to_array<NamedFunction>({
    {Function::head, "Head GetHead H GH"},
    {Function::tail, "Tail GetTail T GT"},
    {Function::length, "Length GListLength Len GetLength"},
    {Function::depth, "Depth GListDepth GetDepth"},
    {Function::atoms, "Atoms CountAtoms AtomCount AtomNum"},
    {Function::reverse, "Reverse GListReverse Invert"},
    {Function::join, ","},
});

inline Function function_named(TextView word) {
  for (const auto& [function, names] : named_functions) {
    if (worksheet::is_among(word, names)) return function;
  }
  return Function::unknown;
}

/// Empty for `unknown`.
constexpr std::string_view name_of(Function function) {
  for (const auto& [each, names] : named_functions) {
    if (each == function) return names.substr(0, names.find(' '));
  }
  return {};
}

constexpr bool is_head_or_tail(Function function) {
  return function == Function::head || function == Function::tail;
}

}  // namespace chuan::lists
