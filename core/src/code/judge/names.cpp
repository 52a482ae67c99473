#include "names.hpp"

#include <algorithm>
#include <array>
#include <string_view>

namespace chuan::code {
namespace {

/// For each `Hint`, names in lower case with no underscores. A `*` stands for anything, at one or
/// both ends.
constexpr std::array<std::string_view, 15> hinting_names = {
    "t p b w m *pat* *sub* *mod* *needle* *2 *word* *key* *child* *small*",
    "s a n *text* *txt* *hay* *main* *src* *source* *1 *big*",
    "n m l *len* *size* *num* *count*",
    "*len*",
    "*max* *cap*",
    "*last* *end* *high* *right*",
    "*pos* *start* *from* *begin* *offset* index idx",
    "*count* *cnt* *num* *time* *comp* *cmp* *ans* *res*",
    "*kmp* *bf* *brute* *naive* *search* *match* *find* *index* *strstr* *next* *lps* *prefix* "
    "*fail* *border* *knuth* *contain* *substr* *occur*",
    "*kmp* bf *brute* *naive* *index* *strstr*",
    "index indexkmp indexbf kmpindex bfindex strindex strstr",
    "strstr",
    "next *getnext* *nextval* *buildnext* *makenext* *calnext* *lps* *prefixfunc* *computeprefix* "
    "*prefixtable* *getfail* *failurefunc*",
    "*val",
    "repeatedsubstringpattern",
};

std::string plain_name(const std::string& name) {
  std::string plain;
  for (const char letter : name) {
    if (letter != '_')
      plain += letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter | 0x20) : letter;
  }
  return plain;
}

bool fits_name(std::string_view name, std::string_view form) {
  const bool any_start = form.starts_with('*');
  const bool any_end = form.ends_with('*');
  form = form.substr(any_start ? 1 : 0, form.size() - (any_start ? 1 : 0) - (any_end ? 1 : 0));
  if (any_end) return name.find(form) != std::string_view::npos;
  return any_start ? name.ends_with(form) : name == form;
}

}  // namespace

bool suggests(const std::string& name, Hint hint) {
  std::string plain = plain_name(name);
  // A file may number its versions of a function.
  if (hint >= Hint::matching) plain.erase(plain.find_last_not_of("0123456789") + 1);
  for (std::string_view forms = hinting_names[static_cast<int>(hint)]; !forms.empty();) {
    const std::string_view form = forms.substr(0, forms.find(' '));
    if (fits_name(plain, form)) return true;
    forms.remove_prefix(std::min(form.size() + 1, forms.size()));
  }
  return false;
}

bool is_length_of(const std::string& length, const std::string& string) {
  std::string rest = plain_name(length);
  for (const std::string_view word : {"length", "len", "size"}) {
    if (const std::size_t at = rest.find(word); at != std::string::npos)
      rest.erase(at, word.size());
  }
  if (rest.size() > 1 && rest.starts_with('l')) rest.erase(0, 1);
  const std::string plain = plain_name(string);
  return !rest.empty() && (plain.starts_with(rest) || plain.ends_with(rest));
}

}  // namespace chuan::code
