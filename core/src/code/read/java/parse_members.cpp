// Classes, their members, and types.
#include <utility>

#include "parser.hpp"

namespace chuan::code::java {

bool Parser::is_reserved(const Token& token) const {
  return is_among(token,
                  "abstract assert break case catch class continue default do else enum extends "
                  "final finally for if implements import instanceof interface new package private "
                  "protected public return static switch throw throws try while");
}

Statement Parser::parse_modifiers() {
  Statement head{Statement::Is::declaration};
  while (true) {
    if (accept("@")) {
      do {
        take();
      } while (accept("."));
      if (peek() == "(") skip_brackets();
    } else if (is_among(peek(),
                        "public private protected static final abstract synchronized volatile "
                        "transient")) {
      head.is_static |= peek() == "static";
      head.is_final |= take() == "final";
    } else {
      head.token = &peek();
      return head;
    }
  }
}

void Parser::skip_type_parameters() {
  for (int open = accept("<") ? 1 : 0; open > 0 && !at_end();) {
    if (accept(">"))
      --open;
    else if (take() == "<")
      ++open;
  }
}

std::size_t Parser::type_length(std::size_t ahead) const {
  constexpr std::size_t longest = 60;
  std::size_t end = ahead;
  if (!is_name(peek(end++))) return 0;
  while (peek(end) == "." && is_name(peek(end + 1)) && end < ahead + longest) end += 2;
  if (peek(end) == "<") {
    std::ptrdiff_t open = 0;
    do {
      const Token& token = peek(end++);
      if (token == "<") ++open;
      if (is_among(token, "> >> >>>")) open -= std::ssize(token.text);
      if ((!token.is_word() && !is_among(token, "< > >> >>> , . ? [ ]")) || end > ahead + longest)
        return 0;
    } while (open > 0);
  }
  while (peek(end) == "[" && peek(end + 1) == "]") end += 2;
  return end - ahead;
}

const Expression* Parser::parse_class_type() {
  const Nested nested(*this);
  if (peek() == "?" && is_among(peek(1), "extends super")) at_ += 2;
  const Token* name = peek() == "?" ? &take() : &expect_name();
  while (accept(".")) name = &expect_name();
  std::vector<const Expression*> arguments;
  if (accept("<") && !accept(">")) {
    do {
      arguments.push_back(parse_type());
    } while (accept(","));
    expect(">");
  }
  return make(Expression::Is::type, *name, std::move(arguments));
}

const Expression* Parser::array_type(const Expression* element) {
  Expression* const array = make(Expression::Is::type, *element->token, {element});
  array->text = "[]";
  return array;
}

const Expression* Parser::parse_brackets(const Expression* type) {
  while ((peek() == "[" && peek(1) == "]") || peek() == "...") {
    if (take() == "[") take();
    type = array_type(type);
  }
  return type;
}

const Statement* Parser::parse_declarator(Statement head) {
  head.token = &expect_name();
  head.name = head.token->text;
  head.type = parse_brackets(head.type);
  if (accept("=")) head.expression = parse_expression();
  return &unit_.statements.emplace_back(std::move(head));
}

void Parser::parse_method(int owner, Statement head) {
  head.token = &expect_name();
  head.name = head.token->text;
  Method method{std::move(head)};
  expect("(");
  while (!at_end() && peek() != ")") {
    Statement parameter = parse_modifiers();
    parameter.type = parse_type();
    method.parameters.push_back(parse_declarator(parameter));
    if (!accept(",")) break;
  }
  expect(")");
  if (accept("throws")) {
    do {
      parse_type();
    } while (accept(","));
  }
  if (accept(";") || mistake_) return;
  const std::size_t end = peek() == "{" ? after_closing(at_) : 0;
  method.body = parse_block();
  // Only this method is lost, if it is plain where it ends.
  if (mistake_ && end != 0 && mistake_->code != "too-deep" && mistake_->code != "nested-function") {
    method.obstacle = std::exchange(mistake_, std::nullopt);
    at_ = end;
  }
  unit_.classes[owner].methods.push_back(std::move(method));
}

void Parser::parse_class(int outer) {
  const Nested nested(*this);
  const bool is_read = take() == "class";
  Class made{peek().text, &expect_name(), outer};
  skip_type_parameters();
  if (accept("extends")) made.base = parse_type()->text;
  while (!at_end() && peek() != "{") take();
  if (!is_read) {
    skip_brackets();
    return;
  }
  const int number = static_cast<int>(unit_.classes.size());
  unit_.classes.push_back(std::move(made));
  expect("{");
  while (!at_end() && peek() != "}") parse_member(number);
  expect("}");
}

void Parser::parse_member(int owner) {
  if (accept(";")) return;
  Statement head = parse_modifiers();
  if (is_among(peek(), "class interface enum") || (peek() == "record" && peek(2) == "(")) {
    parse_class(owner);
    return;
  }
  if (peek() == "{") {
    Statement* const block = parse_block();
    block->is_static = head.is_static;
    unit_.classes[owner].fields.push_back(block);
    return;
  }
  if (is_among(peek(), "if else for while return")) fail(peek(), "outside-function");
  skip_type_parameters();
  const bool is_constructor = peek(1) == "(" && (owner == 0 || peek() == unit_.classes[owner].name);
  if (!is_constructor) head.type = parse_type();
  if (peek(1) == "(") {
    parse_method(owner, head);
    return;
  }
  do {
    unit_.classes[owner].fields.push_back(parse_declarator(head));
  } while (accept(","));
  expect(";");
}

void Parser::parse_unit() {
  unit_.classes.push_back({"", &peek()});
  while (!at_end()) {
    if (is_among(peek(), "package import")) {
      const int line = take().line;
      while (!at_end() && peek().line == line && take() != ";") {
      }
    } else if (peek() == "}") {
      reject();
    } else {
      parse_member(0);
    }
  }
  unit_.obstacle = mistake_;
}

void parse(const Tokens& tokens, Unit& unit) { Parser(tokens, unit).parse_unit(); }

}  // namespace chuan::code::java
