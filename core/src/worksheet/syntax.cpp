#include "chuan/worksheet/syntax.hpp"

#include <algorithm>
#include <utility>

#include "chuan/characters.hpp"
#include "chuan/utf8.hpp"

namespace chuan::worksheet {
namespace {

constexpr char32_t line_end = U'\n';

bool is_one_of(char32_t c, TextView marks) { return marks.find(c) != TextView::npos; }

/// One ASCII mark for each kind of punctuation. Exercise books print calls with 【】.
char32_t plain(char32_t c) {
  c = to_narrow(c);
  if (c == U'[' || c == U'【' || c == U'〔') return U'(';
  if (c == U']' || c == U'】' || c == U'〕') return U')';
  if (c < 0x80) return c == U'\r' ? line_end : c;
  if (is_one_of(c, U"‘’′")) return U'\'';
  if (is_one_of(c, U"“”″")) return U'"';
  if (c == U'、') return U',';
  if (c == U'。') return U';';
  return c == U'−' ? U'-' : c;
}

class Parser {
 public:
  Parser(Program& program, Dialect dialect)
      : program_(program), source_(program.source), strings_(dialect == Dialect::strings) {}

  void read_lines() {
    for (; at_ < length(source_); line_start_ = at_, ++line_) {
      for (char32_t mark = peek(); mark != line_end; mark = peek()) {
        if (mark == U',' || mark == U';') {
          ++at_;
        } else {
          read_statement();
        }
      }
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

  /// Moves to the next mark. The textbook writes `&` before a result parameter.
  char32_t peek() {
    const auto skipped = [&](char32_t c) { return is_blank(c) || (strings_ && c == U'&'); };
    while (mark_at(at_) != line_end && skipped(mark_at(at_))) ++at_;
    if (comment_at(at_)) skip_line();
    return mark_at(at_);
  }

  [[nodiscard]] Node node_here() const {
    return {.line = line_, .column = at_ - line_start_ + 1, .begin = at_, .end = at_ + 1};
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

  Text take_word() {
    Text word;
    const TextView stops = strings_ ? U"(),;='\"+-&" : U"(),;=";
    while (!is_blank(mark_at(at_)) && !is_one_of(mark_at(at_), stops) && !comment_at(at_)) {
      word += to_narrow(source_[at_++]);
    }
    return word;
  }

  void read_statement() {
    Statement statement;
    Node& whole = statement.whole = node_here();
    whole.text = take_word();
    if (!whole.text.empty() && peek() == U'=') {
      ++at_;
    } else {
      whole.text.clear();
      at_ = whole.begin;
    }
    const std::size_t kept = program_.nodes.size();
    statement.root = read_expression(0);
    if (!error_ && !is_one_of(peek(), U",;\n")) fail("unexpected", node_here());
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
    if (error_ || !strings_ || !is_one_of(peek(), U"+-")) return first;
    // One call for the whole sum, so that a long one is not deep. A minus stays with its term.
    Node sum = program_.nodes[first];
    sum.kind = Node::Kind::call;
    sum.text = U"+";
    sum.first = first;
    sum.count = 1;
    for (NodeId last = first; is_one_of(peek(), U"+-"); ++sum.count) {
      if (peek() == U'+') ++at_;
      const NodeId term = read_value(depth);
      if (error_) return no_node;
      last = program_.nodes[last].next = term;
    }
    at_ = end_;
    return add(std::move(sum));
  }

  NodeId read_value(Index depth) {
    const char32_t mark = peek();
    Node node = node_here();
    if (strings_ && is_one_of(mark, U"'\"")) return read_literal(std::move(node));
    if (strings_ && mark == U'-') return read_negation(std::move(node), depth);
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

  NodeId read_brackets(Node node, Index depth) {
    const Node opening = node_here();
    if (depth > max_nesting) return fail("too-deep", opening);
    ++at_;
    for (NodeId last = no_node; peek() != U')'; ++node.count) {
      if (peek() == line_end) return fail("unclosed-bracket", opening);
      if (last != no_node) {
        if (peek() != U',') return fail("unexpected", node_here());
        ++at_;
      }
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
  bool strings_;
  Index at_ = 0;
  /// Where the last node ended.
  Index end_ = 0;
  Index line_ = 1;
  Index line_start_ = 0;
  std::optional<TextError> error_;
};

}  // namespace

Parsed<Program> parse(Text source, Dialect dialect) {
  if (source.size() > max_program_size || to_utf8(source).size() > max_program_size) {
    return TextError{.code = "program-too-large", .max = max_program_size};
  }
  Program program{std::move(source), {}, {}};
  Parser(program, dialect).read_lines();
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
