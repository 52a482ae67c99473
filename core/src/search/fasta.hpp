// FASTA in a searched file: each record's sequence is a text of its own, without its line ends.
#pragma once

#include <string>
#include <vector>

#include "../files/fasta_reader.hpp"
#include "chuan/search/scanner.hpp"

namespace chuan {

struct SequenceFormat {
  /// Not so for prose with a quotation.
  bool is_fasta = false;
  /// Another format of sequences, such as "fastq", or empty.
  std::string_view foreign;
};

/// What a file's start is. O(n).
SequenceFormat sequence_format(Bytes head);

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
class FastaJoiner : private FastaObserver {
 public:
  explicit FastaJoiner(Index listed) : listed_(listed) {}

  /// Takes whole characters.
  void push(Bytes bytes, Scanner& scanner);
  /// Takes the matches of the finished scanner.
  FastaSummary finish(const std::vector<Match>& matches);

 private:
  void on_record(Count line, bool begins_line) override;
  void on_name(Bytes part) override { name_ += part; }
  void on_text(const FastaText& text) override;
  void locate(const std::vector<Match>& matches);

  Index listed_;
  FastaReader reader_;
  /// That of the push.
  Scanner* scanner_ = nullptr;
  std::string name_;
  /// Of the record's next letter.
  Count position_ = 1;
  /// Where each run of letters begins, as far back as a match may yet be found.
  std::vector<Place> runs_;
  FastaSummary summary_;
};

}  // namespace chuan
