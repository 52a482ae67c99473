// What the batch and FASTA readers share. Both work in place: the text is the pool, and a
// sequence's letters close up where they stand. A second copy of a large text would not fit in
// memory.
#pragma once

#include <optional>
#include <string>

#include "../lines.hpp"
#include "chuan/virus/screening.hpp"

namespace chuan::reading {

/// Comments past this many are skipped without a remark.
inline constexpr std::size_t most_remarks = 1000;

struct Place {
  Index line = 1;
  Index column = 1;
};

/// Where one stands after reading `passed` from `start`.
Place place_after(Place start, Bytes passed);

/// Removes and returns the leading ASCII letters. Most of a file goes this way, undecoded.
Bytes take_letters(Bytes& text);

/// The narrow form of the first character that is not blank, or a space.
char32_t first_mark(Bytes text);
Bytes trimmed(Bytes text);
std::optional<Count> as_number(Bytes word);
/// One or more letters, and nothing else.
bool is_sequence(Bytes word);

Span span_of(Bytes pool, Bytes part);

/// Moves `part` of the pool, less its blanks and any of `gaps`, to the end of a sequence that lies
/// before it. `place` goes from its start to its end. Returns whether there was a gap.
bool append_letters(std::string& pool, Sequence& sequence, Place& place, Bytes part,
                    TextView gaps = {});

}  // namespace chuan::reading
