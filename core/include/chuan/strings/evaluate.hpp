// Runs a worksheet of string operations. A call returns its result and changes no variable, except
// StrAssign, StrCopy, ClearString and DestroyString, which change the one that they name.
#pragma once

#include "chuan/strings/picture.hpp"
#include "chuan/worksheet/record.hpp"

namespace chuan::strings {

/// In cells read and allocated. Past it a call fails with "over-budget".
inline constexpr Count full_budget = 100'000'000;

/// The last statement's whole value, or the first error. Strings take the structure of `like`.
Parsed<worksheet::Value> evaluate(Text source, const String& like);

struct WorkOptions {
  /// From 0. Out of range means the last.
  Index selected = -1;
  Index chunk_size = 4;
  Sizes sizes = {};
  Count budget = full_budget;
};

struct Working {
  /// As on the heap, where only the general limits apply.
  worksheet::Page page;
  /// The selected statement on the fixed, heap and chunked structures. If its value is no string,
  /// they show its first argument that is one; if there is none, there are no pictures.
  std::vector<Parsed<Picture>> pictures;
  /// The statements on the page that overflow the fixed structure, from 0.
  std::vector<Index> overflows;
  /// Whether a larger budget could change anything.
  bool exhausted = false;
};

/// Every statement's value or error. Fails as `worksheet::parse` does.
Parsed<Working> work_out(Text source, const WorkOptions& options);

}  // namespace chuan::strings
