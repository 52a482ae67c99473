#include "fasta.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "../lines.hpp"
#include "chuan/characters.hpp"
#include "chuan/words.hpp"

namespace chuan {
namespace {

constexpr std::size_t longest_name = 200;

bool is_space(char byte) { return (byte & 0x80) == 0 && is_blank(byte); }
bool is_dropped(char byte) { return is_digit(byte) || byte == '-' || byte == '.'; }
bool is_comment(char byte) { return byte == ';' || byte == '#'; }

/// Anything unforeseen is kept, so that no match is made across it.
bool is_kept(char byte) { return !is_space(byte) && !is_dropped(byte) && byte != '>'; }

std::size_t kept_size(Bytes bytes) {
  std::size_t size = 0;
  // Every letter has this bit, and nothing that is left out has.
  constexpr words::Word letter_bits = words::splat(0x40);
  for (; size + words::width <= bytes.size(); size += words::width) {
    const words::Word others = ~words::load(bytes.data() + size) & letter_bits;
    if (others == 0) continue;
    size += std::countr_zero(others) / 8;
    break;
  }
  while (size < bytes.size() && is_kept(bytes[size])) ++size;
  return size;
}

/// The last run that begins at or before the position.
auto run_at(const std::vector<Place>& runs, Count position) {
  const auto is_before = [](Count wanted, const Place& run) { return wanted < run.position; };
  return std::upper_bound(runs.begin(), runs.end(), position, is_before) - 1;
}

}  // namespace

bool is_fasta(Bytes head) {
  Index headers = 0;
  Index lines = 0;
  Index letters = 0;
  Index bases = 0;
  Index others = 0;
  Index runs = 0;
  bool has_preamble = false;
  // A quotation has a space after its mark.
  bool is_tight = true;
  while (!head.empty()) {
    Bytes line = take_first_line(head);
    while (!line.empty() && is_space(line.front())) line.remove_prefix(1);
    if (line.empty() || is_comment(line.front())) continue;
    if (line.front() == '>') {
      if (headers++ == 0) is_tight = line.size() > 1 && !is_space(line[1]);
    } else if (headers == 0) {
      has_preamble = true;
    } else {
      ++lines;
      for (std::size_t at = 0; at < line.size(); ++at) {
        const char byte = line[at];
        if (is_ascii_letter(byte)) {
          ++letters;
          bases += Bytes("acgtun").find(static_cast<char>(to_lower(byte))) != Bytes::npos ? 1 : 0;
          runs += at == 0 || is_space(line[at - 1]) ? 1 : 0;
        } else if (is_kept(byte) && byte != '*' && byte != 0) {
          ++others;
        }
      }
    }
  }
  // No language has words this long on average.
  constexpr Index long_run = 20;
  if (letters == 0 || 100 * others > letters) return false;
  if (letters >= long_run * runs) return true;
  if (10 * bases >= 9 * letters) return is_tight || !has_preamble;
  return is_tight && !has_preamble && runs <= lines;
}

void FastaJoiner::push(Bytes bytes, Scanner& scanner) {
  while (!bytes.empty()) {
    const char byte = bytes.front();
    if (part_ == Part::line_start && !is_space(byte) && byte != '>') {
      const bool is_preamble = summary_.records == 0 && !is_comment(byte);
      summary_.preamble += is_preamble ? 1 : 0;
      part_ = is_preamble || is_comment(byte) ? Part::skipped : Part::sequence;
    }
    const std::size_t letters = part_ == Part::sequence ? take_letters(bytes, scanner) : 0;
    if (letters == 0) take_other(byte, scanner);
    after_cr_ = byte == '\r';
    bytes.remove_prefix(std::max<std::size_t>(letters, 1));
  }
  locate(scanner.matches());
  if (!runs_.empty()) runs_.erase(runs_.begin(), run_at(runs_, scanner.searched().position));
}

std::size_t FastaJoiner::take_letters(Bytes bytes, Scanner& scanner) {
  const Bytes letters = bytes.substr(0, kept_size(bytes));
  if (!letters.empty() && std::ssize(summary_.places) < listed_) {
    runs_.push_back(place_);
    const Index characters = count_characters(letters);
    place_.position += characters;
    place_.column += characters;
  }
  scanner.push(letters);
  return letters.size();
}

void FastaJoiner::take_other(char byte, Scanner& scanner) {
  ++place_.column;
  if (is_line_end(byte)) {
    place_.line += byte == '\n' && after_cr_ ? 0 : 1;
    place_.column = 1;
    part_ = Part::line_start;
  } else if (part_ == Part::line_start || part_ == Part::sequence) {
    // Files that were joined may lack the line end before a header.
    if (byte == '>') begin_record(scanner);
    summary_.dropped += is_dropped(byte) ? 1 : 0;
  } else if (is_space(byte) || (name_.size() >= longest_name && !is_continuation(byte))) {
    if (part_ == Part::name) part_ = Part::skipped;
  } else if (part_ != Part::skipped) {
    name_ += byte;
    part_ = Part::name;
  }
}

void FastaJoiner::begin_record(Scanner& scanner) {
  if (summary_.records++ > 0) scanner.next_text();
  locate(scanner.matches());
  name_.clear();
  part_ = Part::before_name;
  place_.position = 1;
  // The empty pattern matches in an empty record too.
  runs_.assign(1, place_);
}

void FastaJoiner::locate(const std::vector<Match>& matches) {
  for (std::size_t k = summary_.places.size(); k < matches.size(); ++k) {
    const Count position = matches[k].place.position;
    const Place& run = *run_at(runs_, position);
    summary_.places.push_back({name_, run.line, run.column + position - run.position});
  }
}

FastaSummary FastaJoiner::finish(const std::vector<Match>& matches) {
  locate(matches);
  return std::move(summary_);
}

}  // namespace chuan
