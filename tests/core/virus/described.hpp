// What a reader made of a text, as one line.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "catch.hpp"
#include "chuan/virus/readers.hpp"

namespace chuan::test {

inline std::string describe(const Screening& screening, const Sequence& sequence) {
  constexpr std::array faults = {"", "missing", "letter", "long", "extra"};
  std::string words(text_of(screening, sequence.name));
  if (!words.empty()) words += '=';
  if (sequence.fault == Fault::none) return words.append(text_of(screening, sequence.letters));
  words.append(faults.at(static_cast<int>(sequence.fault))).append("@");
  words += std::to_string(sequence.line);
  if (sequence.fault == Fault::not_a_letter || sequence.fault == Fault::extra_columns) {
    words.append(":").append(std::to_string(sequence.column));
  }
  return words;
}

/// The remarks in brackets and then the cases, as in "[title 1-2] baa aab YES; ab missing@4;".
inline std::string describe(Result<Screening> read) {
  if (!read) return std::string(read.error().code);
  const Screening screening = *screen(*std::move(read));
  constexpr std::array kinds = {"title",        "header",        "comment",     "after",
                                "count",        "joined virus",  "joined dna",  "preamble virus",
                                "preamble dna", "numbers virus", "numbers dna", "gaps virus",
                                "gaps dna",     "ids",           "words",       "row",
                                "unused",       "other",         "reordered"};
  std::string words;
  for (const Remark& remark : screening.remarks) {
    words.append(" [").append(kinds.at(static_cast<int>(remark.kind))).append(" ");
    words += std::to_string(remark.line);
    if (remark.last_line != remark.line) words.append("-").append(std::to_string(remark.last_line));
    words += ']';
  }
  for (const Case& pair : screening.cases) {
    words.append(" ").append(describe(screening, pair.virus));
    words.append(" ").append(describe(screening, pair.dna));
    words += is_faulty(pair) ? ";" : pair.position > 0 ? " YES;" : " NO;";
  }
  return words.erase(0, 1);
}

struct Batch {
  std::string text;
  std::string read;
};

inline void check_batches(const std::vector<Batch>& batches) {
  for (const Batch& batch : batches) {
    INFO(batch.text);
    CHECK(describe(read_batch(batch.text)) == batch.read);
  }
}

inline const std::string two_rows = "baa aaabbba\nbaa babbba\n";
inline const std::string two_cases = "baa aaabbba YES; baa babbba NO;";

}  // namespace chuan::test
