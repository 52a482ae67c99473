#include "pattern.hpp"

#include <algorithm>

#include "../../spelling.hpp"
#include "chuan/characters.hpp"
#include "chuan/utf8.hpp"

namespace chuan::arrays {
namespace {

/// Keeps a reader linear, however many patterns start to fit and then do not.
constexpr Index farthest_search = 100;

/// Whether `c`, that far into the run, is part of what `wildcard` stands for.
bool continues(char32_t wildcard, char32_t c, Index run, Bytes rest) {
  if (c == U'\n') return false;
  if (wildcard == U' ') return is_blank(c);
  if (wildcard == U'9') return is_digit(c);
  if (wildcard == U'@') return is_digit(c) || is_ascii_letter(c) || is_one_of(c, U"+-.'\"_");
  return rest.empty() || (run < farthest_search && c != char32_t(rest[rest[0] == '^' ? 1 : 0]));
}

Index fit_one(TextView text, Bytes pattern) {
  Index at = 0;
  Index counted = -1;
  while (!pattern.empty()) {
    const char32_t wanted = take_character(pattern);
    const Index start = at;
    if (wanted == U'^') {
      counted = at;
    } else if (is_one_of(wanted, U" 9@~")) {
      while (continues(wanted, text[at], at - start, pattern)) ++at;
      if (at == start && is_one_of(wanted, U"9@")) return -1;
    } else {
      if (to_lower(text[at]) != wanted) return -1;
      if (wanted != U'\n') ++at;
    }
  }
  return counted < 0 ? at : counted;
}

}  // namespace

Index fit(TextView text, std::string_view patterns) {
  while (true) {
    const std::size_t end = std::min(patterns.find('|'), patterns.size());
    const Index size = fit_one(text, patterns.substr(0, end));
    if (size >= 0 || end == patterns.size()) return size;
    patterns.remove_prefix(end + 1);
  }
}

}  // namespace chuan::arrays
