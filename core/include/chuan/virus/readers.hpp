// Sequences are ASCII letters, or their full-width forms. Any other character is a fault of its
// case, and the other cases stand. Both readers take UTF-8 and are linear. They leave the cases
// undecided: see `screen`.
#pragma once

#include "chuan/virus/screening.hpp"

namespace chuan {

/// A case a line: the virus, then the DNA. Fails with "too-many-cases", or with "fasta-alone" if
/// the text is FASTA, which holds one side only.
Result<Screening> read_batch(Bytes text);

/// Every virus against every DNA. Each side is FASTA, or one bare sequence; blanks and line ends in
/// a sequence are ignored. Fails with "too-many-cases".
Result<Screening> read_sides(Bytes viruses, Bytes people);

}  // namespace chuan
