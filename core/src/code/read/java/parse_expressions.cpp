#include <array>

#include "parser.hpp"

namespace chuan::code::java {
namespace {

using Is = Expression::Is;

/// From the loosest to the tightest.
constexpr std::array<std::string_view, 10> binary_operators = {
    "||", "&&", "|", "^", "&", "== !=", "< > <= >= instanceof", "<< >> >>>", "+ -", "* / %"};

/// What a lambda that only unboxes is called. `mapToInt` needs no more.
constexpr std::string_view identity = "a lambda that changes nothing";

}  // namespace

const Expression* Parser::parse_lambda() {
  const Token& first = peek();
  if (first == "(")
    skip_brackets();
  else
    take();
  take();
  bool is_identity = false;
  if (peek() == "{")
    skip_brackets();
  else
    is_identity = parse_expression()->text == first.text;
  return unread(first, std::string(is_identity ? identity : "a lambda"));
}

const Expression* Parser::parse_expression() {
  const Nested nested(*this);
  const Token& first = peek();
  if (accept("{")) return make(Is::braces, first, parse_list("}"));
  std::size_t parameters = 1;
  while (first == "(" && (peek(parameters).is_word() || peek(parameters) == ",")) ++parameters;
  if (peek(first == "(" ? parameters + 1 : 1) == "->") return parse_lambda();
  const Expression* const left = parse_binary(0);
  const Token& mark = peek();
  if (accept("?")) {
    const Expression* const chosen = parse_expression();
    expect(":");
    return make(Is::conditional, mark, {left, chosen, parse_expression()});
  }
  if (!is_among(mark, "= += -= *= /= %= &= |= ^= <<= >>= >>>=")) return left;
  take();
  return make(Is::assignment, mark, {left, parse_expression()});
}

const Expression* Parser::parse_binary(int least) {
  const Expression* left = parse_prefix();
  for (int level = 0; (level = syntax::level_of(peek(), binary_operators)) >= least;) {
    const Token& mark = take();
    const Nested nested(*this);
    if (mark == "instanceof") {
      parse_type();
      if (is_name(peek())) take();
      left = unread(mark, mark.text);
    } else {
      left = make(Is::binary, mark, {left, parse_binary(level + 1)});
    }
  }
  return left;
}

const Expression* Parser::parse_prefix() {
  const Token& first = peek();
  const auto operand = [this] {
    const Nested nested(*this);
    return parse_prefix();
  };
  if (is_among(first, "+ - ! ~ ++ --")) {
    take();
    return make(Is::prefix, first, {operand()});
  }
  // `(n) - 1` subtracts, and `(int) -1` casts.
  const std::size_t length = first == "(" ? type_length(1) : 0;
  const Token& after = peek(length + 2);
  const bool starts_operand = after.is == Token::Is::mark
                                  ? is_among(after, "( ! ~")
                                  : after.is != Token::Is::end && after != "instanceof";
  const bool is_primitive = is_among(peek(1), "int long char byte short double float boolean");
  if (length == 0 || peek(length + 1) != ")" || !(is_primitive || starts_operand))
    return parse_postfix(parse_primary());
  take();
  const Expression* const type = parse_type();
  expect(")");
  return make(Is::cast, first, {type, operand()});
}

std::vector<const Expression*> Parser::parse_list(std::string_view close) {
  std::vector<const Expression*> parts;
  while (!at_end() && peek() != close) {
    parts.push_back(parse_expression());
    if (!accept(",")) break;
  }
  expect(close);
  return parts;
}

const Expression* Parser::parse_postfix(const Expression* operand) {
  while (true) {
    const Token& mark = peek();
    if (accept("[")) {
      operand = make(Is::index, mark, {operand, parse_expression()});
      expect("]");
    } else if ((operand->is == Is::name || operand->is == Is::member) && accept("(")) {
      std::vector<const Expression*> parts = parse_list(")");
      if (operand->text == "mapToInt" && parts.size() == 1 && parts[0]->text == identity)
        parts.clear();
      parts.insert(parts.begin(), operand);
      operand = make(Is::call, *operand->token, std::move(parts));
    } else if (accept(".")) {
      skip_type_parameters();
      operand = make(Is::member, is_among(peek(), "class new") ? take() : expect_name(), {operand});
    } else if (accept("::")) {
      const bool unboxes = is_among(take(), "intValue valueOf") && operand->text == "Integer";
      operand = unread(mark, std::string(unboxes ? identity : "a method reference"));
    } else if (is_among(mark, "++ --")) {
      operand = make(Is::postfix, take(), {operand});
    } else {
      return operand;
    }
  }
}

const Expression* Parser::parse_creation() {
  const Token& word = take();
  const Expression* type = parse_class_type();
  std::vector<const Expression*> parts;
  if (accept("(")) {
    parts = parse_list(")");
    if (peek() == "{") {
      skip_brackets();
      return unread(word, "an anonymous class");
    }
  } else {
    if (peek() != "[") reject("(");
    while (accept("[")) {
      if (peek() != "]") parts.push_back(parse_expression());
      expect("]");
      type = array_type(type);
    }
    if (parts.empty() && peek() != "{") reject("{");
    if (parts.empty()) parts.push_back(parse_expression());
  }
  parts.insert(parts.begin(), type);
  return make(Is::creation, word, std::move(parts));
}

const Expression* Parser::parse_primary() {
  const Token& first = peek();
  if (first.is == Token::Is::number || first.is == Token::Is::letter ||
      first.is == Token::Is::string)
    return make(Is::literal, take());
  if (first == "new") return parse_creation();
  if (accept("switch")) {
    skip_brackets();
    skip_brackets();
    return unread(first, "a switch expression");
  }
  if (accept("(")) {
    const Expression* const inner = parse_expression();
    expect(")");
    return inner;
  }
  if (!is_name(first)) reject();
  return make(Is::name, take());
}

}  // namespace chuan::code::java
