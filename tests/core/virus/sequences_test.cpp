// Sequences as databases and aligners print them.
#include "described.hpp"

namespace chuan::test {
namespace {

std::string sides(Bytes viruses, Bytes people) { return describe(read_sides(viruses, people)); }

}  // namespace

TEST_CASE("text before the first FASTA header is no sequence") {
  CHECK(sides("TIT", "my title\n>a\nCCCC\n") == "[preamble dna 1] TIT a=CCCC NO;");
  CHECK(sides("病毒\n\n2024\n>v\nab", "ba") == "[preamble virus 1-3] v=ab ba YES;");
}

TEST_CASE("gaps are dropped") {
  CHECK(sides("GAT", ">a\nGA-TC\n") == "[gaps dna 2] GAT a=GATC YES;");
  CHECK(sides("G.AT*", ">a\n--ga\n~~\ntc*") == "[gaps virus 1] [gaps dna 2-4] GAT a=gatc YES;");
  CHECK(sides("GAT", ">a\n---") == "[gaps dna 2] GAT a=missing@1;");
  CHECK(sides("GAT", "G--A?") == "[gaps dna 1] GAT letter@1:5;");
  CHECK(sides("MAN", "human  GA-TCGA") == "MAN letter@1:10;");
}

TEST_CASE("line numbers are dropped, and other digits are faults") {
  const Screening numbered = *screen(*read_sides("GAATTC", "        1 acgtgaattc aagg\n"));
  CHECK(describe(numbered) == "[numbers dna 1] GAATTC acgtgaattcaagg YES;");
  CHECK(numbered.cases.at(0).position == 5);
  CHECK(sides("ga", ">a\n  acg tg   5\n  aa   7 ") == "[numbers dna 2-3] ga a=acgtgaa YES;");
  CHECK(sides("ga", "61 acg 63") == "[numbers dna 1] ga acg NO;");
  CHECK(sides("ga", " 1 ac3g") == "[numbers dna 1] ga letter@1:6;");
  CHECK(sides("ga", "acg3") == "ga letter@1:4;");
  CHECK(sides("am", "Sample 1\nacg") == "[joined dna 1-2] am letter@1:8;");
  CHECK(sides("er", "Query 1 acg 3") == "er letter@1:7;");
}

TEST_CASE("other formats are refused by name, on either side and as a batch") {
  const std::vector<Batch> files = {
      {"@r\nGAATTC\n+\nIIIIII\n", "fastq"},
      {"\ufeff\r\n@r 1:N:0\r\nGAA\r\nTTC\r\n+r\r\n>IIIII", "fastq"},
      {"LOCUS       X  6 bp  DNA\nDEFINITION  A virus.\nORIGIN\n 1 gaattc\n//", "genbank"},
      {"ORIGIN      \n        1 gaattc\n", "genbank"},
      {"ID   X; SV 1; linear; DNA; 6 BP.\nXX\nSQ   Sequence 6 BP;\n gaattc 6\n//", "embl"},
      {"CLUSTAL W multiple sequence alignment\n\nhuman GA-TC\nmouse GAATC", "clustal"},
  };
  check_batches(files);
  for (const Batch& file : files) {
    INFO(file.text);
    CHECK(sides("ga", file.text) == file.read);
    CHECK(sides(file.text, "ga") == file.read);
  }
  CHECK(sides("LOCUS", "ORIGIN") == "LOCUS ORIGIN NO;");
  check_batches({{"ID   Virus   DNA\n1    baa     aab", "[header 1] baa 1=aab YES;"},
                 {"@li,baa,aab\n+86,ab,ba", "[ids 1] baa @li=aab YES; ab +86=ba YES;"}});
}

}  // namespace chuan::test
