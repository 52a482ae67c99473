#include <array>

#include "parser.hpp"

namespace chuan::code::python {
namespace {

/// From the loosest to the tightest.
constexpr std::array<std::string_view, 6> binary_operators = {"|",     "^",   "&",
                                                              "<< >>", "+ -", "* / // %"};

}  // namespace

const Expression* Parser::spelled(Expression::Is is, const Token& token, std::string text,
                                  Expressions parts) {
  Expression* const made = make(is, token, std::move(parts));
  made->text = std::move(text);
  return made;
}

const Expression* Parser::library_call(const Token& token, const std::string& name,
                                       Expressions arguments) {
  arguments.insert(arguments.begin(), spelled(Expression::Is::name, token, "$" + name));
  return make(Expression::Is::call, token, std::move(arguments));
}

bool Parser::starts_expression() const {
  const Token& token = peek();
  if (token.is == Token::Is::mark) return is_among(token, "( [ { - + ~ * ...");
  return !at_end() && (!is_reserved(token) || is_among(token, "not lambda yield"));
}

const Expression* Parser::parse_expressions(bool are_targets) {
  const Token& first = peek();
  Expressions parts;
  bool has_comma = false;
  do {
    parts.push_back(are_targets && peek() != "*" ? parse_binary(0) : parse_expression());
    has_comma |= peek() == ",";
  } while (accept(",") && starts_expression());
  return has_comma ? make(Expression::Is::parentheses, first, std::move(parts)) : parts[0];
}

const Expression* Parser::parse_lambda() {
  const Token& word = take();
  const std::string number = std::to_string(unit_.definitions.size());
  Definition& definition = unit_.definitions.emplace_back(Definition{&word, "<lambda>"});
  parse_parameters(definition, ":");
  Statement* const result = make_statement(Statement::Is::result);
  result->value = parse_expression();
  definition.body = {result};
  Expression* const lambda = make(Expression::Is::creation, word, {result->value});
  lambda->text = number;
  // The body has only lent it its depth.
  lambda->parts.clear();
  return lambda;
}

const Expression* Parser::parse_expression() {
  using Is = Expression::Is;
  const Nested nested(*this);
  const Token& first = peek();
  if (first == "lambda") return parse_lambda();
  if (accept("*")) return make(Is::prefix, first, {parse_binary(0)});
  if (accept("yield")) {
    if (accept("from"))
      return make(Is::prefix, first, {spelled(Is::prefix, first, "*", {parse_expression()})});
    return make(Is::prefix, first,
                {starts_expression() ? parse_expressions() : make(Is::missing, first)});
  }
  if (peek(1) == ":=") {
    const Expression* const target = make(Is::name, expect_name());
    const Token& mark = take();
    return make(Is::assignment, mark, {target, parse_expression()});
  }
  const Expression* const chosen = parse_logic(0);
  if (peek() != "if") return chosen;
  const Token& word = take();
  const Expression* const condition = parse_logic(0);
  expect("else");
  return make(Is::conditional, word, {condition, chosen, parse_expression()});
}

/// The levels are `or`, `and` and `not`.
const Expression* Parser::parse_logic(int level) {
  if (level == 2) {
    if (peek() != "not") return parse_comparison();
    const Nested nested(*this);
    const Token& word = take();
    return make(Expression::Is::prefix, word, {parse_logic(level)});
  }
  const Expression* left = parse_logic(level + 1);
  while (peek() == (level == 0 ? "or" : "and")) {
    const Token& word = take();
    left = make(Expression::Is::binary, word, {left, parse_logic(level + 1)});
  }
  return left;
}

/// `a < b < c` becomes `a < (kept := b) and kept < c`.
const Expression* Parser::parse_comparison() {
  using Is = Expression::Is;
  const auto compares = [this] {
    return is_among(peek(), "== != < > <= >= in is") || (peek() == "not" && peek(1) == "in");
  };
  const Expression* left = parse_binary(0);
  const Expression* whole = nullptr;
  while (compares()) {
    const Token& mark = take();
    std::string text = mark.text;
    if (mark == "not" || (mark == "is" && peek() == "not")) text += " " + take().text;
    const Expression* right = parse_binary(0);
    const Expression* again = right;
    if (compares() && !right->parts.empty()) {
      again = spelled(Is::name, mark, "<kept " + std::to_string(at_) + ">");
      right = make(Is::assignment, mark, {again, right});
    }
    const Expression* const link = spelled(Is::binary, mark, text, {left, right});
    whole = whole == nullptr ? link : spelled(Is::binary, mark, "and", {whole, link});
    left = again;
  }
  return whole == nullptr ? left : whole;
}

const Expression* Parser::parse_binary(int least) {
  const Expression* left = parse_prefix();
  for (int level = 0; (level = syntax::level_of(peek(), binary_operators)) >= least;) {
    const Token& mark = take();
    left = make(Expression::Is::binary, mark, {left, parse_binary(level + 1)});
  }
  return left;
}

const Expression* Parser::parse_prefix() {
  const auto operand = [this] {
    const Nested nested(*this);
    return parse_prefix();
  };
  const Token& first = peek();
  if (is_among(first, "+ - ~")) {
    take();
    return make(Expression::Is::prefix, first, {operand()});
  }
  const Expression* const base = parse_postfix(parse_primary());
  const Token& mark = peek();
  return accept("**") ? make(Expression::Is::binary, mark, {base, operand()}) : base;
}

const Expression* Parser::parse_subscript() {
  const Token& first = peek();
  const auto parse_end = [&] {
    return starts_expression() ? parse_expressions() : make(Expression::Is::missing, first);
  };
  Expressions ends = {first == ":" ? parse_end() : parse_expressions()};
  if (!accept(":")) return ends[0];
  ends.push_back(parse_end());
  ends.push_back(accept(":") ? parse_end() : make(Expression::Is::missing, first));
  return make(Expression::Is::slice, first, std::move(ends));
}

const Expression* Parser::parse_argument() {
  const Token& first = peek();
  if (accept("**")) {
    parse_expression();
    return unread(first, first.text);
  }
  if (first.is_word() && peek(1) == "=") {
    at_ += 2;
    return make(Expression::Is::postfix, first, {parse_expression()});
  }
  const Expression* const argument = parse_expression();
  return peek() == "for" ? parse_comprehension(argument, "iter") : argument;
}

const Expression* Parser::parse_postfix(const Expression* operand) {
  using Is = Expression::Is;
  while (true) {
    const Token& mark = peek();
    if (accept("[")) {
      operand = make(Is::index, mark, {operand, parse_subscript()});
      expect("]");
    } else if (accept("(")) {
      Expressions parts = {operand};
      while (!at_end() && peek() != ")") {
        parts.push_back(parse_argument());
        if (!accept(",")) break;
      }
      expect(")");
      operand = make(Is::call, *operand->token, std::move(parts));
    } else if (accept(".")) {
      operand = make(Is::member, expect_name(), {operand});
    } else {
      return operand;
    }
  }
}

const Expression* Parser::parse_comprehension(const Expression* element, std::string kind) {
  constexpr std::size_t most_clauses = 8;
  const Token& first = peek();
  Expressions parts = {element};
  while (is_among(peek(), "for if")) {
    const Token& word = take();
    if (parts.size() > most_clauses) fail(word, "too-deep");
    const Expression* const target =
        word == "for" ? checked_target(parse_expressions(true)) : nullptr;
    if (target != nullptr) expect("in");
    parts.push_back(target != nullptr ? make(Expression::Is::binary, word, {target, parse_logic(0)})
                                      : make(Expression::Is::prefix, word, {parse_logic(0)}));
  }
  return spelled(Expression::Is::comprehension, first, std::move(kind), std::move(parts));
}

/// What stands in brackets of any kind. A dict is made from a list of pairs.
const Expression* Parser::parse_display() {
  using Is = Expression::Is;
  const Nested nested(*this);
  const Token& open = take();
  const std::string_view close = open == "(" ? ")" : open == "[" ? "]" : "}";
  Expressions parts;
  bool has_pairs = peek() == "}";
  bool has_comma = false;
  const Expression* whole = nullptr;
  while (!at_end() && peek() != close) {
    const Expression* part = parse_expression();
    if (open == "{" && accept(":")) {
      has_pairs = true;
      part = make(Is::parentheses, open, {part, parse_expression()});
    }
    if (parts.empty() && peek() == "for")
      whole = parse_comprehension(part, open == "(" ? "iter" : "list");
    parts.push_back(part);
    if (whole != nullptr || !accept(",")) break;
    has_comma = true;
  }
  expect(close);
  if (whole == nullptr && open == "(" && parts.size() == 1 && !has_comma) return parts[0];
  if (whole == nullptr)
    whole = make(open == "(" ? Is::parentheses : Is::braces, open, std::move(parts));
  return open == "{" ? library_call(open, has_pairs ? "dict" : "set", {whole}) : whole;
}

const Expression* Parser::parse_primary() {
  const Token& first = peek();
  if (first.is == Token::Is::string || first.is == Token::Is::format) return parse_strings();
  if (first.is == Token::Is::number) return make(Expression::Is::literal, take());
  if (is_among(first, "( [ {")) return parse_display();
  if (accept("...")) return spelled(Expression::Is::name, first, "None");
  if (first == "b" && peek(1).is == Token::Is::string && !peek(1).after_space) {
    at_ += 2;
    return unread(first, "bytes");
  }
  if (!first.is_word() || is_reserved(first)) reject();
  return make(Expression::Is::name, take());
}

}  // namespace chuan::code::python
