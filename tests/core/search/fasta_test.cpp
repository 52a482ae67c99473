// Holds the search of FASTA to compare on each record's letters.
#include <algorithm>
#include <array>
#include <tuple>

#include "catch.hpp"
#include "chuan/characters.hpp"
#include "src/search/file_search.hpp"
#include "support.hpp"

namespace chuan::test {
namespace {

using Found = std::tuple<std::string, Count, Count, Count>;

FileScan searched(Bytes bytes, TextView pattern, const ScanOptions& options = {.listed = 1000},
                  FastaUse fasta = FastaUse::by_record) {
  FileSearch search = *FileSearch::create(pattern, options, fasta);
  while (!bytes.empty()) {
    const std::size_t size = bytes.copy(search.room().data(), search.room().size());
    search.commit(size);
    bytes.remove_prefix(size);
  }
  return *search.finish();
}

/// Record, position, line and column.
std::vector<Found> places_of(const FileScan& file) {
  std::vector<Found> found;
  for (const RecordPlace& place : file.fasta.value_or(FastaSummary{}).places) {
    const Count position = file.scan.matches.at(found.size()).place.position;
    found.emplace_back(place.record, position, place.line, place.column);
  }
  return found;
}

/// A file in the making, with what a search of it must find.
struct Written {
  std::string bytes;
  Count line = 1;
  std::vector<Found> found;
  Comparison counts;
};

void write_record(Written& file, const Text& letters, const Text& pattern, Random& random) {
  const std::string name = "r" + std::to_string(file.line++);
  const Bytes end = std::array{"\n", "\r\n", "\r"}.at(random.between(0, 2));
  file.bytes.append(">").append(name).append(" ab ab").append(end);
  const int width = random.between(1, 80);
  Count column = 1;
  for (Index at = 0; at < length(letters); ++at) {
    if (random.between(0, 40) == 0) {
      file.bytes += '-';
      ++column;
    }
    if (TextView(letters).substr(at).starts_with(pattern)) {
      file.found.emplace_back(name, at + 1, file.line, column);
    }
    file.bytes += static_cast<char>(letters[at]);
    if (++column > width || at + 1 == length(letters)) {
      file.bytes += end;
      ++file.line;
      column = 1;
    }
  }
  const Comparison counts = compared(letters, pattern, {.all = true});
  for (const AlgorithmEntry& algorithm : compared_algorithms) {
    Counts& sum = field_for(file.counts, algorithm.id);
    const Counts& more = counts_of(counts, algorithm.id);
    sum = {sum.comparisons + more.comparisons, sum.passes + more.passes, more.table_comparisons,
           sum.backtracks + more.backtracks};
  }
}

}  // namespace

TEST_CASE("a match across FASTA's lines is found, but none across records or in a header") {
  CHECK(places_of(searched(">s\nGAA\nTTC\n", U"GAATTC")) == std::vector<Found>{{"s", 1, 2, 1}});
  CHECK(searched(">s\nGAA\nTTC\n", U"GAATTC", {}, FastaUse::never).scan.count == 0);
  CHECK(searched(">a GAATTC\nGAA\n>b\nTTC\n", U"GAATTC").scan.count == 0);
  CHECK(places_of(searched(">a\nGAA>b\nTTCA", U"TC")) == std::vector<Found>{{"b", 2, 3, 2}});
  CHECK(places_of(searched(">a\n>b\nA\n", U"")).size() == 3);
}

TEST_CASE("what is left out of FASTA is counted") {
  const FileScan file =
      searched("my title\n; note\n\n>串 1\n        1 acgtga-at tc\n  ;x\n 11 ..aagg\n", U"gaattca");
  CHECK(places_of(file) == std::vector<Found>{{"串", 5, 5, 15}});
  const FastaSummary summary = file.fasta.value_or(FastaSummary{});
  CHECK(std::tuple(summary.records, summary.dropped, summary.preamble) == std::tuple(1, 6, 1));
  CHECK(file.scan.matches.at(0).before == "acgt");
}

TEST_CASE("a name is cut between characters") {
  const auto places = places_of(searched(">" + repeated("串", 300) + " x\nAC\n", U"C"));
  CHECK(places == std::vector<Found>{{repeated("串", 200), 2, 2, 2}});
}

TEST_CASE("FASTA is told from prose that quotes") {
  for (const Bytes text : {">s\nGAATTC", "> s\ngaat tcnn\n", ">p\nMKVLA\nGIW*\n",
                           "title\n>a\nCCCC\n", "title\n> p\nmkvlaagiwdefhpqrsymkvlaagiw\n"}) {
    CAPTURE(text);
    CHECK(sequence_format(text).is_fasta);
  }
  for (const Bytes text : {"", ">s\n", "GAATTC\n", "> Is it so?\nYes\n", ">quote\nI think so\n",
                           "Hello\n> a pet\ncat\n", ">>> 1 + 1\n2\n", ">引文\n正文 A\n",
                           "@r\nGAATTC\n+\n>IIII#\n@s\nGAATTC\n+\nII5?II\n"}) {
    CAPTURE(text);
    CHECK_FALSE(sequence_format(text).is_fasta);
    CHECK(searched(text, U"\n").scan.count == std::count(text.begin(), text.end(), '\n'));
  }
}

TEST_CASE("FASTQ is not FASTA, though a line of its qualities begins as a header does") {
  const std::string read = "@r\nGAATTCAAGGCCTTAAGGCCTTAA\n+\n";
  const std::string reads = repeated(read + std::string(24, 'I') + '\n', 50);
  const std::string odd = read + '>' + std::string(23, 'I') + '\n';
  for (const std::string top : {"", "\n", "# run 1\n"}) {
    const FileScan file = searched(top + odd + repeated(reads, 2), U"GAATTC");
    CHECK(std::tuple(file.scan.count, file.foreign) == std::tuple(101, "fastq"));
  }
  CHECK(sequence_format("Hello\n@ann\nyes\n+1\n").foreign.empty());
}

TEST_CASE("FASTA's letter case is ignored where that is asked for") {
  const Bytes soft = ">chr\nttgatcaagatcttgatc";
  CHECK(searched(soft, U"GATC").scan.count == 0);
  CHECK(searched(soft, U"GATC", {.ignore_case = true}).scan.count == 3);
  const FileScan found = searched(soft, U"GATC", {.listed = 1}, FastaUse::in_either_case);
  CHECK(std::tuple(found.scan.count, found.ignored_case, found.scan.matches.at(0).text) ==
        std::tuple(3, true, "gatc"));
  CHECK(searched("the gatc, in prose", U"GATC", {}, FastaUse::in_either_case).scan.count == 0);
}

TEST_CASE("ignoring case counts as compare does on lower case, and quotes the text as it is") {
  Random random(3);
  constexpr TextView letters = U"aAzZ@[`{Éé串";
  const auto drawn = [&](int size) {
    Text text;
    while (length(text) < size) text += letters[random.between(0, size < 9 ? 3 : 10)];
    return text;
  };
  const auto lowered = [](Text text) {
    std::transform(text.begin(), text.end(), text.begin(), to_lower);
    return text;
  };
  for (int round = 0; round < 200; ++round) {
    const Text text = drawn(random.between(9, 2000));
    const Text pattern = round % 2 == 0 ? drawn(random.between(1, 3)) : text.substr(round % 7, 2);
    const ScanOptions options{
        .listed = 2000, .counts = true, .window = 1 << random.between(0, 10), .ignore_case = true};
    const Scan scan = searched(to_utf8(text), pattern, options, FastaUse::never).scan;
    const Comparison expected = compared(lowered(text), lowered(pattern), {.all = true});
    REQUIRE(scan.count == std::ssize(expected.positions));
    REQUIRE(scan.kmp == expected.kmp);
    for (const Match& match : scan.matches) {
      REQUIRE(match.text == to_utf8(text.substr(match.place.position - 1, pattern.size())));
    }
  }
}

TEST_CASE("a header is found wherever a piece of the file ends") {
  for (int size = 65'520; size < 65'540; ++size) {
    const std::string bytes = ">a\n" + std::string(size, 'C') + "\n\ufeff>串名 x\nGAT";
    CHECK(places_of(searched(bytes, U"GAT")) == std::vector<Found>{{"串名", 1, 4, 1}});
  }
}

TEST_CASE("seeded FASTA has the matches and the counts of its records") {
  Random random(1);
  for (int round = 0; round < 150; ++round) {
    const Text pattern = random_text(random, random.between(1, round % 10 == 0 ? 16 : 6), 2);
    Written file;
    for (int k = random.between(1, 4); k > 0; --k) {
      const int n = file.bytes.empty() ? 5 : random.between(0, round % 10 == 0 ? 90'000 : 300);
      write_record(file, random_text(random, n, 2), pattern, random);
    }
    const ScanOptions options{
        .listed = random.between(0, 200), .counts = true, .window = 1 << random.between(0, 16)};
    const FileScan found = searched(file.bytes, pattern, options);
    INFO("round " << round);
    REQUIRE(found.scan.count == std::ssize(file.found));
    file.found.resize(std::min<std::size_t>(file.found.size(), options.listed));
    REQUIRE(places_of(found) == file.found);
    REQUIRE(found.scan.bf == file.counts.bf);
    REQUIRE(found.scan.kmp == file.counts.kmp);
    REQUIRE(found.scan.nextval == file.counts.nextval);
  }
}

}  // namespace chuan::test
