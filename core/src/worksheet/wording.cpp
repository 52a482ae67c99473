#include "wording.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "../spelling.hpp"
#include "chuan/characters.hpp"

namespace chuan::worksheet {
namespace {

/// A longer word stands before one that it begins with.
constexpr TextView chinese_words =
    U"已知 假设 假定 设 若 如果 令 现有 有 给定 给出 对于 对 一个 请 试 求出 求 计算 写出 则 "
    U"那么 问 又 再 另 执行 运算 操作 函数 表达式 广义表 字符串 主串 模式串 串 表 且 和 与 及 "
    U"其中 例题 例 习题 题 的 值 结果 返回 是 为 等于 多少 什么 后 第 一 二 三 四 五 六 七 八 "
    U"九 十 ";
constexpr std::string_view english_words =
    "let given suppose if then and find compute calculate evaluate give what is the value "
    "result of list q question ex exercise example";

bool is_bullet(char32_t c) {
  return (c >= U'①' && c <= U'⒛') || (c >= U'❶' && c <= U'➓') || is_one_of(c, U"•●▪■◆");
}

bool are_known(TextView run) {
  while (!run.empty()) {
    std::size_t at = 0;
    std::size_t end = 0;
    for (; at < chinese_words.size(); at = end + 1) {
      end = chinese_words.find(U' ', at);
      if (run.starts_with(chinese_words.substr(at, end - at))) break;
    }
    if (at >= chinese_words.size()) return false;
    run.remove_prefix(end - at);
  }
  return true;
}

/// A place on one line.
struct Cursor {
  TextView text;
  Index at = 0;

  [[nodiscard]] char32_t mark(Index ahead = 0) const {
    const char32_t c = at + ahead < length(text) ? plain_mark(text[at + ahead]) : U'\n';
    return c == U'\r' ? U'\n' : c;
  }
  template <class Test>
  TextView take(Test belongs) {
    const Index from = at;
    while (mark() != U'\n' && belongs(mark())) ++at;
    return text.substr(from, at - from);
  }
  TextView take_any(TextView marks) {
    return take([&](char32_t c) { return is_blank(c) || is_one_of(c, marks); });
  }
  bool accept(TextView marks) {
    const bool found = is_one_of(mark(), marks);
    at += found ? 1 : 0;
    return found;
  }
  /// Such as 3, 4.1 or 4-1.
  bool take_number() {
    const Index from = at;
    while (!take(is_digit).empty() && is_one_of(mark(), U".-") && is_digit(mark(1))) ++at;
    return at > from;
  }
  bool take_colon() { return mark(1) != U'=' && accept(U":"); }
  [[nodiscard]] bool ends_statement() const {
    return is_one_of(mark(), U",;\n") || (mark() == U'/' && mark(1) == U'/');
  }
  /// Moves past blanks.
  bool finds_operand() {
    take(is_blank);
    return !ends_statement() && !is_one_of(mark(), U"=:+-.|‖∥)");
  }
};

/// `6.CountSubstrings()` and `4.Density(4)` are methods of a number.
bool is_method_of_number(Cursor next) {
  const TextView name = next.take(is_ascii_letter);
  return is_among(name, "Density") || (!name.empty() && next.accept(U"(") && next.accept(U")"));
}

/// `①`, `(1)`, `(a)`, `（一）`, `【例 1】`, `1)`, `1.`, `1、` or `a)`, with more after it.
bool skip_numbering(Cursor& cursor, Dialect dialect) {
  Cursor next = cursor;
  if (next.take(is_bullet).empty()) {
    const bool bracketed = next.accept(U"(");
    const TextView words = bracketed ? next.take(is_chinese) : U"";
    if (!are_known(words)) return false;
    next.take(is_blank);
    const bool numbered = next.take_number();
    if (!numbered && words.empty()) {
      const TextView letters = next.take(is_ascii_letter);
      if (letters.size() != 1 && !is_among(letters, "ii iii iv vi")) return false;
    }
    if (bracketed) next.take(is_blank);
    const char32_t closing =
        next.mark() == U',' && next.text[next.at] == U'、' ? U'、' : next.mark();
    const bool is_dot = closing == U'.' && (numbered || is_blank(next.mark(1)));
    const bool closes =
        closing == U')' || (!bracketed && (is_dot || (numbered && is_one_of(closing, U"、:"))));
    if (!closes) return false;
    ++next.at;
    if (is_dot && dialect == Dialect::strings && is_method_of_number(next)) return false;
    next.take(is_blank);
    // More likely a comma is missing between two lists, or these are all numbers.
    if ((bracketed && !numbered && next.mark() == U'(') || (!bracketed && is_digit(next.mark())))
      return false;
  }
  if (!next.finds_operand()) return false;
  cursor = next;
  return true;
}

/// `4.1 ` or `4-1 `, which need no mark after them.
bool skip_section_number(Cursor& cursor) {
  Cursor next = cursor;
  const bool has_parts = !next.take(is_digit).empty() && next.accept(U".-") && next.take_number();
  if (!has_parts || !is_blank(next.mark()) || !next.finds_operand() || is_digit(next.mark()))
    return false;
  cursor = next;
  return true;
}

/// Any Chinese words before a colon, such as `求下列各式的值：`.
bool skip_label(Cursor& cursor) {
  Cursor next = cursor;
  if (!is_chinese(next.mark())) return false;
  next.take([](char32_t c) { return is_chinese(c) || is_digit(c) || is_blank(c) || c == U'.'; });
  if (!next.take_colon()) return false;
  cursor = next;
  return true;
}

/// One that stands apart from what follows, perhaps with a number: `求 `, `第1题 `, `Q1: `.
bool skip_word(Cursor& cursor) {
  Cursor next = cursor;
  const bool in_chinese = is_chinese(next.mark());
  if (in_chinese ? !are_known(next.take(is_chinese))
                 : !is_among(next.take(is_ascii_letter), english_words)) {
    return false;
  }
  const Index word_end = next.at;
  next.take(is_blank);
  const bool numbered = next.take_number();
  if (!numbered) next.at = word_end;
  if (numbered) next.accept(U".题");
  const bool apart = !next.take(is_blank).empty();
  if (!next.take_colon()) {
    // `Find (s, t)` is a call.
    const bool opens = in_chinese && !numbered && is_one_of(next.mark(), U"('\"");
    if (!next.finds_operand() || !(opens || (apart && (in_chinese || next.mark() != U'('))))
      return false;
  }
  cursor = next;
  return true;
}

bool skip_empty_brackets(Cursor& cursor) {
  Cursor next = cursor;
  if (!next.accept(U"(")) return false;
  next.take_any(U"?_");
  if (!next.accept(U")")) return false;
  cursor = next;
  return true;
}

/// The number of characters that are joined to the front of a function or a name.
Index known_start(TextView word) {
  const Index size = length(Cursor{word}.take(is_chinese));
  return size < length(word) && is_ascii_letter(word[size]) && are_known(word.substr(0, size))
             ? size
             : 0;
}

void drop_start(Node& node, Index size) {
  node.text.erase(0, size);
  node.begin += size;
  node.column += size;
}

Text owner_of(TextView word) { return Text(word.substr(0, word.find(U'.'))); }

/// As in `求s的值`.
void free_first_word(Node& word, const std::set<Text>& targets, const std::set<Text>& names) {
  if (targets.contains(owner_of(word.text))) return;
  const Index start = known_start(word.text);
  TextView name = TextView(word.text).substr(start);
  while (!name.empty() && (is_chinese(name.back()) || is_one_of(name.back(), U"?_")))
    name.remove_suffix(1);
  Cursor after{TextView(word.text).substr(start + name.size())};
  if (!names.contains(owner_of(name)) || !are_known(after.take(is_chinese))) return;
  word.end -= length(after.text);
  word.text.resize(start + name.size());
  drop_start(word, start);
}

}  // namespace

Index lead_in_size(TextView rest, Dialect dialect) {
  Cursor cursor{rest};
  while (skip_section_number(cursor) || skip_numbering(cursor, dialect) || skip_label(cursor) ||
         skip_word(cursor)) {
    cursor.take(is_blank);
  }
  // As in `已知，s = 'a'`. Before a comma, any other word may be a name or an atom.
  Cursor next = cursor;
  const TextView run = next.take(is_chinese);
  return next.mark() == U',' && (run == U"已知" || run == U"假设" || run == U"那么") ? next.at
                                                                                     : cursor.at;
}

std::optional<Index> trailer_size(TextView rest, Dialect dialect) {
  for (Cursor cursor{rest};;) {
    cursor.take_any(U"=?_.…");
    const TextView next = rest.substr(cursor.at);
    if (cursor.ends_statement()) return cursor.at;
    // Straight after a list, `()` lacks a comma.
    const bool lacks_comma = cursor.at == 0 && next.starts_with(U"()");
    if (!lacks_comma && skip_empty_brackets(cursor)) continue;
    // The next statement may follow with no comma: `(1) … (2) …`, or `s = 'a' 和 t = 'b'`.
    Cursor ahead = cursor;
    const bool joins = is_one_of(cursor.mark(), U"和与及且求则") ||
                       is_among(Cursor(cursor).take(is_ascii_letter), "and then find");
    if (joins ? known_start(next) > 0 || lead_in_size(next, dialect) > 0
              : skip_numbering(ahead, dialect)) {
      return cursor.at;
    }
    const bool known = is_chinese(cursor.mark()) ? are_known(cursor.take(is_chinese))
                                                 : is_among(cursor.take(is_ascii_letter), "is");
    if (!known) return std::nullopt;
    cursor.take_colon();
  }
}

Blank blank_in(TextView rest) {
  Cursor cursor{rest};
  cursor.take(is_blank);
  const bool is_tight = rest.substr(cursor.at).starts_with(U"()");
  const bool bracketed = !is_tight && skip_empty_brackets(cursor);
  const TextView marks = cursor.take([](char32_t c) { return c == U'?' || c == U'_'; });
  if (bracketed || !marks.empty()) cursor.take_any(U".");
  if (!cursor.ends_statement() && !skip_numbering(cursor, Dialect::lists)) return Blank::none;
  if (marks.empty()) return bracketed ? Blank::brackets : Blank::nothing;
  return marks == U"_" ? Blank::none : Blank::question;
}

TextView name_in(TextView word) {
  const std::size_t start = std::find_if(word.begin(), word.end(), is_ascii_letter) - word.begin();
  return start > 0 && start < word.size() && is_chinese(word[start - 1]) ? word.substr(start)
                                                                         : word;
}

void drop_joined_words(Program& program, Dialect dialect) {
  if (std::none_of(program.source.begin(), program.source.end(), is_chinese)) return;
  std::set<Text> targets;
  std::set<Text> names;
  for (const Statement& statement : program.statements) {
    targets.insert(statement.whole.text);
    if (!statement.whole.text.empty()) names.emplace(name_in(statement.whole.text));
  }
  // Where each name first stands as a value.
  std::map<Text, Index> uses;
  auto statement = program.statements.begin();
  for (Node& node : program.nodes) {
    while (statement->whole.end <= node.begin && statement + 1 != program.statements.end())
      ++statement;
    if (node.kind == Node::Kind::call) drop_start(node, known_start(node.text));
    if (node.kind != Node::Kind::word) continue;
    if (node.begin == statement->whole.begin) free_first_word(node, targets, names);
    uses.emplace(owner_of(node.text), node.begin);
  }
  std::set<Text> freed;
  for (Statement& each : program.statements) {
    Node& target = each.whole;
    const Text name(name_in(target.text));
    if (name == target.text || uses.contains(target.text)) continue;
    // Beside an `s` of its own, `新s` is another name. `设s` never is.
    const auto use = uses.find(name);
    const bool is_set_by_call = dialect == Dialect::strings && use != uses.end() &&
                                use->second < target.begin && !freed.contains(name);
    if ((targets.contains(name) || is_set_by_call) &&
        target.text.find_first_of(U"设已令若假将") == Text::npos) {
      program.doubtful_targets.insert(target.text);
      continue;
    }
    drop_start(target, length(target.text) - length(name));
    freed.insert(name);
  }
}

}  // namespace chuan::worksheet
