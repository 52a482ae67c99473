#include <algorithm>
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
constexpr int most_headers = 5;
/// Comments past this many are skipped without a remark.
constexpr std::size_t most_remarks = 1000;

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

  /// Takes the next row of `rest`, which is empty if there is none.
  static Row take_row(Bytes& rest) {
    Line line;
    Row row;
    return take_row(rest, line, row) ? row : Row{};
  }

  /// Whether the count or the header comes before the next pair, as it does below a title.
  [[nodiscard]] bool precedes_heading() const {
    if (!header_.empty()) return false;
    Bytes rest = rest_;
    Row row = take_row(rest);
    for (int k = 0; k < most_titles && !row.words.empty(); ++k) {
      Row below = take_row(rest);
      if ((!count_ && as_count(row)) || named_columns(row, below)) return true;
      if (is_pair(row)) break;
      row = std::move(below);
    }
    return false;
  }

  [[nodiscard]] bool is_title() const {
    if (is_rule(line_.text)) return true;
    // Below the count or the header, an odd row is more likely a bad one.
    const bool at_top = !count_ && header_.empty();
    if (is_pair(row_)) {
      return at_top &&
             (has_heading_word(line_.text) || (reads_as_prose(row_) && precedes_heading()));
    }
    return (header_.empty() && has_heading_word(line_.text)) || (at_top && reads_as_prose(row_)) ||
           precedes_heading();
  }

  bool read_header() {
    // A row of a wide table may have any words in its other cells.
    if (headers_ == most_headers || (columns_.count > 2 && is_under_header())) return false;
    Bytes rest = rest_;
    const auto columns = named_columns(row_, take_row(rest));
    if (!columns) return false;
    columns_ = *columns;
    header_ = row_.words;
    ++headers_;
    return true;
  }

  /// Takes the row if it is a count, a header or a title.
  bool read_heading() {
    // Files that were joined repeat their header.
    if (row_.words == header_ || (screening_.cases.empty() && read_header())) {
      remark(Kind::header);
      return true;
    }
    if (!screening_.cases.empty()) return false;
    if (const auto stated = count_ ? std::nullopt : as_count(row_)) {
      count_ = Remark{Kind::wrong_count, line_.number, line_.number, *stated};
      return true;
    }
    if (titles_ == most_titles || !is_title()) return false;
    ++titles_;
    remark(Kind::title);
    return true;
  }

  /// Empty cells at a row's end are often left out.
  [[nodiscard]] bool is_under_header() const {
    const std::size_t cells = row_.cells.size();
    return cells == columns_.count ||
           (cells < columns_.count && cells > std::max(columns_.virus, columns_.dna) &&
            !is_pair(row_));
  }

  Sequence read_sequence(Bytes part, std::optional<std::size_t> name_column) {
    const bool named = name_column && is_under_header() && *name_column < row_.cells.size();
    Sequence sequence =
        begin_sequence(screening_, line_, named ? row_.cells[*name_column] : Bytes());
    if (!part.empty()) sequence.column = column_of(line_, part);
    append_letters(screening_, sequence, line_, part);
    return sequence;
  }

  void read_case() {
    const auto& words = row_.words;
    const bool under_header = is_under_header();
    Bytes virus = under_header ? row_.cells[columns_.virus] : words[0];
    Bytes dna = under_header ? row_.cells[columns_.dna] : words.size() > 1 ? words[1] : Bytes();
    if (!under_header && columns_.dna < columns_.virus) std::swap(virus, dna);

    Case pair{read_sequence(virus, columns_.virus_name), read_sequence(dna, columns_.dna_name)};
    if (!under_header && words.size() > 2 && !is_pair(row_)) {
      pair.virus.fault = Fault::extra_columns;
      pair.virus.column = column_of(line_, words[2]);
      pair.virus.detail = 0;
    }
    // A spreadsheet's cell with a line break in it. Half of it would give a wrong verdict.
    if (!is_faulty(pair) && std::count(line_.text.begin(), line_.text.end(), '"') % 2 != 0) {
      pair.dna.fault = Fault::not_a_letter;
      pair.dna.column = column_of(line_, line_.text.substr(line_.text.rfind('"')));
      pair.dna.detail = '"';
    }
    screening_.cases.push_back(pair);
  }

  Bytes rest_;
  Line line_;
  Row row_;
  Screening screening_;
  std::optional<Remark> count_;
  std::vector<Bytes> header_;
  Columns columns_;
  int titles_ = 0;
  int headers_ = 0;
  bool ended_ = false;
};

}  // namespace

Result<Screening> read_batch(Bytes text) { return BatchReader(text).read(); }

}  // namespace chuan
