#include "language.hpp"

#include <algorithm>
#include <array>

namespace chuan::code {
namespace {

/// Tokens in a row, with a space between them and `|` between choices. `^` is the start of a line,
/// `_` any word, and `$:` a colon that ends the line's code. After any other `$` are two tokens
/// that come soon after.
struct Sign {
  std::string_view name;
  std::string_view tokens;
};

/// The first that a source has decides. A language comes before those whose signs it shares.
constexpr auto signs = std::to_array<Sign>({
    {"Python", "^ def _ ( $:"},
    {"Python", "^ def _ ( $):"},
    {"Python", "^ def _ ( $)->"},
    {"Python", "^ for _ in $:"},
    {"Python", "^ while|elif _|( $:"},
    {"Ruby", "^ def _ ( _"},
    {"Go", "^ package main func|import"},
    {"Swift", "^ func _ ( _ _ :"},
    {"Go", "^ func _ ("},
    {"Rust", "fn _ ( _ :"},
    {"Rust", "^ fn _ ("},
    {"Kotlin", "^ fun _ ("},
    {"C#", "^ using System"},
    {"C#", "Console . Write|WriteLine"},
    {"C#", "public|static int|void|bool _ ( string _ $.Length"},
    {"C#", "public|static int [ ] _ ( string"},
    {"PHP", "< ? php"},
    {"JavaScript", "^ function _ ("},
    {"JavaScript", "export|async|default function"},
    {"JavaScript", "= function ("},
    {"JavaScript", "^ let|const|var _ = ( _ ,|) $=>"},
    {"JavaScript", "^ let _ ="},
    {"JavaScript", "console . log"},
    {"Java", "^ import java"},
    {"Java", "^ public|private _"},
    {"Java", "{|}|; public|private|protected _"},
    {"Java", "static _ _ ( String _ $length("},
    {"Java", "System . out|in"},
    {"Java", ". charAt|toCharArray ("},
    {"Java", "int|char|String [ ] _"},
    {"Python", "^ def _ ("},
    {"Python", "^ from _ import"},
    {"Python", "^ import sys|re"},
    {"Python", "^ _ = input|raw_input ("},
    {"Python", "^ print ( input"},
    {"Java", "^ package _"},
});

constexpr auto signs_of_cpp = std::to_array<std::string_view>({
    "class|namespace|new _",
    "iostream|cstdio|cstring|bits|cout|cin|::",
    "vector <",
    "string _|&|>",
    "public :",
});

std::vector<std::string_view> parts_of(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  while (!text.empty()) {
    parts.push_back(text.substr(0, text.find(separator)));
    text.remove_prefix(std::min(parts.back().size() + 1, text.size()));
  }
  return parts;
}

/// `ending` is what follows the `$` of a sign.
bool comes_later(const Tokens& tokens, std::size_t at, std::string_view ending) {
  constexpr std::size_t reach = 80;
  for (const std::size_t end = std::min(at + reach, tokens.size()); at < end; ++at) {
    const Token* const next = at + 1 < tokens.size() ? &tokens[at + 1] : nullptr;
    const bool ends_line = next == nullptr || next->starts_line || *next == "#";
    if (ending == ":" && (tokens[at] == "{" || tokens[at] == ";")) return false;
    if (ending == ":" ? tokens[at] == ":" && ends_line
                      : next != nullptr && tokens[at].text + next->text == ending)
      return true;
  }
  return false;
}

const Token* find_sign(const Tokens& tokens, std::string_view sign) {
  const bool starts_line = sign.starts_with('^');
  const std::size_t later = std::min(sign.find('$'), sign.size());
  std::vector<std::vector<std::string_view>> row;
  for (const std::string_view choices :
       parts_of(sign.substr(0, later).substr(starts_line ? 2 : 0), ' '))
    row.push_back(parts_of(choices, '|'));
  const auto fits = [](const std::vector<std::string_view>& choices, const Token& token) {
    return std::any_of(choices.begin(), choices.end(), [&](std::string_view choice) {
      return token == choice || (choice[0] == '_' && token.is_word());
    });
  };
  for (std::size_t at = 0; at + row.size() <= tokens.size(); ++at) {
    if ((tokens[at].starts_line || !starts_line) &&
        std::equal(row.begin(), row.end(), &tokens[at], fits) &&
        (later == sign.size() || comes_later(tokens, at + row.size(), sign.substr(later + 1))))
      return &tokens[at];
  }
  return nullptr;
}

}  // namespace

LanguageGuess guess_language(const Tokens& tokens) {
  const bool includes = find_sign(tokens, "^ # include <") != nullptr;
  for (const auto& [name, sign] : signs) {
    const Token* const first = includes ? nullptr : find_sign(tokens, sign);
    if (first == nullptr) continue;
    return {name == "Java"     ? Language::java
            : name == "Python" ? Language::python
                               : Language::c,
            first->obstacle("other-language", std::string(name))};
  }
  const auto is_there = [&](std::string_view sign) { return find_sign(tokens, sign) != nullptr; };
  return {std::any_of(signs_of_cpp.begin(), signs_of_cpp.end(), is_there) ? Language::cpp
                                                                          : Language::c};
}

}  // namespace chuan::code
