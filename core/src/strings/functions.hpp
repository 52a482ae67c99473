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
  replace,
  insert,
  erase,
  empty,
  compare,
  equal,
  length,
  index,
  count,
  count_non_empty,
  distinct,
  distinct_non_empty,
};

struct Function {
  Op op;
  /// The textbook's name, then other books'.
  std::string_view names;
  /// A letter an argument: s a string, n a number, v a variable to set, d a variable that holds a
  /// string.
  std::string_view parameters;
};

/// A function with two forms has two entries, side by side, the shorter first.
inline constexpr std::array<Function, 21> functions = {{
    {Op::assign, "StrAssign Assign Create StrCreate", "s"},
    {Op::assign, "StrAssign Assign Create StrCreate", "vs"},
    {Op::copy, "StrCopy Copy StrCpy", "s"},
    {Op::copy, "StrCopy Copy StrCpy", "vs"},
    {Op::clear, "ClearString Clear StrClear", "d"},
    {Op::destroy, "DestroyString Destroy StrDestroy DestroyStr", "d"},
    {Op::concat, "Concat StrConcat StrCat", "ss"},
    {Op::substring, "SubString Substr", "snn"},
    {Op::replace, "Replace StrReplace RepStr", "sss"},
    {Op::insert, "StrInsert Insert InsStr", "sns"},
    {Op::erase, "StrDelete Delete DelStr", "snn"},
    {Op::empty, "StrEmpty Empty IsEmpty", "s"},
    {Op::compare, "StrCompare Compare StrCmp", "ss"},
    {Op::equal, "Equal StrEqual", "ss"},
    {Op::length, "StrLength Length Len StrLen", "s"},
    {Op::index, "Index StrIndex", "ss"},
    {Op::index, "Index StrIndex", "ssn"},
    {Op::count, "CountSubstrings", "s"},
    {Op::count_non_empty, "CountNonEmptySubstrings", "s"},
    {Op::distinct, "CountDistinctSubstrings", "s"},
    {Op::distinct_non_empty, "CountDistinctNonEmptySubstrings", "s"},
}};

constexpr std::string_view name_of(const Function& function) {
  return function.names.substr(0, function.names.find(' '));
}

constexpr bool changes_variable(const Function& function) {
  return function.parameters[0] == 'v' || function.parameters[0] == 'd';
}

}  // namespace chuan::strings
