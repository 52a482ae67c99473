#include <algorithm>
#include <array>

#include "chuan/code/limits.hpp"
#include "parser.hpp"

namespace chuan::code::syntax {
namespace {

/// From the loosest to the tightest.
constexpr std::array<std::string_view, 10> binary_operators = {
    "||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"};

int precedence_of(const Token& token) { return level_of(token, binary_operators); }

}  // namespace

const Expression* Parser::parse_expression() {
  const Expression* left = parse_assignment();
  while (peek() == ",") {
    const Token& comma = take();
    left = make(Expression::Is::binary, comma, {left, parse_assignment()});
  }
  return left;
}

const Expression* Parser::parse_assignment() {
  const Nested nested(*this);
  if (peek() == "{") return parse_list();
  if (at_keyword("throw")) {
    const Expression* const thrown = make(Expression::Is::thrown, take());
    while (!at_end() && !is_among(peek(), "; }")) take();
    return thrown;
  }
  const Expression* const left = parse_binary(0);
  const Token& mark = peek();
  if (accept("?")) {
    const Expression* const first = parse_expression();
    expect(":");
    return make(Expression::Is::conditional, mark, {left, first, parse_assignment()});
  }
  if (!is_among(mark, "= += -= *= /= %= &= |= ^= <<= >>=")) return left;
  take();
  return make(Expression::Is::assignment, mark, {left, parse_assignment()});
}

const Expression* Parser::parse_binary(int least) {
  const Expression* left = parse_prefix();
  while (precedence_of(peek()) >= least) {
    const Token& mark = take();
    const Nested nested(*this);
    left = make(Expression::Is::binary, mark, {left, parse_binary(precedence_of(mark) + 1)});
  }
  return left;
}

const Expression* Parser::parse_creation() {
  const Token& word = take();
  const Type* const type = parse_dimensions(parse_type_name());
  std::vector<const Expression*> parts;
  if (is_among(peek(), "( {")) parts.push_back(parse_list());
  Expression* const creation = make(Expression::Is::creation, word, std::move(parts));
  creation->type = type;
  return creation;
}

const Expression* Parser::parse_prefix() {
  const Token& first = peek();
  const auto operand = [this] {
    const Nested nested(*this);
    return parse_prefix();
  };
  if (is_among(first, "+ - ! ~ * & ++ --")) {
    take();
    return make(Expression::Is::prefix, first, {operand()});
  }
  if (at_keyword("new")) return parse_creation();
  if (at_keyword("delete")) {
    take();
    if (accept("[")) expect("]");
    return make(Expression::Is::deletion, first, {operand()});
  }
  const bool measures = accept("sizeof");
  // `(int)x` is a cast, and `(int(x))` is not.
  const std::size_t start = at_;
  if (peek() == "(" && starts_type(1)) {
    take();
    const Type* const type = parse_dimensions(parse_type_name());
    if (accept(")")) {
      Expression* const typed = measures ? make(Expression::Is::size_of, first)
                                         : make(Expression::Is::cast, first, {operand()});
      typed->type = type;
      return typed;
    }
    // Reading a definition or a size twice could take time that doubles with each level.
    if (!is_among(peek(), "( {") || type->record != nullptr || type->count != nullptr) reject(")");
    at_ = start;
  }
  return measures ? make(Expression::Is::size_of, first, {operand()})
                  : parse_postfix(parse_primary());
}

const Expression* Parser::parse_postfix(const Expression* operand) {
  while (true) {
    const Token& mark = peek();
    if (accept("[")) {
      operand = make(Expression::Is::index, mark, {operand, parse_expression()});
      expect("]");
    } else if (mark == "(") {
      std::vector<const Expression*> parts = parse_list()->parts;
      parts.insert(parts.begin(), operand);
      operand = make(Expression::Is::call, *operand->token, std::move(parts));
    } else if (accept(".") || accept("->")) {
      Expression* const member = make(Expression::Is::member, mark, {operand});
      member->text = expect_name().text;
      operand = member;
    } else if (is_among(mark, "++ --") &&
               (mark.line == tokens_[at_ - 1].line || !peek(1).is_word())) {
      operand = make(Expression::Is::postfix, take(), {operand});
    } else {
      return operand;
    }
  }
}

const Expression* Parser::parse_list() {
  const Token& open = take();
  const std::string_view close = open == "{" ? "}" : ")";
  std::vector<const Expression*> parts;
  while (!at_end() && peek() != close) {
    if (peek() == ".") fail(peek(), "unsupported", "a designated initialiser");
    parts.push_back(parse_assignment());
    if (!accept(",")) break;
  }
  expect(close);
  return make(open == "{" ? Expression::Is::braces : Expression::Is::parentheses, open,
              std::move(parts));
}

const Expression* Parser::parse_name() {
  std::string qualifier = qualifier_length() > 0 && peek() == "std" ? "std::" : "";
  at_ += qualifier_length();
  if (accept("::")) qualifier = "::";
  if (unsupported_feature(peek()) && is_among(peek(1), "< ::") && !is_variable(peek())) reject();
  if (peek() == "numeric_limits" && peek(2) == "streamsize" && peek(5) == "max" && peek(7) == ")") {
    // It is how programs say "all of the line" to cin.ignore.
    Expression* const most = make(Expression::Is::name, peek());
    most->text = "std::LONG_MAX";
    at_ += 8;
    return most;
  }
  if (peek().is_word() && peek(1) == "::") {
    qualifier = is_among(peek(), "string ios ios_base") ? "std::" : peek().text + "::";
    at_ += 2;
  }
  Expression* const name = make(Expression::Is::name, expect_name());
  // `i < int(n)` and `i < std::size_t(n)` compare.
  const bool compares = peek(2) == "(" || (peek(2) == "::" && is_variable(*name->token));
  if (peek() == "<" && starts_type(1) && !compares) {
    fail(*name->token, "unsupported", "template");
  }
  name->text = qualifier + name->text;
  return name;
}

const Expression* Parser::parse_primary() {
  const Token& first = peek();
  if (first.is == Token::Is::number || first.is == Token::Is::letter ||
      first.is == Token::Is::string) {
    Expression* const literal = make(Expression::Is::literal, take());
    while (first.is == Token::Is::string && peek().is == first.is) literal->text += take().text;
    return literal;
  }
  if (accept("(")) {
    const Expression* const inner = parse_expression();
    expect(")");
    return inner;
  }
  const bool is_cast = is_among(first, "static_cast const_cast reinterpret_cast");
  if (is_cast || starts_type()) {
    if (is_cast) take();
    if (is_cast) expect("<");
    const Type* const type = is_cast ? parse_type_name() : parse_specifiers().type;
    if (is_cast) expect(">");
    if (!is_among(peek(), "( {")) reject("(");
    Expression* const construction = make(Expression::Is::construction, first, {parse_list()});
    construction->type = type;
    return construction;
  }
  if (first == "[") fail(first, "unsupported", "a lambda");
  if (first != "::" && (!first.is_word() || is_keyword(first))) reject();
  return parse_name();
}

}  // namespace chuan::code::syntax
