// The worksheet's functions.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace chuan::strings {

enum class Op : std::uint8_t {
  assign,
  copy,
  clear,
  destroy,
  concat,
  substring,
  rest,   ///< A substring up to the end.
  slice,  ///< Java's substring, whose second number is where it ends.
  replace,
  replace_range,
  insert,
  erase,
  reverse,
  empty,
  compare,
  equal,
  length,
  index,
  last_index,
  count,          ///< Its name says which substrings.
  count_matches,  ///< Its name says whether they may overlap.
  density,
};

/// When a call changes the variable that is its first argument.
enum class Changes : std::uint8_t {
  never,
  by_reference,  ///< With `&`.
  in_place,      ///< With `&`, or as a statement where the reading is `in_place`.
  always,
};

struct Function {
  Op op;
  /// The textbook's name, then other books', which may have Str or String before or after them.
  std::string_view names;
  /// A letter an argument: s a string, n a number, l a string or just its length, v a variable to
  /// set. Books differ on whether a position or a string comes second, so either order is taken.
  std::string_view parameters;
  Changes changes = Changes::never;
};

namespace names {
inline constexpr auto assign = "StrAssign Assign Create";
inline constexpr auto copy = "StrCopy Copy Cpy";
inline constexpr auto concat = "Concat Con Concate Concatenate Concatenation Connect";
inline constexpr auto append = "Concat Cat Append";
inline constexpr auto substring = "SubString Sub Subs Mid";
inline constexpr auto replace = "Replace Rep";
inline constexpr auto index = "Index Find IndexOf";
}  // namespace names

/// Of the forms that suit a call, the first is taken.
inline constexpr auto functions = std::to_array<Function>({
    {Op::assign, names::assign, "s"},
    {Op::assign, names::assign, "vs", Changes::always},
    {Op::copy, names::copy, "s"},
    {Op::copy, names::copy, "vs", Changes::always},
    {Op::clear, "ClearString Clear", "s", Changes::always},
    {Op::destroy, "DestroyString Destroy", "s", Changes::always},
    {Op::concat, names::concat, "ss", Changes::by_reference},
    {Op::concat, names::concat, "vss", Changes::always},
    {Op::concat, names::concat, "sss"},
    {Op::concat, names::append, "ss", Changes::in_place},
    {Op::concat, names::append, "vss", Changes::always},
    {Op::slice, "substring", "snn"},
    {Op::rest, names::substring, "sn"},
    {Op::substring, names::substring, "snn"},
    {Op::substring, names::substring, "vsnn", Changes::always},
    {Op::replace, names::replace, "sss", Changes::in_place},
    {Op::replace_range, names::replace, "snns", Changes::in_place},
    {Op::insert, "StrInsert Insert Ins", "sns", Changes::in_place},
    {Op::erase, "StrDelete Delete Del Erase Remove", "snn", Changes::in_place},
    {Op::reverse, "Reverse Rev Invert", "s", Changes::in_place},
    {Op::empty, "StrEmpty Empty IsEmpty", "s"},
    {Op::compare, "StrCompare Compare Cmp Comp CompareTo", "ss"},
    {Op::equal, "Equal Equals", "ss"},
    {Op::length, "StrLength Length Len Size", "s"},
    {Op::index, names::index, "ss"},
    {Op::index, names::index, "ssn"},
    {Op::last_index, "LastIndex RFind LastIndexOf", "ss"},
    {Op::count, "CountSubstrings", "l"},
    {Op::count, "CountNonEmptySubstrings", "l"},
    {Op::count, "CountProperSubstrings", "l"},
    {Op::count, "CountNonEmptyProperSubstrings CountProperNonEmptySubstrings", "l"},
    {Op::count, "CountDistinctSubstrings", "l"},
    {Op::count, "CountDistinctNonEmptySubstrings", "l"},
    {Op::count, "CountDistinctProperSubstrings", "l"},
    {Op::count, "CountDistinctNonEmptyProperSubstrings", "l"},
    {Op::count_matches, "Count", "ss"},
    {Op::count_matches, "CountOverlapping", "ss"},
    {Op::density, "Density", "nn"},
    {Op::density, "Density", "nnn"},
});

/// What `+` is between strings. It takes any number of them.
inline constexpr Function joining = {Op::concat, "Concat", "s"};

constexpr std::string_view name_of(const Function& function) {
  return function.names.substr(0, function.names.find(' '));
}

constexpr bool name_has(const Function& function, std::string_view part) {
  return name_of(function).find(part) != std::string_view::npos;
}

}  // namespace chuan::strings
