// A recursive-descent parser for C and C++. It knows which names are types, as a compiler does.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "cursor.hpp"
#include "syntax.hpp"

namespace chuan::code::syntax {

bool is_keyword(const Token& token);
/// What a word stands for if it is a part of the language or its library that is not read.
std::optional<std::string> unsupported_feature(const Token& token);

class Parser : Cursor {
 public:
  Parser(const Tokens& tokens, Unit& unit) : Cursor(tokens, unit.expressions), unit_(unit) {}

  void parse_unit();

 private:
  enum class Where : std::uint8_t { file, record, block };

  // parser.cpp
  [[nodiscard]] bool is_reserved(const Token& token) const override { return is_keyword(token); }
  [[nodiscard]] bool is_unread(const Token& token) const override;
  [[nodiscard]] bool compares_elements(std::size_t from, std::size_t to) const;
  void declare(const std::string& name, bool is_type);
  [[nodiscard]] bool is_variable(const Token& token) const;
  [[nodiscard]] bool is_type_name(const Token& token) const;
  /// Whether it is this word of C++, which a C program may have taken for a name.
  [[nodiscard]] bool at_keyword(std::string_view word) const;
  void parse_item();
  /// Whether the items after the mistake can still be told apart.
  [[nodiscard]] bool is_skippable() const;
  void skip_item(std::size_t start, std::vector<Item>& items);

  // parse_types.cpp
  [[nodiscard]] std::size_t qualifier_length(std::size_t ahead = 0) const;
  [[nodiscard]] bool starts_type(std::size_t ahead = 0) const;
  [[nodiscard]] bool starts_unknown_type() const;
  Type* make_type(Type::Is is, const Type* inner = nullptr, std::string name = {});
  Declaration parse_specifiers();
  const Type* parse_built_in(Declaration& declaration);
  const Type* parse_named_type();
  const Type* parse_record();
  const Type* parse_enumeration();
  bool skip_qualifiers(Declaration& declaration);
  const Type* parse_pointers(const Type* type);
  const Type* parse_dimensions(const Type* type);
  const Type* parse_type_name();

  // parse_declarations.cpp
  void parse_declaration(Where where, const std::string& record, std::vector<Item>& items);
  void parse_declarator(Declaration& declaration, std::string& owner);
  [[nodiscard]] bool starts_parameters(Where where) const;
  [[nodiscard]] bool starts_constructor(const std::string& record) const;
  /// Returns whether it had a body.
  bool parse_function(Function& function);
  void parse_body(Function& function);
  const Expression* parse_initialiser();
  void parse_alias(std::vector<Item>& items);

  // parse_statements.cpp
  Statement* make_statement(Statement::Is is);
  const Statement* parse_statement();
  const Statement* parse_block();
  const Statement* parse_simple();
  const Statement* parse_for();
  const Statement* parse_control();
  [[nodiscard]] bool starts_declaration() const;
  const Expression* parse_condition();

  // parse_expressions.cpp
  const Expression* parse_expression();
  const Expression* parse_assignment();
  const Expression* parse_binary(int least);
  const Expression* parse_prefix();
  const Expression* parse_creation();
  const Expression* parse_postfix(const Expression* operand);
  const Expression* parse_primary();
  const Expression* parse_name();
  const Expression* parse_list();

  Unit& unit_;
  int open_namespaces_ = 0;
  bool braces_match_ = true;
  /// Whether each name is a type.
  std::vector<std::map<std::string, bool>> scopes_ = {{{"string", true}, {"vector", true}}};
  std::set<std::string> namespaces_ = {"std"};
  /// Names whose declarations could not be read, and why.
  std::map<std::string, Obstacle> unread_;
};

}  // namespace chuan::code::syntax
