// What every parser has: a place in the tokens, and the first mistake. After a mistake it sees only
// the end of the source, so every loop ends, until someone recovers.
#pragma once

#include <deque>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "expression.hpp"

namespace chuan::code::syntax {

/// The index of the list of operators that has it, or -1.
int level_of(const Token& token, std::span<const std::string_view> levels);

class Cursor {
 public:
  /// `tokens` must end with an `end` token.
  Cursor(const Tokens& tokens, std::deque<Expression>& expressions)
      : tokens_(tokens), expressions_(expressions) {}
  Cursor(const Cursor&) = delete;
  Cursor& operator=(const Cursor&) = delete;
  virtual ~Cursor() = default;

 protected:
  /// Counts one level of nesting while it lives.
  class Nested {
   public:
    explicit Nested(Cursor& cursor);
    Nested(const Nested&) = delete;
    Nested& operator=(const Nested&) = delete;
    ~Nested() { --cursor_.depth_; }

   private:
    Cursor& cursor_;
  };

  [[nodiscard]] const Token& peek(std::size_t ahead = 0) const;
  [[nodiscard]] bool at_end() const { return peek().is == Token::Is::end; }
  const Token& take();
  /// Takes `>>` as two of `>`.
  bool accept(std::string_view spelling);
  void expect(std::string_view spelling);
  const Token& expect_name();
  void fail(const Token& token, std::string_view code, std::string subject = {});
  /// Fails at the next token, in the most telling words.
  void reject(std::string_view wanted = {});
  /// The index after the bracket that closes the one at `open`, or 0.
  [[nodiscard]] std::size_t after_closing(std::size_t open) const;
  void skip_brackets();
  Expression* make(Expression::Is is, const Token& token,
                   std::vector<const Expression*> parts = {});
  const Expression* unread(const Token& token, std::string what);

  [[nodiscard]] virtual bool is_reserved(const Token& token) const = 0;
  /// Whether it is a part of the language or its library that is not read.
  [[nodiscard]] virtual bool is_unread(const Token& token) const = 0;

  const Tokens& tokens_;
  std::size_t at_ = 0;
  /// How many characters of the `>>` at `at_` have been taken.
  std::size_t part_taken_ = 0;
  int depth_ = 0;
  std::optional<Obstacle> mistake_;

 private:
  std::deque<Expression>& expressions_;
};

}  // namespace chuan::code::syntax
