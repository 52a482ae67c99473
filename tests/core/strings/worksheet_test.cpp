// The worksheet's language, from typed text to values and errors.
#include "catch.hpp"
#include "chuan/strings/evaluate.hpp"
#include "chuan/utf8.hpp"
#include "support.hpp"

namespace chuan::test {
namespace {

using namespace strings;
using namespace worksheet;

Text decoded(Bytes bytes) {
  Text text;
  while (!bytes.empty()) text += take_character(bytes);
  return text;
}

std::string spelled(const Value& value) {
  if (value.kind == Value::Kind::boolean) return value.number == 1 ? "TRUE" : "FALSE";
  if (value.kind == Value::Kind::number) return std::to_string(value.number);
  return value.kind == Value::Kind::formula ? to_utf8(value.text) : "'" + to_utf8(value.text) + "'";
}

/// As "code line:column subject min..max".
std::string spelled(const TextError& error) {
  using std::to_string;
  return std::string(error.code) + " " + to_string(error.line) + ":" + to_string(error.column) +
         " " + to_utf8(error.subject) + " " + to_string(error.min) + ".." + to_string(error.max);
}

std::string answer(Bytes program, const String& like = HString(), Reading reading = {}) {
  const Parsed<Value> value = evaluate(decoded(program), like, reading);
  return value ? spelled(*value) : spelled(value.error());
}

struct Case {
  std::string_view program;
  std::string_view answer;
};

void check_everywhere(std::initializer_list<Case> cases, const std::string& given = "",
                      Reading reading = {}) {
  for (const auto& [program, expected] : cases) {
    const std::string whole = given + std::string(program);
    CAPTURE(whole);
    CHECK(answer(whole, SString(), reading) == expected);
    CHECK(answer(whole, HString(), reading) == expected);
    for (const Index size : {1, 4, 80}) CHECK(answer(whole, LString(size), reading) == expected);
  }
}

Working worked(Bytes program, const WorkOptions& options = {}) {
  return *work_out(decoded(program), options);
}

/// Each statement's value, or its error's code.
std::string lines_of(const Working& working) {
  std::string lines;
  for (const Record& record : working.page.records) {
    lines += (record.error ? std::string(record.error->code) : spelled(record.value)) + ";";
  }
  return lines;
}

/// Whether the node's children lie within it, in order, and are as many as it says.
bool is_sound(const Program& program, NodeId id) {
  const Node& node = program.nodes[id];
  Index count = 0;
  Index at = node.begin;
  for (NodeId child = node.first; child != no_node; child = program.nodes[child].next, ++count) {
    if (child >= id || program.nodes[child].begin < at || !is_sound(program, child)) return false;
    at = program.nodes[child].end;
  }
  return count == node.count && node.begin < node.end && at <= node.end &&
         (node.kind != Node::Kind::word || !node.text.empty());
}

bool is_sound(const Program& program) {
  const TextView source = program.source;
  Index at = 0;
  for (const auto& [whole, root, error] : program.statements) {
    if (whole.begin < at || whole.end <= whole.begin || whole.end > length(source)) return false;
    at = whole.end;
    Index line = 1;
    Index column = 1;
    for (Index k = 0; k < whole.begin; ++k, ++column) {
      if (source[k] != U'\n' && (source[k] != U'\r' || source[k + 1] == U'\n')) continue;
      ++line;
      column = 0;
    }
    if (whole.line != line || whole.column != column) return false;
    if (source.substr(0, at).find_first_of(U"\r\n", whole.begin) != Text::npos) return false;
    if (error.has_value() != (root == no_node)) return false;
    const bool placed = error ? error->line == line && error->column >= column &&
                                    error->column <= column + at - whole.begin
                              : is_sound(program, root) && program.nodes[root].end == at;
    if (!placed) return false;
  }
  return true;
}

Text random_program(Random& random) {
  static const std::vector<Text> pieces = {U"s",
                                           U"s",
                                           U"t",
                                           U"1",
                                           U"2",
                                           U"'ab'",
                                           U"‘串’",
                                           U"(",
                                           U")",
                                           U")",
                                           U",",
                                           U",",
                                           U"=",
                                           U"\n",
                                           U"\r\n",
                                           U"\r",
                                           U" ",
                                           U"（",
                                           U"】",
                                           U"，",
                                           U";",
                                           U"'",
                                           U"”",
                                           U"+",
                                           U"-",
                                           U"&",
                                           U"//",
                                           U"😀",
                                           U"\ufeff",
                                           Text(1, 0),
                                           U"Len(",
                                           U"Copy(",
                                           U"s=",
                                           U"s,1,",
                                           U"s,s)",
                                           U"Concat(",
                                           U"Insert(",
                                           U"Clear(",
                                           U"Index(",
                                           U"Destroy(",
                                           U".",
                                           U".substr(",
                                           U"s.length()",
                                           U"s.length",
                                           U"||",
                                           U":=",
                                           U"char ",
                                           U"*",
                                           U"Insert(&s,1,s)",
                                           U"RepStr(s,1,",
                                           U"Concat(t,s,s)",
                                           U"Density(",
                                           U"CountSubstrings(",
                                           U"n",
                                           U"0",
                                           U"s+s",
                                           U"head(t)=",
                                           U"s.substring(1,",
                                           U"s.rfind(s)",
                                           U"{",
                                           U"}"};
  Text text = U"s='abc'\n";
  for (int left = random.between(0, 12); left > 0; --left) {
    text += pieces[random.between(0, static_cast<int>(pieces.size()) - 1)];
  }
  return text;
}

}  // namespace

TEST_CASE("published string exercises") {
  // 严蔚敏 题集 4.4.
  check_everywhere({{"t", "'A GOOD'"},
                    {"v", "'THIS SAMPLE IS A GOOD ONE'"},
                    {"StrLength(s)", "14"},
                    {"Index(v,g)", "3"},
                    {"Index(u,g)", "0"}},
                   "a='THIS', f='A SAMPLE', c='GOOD', d='NE', b=' ', g='IS'\n"
                   "s=Concat(a,Concat(SubString(f,2,7),Concat(b,SubString(a,3,2))))\n"
                   "t=Replace(f,SubString(f,3,6),c)\n"
                   "u=Concat(SubString(c,3,1),d)\n"
                   "v=Concat(s,Concat(b,Concat(t,Concat(b,u))))\n");
  // 严蔚敏 题集 4.5.
  check_everywhere({{"Concat(Replace(s,SubString(s,3,7),'ESE ARE'),'S')", "'THESE ARE BOOKS'"},
                    {"SubString(u,6,3)", "'YXY'"},
                    {"Replace(u,SubString(u,6,3),'W')", "'XWXWXW'"}},
                   "s='THIS IS A BOOK', u='XYXYXYXYXYXY'\n");
  // 严蔚敏 题集 4.6.
  check_everywhere({{"Concat(SubString(S3,1,5),SubString(S3,7,2))", "'(X+Z)*Y'"}},
                   "s='(XYZ)+*', S1=SubString(s,3,1)\n"
                   "S3=Concat(Replace(s,S1,SubString(s,6,1)),S1)\n");
  // Quizzes and labs whose posters named no origin.
  check_everywhere({{"CountSubstrings('software')", "37"},
                    {"CountNonEmptySubstrings('SOFTWARE')", "36"},
                    {"Index('ABCBBCBBCBBA','CB')", "3"},
                    {"Index('ababa','aba',3)", "3"},
                    {"Replace('abcababc','abc','XY')", "'XYabXY'"},
                    {"Replace('aaaa','aa','b')", "'bb'"},
                    {"Replace('ababa','aba','xy')", "'xyba'"}});
}

TEST_CASE("string operations are read as books print them") {
  check_everywhere({{"StrInsert(s,1,'x'); StrDelete(s,1,1); Replace(s,'a','b'); s", "'abc'"},
                    {"StrAssign(&t,'x'); StrCopy(u,t); ClearString(t); Concat(t,u)", "'x'"},
                    {"t=s; DestroyString(s); t", "'abc'"},
                    {"Destroy(s); Create(s,'new'); s", "'new'"},
                    {"delete(INSERT(Substr(s,2,2),3,Assign('d')),1,1)", "'cd'"},
                    {"SubString(s, Index(s,'b')+1, Length(s)-2) // the rest", "'c'"},
                    {"Ｃｏｎｃａｔ【‘（a，’，Substr（s、２，１）】。", "'（a，b'"},
                    {"Concat(“it's”, 'it’s')", "'it'sit’s'"},
                    {"Concat(\"//\", ‘a')", "'//a'"},
                    {"串 = '串😀'\r\nStrLength(串)", "2"},
                    {"StrCompare('～','😀')", "-1"},
                    {"StrCompare(s,'ab')", "1"},
                    {"Equal('',' ')", "FALSE"},
                    {"StrEmpty('')", "TRUE"},
                    {"Index(s,'',4)", "4"},
                    {"Replace('a#a#a','#','')", "'aaa'"},
                    {"CountDistinctSubstrings('banana')", "16"},
                    {"CountDistinctNonEmptySubstrings('')", "0"}},
                   "s='abc'\n");
}

TEST_CASE("& and result parameters change a variable") {
  check_everywhere({{"Replace(&s,'a','x'); s", "'xb'"},
                    {"StrInsert(& s,2,'x'); s", "'axb'"},
                    {"t = StrDelete(＆s,1,1); s + t", "'bb'"},
                    {"Concat(&s,'c'); s", "'abc'"},
                    {"Replace(s,'a','x'); s", "'ab'"},
                    {"Replace(s,&s,'x'); Index(&s,s); s", "'ab'"},
                    {"a='x', b='y'; Concat(t,a,b); t", "'xy'"},
                    {"Concat(s,s,'c'); s", "'abc'"},
                    {"u = Concat(&s,'x','y'); s", "'xy'"},
                    {"u = Concat(s,' ',s); u + s", "'ab abab'"},
                    {"Concat('a','b','c')", "'abc'"},
                    {"s='abcde'; SubString(sub,s,2,3); sub", "'bcd'"},
                    {"SubString('t',s,1,1)", "not-a-name 2:11 't' 0..0"}},
                   "s='ab'\n");
  CHECK(lines_of(worked("s='a'\nStrDelete(&s,3,1)\ns")) == "'a';pos-out-of-range;failed-name;");
  CHECK(worked("s='a'\nInsert(&s,1,s)").page.records[1].steps[0].changed == U"s");
}

TEST_CASE("in place, a call that is a whole statement changes its string") {
  check_everywhere({{"Replace(s,'a','x'); s", "'xb'"},
                    {"StrInsert(s,1,'x'); StrDelete(s,3,1); s", "'xa'"},
                    {"strcat(s,'c'); s.append('d'); s", "'abcd'"},
                    {"t = Replace(s,'a','x'); Len(Delete(s,1,1)); Concat(s,t); s", "'ab'"},
                    // 严蔚敏 题集 4.5.
                    {"StrAssign(s,'THIS IS A BOOK'); Replace(s,SubString(s,3,7),'ESE ARE');"
                     "StrAssign(t,Concat(s,'S'))",
                     "'THESE ARE BOOKS'"}},
                   "s='ab'\n", {.in_place = true});
}

TEST_CASE("the other reading is reported only where it changes a value") {
  const Working unchanged = worked("s='ab'\nReplace(s,'a','x')\ns\nLen(s)");
  REQUIRE(unchanged.other_in_place);
  CHECK(unchanged.other_in_place->line == 3);
  CHECK(spelled(unchanged.other_in_place->value) == "'xb'");
  CHECK_FALSE(unchanged.other_base);
  CHECK(spelled(worked("s='ab'; Delete(s,1,1); s", {.reading = {.in_place = true}})
                    .other_in_place->value) == "'ab'");
  CHECK_FALSE(worked("s='ab'; Replace(s,'a','x')").other_in_place);
  CHECK_FALSE(worked("s='ab'; Replace(&s,'a','x'); s").other_in_place);

  CHECK(spelled(worked("substr('MULE',3,2)").other_base->value) == "'E'");
  CHECK(spelled(worked("substr('MULE',0,2)").other_base->value) == "'MU'");
  CHECK(spelled(worked("Index('a','b')", {.reading = {Base::zero}}).other_base->value) == "0");
  CHECK_FALSE(worked("substr('aaa',1,1)").other_base);
}

TEST_CASE("from 0, string operations agree with std::string") {
  const Reading from_zero{Base::zero};
  // 张铭.
  CHECK(answer("substr('MULE',3,2)", HString(), from_zero) == "'E'");
  for (const Text& wide : binary_strings(0, 4)) {
    const std::string s = ascii(wide);
    const std::string start = std::string("s='").append(s).append("'\ns.");
    const auto gives = [&](const std::string& call) {
      return answer(start + call, LString(2), from_zero);
    };
    const auto quoted = [](const std::string& text) { return "'" + text + "'"; };
    const auto place = [](std::size_t at) { return std::to_string(static_cast<int>(at)); };
    CAPTURE(s);
    for (std::size_t pos = 0; pos <= s.size(); ++pos) {
      const std::string p = place(pos);
      REQUIRE(gives("substr(" + p + ")") == quoted(s.substr(pos)));
      REQUIRE(gives("insert(" + p + ",'x')") == quoted(std::string(s).insert(pos, "x")));
      REQUIRE(gives("find('ab'," + p + ")") == place(s.find("ab", pos)));
      for (std::size_t len = 0; len <= 5; ++len) {
        const std::string range = p + "," + place(len);
        REQUIRE(gives("substr(" + range + ")") == quoted(s.substr(pos, len)));
        REQUIRE(gives("erase(" + range + ")") == quoted(std::string(s).erase(pos, len)));
        REQUIRE(gives("replace(" + range + ",'x')") ==
                quoted(std::string(s).replace(pos, len, "x")));
      }
    }
    for (const std::string t : {"", "aa", "b"})
      REQUIRE(gives("rfind('" + t + "')") == place(s.rfind(t)));
  }
  check_everywhere({{"s.substring(1,3)", "'bc'"},
                    {"s.subString(1,3)", "'bcd'"},
                    {"s.substring(2,1)", "pos-out-of-range 2:15 1 2..4"},
                    {"Substr(s,5,1)", "pos-out-of-range 2:10 5 0..4"},
                    {"Substr(s,1,-1)", "len-out-of-range 2:12 -1 0..3"}},
                   "s='abcd'\n", from_zero);
}

TEST_CASE("other books' notations for strings are read") {
  check_everywhere(
      {{"A+B", "'MYOLD'"},
       {"A || ' ' + (B+A)", "'MY OLDMY'"},
       {"B.substr(1,2)", "'OL'"},
       {"B.length()", "3"},
       {"subs(B,1,2)", "'OL'"},
       {"'xy'.length() + (A+B).substr(2,3).size() - B.length", "2"},
       {"con(subs(B,2,len(A)),subs(B,len(A),2))", "'LDLD'"},
       {"StrIndex(B,1,'D')", "3"},
       {"StringLength(StringConcat(InsertStr(A,1,B),StrCpy(A)))", "7"},
       {"char s[9]=\"a\", *t=\"b\", u[9]; SString v; strcpy(u,t); s+u", "'ab'"},
       {"B[1]='x'", "unexpected 2:5 = 0..0"},
       // 李春葆.
       {"s='abcdefgh'; RepStr(s,2,5,'12')", "'a12gh'"},
       {"string s = \"a\", t := 'b'; char *u = 'c'; char v[20] = 'd'; s+t+u+v", "'abcd'"},
       {"B.length = 7; s.ch = 'a'; B.length + s.ch.length()", "8"},
       {"A+1", "not-a-string 2:3 1 0..0"},
       {"RepStr(B,2,3,A)", "len-out-of-range 2:12 3 0..2"},
       {"Substr(B,1)", "wrong-argument-count 2:1 SubString 3..4"},
       {"B.length().", "3"}},
      "A='MY', B='OLD'\n");
  CHECK(answer("'a'" + repeated(".copy()", 1001)).starts_with("too-deep"));
}

TEST_CASE("a function's name may have Str or String around it") {
  for (const std::string call :
       {"StrCreate(s)", "StrCpy(s)", "StrClear(s)", "StrDestroy(s)", "DestroyStr(s)",
        "StrConcat(s,s)", "StrCat(s,s)", "Substr(s,1,1)", "StrReplace(s,s,s)", "RepStr(s,s,s)",
        "InsStr(s,1,s)", "DelStr(s,1,1)", "StrCmp(s,s)", "StrEqual(s,s)", "StrLen(s)",
        "StrIndex(s,s)", "StringDelete(s,1,1)", "CopyString(s)"}) {
    CAPTURE(call);
    CHECK(evaluate(decoded("s='a';" + call), HString()));
  }
}

TEST_CASE("substrings are counted, and density is found, without a string") {
  check_everywhere({{"CountProperSubstrings('abc')", "6"},
                    {"CountNonEmptyProperSubstrings('abc')", "5"},
                    {"CountNonEmptyProperSubstrings('')", "0"},
                    {"CountDistinctProperSubstrings('aaa')", "3"},
                    {"CountSubstrings(8)", "37"},
                    {"CountDistinctNonEmptyProperSubstrings(n)", "n(n+1)/2 − 1"},
                    {"CountSubstrings(n)", "n(n+1)/2 + 1"},
                    {"CountProperSubstrings(m)", "m(m+1)/2"},
                    {"CountNonEmptyProperSubstrings(n)", "n(n+1)/2 − 1"},
                    {"n='ab'; CountSubstrings(n)", "4"},
                    {"CountSubstrings(S)", "unknown-name 1:17 S 0..0"},
                    {"CountSubstrings(-1)", "number-out-of-range 1:17 -1 0..100000000"},
                    {"Density(6,2)", "3/4"},
                    {"Density(4,4,2)", "2/3"},
                    {"Density(0,2)", "number-out-of-range 1:9 0 1..1000000"}});
  CHECK(worked("'a'", {.chunk_size = 6, .sizes = {1, 2}}).full_density == U"3/4");
}

TEST_CASE("an unknown name or function suggests the nearest") {
  const auto suggested = [](Bytes program) {
    return to_utf8(evaluate(decoded(program), HString()).error().suggestion);
  };
  CHECK(suggested("S='ab'; strlen(s)") == "S");
  CHECK(suggested("s1='a', str='b'; Len(stt)") == "str");
  CHECK(suggested("StringInsret('a',1,'b')") == "Insert");
  CHECK(suggested("StrLenght('a')") == "StrLength");
  CHECK(suggested("'a'.contact('b')") == "Concat");
  CHECK(suggested("s='a'; Len(q)").empty());
  CHECK(suggested("Shuffle('a')").empty());
  CHECK(worked("S='ab'; s").page.records[1].error->suggestion == U"S");
}

TEST_CASE("a string error names its line, column and range") {
  check_everywhere({{"SubString(s,0,1)", "pos-out-of-range 2:13 0 1..3"},
                    {"SubString(s,4,0)", "pos-out-of-range 2:13 4 1..3"},
                    {"SubString('',1,0)", "pos-out-of-range 2:14 1 1..0"},
                    {"SubString(s,2,1+2)", "len-out-of-range 2:15 1+2 0..2"},
                    {"StrInsert(s,5,s)", "pos-out-of-range 2:13 5 1..4"},
                    {"StrDelete(s,4,1)", "pos-out-of-range 2:13 4 1..3"},
                    {"StrDelete(s,1,-1)", "len-out-of-range 2:15 -1 0..3"},
                    {"Index('😀',s,4294967297)", "pos-out-of-range 2:13 4294967297 1..2"},
                    {"Len(S)", "unknown-name 2:5 S 0..0"},
                    {"Destroy(s)\r\n\rLen(s)", "destroyed-name 4:5 s 2..2"},
                    {"Foo(s)", "unknown-function 2:1 Foo 0..0"},
                    {"index(s)", "wrong-argument-count 2:1 Index 2..3"},
                    {"Clear('a')", "not-a-name 2:7 'a' 0..0"},
                    {"1 = s", "not-a-name 2:1 1 0..0"},
                    {"Len(Len(s))", "not-a-string 2:5 Len(s) 0..0"},
                    {"Len((s,s))", "not-a-string 2:5 (s,s) 0..0"},
                    {"Len()", "wrong-argument-count 2:1 StrLength 1..1"},
                    {"1+s", "not-a-number 2:3 s 0..0"},
                    {"Substr(s,s,1)", "not-a-number 2:10 s 0..0"},
                    {"1.5", "not-a-number 2:1 1.5 0..0"},
                    {"9007199254740992",
                     "number-too-large 2:1 9007199254740992 -9007199254740991..9007199254740991"},
                    {"9007199254740991+1",
                     "number-too-large 2:1 9007199254740991+1 -9007199254740991..9007199254740991"},
                    {"Concat(s s)", "unexpected 2:10 s 0..0"},
                    {"Concat(s,)", "missing-value 2:10 ) 0..0"},
                    {"t =", "missing-value 2:4  0..0"},
                    {"Len('a)\n'", "unclosed-quote 2:5 ' 0..0"},
                    {"Len(s\n)", "unclosed-bracket 2:4 ( 0..0"}},
                   "s='abc'\n");
  CHECK(answer("Replace('a','','b')") == "empty-pattern 1:13 '' 1..10000000");
  CHECK(answer(" // nothing\n") == "empty-program 0:0  0..0");
}

TEST_CASE("the fixed structure tells what the textbook would cut off") {
  const std::string full = "s='" + repeated("a", 254) + "z'\n";
  CHECK(answer(full + "Len(s)", SString()) == "255");
  CHECK(answer(full + "Concat(s,'xy')", SString()) == "fixed-overflow 2:1 xy 0..255");
  CHECK(answer(full + "Len(Insert(s,1,'xy'))", SString()) == "fixed-overflow 2:5 az 0..255");
  CHECK(answer(full + "Replace(s,'z','zy')", SString()) == "fixed-overflow 2:1 y 0..255");
  CHECK(answer("'" + repeated("a", 255) + "b'", SString()) == "fixed-overflow 1:1 b 0..255");

  // A later line points at the overflow, also where that kept a call from running.
  for (const char* line : {"t=Concat(s,'x')", "t='old', Concat(Concat(s,'x'),Copy(t,'new'))"}) {
    const Working working = worked(full + line + "\nSubstr(t,1,2)");
    CHECK(working.overflows == std::vector{working.page.selected - 1});
    REQUIRE(working.pictures.size() == 3);
    REQUIRE_FALSE(working.pictures[0]);
    CHECK(working.pictures[0].error().code == "fixed-overflow");
    CHECK(working.pictures[0].error().line == 2);
    CHECK(working.pictures[2]->length == 2);
  }
}

TEST_CASE("other lines stand after an error, but not what that line was to change") {
  CHECK(lines_of(worked("s='a', t='b'\ns=(\ns\nt")) == "'a';'b';unclosed-bracket;failed-name;'b';");
  for (const char* line : {"Assign(s,q)", "Concat(q,Clear(s))", "Concat(Copy(s,'b'),q)"}) {
    CHECK(lines_of(worked("s='a'\n" + std::string(line) + "\ns")) ==
          "'a';unknown-name;failed-name;");
  }
  CHECK(lines_of(worked("Copy(s,'a'), Concat(Copy(s),q), s")) == "'a';unknown-name;'a';");
}

TEST_CASE("calls unfold from the inside, on the page of the selected statement") {
  const Working working =
      worked(repeated("s='abc'\n", 31) + "Len(Concat(Substr(s,2,1),'x'))\ns", {.selected = 31});
  CHECK(working.page.first == 30);
  CHECK(lines_of(working) == "'abc';2;'abc';");
  std::string steps;
  for (const auto& step : working.page.records[1].steps) {
    steps += std::string(step.function) + " " + spelled(step.value) + ";";
  }
  CHECK(steps == "SubString 'b';Concat 'bx';StrLength 2;");
  CHECK(ascii(working.pictures.at(1)->cells) == "bx");
  CHECK(worked("1+1").pictures.empty());
}

TEST_CASE("a worksheet's limits are refused") {
  const auto nested = [](int depth) { return repeated("(", depth) + "1" + repeated(")", depth); };
  CHECK(answer(nested(1000)) == "1");
  CHECK(answer(nested(1001)) == "too-deep 1:1001 ( 0..1000");
  CHECK(answer(repeated("-", 1001) + "1") == "too-deep 1:1001 - 0..1000");
  CHECK(answer(repeated("1+", 5000) + "1") == "5001");
  CHECK(parse(decoded(nested(1001)), Dialect::lists)->statements[0].error->code == "too-deep");

  CHECK(parse(Text(max_program_size, U'a'), Dialect::lists));
  CHECK(spelled(parse(Text(max_program_size / 3 + 1, U'串'), Dialect::strings).error()) ==
        "program-too-large 0:0  0..1048576");

  const std::string given = "s='" + repeated("a", 4000) + "'\n";
  CHECK(answer(given + "Replace(s,'a',s)") == "string-too-long 2:1 Replace(s,'a',s) 0..10000000");
  for (const char* line :
       {"Replace(Substr(s,1,2000),'a',s)", "CountDistinctSubstrings(s)", "Concat(Concat(s,s),s)"}) {
    const Working working = worked(given + line, {.budget = 30'000});
    CHECK(working.exhausted);
    CHECK(working.page.records[1].error->code == "over-budget");
    CHECK(working.page.records[1].error->max == 30'000);
  }
  CHECK_FALSE(worked(given + "Len(s)", {.budget = 30'000}).exhausted);
}

TEST_CASE("memory counts the strings that a later line needs, and a call's tables") {
  const std::string given = "s='" + repeated("a", 1000) + "'\n";
  // Room for two such strings on the heap.
  const auto last = [&](const std::string& lines) {
    const Record record = worked(given + lines, {.memory = 9000}).page.records.back();
    return record.error ? spelled(*record.error) : std::to_string(record.value.number);
  };
  CHECK(last("a=Copy(s); b=Copy(s); Copy(c,s); Len(Copy(s))") == "1000");
  CHECK(last("a=Copy(s); a.length; b=Copy(s); b.length + s.length") == "2000");
  CHECK(last("a=s; b=s; c=Copy(s); Len(a) + Len(b) + Len(c)") == "3000");
  CHECK(last("a=Len(Copy(s)); b=Len(Copy(s)); a + b") == "2000");
  CHECK(last("s.t=s; s.t.length") == "1000");
  CHECK(last("a=Copy(s); b=Copy(s); Len(a) + Len(b)").starts_with("failed-name"));
  for (const std::string call : {"Concat(s,s)", "Replace(s,'a','bb')", "Insert(s,1,s)",
                                 "Index(s,s)", "CountDistinctSubstrings(s)"}) {
    CHECK(last(call) == "over-memory 2:1 " + call + " 0..9000");
  }
  CHECK(last("Replace(s,1,1000,s)") == "1000");
  CHECK(last("Sub(Copy(s),1,5)") == "5");

  // A chain of single characters is half pointers, and alone does not fit.
  const Working working = worked(given + "Copy(s)", {.chunk_size = 1, .memory = 9000});
  CHECK_FALSE(working.exhausted);
  CHECK(working.pictures[1]->length == 1000);
  CHECK(working.pictures[2].error().code == "over-memory");
}

TEST_CASE("a long sum keeps only its first arguments to show") {
  const Record record = worked(repeated("'a'+", 99) + "'a'").page.records[0];
  CHECK(record.value.number == 100);
  REQUIRE(record.steps[0].arguments.size() == most_arguments + 1);
  CHECK(record.steps[0].arguments.back().cut);
}

TEST_CASE("any text parses to a sound tree or a placed error, and runs alike everywhere") {
  Random random(7);
  int values = 0;
  for (int round = 0; round < 6000; ++round) {
    const Text source = random_program(random);
    const std::string bytes = to_utf8(source);
    CAPTURE(bytes);
    REQUIRE(is_sound(*parse(source, Dialect::strings)));
    REQUIRE(is_sound(*parse(source, Dialect::lists)));
    const Reading reading{static_cast<Base>(round % 2), round % 3 == 0};
    REQUIRE(answer(bytes, LString(2), reading) == answer(bytes, HString(), reading));
    const Working working = worked(bytes);
    REQUIRE((working.pictures.empty() || working.pictures.size() == 3));
    if (working.page.statement_count > 1 && !working.page.records.back().error) ++values;
  }
  CHECK(values > 100);
}

TEST_CASE("a book's words and numbering around a string exercise are passed over") {
  for (const std::string line : {"求：StrLength(s)",
                                 "求StrLength(s)",
                                 "求 StrLength(s) 的值。",
                                 "(1) StrLength(s)",
                                 "（2）StrLength(s)",
                                 "① Index(s,t)",
                                 "②Index(s,t)",
                                 "1. StrLength(s)",
                                 "1.StrLength(s)",
                                 "3) StrLength(s)",
                                 "1、StrLength(s)",
                                 "(a) StrLength(s)",
                                 "b) StrLength(s)",
                                 "StrLength(s)=",
                                 "StrLength(s) = ?",
                                 "StrLength(s)＝（ ）",
                                 "StrLength(s) = ____.",
                                 "则StrLength(s)的结果是（　）。",
                                 "【例4.1】求StrLength(s)",
                                 "例 2：StrLength(s)",
                                 "4.1 StrLength(s)",
                                 "例4-1 StrLength(s)",
                                 "第1题 StrLength(s)",
                                 "（一）StrLength(s)",
                                 "• StrLength(s)",
                                 "n=2，n的值是____",
                                 "s='abc'\n又设s='xy'\nStrLength(s)",
                                 "s='abc'\n将s='xy'\nStrLength(s)",
                                 "求下列各式的值：\nStrLength(s)",
                                 "Find StrLength(s)",
                                 "Q1: What is the value of StrLength(s)?",
                                 "(1) StrLength(t) (2) StrLength(s)",
                                 "n=2\nn=?",
                                 "n=2\n求n的值",
                                 "求s.length()",
                                 "设u='ab'和v='c'，求StrLength(u)",
                                 "设s=‘xy’\nStrLength(s)",
                                 "已知主串w=“ab”，StrLength(w)",
                                 "已知，u='ab' and v='c'; Len(u)",
                                 "现有一个非空串w='ab'; Len(w)"}) {
    INFO(line);
    CHECK(answer("s='ab', t='b'\n" + line) == "2");
  }
  check_everywhere({{"设s=‘ab’\nStrLength(s)", "2"}});
}

TEST_CASE("what only looks like a book's words keeps its value, or stays an error") {
  check_everywhere({
      {"主串S='abc'; Len(主串S)", "3"},
      {"串1='a'; 串2='b'; 串1+串2", "'ab'"},
      {"s='x'; 新s='yy'; Len(s)", "1"},
      {"StrAssign(s,'x'); 新s='yy'; Len(s)", "1"},
      {"表='a'; 表", "'a'"},
      {"_='a'; s=_; s", "'a'"},
      {"value=2; value + 1", "3"},
      {"Find ('ab','b')", "2"},
      {"(1) - 2", "-1"},
      {"4-1 - 2", "1"},
      {"(4-1) + 2", "5"},
      {"3.CountSubstrings()", "7"},
      {"6.Density(2)", "3/4"},
      {"Len('a') = 1", "unexpected 1:10 = 0..0"},
      {"Last Index('aa','a')", "unexpected 1:6 I 0..0"},
      {"Sub('abc',1,2)的长度", "unexpected 1:15 的 0..0"},
  });
}

TEST_CASE("words without their quotes are named") {
  check_everywhere({
      {"s=I AM A STUDENT", "missing-quotes 1:3 I AM A STUDENT 0..0"},
      {"s = This is it // note", "missing-quotes 1:5 This is it 0..0"},
      {"StrLength(I AM)", "missing-quotes 1:11 I AM 0..0"},
      {"s='a'; Concat(s s)", "unexpected 1:17 s 0..0"},
  });
}

TEST_CASE("Reverse turns a string round") {
  check_everywhere({{"Reverse('String')", "'gnirtS'"},
                    {"Reverse('')", "''"},
                    {"s='串😀a'; s.reverse()", "'a😀串'"},
                    {"s='ab'; Reverse(&s); s", "'ba'"}});
}

TEST_CASE("a name with no value is remarked on, where a variable differs only in case") {
  const auto remarked = [](Bytes program) {
    const auto cautions = worked(program).page.records.back().cautions;
    return cautions.empty() ? "" : to_utf8(cautions[0].name + U'>' + cautions[0].suggestion);
  };
  CHECK(remarked("s='a', t='b'; u=Concat(S,t,t)") == "S>s");
  CHECK(remarked("s='a'; 现在s='b'") == "现在s>s");
  CHECK(remarked("N='abc'; CountSubstrings(n)") == "n>N");
  CHECK(remarked("s='a', t='b'; Concat(T,s,t)").empty());
  CHECK(remarked("s='a'; StrAssign(S,'b')").empty());
}

TEST_CASE("Count counts the matches that Replace replaces, and CountOverlapping all") {
  check_everywhere({{"Count('aaaaaa', 'aa')", "3"},
                    {"CountOverlapping('aaaaaa', 'aa')", "5"},
                    {"StrCount('上上上', '上上')", "1"},
                    {"s = 'abab'; s.count('ab')", "2"},
                    {"Count('', 'a')", "0"}});
  CHECK(answer("Count('ab', '')").starts_with("empty-pattern 1:13"));
  CHECK(answer("Count('ab')") == "wrong-argument-count 1:1 Count 2..2");
  for (const Text& text : binary_strings(0, 6)) {
    for (const Text& pattern : binary_strings(1, 3)) {
      const std::string given = "s = '" + ascii(text) + "'; t = '" + ascii(pattern) + "'; ";
      CAPTURE(given);
      REQUIRE(answer(given + "Count(s, t)") ==
              answer(given + "StrLength(Replace(s, t, t + 'x')) - StrLength(s)"));
      REQUIRE(answer(given + "CountOverlapping(s, t)") ==
              std::to_string(compared(text, pattern, {.all = true}).positions.size()));
    }
  }
}

}  // namespace chuan::test
