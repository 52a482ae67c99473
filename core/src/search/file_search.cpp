#include "file_search.hpp"

#include <utility>

namespace chuan {
namespace {

constexpr std::size_t buffer_size = std::size_t{64} * 1024;

/// Without a last character that is beyond ASCII, and so may be cut.
Bytes whole_characters(Bytes bytes) {
  for (std::size_t back = 1; back <= 3; ++back) {
    const std::size_t at = bytes.size() - back;
    if (!is_continuation(bytes[at])) return (bytes[at] & 0x80) == 0 ? bytes : bytes.substr(0, at);
  }
  return bytes;
}

}  // namespace

Result<FileSearch> FileSearch::create(TextView pattern, const ScanOptions& options,
                                      FastaUse fasta) {
  Result<Scanner> scanner = Scanner::create(pattern, options);
  if (!scanner) return scanner.error();
  return FileSearch(*std::move(scanner), pattern, options, fasta);
}

FileSearch::FileSearch(Scanner scanner, TextView pattern, const ScanOptions& options,
                       FastaUse fasta)
    : scanner_(std::move(scanner)),
      pattern_(fasta == FastaUse::in_either_case ? pattern : U""),
      options_(options),
      fasta_(fasta),
      buffer_(fasta == FastaUse::never ? 0 : buffer_size, '\0') {}

std::span<char> FileSearch::room() {
  return buffer_.empty() ? scanner_.room() : std::span(buffer_.data(), buffer_size).subspan(size_);
}

void FileSearch::commit(std::size_t size) {
  if (buffer_.empty()) {
    scanner_.commit(size);
  } else {
    size_ += size;
    if (size_ == buffer_size) pass_on(false);
  }
}

void FileSearch::settle_format(Bytes head) {
  const SequenceFormat format = sequence_format(head);
  foreign_ = format.foreign;
  if (!format.is_fasta) return;
  joiner_.emplace(options_.listed);
  if (fasta_ != FastaUse::in_either_case) return;
  options_.ignore_case = true;
  scanner_ = *Scanner::create(pattern_, options_);
}

void FileSearch::pass_on(bool last) {
  const Bytes bytes(buffer_.data(), std::exchange(size_, 0));
  if (!joiner_ && !bytes.empty()) settle_format(bytes);
  if (joiner_) {
    const Bytes whole = last ? bytes : whole_characters(bytes);
    joiner_->push(whole, scanner_);
    size_ = bytes.copy(buffer_.data(), bytes.size(), whole.size());
  } else {
    scanner_.push(bytes);
    buffer_.clear();
  }
}

Result<FileScan> FileSearch::finish() {
  pass_on(true);
  Result<Scan> scan = scanner_.finish();
  if (!scan) return scan.error();
  FileScan found{*std::move(scan), {}, foreign_, options_.ignore_case};
  if (joiner_) found.fasta = joiner_->finish(found.scan.matches);
  return found;
}

}  // namespace chuan
