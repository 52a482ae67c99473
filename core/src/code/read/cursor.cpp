#include "cursor.hpp"

#include <algorithm>

#include "chuan/code/limits.hpp"

namespace chuan::code::syntax {

int level_of(const Token& token, std::span<const std::string_view> levels) {
  for (int level = 0; level < std::ssize(levels); ++level) {
    if (is_among(token, levels[level])) return level;
  }
  return -1;
}

Cursor::Nested::Nested(Cursor& cursor) : cursor_(cursor) {
  if (++cursor.depth_ > max_nesting) cursor.fail(cursor.peek(), "too-deep");
}

const Token& Cursor::peek(std::size_t ahead) const {
  return mistake_ ? tokens_.back() : tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
}

const Token& Cursor::take() {
  const Token& token = peek();
  if (!at_end()) ++at_;
  part_taken_ = 0;
  return token;
}

bool Cursor::accept(std::string_view spelling) {
  if (spelling == ">" && is_among(peek(), ">> >>>")) {
    if (++part_taken_ == peek().text.size()) take();
    return true;
  }
  if (peek() != spelling) return false;
  take();
  return true;
}

void Cursor::expect(std::string_view spelling) {
  if (accept(spelling) || mistake_) return;
  const Token& last = tokens_[at_ - 1];
  const bool could_end = peek().line > last.line || peek() == "}" || at_end();
  if (spelling == ";" && could_end)
    fail(last, "missing-semicolon", last.text);
  else
    reject(spelling);
}

const Token& Cursor::expect_name() {
  if (!peek().is_word() || is_reserved(peek())) reject("a name");
  return take();
}

void Cursor::fail(const Token& token, std::string_view code, std::string subject) {
  if (!mistake_) mistake_ = token.obstacle(code, std::move(subject));
}

void Cursor::reject(std::string_view wanted) {
  const Token& token = peek();
  if (token.is == Token::Is::stray) {
    fail(token, is_among(token.text, "\" ' /* \"\"\" '''") ? "unclosed" : "stray-character",
         token.text);
  } else if (is_unread(token)) {
    fail(token, "unsupported", token.text);
  } else if (!wanted.empty() || at_end()) {
    fail(token, "expected", std::string(wanted.empty() ? "an expression" : wanted));
  } else {
    fail(token, "unexpected", token.text);
  }
}

std::size_t Cursor::after_closing(std::size_t open) const {
  const std::string& opening = tokens_[open].text;
  const std::string_view closing = opening == "{" ? "}" : opening == "(" ? ")" : "]";
  int depth = 0;
  for (std::size_t at = open; at < tokens_.size(); ++at) {
    depth += static_cast<int>(tokens_[at] == opening) - static_cast<int>(tokens_[at] == closing);
    if (depth == 0) return at + 1;
  }
  return 0;
}

void Cursor::skip_brackets() {
  const std::size_t after = is_among(peek(), "( [ {") ? after_closing(at_) : 0;
  if (after == 0)
    fail(peek(), "unclosed", peek().text);
  else
    at_ = after;
}

Expression* Cursor::make(Expression::Is is, const Token& token,
                         std::vector<const Expression*> parts) {
  using Is = Expression::Is;
  Expression& made =
      expressions_.emplace_back(Expression{is, &token, token.text, std::move(parts)});
  made.has_effects =
      is == Is::call || is == Is::assignment || is == Is::creation || is_among(token, "++ --");
  for (const Expression* const part : made.parts) {
    made.depth = std::max(made.depth, part->depth + 1);
    made.has_effects |= part->has_effects;
  }
  // A chain such as 1 + 1 + ... is read by a loop, but is as deep a tree as any.
  if (made.depth > max_nesting) fail(token, "too-deep");
  return &made;
}

const Expression* Cursor::unread(const Token& token, std::string what) {
  Expression* const passed = make(Expression::Is::unread, token);
  passed->text = std::move(what);
  return passed;
}

}  // namespace chuan::code::syntax
