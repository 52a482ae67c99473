// The second stage: what a fragment from a book or a web page lacks. A repair supplies a
// declaration, a header or punctuation, and is always reported. None supplies a brace, and none
// takes one name for another.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "../pace.hpp"
#include "../read/read.hpp"

namespace chuan::code {

struct Repaired {
  Read read;
  Language language = Language::cpp;
  std::vector<Repair> repairs;
};

/// Reads `source`, and reads it again after each round of repairs.
Repaired read_with_repairs(std::string_view source, std::optional<Language> language,
                           const Pace& pace = {});

/// A source that is being repaired.
struct Draft {
  /// What is supplied before it.
  std::string prelude;
  Tokens tokens;
  std::vector<Repair> repairs;

  /// The index of the first token at or after the obstacle's place.
  [[nodiscard]] std::size_t index_of(const Obstacle& obstacle) const;
  [[nodiscard]] const Token& at(std::size_t index) const;
  /// Requires a token before `index`.
  void insert(std::size_t index, std::string_view code);
};

/// Mends what copying does to a text: line numbers, and a Chinese input method's punctuation.
std::string mend_text(std::string_view source, Language language, std::vector<Repair>& repairs);

void note_missing_headers(Draft& draft);
/// Under `using namespace std`, a compiler cannot tell a global `next` from std::next.
void note_clashes(Draft& draft, const Program& program);

// Each returns whether it could.
bool supply_type(Draft& draft, const Obstacle& unknown);
bool supply_name(Draft& draft, const Obstacle& undeclared);
bool instantiate_template(Draft& draft, const Obstacle& unsupported);
/// Such as get_next, for a search that is pasted without it.
bool supply_function(Draft& draft, const Obstacle& undefined);

// The same for Java and Python.
/// A code fence, a link, or a line that begins beyond ASCII and has no mark that code would.
bool drop_heading(Draft& draft, const Obstacle& obstacle);
void note_missing_imports(Draft& draft, Language language);
/// Has a script with no function read the one or two strings that are written into it.
bool read_fixed_strings(Draft& draft, const Program& program, Language language);

}  // namespace chuan::code
