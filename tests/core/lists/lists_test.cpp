// Holds generalized lists to a model that copies and recurses.
#include <algorithm>
#include <array>

#include "catch.hpp"
#include "chuan/lists/evaluate.hpp"
#include "chuan/random.hpp"
#include "chuan/utf8.hpp"

namespace chuan::test::generalized {
namespace {

using lists::Cell;
using lists::Picture;
using std::to_string;
using worksheet::Value;

std::string spelled(const Value& value) {
  if (value.kind == Value::Kind::endless) return "endless";
  return value.kind == Value::Kind::number ? to_string(value.number) : to_utf8(value.text);
}

std::string spelled(const TextError& error) {
  return std::string(error.code) + " at " + to_string(error.line) + ':' + to_string(error.column);
}

std::string value_of(const Text& program) {
  const auto value = lists::evaluate(program);
  return value ? spelled(*value) : spelled(value.error());
}

Picture picture_of(const Text& program) { return *lists::work_out(program, -1)->picture; }

/// The path's outermost call comes first.
Text calls(const std::string& path, const Text& list) {
  Text text;
  for (const char call : path) text += call == 'H' ? U"H(" : U"T(";
  return text + list + Text(path.size(), U')');
}

std::string path_to(TextView atom, const Text& list) {
  for (const Cell& cell : picture_of(list).cells) {
    if (cell.atom == atom) return cell.path;
  }
  return "absent";
}

void check_paths(const Text& program) {
  const Picture picture = picture_of(program);
  for (const Cell& cell : picture.cells) {
    if (cell.atom.empty()) continue;
    REQUIRE(value_of(program + U'\n' + calls(cell.path, picture.source)) == to_utf8(cell.atom));
  }
}

struct Model {
  /// 0 for a list.
  char atom = 0;
  std::vector<Model> elements;
};

std::string text_of(const Model& model) {
  if (model.atom != 0) return {model.atom};
  std::string text;
  for (const Model& it : model.elements) text += (text.empty() ? "" : ",") + text_of(it);
  return '(' + text + ')';
}

int depth_of(const Model& model) {
  int deepest = 0;
  for (const Model& it : model.elements) deepest = std::max(deepest, depth_of(it));
  return model.atom != 0 ? 0 : deepest + 1;
}

int atoms_of(const Model& model) {
  int count = model.atom != 0 ? 1 : 0;
  for (const Model& it : model.elements) count += atoms_of(it);
  return count;
}

/// Appends an expression over the names A, B, …, and returns its value.
Model write_expression(Random& random, const std::vector<Model>& named, int room, Text& text) {
  const int choice = random.between(room > 2 ? 2 : 0, room == 0 ? 1 : 5);
  if (choice == 1 && !named.empty()) {
    const int k = random.between(0, static_cast<int>(named.size()) - 1);
    text += static_cast<char32_t>(U'A' + k);
    return named[k];
  }
  Model model;
  if (choice < 2) {
    model.atom = static_cast<char>('a' + random.between(0, 25));
    text += model.atom;
  } else if (choice < 4) {
    text += U'(';
    for (int left = random.between(0, 3); left > 0; --left) {
      model.elements.push_back(write_expression(random, named, room - 1, text));
      if (left > 1) text += U',';
    }
    text += U')';
  } else {
    Text argument;
    model = write_expression(random, named, room - 1, argument);
    text += model.elements.empty() ? argument : calls(choice == 4 ? "H" : "T", argument);
    if (model.elements.empty()) return model;
    if (choice == 4) return model.elements[0];
    model.elements.erase(model.elements.begin());
  }
  return model;
}

/// Three letters, so that 100,000 definitions fit in a program.
Text name_of(int number) {
  constexpr TextView letters = U"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  return {letters[number % 52], letters[number / 52 % 52], letters[number / 52 / 52]};
}

const TextView textbook_lists = U"A=()\nB=(e)\nC=(a,(b,c,d))\nD=(A,B,C)\nE=(a,E)\n";

Text after_textbook(TextView line) { return Text(textbook_lists).append(line); }

}  // namespace

TEST_CASE("published generalized list cases") {
  // 严蔚敏/李冬梅 第2版 选择 15 and 应用 4
  CHECK(value_of(U"Length(((a,b,c)))") == "1");
  CHECK(value_of(U"Depth(((a,b,c)))") == "2");
  CHECK(path_to(U"banana", U"(apple,(orange,(strawberry,(banana)),peach),pear)") == "HHTHTHT");
  // 严蔚敏 题集 5.10 and 5.11
  CHECK(value_of(U"GetTail【(b,k,p,h)】") == "(k,p,h)");
  CHECK(path_to(U"banana", U"(apple,pear,banana,orange)") == "HTT");
  CHECK(path_to(U"banana", U"((apple,pear),(banana,orange))") == "HHT");
  CHECK(path_to(U"banana", U"(((apple),(pear),(banana),(orange)))") == "HHTTH");
  CHECK(path_to(U"banana", U"(apple,(pear),((banana)),(((orange))))") == "HHHTT");
  CHECK(path_to(U"banana", U"((((apple))),((pear)),(banana),orange)") == "HHTT");
  CHECK(path_to(U"banana", U"((((apple),pear),banana),orange)") == "HTH");
  CHECK(path_to(U"banana", U"(apple,(pear,(banana),orange))") == "HHTHT");
  // 严蔚敏's text
  CHECK(value_of(after_textbook(U"Length(A)")) == "0");
  CHECK(value_of(after_textbook(U"Length(B)")) == "1");
  CHECK(value_of(after_textbook(U"Depth(B)")) == "1");
  CHECK(value_of(after_textbook(U"GetHead(B)")) == "e");
  CHECK(value_of(after_textbook(U"GetTail(B)")) == "()");
  CHECK(value_of(U"Length((()))") == "1");
  CHECK(value_of(U"GetHead((()))") == "()");
  CHECK(value_of(U"GetTail((()))") == "()");
  // Posts on youkuaiyun.com and cnblogs.com, and AzenAnn/DSA-Mastery
  CHECK(path_to(U"e", U"((a,b,c),(d,e,f))") == "HTHT");
  CHECK(value_of(U"Length((a,(a,b),((a,b),c)))") == "3");
  CHECK(value_of(U"Depth((a,(a,b),((a,b),c)))") == "3");
  CHECK(value_of(U"Length(((a),((b),j,(((d))))))") == "2");
  CHECK(value_of(U"Depth(((a),((b),j,(((d))))))") == "5");
  CHECK(value_of(U"Length(((a,b,c),d))") == "2");
  CHECK(value_of(U"Depth(((a,b,c),d))") == "2");
}

TEST_CASE("lists agree with a recursive model, whatever the order of their definitions") {
  Random random(5);
  for (int round = 0; round < 100; ++round) {
    std::vector<Model> named;
    Text program;
    for (char32_t name = U'A'; name <= U'D'; ++name) {
      Text line = {name, U'='};
      named.push_back(write_expression(random, named, 3, line));
      program.insert(random.between(0, 1) == 0 ? 0 : program.size(), line + U'\n');
    }
    INFO(to_utf8(program));
    const Model& last = named.back();
    REQUIRE(value_of(program + U"D") == text_of(last));
    REQUIRE(value_of(program + U"Depth(D)") == to_string(depth_of(last)));
    REQUIRE(value_of(program + U"Atoms(D)") == to_string(atoms_of(last)));
    if (last.atom != 0) continue;
    const Text by_names = lists::evaluate(program + U"D")->named;
    if (!by_names.empty()) REQUIRE(value_of(program + by_names) == text_of(last));
    const Text joined = program + U"tail(L)=D; head(L)=D\n";
    REQUIRE(value_of(joined + U"Length(L)") == to_string(last.elements.size() + 1));
    REQUIRE(value_of(joined + U"Atoms(L)") == to_string(2 * atoms_of(last)));
    check_paths(joined + U"L");
    REQUIRE(value_of(program + U"Length(D)") == to_string(last.elements.size()));
    check_paths(program + U"D");
  }
}

TEST_CASE("lists are read as a Chinese keyboard types them") {
  CHECK(value_of(U"表 ＝（甲，（乙、丙））；ＨＥＡＤ（tail（表））") == "(乙,丙)");
  CHECK(value_of(U"H = (h, T, Head) // three atoms\nT(H)") == "(T,Head)");
  CHECK(value_of(U"Depth(())") == "1");
  CHECK(value_of(U"Depth((()))") == "2");
  CHECK(value_of(U"LS={1,{1,2,3},{},5}; Tail(LS)") == "((1,2,3),(),5)");
  CHECK(value_of(U"Head((a_{1},b))") == "a_{1}");
  CHECK(value_of(U"{a,b)") == "unexpected at 1:5");
  CHECK(value_of(U"Depth(a)") == "0");
}

TEST_CASE("names are shared, recursive and forward") {
  CHECK(value_of(after_textbook(U"D")) == "((),(e),(a,(b,c,d)))");
  CHECK(value_of(after_textbook(U"Depth(D)")) == "3");
  CHECK(value_of(after_textbook(U"Length(E)")) == "2");
  CHECK(value_of(after_textbook(U"Depth(E)")) == "endless");
  CHECK(value_of(after_textbook(U"H(T(H(T(E))))")) == "(a,E)");
  CHECK(value_of(U"A=(a,B); B=(A,b); Depth((x,(B)))") == "endless");
  CHECK(value_of(U"A=(A,(b)); Depth(T(A))") == "2");
  CHECK(value_of(U"A=(a,T(A)); Depth(A)") == "endless");
  CHECK(value_of(U"A=(a,H(A)); A") == "(a,a)");
  CHECK(value_of(U"A=(B); B=(x); B=(y); (A,B)") == "(((x)),(y))");
  CHECK(value_of(U"L=(a,b); L=(L,c); L=T(L)") == "(c)");
}

TEST_CASE("a value is also given by the names of its lists") {
  const auto named = [](TextView line) {
    return to_utf8(lists::evaluate(after_textbook(line))->named);
  };
  CHECK(named(U"GetHead(D)") == "A");
  CHECK(named(U"GetTail(D)") == "(B,C)");
  CHECK(named(U"D") == "(A,B,C)");
  CHECK(named(U"H(T(E))") == "E");
  CHECK(named(U"(H(D),T(D))") == "(A,(B,C))");
  CHECK(named(U"head(L)=C; tail(L)=T(D)") == "(C,B,C)");
  CHECK(named(U"T(C)").empty());
  CHECK(named(U"H(B)").empty());
}

TEST_CASE("a list is defined by a name before its bracket, or by its head and tail") {
  CHECK(value_of(U"E(a,(b,c)); Tail(E)") == "((b,c))");
  CHECK(value_of(U"E(a,E); Depth(E)") == "endless");
  CHECK(value_of(U"D(A(),B(e),C(a,L1(b,c,d))); (L1,A,Head(D))") == "((b,c,d),(),())");
  CHECK(picture_of(U"E(a,B(b))").source == U"E");
  CHECK(picture_of(U"Tail(E(a,b))").source == U"E");
  CHECK(value_of(U"广义表 LS = (a); LS") == "(a)");
  CHECK(value_of(U"head(L)=a; tail(L)=(b,c); L") == "(a,b,c)");
  CHECK(value_of(U"GetTail【L】=(); GetHead【L】=()") == "(())");
  CHECK(value_of(U"head(L)=(x,L); tail(L)=(L); L") == "((x,L),L)");
  CHECK(value_of(U"head(L)=a; L") == "half-a-list at 1:1");
  CHECK(value_of(U"head(L)=a; tail(L)=b") == "atom-as-tail at 1:20");
  CHECK(value_of(U"head(L)=a; tail(L)=L").starts_with("circular-name"));
  CHECK(value_of(U"head(L)=Length(()); tail(L)=()") == "not-an-element at 1:9");
  CHECK(value_of(U"Length(L)=2") == "not-a-name at 1:1");
  CHECK(lists::evaluate(U"Haed((a))").error().suggestion == U"Head");
  CHECK(lists::evaluate(U"L=(a); Head(l)").error().suggestion == U"L");
}

TEST_CASE("atoms are counted, also in lists that never end") {
  CHECK(value_of(U"Atoms((x,(y,z),(p,(q)),r))") == "6");
  CHECK(value_of(after_textbook(U"Atoms(D)")) == "5");
  CHECK(value_of(after_textbook(U"Atoms(E)")) == "endless");
  CHECK(value_of(U"R=(R,()); Atoms((a,R))") == "1");
  CHECK(value_of(U"A=(B); B=(A,C); C=(c); Atoms(A)") == "endless");
  CHECK(value_of(U"A=(a); A=(A,A); A=(A,A); Atoms(A)") == "4");
  Text doubling = U"A=(a)\n";
  for (int k = 0; k < 70; ++k) doubling += U"A=(A,A)\n";
  CHECK(value_of(doubling + U"Atoms(A)") == "number-too-large at 72:1");
}

TEST_CASE("each fault in a list program is named at its place") {
  CHECK(value_of(U"Head(())") == "empty-list at 1:1");
  CHECK(value_of(U"L=(a)\nT(T(L))") == "empty-list at 2:1");
  CHECK(value_of(U"T(H((a)))") == "not-a-list at 1:3");
  CHECK(value_of(U"Length(L)") == "not-a-list at 1:8");
  CHECK(value_of(U"Head(a,b)") == "one-list-needed at 1:1");
  CHECK(value_of(U"Depth()") == "one-list-needed at 1:1");
  CHECK(value_of(U"(a(b))") == "unknown-function at 1:2");
  CHECK(value_of(U"(a,Length((b)))") == "not-an-element at 1:4");
  CHECK(value_of(U"H(Depth(()))") == "not-an-element at 1:3");
  CHECK(value_of(U"A=A") == "circular-name at 1:3");
  CHECK(value_of(U"A=B\nB=A") == "circular-name at 2:3");
  CHECK(value_of(U"A=(H(A))") == "circular-name at 1:4");
  CHECK(value_of(U"H(A)\nA=(a") == "unclosed-bracket at 2:3");
  CHECK(value_of(U"(a b)") == "unexpected at 1:4");
  CHECK(value_of(U"(a,)") == "missing-value at 1:4");
  CHECK(value_of(U"// nothing") == "empty-program at 0:0");
  CHECK(value_of(Text(max_program_size + 1, U'a')) == "program-too-large at 0:0");
  CHECK(value_of(U"Depth" + Text(1000, U'(') + Text(1000, U')')) == "999");
  CHECK(value_of(Text(1001, U'(')) == "too-deep at 1:1001");
}

TEST_CASE("a list worksheet unfolds calls, and keeps the lines that do not depend on a fault") {
  const auto records =
      lists::work_out(U"A=(H(()))\nB=(A)\nLength(B)\nH(T((a,b)))", 1)->page.records;
  CHECK(spelled(*records[0].error) == "empty-list at 1:4");
  CHECK(spelled(*records[1].error) == "failed-name at 2:4");
  CHECK(records[2].error->min == 2);
  std::string steps;
  for (const auto& step : records[3].steps) {
    steps +=
        std::string(step.function) + spelled(step.arguments[0]) + '=' + spelled(step.value) + ' ';
  }
  CHECK(steps == "Tail(a,b)=(b) Head(b)=b ");
}

TEST_CASE("lists that double are measured without being spelled out") {
  // A long atom reaches the limit on output in few steps.
  Text program = name_of(0) + U"=(" + Text(10'000, U'x') + U")\n";
  for (int k = 1; k <= 200; ++k)
    program += name_of(k) + U"=(" + name_of(k - 1) + U',' + name_of(k - 1) + U")\n";
  CHECK(value_of(program + U"Depth(" + name_of(200) + U')') == "201");
  CHECK(value_of(program) == "output-too-long at 201:1");
  const auto working = lists::work_out(program, -1);
  CHECK(working->page.records.back().value.cut);
  CHECK(working->picture->cells.size() == lists::most_cells);
}

TEST_CASE("a list of 100,000 elements does not overflow the stack") {
  Text list = U"(a";
  for (int k = 1; k < 100'000; ++k) list += U",a";
  const auto working = lists::work_out(U"L=" + list + U")\nLength(L)\nDepth(L)", -1);
  CHECK(working->page.records[1].value.number == 100'000);
  CHECK(working->page.records[2].value.number == 1);
  CHECK(working->picture->cells.back().tail == Cell::beyond);
}

TEST_CASE("a chain of 100,000 names does not overflow the stack") {
  // Each looks forward, so none is known before the last. The first half are aliases.
  Text program;
  for (int k = 0; k < 100'000; ++k) {
    program +=
        name_of(k) + (k < 50'000 ? U"=" : U"=(") + name_of(k + 1) + (k < 50'000 ? U"\n" : U")\n");
  }
  CHECK(value_of(program + U"Depth(" + name_of(0) + U')') == "50000");
}

TEST_CASE("a picture has shared cells once, and cycles as back links") {
  const Picture shared = picture_of(U"B=(e); (B,B,())");
  REQUIRE(shared.cells.size() == 4);
  CHECK((shared.cells[0].head == 1 && shared.cells[2].head == 1 && shared.cells[1].name == U"B"));
  CHECK((shared.cells[3].head == Cell::null && shared.cells[3].tail == Cell::null));
  const Picture cycle = picture_of(U"E=(a,E)");
  REQUIRE(cycle.cells.size() == 2);
  CHECK((cycle.cells[0].tail == 1 && cycle.cells[1].head == 0 && cycle.source == U"E"));
  check_paths(U"A=(a,B,c); B=((b),A,T(A))");
  CHECK(picture_of(U"()").cells.empty());
  CHECK(!lists::work_out(U"a", 0)->picture);

  const Picture atom = picture_of(U"H(T((a,b)))");
  CHECK((atom.marked == 1 && atom.marks_atom));
  const Picture tail = picture_of(U"T((a,b))");
  CHECK((tail.marked == 1 && !tail.marks_atom));
}

TEST_CASE("a mutated list program means the same whole as line by line") {
  const std::vector<Text> seeds = {
      U"A=(a,B)\nB=(A,(b))\nH(T(A))",  U"A=T(B);B=(H(A),A,c);Depth(A)",
      U"A=((),a)\nA=(A,A)\nLen(T(A))", U"H(A)=B;T(A)=(a,A);B(b)\nAtoms(A)",
      U"T(B)=T(A);H(B)=a;A(B,a);B",    U"A(B(a,A),B);T(H(A))"};
  constexpr TextView marks = U"ABHTab(){},,=;\n （/";
  Random random(6);
  for (int round = 0; round < 2000; ++round) {
    Text text = seeds[round % seeds.size()];
    for (int edits = random.between(1, 2); edits > 0; --edits) {
      text.replace(random.between(0, length(text)), random.between(0, 1), random.between(0, 1),
                   marks[random.between(0, length(marks) - 1)]);
    }
    INFO(to_utf8(text));
    const lists::Working working = *lists::work_out(text, -1);
    const auto& records = working.page.records;
    const auto cause = std::find_if(records.begin(), records.end(), [](const auto& it) {
      return it.error && it.error->code != "failed-name";
    });
    REQUIRE(value_of(text) ==
            (cause == records.end() ? spelled(records.back().value) : spelled(*cause->error)));
    if (cause == records.end() && working.picture) check_paths(text);
  }
}

TEST_CASE("a book's words and numbering around a list exercise are passed over") {
  for (const Text program :
       {U"已知广义表L=(a,b)\nDepth(L)", U"设广义表 L＝（a，b），则Depth(L)＝（ ）",
        U"1.L=(a,b)\n2.Depth(L)", U"①L=(a,b) ②Depth(L)", U"L=(a,b)\n求：Depth(L)",
        U"L=(a,b)\n(1) Depth(L)=", U"L=(a,b)求Depth(L)的值", U"广义表L(a,b)\nDepth(L) = ?",
        U"已知head(L)=a，tail(L)=()\nDepth(L)", U"表A=(a)\nDepth(表A)",
        U"Given the list L = (a,b), find Depth(L)."}) {
    INFO(to_utf8(program));
    CHECK(value_of(program) == "1");
  }
  CHECK(value_of(U"L=(a,b)\nHead(L)=( )\nTail(L)=（ ）") == "(b)");
  CHECK(value_of(U"L=(a,b)\nHead(L)=____") == "a");
  CHECK(value_of(U"head(L)=( )\ntail(L)=( )") == "(())");
  CHECK(value_of(U"(1) (a,b)") == "(a,b)");
  CHECK(value_of(U"(1)") == "(1)");
  CHECK(value_of(U"(a) (b)") == "unexpected at 1:5");
  CHECK(value_of(U"L=(a,b)\nHead Tail(L)") == "unexpected at 2:6");
  CHECK(value_of(U"L=(a,b)\nTail(L)的长度") == "unexpected at 2:8");
}

TEST_CASE("a function after a dot is an error that spells the call") {
  CHECK(value_of(U"G=((),(()))\nG.head") == "dotted-call at 2:1");
  CHECK(lists::evaluate(U"G=(a,b)\n(x,G->tp.hp)").error().suggestion == U"Head(Tail(G))");
  CHECK(value_of(U"G=(a)\n(G.x, p.head, 3.14)") == "(G.x,p.head,3.14)");
}

TEST_CASE("a name that looks like a slip is remarked on, and keeps its value") {
  const auto remarked = [](const Text& program, bool recursive = false) {
    constexpr std::array kinds = {"atom",      "unset",   "earlier", "recursive",
                                  "redefined", "no call", "separate"};
    const lists::Working working = *lists::work_out(program, -1, recursive);
    std::string words;
    for (const worksheet::Record& record : working.page.records) {
      for (const auto& [kind, name, suggestion, line] : record.cautions) {
        words.append(kinds.at(static_cast<int>(kind)))
            .append(" " + to_utf8(name))
            .append(" " + to_utf8(suggestion));
        words += (line > 0 ? to_string(line) : "") + "; ";
      }
    }
    return words + spelled(working.page.records.back().value);
  };
  CHECK(remarked(U"L=(a,(b,c))\nDepth(l)") == "atom l L; 0");
  CHECK(remarked(U"LS=(a,b)\nAtoms(SL)") == "atom SL LS; 1");
  CHECK(remarked(U"L=(a)\nDepth(M)") == "atom M ; 0");
  CHECK(remarked(U"LS=(a)\nDepth((Ls,b))") == "atom Ls LS; 1");
  CHECK(remarked(U"L=(a)\nM=l") == "atom l L; l");
  CHECK(remarked(U"A=(); B=(e); C=(a,(b,c,d)); E=(a,E); A1=(a1,a2)\nDepth(C)") == "2");
  CHECK(remarked(U"Depth(a)") == "0");
  CHECK(remarked(U"L=(a,b)\nL=Tail(L)") == "(b)");
  CHECK(remarked(U"L=(a,(b,c))\nDepth(Hd(L))") == "no call Hd ; 3");
  CHECK(remarked(U"B(e); E(E); D(B,E)\nLength(D)") == "2");
  CHECK(remarked(U"A=(a)\n现在A=((b))\nDepth(A)") == "separate 现在A A; 1");
  CHECK(remarked(U"G=(a,b)\nG[0]") == "redefined G 1; (0)");
  CHECK(remarked(U"E(a,(b,c))\nE(a,E)\nDepth(E)") == "earlier E 1; 3");
  CHECK(remarked(U"E(a,(b,c))\nE(a,E)\nDepth(E)", true) == "recursive E 1; endless");
  CHECK(remarked(U"E=(b)\nE=(a,E)\nDepth(E)", true) == "recursive E 1; endless");
}

TEST_CASE("a list typed alone gives its head, tail, length and depth") {
  const auto facts = [](const Text& program) {
    const lists::Working working = *lists::work_out(program, -1);
    std::string words;
    for (const worksheet::Step& fact : working.page.records.back().facts) {
      words.append(fact.function).append("=" + spelled(fact.value) + ' ');
    }
    return words;
  };
  CHECK(facts(U"((a),b,(c,(d)))") == "Head=(a) Tail=(b,(c,(d))) Length=3 Depth=3 ");
  CHECK(facts(U"E=(a,E)") == "Head=a Tail=(E) Length=2 Depth=endless ");
  CHECK(facts(U"()") == "Length=0 Depth=1 ");
  CHECK(facts(U"Tail((a,b))").empty());
}

TEST_CASE("Reverse turns a list round at every level") {
  CHECK(value_of(U"Reverse((a,(b,c),d))") == "(d,(c,b),a)");
  CHECK(value_of(U"Reverse(())") == "()");
  CHECK(value_of(U"E=(a,E)\nReverse(E)") == "(Reverse(E),a)");
  CHECK(value_of(U"E=(a,E)\nDepth(Reverse(E))") == "endless");
  CHECK(value_of(U"L=(Head(Reverse(L)))") == "circular-name at 1:4");
  CHECK(value_of(U"head(L)=a; tail(L)=((b,c))\nReverse(L)") == "((c,b),a)");
  check_paths(U"Reverse((a,(b,c),d))");

  Random random(9);
  const auto drawn = [&](const auto& self, int depth) -> Model {
    Model model;
    for (int k = random.between(1, 4); k > 0; --k) {
      const bool is_atom = depth == 0 || random.between(0, 1) == 0;
      model.elements.push_back(is_atom ? Model{static_cast<char>('a' + random.between(0, 9)), {}}
                                       : self(self, depth - 1));
    }
    return model;
  };
  const auto turned = [](const auto& self, Model model) -> Model {
    std::reverse(model.elements.begin(), model.elements.end());
    for (Model& it : model.elements) it = self(self, it);
    return model;
  };
  for (int round = 0; round < 200; ++round) {
    const Model list = drawn(drawn, 3);
    const std::string typed = text_of(list);
    const Text given = U"L=" + Text(typed.begin(), typed.end()) + U'\n';
    Model expected = turned(turned, list);
    REQUIRE(value_of(given + U"Reverse(L)") == text_of(expected));
    REQUIRE(value_of(given + U"Atoms(Reverse(L))") == to_string(atoms_of(list)));
    expected.elements.erase(expected.elements.begin());
    REQUIRE(value_of(given + U"Reverse(Tail(Reverse(L)))") == text_of(turned(turned, expected)));
  }

  Text tails = U"L=(a";
  for (int k = 0; k < 2000; ++k) tails += U",a";
  tails += U")";
  for (int k = 0; k < 800; ++k) tails += U";L=Tail(L);Reverse(L)";
  CHECK(lists::evaluate(tails).error().code == "over-budget");
}

}  // namespace chuan::test::generalized
