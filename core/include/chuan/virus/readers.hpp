// Sequences are ASCII letters, or their full-width forms. Any other character is a fault of its
// case, and the other cases stand. Both readers take UTF-8 and are linear. They leave the cases
// undecided: see `screen`. Both fail with "fastq", "genbank", "embl" or "clustal" on those formats.
#pragma once

#include "chuan/virus/screening.hpp"

namespace chuan {

/// A case a row: the virus, then the DNA. Fails with "too-many-cases"; with "fasta-alone" if the
/// text is FASTA, which holds one side only; or with "ambiguous-columns", whose `min` and `max` are
/// the first and the last column, from 1, that the header leaves in doubt.
Result<Screening> read_batch(Bytes text);

/// Two different columns, from 1.
struct ColumnChoice {
  Index virus = 0;
  Index dna = 0;
};

/// The same with those columns, whatever the header says. Also fails with "column-out-of-range".
Result<Screening> read_batch(Bytes text, ColumnChoice columns);

/// Every virus against every DNA. Each side is FASTA, or one bare sequence; blanks, line ends,
/// gaps and line numbers in a sequence are dropped. Fails with "too-many-cases".
Result<Screening> read_sides(Bytes viruses, Bytes people);

}  // namespace chuan
