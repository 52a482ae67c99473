// Strings. An f-string becomes a sum of its texts and of calls of `format`.
#include <algorithm>
#include <tuple>
#include <utility>

#include "parser.hpp"

namespace chuan::code::python {
namespace {

/// The first of `marks` that no bracket or quote encloses.
std::size_t find_outermost(std::string_view text, std::string_view marks) {
  int open = 0;
  char quote = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char letter = text[at];
    const auto is_any = [letter](std::string_view letters) {
      return letters.find(letter) != std::string_view::npos;
    };
    if (quote == 0 && open == 0 && is_any(marks)) return at;
    if (is_any("'\"") && (quote == 0 || quote == letter)) quote = quote == 0 ? letter : '\0';
    if (quote == 0) open += static_cast<int>(is_any("([{")) - static_cast<int>(is_any(")]}"));
  }
  return std::string_view::npos;
}

}  // namespace

const Expression* Parser::parse_strings() {
  const Expression* whole = nullptr;
  while (peek().is == Token::Is::string || peek().is == Token::Is::format) {
    const Token& token = take();
    const Expression* const part = token.is == Token::Is::format
                                       ? parse_format(token, token.text, 0)
                                       : make(Expression::Is::literal, token);
    whole = whole == nullptr ? part : spelled(Expression::Is::binary, token, "+", {whole, part});
  }
  return whole;
}

const Expression* Parser::parse_field(const Token& token, std::string_view field, int depth) {
  using Is = Expression::Is;
  const std::size_t colon = find_outermost(field, ":");
  std::string_view code = field.substr(0, colon);
  std::string_view conversion;
  if (code.ends_with("!r") || code.ends_with("!s")) {
    conversion = code.ends_with('r') ? "repr" : "str";
    code.remove_suffix(2);
  }
  // As in f"{j=}".
  const std::string_view label = code.ends_with('=') ? code : "";
  code.remove_suffix(label.empty() ? 0 : 1);
  if (!label.empty() && conversion.empty() && colon == std::string_view::npos) conversion = "repr";

  Tokens& tokens = unit_.tokens.emplace_back(tokenize(code, Language::python));
  tokens.emplace_back();
  for (Token& each : tokens) std::tie(each.line, each.column) = std::pair(token.line, token.column);
  Parser inner(tokens, unit_);
  inner.depth_ = depth_ + 1;
  Expressions arguments = {inner.parse_expressions()};
  if (!inner.at_end()) inner.reject();
  if (!mistake_) mistake_ = inner.mistake_;
  if (!conversion.empty()) arguments = {library_call(token, std::string(conversion), arguments)};
  if (colon != std::string_view::npos)
    arguments.push_back(parse_format(token, field.substr(colon + 1), depth + 1));
  const Expression* const value = library_call(token, "format", arguments);
  return label.empty() ? value
                       : spelled(Is::binary, token, "+",
                                 {spelled(Is::literal, token, std::string(label)), value});
}

const Expression* Parser::parse_format(const Token& token, std::string_view text, int depth) {
  const Expression* whole = nullptr;
  const auto add = [&](const Expression* part) {
    whole = whole == nullptr ? part : spelled(Expression::Is::binary, token, "+", {whole, part});
  };
  std::string plain;
  if (depth > 2) fail(token, "too-deep");
  while (!text.empty() && !mistake_) {
    const char letter = text[0];
    const bool is_doubled = text.starts_with("{{") || text.starts_with("}}");
    text.remove_prefix(is_doubled ? 2 : 1);
    if (letter != '{' || is_doubled) {
      plain += letter;
      continue;
    }
    const std::size_t end = find_outermost(text, "}");
    if (end == std::string_view::npos) fail(token, "unclosed", "{");
    if (!plain.empty()) add(spelled(Expression::Is::literal, token, std::exchange(plain, {})));
    add(parse_field(token, text.substr(0, end), depth));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  if (!plain.empty() || whole == nullptr) add(spelled(Expression::Is::literal, token, plain));
  return whole;
}

}  // namespace chuan::code::python
