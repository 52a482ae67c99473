#include "file_search.hpp"

#include <utility>

#include "../virus/foreign.hpp"

namespace chuan {
namespace {

constexpr std::size_t buffer_size = std::size_t{64} * 1024;

}  // namespace

Result<FileSearch> FileSearch::create(TextView pattern, const ScanOptions& options, bool fasta) {
  Result<Scanner> scanner = Scanner::create(pattern, options);
  if (!scanner) return scanner.error();
  return FileSearch(*std::move(scanner), options.listed, fasta);
}

FileSearch::FileSearch(Scanner scanner, Index listed, bool fasta)
    : scanner_(std::move(scanner)), listed_(listed), buffer_(fasta ? buffer_size : 0, '\0') {}

std::span<char> FileSearch::room() {
  return buffer_.empty() ? scanner_.room() : std::span(buffer_.data(), buffer_size).subspan(size_);
}

void FileSearch::commit(std::size_t size) {
  if (buffer_.empty()) {
    scanner_.commit(size);
  } else {
    size_ += size;
    if (size_ == buffer_size) pass_on();
  }
}

void FileSearch::pass_on() {
  const Bytes bytes(buffer_.data(), std::exchange(size_, 0));
  if (!joiner_ && is_fasta(bytes)) joiner_.emplace(listed_);
  if (joiner_) {
    joiner_->push(bytes, scanner_);
  } else {
    if (const auto format = reading::foreign_format(bytes)) foreign_ = format->code;
    scanner_.push(bytes);
    buffer_.clear();
  }
}

Result<FileScan> FileSearch::finish() {
  pass_on();
  Result<Scan> scan = scanner_.finish();
  if (!scan) return scan.error();
  FileScan found{*std::move(scan), {}, foreign_};
  if (joiner_) found.fasta = joiner_->finish(found.scan.matches);
  return found;
}

}  // namespace chuan
