#include "chuan/search/scanner.hpp"

#include <algorithm>
#include <utility>

#include "../lines.hpp"
#include "letter_case.hpp"

namespace chuan {
namespace {

constexpr Index longest_character = 4;
/// The bytes kept on either side of what is searched, for a match's context.
constexpr Index margin = Scanner::context * longest_character;

std::string context_before(Bytes text, Index end) {
  // Invalid bytes may go on for long without beginning a character.
  const Index first = std::max(end - margin, 0);
  Index begin = end;
  for (Index taken = 0;
       taken < Scanner::context && begin > first && !is_line_end(text[begin - 1]);) {
    if (!is_continuation(text[--begin])) ++taken;
  }
  return std::string(text.substr(begin, end - begin));
}

std::string context_after(Bytes text, Index begin) {
  const Bytes after = text.substr(begin);
  Bytes rest = after;
  for (Index taken = 0; taken < Scanner::context && !rest.empty() && !is_line_end(rest[0]);
       ++taken) {
    take_character(rest);
  }
  return std::string(after.substr(0, after.size() - rest.size()));
}

std::string start_of(Bytes match) {
  Index taken = 0;
  return std::string(take_while(match, [&](char32_t) { return taken++ < Scanner::quoted; }));
}

}  // namespace

Result<Scanner> Scanner::create(TextView pattern, const ScanOptions& options) {
  if (pattern.size() > max_pattern_length) return Error{"pattern-too-long", 0, max_pattern_length};
  Text sought(pattern);
  if (options.ignore_case) std::transform(sought.begin(), sought.end(), sought.begin(), to_lower);
  std::optional<StreamCounts> counts;
  if (options.counts && !sought.empty()) counts.emplace(*Problem::create({}, sought));
  return Scanner(to_utf8(sought), std::move(counts), options);
}

Scanner::Scanner(std::string pattern, std::optional<StreamCounts> counts,
                 const ScanOptions& options)
    : finder_(std::move(pattern), options.filter),
      counts_(std::move(counts)),
      listed_(options.listed) {
  // Successive windows overlap by m. Each brings over 2m new bytes, which keeps that linear.
  const auto m = static_cast<Index>(finder_.pattern().size());
  window_ = std::max({options.window, 4 * m, 1});
  buffer_.resize(window_ + m + 2 * margin + Finder::overread);
  if (options.ignore_case) lowered_.resize(buffer_.size());
}

std::span<char> Scanner::room() {
  return {buffer_.data() + size_, buffer_.size() - Finder::overread - size_};
}

void Scanner::commit(std::size_t size) {
  if (!lowered_.empty()) copy_lowered(Bytes(room().data(), size), lowered_.data() + size_);
  if (counts_) counts_->push(Bytes(searched_bytes() + size_, size), false);
  size_ += static_cast<Index>(size);
  // Not only when full: a caller whose pieces fit the window then never has to split one.
  if (2 * std::ssize(room()) < window_) search(false);
}

void Scanner::push(Bytes bytes) {
  while (!bytes.empty()) {
    const std::size_t copied = bytes.copy(room().data(), room().size());
    bytes.remove_prefix(copied);
    commit(copied);
  }
}

void Scanner::next_text() {
  search(true);
  if (counts_) counts_->push({}, true);
  size_ = 0;
  next_ = 0;
  place_ = {};
}

Result<Scan> Scanner::finish() {
  next_text();
  if (counts_) {
    for (const AlgorithmEntry& algorithm : compared_algorithms) {
      field_for(scan_, algorithm.id) = counts_->of(algorithm.id);
    }
  }
  if (scan_.bf.comparisons > max_exact) return Error{"count-too-large", 0, max_exact};
  return std::move(scan_);
}

void Scanner::search(bool last) {
  const auto m = static_cast<Index>(finder_.pattern().size());
  const Index end = last ? size_ : size_ - margin - m;
  starts_.clear();
  scan_.count += find(next_, end, last);
  if (std::ssize(scan_.matches) < listed_) locate(next_, end);
  if (last) return;

  const Index dropped = end - margin;
  std::copy(buffer_.begin() + dropped, buffer_.begin() + size_, buffer_.begin());
  size_ -= dropped;
  if (!lowered_.empty()) copy_lowered(Bytes(buffer_.data(), size_), lowered_.data());
  next_ = margin;
}

/// Counts the matches that start in from..to, and lists those still wanted by their offset from
/// `from`.
Index Scanner::find(Index from, Index to, bool last) {
  const auto m = static_cast<Index>(finder_.pattern().size());
  const Index wanted = listed_ - static_cast<Index>(scan_.matches.size());
  const Bytes text(searched_bytes() + from, size_ - from);
  if (m > 0) return finder_.find(text.substr(0, to - from + m - 1), wanted, starts_);

  // The empty pattern matches before each character, and at the end.
  for (Index at = 0; at < to - from + (last ? 1 : 0) && std::ssize(starts_) < wanted; ++at) {
    if (from + at == size_ || !is_continuation(text[at])) starts_.push_back(at);
  }
  return count_characters(text.substr(0, to - from)) + (last ? 1 : 0);
}

void Scanner::locate(Index from, Index to) {
  const Bytes text(buffer_.data(), size_);
  const auto m = static_cast<Index>(finder_.pattern().size());
  Index at = from;
  for (const Index offset : starts_) {
    const Index start = from + offset;
    place_ = advance(place_, text, at, start);
    at = start;
    scan_.matches.push_back({place_, context_before(text, start), context_after(text, start + m),
                             start_of(text.substr(start, m))});
  }
  place_ = advance(place_, text, at, to);
}

}  // namespace chuan
