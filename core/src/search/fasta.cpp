#include "fasta.hpp"

#include <algorithm>
#include <utility>

#include "../lines.hpp"
#include "../virus/foreign.hpp"

namespace chuan {
namespace {

bool is_space(char byte) { return (byte & 0x80) == 0 && is_blank(byte); }
bool is_dropped(char byte) { return is_digit(byte) || byte == '-' || byte == '.'; }

/// Anything unforeseen is kept, so that no match is made across it.
bool is_kept(char byte) { return !is_space(byte) && !is_dropped(byte); }

/// The last run that begins at or before the position.
auto run_at(const std::vector<Place>& runs, Count position) {
  const auto is_before = [](Count wanted, const Place& run) { return wanted < run.position; };
  return std::upper_bound(runs.begin(), runs.end(), position, is_before) - 1;
}

/// Counts what stands below the headers.
class Census : public FastaObserver {
 public:
  explicit Census(Bytes head) : head_(head) {}

  [[nodiscard]] SequenceFormat format() const {
    // FASTQ's lines of quality may begin as headers do.
    if (has_sequences()) return {foreign_.empty(), foreign_};
    return {false, foreign_at_ == 1 ? foreign_ : ""};
  }

  void on_record(Count /*line*/, bool begins_line) override {
    ++records_;
    runs_ += begins_line ? 0 : 1;
  }

  void on_name(Bytes part) override {
    if (records_ == 1) is_tight_ = !is_space(before(head_, part).back());
  }

  void on_text(const FastaText& text) override {
    if (records_ == 0) return weigh_preamble(text.bytes);
    ++lines_;
    char last = ' ';
    for (const char byte : text.bytes) {
      if (is_ascii_letter(byte)) {
        ++letters_;
        bases_ += Bytes("acgtun").find(static_cast<char>(to_lower(byte))) != Bytes::npos ? 1 : 0;
        runs_ += is_space(last) ? 1 : 0;
      } else if (is_kept(byte) && byte != '*' && byte != 0) {
        ++others_;
      }
      last = byte;
    }
  }

 private:
  void weigh_preamble(Bytes line) {
    ++preamble_;
    if (!foreign_.empty()) return;
    foreign_at_ = preamble_;
    const auto format = reading::foreign_format(head_.substr(before(head_, line).size()));
    if (format) foreign_ = format->code;
  }

  [[nodiscard]] bool has_sequences() const {
    // No language has words this long on average.
    constexpr Index long_run = 20;
    if (letters_ == 0 || 100 * others_ > letters_) return false;
    if (letters_ >= long_run * runs_) return true;
    if (10 * bases_ >= 9 * letters_) return is_tight_ || preamble_ == 0;
    return is_tight_ && preamble_ == 0 && runs_ <= lines_;
  }

  Bytes head_;
  Index records_ = 0;
  /// The lines before the first header, and which of them begins another format.
  Index preamble_ = 0;
  Index foreign_at_ = 0;
  std::string_view foreign_;
  /// A quotation has a space after its mark.
  bool is_tight_ = false;
  Index lines_ = 0;
  Index letters_ = 0;
  Index bases_ = 0;
  Index others_ = 0;
  Index runs_ = 0;
};

}  // namespace

SequenceFormat sequence_format(Bytes head) {
  Census census(head);
  FastaReader().push(head, census);
  return census.format();
}

void FastaJoiner::push(Bytes bytes, Scanner& scanner) {
  scanner_ = &scanner;
  reader_.push(bytes, *this);
  locate(scanner.matches());
  if (!runs_.empty()) runs_.erase(runs_.begin(), run_at(runs_, scanner.searched().position));
}

void FastaJoiner::on_record(Count line, bool /*begins_line*/) {
  if (summary_.records++ > 0) scanner_->next_text();
  locate(scanner_->matches());
  name_.clear();
  position_ = 1;
  // The empty pattern matches in an empty record too.
  runs_.assign(1, {.line = line});
}

void FastaJoiner::on_text(const FastaText& text) {
  if (summary_.records == 0) {
    summary_.preamble += text.begins_line ? 1 : 0;
    return;
  }
  Count column = text.column;
  for (Bytes rest = text.bytes; !rest.empty();) {
    const std::size_t size =
        text.is_solid ? rest.size()
                      : std::find_if_not(rest.begin(), rest.end(), is_kept) - rest.begin();
    const Bytes letters = rest.substr(0, size);
    if (letters.empty()) {
      summary_.dropped += is_dropped(rest.front()) ? 1 : 0;
      ++column;
    } else if (std::ssize(summary_.places) < listed_) {
      runs_.push_back({.position = position_, .line = text.line, .column = column});
      const Index characters = count_characters(letters);
      position_ += characters;
      column += characters;
    }
    scanner_->push(letters);
    rest.remove_prefix(std::max<std::size_t>(size, 1));
  }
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
