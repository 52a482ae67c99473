#include <cctype>
#include <utility>

#include "chuan/utf8.hpp"
#include "token.hpp"

namespace chuan::code {
namespace {

constexpr std::string_view common_marks =
    "+ - * / % & | ^ ~ = < > : ; , . ( ) [ ] { } "
    "<<= >>= ... -> << >> <= >= == != += -= *= /= %= &= |= ^=";

constexpr std::string_view further_marks(Language language) {
  if (language == Language::python) return "@ ** // := **= //=";
  return language == Language::java ? "! ? ++ -- && || :: @ >>> >>>=" : "! ? ++ -- && || :: # ##";
}

constexpr bool is_decimal(char letter) { return letter >= '0' && letter <= '9'; }
constexpr bool is_word_letter(char letter) {
  return is_decimal(letter) || letter == '_' || ((letter | 0x20) >= 'a' && (letter | 0x20) <= 'z');
}

int digit_value(char letter) {
  if (is_decimal(letter)) return letter - '0';
  return (letter | 0x20) >= 'a' && (letter | 0x20) <= 'f' ? (letter | 0x20) - 'a' + 10 : 16;
}

class Lexer {
 public:
  Lexer(std::string_view source, Language language) : rest_(source), language_(language) {}

  Tokens run() {
    Tokens tokens;
    for (skip_blank(); !rest_.empty(); skip_blank()) {
      Token& token = tokens.emplace_back();
      token = {Token::Is::mark, {}, line_, column_, starts_line_, after_space_};
      starts_line_ = after_space_ = false;
      read(token);
    }
    return tokens;
  }

 private:
  [[nodiscard]] bool is_python() const { return language_ == Language::python; }
  [[nodiscard]] bool is_c() const { return language_ <= Language::cpp; }
  /// Java and Python allow names in any script.
  [[nodiscard]] bool is_in_name(char letter) const {
    return is_word_letter(letter) || (!is_c() && (letter & 0x80) != 0) ||
           (letter == '$' && language_ == Language::java);
  }

  [[nodiscard]] char peek(std::size_t ahead = 0) const {
    return ahead < rest_.size() ? rest_[ahead] : '\0';
  }

  std::string_view take(std::size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    for (const char letter : taken) {
      line_ += letter == '\n' ? 1 : 0;
      column_ = letter == '\n' ? 1 : column_ + (is_continuation(letter) ? 0 : 1);
      // Python's blocks go by columns, and its tabs stop at every eighth.
      if (letter == '\t' && is_python() && starts_line_) column_ = (column_ + 6) / 8 * 8 + 1;
    }
    rest_.remove_prefix(taken.size());
    return taken;
  }

  [[nodiscard]] bool starts_comment() const { return !is_python() && rest_.starts_with("/*"); }

  void skip_blank() {
    for (; !rest_.empty(); after_space_ = true) {
      if (rest_.starts_with("\\\n")) {
        take(2);
      } else if (rest_.starts_with(is_python() ? "#" : "//")) {
        take(rest_.find('\n'));
      } else if (starts_comment() && rest_.find("*/", 2) != std::string_view::npos) {
        take(rest_.find("*/", 2) + 2);
      } else if (peek() == ' ' || (peek() >= '\t' && peek() <= '\r')) {
        starts_line_ |= take(1) == "\n";
      } else {
        return;
      }
    }
  }

  void read(Token& token) {
    if (is_decimal(peek()) || (peek() == '.' && is_decimal(peek(1)))) {
      read_number(token);
    } else if (is_in_name(peek())) {
      read_word(token);
    } else if (peek() == '"' || peek() == '\'') {
      read_quoted(token, false);
    } else if (starts_comment()) {
      token.is = Token::Is::stray;
      token.text = take(rest_.size()).substr(0, 2);
    } else if (const std::size_t length = length_of_mark(); length > 0) {
      token.text = take(length);
    } else {
      Bytes after = rest_;
      const char32_t character = take_character(after);
      take(rest_.size() - after.size());
      token.is = Token::Is::stray;
      token.text = to_utf8(Text(1, character));
    }
  }

  [[nodiscard]] std::size_t length_of_mark() const {
    // Most marks have no other after them.
    std::size_t length = std::ispunct(static_cast<unsigned char>(peek(1))) != 0 ? 4 : 1;
    const auto is_mark = [this](std::string_view text) {
      return is_among(text, common_marks) || is_among(text, further_marks(language_));
    };
    while (length > 0 && !is_mark(rest_.substr(0, length))) --length;
    return length;
  }

  void read_word(Token& token) {
    std::size_t length = 1;
    while (is_in_name(peek(length))) ++length;
    token.is = Token::Is::word;
    token.text = take(length);
    const bool is_quoted = peek() == '"' || peek() == '\'';
    if (!is_python() || !is_quoted || !is_among(token.text, "r R u U f F rf fr")) return;
    const std::string prefix = std::exchange(token.text, {});
    read_quoted(token, prefix.find_first_of("rR") != std::string::npos);
    if (token.is == Token::Is::string && prefix.find_first_of("fF") != std::string::npos)
      token.is = Token::Is::format;
  }

  void read_number(Token& token) {
    token.is = Token::Is::number;
    const bool is_hex = (peek(1) | 0x20) == 'x';
    while (true) {
      const bool is_sign =
          (peek() == '+' || peek() == '-') && !is_hex && (token.text.back() | 0x20) == 'e';
      if (peek() == (is_c() ? '\'' : '_') && is_decimal(peek(1))) take(1);
      if (!is_word_letter(peek()) && peek() != '.' && !is_sign) return;
      token.text += take(1);
    }
  }

  std::string read_escape() {
    const bool is_wide = peek() == 'u' && !is_c();
    const bool is_hex = is_wide || peek() == 'x';
    const int radix = is_hex ? 16 : 8;
    if (is_hex) take(1);
    if (digit_value(peek()) >= radix) {
      const char letter = peek();
      take(1);
      const std::size_t known = std::string_view("abtnvfr").find(letter);
      if (known != std::string_view::npos) return {static_cast<char>('\a' + known)};
      const bool keeps_slash = is_python() && letter != '\\' && letter != '"' && letter != '\'';
      return keeps_slash ? std::string{'\\', letter} : std::string{letter};
    }
    const int digits = is_wide ? 4 : is_hex && is_python() ? 2 : 3;
    int value = 0;
    for (int k = 0; k < digits && digit_value(peek()) < radix; ++k) {
      value = value * radix + digit_value(take(1)[0]);
    }
    return is_c() ? std::string{static_cast<char>(value)} : to_utf8(Text(1, value));
  }

  void read_quoted(Token& token, bool is_raw) {
    const bool is_long = is_python() && peek(1) == peek() && peek(2) == peek();
    const std::string_view quote = take(is_long ? 3 : 1);
    token.is = quote == "'" && !is_python() ? Token::Is::letter : Token::Is::string;
    while (!rest_.empty() && !rest_.starts_with(quote) && (is_long || peek() != '\n')) {
      const char letter = take(1)[0];
      if (letter != '\\')
        token.text += letter;
      else if (is_raw)
        token.text.append(1, letter).append(take(1));
      else if (peek() == '\n')
        take(1);
      else
        token.text += read_escape();
    }
    if (rest_.starts_with(quote)) {
      take(quote.size());
    } else {
      token.is = Token::Is::stray;
      token.text = quote;
    }
  }

  std::string_view rest_;
  Language language_;
  int line_ = 1;
  int column_ = 1;
  bool starts_line_ = true;
  bool after_space_ = false;
};

}  // namespace

bool is_among(std::string_view word, std::string_view words) {
  if (word.empty() || word.find(' ') != std::string_view::npos) return false;
  for (std::size_t at = words.find(word); at != std::string_view::npos;
       at = words.find(word, at + 1)) {
    const std::size_t end = at + word.size();
    if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' '))
      return true;
  }
  return false;
}

bool is_among(const Token& token, std::string_view words) {
  return (token.is_word() || token.is == Token::Is::mark) && is_among(token.text, words);
}

Tokens tokenize(std::string_view source, Language language) {
  return Lexer(source, language).run();
}

Tokens supplied_tokens(std::string_view source) {
  Tokens tokens = tokenize(source);
  for (Token& token : tokens) {
    token.line = token.column = 0;
    token.supplied = true;
  }
  return tokens;
}

}  // namespace chuan::code
