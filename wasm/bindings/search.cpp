#include <emscripten/bind.h>

#include "chuan/search/sample.hpp"
#include "chuan/search/scanner.hpp"
#include "convert.hpp"

namespace chuan::bindings {
namespace {

Filter installed_filter = scalar_filter;

/// In WebAssembly a function pointer is an index into the module's table.
void install_filter(std::uintptr_t index) {
  installed_filter = reinterpret_cast<Filter>(index);  // NOLINT(performance-no-int-to-ptr)
}

val create_scanner(TextBuffer& pattern, Index listed, bool counts) {
  return handle(Scanner::create(pattern.take(), {listed, counts, installed_filter}));
}

val scanner_room(Scanner& scanner) { return byte_view(scanner.room()); }

double scanner_count(const Scanner& scanner) { return static_cast<double>(scanner.count()); }

val from_match(const Match& match) {
  return object({{"position", match.place.position},
                 {"line", match.place.line},
                 {"column", match.place.column},
                 {"before", match.before},
                 {"after", match.after}});
}

val scanner_finish(Scanner& scanner) {
  return outcome(scanner.finish(), [](const Scan& scan) {
    const val found = object({{"count", scan.count}, {"matches", array(scan.matches, from_match)}});
    return with_algorithms(found, scan, from_counts);
  });
}

val sample(Index size) { return byte_view(sample_dna(size)).call<val>("slice"); }

}  // namespace

EMSCRIPTEN_BINDINGS(search) {
  emscripten::function("installFilter", &install_filter);
  emscripten::function("createScanner", &create_scanner);
  emscripten::function("sampleDna", &sample);
  emscripten::class_<Scanner>("Scanner")
      .function("room", &scanner_room)
      .function("commit", &Scanner::commit)
      .function("count", &scanner_count)
      .function("finish", &scanner_finish);
}

}  // namespace chuan::bindings
