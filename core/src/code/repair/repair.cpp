#include "repair.hpp"

#include <algorithm>

#include "../read/language.hpp"
#include "chuan/code/limits.hpp"

namespace chuan::code {
namespace {

bool supply_semicolon(Draft& draft, const Obstacle& obstacle) {
  std::size_t at = draft.index_of(obstacle) + 1;
  if (at > draft.tokens.size()) return false;
  while (at < draft.tokens.size() && draft.at(at).line == obstacle.line && draft.at(at) != "}")
    ++at;
  if (draft.at(at - 1) == ";") return false;
  draft.insert(at, ";");
  draft.repairs.push_back({"semicolon", obstacle.line, ";"});
  return true;
}

/// Books write `int &next[]` for an array that the function fills.
bool drop_ampersand(Draft& draft, const Obstacle& obstacle) {
  const std::size_t at = draft.index_of(obstacle);
  if (draft.at(at) != "&") return false;
  draft.tokens.erase(draft.tokens.begin() + static_cast<std::ptrdiff_t>(at));
  draft.repairs.push_back({"ampersand", obstacle.line, obstacle.subject});
  return true;
}

/// Whether a line outside all braces begins as only a statement does.
bool is_loose_statement(const Draft& draft, int line) {
  const std::size_t first = draft.index_of({{}, line});
  const auto count_before = [&](std::string_view mark) {
    return std::count(draft.tokens.begin(),
                      draft.tokens.begin() + static_cast<std::ptrdiff_t>(first), mark);
  };
  const Token& word = draft.at(first);
  const bool is_statement = is_among(word, "else return") ||
                            (is_among(word, "if for while") && draft.at(first + 1) == "(");
  return is_statement && count_before("}") > 0 && count_before("{") == count_before("}");
}

/// A heading, a code fence or a sample of output, outside all braces.
bool drop_prose(Draft& draft, int line) {
  const auto first = draft.tokens.begin() + static_cast<std::ptrdiff_t>(draft.index_of({{}, line}));
  const auto end = std::find_if(first, draft.tokens.end(),
                                [&](const Token& token) { return token.line != line; });
  const auto count_before = [&](std::string_view mark) {
    return std::count(draft.tokens.begin(), first, mark);
  };
  if (first == end || count_before("{") != count_before("}")) return false;
  const auto has = [&](std::string_view words) {
    return std::any_of(first, end, [&](const Token& token) { return is_among(token, words); });
  };
  const bool heads_a_body = end != draft.tokens.end() && *end == "{";
  const bool is_code = is_among(*first, "int void char bool struct class typedef const static") ||
                       (*first == "#" && has("define if ifdef ifndef elif"));
  // A sentence may hold a formula's braces, if they close.
  const bool has_sentence = std::any_of(first, end, [](const Token& token) {
    return token.is == Token::Is::stray && token.text.size() > 2;
  });
  const bool is_braced =
      has("{ }") && (!has_sentence || std::count(first, end, "{") != std::count(first, end, "}"));
  if (is_braced || *(end - 1) == ";" || heads_a_body || is_code ||
      count_before("(") > count_before(")"))
    return false;
  draft.tokens.erase(first, end);
  std::erase_if(draft.repairs, [line](const Repair& repair) { return repair.line == line; });
  draft.repairs.push_back({"prose", line});
  return true;
}

bool repair(Draft& draft, const Obstacle& obstacle) {
  const std::string_view code = obstacle.code;
  if (obstacle.line == 0 || is_loose_statement(draft, obstacle.line)) return false;
  if (code == "undeclared") return supply_name(draft, obstacle);
  if (code == "unsupported") return instantiate_template(draft, obstacle);
  if (code == "undefined-function") return supply_function(draft, obstacle);
  if (code == "array-of-references") return drop_ampersand(draft, obstacle);
  if (code == "unknown-type" && supply_type(draft, obstacle)) return true;
  if (code == "missing-semicolon")
    return drop_prose(draft, obstacle.line) || supply_semicolon(draft, obstacle);
  const bool may_be_prose =
      is_among(code, "unknown-type expected unexpected stray-character unclosed");
  return may_be_prose && drop_prose(draft, obstacle.line);
}

std::vector<Obstacle> obstacles_in(const Read& read) {
  std::vector<Obstacle> obstacles = read.obstacles;
  for (const Function& function : read.program.functions) {
    if (function.obstacle) obstacles.push_back(*function.obstacle);
  }
  obstacles.insert(obstacles.end(), read.skipped.begin(), read.skipped.end());
  obstacles.insert(obstacles.end(), read.program.refusals.begin(), read.program.refusals.end());
  return obstacles;
}

}  // namespace

std::size_t Draft::index_of(const Obstacle& obstacle) const {
  const auto is_before = [&](const Token& token) {
    return std::pair(token.line, token.column) < std::pair(obstacle.line, obstacle.column);
  };
  return std::partition_point(tokens.begin(), tokens.end(), is_before) - tokens.begin();
}

const Token& Draft::at(std::size_t index) const {
  static const Token none;
  return index < tokens.size() ? tokens[index] : none;
}

void Draft::insert(std::size_t index, std::string_view code) {
  Tokens added = supplied_tokens(code);
  for (Token& token : added) {
    token.line = tokens[index - 1].line;
    token.column = tokens[index - 1].column;
    token.starts_line = false;
  }
  tokens.insert(tokens.begin() + static_cast<std::ptrdiff_t>(index), added.begin(), added.end());
}

Repaired read_with_repairs(std::string_view source, std::optional<Language> language,
                           const Pace& pace) {
  Repaired result;
  if (std::ssize(source) > max_source_bytes) {
    result.read.obstacles.push_back({"source-too-long"});
    return result;
  }
  Draft draft;
  draft.tokens = tokenize(mend_text(source, Language::cpp, draft.repairs));
  const LanguageGuess guess = guess_language(draft.tokens);
  result.language = language.value_or(guess.language);
  const bool is_c = result.language <= Language::cpp;
  if (guess.other && (is_c || guess.language != result.language)) {
    result.read.obstacles.push_back(*guess.other);
    return result;
  }
  if (!is_c) {
    draft.repairs.clear();
    draft.tokens = tokenize(mend_text(source, result.language, draft.repairs), result.language);
  }
  // Each round reads it all again, so a long source gets fewer.
  const std::int64_t rounds = std::min<std::int64_t>(
      max_repairs, std::int64_t{2} * max_tokens / (std::ssize(draft.tokens) + 1));
  for (int round = 0;; ++round) {
    if (pace) pace(0);
    Tokens tokens = supplied_tokens(draft.prelude);
    tokens.insert(tokens.end(), draft.tokens.begin(), draft.tokens.end());
    result.read = read_program(tokens, result.language);
    const std::vector<Obstacle> obstacles = obstacles_in(result.read);
    const auto mends = [&](const Obstacle& obstacle) {
      return is_c ? repair(draft, obstacle) : drop_heading(draft, obstacle);
    };
    if (round == rounds) break;
    if (std::any_of(obstacles.begin(), obstacles.end(), mends)) continue;
    if (is_c || !read_fixed_strings(draft, result.read.program, result.language)) break;
  }
  for (Obstacle& each : result.read.obstacles) {
    if (is_c && each.line > 0 && is_loose_statement(draft, each.line))
      each = {"outside-function", each.line};
  }
  if (is_c) {
    note_missing_headers(draft);
    note_clashes(draft, result.read.program);
  } else {
    note_missing_imports(draft, result.language);
  }
  result.repairs = std::move(draft.repairs);
  for (const Repair& each : result.read.allowances) result.repairs.push_back(each);
  std::stable_sort(
      result.repairs.begin(), result.repairs.end(),
      [](const Repair& first, const Repair& second) { return first.line < second.line; });
  return result;
}

}  // namespace chuan::code
