// Which columns of a batch are tested: by the header, by the reader's choice, or none.
#include "described.hpp"
#include "src/virus/in_place.hpp"
#include "support.hpp"

namespace chuan::test {
namespace {

std::string with_columns(Bytes text, Index virus, Index dna) {
  return describe(read_batch(text, {virus, dna}));
}

/// The roles by their first letters, and then the headings and each row's cells.
std::string as_table(std::string pool, std::optional<ColumnChoice> chosen = {}) {
  std::vector<Span> rows;
  const BatchTable table =
      *read_batch_in_place(pool, chosen, [&](const Case&, Span cells) { rows.push_back(cells); });
  std::string words;
  for (const Role role : table.roles) words += "knvd?"[static_cast<int>(role)];
  for (const std::string& heading : table.headings) words.append(" <").append(heading).append(">");
  for (const Span row : rows) words.append(" ").append(pool, row.begin, row.end - row.begin);
  std::replace(words.begin(), words.end(), cell_end, '|');
  return words;
}

}  // namespace

TEST_CASE("a person's name is not tested as DNA") {
  const std::string rows = "\nAnn,baa,aaabbba\nBob,baa,babbba";
  const std::string read = "[header 1] baa Ann=aaabbba YES; baa Bob=babbba NO;";
  for (const std::string header : {"Patient,Virus,Gene", "Person,Virus,Genome", "患者,病毒,基因",
                                   "Host,Phage,Sequence", "Name,Virus,Blood", "Name,Agent,DNA"}) {
    check_batches({{header + rows, read}});
  }
  check_batches({
      {"患者,病毒,血样\n张三,baa,aaabbba", "[header 1] baa 张三=aaabbba YES;"},
      {"人,病原体\naaabbba,baa", "[header 1] baa aaabbba YES;"},
      {"Blood,Virus\naaabbba,baa", "[header 1] baa aaabbba YES;"},
      {"Name,DNA,Agent\nAnn,aaabbba,baa", "[header 1] baa Ann=aaabbba YES;"},
      {"Virus,Person\nBaa,Aaabbba", "[header 1] Baa Aaabbba YES;"},
      {"Patient,病毒的DNA（环状）,人的DNA（线状）\nAnn,baa,aab", "[header 1] baa Ann=aab YES;"},
      {"模式串,主串,City\nbaa,aab,Rome", "[header 1] baa aab YES;"},
      {"Patient,Virus,Gene\nAnn,baa,aa1", "[header 1] baa Ann=letter@2:11;"},
      {"DNA,\nbaa,aaabbba", "[title 1] baa aaabbba YES;"},
      {"Name,Virus,DNA\nBob,baa", "[header 1] baa Bob=missing@2;"},
      {"VirusName,VirusSeq,PatientDNA\nflu,baa,aab", "[header 1] flu=baa aab YES;"},
  });
}

TEST_CASE("columns that could be read two ways give no verdict") {
  for (const Bytes text :
       {"virus,sequence,patient,dna\nflu,baa,p,aaabbba\n", "病毒,序列,患者,序列\nflu,baa,p,aab",
        "Virus,Sequence,Patient DNA\nflu,baa,aab", "Virus A,Virus B,DNA\nab,baa,aab",
        "Virus,DNA 1,DNA 2\nbaa,aab,abb", "Patient,Sample,Virus\nBob,aab,baa",
        "Patient,Virus,Blood\nAnn,baa,aab", "Person,Virus,Strand\nann,baa,aab",
        "患者,病毒,血样\nAnn,baa,aab", "Patient,Virus,\nAnn,baa,aab", "Patient,Virus\nAnn,baa",
        "Patient,Virus,Blood\nann,baa,\nbob,baa,aab", "Virus,DNA,Mother DNA\nbaa,aab,bbb",
        "Virus,Person,Gene\nbaa,aab,BRCA1", "Virus,Blood,Saliva\nbaa,aab,bbb",
        "Agent,Control,DNA\nbaa,ab,aab"}) {
    INFO(text);
    CHECK(describe(read_batch(text)) == "ambiguous-columns");
  }
  const Error error = read_batch("virus,sequence,patient,dna\nflu,baa,p,aaabbba\n").error();
  CHECK(error.min == 2);
  CHECK(error.max == 4);
  check_batches({{"flu,baa,aab", "extra@1:9 baa;"}, {"Bob,baa,aab,fever", "extra@1:9 baa;"}});
}

TEST_CASE("a column of sequences that is not tested is named") {
  const auto unused = [](Bytes text) {
    std::string columns;
    const Screening screening = *read_batch(text);
    for (const Remark& remark : screening.remarks) {
      if (remark.kind == Remark::Kind::unused_column) columns += std::to_string(remark.stated);
    }
    return columns;
  };
  CHECK(unused("Virus,DNA,Control\nbaa,aab,bbb") == "3");
  CHECK(unused("Virus,DNA,Retest\nbaa,bbbb,\nbaa,bbb,aaabbba") == "3");
  CHECK(unused("Patient,Virus,Gene\naaabbba,baa,brca") == "1");
  CHECK(unused("Virus type,Virus,DNA,DNA source\nflu,baa,aab,blood") == "14");
  CHECK(unused("Virus sequence,Person DNA,Control DNA\nbaa,aab,bbb") == "3");
  CHECK(unused("Patient,Virus,DNA,Note,Smoker,Age\nAnn,baa,aab,mild,no,30").empty());
}

TEST_CASE("rows under the header in another order are not read by the first") {
  check_batches({{"Name,Virus,DNA\nAnn,baa,aab\n\nName,DNA,Virus\nBob,aaabbba,baa",
                  "[header 1] [reordered 4-5] baa Ann=aab YES;"}});
}

TEST_CASE("every column that could be a side is left for the reader to pick") {
  CHECK(as_table("Virus,Sequence,Patient DNA\nflu,baa,aab").starts_with("??? "));
  CHECK(as_table("Virus,Patient DNA,Mother DNA\nbaa,aab,bbb").starts_with("v?? "));
  CHECK(as_table("1,baa,aab,fever\n2,baa,abb,none").starts_with("???? "));
  CHECK(as_table("baa aab 感染\nbaa abb 未感染") == "??? baa|aab|感染 baa|abb|未感染");
  CHECK(with_columns("baa aab 感染\nbaa abb 未感染", 1, 2) == "baa aab YES; baa abb NO;");
  CHECK(with_columns("Virus,Sequence,Patient DNA\nflu,baa,aab", 1, 3) ==
        "[header 1] [unused 2] flu aab NO;");
}

TEST_CASE("the chosen columns win") {
  CHECK(with_columns("Patient,Virus,Blood\nAnn,baa,aab", 2, 3) == "[header 1] baa Ann=aab YES;");
  CHECK(with_columns("Virus,DNA\naab,ba", 2, 1) == "[header 1] ba aab YES;");
  CHECK(with_columns("Virus,DNA\nbaa,bbb,aab", 1, 3) == "[header 1] [unused 2] baa aab YES;");
  CHECK(with_columns("flu,baa,aab\ncold,ab,bb", 2, 3) == "baa aab YES; ab bb NO;");
  CHECK(with_columns("Bob baa aab fever\nAnn ab bb none", 2, 3) == "baa aab YES; ab bb NO;");
  CHECK(with_columns("1,aab,baa\n2,bb,ab", 3, 2) == "baa 1=aab YES; ab 2=bb NO;");
  CHECK(with_columns("2\naab ba\n,bb,ab", 2, 1) == "ba aab YES; ab bb NO;");
  CHECK(with_columns("1 aab\nba", 2, 1) == "[words 1] ba aab YES;");
  for (const ColumnChoice columns : {ColumnChoice{1, 4}, {0, 1}, {2, 2}, {1, 5000}}) {
    const Error error = read_batch("Name,Virus,DNA\nAnn,baa,aab", columns).error();
    CHECK(std::tuple(error.code, error.min, error.max) == std::tuple("column-out-of-range", 1, 3));
  }
}

TEST_CASE("the table is told as it was read") {
  CHECK(as_table(
            "学号,姓名,病毒DNA,患者DNA,备注\n7,\"Li \"\"Bo\"\"\",ｂａ a,aab,\"x,\ny\"\n8,,ab,ba") ==
        "knvdk <学号> <姓名> <病毒DNA> <患者DNA> <备注> 7|Li \"Bo\"|baa|aab|x,\ny 8||ab|ba");
  CHECK(as_table("Patient,Virus,Blood\nLi Bo,baa,aab") ==
        "?v? <Patient> <Virus> <Blood> Li Bo|baa|aab");
  CHECK(as_table("baa aab YES\nmy flu,baa,aab,x") == "vdkk baa|aab|YES my flu|baa|aab|x");
  CHECK(as_table("No,a,b\n1,baa,aab") == "nvd <No> <a> <b> 1|baa|aab");
  CHECK(as_table("1,baa,aab", ColumnChoice{3, 2}) == "ndv 1|baa|aab");
  const std::string wide =
      as_table("Virus,DNA" + repeated(",n", 200) + "\nab,ba" + repeated(",1", 200));
  CHECK(wide.ends_with(" ab|ba" + repeated("|1", 200)));
}

TEST_CASE("saved results are read as cases, and another verdict in them is reported") {
  check_batches({
      {"baa\tAnn\tYES\r\nbaa\tBob\tNO\r\n", "[other 1] baa Ann NO; baa Bob NO;"},
      {"baa\t张三\tYES\r\n", "baa letter@1:5;"},
      {"baa\t\tERROR\r\n\taab\tERROR\r\n\t\tERROR",
       "baa missing@1; missing@2 aab; missing@3 missing@3;"},
      {"baa\tAnn\tERROR\r\n", "extra@1:9 Ann;"},
      {"virus\tdna\tNO\r\ndata\ttest\tNO", "virus dna NO; data test NO;"},
      {"1 baa aab NO\n2 ab bb YES", "[ids 1] [other 1-2] baa 1=aab YES; ab 2=bb NO;"},
      {"Name,Virus,DNA,Result\nAnn,baa,aab,no", "[header 1] [other 2] baa Ann=aab YES;"},
      {"Virus,DNA,Output\nbaa,aab,NO", "[header 1] [other 2] baa aab YES;"},
      {"Line,Blood [DNA],DNA,Agent [virus]\n1,aab,bbb,baa", "[header 1] [unused 2] baa aab YES;"},
      // As the first two releases saved them.
      {"\"Line\",\"Virus name\",\"Virus\",\"Person name\",\"Person DNA\",\"Result\",\"Rotation\","
       "\"Position\",\"Error\"\r\n2,,\"baa\",\"Ann\",\"aaabbba\",\"YES\",\"aab\",2,\r\n"
       "3,,\"baa\",\"Bob\",\"babbba\",\"YES\",,,\r\n",
       "[header 1] [other 3] baa Ann=aaabbba YES; baa Bob=babbba NO;"},
      {"行号,病毒名称,病毒,人的名称,人的 DNA,结果,出现的串,位置,错误\n2,v,baa,张三,aab,YES,aab,1,",
       "[header 1] v=baa 张三=aab YES;"},
  });
  const Screening many = *screen(*read_batch(repeated("a\ta\tNO\nb\tb\tYES\n", 1500)));
  Count disputed = 0;
  for (const Remark& remark : many.remarks) disputed += remark.stated;
  CHECK(disputed == 1500);
}

}  // namespace chuan::test
