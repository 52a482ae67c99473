// Runs a worksheet of string operations. A call returns its result. It also changes the variable
// that is its first argument if that is a result parameter, or has `&` before it.
#pragma once

#include "chuan/strings/picture.hpp"
#include "chuan/worksheet/record.hpp"

namespace chuan::strings {

/// In cells read and allocated. Past it a call fails with "over-budget".
inline constexpr Count full_budget = 100'000'000;

/// In bytes held at once: the strings that are still needed, and one call's tables. Past it a call
/// fails with "over-memory". `work_out` has less, because it shares a browser's tab with the page.
inline constexpr Count full_memory = 320'000'000;
inline constexpr Count page_memory = 90'000'000;

/// Where books differ on what the same text means.
struct Reading {
  /// From 0, an absent pattern's Index is -1, and a length that runs past the end is cut there.
  Base base = Base::one;
  /// Whether Replace, StrInsert, StrDelete and StrCat change their first argument when the call is
  /// a whole statement.
  bool in_place = false;
};

/// The last statement's whole value, or the first error. Strings take the structure of `like`.
Parsed<worksheet::Value> evaluate(Text source, const String& like, Reading reading = {});

struct WorkOptions {
  /// From 0. Out of range means the last.
  Index selected = -1;
  Index chunk_size = 4;
  Sizes sizes = {};
  Count budget = full_budget;
  Reading reading = {};
  Count memory = page_memory;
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
  /// With the other base, and with `in_place` the other way: the page's last statement that then
  /// has another value, and that value. Not looked for once a limit has refused a call.
  std::optional<worksheet::Record> other_base = {};
  std::optional<worksheet::Record> other_in_place = {};
  /// The density of a chain whose chunks are all full, as a fraction in its lowest terms.
  Text full_density = {};
};

/// Every statement's value or error. Fails as `worksheet::parse` does.
Parsed<Working> work_out(Text source, const WorkOptions& options);

}  // namespace chuan::strings
