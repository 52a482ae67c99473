#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "chuan/code/report.hpp"

namespace chuan::code {

struct Token {
  enum class Is : std::uint8_t {
    end,
    word,
    number,
    letter,
    string,
    /// One of Python's f-strings.
    format,
    mark,
    /// No token begins so, or a quote or comment is never closed.
    stray,
  };

  Is is = Is::end;
  /// A literal's is its content, with the escapes undone.
  std::string text = {};
  /// Both are 0 in what was supplied before the source.
  int line = 0;
  int column = 0;
  bool starts_line = false;
  bool after_space = false;
  /// The student did not write it.
  bool supplied = false;

  /// Whether it is this word or mark, and not a literal with that content.
  bool operator==(std::string_view spelling) const {
    return (is == Is::word || is == Is::mark) && text == spelling;
  }
  [[nodiscard]] bool is_word() const { return is == Is::word; }
  [[nodiscard]] Obstacle obstacle(std::string_view code, std::string subject) const {
    return {code, line, column, std::move(subject)};
  }
};

using Tokens = std::vector<Token>;

/// Whether `word` is one of `words`, which spaces separate.
bool is_among(std::string_view word, std::string_view words);
/// The same for a token that is a word or a mark.
bool is_among(const Token& token, std::string_view words);

/// Never fails: what it cannot read becomes a `stray`.
Tokens tokenize(std::string_view source, Language language = Language::cpp);
/// For code of our own.
Tokens supplied_tokens(std::string_view source);

/// Obeys the directives and expands the macros. What goes wrong is added to `obstacles`.
Tokens preprocess(const Tokens& tokens, std::vector<Obstacle>& obstacles);

}  // namespace chuan::code
