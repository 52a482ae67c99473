// What the words of one heading, or of a title, say.
#pragma once

#include <cstdint>

#include "chuan/utf8.hpp"

namespace chuan::reading {

/// How surely a heading stands over one side's sequences.
enum class Claim : std::uint8_t {
  none,     ///< It is the other side's, or about a sequence, as "Name" and "Result" are.
  unknown,  ///< "Blood"
  hinted,   ///< "Patient", "DNA source", "Virus A"
  likely,   ///< "DNA before", "Text"
  plain,    ///< "DNA", "Gene", "Control DNA", "Virus"
  full,     ///< "Patient DNA", "Virus sequence"
  marked,   ///< "Blood [DNA]", as the page marks a column that was picked
};

struct Claims {
  Claim virus = Claim::none;
  Claim dna = Claim::none;
};

Claims claims_of(Bytes heading);

/// 0 if it is over no names. Otherwise the higher, the better: a name, a person, a sample, an id.
int rank_as_name(Bytes heading);

bool has_virus_word(Bytes text);
bool has_sequence_word(Bytes text);
bool has_result_word(Bytes text);
bool has_id_word(Bytes text);
/// Whether it has no other word, and perhaps none at all.
bool is_only_id(Bytes text);
/// "Virus" is, and "Virus type" is not.
bool is_unqualified(Bytes heading);
/// Whether it has a word such as "virus" or "data", which no one means as a sequence.
bool has_heading_word(Bytes text);
/// Whether it is only a word such as "ID" or "name".
bool is_label(Bytes cell);

}  // namespace chuan::reading
