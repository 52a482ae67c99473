// FASTA in a searched file: each record's sequence is a text of its own, without its line ends.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "chuan/search/scanner.hpp"

namespace chuan {

/// Whether a file's start is FASTA, and not prose with a quotation. O(n).
bool is_fasta(Bytes head);

/// Where a match stands in the file.
struct RecordPlace {
  /// The header's first word.
  std::string record;
  Count line = 0;
  Count column = 0;
};

struct FastaSummary {
  Count records = 0;
  /// Gaps and digits in the sequences.
  Count dropped = 0;
  /// Lines of text before the first header.
  Count preamble = 0;
  /// One for each match that the scanner lists.
  std::vector<RecordPlace> places;
};

/// Gives a scanner the records of UTF-8 that arrives in pieces. O(n).
class FastaJoiner {
 public:
  explicit FastaJoiner(Index listed) : listed_(listed) {}

  void push(Bytes bytes, Scanner& scanner);
  /// Takes the matches of the finished scanner.
  FastaSummary finish(const std::vector<Match>& matches);

 private:
  enum class Part : std::uint8_t { line_start, before_name, name, skipped, sequence };

  std::size_t take_letters(Bytes bytes, Scanner& scanner);
  void take_other(char byte, Scanner& scanner);
  void begin_record(Scanner& scanner);
  void locate(const std::vector<Match>& matches);

  Index listed_;
  Part part_ = Part::line_start;
  bool after_cr_ = false;
  std::string name_;
  /// Of the next byte. Its position counts the record's letters.
  Place place_;
  /// Where each run of letters begins, as far back as a match may yet be found.
  std::vector<Place> runs_;
  FastaSummary summary_;
};

}  // namespace chuan
