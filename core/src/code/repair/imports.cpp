// The readers of Java and Python know their libraries whatever is imported. So this only says what
// java or python3 would miss.
#include <algorithm>
#include <array>
#include <set>

#include "repair.hpp"

namespace chuan::code {
namespace {

struct Library {
  Language language;
  /// The last part of its name.
  std::string_view name;
  std::string_view import;
  /// What a program spells to use it.
  std::string_view names;
};

constexpr auto libraries = std::to_array<Library>({
    {Language::java, "util", "import java.util.*;",
     "Scanner StringTokenizer StringJoiner Arrays Collections Objects List ArrayList LinkedList "
     "Vector Stack Queue Deque ArrayDeque Set HashSet Map HashMap"},
    {Language::java, "io", "import java.io.*;",
     "BufferedReader InputStreamReader StreamTokenizer PrintWriter BufferedWriter "
     "OutputStreamWriter IOException"},
    {Language::python, "sys", "import sys", "sys"},
    {Language::python, "math", "import math", "math"},
});

}  // namespace

void note_missing_imports(Draft& draft, Language language) {
  // What the program imports or defines, and the packages that it imports whole.
  std::set<std::string> known;
  std::set<std::string> used;
  int import_line = 0;
  for (std::size_t at = 0; at < draft.tokens.size(); ++at) {
    const Token& token = draft.tokens[at];
    const Token& next = draft.at(at + 1);
    if (token == "import") import_line = token.line;
    if (token == ";") import_line = 0;
    if (!token.is_word() || token.supplied) continue;
    const bool is_imported = token.line == import_line && (next != "." || draft.at(at + 2) == "*");
    if (is_imported || draft.at(at - 1) == "class")
      known.insert(token.text);
    else if (draft.at(at - 1) != "." && (language == Language::java || next == "."))
      used.insert(token.text);
  }
  for (const Library& library : libraries) {
    const auto is_missing = [&](const std::string& name) {
      return is_among(name, library.names) && !known.contains(name);
    };
    if (library.language == language && !known.contains(std::string(library.name)) &&
        std::any_of(used.begin(), used.end(), is_missing))
      draft.repairs.push_back({"header", 0, std::string(library.import)});
  }
}

}  // namespace chuan::code
