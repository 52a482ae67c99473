#include <algorithm>

#include "parser.hpp"

namespace chuan::code::python {

bool Parser::is_reserved(const Token& token) const {
  return is_among(token,
                  "and as assert async await break class continue def del elif else except finally "
                  "for from global if import in is lambda nonlocal not or pass raise return try "
                  "while with yield");
}

Statement* Parser::make_statement(Statement::Is is) {
  return &unit_.statements.emplace_back(Statement{is, &peek()});
}

const Expression* Parser::checked_target(const Expression* target) {
  using Is = Expression::Is;
  if (target->is == Is::braces || target->is == Is::parentheses || is_starred(target)) {
    for (const Expression* const part : target->parts) checked_target(part);
  } else if (target->is != Is::name && target->is != Is::index && target->is != Is::member) {
    fail(*target->token, "not-assignable");
  }
  return target;
}

const Expression* Parser::parse_old_print() {
  const Token& word = take();
  if (unit_.old_line == 0) unit_.old_line = word.line;
  Expressions arguments;
  bool ends_line = true;
  while (starts_expression()) {
    arguments.push_back(parse_expression());
    ends_line = !accept(",");
    if (ends_line) break;
  }
  const Token& space = unit_.tokens.emplace_back(1, Token{Token::Is::string, " ", word.line})[0];
  if (!ends_line)
    arguments.push_back(
        spelled(Expression::Is::postfix, word, "end", {make(Expression::Is::literal, space)}));
  return library_call(word, "print", std::move(arguments));
}

const Statement* Parser::parse_assignment() {
  Statement* const statement = make_statement(Statement::Is::simple);
  if (peek() == "print" && (peek(1).is != Token::Is::mark || is_among(peek(1), "[ -"))) {
    statement->value = parse_old_print();
    return statement;
  }
  statement->value = parse_expressions();
  if (accept(":")) {
    parse_expression();
    if (peek() != "=") {
      statement->value = nullptr;
      return statement;
    }
  }
  if (is_among(peek(), "+= -= *= /= //= %= **= &= |= ^= <<= >>=")) {
    statement->is = Statement::Is::update;
    statement->text = take().text;
    statement->text.pop_back();
    statement->targets = {checked_target(statement->value)};
    statement->value = parse_expressions();
    return statement;
  }
  while (accept("=")) {
    statement->is = Statement::Is::assignment;
    statement->targets.push_back(checked_target(statement->value));
    statement->value = parse_expressions();
  }
  return statement;
}

void Parser::parse_import(Block& block) {
  const auto parse_path = [this] {
    std::string path;
    while (is_among(peek(), ". ...") || (peek().is_word() && !is_reserved(peek())))
      path += take().text;
    return path;
  };
  const std::string from = accept("from") ? parse_path() + "." : "";
  expect("import");
  unit_.imports_all |= peek() == "*" && from != "typing.";
  if (accept("*")) return;
  const bool is_bracketed = accept("(");
  do {
    if (peek() == ")") break;
    Statement* const import = make_statement(Statement::Is::import);
    const Token* name = &peek();
    const std::string path = parse_path();
    const bool is_renamed = accept("as");
    if (is_renamed) name = &expect_name();
    import->text = from + (is_renamed ? path : name->text);
    import->targets = {make(Expression::Is::name, *name)};
    block.push_back(import);
  } while (accept(","));
  if (is_bracketed) expect(")");
}

void Parser::parse_simple(Block& block) {
  using enum Statement::Is;
  if (is_among(peek(), "import from")) {
    parse_import(block);
    return;
  }
  if (!is_among(peek(), "pass break continue return raise del global nonlocal assert")) {
    block.push_back(parse_assignment());
    return;
  }
  Statement* const statement = make_statement(simple);
  const Token& word = take();
  block.push_back(statement);
  if (is_among(word, "break continue")) {
    statement->is = jump;
  } else if (is_among(word, "return raise")) {
    statement->is = word == "return" ? result : raise;
    if (starts_expression()) statement->value = parse_expressions();
    if (word == "raise" && accept("from")) parse_expression();
  } else if (word == "assert") {
    Statement* const failure = make_statement(raise);
    statement->is = choice;
    statement->value = spelled(Expression::Is::prefix, word, "not", {parse_expression()});
    failure->token = &word;
    failure->value = library_call(word, "AssertionError",
                                  accept(",") ? Expressions{parse_expression()} : Expressions{});
    statement->body = {failure};
  } else if (word != "pass") {
    statement->is = word == "del" ? deletion : declaration;
    do {
      statement->targets.push_back(checked_target(parse_expression()));
    } while (accept(","));
  }
}

Block Parser::parse_suite(int column) {
  const Nested nested(*this);
  Block block;
  expect(":");
  if (!accept(line_end)) {
    parse_line(block);
    return block;
  }
  const int inner = peek().column;
  if (inner <= column) fail(peek(), "indentation");
  while (!at_end() && peek().column == inner) parse_line(block);
  // A method may have lost its own indentation, but not that of those after it.
  const bool is_method = is_among(peek(), "def @") && column == tokens_[0].column;
  if (!at_end() && peek().column > column && !is_method) fail(peek(), "indentation");
  return block;
}

bool Parser::accept_clause(std::string_view word, int column) {
  return peek().column == column && accept(word);
}

void Parser::parse_parameters(Definition& definition, std::string_view close) {
  while (!at_end() && peek() != close) {
    if (accept("**")) definition.unread = "**";
    Parameter parameter{.gathers = accept("*")};
    if (!accept("/") && peek() != ",") {
      parameter.target =
          definition.is_class ? parse_argument() : make(Expression::Is::name, expect_name());
      if (close != ":" && accept(":")) parameter.annotation = parse_expression();
      if (accept("=")) parameter.fallback = parse_expression();
      definition.parameters.push_back(parameter);
    }
    if (!accept(",")) break;
  }
  expect(close);
}

const Statement* Parser::parse_definition() {
  Statement* const statement = make_statement(Statement::Is::definition);
  Definition& definition = unit_.definitions.emplace_back();
  while (accept("@")) {
    const Expression* decorator = parse_expression();
    if (decorator->is == Expression::Is::call) decorator = decorator->parts[0];
    definition.is_static |= decorator->text == "staticmethod";
    if (!is_among(decorator->text, "staticmethod classmethod lru_cache cache"))
      definition.unread = "@" + decorator->text;
    expect(line_end);
  }
  const int column = peek().column;
  definition.is_class = accept("class");
  if (!definition.is_class) expect("def");
  definition.token = &expect_name();
  definition.name = definition.token->text;
  if (!definition.is_class || peek() == "(") {
    expect("(");
    parse_parameters(definition, ")");
  }
  if (accept("->")) parse_expression();
  definition.body = parse_suite(column);
  statement->targets = {make(Expression::Is::name, *definition.token)};
  statement->definition = &definition;
  return statement;
}

const Statement* Parser::parse_try(int column) {
  Statement* const attempt = make_statement(Statement::Is::attempt);
  take();
  attempt->body = parse_suite(column);
  while (peek() == "except" && peek().column == column) {
    Statement* const handler = make_statement(Statement::Is::handler);
    take();
    if (peek() != ":") handler->value = parse_expression();
    if (accept("as")) handler->targets = {make(Expression::Is::name, expect_name())};
    handler->body = parse_suite(column);
    attempt->handlers.push_back(handler);
  }
  if (accept_clause("else", column)) attempt->otherwise = parse_suite(column);
  if (accept_clause("finally", column)) attempt->finally = parse_suite(column);
  if (attempt->handlers.empty() && attempt->finally.empty()) reject("except");
  return attempt;
}

const Statement* Parser::parse_compound() {
  using enum Statement::Is;
  const Nested nested(*this);
  const int column = peek().column;
  if (peek() == "try") return parse_try(column);
  Statement* const statement = make_statement(choice);
  const Token& word = take();
  if (word == "with") {
    // Its body is kept, so that the names which it binds are known.
    statement->value = unread(word, word.text);
    do {
      parse_expression();
      if (accept("as")) parse_expression();
    } while (accept(","));
  } else if (word == "for") {
    statement->is = range_loop;
    statement->targets = {checked_target(parse_expressions(true))};
    expect("in");
    statement->value = parse_expressions();
  } else {
    if (word == "while") statement->is = loop;
    statement->value = parse_expression();
  }
  statement->body = parse_suite(column);
  if (statement->is == choice && peek() == "elif" && peek().column == column)
    statement->otherwise = {parse_compound()};
  else if (accept_clause("else", column))
    statement->otherwise = parse_suite(column);
  return statement;
}

void Parser::parse_line(Block& block) {
  if (is_among(peek(), "def class @")) {
    block.push_back(parse_definition());
  } else if (is_among(peek(), "if while for try with")) {
    block.push_back(parse_compound());
  } else {
    do {
      parse_simple(block);
    } while (accept(";") && peek() != line_end);
    if (!accept(line_end)) reject();
  }
}

/// Methods that were pasted without their class get one.
void Parser::gather_methods() {
  const auto is_function = [](const Statement* each) {
    const Definition* const definition = each->definition;
    return definition == nullptr || definition->parameters.empty() ||
           definition->parameters[0].target->text != "self";
  };
  const auto methods = std::stable_partition(unit_.body.begin(), unit_.body.end(), is_function);
  if (methods == unit_.body.end()) return;
  const Token& first = *(*methods)->token;
  Statement* const statement = make_statement(Statement::Is::definition);
  statement->token = &first;
  statement->targets = {spelled(Expression::Is::name, first, "<class>")};
  statement->definition = &unit_.definitions.emplace_back(
      Definition{&first, "Solution", true, {}, {methods, unit_.body.end()}});
  unit_.body.erase(methods, unit_.body.end());
  unit_.body.insert(unit_.body.begin(), statement);
}

void Parser::parse_unit() {
  // What is copied from within a class or a page may be indented as a whole.
  for (int column = peek().column; !at_end();) {
    if (peek().column > column && !is_among(peek(), "def @")) fail(peek(), "indentation");
    column = std::min(column, peek().column);
    parse_line(unit_.body);
  }
  gather_methods();
  unit_.obstacle = mistake_;
  if (mistake_ && mistake_->subject == line_end)
    *unit_.obstacle = {"expected", mistake_->line, mistake_->column, "an expression"};
}

void parse(const Tokens& tokens, Unit& unit) {
  Tokens& lines = unit.tokens.emplace_back();
  std::vector<const Token*> open;
  for (const Token& token : tokens) {
    if (token.starts_line && open.empty() && !lines.empty()) {
      const Token& last = lines.back();
      lines.push_back({Token::Is::mark, std::string(line_end), last.line,
                       last.column + static_cast<int>(last.text.size())});
    }
    if (is_among(token, "( [ {")) open.push_back(&token);
    if (is_among(token, ") ] }") && !open.empty()) open.pop_back();
    if (is_among(token, "xrange raw_input") && !token.supplied && unit.old_line == 0)
      unit.old_line = token.line;
    lines.push_back(token);
  }
  if (open.empty())
    Parser(lines, unit).parse_unit();
  else
    unit.obstacle = open[0]->obstacle("unclosed", open[0]->text);
}

}  // namespace chuan::code::python
