#pragma once

#include <cstdint>
#include <optional>

#include "fasta.hpp"

namespace chuan {

struct FileScan {
  Scan scan;
  /// Set if the file was read as FASTA. A match's position then counts its record's letters.
  std::optional<FastaSummary> fasta;
  /// Set if FASTA was allowed, and the file is sequences in another format, such as "genbank".
  std::string_view foreign;
  bool ignored_case = false;
};

enum class FastaUse : std::uint8_t {
  never,
  by_record,
  /// As `by_record`, and in FASTA letter case is ignored: it only marks regions of a genome.
  in_either_case,
};

/// A scanner that reads its text as FASTA, if that is allowed and the start looks like it.
class FileSearch {
 public:
  /// Fails as `Scanner::create` does.
  static Result<FileSearch> create(TextView pattern, const ScanOptions& options, FastaUse fasta);

  /// These are as the scanner's.
  std::span<char> room();
  void commit(std::size_t size);
  [[nodiscard]] Count count() const { return scanner_.count(); }
  Result<FileScan> finish();

 private:
  FileSearch(Scanner scanner, TextView pattern, const ScanOptions& options, FastaUse fasta);

  void settle_format(Bytes head);
  void pass_on(bool last);

  Scanner scanner_;
  /// For a scanner that ignores case, if FASTA calls for one.
  Text pattern_;
  ScanOptions options_;
  FastaUse fasta_;
  /// Empty once the text is known to be plain, which then goes straight to the scanner.
  std::string buffer_;
  std::size_t size_ = 0;
  std::optional<FastaJoiner> joiner_;
  std::string_view foreign_;
};

}  // namespace chuan
