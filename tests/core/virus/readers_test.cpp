// Batches and FASTA as people save them, and seeded damage to both.
#include "chuan/virus/readers.hpp"

#include <algorithm>
#include <array>

#include "catch.hpp"
#include "chuan/characters.hpp"
#include "described.hpp"
#include "support.hpp"

namespace chuan::test {
namespace {

using namespace std::string_view_literals;

std::string mutated(std::string text, Random& random) {
  static constexpr std::array pieces = {
      "\n"sv,    "\r"sv,     " "sv,   "\t"sv,   ","sv,        ";"sv,
      "\""sv,    ">"sv,      "#"sv,   "\0"sv,   "0 0\n"sv,    "2\n"sv,
      "Ab"sv,    "ｂ"sv,     "，"sv,  "病毒"sv, "人"sv,       "dna"sv,
      "virus"sv, "\ufeff"sv, "YES"sv, "\xff"sv, "\xf0\x9f"sv, "99999999999999999999"sv};
  for (int k = random.between(1, 6); k > 0; --k) {
    const int at = random.between(0, std::ssize(text));
    const int size = random.between(1, 12);
    const int kind = random.between(0, 9);
    if (kind < 5) {
      const Bytes piece = pieces.at(random.between(0, pieces.size() - 1));
      text.insert(at, repeated(piece, kind == 0 && size == 1 ? 70 : 1));
    } else if (kind < 7) {
      text.erase(at, size);
    } else if (kind < 9) {
      text.insert(at, text.substr(random.between(0, std::ssize(text)), size));
    } else {
      text.insert(at, 1, static_cast<char>(random.between(0, 255)));
    }
  }
  return text;
}

Index count_lines(Bytes text) {
  Index lines = 1;
  for (; !text.empty(); text.remove_prefix(1)) {
    if (text[0] == '\n' || (text[0] == '\r' && !text.starts_with("\r\n"))) ++lines;
  }
  return lines;
}

bool is_sound(const Screening& screening, const Sequence& sequence, Bytes source) {
  for (const Span span : {sequence.name, sequence.letters}) {
    if (span.begin < 0 || span.begin > span.end || span.end > std::ssize(screening.pool)) {
      return false;
    }
  }
  if (sequence.line < 1 || sequence.line > count_lines(source)) return false;
  if (sequence.column < 1 || sequence.column > std::ssize(source) + 1) return false;
  const Bytes letters = text_of(screening, sequence.letters);
  return sequence.fault != Fault::none ||
         (!letters.empty() && std::all_of(letters.begin(), letters.end(), is_ascii_letter));
}

bool has_right_verdict(const Screening& screening, const Case& pair) {
  if (is_faulty(pair)) return pair.position == 0;
  const auto folded = [&](const Sequence& sequence) {
    Text text;
    for (const char byte : text_of(screening, sequence.letters)) text += to_lower(byte);
    return text;
  };
  const Text virus = folded(pair.virus);
  const Text dna = folded(pair.dna);
  for (Index shift = 0; shift < length(virus); ++shift) {
    const std::size_t at = dna.find((virus + virus).substr(shift, virus.size()));
    if (at != Text::npos) return pair.shift == shift && pair.position == static_cast<Index>(at) + 1;
  }
  return pair.position == 0;
}

bool is_sound(const Screening& screening, Bytes viruses, Bytes people) {
  const auto sound_case = [&](const Case& pair) {
    return is_sound(screening, pair.virus, viruses) && is_sound(screening, pair.dna, people) &&
           has_right_verdict(screening, pair);
  };
  const auto sound_remark = [&](const Remark& remark) {
    using enum Remark::Kind;
    const Remark::Kind kind = remark.kind;
    const bool of_dna =
        kind == joined_dna || kind == preamble_dna || kind == numbers_dna || kind == gaps_dna;
    const Bytes source = of_dna ? people : viruses;
    return remark.line >= 1 && remark.line <= remark.last_line &&
           remark.last_line <= count_lines(source);
  };
  return std::all_of(screening.cases.begin(), screening.cases.end(), sound_case) &&
         std::all_of(screening.remarks.begin(), screening.remarks.end(), sound_remark);
}

}  // namespace

TEST_CASE("published virus files") {
  check_batches({
      // 严蔚敏/李冬梅 第2版 案例4.1, as in github.com/lijunlhc/DataStruct.
      {"10\nbaa bbaabbba\nbaa aaabbbba\naabb abceaabb\naabb abaabcea\nabcd cdabbbab\n"
       "abcd cabbbbab\nabcde bcdedbda\nacc bdedbcda\ncde cdcdcdec\ncced cdccdcce",
       "baa bbaabbba YES; baa aaabbbba YES; aabb abceaabb YES; aabb abaabcea YES; "
       "abcd cdabbbab YES; abcd cabbbbab NO; abcde bcdedbda NO; acc bdedbcda NO; "
       "cde cdcdcdec YES; cced cdccdcce YES;"},
      // Online judges' samples.
      {"abbab abbabaab\nbaa cacdvcabacsd\nabc def\n0 0\n",
       "abbab abbabaab YES; baa cacdvcabacsd YES; abc def NO;"},
      {"2\ncced cdccdcce\nbcd aabccdxdxbxa\n", "cced cdccdcce YES; bcd aabccdxdxbxa NO;"},
  });
}

TEST_CASE("a batch with any separator, line end and frame") {
  for (const Bytes gap :
       {" ", "   ", "\t", "\t\t", ",", ", ", ";", "，", "；", "、", "\u3000", "\u00a0"}) {
    for (const Bytes end : {"\n", "\r\n", "\r", " \n\n"}) {
      const auto row = [&](std::string left, Bytes right) {
        return left.append(gap).append(right).append(end);
      };
      const std::string rows = row("baa", "aaabbba") + row("baa", "babbba");
      const std::string counted = row("2", "") + rows;
      check_batches({{rows, two_cases},
                     {counted, two_cases},
                     {rows + row("0", "0"), two_cases},
                     {counted + row("0", "0"), two_cases}});
    }
  }
}

TEST_CASE("a batch as editors and spreadsheets save it") {
  check_batches({
      {"", ""},
      {" \n\n,,\n", ""},
      {"0\n", ""},
      {"\ufeff2\r\n" + two_rows + "\x1a", two_cases},
      {"\"baa\",\"aaabbba\"\r\n,\r\n\"baa babbba\",\r\n", two_cases},
      {",baa,aaabbba,,\n,baa,babbba,,", two_cases},
      {"baa\taaabbba\tYES\nbaa\tbabbba\tno\n", two_cases},
      {"２\nｂａａ　ａａａｂｂｂａ\nbaa babbba\n０　０", two_cases},
      {"Baa aaABbba", "Baa aaABbba YES;"},
      {std::string(100, ',') + "baa" + std::string(100, '\t') + "aab", "baa aab YES;"},
  });
}

TEST_CASE("skipped lines and a wrong count are reported") {
  check_batches({
      {"3\n" + two_rows, "[count 1] " + two_cases},
      {"\n1\n" + two_rows, "[count 2] " + two_cases},
      {two_rows + "0 0\nab ba\n\nend\n", "[after 4-6] " + two_cases},
      {"# one\n# two\n" + two_rows + " # three", "[comment 1-2] [comment 5] " + two_cases},
      {"病毒感染检测输入数据\n2\n" + two_rows, "[title 1] " + two_cases},
      {"Homework for week 4\n\n" + two_rows, "[title 1] " + two_cases},
      {"test data\n" + two_rows, "[title 1] " + two_cases},
      {"My Homework\n2\n" + two_rows, "[title 1] " + two_cases},
      {"LAB 4\n2024-05-01\n=====\n2\n" + two_rows, "[title 1-3] " + two_cases},
      {"sep=,\nvirus,dna\n" + two_rows, "[title 1] [header 2] " + two_cases},
      {"virus dna\n----- ---\n" + two_rows, "[header 1] [title 2] " + two_cases},
  });
  CHECK(read_batch("30\n" + two_rows)->remarks.at(0).stated == 30);
}

TEST_CASE("a title that mentions DNA before the virus does not swap the columns") {
  for (const std::string title : {"DNA virus detection", "Human virus samples", "DNA 病毒检测",
                                  "Human samples, virus screening", "Virus and DNA"}) {
    check_batches({{title + "\nbaa aaabbba\nbaa babbba", "[title 1] " + two_cases},
                   {title + "\nbaa aaabbba YES\nbaa babbba NO", "[title 1] " + two_cases}});
  }
}

TEST_CASE("a header says which columns to read") {
  const std::string read = "[header 1] baa aab YES;";
  check_batches({
      {"virus dna\nbaa aab", read},
      {"Virus DNA   Person DNA\nbaa aab", read},
      {"Person DNA   Virus DNA\naab baa", read},
      {"病毒DNA\t人的DNA\t结果\nbaa\taab\tYES", read},
      {"患者，病毒\naab，baa", read},
      {"DNA,Virus\naab baa", read},
      {"id virus dna\n1 baa aab", "[header 1] baa 1=aab YES;"},
      {"virus person result\nbaa aab YES", read},
      {"virus,dna,infected,rotation,position\nbaa,aab,YES,aab,1", read},
      {"id,virus,dna,note\n1,baa,aab,\"mild, so far\"", "[header 1] baa 1=aab YES;"},
      {"id,virus,dna,note\n1,baa,aab", "[header 1] baa 1=aab YES;"},
      {"Patient,Virus,DNA\nAlice,baa,aab", "[header 1] baa Alice=aab YES;"},
      {"Sample,Virus,Person\nS1,baa,aab", "[header 1] baa S1=aab YES;"},
      {"Patient,Disease,Virus,DNA\nPatient 1,flu virus,baa,aab",
       "[header 1] [unused 2] baa Patient 1=aab YES;"},
      {"Virus,Person,Position in DNA\nbaa,aab,1", read},
      {"Sample ID,Virus,Person\nS1,baa,aab", "[header 1] baa S1=aab YES;"},
      {"Virus name,Virus,Patient name,Patient\nflu,baa,Bob,aab", "[header 1] flu=baa Bob=aab YES;"},
      {"Virus,Virus sequence,Host,Host sequence\nflu,baa,Bob,aab",
       "[header 1] [unused 2] baa Bob=aab YES;"},
      {"患者姓名,病毒名称,病毒序列,患者序列\n张三,流感,baa,aab",
       "[header 1] 流感=baa 张三=aab YES;"},
      {"virus,dna\nbaa,a ab", read},
      {"1\nvirus dna\nbaa aab", "[header 2] baa aab YES;"},
      // Joined files repeat the header, each with its own byte-order mark.
      {"virus,dna\nbaa,aab\n\ufeffvirus,dna\nab,ba",
       "[header 1] [header 3] baa aab YES; ab ba YES;"},
  });
}

TEST_CASE("a bad row is named by line, and the others run") {
  check_batches({
      {"4\r\nbaa\r\n\r\nb4a aab\r\nab ba ab\r\nab ba\r\n",
       "baa missing@2; letter@4:2 aab; extra@5:7 ba; ab ba YES;"},
      {"ab ba\nｂａ 串a-\nab ba", "ab ba YES; ba letter@2:4; ab ba YES;"},
      {"ab ba\n7\nab ba", "ab ba YES; letter@2:1 missing@2; ab ba YES;"},
      {"id,virus,dna\n1,,aab\n2,ab,\n3,ab,ba",
       "[header 1] missing@2 1=aab; ab 2=missing@3; ab 3=ba YES;"},
      // Below a count or a header the rows have begun, whatever they look like.
      {"2\nbaa aa串\nab ba", "baa letter@2:7; ab ba YES;"},
      {"virus dna\nBaa aa1\nab ba", "[header 1] Baa letter@2:7; ab ba YES;"},
      {"1\nata data", "ata data YES;"},
      {repeated("Not a batch.\n", 6), "[title 1-5] extra@6:7 a;"},
  });
  const Screening screening = *read_batch("ab ba\n ｂａ a串");
  CHECK(screening.cases.at(1).virus.column == 2);
  CHECK(screening.cases.at(1).dna.detail == U'串');
  CHECK(screening.cases.at(0).dna.column == 4);
}

TEST_CASE("FASTA on either side, every virus against every DNA") {
  const auto sides = [](Bytes viruses, Bytes people) {
    return describe(read_sides(viruses, people));
  };
  CHECK(sides(">v1 a phage\nba\na\n\n>v2\ncc", "\ufeff>p1|x\r\nAAAB\r\nBBA\r\n> p2\rbab bba\r") ==
        "v1=baa p1|x=AAABBBA YES; v2=cc p1|x=AAABBBA NO; v1=baa p2=babbba NO; v2=cc p2=babbba NO;");
  CHECK(sides(" baa\n", ";old comment\n>p\naa\n# note\nb") == "baa p=aab YES;");
  CHECK(sides("b\naa", "\naa\n\nb\n") == "[joined virus 1-2] [joined dna 2-4] baa aab YES;");
  CHECK(sides("ab", ">empty\n>odd\nab\na?b\n>good\nba") ==
        "ab empty=missing@1; ab odd=letter@4:2; ab good=ba YES;");
  CHECK(sides("ab", ">p\na\n\0c\nb"sv) == "ab p=letter@3:1;");
  CHECK(sides("", "\n") == "missing@1 missing@1;");
  CHECK(describe(read_batch("\n>p\nACGT\n")) == "fasta-alone");
}

TEST_CASE("the limits on a screening") {
  CHECK(describe(read_batch(repeated("a\n", max_cases + 1))) == "too-many-cases");
  CHECK(describe(read_sides(repeated(">\na\n", 1001), repeated(">\na\n", 1000))) ==
        "too-many-cases");

  // Spans may share letters, which spares reading hundreds of megabytes.
  Screening screening{std::string(max_text_length + 1, 'a'), {}, {}};
  const auto first = [](Index n) { return Sequence{.name = {}, .letters = {0, n}, .line = 1}; };
  screening.cases = {{first(max_pattern_length + 1), first(1)},
                     {first(1), first(max_text_length + 1)},
                     {first(1), first(2)}};
  CHECK(describe(screening) == "long@1 a; a long@1; a aa YES;");
  CHECK(screen(screening)->cases[1].dna.detail == max_text_length);

  screening.cases.assign(max_screened_letters / max_text_length,
                         {first(1), first(max_text_length)});
  CHECK(screen(screening).error().code == "too-many-letters");
}

TEST_CASE("the batch reader on seeded damage") {
  const std::vector<std::string> seeds = {
      "3\nbaa aaabbba\nbaa babbba\nabcd CDABbbab\n0 0\n",
      "Virus test\r\nid,Person,Virus\r\n1,\"aaabbba\",baa\r\n2,abab,ba\r\n",
      "病毒\t人的DNA\t结果\n# 注\nｂａａ\taab\tYES\nab\tbb\tNO",
      "#\tName\tVirus\tDNA\tNote\n#1\t\"X, \"\"Y\"\"\"\tbaa\t\"aa\nb\"\t\"a\r\nb\"\n2\tZ\tab\tba",
      "1;baa;aab\n2;ab;ba\nP3;ab;bb;NO",
      "baa\taaabbba\tYES\n\"b,1\"\t\tERROR\nab\tbb\tNO\n",
      "2 baa\naab\nab ba\n0 0",
  };
  Random random(1);
  for (int round = 0; round < 6000; ++round) {
    const std::string text = mutated(seeds[round % seeds.size()], random);
    CAPTURE(text);
    const Result<Screening> read = read_batch(text);
    const std::string_view code = read ? "" : read.error().code;
    REQUIRE((read ? is_sound(*screen(*read), text, text)
                  : code == "fasta-alone" || code == "ambiguous-columns"));
    const ColumnChoice columns{random.between(0, 4), random.between(1, 4)};
    CAPTURE(columns.virus, columns.dna);
    const Result<Screening> chosen = read_batch(text, columns);
    const std::string_view refusal = chosen ? "" : chosen.error().code;
    REQUIRE((chosen ? is_sound(*screen(*chosen), text, text)
                    : refusal == "fasta-alone" || refusal == "column-out-of-range"));
  }
}

TEST_CASE("the FASTA reader on seeded damage") {
  const std::vector<std::string> seeds = {
      ">v1 phage\nba\na\n>v2\nAB\n",
      "; note\r\n>人\r\naaab\r\nbba\r\n\r\n>p2\r\nbabbba",
      "aab\nba",
      "title\n>p\n 1 a-a ab. 4\n 5 ba*",
  };
  Random random(2);
  for (int round = 0; round < 2000; ++round) {
    const std::string viruses = mutated(seeds[random.between(0, 3)], random);
    const std::string people = mutated(seeds[random.between(0, 3)], random);
    CAPTURE(viruses, people);
    const Screening screening = *screen(*read_sides(viruses, people));
    REQUIRE_FALSE(screening.cases.empty());
    REQUIRE(is_sound(screening, viruses, people));
  }
}

}  // namespace chuan::test
