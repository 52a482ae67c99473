// Files of sequences that neither reader takes. Read as letters, their words would pass for DNA.
#pragma once

#include <optional>

#include "chuan/result.hpp"
#include "chuan/utf8.hpp"

namespace chuan::reading {

/// "fastq", "genbank", "embl" or "clustal", if a line at the start of `text` belongs to one.
std::optional<Error> foreign_format(Bytes text);

}  // namespace chuan::reading
