// A recursive-descent parser for Python 3, which also takes the `print` of Python 2. Blocks go by
// the column at which each line starts.
#pragma once

#include "../cursor.hpp"
#include "syntax.hpp"

namespace chuan::code::python {

/// The mark that ends each line that no bracket continues.
inline constexpr std::string_view line_end = "\n";

class Parser : syntax::Cursor {
 public:
  Parser(const Tokens& tokens, Unit& unit) : Cursor(tokens, unit.expressions), unit_(unit) {}

  void parse_unit();

 private:
  using Expressions = std::vector<const Expression*>;

  [[nodiscard]] bool is_reserved(const Token& token) const override;
  [[nodiscard]] bool is_unread(const Token& token) const override {
    return is_among(token, "async await");
  }

  // parse_statements.cpp
  Statement* make_statement(Statement::Is is);
  void parse_line(Block& block);
  /// From the colon on, for a statement that starts in this column.
  Block parse_suite(int column);
  /// Takes the word that goes on with a statement in this column.
  bool accept_clause(std::string_view word, int column);
  const Statement* parse_compound();
  const Statement* parse_try(int column);
  const Statement* parse_definition();
  void parse_parameters(Definition& definition, std::string_view close);
  void parse_simple(Block& block);
  void parse_import(Block& block);
  const Statement* parse_assignment();
  const Expression* parse_old_print();
  const Expression* checked_target(const Expression* target);
  void gather_methods();

  // parse_expressions.cpp
  const Expression* spelled(Expression::Is is, const Token& token, std::string text,
                            Expressions parts = {});
  const Expression* library_call(const Token& token, const std::string& name,
                                 Expressions arguments);
  [[nodiscard]] bool starts_expression() const;
  /// With commas, it is a tuple. A target of `for` ends before `in`.
  const Expression* parse_expressions(bool are_targets = false);
  const Expression* parse_expression();
  const Expression* parse_lambda();
  const Expression* parse_logic(int level);
  const Expression* parse_comparison();
  const Expression* parse_binary(int least);
  const Expression* parse_prefix();
  const Expression* parse_postfix(const Expression* operand);
  const Expression* parse_subscript();
  const Expression* parse_argument();
  const Expression* parse_comprehension(const Expression* element, std::string kind);
  const Expression* parse_display();
  const Expression* parse_primary();

  // parse_strings.cpp
  const Expression* parse_strings();
  const Expression* parse_format(const Token& token, std::string_view text, int depth);
  const Expression* parse_field(const Token& token, std::string_view field, int depth);

  Unit& unit_;
};

}  // namespace chuan::code::python
