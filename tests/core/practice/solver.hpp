// Answers a question from its givens alone, by the definitions and with none of the core's code.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "chuan/practice/questions.hpp"
#include "support.hpp"

namespace chuan::test::solver {

using practice::Question;
using practice::Topic;
using std::string;
using std::to_string;

inline string text_of(const Question& question, std::string_view name) {
  return ascii(practice::given(question, name));
}

inline std::vector<int> integers_in(const string& text) {
  std::vector<int> found;
  for (std::size_t at = 0, used = 0; (at = text.find_first_of("-0123456789", at)) != string::npos;
       at += used) {
    found.push_back(std::stoi(text.substr(at), &used));
  }
  return found;
}

/// The longest border of T[0..j), which for nextval must not go on with T[j]. -1 if there is none.
inline int fallback(const string& t, int j, bool nextval) {
  int k = j - 1;
  while (k >= 0 && (t.compare(0, k, t, j - k, k) != 0 || (nextval && t[k] == t[j]))) --k;
  return k;
}

inline string matching(const Question& question) {
  const string s = text_of(question, "text");
  const string t = text_of(question, "pattern");
  const string algorithm = text_of(question, "algorithm");
  const int base = std::stoi(text_of(question, "base"));
  const auto m = static_cast<int>(t.size());
  const auto entry = [&](int j) { return fallback(t, j, algorithm == "nextval"); };
  string row;
  int slide = 0;
  for (int j = 0; j < m; ++j) {
    row.append(j == 0 ? "" : " ").append(to_string(entry(j) + base));
    slide = std::max(slide, j - entry(j));
  }
  if (question.topic == Topic::next || question.topic == Topic::nextval) return row;
  if (question.topic == Topic::lps) {
    row.clear();
    for (int j = 1; j <= m; ++j)
      row.append(j == 1 ? "" : " ").append(to_string(fallback(t, j, false)));
    return row;
  }
  if (question.topic == Topic::slide) return to_string(slide);

  std::vector<int> alignments;
  for (int i = 0, j = 0; i < std::ssize(s) && j < m;) {
    if (j >= 0) {
      if (question.topic == Topic::mismatch && i != j)
        return "i = " + to_string(i + base) + ", j = " + to_string(j + base);
      alignments.push_back(i - j);
    }
    if (j < 0 || s[i] == t[j]) {
      ++i;
      ++j;
    } else if (algorithm == "bf") {
      i += 1 - j;
      j = 0;
    } else {
      j = entry(j);
    }
  }
  if (question.topic == Topic::mismatch) return "none";
  if (question.topic == Topic::count) return to_string(alignments.size());
  return to_string(std::unique(alignments.begin(), alignments.end()) - alignments.begin());
}

/// Counts through the elements in their order until it meets the one asked for.
inline string array(const Question& question) {
  const auto bounds = integers_in(text_of(question, "array"));
  const auto wanted = integers_in(text_of(question, "index"));
  const std::size_t dimensions = wanted.size();
  std::vector<int> index(dimensions);
  for (std::size_t k = 0; k < dimensions; ++k) index[k] = bounds[2 * k];
  const bool by_rows = text_of(question, "order") == "row";
  int before = 0;
  for (; index != wanted; ++before) {
    for (std::size_t turn = 0;; ++turn) {
      const std::size_t k = by_rows ? dimensions - 1 - turn : turn;
      if (++index.at(k) <= bounds[2 * k + 1]) break;
      index[k] = bounds[2 * k];
    }
  }
  return to_string(std::stoi(text_of(question, "origin")) +
                   before * std::stoi(text_of(question, "size")));
}

inline string matrix(const Question& question) {
  const auto number = [&](std::string_view name) { return std::stoi(text_of(question, name)); };
  const string kind = text_of(question, "kind");
  const bool band = kind == "tridiagonal";
  const bool upper = text_of(question, "triangle") == "upper";
  const bool by_rows = text_of(question, "order") == "row";
  const bool symmetric = kind == "symmetric";
  const std::pair wanted(number("i") - number("matrix-base"), number("j") - number("matrix-base"));
  const int n = number("n");
  int k = number("array-base");
  for (int cell = 0; cell < n * n; ++cell) {
    const auto [i, j] = by_rows ? std::pair(cell / n, cell % n) : std::pair(cell % n, cell / n);
    if (band ? std::abs(i - j) > 1 : upper ? i > j : i < j) continue;
    if (std::pair(i, j) == wanted || (symmetric && std::pair(j, i) == wanted)) return to_string(k);
    ++k;
  }
  return "not stored";
}

/// What stands between the outer brackets, cut at the commas of that level.
inline std::vector<string> parts_of(const string& text) {
  std::vector<string> parts;
  int depth = 0;
  for (std::size_t at = text.find('(') + 1; at + 1 < text.size(); ++at) {
    if (parts.empty() || (text[at] == ',' && depth == 0)) parts.emplace_back();
    depth += text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
    if (text[at] != ' ' && (text[at] != ',' || depth > 0)) parts.back() += text[at];
  }
  return parts;
}

/// Strings and lists alike, as bare text.
inline string value_of(const string& expression, const string& program) {
  string name = expression.substr(0, expression.find('('));
  if (name.front() == '\'') return name.substr(1, name.size() - 2);
  if (name.front() <= '9') return name;
  if (name == expression) {
    const std::size_t at = program.find(name + " = ") + 4;
    const string defined = program.substr(at, program.find('\n', at) - at);
    return name == "L" ? defined : value_of(defined, program);
  }
  auto arguments = parts_of(expression);
  for (string& argument : arguments) argument = value_of(argument, program);
  string first = arguments[0];
  const auto number = [&](int k) { return std::stoul(arguments[k]); };
  if (name == "SubString") return first.substr(number(1) - 1, number(2));
  if (name == "StrDelete") return first.erase(number(1) - 1, number(2));
  if (name == "StrInsert") return first.insert(number(1) - 1, arguments[2]);
  if (name == "Concat") return first + arguments[1];
  if (name == "Index") return to_string(first.find(arguments[1]) + 1);
  if (name == "Replace") {
    for (std::size_t at = 0; (at = first.find(arguments[1], at)) != string::npos;
         at += arguments[2].size()) {
      first.replace(at, arguments[1].size(), arguments[2]);
    }
    return first;
  }
  const auto elements = parts_of(first);
  if (name == "Length") return to_string(elements.size());
  if (name == "Head") return elements.at(0);
  if (name == "Tail") return first.erase(1, elements.at(0).size() + (elements.size() > 1 ? 1 : 0));
  int deepest = 0;
  for (int depth = 0; const char c : first)
    deepest = std::max(deepest, depth += c == '(' ? 1 : c == ')' ? -1 : 0);
  return to_string(deepest);
}

inline string solve(const Question& question) {
  if (question.topic == Topic::array) return array(question);
  if (question.topic == Topic::matrix) return matrix(question);
  const string program = text_of(question, "program");
  return program.empty() ? matching(question)
                         : value_of(program.substr(program.rfind('\n') + 1), program);
}

}  // namespace chuan::test::solver
