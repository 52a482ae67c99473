// Tells a header, which names the columns, from a title that has the same words.
#pragma once

#include <optional>
#include <vector>

#include "row.hpp"

namespace chuan::reading {

/// One for each column of the rows below.
using Headings = std::vector<Bytes>;

/// The row's headings, if it is a header to the row below.
std::optional<Headings> headings_in(const Row& row, const Row& below);

struct Header {
  Headings headings;
  /// Set if the rows below fit it only when they are cut at this, and not at the file's separator.
  std::optional<char32_t> separator;
};

/// The same, for a row that may begin with `#` or mix its separators.
std::optional<Header> as_header(Row row, const Row& below);

/// Whether it has a Chinese character, or begins as a sentence does.
bool reads_as_prose(const Row& row);

/// Whether it is only drawn, as the dashes below a header are.
bool is_rule(Bytes line);

}  // namespace chuan::reading
