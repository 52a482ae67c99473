#include <algorithm>
#include <utility>

#include "foreign.hpp"
#include "heading_words.hpp"
#include "in_place.hpp"
#include "layout.hpp"
#include "row_case.hpp"

namespace chuan {
namespace {

using namespace reading;
using Kind = Remark::Kind;

/// Past these, odd lines at the top are bad rows, so that a wrong file is not skipped whole.
constexpr int most_titles = 5;
constexpr int most_headers = 5;

std::optional<Count> as_count(const Row& row) {
  return row.words.size() == 1 ? as_number(row.words[0]) : std::nullopt;
}

bool has_digit(Bytes word) { return word.find_first_of("0123456789") != Bytes::npos; }

class BatchReader {
 public:
  /// With no `take`, it only looks for a reason to refuse the text, and leaves that as it is.
  BatchReader(std::string& pool, char32_t separator, std::optional<ColumnChoice> chosen,
              const TakeCase* take)
      : pool_(pool), take_(take), rows_{pool, separator}, table_(separator, chosen) {}

  Result<BatchTable> read() {
    while (!error_ && rows_.take(row_, take_ != nullptr || cases_ == 0)) {
      if (is_end(row_)) {
        skip_after_end();
      } else if (cases_ > 0 && reorders_header()) {
        skip_rest(Kind::other_header);
      } else if (!read_heading()) {
        read_row();
      }
      if (cases_ > max_cases) error_ = Error{"too-many-cases", 0, max_cases};
    }
    if (error_) return *error_;
    if (count_ && count_->stated != cases_) remarks_.push_back(*count_);
    BatchTable table = describe(table_, cases_ > 0 ? width_ : 0);
    // The reader must then pick, and cannot pick a role that a column seems to have.
    if (!table_.chosen && !has_header() && 2 * unsplit_ > cases_) {
      std::fill(table.roles.begin(), table.roles.end(), Role::unsure);
    }
    table.remarks = std::move(remarks_);
    return table;
  }

 private:
  void remark(Kind kind, Count stated = 0) {
    const bool continues = !remarks_.empty() && remarks_.back().kind == kind &&
                           kind != Kind::joined_row && remarks_.back().last_line + 1 == row_.line;
    if (continues) {
      remarks_.back().last_line = row_.last_line;
    } else if (remarks_.size() < most_remarks) {
      remarks_.push_back({kind, row_.line, row_.last_line, stated});
    }
  }

  void skip_after_end() {
    if (rows_.take(row_)) skip_rest(Kind::after_end);
  }

  void skip_rest(Kind kind) {
    remarks_.push_back({kind, row_.line, row_.last_line});
    while (rows_.take(row_)) remarks_.back().last_line = row_.last_line;
  }

  /// The rows from the current one on.
  [[nodiscard]] Rows from_here() const {
    return {Bytes(pool_).substr(row_.text.data() - pool_.data()), rows_.separator, row_.line - 1};
  }

  /// The next row that is neither a comment nor a rule.
  [[nodiscard]] Row row_below() const {
    Rows rows = rows_;
    Row row;
    for (int k = 0; k < most_titles && rows.take(row); ++k) {
      if (!is_rule(row.text) && (!is_marked(row) || has_digit(row.words[0]))) return row;
    }
    return {};
  }

  [[nodiscard]] bool has_header() const { return !table_.header.words.empty(); }

  /// As where two files were joined. A table has one role for each column.
  [[nodiscard]] bool reorders_header() const {
    const auto& words = table_.header.words;
    return std::is_permutation(words.begin(), words.end(), row_.words.begin(), row_.words.end()) &&
           row_.words != words;
  }

  /// Whether the count or the header comes before the next pair, as it does below a title.
  [[nodiscard]] bool precedes_heading() const {
    if (has_header()) return false;
    Rows rows = rows_;
    Row row;
    for (int k = 0; k < most_titles && rows.take(row); ++k) {
      if ((!count_ && as_count(row)) || headings_in(row, rows.peek())) return true;
      if (is_pair(row)) break;
    }
    return false;
  }

  [[nodiscard]] bool is_title() const {
    if (is_rule(row_.text) || declared_separator(row_.text)) return true;
    // Below the count or the header, an odd row is more likely a bad one.
    const bool at_top = !count_ && !has_header();
    if (is_pair(row_)) {
      return at_top &&
             (has_heading_word(row_.text) || (reads_as_prose(row_) && precedes_heading()));
    }
    if (precedes_heading()) return true;
    if (has_header() || is_unheaded_data()) return false;
    return has_heading_word(row_.text) || (at_top && reads_as_prose(row_));
  }

  /// As in "Bob,baa,aab,fever" with no pair below: a case whose columns no one has named.
  [[nodiscard]] bool is_unheaded_data() const {
    const auto could_be_dna = [](Bytes cell) {
      return is_sequence(cell) && !is_capitalized(cell) && !has_heading_word(cell);
    };
    const auto begins_as_pair = [&](const Row& row) {
      return row.cells.size() > 2 && could_be_dna(row.cells[0]) && could_be_dna(row.cells[1]);
    };
    const Row below = row_below();
    if (is_pair(below)) return false;
    // Between spaces, the words may be a title's, unless the next row is like it.
    return row_.separated ? std::count_if(row_.cells.begin(), row_.cells.end(), could_be_dna) > 1
                          : begins_as_pair(row_) && (below.words.empty() || begins_as_pair(below));
  }

  bool read_header() {
    if (headers_ == most_headers || (is_marked(row_) && (has_header() || !is_near_top())))
      return false;
    if (first_mark(row_.text) == U'>' || foreign_format(from_here().rest)) return false;
    // A row of a wide table may have any words in its other cells.
    const Columns& columns = table_.columns;
    if (columns.count > 2 && (row_.cells.size() == columns.count ||
                              (holds_sequences(row_, columns) && !is_pair(row_)))) {
      return false;
    }
    const auto header = as_header(row_, row_below());
    if (!header || !settle_under(table_, row_, *header, rows_)) return false;
    ++headers_;
    return true;
  }

  /// Only there is a comment worth a look at the rows below.
  [[nodiscard]] bool is_near_top() const { return cases_ == 0 && row_.line <= 1000; }

  /// As in "#1,baa,aab", where the mark is part of an id.
  [[nodiscard]] bool has_marked_id() const {
    const Columns& columns = table_.columns;
    if (columns.count == 0) {
      return is_near_top() && as_number(row_.words[0].substr(1)) && columns_after_id(row_) &&
             find_id_columns(from_here());
    }
    if (std::min(columns.virus, columns.dna) == 0 || !fits_columns(row_, table_)) return false;
    if (row_.cells.size() <= std::max(columns.virus, columns.dna)) return false;
    // Among ids with no mark, "#2 more cases" is a comment.
    if (!row_.separated && (table_.header.separated || (cases_ > 0 && !marked_ids_))) return false;
    return has_digit(row_.words[0]) ||
           (row_.separated && row_.text.find(' ') == Bytes::npos && holds_sequences(row_, columns));
  }

  void skip_comment() {
    // A quote in a comment opens no cell.
    rows_ = from_here();
    take_first_line(rows_.rest);
    row_.last_line = ++rows_.line;
    remark(Kind::comment);
  }

  /// Takes the row if it begins with the count, and all the cases too if their words flow.
  bool read_count() {
    const auto stated = count_ ? std::nullopt : as_number(row_.words[0]);
    if (!stated) return false;
    const auto words = has_header() ? std::nullopt : count_flowing_words(from_here());
    if (!words && row_.words.size() > 1) return false;
    count_ = Remark{Kind::wrong_count, row_.line, row_.line, *stated};
    if (!words) return true;
    remark(Kind::word_by_word);
    cases_ = (*words + 1) / 2;
    if (take_ == nullptr) {
      rows_.rest = {};
    } else {
      read_flowing_words();
    }
    return true;
  }

  void read_flowing_words() {
    std::optional<Sequence> first;
    Bytes rest = row_.text;
    take_word(rest);
    for (Place place = place_after({row_.line, 1}, before(row_.text, rest));;) {
      const Bytes from = rest;
      const Bytes word = take_word(rest);
      if (word.empty()) {
        if (!rows_.take(row_)) return;
        if (is_end(row_)) return skip_after_end();
        if (is_marked(row_)) remark(Kind::comment);
        rest = is_marked(row_) ? Bytes() : row_.text;
        place = {row_.line, 1};
        continue;
      }
      const Place start = place_after(place, before(from, word));
      place = place_after(place, before(from, rest));
      const Sequence sequence = read_sequence(pool_, word, start);
      const bool swapped = table_.columns.dna < table_.columns.virus;
      if (first) (*take_)(swapped ? Case{sequence, *first} : Case{*first, sequence}, {});
      first = first ? std::nullopt : std::optional(sequence);
    }
  }

  /// Whether the row is the first of a table that has ids and no header.
  [[nodiscard]] bool begins_id_rows(const Columns& columns) const {
    if (!holds_sequences(row_, columns) || is_label(row_.cells[0])) return false;
    if (has_heading_word(row_.cells[columns.virus]) || has_heading_word(row_.cells[columns.dna])) {
      return false;
    }
    if (precedes_heading()) return false;
    const Row below = row_below();
    // Among numbered rows, "Lab four report" is a title.
    return row_.separated || below.words.empty() ||
           (!below.separated && (!is_sequence(row_.words[0]) || is_sequence(below.words[0])));
  }

  /// Takes the row if it is a count or a title, and settles the columns if it is not.
  bool read_top() {
    if (read_count()) return true;
    const auto columns = has_header() ? std::nullopt : unheaded_columns(table_, from_here());
    const bool has_ids = columns && columns->count > 0;
    const bool is_case = has_ids && begins_id_rows(*columns);
    if (!is_case && titles_ < most_titles && ((has_ids && is_label(row_.cells[0])) || is_title())) {
      ++titles_;
      remark(Kind::title);
      // Its words are not known, but it may still head the columns.
      if (has_ids && row_.cells.size() == columns->count && !is_rule(row_.text) &&
          !row_.cells.back().empty() && row_.separated) {
        table_.headings = row_.cells;
      }
      return true;
    }
    if (columns) table_.columns = *columns;
    if (has_ids && !table_.chosen) remark(Kind::id_column, static_cast<Count>(columns->virus) + 1);
    return false;
  }

  /// Such rows are cases whatever their words, since any word may have been tested.
  [[nodiscard]] bool begins_results() const {
    const bool tests_first_two = std::max(table_.columns.virus, table_.columns.dna) == 1;
    if (has_header() || !tests_first_two || !is_result(row_) || is_marked(row_)) return false;
    const Row below = row_below();
    return below.words.empty() || is_result(below);
  }

  /// Takes the row if it is not a case.
  bool read_heading() {
    const bool at_top = cases_ == 0;
    if (at_top && begins_results()) return false;
    // Files that were joined repeat their header.
    if (row_.words == table_.header.words || (at_top && read_header())) {
      remark(Kind::header);
    } else if (is_marked(row_) && !has_marked_id()) {
      skip_comment();
    } else if (at_top) {
      error_ =
          first_mark(row_.text) == U'>' ? Error{"fasta-alone"} : foreign_format(from_here().rest);
      return error_ || read_top();
    } else if (is_rule(row_.text) && (row_.text.find("---") != Bytes::npos || row_.text == "```")) {
      remark(Kind::title);
    } else {
      return false;
    }
    return true;
  }

  void read_row() {
    if (cases_++ == 0) {
      marked_ids_ = is_marked(row_);
      for (const std::size_t column : table_.columns.unused) {
        remarks_.push_back(
            {Kind::unused_column, row_.line, row_.line, static_cast<Count>(column) + 1});
      }
    }
    if (row_.last_line > row_.line) remark(Kind::joined_row);
    if (take_ == nullptr) return;
    const ReadRow read = read_case(pool_, row_, table_);
    width_ = std::max(width_, read.width);
    if (read.pair.virus.fault == Fault::extra_columns && read.pair.stated == StatedVerdict::none)
      ++unsplit_;
    (*take_)(read.pair, read.cells);
  }

  std::string& pool_;
  const TakeCase* take_;
  Rows rows_;
  Row row_;
  Table table_;
  std::vector<Remark> remarks_;
  std::optional<Remark> count_;
  std::optional<Error> error_;
  Count cases_ = 0;
  /// Those of them that have more than two cells which could be tested.
  Count unsplit_ = 0;
  std::size_t width_ = 2;
  int titles_ = 0;
  int headers_ = 0;
  bool marked_ids_ = false;
};

}  // namespace

Result<BatchTable> read_batch_in_place(std::string& pool, std::optional<ColumnChoice> chosen,
                                       const TakeCase& take) {
  const char32_t separator = find_separator(pool);
  auto checked = BatchReader(pool, separator, chosen, nullptr).read();
  return checked ? BatchReader(pool, separator, chosen, &take).read() : std::move(checked);
}

}  // namespace chuan
