#include "parser.hpp"

namespace chuan::code::syntax {

void Parser::parse_declarator(Declaration& declaration, std::string& owner) {
  const Token& first = peek();
  declaration.type = parse_pointers(declaration.type);
  const bool is_wrapped = peek() == "(" && is_among(peek(1), "* &");
  const bool points = peek(1) == "*";
  if (is_wrapped) at_ += 2;
  at_ += qualifier_length();
  // A method whose class is in a header is read as a plain function.
  if (peek().is_word() && peek(1) == "::") {
    owner = take().text;
    take();
  }
  declaration.token = &peek();
  if (accept("~")) declaration.name = "~";
  if (peek().is_word() && !is_keyword(peek())) declaration.name += take().text;
  if (declaration.name == "operator") {
    declaration.name += take().text;
    if (is_among(peek(), "] )")) declaration.name += take().text;
  }
  if (is_wrapped) expect(")");
  if (is_wrapped && peek() == "(") fail(peek(), "unsupported", "a pointer to a function");
  if (peek() == "[" && declaration.type->is == Type::Is::reference) {
    if (declaration.name.empty()) fail(peek(), "unsupported", "a structured binding");
    fail(first, "array-of-references", declaration.name);
  }
  declaration.type = parse_dimensions(declaration.type);
  if (is_wrapped)
    declaration.type =
        make_type(points ? Type::Is::pointer : Type::Is::reference, declaration.type);
}

/// Tells `int f(int)` from `vector<int> v(n)`.
bool Parser::starts_parameters(Where where) const {
  if (peek() != "(") return false;
  if (peek(1) == ")" || where == Where::record) return true;
  if (starts_type(1)) return peek(2 + qualifier_length(1)) != "(";
  const std::size_t after = after_closing(at_);
  if (where == Where::block || after == 0) return where != Where::block;
  return tokens_[after] == "{" || (peek(1).is_word() && !is_variable(peek(1)));
}

bool Parser::starts_constructor(const std::string& record) const {
  std::size_t at = 0;
  while (is_among(peek(at), "explicit inline virtual constexpr")) ++at;
  const bool is_outside = is_type_name(peek(at)) && peek(at + 1) == "::";
  const std::string& owner = is_outside ? peek(at).text : record;
  at += is_outside ? 2 : 0;
  return !owner.empty() && (peek(at) == "~" || (peek(at) == owner && peek(at + 1) == "("));
}

const Expression* Parser::parse_initialiser() {
  if (is_among(peek(), "( {")) return parse_list();
  return accept("=") ? parse_assignment() : nullptr;
}

void Parser::parse_body(Function& function) {
  const std::size_t start = at_;
  const std::size_t end = after_closing(start);
  if (end == 0) fail(peek(), "unclosed", "{");
  if (mistake_) return;
  function.compares_elements = compares_elements(start, end);
  const std::size_t scopes = scopes_.size();
  function.body = parse_block();
  if (!mistake_) return;
  function.head.obstacle = std::exchange(mistake_, std::nullopt);
  scopes_.resize(scopes);
  part_taken_ = 0;
  at_ = end;
}

bool Parser::parse_function(Function& function) {
  scopes_.emplace_back();
  expect("(");
  if (peek() == "void" && peek(1) == ")") take();
  while (!at_end() && peek() != ")") {
    Declaration parameter = parse_specifiers();
    std::string owner;
    parse_declarator(parameter, owner);
    declare(parameter.name, false);
    if (accept("=")) parameter.value = parse_assignment();
    function.parameters.push_back(std::move(parameter));
    if (!accept(",")) break;
  }
  expect(")");
  while (is_among(peek(), "const noexcept override final")) take();
  if (accept("->")) function.head.type = parse_type_name();
  if (accept(":")) {
    do {
      const Token& field = expect_name();
      if (!is_among(peek(), "( {")) reject("(");
      function.initialisers.push_back({.token = &field, .name = field.text, .value = parse_list()});
    } while (accept(","));
  }
  if (peek() == "=" && is_among(peek(1), "default delete")) {
    take();
    const bool is_default = take() == "default" && function.parameters.empty();
    if (is_default)
      function.body = make_statement(Statement::Is::block);
    else
      function.head.name = "~";
  }
  const bool has_body = peek() == "{";
  if (has_body) parse_body(function);
  scopes_.pop_back();
  return has_body;
}

void Parser::parse_alias(std::vector<Item>& items) {
  take();
  if (peek(1) == "=") {
    const Token& name = expect_name();
    take();
    const Type* const type = parse_dimensions(parse_type_name());
    items.push_back(
        {nullptr, {.type = type, .token = &name, .name = name.text, .is_typedef = true}});
    declare(name.text, true);
  } else {
    // Every standard name is known without this.
    const int line = peek().line;
    while (peek().line == line && (peek().is_word() || is_among(peek(), ":: ,"))) take();
  }
  expect(";");
}

void Parser::parse_declaration(Where where, const std::string& record, std::vector<Item>& items) {
  if (at_keyword("using")) {
    parse_alias(items);
    return;
  }
  // Old C lets a function, most often main, go without a type.
  const std::size_t after = peek(1) == "(" && where == Where::file ? after_closing(at_ + 1) : 0;
  const bool has_no_type =
      after != 0 && tokens_[after] == "{" && !is_keyword(peek()) && !starts_type();
  Declaration common{.token = &peek()};
  if (starts_constructor(record) || has_no_type) {
    skip_qualifiers(common);
    common.type = make_type(Type::Is::built_in, nullptr, has_no_type ? "int" : "void");
  } else {
    common = parse_specifiers();
  }
  const bool defines_type = common.type->record != nullptr || !common.type->enumerators.empty();
  // Without its semicolon, `struct S {...}` would take in the next declaration.
  if (peek() == ";" || (defines_type && (at_end() || (starts_type() && !common.is_typedef)))) {
    items.push_back({nullptr, common});
    expect(";");
    return;
  }
  do {
    Declaration declaration = common;
    std::string owner = record;
    parse_declarator(declaration, owner);
    if (declaration.name.empty()) reject("a name");
    if (declaration.name != owner) declare(declaration.name, declaration.is_typedef);
    if (starts_parameters(where)) {
      Function& function = unit_.functions.emplace_back(Function{declaration, owner});
      const bool has_body = parse_function(function);
      if (has_body && where == Where::block)
        fail(*declaration.token, "nested-function", declaration.name);
      // A destructor only gives memory back, and leaks are not looked for.
      if (!mistake_ && !function.head.name.starts_with("~")) items.push_back({&function});
      if (has_body) return;
    } else {
      if (peek() == ":" && where == Where::record) fail(peek(), "unsupported", "a bit field");
      declaration.value = parse_initialiser();
      if (!mistake_) items.push_back({nullptr, std::move(declaration)});
    }
  } while (accept(","));
  expect(";");
}

}  // namespace chuan::code::syntax
