#include <emscripten/bind.h>

#include "chuan/search/sample.hpp"
#include "convert.hpp"
#include "kernels.hpp"
#include "search/file_search.hpp"

namespace chuan::bindings {
namespace {

/// In WebAssembly a function pointer is an index into the module's table.
void install_kernels(std::uintptr_t first) {
  const auto take = [&]<class Function>(Function& kernel) {
    kernel = reinterpret_cast<Function>(first++);  // NOLINT(performance-no-int-to-ptr)
  };
  take(kernels.filter);
  take(kernels.byte_prefixes);
  take(kernels.character_prefixes);
  take(kernels.measure);
  take(kernels.is_sound);
}

/// `ignore_case` is undefined to ignore it in FASTA only.
val create_scanner(TextBuffer& pattern, Index listed, bool counts, bool fasta,
                   const val& ignore_case) {
  ScanOptions options{listed, counts, kernels.filter};
  options.ignore_case = ignore_case.isTrue();
  const FastaUse use = ignore_case.isUndefined() ? FastaUse::in_either_case : FastaUse::by_record;
  return handle(FileSearch::create(pattern.take(), options, fasta ? use : FastaUse::never));
}

val scanner_room(FileSearch& search) { return byte_view(search.room()); }

double scanner_count(const FileSearch& search) { return static_cast<double>(search.count()); }

val from_match(const Match& match) {
  return object({{"position", match.place.position},
                 {"line", match.place.line},
                 {"column", match.place.column},
                 {"before", match.before},
                 {"after", match.after},
                 {"text", match.text}});
}

val from_fasta(const FastaSummary& fasta) {
  const auto from_place = [](const RecordPlace& place) {
    return object({{"record", place.record}, {"line", place.line}, {"column", place.column}});
  };
  return object({{"records", fasta.records},
                 {"dropped", fasta.dropped},
                 {"preamble", fasta.preamble},
                 {"places", array(fasta.places, from_place)}});
}

val scanner_finish(FileSearch& search) {
  return outcome(search.finish(), [](const FileScan& file) {
    const val found = object({{"count", file.scan.count},
                              {"matches", array(file.scan.matches, from_match)},
                              {"foreign", std::string(file.foreign)},
                              {"ignoredCase", file.ignored_case},
                              {"fasta", file.fasta ? from_fasta(*file.fasta) : val::undefined()}});
    return with_algorithms(found, file.scan, from_counts);
  });
}

val sample(Index size) { return byte_view(sample_dna(size)).call<val>("slice"); }

}  // namespace

EMSCRIPTEN_BINDINGS(search) {
  emscripten::function("installKernels", &install_kernels);
  emscripten::function("createScanner", &create_scanner);
  emscripten::function("sampleDna", &sample);
  emscripten::class_<FileSearch>("Scanner")
      .function("room", &scanner_room)
      .function("commit", &FileSearch::commit)
      .function("count", &scanner_count)
      .function("finish", &scanner_finish);
}

}  // namespace chuan::bindings
