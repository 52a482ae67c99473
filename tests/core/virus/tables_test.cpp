// Batches as spreadsheets, R, pandas and the textbook's program have them.
#include "described.hpp"
#include "support.hpp"

namespace chuan::test {

TEST_CASE("only the file's own separator parts its cells") {
  const std::string named = "[header 1] baa X, Y=aaabbba YES;";
  const std::string unnamed = "[header 1] baa aaabbba YES;";
  check_batches({
      {"Name\tVirus\tDNA\tNote\nX, Y\tbaa\taaabbba\n", named},
      {"Name;Virus;DNA;Note\nX, Y;baa;aaabbba\n", named},
      {"Name,Virus,DNA,Note\n\"X, Y\",baa,aaabbba\n", named},
      {"Name (last, first)\tVirus\tDNA\nX, Y\tbaa\taaabbba\n", named},
      {"Name\tVirus\tDNA\nX, Y\tbaa\n", "[header 1] baa X, Y=missing@2;"},
      {"Name\tVirus\tDNA\nX, Y, Z\tbaa\t\n", "[header 1] baa X, Y, Z=missing@2;"},
      {"病毒,DNA,备注\nbaa,aaabbba,发热，咳嗽\n", unnamed},
      {"Virus,DNA,Note\nbaa,aaabbba,a;b\tc、d\n", unnamed},
      {"病毒，DNA，备注\nbaa，aaabbba，1,000\n", unnamed},
      {"sep=;\nName;Virus;DNA\nX, Y;baa;aab", "[title 1] [header 2] baa X, Y=aab YES;"},
      {"Human virus samples\nid,virus,dna\n1,baa,aab", "[title 1] [header 2] baa 1=aab YES;"},
      {"My First Lab\nNo dna virus\n1,aab,baa,", "[title 1] [header 2] baa 1=aab YES;"},
      {"virus;dna,note\nbaa,aab,mild", "[header 1] baa aab YES;"},
      {"3\nvirus,dna,note\nbaa,aab,mild", "[header 2] [count 1] baa aab YES;"},
      {"```\nbaa,aab\n```", "[title 1] [title 3] baa aab YES;"},
      {"sep=:\nbaa:aab", "[title 1] baa aab YES;"},
      {"| Virus | DNA |\n|:--|--:|\n| baa | aab |", "[header 1] [title 2] baa aab YES;"},
      {"+---+---+\n| baa | aab |\n+---+---+", "[title 1] [title 3] baa aab YES;"},
  });
}

TEST_CASE("rows typed by hand may each have their own separator") {
  check_batches({
      {"baa aab\nab,ba\nab\tbb\nab，ba\nab;\tba",
       "baa aab YES; ab ba YES; ab bb NO; ab ba YES; ab ba YES;"},
      {"id,virus,dna\n1 baa aab\n2\tab\tba\n3，ab,bb\nab ba",
       "[header 1] baa 1=aab YES; ab 2=ba YES; ab 3=bb NO; ab ba YES;"},
      {"virus\tdna\nbaa,\taab", "[header 1] baa aab YES;"},
      {"id,virus,dna,note\n1，baa,aab,mild", "[header 1] baa 1=aab YES;"},
      {"Patient，Virus,DNA\nBob，baa,aab", "[header 1] baa Bob=aab YES;"},
      {"id,\tvirus,\tdna\n1,\tbaa,\taab", "[header 1] baa 1=aab YES;"},
      {"id virus dna note\n1 baa aab fever,cough", "[header 1] baa 1=aab YES;"},
  });
}

TEST_CASE("quotes follow RFC 4180") {
  check_batches({
      {"Virus,DNA,Note\nbaa,aaabbba,\"first\nsee again\nlast \"\"one\"\"\"\n",
       "[header 1] [row 2-4] baa aaabbba YES;"},
      {"Note,Virus,DNA\r\n\"a\r\n\r\n0 0\r\n#\",baa,aa1\r\n,ab,ba",
       "[header 1] [row 2-5] baa letter@5:10; ab ba YES;"},
      {"Name,Virus,DNA\n\"Li \"\"Bo\"\"\",baa,aab", "[header 1] baa Li \"Bo\"=aab YES;"},
      {"\"Virus\n(ring)\",DNA\nbaa,aab", "[header 1-2] baa aab YES;"},
      {"baa,\"bba\nab ba\"\nbaa,\"aab\"", "[row 1-2] baa bbaabba YES; baa aab YES;"},
      // A quote that opens no cell, or is never closed, takes no other row with it.
      {"Virus,DNA,Note\nbaa,aab,5\" tall\nab,ba,6\"", "[header 1] baa aab YES; ab ba YES;"},
      {"baa,\"aab\nab,\"ba\"", "baa letter@1:5; ab ba YES;"},
      {"# a,\"b\nbaa,aab\n# c\"", "[comment 1] [comment 3] baa aab YES;"},
  });
}

TEST_CASE("tables from R and pandas") {
  const std::string read = "[header 1] baa aab YES;";
  check_batches({
      {",virus,dna\n0,baa,aab", read},
      {"  virus  dna\n0   baa  aab", read},
      {"\"\",\"virus\",\"dna\"\n\"1\",\"baa\",\"aab\"", read},
      {"\"virus\"\t\"dna\"\n\"1\"\t\"baa\"\t\"aab\"", read},
      {"\"name\" \"virus\" \"dna\"\n\"1\" \"X, Y\" \"baa\" \"aab\"",
       "[header 1] baa X, Y=aab YES;"},
      {"\"virus\",\"dna\"\n\"an\",NA\n\"an\",\"NA\"", "[header 1] an missing@2; an NA YES;"},
  });
}

TEST_CASE("a column of ids needs no header") {
  check_batches({
      {"1 baa aab\n2 ab bb", "[ids 1] baa 1=aab YES; ab 2=bb NO;"},
      {"1,baa,aab", "[ids 1] baa 1=aab YES;"},
      {"2\nP1,baa,aab,YES\nP2,ab,bb", "[ids 2] baa P1=aab YES; ab P2=bb NO;"},
      {"张三 baa aab\n李四 ab bb", "[ids 1] baa 张三=aab YES; ab 李四=bb NO;"},
      {"X, Y\tbaa\taab\nBob\tab\tbb", "[ids 1] baa X, Y=aab YES; ab Bob=bb NO;"},
      {"Sample 1,baa,aab\nSample 2,ab", "[ids 1] baa Sample 1=aab YES; ab Sample 2=missing@2;"},
      {"1,Bob,baa,aab", "[ids 1] baa 1=aab YES;"},
      {"Lab four report\n1 baa aab\n2 ab bb", "[title 1] [ids 2] baa 1=aab YES; ab 2=bb NO;"},
      {"No,a,b\n1,baa,aab", "[title 1] [ids 2] baa 1=aab YES;"},
      {"Lab four report\n第4章 KMP algorithm\nbaa aab", "[title 1-2] baa aab YES;"},
      {"b4a aab ba\nab ba", "extra@1:9 aab; ab ba YES;"},
  });
}

TEST_CASE("a hash begins a header, an id or a comment") {
  check_batches({
      {"#,Virus,DNA\n1,baa,aaabbba\n", "[header 1] baa 1=aaabbba YES;"},
      {"#,Virus,DNA,Note\n1,baa,aab", "[header 1] baa 1=aab YES;"},
      {"#ID\tVirus\tDNA\n1\tbaa\taab", "[header 1] baa 1=aab YES;"},
      {"# id virus dna\n1 baa aab", "[header 1] baa 1=aab YES;"},
      {"# note\n#DNA,Virus\naab,baa", "[comment 1] [header 2] baa aab YES;"},
      {"ID,Virus,DNA\n#1,baa,aab\n#A,ab,bb", "[header 1] baa #1=aab YES; ab #A=bb NO;"},
      {"#1 baa aab\n#2 ab bb", "[ids 1] baa #1=aab YES; ab #2=bb NO;"},
      {"ID,Virus,DNA\n# 1,ab,bb\n2,baa,aab", "[header 1] [comment 2] baa 2=aab YES;"},
      {"virus,dna\n#ab,ba\nbaa,aab", "[header 1] [comment 2] baa aab YES;"},
      {"# human virus\nbaa aab", "[comment 1] baa aab YES;"},
      {"# for each person, a virus\nbaa,aab", "[comment 1] baa aab YES;"},
      {"id virus dna\n1 baa aab\n#2 more cases", "[header 1] [comment 3] baa 1=aab YES;"},
      {"#1 easy ones\nbaa aab", "[comment 1] baa aab YES;"},
  });
}

TEST_CASE("after a count, words pair up whatever their lines") {
  const std::string read = "[words 1] " + two_cases;
  check_batches({
      {"1\nbaa\naaabbba\n", "[words 1] baa aaabbba YES;"},
      {"2 baa aaabbba baa babbba", read},
      {"2\nbaa aaabbba baa\nbabbba", read},
      {"2 baa\n\naaabbba\nbaa babbba\n0 0", read},
      {"3\nbaa\naaabbba\nbaa\nbabbba", "[words 1] [count 1] " + two_cases},
      {"1\nbaa\n a1b", "[words 1] baa letter@3:3;"},
      // With a word missing, no one knows which go together.
      {"2\nbaa\nab\nba", "[count 1] baa missing@2; ab missing@3; ba missing@4;"},
      {"2\nbaa\nab", "baa missing@2; ab missing@3;"},
  });
  CHECK(read_batch("100" + repeated(" ab ba", 100))->cases.size() == 100);
}

}  // namespace chuan::test
