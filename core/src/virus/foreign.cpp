#include "foreign.hpp"

#include "reading.hpp"

namespace chuan::reading {
namespace {

bool has(Bytes text, Bytes part) { return text.find(part) != Bytes::npos; }

/// Lines of one word each, and then FASTQ's line of `+`.
bool leads_to_quality(Bytes rest) {
  while (!rest.empty() && !rest.starts_with('@')) {
    if (trimmed(take_first_line(rest)).find_first_of(" \t,;") != Bytes::npos) break;
    if (rest.starts_with('+')) return true;
  }
  return false;
}

}  // namespace

std::optional<Error> foreign_format(Bytes text) {
  take_while(text, [](char32_t c) { return is_blank(c) && !is_line_end(c); });
  if (text.empty() || !has("@LOISC", text.substr(0, 1))) return std::nullopt;
  const Bytes line = trimmed(take_first_line(text));
  if (line.starts_with('@') && leads_to_quality(text)) return Error{"fastq"};

  // Each keyword could be a sequence, or begin a header, so more of the format must be there.
  Bytes rest = line;
  const Bytes keyword = take_letters(rest);
  const bool padded = rest.starts_with("   ");
  if ((keyword == "LOCUS" && (padded || has(rest, " bp") || has(rest, " aa "))) ||
      (line == "ORIGIN" && is_digit(first_mark(text)))) {
    return Error{"genbank"};
  }
  if ((keyword == "ID" && (has(rest, "; SV ") || rest.ends_with(" BP.") || rest.ends_with(" AA.") ||
                           (padded && trimmed(take_first_line(text)) == "XX"))) ||
      (keyword == "SQ" && padded && has(rest, ";"))) {
    return Error{"embl"};
  }
  if (keyword.starts_with("CLUSTAL") && (has(rest, "alignment") || first_mark(rest) == U'W')) {
    return Error{"clustal"};
  }
  return std::nullopt;
}

}  // namespace chuan::reading
