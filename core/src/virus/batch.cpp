#include <utility>

#include "chuan/virus/readers.hpp"
#include "reading.hpp"
#include "row.hpp"

namespace chuan {
namespace {

using namespace reading;
using Kind = Remark::Kind;

/// Past these, odd lines at the top are bad rows, so that a wrong file is not skipped whole.
constexpr int most_titles = 5;
constexpr std::size_t most_remarks = 1000;

bool is_pair(const Row& row) {
  const auto& words = row.words;
  return (words.size() == 2 || (words.size() == 3 && is_verdict(words[2]))) &&
         is_sequence(words[0]) && is_sequence(words[1]);
}

std::optional<Count> as_count(const Row& row) {
  return row.words.size() == 1 ? as_number(row.words[0]) : std::nullopt;
}

bool is_end(const Row& row) {
  return row.words.size() == 2 && as_number(row.words[0]) == 0 && as_number(row.words[1]) == 0;
}

class BatchReader {
 public:
  explicit BatchReader(Bytes text) : rest_(text) { screening_.pool.reserve(text.size()); }

  Result<Screening> read() {
    while (take_row(rest_, line_, row_)) {
      const char32_t mark = first_mark(line_.text);
      if (ended_) {
        remark(Kind::after_end);
      } else if (mark == U'#') {
        remark(Kind::comment);
      } else if (mark == U'>' && screening_.cases.empty()) {
        return Error{"fasta-alone"};
      } else if (is_end(row_)) {
        ended_ = true;
      } else if (!read_heading()) {
        if (screening_.cases.size() == max_cases) return Error{"too-many-cases", 0, max_cases};
        read_case();
      }
    }
    if (count_ && count_->stated != std::ssize(screening_.cases)) {
      screening_.remarks.push_back(*count_);
    }
    return std::move(screening_);
  }

 private:
  /// Passes over lines that hold only blanks and separators.
  static bool take_row(Bytes& rest, Line& line, Row& row) {
    while (take_line(rest, line)) {
      cut(line.text, row);
      if (!row.words.empty()) return true;
    }
    return false;
  }

  void remark(Kind kind) {
    auto& remarks = screening_.remarks;
    const bool continues =
        !remarks.empty() && remarks.back().kind == kind &&
        (kind == Kind::after_end || remarks.back().last_line + 1 == line_.number);
    if (continues) {
      remarks.back().last_line = line_.number;
    } else if (remarks.size() < most_remarks || kind == Kind::after_end) {
      remarks.push_back({kind, line_.number, line_.number});
    }
  }

  /// A title of two words reads as a pair too, but no pair stands above the count or the header.
  [[nodiscard]] bool precedes_heading() const {
    Bytes rest = rest_;
    Line line;
    Row next;
    return take_row(rest, line, next) && (as_count(next) || named_columns(next));
  }

  /// Takes the row if it is a count, a header or a title.
  bool read_heading() {
    if (!screening_.cases.empty()) {
      // Files that were joined repeat their header.
      if (header_.empty() || line_.text != header_) return false;
      remark(Kind::header);
      return true;
    }
    if (const auto stated = count_ ? std::nullopt : as_count(row_)) {
      count_ = Remark{Kind::wrong_count, line_.number, line_.number, *stated};
      return true;
    }
    if (const auto columns = named_columns(row_)) {
      columns_ = *columns;
      header_ = line_.text;
      header_cells_ = row_.cells.size();
      remark(Kind::header);
      return true;
    }
    const bool title = has_heading_word(line_.text) ||
                       (reads_as_prose(row_) && (!is_pair(row_) || precedes_heading()));
    if (!title || titles_++ >= most_titles) return false;
    remark(Kind::title);
    return true;
  }

  Sequence read_sequence(Bytes part) {
    Sequence sequence = begin_sequence(screening_, line_);
    append_letters(screening_, sequence, line_, part);
    return sequence;
  }

  void read_case() {
    const auto& words = row_.words;
    const bool under_header = row_.cells.size() == header_cells_;
    Bytes virus = under_header ? row_.cells[columns_.virus] : words[0];
    Bytes dna = under_header ? row_.cells[columns_.dna] : words.size() > 1 ? words[1] : Bytes();
    if (!under_header && columns_.dna < columns_.virus) std::swap(virus, dna);

    Case pair{read_sequence(virus), read_sequence(dna)};
    if (!under_header && words.size() > 2 && !is_pair(row_)) {
      pair.virus.fault = Fault::extra_columns;
      pair.virus.column =
          1 + count_characters(line_.text.substr(0, words[2].data() - line_.text.data()));
    }
    screening_.cases.push_back(pair);
  }

  Bytes rest_;
  Line line_;
  Row row_;
  Screening screening_;
  std::optional<Remark> count_;
  Bytes header_;
  std::size_t header_cells_ = 0;
  Columns columns_;
  int titles_ = 0;
  bool ended_ = false;
};

}  // namespace

Result<Screening> read_batch(Bytes text) { return BatchReader(text).read(); }

}  // namespace chuan
