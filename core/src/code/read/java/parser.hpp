// A recursive-descent parser for Java. What it does not read, such as a lambda, it passes over.
#pragma once

#include "../cursor.hpp"
#include "syntax.hpp"

namespace chuan::code::java {

class Parser : syntax::Cursor {
 public:
  Parser(const Tokens& tokens, Unit& unit) : Cursor(tokens, unit.expressions), unit_(unit) {}

  void parse_unit();

 private:
  [[nodiscard]] bool is_reserved(const Token& token) const override;
  [[nodiscard]] bool is_unread(const Token& /*token*/) const override { return false; }
  [[nodiscard]] bool is_name(const Token& token) const {
    return token.is_word() && !is_reserved(token);
  }

  // parse_members.cpp
  Statement parse_modifiers();
  void skip_type_parameters();
  void parse_member(int owner);
  void parse_class(int outer);
  void parse_method(int owner, Statement head);
  /// How many tokens the type that begins so far ahead has, or 0.
  [[nodiscard]] std::size_t type_length(std::size_t ahead = 0) const;
  const Expression* parse_class_type();
  const Expression* array_type(const Expression* element);
  const Expression* parse_brackets(const Expression* type);
  const Expression* parse_type() { return parse_brackets(parse_class_type()); }
  /// A name and its value, for the type and the modifiers of `head`.
  const Statement* parse_declarator(Statement head);

  // parse_statements.cpp
  Statement* make_statement(Statement::Is is);
  const Statement* parse_statement();
  Statement* parse_block();
  /// Declarations or expressions, with commas between them.
  const Statement* parse_clause();
  const Expression* parse_condition();
  const Statement* parse_for();
  const Statement* parse_switch();
  const Statement* parse_try();
  const Statement* parse_control();

  // parse_expressions.cpp
  const Expression* parse_expression();
  const Expression* parse_lambda();
  const Expression* parse_binary(int least);
  const Expression* parse_prefix();
  const Expression* parse_postfix(const Expression* operand);
  const Expression* parse_primary();
  const Expression* parse_creation();
  std::vector<const Expression*> parse_list(std::string_view close);

  Unit& unit_;
};

}  // namespace chuan::code::java
