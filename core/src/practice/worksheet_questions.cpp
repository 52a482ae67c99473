#include <array>

#include "chuan/lists/evaluate.hpp"
#include "chuan/strings/evaluate.hpp"
#include "drawing.hpp"

namespace chuan::practice {
namespace {

using worksheet::Value;

Text spelled(const Value& value) {
  if (value.kind == Value::Kind::number) return practice::spelled(value.number);
  return value.kind == Value::Kind::string ? U'\'' + value.text + U'\'' : value.text;
}

/// Up to 3 elements, of which one or more are lists while `depth` lasts. `atom` is the next letter.
Text draw_brackets(Random& random, int depth, int fewest, char32_t& atom) {
  const int size = random.between(fewest, 3);
  const int nested = random.between(0, size - 1);
  Text text;
  for (int k = 0; k < size; ++k) {
    text += k == 0 ? U'(' : U',';
    const int kind = random.between(0, 7);
    if (depth > 1 && (k == nested || kind == 0) && atom < U'n') {
      text += draw_brackets(random, depth - 1, 1, atom);
    } else if (depth > 2 && kind == 1) {
      text += U"()";
    } else {
      text += atom++;
    }
  }
  return text + U')';
}

}  // namespace

void draw_string(Question& question, Random& random, int level) {
  constexpr std::array words = {"ABSTRACT",    "BANANAS", "CONCATENATE", "DATABASE",   "ELEMENT",
                                "MISSISSIPPI", "PATTERN", "RECURRENCE",  "STATISTICS", "STRUCTURE"};
  const auto word = [&] { return filled(words.at(random.between(0, words.size() - 1))); };
  Text definitions = U"s = '" + word();
  definitions += U"'\nt = '" + word() + U"'\n";
  const strings::HString heap;
  const auto value = [&](const Text& expression) {
    return strings::evaluate(definitions + expression, heap);
  };

  // The second is the same with each position read as if it counted from 0.
  std::array<Text, 2> expressions = {U"s", U"s"};
  for (int round = 0; round < level; ++round) {
    const Text current = value(expressions[0])->text;
    const int n = length(current);
    const int operation = random.between(n < 5 ? 2 : 0, round + 1 == level ? 5 : 4);
    const int pos = random.between(2, n < 5 ? 2 : n - 3);
    const int len = random.between(2, 3);
    const Text piece = U'\'' + current.substr(pos - 1, operation == 5 ? 2 : 1) + U'\'';
    for (const int shift : {0, 1}) {
      const std::array<Text, 6> starts = {U"SubString(", U"StrDelete(", U"StrInsert(",
                                          U"Concat(",    U"Replace(",   U"Index("};
      const Text of_t = filled(", SubString(t, %, %))", {len + shift, len});
      const Text rest = operation < 2    ? filled(", %, %)", {pos + shift, len})
                        : operation == 2 ? filled(", %", {pos + shift}) + of_t
                        : operation == 3 ? of_t
                                         : U", " + piece +
                                               (operation == 4 ? U", 'XY')"
                                                : shift == 0   ? U")"
                                                               : U") - 1");
      expressions.at(shift) = starts.at(operation) + expressions.at(shift) + rest;
    }
  }
  question.givens = {{"program", definitions + expressions[0]}};
  question.key = spelled(*value(expressions[0]));
  if (const auto slip = value(expressions[1]))
    add_slip(question, Reason::from_zero, spelled(*slip));
}

void draw_list(Question& question, Random& random, int level) {
  char32_t atom = U'a';
  const Text definition = U"L = " + draw_brackets(random, level + 1, 2, atom) + U'\n';
  const auto value = [&](const Text& expression) {
    return lists::evaluate(definition + expression);
  };
  const int form = random.between(0, 3);
  Text expression = form == 0 ? U"Length(L)" : form == 1 ? U"Depth(L)" : U"L";
  for (int round = 0; form > 1 && round <= level; ++round) {
    const bool is_last = round == level;
    const Text head = U"Head(" + expression + U')';
    const auto has_more = [&](const Text& it) {
      return static_cast<bool>(value(U"Head(" + it + U')'));
    };
    const Text tail = U"Tail(" + expression + U')';
    const bool takes_head = random.between(0, 1) == 1;
    if (!has_more(expression)) break;
    expression =
        (is_last ? takes_head : has_more(head) && (takes_head || !has_more(tail))) ? head : tail;
  }
  question.givens = {{"program", definition + expression}};
  const Text& key = question.key = spelled(*value(expression));
  if (form == 0) {
    add_slip(question, Reason::atoms, practice::spelled(atom - U'a'));
    add_slip(question, Reason::depth, spelled(*value(U"Depth(L)")));
  }
  if (form < 2) return;
  add_slip(question, Reason::brackets, U'(' + key + U')');
  if (key.front() == U'(') add_slip(question, Reason::brackets, key.substr(1, key.size() - 2));
}

}  // namespace chuan::practice
