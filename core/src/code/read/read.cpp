#include "read.hpp"

#include "java/syntax.hpp"
#include "python/syntax.hpp"
#include "syntax.hpp"
#include "translate/translator.hpp"

namespace chuan::code {
namespace {

/// What the standard headers declare, besides functions. A program may declare any of it again.
constexpr std::string_view standard_names = R"(
#define and &&
#define or ||
#define not !
typedef _Bool bool;
typedef unsigned char uint8_t;
typedef char int8_t;
typedef short int16_t;
typedef unsigned short uint16_t;
typedef int int32_t;
typedef unsigned uint32_t, uint;
typedef long int64_t, __int64, ssize_t, ptrdiff_t, clock_t, time_t;
typedef unsigned long uint64_t, size_t;
typedef const string &string_view;
)";

}  // namespace

Read read_program(const Tokens& tokens, Language language) {
  if (language > Language::cpp) {
    Tokens ended = tokens;
    ended.push_back({Token::Is::end, {}, tokens.empty() ? 1 : tokens.back().line, 0, true});
    return language == Language::java ? java::read_program(ended) : python::read_program(ended);
  }
  Tokens all = supplied_tokens(standard_names);
  all.insert(all.end(), tokens.begin(), tokens.end());
  Read read;
  Tokens expanded = preprocess(all, read.obstacles);
  if (!read.obstacles.empty()) return read;
  expanded.push_back({Token::Is::end, {}, all.back().line, all.back().column});
  syntax::Unit unit;
  syntax::parse(expanded, unit);
  read.obstacles = unit.obstacles;
  if (read.obstacles.empty()) translate::Translator(read, language).translate(unit);
  return read;
}

}  // namespace chuan::code
