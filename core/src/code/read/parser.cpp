// The names in scope, and recovery at the top level.
#include "parser.hpp"

#include <algorithm>

namespace chuan::code::syntax {

bool is_keyword(const Token& token) {
  return is_among(token,
                  "break case char const continue default do double else enum extern float for "
                  "goto if int long register return short signed sizeof static struct switch "
                  "typedef union unsigned void volatile while");
}

std::optional<std::string> unsupported_feature(const Token& token) {
  const bool is_unsupported = is_among(
      token,
      "template union friend decltype typename asm __int128 wchar_t wstring char16_t char32_t "
      "u32string map unordered_map multimap set unordered_set multiset stack queue deque list "
      "priority_queue array pair tuple bitset optional function span unique_ptr shared_ptr "
      "basic_string FILE ifstream ofstream fstream stringstream istringstream ostringstream "
      "istream ostream chrono thread regex mt19937 random_device ranges ## ...");
  if (!is_unsupported) return {};
  return token.text;
}

bool Parser::is_unread(const Token& token) const {
  return unsupported_feature(token) && !is_variable(token);
}

bool Parser::compares_elements(std::size_t from, std::size_t to) const {
  for (std::size_t at = from; at + 2 < to; ++at) {
    if (tokens_[at] == "]" && is_among(tokens_[at + 1], "== !=") && tokens_[at + 2].is_word())
      return true;
  }
  return false;
}

void Parser::declare(const std::string& name, bool is_type) {
  if (!name.empty()) scopes_.back()[name] = is_type;
}

bool Parser::is_variable(const Token& token) const {
  const auto declares = [&](const auto& scope) { return scope.contains(token.text); };
  return token.is_word() && std::any_of(scopes_.begin(), scopes_.end(), declares) &&
         !is_type_name(token);
}

bool Parser::is_type_name(const Token& token) const {
  for (auto scope = scopes_.rbegin(); token.is_word() && scope != scopes_.rend(); ++scope) {
    if (const auto found = scope->find(token.text); found != scope->end()) return found->second;
  }
  return false;
}

bool Parser::at_keyword(std::string_view word) const {
  return peek() == word && !is_variable(peek());
}

void Parser::parse_item() {
  if (accept(";")) return;
  if (at_keyword("namespace") || (peek() == "extern" && peek(1).is == Token::Is::string)) {
    take();
    if (peek() != "{") namespaces_.insert(take().text);
    if (accept("{")) ++open_namespaces_;
  } else if (open_namespaces_ > 0 && accept("}")) {
    --open_namespaces_;
  } else {
    parse_declaration(Where::file, "", unit_.items);
  }
}

bool Parser::is_skippable() const {
  if (!mistake_ || mistake_->code == "too-deep") return false;
  return braces_match_ || is_among(mistake_->code, "unsupported unknown-type");
}

/// Passes over what cannot be read, so that only the functions that need it are lost.
void Parser::skip_item(std::size_t start, std::vector<Item>& items) {
  const Obstacle obstacle = mistake_.value_or(Obstacle{});
  mistake_.reset();
  at_ = start;
  const Token* name = nullptr;
  bool is_function = false;
  bool is_named = false;
  bool has_body = false;
  for (int angles = 0; !at_end() && !has_body && peek() != "}" && !accept(";");) {
    const Token& token = peek();
    angles += is_named ? 0
                       : static_cast<int>(token == "<") - static_cast<int>(token == ">") -
                             (token == ">>" ? 2 : 0);
    is_function |= !is_named && token == "(";
    is_named |= angles <= 0 && is_among(token, "( [ { = :");
    if (!is_named && angles <= 0 && token.is_word()) name = &token;
    has_body = token == "{";
    if (is_among(token, "( [ {"))
      skip_brackets();
    else
      take();
  }
  if (has_body && !is_function) {
    while (peek().is_word() ? peek(1) == ";" || peek(1) == "," : is_among(peek(), ", *")) take();
  }
  if (name == nullptr || mistake_) {
    mistake_ = obstacle;
    return;
  }
  unread_[name->text] = obstacle;
  const Declaration declaration{.token = name, .name = name->text, .obstacle = obstacle};
  if (!has_body) {
    items.push_back({nullptr, declaration});
    return;
  }
  Function& function = unit_.functions.emplace_back(Function{declaration});
  function.compares_elements = compares_elements(start, at_);
  items.push_back({&function});
}

void Parser::parse_unit() {
  int open = 0;
  for (const Token& token : tokens_) {
    open += static_cast<int>(token == "{") - static_cast<int>(token == "}");
    braces_match_ &= open >= 0;
  }
  braces_match_ &= open == 0;
  while (!at_end()) {
    const std::size_t start = at_;
    parse_item();
    scopes_.resize(1);
    if (is_skippable()) skip_item(start, unit_.items);
  }
  if (open_namespaces_ > 0) reject("}");
  if (mistake_) unit_.obstacles.push_back(*mistake_);
}

void parse(const Tokens& tokens, Unit& unit) { Parser(tokens, unit).parse_unit(); }

}  // namespace chuan::code::syntax
