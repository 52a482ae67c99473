#include "chuan/worksheet/syntax.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "../spelling.hpp"
#include "chuan/characters.hpp"
#include "wording.hpp"

namespace chuan::worksheet {
namespace {

constexpr char32_t line_end = U'\n';

char32_t plain(char32_t c) { return c == U'\r' ? line_end : plain_mark(c); }

class Parser {
 public:
  Parser(Program& program, Dialect dialect)
      : program_(program),
        source_(program.source),
        dialect_(dialect),
        strings_(dialect == Dialect::strings) {}

  void read_lines() {
    for (; at_ < length(source_); line_start_ = at_, ++line_) {
      for (char32_t mark = peek(); mark != line_end; mark = peek()) {
        if (mark == U',' || mark == U';') {
          declaring_ = declaring_ && mark == U',';
          ++at_;
        } else if (const Index size = lead_in_size(source_.substr(at_), dialect_); size > 0) {
          at_ += size;
        } else {
          read_statement();
        }
      }
      declaring_ = false;
      at_ += source_.substr(at_).starts_with(U"\r\n") ? 2 : 1;
    }
  }

 private:
  [[nodiscard]] char32_t mark_at(Index at) const {
    return at < length(source_) ? plain(source_[at]) : line_end;
  }
  [[nodiscard]] bool comment_at(Index at) const {
    return mark_at(at) == U'/' && mark_at(at + 1) == U'/';
  }
  void skip_line() {
    while (mark_at(at_) != line_end) ++at_;
  }

  /// The length of a `+`, or of the `||` that some books join strings with. Otherwise 0.
  [[nodiscard]] Index plus_at(Index at) const {
    if (is_one_of(mark_at(at), U"+‖∥")) return 1;
    return mark_at(at) == U'|' && mark_at(at + 1) == U'|' ? 2 : 0;
  }

  /// Moves to the next mark, past any `&`.
  char32_t peek() {
    bool by_reference = false;
    for (; mark_at(at_) != line_end; ++at_) {
      const bool is_ampersand = strings_ && mark_at(at_) == U'&';
      if (!is_ampersand && !is_blank(mark_at(at_))) break;
      by_reference = by_reference || is_ampersand;
    }
    if (by_reference) reference_ = at_;
    if (comment_at(at_)) skip_line();
    return mark_at(at_);
  }

  bool accept(char32_t mark) {
    const bool found = peek() == mark;
    if (found) ++at_;
    return found;
  }

  [[nodiscard]] Node node_here() const {
    return {.line = line_,
            .column = at_ - line_start_ + 1,
            .begin = at_,
            .end = at_ + 1,
            .by_reference = at_ == reference_};
  }

  NodeId fail(std::string_view code, const Node& where) {
    error_ = error_at(program_, where, code);
    if (code == "too-deep") error_->max = max_nesting;
    return no_node;
  }

  NodeId add(Node node) {
    end_ = node.end = at_;
    program_.nodes.push_back(std::move(node));
    return static_cast<NodeId>(program_.nodes.size()) - 1;
  }

  [[nodiscard]] bool word_ends_at(Index at) const {
    if (is_blank(mark_at(at)) || is_one_of(mark_at(at), U"(),;=") || comment_at(at)) return true;
    if (mark_at(at) == U':' && mark_at(at + 1) == U'=') return true;
    if (mark_at(at) == U'}' && open_braces_ > 0) return true;
    return strings_ && (is_one_of(mark_at(at), U"'\"-&") || plus_at(at) > 0);
  }

  Text take_word() {
    Text word;
    while (!word_ends_at(at_)) word += to_narrow(source_[at_++]);
    return word;
  }

  /// What may stand before `=`. Words before the name, as in `char *s` or `设 s`, are passed over.
  Text take_target() {
    if (declaring_) accept(U'*');
    peek();
    Text target = take_word();
    for (peek(); !word_ends_at(at_); peek()) {
      declaring_ = declaring_ || is_among(target, "char char* int string SString HString SqString");
      accept(U'*');
      target = take_word();
    }
    if (!target.empty() && (declaring_ || !strings_) && accept(U'(')) {
      peek();
      const Text inside = take_word();
      if (!accept(U')')) return {};
      // In `char s[20]` it is only a capacity.
      if (!strings_) target += U'(' + inside + U')';
    }
    return target;
  }

  /// As in `Head(L) = ____`, which asks for a value and gives none. It stands after the `=`.
  [[nodiscard]] bool asks_for(const Text& target) const {
    const Blank blank = blank_in(source_.substr(at_));
    if (blank == Blank::none || !target.ends_with(U')')) return blank == Blank::question;
    const std::size_t inside = target.find(U'(') + 1;
    return blank != Blank::brackets ||
           names_.contains(target.substr(inside, target.size() - inside - 1));
  }

  /// Fails where more follows a value. After a word that is no name, as in `s = I AM`, that is most
  /// likely a string without its quotes.
  NodeId fail_after(NodeId value, bool may_be_text) {
    Node words = program_.nodes[value];
    if (!strings_ || !may_be_text || words.kind != Node::Kind::word || is_digit(words.text[0]) ||
        names_.contains(words.text)) {
      return fail("unexpected", node_here());
    }
    for (Index at = at_; !is_one_of(mark_at(at), U"),;\n") && !comment_at(at); ++at) {
      if (!is_blank(mark_at(at))) words.end = at + 1;
    }
    return fail("missing-quotes", words);
  }

  void end_statement(const Statement& statement) {
    if (is_one_of(peek(), U",;\n")) return;
    const bool assigns = !statement.whole.text.empty();
    const Node& root = program_.nodes[statement.root];
    const bool is_unquoted =
        strings_ && assigns && root.kind == Node::Kind::word && is_ascii_letter(peek());
    const auto trailer = is_unquoted ? std::nullopt : trailer_size(source_.substr(at_), dialect_);
    if (trailer) {
      at_ += *trailer;
    } else {
      fail_after(statement.root, assigns);
    }
  }

  void read_statement() {
    Statement statement;
    Node& whole = statement.whole = node_here();
    whole.text = take_target();
    // A declaration with no value does nothing.
    if (strings_ && declaring_ && !whole.text.empty() && is_one_of(peek(), U",;\n")) return;
    accept(U':');
    if (whole.text.empty() || !accept(U'=') || asks_for(whole.text)) {
      whole.text.clear();
      at_ = whole.begin;
    }
    const std::size_t kept = program_.nodes.size();
    statement.root = read_expression(0);
    if (!error_) end_statement(statement);
    names_.emplace(name_in(whole.text));
    names_.insert(whole.text);
    if (error_) {
      statement.root = no_node;
      statement.error = std::exchange(error_, std::nullopt);
      program_.nodes.resize(kept);
      skip_line();
      end_ = at_;
    }
    whole.end = end_;
    program_.statements.push_back(std::move(statement));
  }

  /// `depth` is the number of brackets around it.
  NodeId read_expression(Index depth) {
    const NodeId first = read_value(depth);
    const auto goes_on = [&] { return peek() == U'-' || plus_at(at_) > 0; };
    if (error_ || !strings_ || !goes_on()) return first;
    // One call for the whole sum, so that a long one is not deep. A minus stays with its term.
    Node sum = call_on(first, U"+");
    for (NodeId last = first; goes_on(); ++sum.count) {
      at_ += plus_at(at_);
      const NodeId term = read_value(depth);
      if (error_) return no_node;
      last = program_.nodes[last].next = term;
    }
    at_ = end_;
    return add(std::move(sum));
  }

  /// A call that starts where its first argument does.
  [[nodiscard]] Node call_on(NodeId first, Text name) const {
    const Node& argument = program_.nodes[first];
    return {.kind = Node::Kind::call,
            .text = std::move(name),
            .line = argument.line,
            .column = argument.column,
            .begin = argument.begin,
            .count = 1,
            .first = first};
  }

  /// With the methods that are called on it.
  NodeId read_value(Index depth) {
    NodeId value = read_operand(depth);
    while (!error_ && strings_ && mark_at(at_) == U'.' && !word_ends_at(at_ + 1)) {
      const Node dot = node_here();
      ++at_;
      Node call = call_on(value, take_word());
      call.is_method = true;
      if (call.text.empty() || peek() != U'(') return fail("unexpected", dot);
      value = read_brackets(std::move(call), ++depth);
    }
    return value;
  }

  NodeId read_operand(Index depth) {
    const char32_t mark = peek();
    Node node = node_here();
    if (strings_ && is_one_of(mark, U"'\"")) return read_literal(std::move(node));
    if (strings_ && mark == U'-') return read_negation(std::move(node), depth);
    // Within a word, as in LaTeX's a_{1}, a brace is no bracket.
    if (!strings_ && mark == U'{') {
      node.kind = Node::Kind::group;
      ++open_braces_;
      const NodeId group = read_brackets(std::move(node), depth + 1, U'}');
      --open_braces_;
      return group;
    }
    node.text = take_word();
    if (node.text.empty() && mark != U'(') {
      node.end = at_ + (mark == line_end ? 0 : 1);
      return fail(is_one_of(mark, U"),;\n") ? "missing-value" : "unexpected", node);
    }
    const Index word_end = at_;
    if (peek() != U'(') {
      at_ = word_end;
      return add(std::move(node));
    }
    // A name may hold dots, so only the one before a call starts a method.
    if (const auto dot = node.text.rfind(U'.'); strings_ && dot != Text::npos && dot > 0) {
      node.text.resize(dot);
      at_ = node.begin + length(node.text);
      return add(std::move(node));
    }
    node.kind = node.text.empty() ? Node::Kind::group : Node::Kind::call;
    return read_brackets(std::move(node), depth + 1);
  }

  NodeId read_negation(Node node, Index depth) {
    if (depth == max_nesting) return fail("too-deep", node);
    ++at_;
    node.kind = Node::Kind::call;
    node.text = U"-";
    node.count = 1;
    node.first = read_value(depth + 1);
    return error_ ? no_node : add(std::move(node));
  }

  NodeId read_brackets(Node node, Index depth, char32_t closing = U')') {
    const Node opening = node_here();
    if (depth > max_nesting) return fail("too-deep", opening);
    ++at_;
    const NodeId receiver = node.first;
    for (NodeId last = receiver; peek() != closing; ++node.count) {
      if (peek() == line_end) return fail("unclosed-bracket", opening);
      if (last != receiver && !accept(U',')) return fail_after(last, true);
      const NodeId child = read_expression(depth);
      if (error_) return no_node;
      (last == no_node ? node.first : program_.nodes[last].next) = child;
      last = child;
    }
    ++at_;
    return add(std::move(node));
  }

  /// A quote of the other style is content, as in 'it’s', unless nothing else closes the literal.
  NodeId read_literal(Node node) {
    const char32_t opening = source_[at_];
    Index closing = 0;
    // Only the line's last quote of each style looks to the line's end, so this stays linear.
    for (Index at = at_ + 1; mark_at(at) != line_end; ++at) {
      if (mark_at(at) != plain(opening)) continue;
      const bool same_style = (source_[at] < 0x80) == (opening < 0x80);
      if (same_style || closing == 0) closing = at;
      if (same_style) break;
    }
    if (closing == 0) return fail("unclosed-quote", node);
    node.kind = Node::Kind::literal;
    node.text = source_.substr(at_ + 1, closing - at_ - 1);
    at_ = closing + 1;
    return add(std::move(node));
  }

  Program& program_;
  TextView source_;
  Dialect dialect_;
  bool strings_;
  /// What was assigned to so far.
  std::set<Text> names_;
  /// From one of C's types to the next semicolon or line end.
  bool declaring_ = false;
  Index open_braces_ = 0;
  Index at_ = 0;
  /// Where the last node ended.
  Index end_ = 0;
  /// Where the last `&` led to.
  Index reference_ = -1;
  Index line_ = 1;
  Index line_start_ = 0;
  std::optional<TextError> error_;
};

}  // namespace

Parsed<Program> parse(Text source, Dialect dialect) {
  if (const auto error = check_size(source)) return *error;
  Program program{std::move(source), {}, {}};
  Parser(program, dialect).read_lines();
  drop_joined_words(program, dialect);
  if (program.statements.empty()) return TextError{"empty-program"};
  return program;
}

Text source_of(const Program& program, const Node& node) {
  return program.source.substr(node.begin, std::min(node.end - node.begin, quoted_length));
}

TextError error_at(const Program& program, const Node& node, std::string_view code, Count min,
                   Count max) {
  return {code, node.line, node.column, source_of(program, node), min, max};
}

bool is_among(TextView word, std::string_view names) {
  const auto same = [](char32_t a, char b) { return to_lower(a) == to_lower(b); };
  for (std::size_t at = 0, end = 0; at < names.size(); at = end + 1) {
    end = std::min(names.find(' ', at), names.size());
    if (std::equal(word.begin(), word.end(), names.begin() + at, names.begin() + end, same)) {
      return true;
    }
  }
  return false;
}

}  // namespace chuan::worksheet
