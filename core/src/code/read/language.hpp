// Tells a source's language from its look.
#pragma once

#include <optional>

#include "token.hpp"

namespace chuan::code {

struct LanguageGuess {
  /// C, unless something in the source belongs to another.
  Language language = Language::c;
  /// The name and the first sign of a language that is plainly neither C nor C++.
  std::optional<Obstacle> other = {};
};

/// `tokens` are read as C's.
LanguageGuess guess_language(const Tokens& tokens);

}  // namespace chuan::code
