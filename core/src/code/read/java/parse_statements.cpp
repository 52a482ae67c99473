#include "parser.hpp"

namespace chuan::code::java {

Statement* Parser::make_statement(Statement::Is is) {
  return &unit_.statements.emplace_back(Statement{is, &peek()});
}

Statement* Parser::parse_block() {
  Statement* const block = make_statement(Statement::Is::block);
  expect("{");
  while (!at_end() && peek() != "}") block->parts.push_back(parse_statement());
  block->token = &peek();
  expect("}");
  return block;
}

const Statement* Parser::parse_clause() {
  Statement* const group = make_statement(Statement::Is::group);
  if (is_among(peek(), "; )")) return group;
  Statement head = parse_modifiers();
  const std::size_t length = type_length();
  const bool declares = length > 0 && is_name(peek(length));
  if (declares && peek(length + 1) == "(") fail(peek(length), "nested-function", peek(length).text);
  if (declares) head.type = parse_type();
  do {
    Statement* const simple = declares ? nullptr : make_statement(Statement::Is::simple);
    if (simple != nullptr) simple->expression = parse_expression();
    group->parts.push_back(declares ? parse_declarator(head) : simple);
  } while (accept(","));
  return group;
}

const Expression* Parser::parse_condition() {
  expect("(");
  const Expression* const condition = parse_expression();
  expect(")");
  return condition;
}

const Statement* Parser::parse_for() {
  Statement* const loop = make_statement(Statement::Is::loop);
  take();
  expect("(");
  const Statement* const start = parse_clause();
  const bool declares_one =
      start->parts.size() == 1 && start->parts[0]->is == Statement::Is::declaration;
  if (declares_one && accept(":")) {
    loop->is = Statement::Is::range_loop;
    loop->expression = parse_expression();
    loop->parts = {start->parts[0]};
  } else {
    if (!accept(";")) reject(";");
    if (peek() != ";") loop->expression = parse_expression();
    if (!accept(";")) reject(";");
    loop->parts = {start, parse_clause()};
  }
  expect(")");
  loop->parts.insert(loop->parts.begin(), parse_statement());
  return loop;
}

const Statement* Parser::parse_switch() {
  Statement* const selection = make_statement(Statement::Is::selection);
  take();
  selection->expression = parse_condition();
  expect("{");
  while (!at_end() && peek() != "}") {
    if (!is_among(peek(), "case default")) {
      selection->parts.push_back(parse_statement());
      continue;
    }
    const bool has_values = take() == "case";
    do {
      Statement* const selected = make_statement(Statement::Is::selected);
      if (has_values) selected->expression = parse_binary(0);
      selection->parts.push_back(selected);
    } while (accept(","));
    if (accept("->")) {
      selection->parts.push_back(parse_statement());
      Statement* const leave = make_statement(Statement::Is::jump);
      leave->token = selection->token;
      selection->parts.push_back(leave);
    } else {
      expect(":");
    }
  }
  expect("}");
  return selection;
}

/// Its resources become declarations before it, and calls of `close` in a `finally` of their own.
const Statement* Parser::parse_try() {
  Statement* const attempt = make_statement(Statement::Is::attempt);
  Statement* const scope = make_statement(Statement::Is::block);
  Statement* const closing = make_statement(Statement::Is::block);
  take();
  for (bool has_more = accept("("); has_more && !at_end(); has_more = !accept(")")) {
    for (const Statement* const resource : parse_clause()->parts) {
      const Token& name = *resource->token;
      Expression* const close =
          make(Expression::Is::member, name, {make(Expression::Is::name, name)});
      close->text = "close";
      Statement* const call = make_statement(Statement::Is::simple);
      call->expression = make(Expression::Is::call, name, {close});
      closing->parts.insert(closing->parts.begin(), call);
      scope->parts.push_back(resource);
    }
    if (peek() != ")") expect(";");
  }
  Statement* const guarded = make_statement(Statement::Is::attempt);
  guarded->parts = {parse_block(), closing};
  scope->parts.push_back(closing->parts.empty() ? guarded->parts[0] : guarded);
  attempt->parts = {scope};
  while (accept("catch")) {
    Statement* const handler = make_statement(Statement::Is::handler);
    expect("(");
    parse_modifiers();
    std::vector<const Expression*> types = {parse_type()};
    while (accept("|")) types.push_back(parse_type());
    handler->type = make(Expression::Is::type, *handler->token, std::move(types));
    handler->name = expect_name().text;
    expect(")");
    handler->parts = {parse_block()};
    attempt->parts.push_back(handler);
  }
  if (accept("finally")) attempt->parts.push_back(parse_block());
  return attempt;
}

/// The rest of the statements that begin with a keyword.
const Statement* Parser::parse_control() {
  using enum Statement::Is;
  Statement* const statement = make_statement(jump);
  const Token& word = take();
  if (is_among(word, "if while")) {
    statement->is = word == "if" ? choice : loop;
    statement->expression = parse_condition();
    statement->parts.push_back(parse_statement());
    if (word == "if" && accept("else")) statement->parts.push_back(parse_statement());
    return statement;
  }
  if (word == "do") {
    statement->is = do_loop;
    statement->parts.push_back(parse_statement());
    expect("while");
    statement->expression = parse_condition();
  } else if (word == "assert") {
    // java runs without them, unless it is told otherwise.
    statement->is = simple;
    parse_expression();
    if (accept(":")) parse_expression();
  } else if (is_among(word, "return throw")) {
    statement->is = word == "return" ? result : raise;
    if (word == "throw" || peek() != ";") statement->expression = parse_expression();
  } else if (is_name(peek())) {
    statement->name = take().text;
  }
  expect(";");
  return statement;
}

const Statement* Parser::parse_statement() {
  const Nested nested(*this);
  if (peek() == "{") return parse_block();
  if (peek() == "for") return parse_for();
  if (peek() == "switch") return parse_switch();
  if (peek() == "try") return parse_try();
  if (is_among(peek(), "if while do assert return throw break continue")) return parse_control();
  if (peek() == "class") fail(peek(), "unsupported", "a class inside a method");
  if (is_name(peek()) && peek(1) == ":") {
    Statement* const labelled = make_statement(Statement::Is::labelled);
    labelled->name = take().text;
    take();
    labelled->parts.push_back(parse_statement());
    return labelled;
  }
  const Statement* const clause = parse_clause();
  expect(";");
  return clause;
}

}  // namespace chuan::code::java
