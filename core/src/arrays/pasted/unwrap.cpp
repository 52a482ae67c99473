// Blanks out what C, MATLAB, Python, R, LaTeX and Markdown write around a matrix's elements.
#include <algorithm>

#include "paste.hpp"
#include "pattern.hpp"

namespace chuan::arrays {
namespace {

// The patterns are as `fit` takes them.
constexpr auto comment = "//~|%~|#~";
/// Spreadsheets write these.
constexpr auto no_comment = "%;|%,|%\t|#,|#;|#\t|##^#|#div/|#n/a|#@!|#@?";
constexpr auto ignored =
    "$|`|dtype = @|\\left\\{|\\right\\}|\\left(|\\right)|\\left[|\\right]|\\[|\\]|\\(|\\)|"
    "\\begin{~}|\\end{~}|\\hline|\\toprule|\\midrule|\\bottomrule|\\mathbf|\\phantom{~}|\\ \n";
constexpr auto environment =
    "\\begin{array}{~}|\\begin{tabular}{~}|\\begin{@*}[~]|\\begin{~matrix~}|\\begin{smallmatrix}";
constexpr auto latex_row_end = "\\\\[9~]|\\\\|\\cr";
constexpr auto left_out = "..|…|⋯|⋮|\\dots|\\cdots|\\ldots|\\vdots|\\ddots|9.9e+9 * \n";
constexpr auto ignored_line_start =
    "```^[|```~|>> \n|out[9]:|[9,]^ 9|[9,]^ -|coords values|int main(~";
constexpr auto more_columns =
    "columns 9 @ 9~|column 9 \n|column 9: \n|列 9 至 9|列 9 \n|9 至 9 列|9 列 \n|[,9]~";
/// What may stand before the elements.
constexpr auto declaration =
    "~= new ~^{|~= ^[|~= ^{|~= ^(|~= ^\\|~= ^$|~= \n|~: ^[|~: ^(|~>> @ ^{|@ @[~][~] ^{";
constexpr auto assignment = "~= |>>> |>> |";
/// Functions that leave the elements as they are.
constexpr auto library = "np.|numpy.|torch.|";
constexpr auto call = "array(|matrix(|tensor(|sparse(|csr_matrix(";
constexpr auto coordinates = "( 9 , 9 )^ @ \n|( 9 , 9 ) ->";
constexpr auto sparse_heading = "compressed column sparse~|9×9 sparse~|with 9 stored~";

class Unwrapper {
 public:
  explicit Unwrapper(Paste& paste) : paste_(paste), text_(paste.bare) {}

  bool run() {
    for (const char32_t c : text_) openings_ += is_one_of(c, U"([{") ? 1 : 0;
    has_row_ends_ = text_.find(U"\\\\") != Text::npos;
    while (at_ < length(text_) && paste_.error.code.empty()) {
      if (is_blank(text_[at_]) || !take_wrapping()) take_character();
    }
    text_.back() = U'\n';
    return paste_.error.code.empty();
  }

 private:
  [[nodiscard]] TextView rest() const { return TextView(text_).substr(at_); }
  [[nodiscard]] bool sees(const char* patterns) const { return fit(rest(), patterns) >= 0; }

  /// Leaves `mark` in the first place.
  bool blank(Index size, char32_t mark = U' ') {
    for (Index k = 0; k < size; ++k) text_[at_++] = k == 0 ? mark : U' ';
    return size > 0;
  }
  bool take(const char* patterns, char32_t mark = U' ') {
    return blank(fit(rest(), patterns), mark);
  }

  /// Quotes the word at `at`. Returns true, as the text has been dealt with.
  bool refuse(const char* code, Index at) {
    Index end = at + 1;
    while (is_in_word(text_[end])) ++end;
    return !paste_.fail(code, {at, end - at});
  }

  bool take_wrapping() {
    const char32_t c = text_[at_];
    if (at_ > 0 && is_in_word(text_[at_ - 1]) && !is_one_of(c, U"\\$`")) return false;
    // A shortcut for the bulk of the text.
    if (line_is_bare_ ? sees("9 9|9,|9;|9 \n") : is_digit(c) || !is_in_word(c)) return false;
    if (line_is_bare_ && take_line_start()) return true;
    if (sees(left_out)) {
      const bool continues_line = depth_ == 1 && !line_is_bare_ && sees("... \n|... %");
      return continues_line ? blank(fit(rest(), "~") + 1) : refuse("abridged-matrix", at_);
    }
    return take_comment() || take_latex() || take(ignored) ||
           (line_is_bare_ && !has_elements_ && take_declaration());
  }

  bool take_line_start() {
    if (sees("%%matrixmarket|%matrixmarket")) {
      if (has_elements_) return refuse("outside-matrix", at_);
      paste_.banner = {at_, fit(rest(), "~")};
      paste_.as_triples = true;
    }
    if (const Index size = fit(rest(), coordinates); size > 0) {
      return paste_.as_triples ? keep_numbers(size) : refuse("triples-as-rows", at_);
    }
    if (const Index size = fit(rest(), sparse_heading); size > 0) {
      if (!paste_.as_triples) return refuse("triples-as-rows", at_);
      // The size is all that matters. SciPy gives it after the count.
      return take("with 9 ^s") ? keep_numbers(fit(rest(), "~")) : keep_numbers(size);
    }
    return take(ignored_line_start) || take(more_columns, next_columns) || take_rule();
  }

  /// Blanks all but the first two numbers of that many characters.
  bool keep_numbers(Index size) {
    const Index end = at_ + size;
    for (Index kept = 0; at_ < end;) {
      if (kept == 2 || !is_digit(text_[at_])) {
        blank(1);
      } else if (!is_digit(text_[++at_])) {
        ++kept;
      }
    }
    line_is_bare_ = false;
    return true;
  }

  /// A table's horizontal line.
  bool take_rule() {
    const TextView line = rest().substr(0, rest().find_first_not_of(U"-=+:| \t"));
    if (rest()[line.size()] != U'\n') return false;
    const bool ends_header =
        paste_.header_end == 0 && is_one_of(U'|', line) && is_one_of(U'-', line);
    if (ends_header) paste_.header_end = at_;
    return (ends_header || line.find(U"---") != TextView::npos) && blank(length(line));
  }

  bool take_comment() {
    Index size = sees(no_comment) ? -1 : fit(rest(), comment);
    if (sees("/*|%{ \n")) {
      const std::size_t end = rest().find(text_[at_] == U'/' ? U"*/" : U"%}", 2);
      if (end == TextView::npos) return refuse("unexpected", at_);
      size = static_cast<Index>(end) + 2;
    }
    // Among bars, # heads a column of numbers.
    if (size < 0 || (last_ == U'|' && text_[at_] == U'#')) return false;
    // A tab before it would be an empty cell.
    for (Index k = at_; k > 0 && text_[k - 1] == U'\t'; --k) text_[k - 1] = U' ';
    return blank(size);
  }

  bool take_latex() {
    if (text_[at_] != U'\\') return false;
    if (sees(environment) && !in_latex_) {
      if (!line_is_bare_ && is_in_word(last_)) return refuse("outside-matrix", word_at_);
      in_latex_ = true;
      if (!sees("\\begin{array|\\begin{tabular")) paste_.literal_at = at_;
      return take(environment);
    }
    if (in_latex_ && take("\\end{~}", U'\n')) {
      in_latex_ = false;
      has_ended_ = true;
      return true;
    }
    return take(latex_row_end, U'\n');
  }

  bool take_declaration() {
    if (!is_in_word(text_[at_]) || starts_number(rest())) return false;
    if (const Index size = fit(rest(), declaration); size > 0) {
      read_lengths(size);
      return blank(size);
    }
    for (const Index start : {Index{0}, fit(rest(), assignment)}) {
      const Index size = start + fit(rest().substr(start), library);
      const Index name = fit(rest().substr(size), call);
      if (name < 0 || fit(rest().substr(size + name), " [| \n") < 0) continue;
      is_one_value_ = true;
      return blank(size + name);
    }
    // A command whose output follows, or a named length.
    return take(">>~|const int @ = 9 ;");
  }

  /// Of `a[2][3]`, in the next `size` characters.
  void read_lengths(Index size) {
    dimensions_ = 0;
    for (Index k = 0; k < size; ++k) {
      if (fit(rest().substr(k), "= new") > 0) dimensions_ = 0;
      const Index inside = fit(rest().substr(k), "[~^]");
      if (inside < 0) continue;
      const PastedCell given = read_cell(paste_, {at_ + k + 1, inside - 1});
      if (given.value == 0 && !given.is_empty()) named_length_at_ = at_ + k;
      (++dimensions_ == 1 ? paste_.height : paste_.width) = given.value;
    }
  }

  void take_character() {
    const char32_t c = text_[at_];
    if (c == U'\n') {
      line_is_bare_ = true;
      if (is_line_wrapped()) text_[at_] = U' ';
    } else if (in_latex_ && is_one_of(c, U"{}")) {
      text_[at_] = U' ';
    } else if (!is_blank(c)) {
      if (is_one_of(c, U"([{")) open_bracket();
      if (is_one_of(c, U")]}")) close_bracket();
      if (c == U';' && depth_ > 1) has_inner_rows_ = true;
      if (is_in_word(c) && (at_ == 0 || !is_in_word(text_[at_ - 1]))) start_word();
      last_ = c;
      line_is_bare_ = false;
    }
    ++at_;
  }

  /// Whether the line's end here is within a row.
  [[nodiscard]] bool is_line_wrapped() const {
    if (in_latex_) return has_row_ends_;
    if (depth_ == 0 || at_ + 1 == length(text_)) return false;
    if (paste_.is_c_array && paste_.width > 0) return true;
    const bool lists_rows = openings_ > 2 || is_doubled_;
    return depth_ > 1 && lists_rows && !has_inner_rows_ && fit(rest().substr(1), " [| {| (") < 0;
  }

  void open_bracket() {
    const bool follows_word =
        at_ > 0 && is_in_word(text_[at_ - 1]) && !is_ascii_letter(text_[at_ + 1]);
    if (follows_word || (!line_is_bare_ && is_one_of(last_, U"-*")))
      refuse("outside-matrix", word_at_);
    if (text_[at_] == U'{' && dimensions_ > 1) {
      if (dimensions_ > 2) refuse("outside-matrix", at_);
      if (named_length_at_ > 0 && !paste_.as_triples) paste_.note("named-length", named_length_at_);
      paste_.is_c_array = is_one_value_ = true;
      paste_.has_inner_braces = paste_.has_inner_braces || depth_ > 0;
      // Empty braces are a row of zeros.
      if (sees("{ }")) text_[at_] = U'0';
    }
    if (is_one_value_ && depth_ == 0 && !has_elements_) paste_.literal_at = at_;
    is_doubled_ = is_doubled_ || (text_[at_] == U'[' && last_ == U'[');
    ++depth_;
  }

  void close_bracket() {
    depth_ = std::max(depth_ - 1, 0);
    if (element_depth_ == 0) return;
    if (depth_ + 2 <= element_depth_ || has_inner_rows_ || (is_one_value_ && depth_ == 0))
      has_ended_ = true;
  }

  void start_word() {
    word_at_ = at_;
    const bool is_number = starts_number(rest());
    const bool is_stray = !is_number && depth_ == 0 && element_depth_ > 0;
    if ((has_ended_ && !sees(". \n|.$|.\\")) || is_stray) refuse("outside-matrix", at_);
    if (has_ended_) text_[at_] = U' ';
    // A number in a title is no element.
    if (is_number && (line_is_bare_ || !is_in_word(last_))) {
      has_elements_ = true;
      element_depth_ = depth_;
    }
    if (text_[at_] == U'"') at_ += std::max(fit(rest(), "\"~^\""), 0);
  }

  Paste& paste_;
  Text& text_;
  Index at_ = 0;
  Index openings_ = 0;
  bool has_row_ends_ = false;

  /// Whether the line has had only blanks and wrapping.
  bool line_is_bare_ = true;
  /// The last character that was neither, and where the last word began.
  char32_t last_ = U' ';
  Index word_at_ = 0;
  Index depth_ = 0;
  bool in_latex_ = false;

  bool has_elements_ = false;
  Index element_depth_ = 0;
  /// A call's argument or an initialiser, which ends with its outer bracket.
  bool is_one_value_ = false;
  /// MATLAB's `[[1; 2], [3; 4]]` is no list of rows.
  bool has_inner_rows_ = false;
  /// `[[` begins a list of rows, even of only one.
  bool is_doubled_ = false;
  bool has_ended_ = false;

  Index dimensions_ = 0;
  Index named_length_at_ = 0;
};

char32_t plain(char32_t c, bool before_line_feed) {
  if (c == U'\r') return before_line_feed ? U' ' : U'\n';
  if (c == next_columns) return U' ';
  // The pieces of tall brackets
  if (c >= U'⎛' && c <= U'⎭') return U' ';
  return c < 0x80 ? c : plain_mark(c);
}

}  // namespace

bool unwrap(Paste& paste) {
  Text& text = paste.bare;
  text = paste.typed;
  text += U'\n';
  for (Index k = 0; k < length(paste.typed); ++k) text[k] = plain(text[k], text[k + 1] == U'\n');
  return Unwrapper(paste).run();
}

}  // namespace chuan::arrays
