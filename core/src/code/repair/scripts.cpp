// The repairs of Java and Python.
#include <algorithm>

#include "repair.hpp"

namespace chuan::code {

bool drop_heading(Draft& draft, const Obstacle& obstacle) {
  const auto is_in_line = [&](const Token& token) { return token.line == obstacle.line; };
  const Token& first = draft.at(draft.index_of({{}, obstacle.line}));
  const bool is_code = std::any_of(
      draft.tokens.begin(), draft.tokens.end(),
      [&](const Token& token) { return is_in_line(token) && is_among(token, "= { } ; ["); });
  const bool is_sentence = first.column == 1 && (first.text[0] & 0x80) != 0 && !is_code;
  if (!is_in_line(first) || (!is_sentence && !is_among(first.text, "` http https"))) return false;
  std::erase_if(draft.tokens, is_in_line);
  std::erase_if(draft.repairs, [&](const Repair& repair) { return repair.line == obstacle.line; });
  draft.repairs.push_back({"prose", obstacle.line});
  return true;
}

bool read_fixed_strings(Draft& draft, const Program& program, Language language) {
  const auto is_in_the_way = [](const Function& each) {
    return each.is_main ? each.reads_input || each.obstacle || !each.compares_elements
                        : !each.supplied;
  };
  // Such a number may be a length, which would not follow another string.
  const auto is_large = [](const Token& token) {
    return token.is == Token::Is::number && !is_among(token.text, "0 1 2");
  };
  if (program.main() < 0 ||
      std::any_of(program.functions.begin(), program.functions.end(), is_in_the_way) ||
      std::any_of(draft.tokens.begin(), draft.tokens.end(), is_large))
    return false;
  std::vector<std::size_t> strings;
  for (std::size_t at = 2; at < draft.tokens.size(); ++at) {
    const Token& token = draft.at(at);
    const Token& before = draft.at(at - 2);
    const bool is_assigned =
        draft.at(at - 1) == "=" && (before.starts_line || language == Language::java);
    if (is_assigned && token.is == Token::Is::string && !token.text.empty() && token.text[0] > '$')
      strings.push_back(at);
  }
  if (strings.empty() || strings.size() > 2) return false;
  for (; !strings.empty(); strings.pop_back()) {
    const std::size_t at = strings.back();
    draft.repairs.push_back({"fixed-string", draft.at(at).line, draft.at(at - 2).text});
    draft.insert(at + 1,
                 language == Language::java ? "new Scanner(System.in).next()" : "raw_input()");
    draft.tokens.erase(draft.tokens.begin() + static_cast<std::ptrdiff_t>(at));
  }
  return true;
}

}  // namespace chuan::code
