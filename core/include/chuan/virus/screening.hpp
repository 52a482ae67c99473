// Many pairs of virus and DNA, read from text as people save it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "chuan/result.hpp"
#include "chuan/utf8.hpp"

namespace chuan {

inline constexpr Index max_screening_file = 64 * 1024 * 1024;
inline constexpr Index max_cases = 1'000'000;
/// Of all cases together, each counting its virus and its DNA.
inline constexpr Count max_screened_letters = 500'000'000;

/// A stretch of `Screening::pool`.
struct Span {
  Index begin = 0;
  Index end = 0;
};

// NOLINTNEXTLINE(performance-enum-size): programs may rely on its type.
enum class Fault : Index { none, missing, not_a_letter, too_long, extra_columns };

struct Sequence {
  /// A FASTA record's first word, or the cell in a column of names or ids. It may be empty.
  Span name;
  Span letters;
  /// Of the fault if there is one, or else of the sequence's start.
  Index line = 0;
  Index column = 0;
  Fault fault = Fault::none;
  /// The character that is not a letter, or the limit that was passed.
  Index detail = 0;
};

/// YES, NO or ERROR, as saved results have it.
enum class StatedVerdict : std::uint8_t { none, infected, clear, error };

struct Case {
  Sequence virus;
  Sequence dna;
  /// As in `Hit`. The position is 0 if there is none, or if either sequence has a fault.
  Index shift = 0;
  Index position = 0;
  /// What the file itself says of the case.
  StatedVerdict stated = StatedVerdict::none;
};

inline bool is_faulty(const Case& pair) {
  return pair.virus.fault != Fault::none || pair.dna.fault != Fault::none;
}

/// Something in the input that is not a case.
struct Remark {
  enum class Kind : std::uint8_t {
    title,
    header,
    comment,
    after_end,     ///< Lines after the closing `0 0`.
    wrong_count,   ///< The leading count, `stated`, is not the number of rows.
    joined_virus,  ///< Lines with no FASTA header were read as one sequence.
    joined_dna,
    preamble_virus,  ///< Text before the first FASTA header was skipped.
    preamble_dna,
    numbers_virus,  ///< Numbers at the ends of lines were dropped.
    numbers_dna,
    gaps_virus,  ///< An alignment's gaps were dropped.
    gaps_dna,
    id_column,  ///< With no header, column `stated` was read as the virus and the next as the DNA.
    word_by_word,   ///< The words after the count were paired whatever their lines.
    joined_row,     ///< A quoted cell makes these lines one row.
    unused_column,  ///< Column `stated` seems to hold sequences, and is neither virus nor DNA.
    other_verdict,  ///< For `stated` cases in these lines, the file's own verdict is another.
    other_header,   ///< These lines begin with the header in another order, and are skipped.
  };
  Kind kind = Kind::title;
  Index line = 0;
  Index last_line = 0;
  Count stated = 0;
};

struct Screening {
  std::string pool;
  std::vector<Case> cases;
  std::vector<Remark> remarks;
};

inline Bytes text_of(const Screening& screening, Span span) {
  return Bytes(screening.pool).substr(span.begin, span.end - span.begin);
}

/// Decides every case that has no fault, and remarks on those for which the file has another
/// verdict. Fails with "too-many-letters". O(their letters).
Result<Screening> screen(Screening screening);

}  // namespace chuan
