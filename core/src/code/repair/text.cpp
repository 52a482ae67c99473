#include <algorithm>
#include <utility>

#include "chuan/utf8.hpp"
#include "repair.hpp"

namespace chuan::code {
namespace {

std::vector<Text> lines_of(Bytes source) {
  std::vector<Text> lines(1);
  while (!source.empty()) {
    const char32_t character = take_character(source);
    if (character == '\r' && source.starts_with('\n')) continue;
    if (character == '\r' || character == '\n')
      lines.emplace_back();
    else if (character != U'\ufeff')
      lines.back() += character;
  }
  return lines;
}

/// The ASCII character that was meant, or the character itself.
char32_t plain_form(char32_t character) {
  constexpr TextView wide = U"\u00a0\u2002\u2003\u200b\u3000“”‘’–—−【】。";
  constexpr TextView plain = U"     \"\"''---[].";
  if (character >= U'！' && character <= U'～') return character - U'！' + '!';
  const std::size_t known = wide.find(character);
  return known == TextView::npos ? character : plain[known];
}

/// Blanks the numbers of a listing that has 1, 2, 3 and so on before its lines.
bool blank_line_numbers(std::vector<Text>& lines) {
  std::vector<Text> blanked = lines;
  int count = 0;
  int others = 0;
  for (Text& line : blanked) {
    const std::size_t start = line.find_first_not_of(U" \t\u00a00");
    if (start == Text::npos) continue;
    const std::size_t end = std::min(line.find_first_not_of(U"0123456789", start), line.size());
    if (to_utf8(line.substr(start, end - start)) != std::to_string(count + 1)) {
      ++others;
      continue;
    }
    ++count;
    std::fill_n(line.begin(), end + (end < line.size() && line[end] == '.' ? 1 : 0), ' ');
  }
  if (count < 4 || others > count / 4) return false;
  lines = std::move(blanked);
  return true;
}

/// Leaves comments and literals as they are. `closing` is what ends the one that runs on from the
/// line before, if one does. Returns the characters that it changed.
Text mend_line(Text& line, bool is_python, Text& closing) {
  Text changed;
  char32_t quote = 0;
  bool quote_is_wide = false;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const char32_t plain = plain_form(line[at]);
    const TextView rest = TextView(line).substr(at);
    if (!closing.empty()) {
      if (rest.starts_with(closing)) at += std::exchange(closing, {}).size() - 1;
      continue;
    }
    if (quote != 0 && (quote_is_wide ? plain : line[at]) != quote) {
      at += line[at] == '\\' ? 1 : 0;
      continue;
    }
    quote_is_wide = plain != line[at];
    if (plain != line[at] && changed.find(line[at]) == Text::npos) changed += line[at];
    line[at] = plain;
    if (rest.starts_with(is_python ? U"#" : U"//")) break;
    const bool is_quote = plain == '"' || plain == '\'';
    if (!is_python && rest.starts_with(U"/*")) closing = U"*/";
    if (is_python && is_quote && quote == 0 && rest.starts_with(Text(3, plain)))
      closing = Text(3, plain);
    if (!closing.empty())
      at += closing.size() - 1;
    else if (is_quote)
      quote = quote == 0 ? plain : 0;
  }
  return changed;
}

}  // namespace

std::string mend_text(std::string_view source, Language language, std::vector<Repair>& repairs) {
  std::vector<Text> lines = lines_of(source);
  if (blank_line_numbers(lines)) repairs.push_back({"line-numbers"});
  std::string mended;
  Text closing;
  bool has_odd_spaces = false;
  for (int number = 1; Text & line : lines) {
    Text changed = mend_line(line, language == Language::python, closing);
    // A page may indent every line with them, so they are reported once.
    const bool spaces =
        std::erase_if(changed, [](char32_t each) { return plain_form(each) == ' '; }) > 0;
    if (spaces && !std::exchange(has_odd_spaces, true)) repairs.push_back({"spaces", number});
    if (!changed.empty()) repairs.push_back({"punctuation", number, to_utf8(changed)});
    mended += to_utf8(line) + '\n';
    ++number;
  }
  return mended;
}

}  // namespace chuan::code
