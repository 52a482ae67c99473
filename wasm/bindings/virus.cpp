#include <emscripten/bind.h>

#include "chuan/virus/detect.hpp"
#include "chuan/virus/readers.hpp"
#include "convert.hpp"

namespace chuan::bindings {
namespace {

val detect(TextBuffer& virus, TextBuffer& dna) {
  return outcome(detect_virus(virus.take(), dna.take()), [](const std::optional<Hit>& hit) {
    return hit ? object({{"shift", hit->shift}, {"position", hit->position}}) : val::null();
  });
}

val from_attempt(const Attempt& attempt) {
  return object({{"position", attempt.position},
                 {"bf", attempt.bf},
                 {"kmp", attempt.kmp},
                 {"bfTotal", attempt.bf_total},
                 {"kmpTotal", attempt.kmp_total}});
}

val attempts(TextBuffer& virus, TextBuffer& dna) {
  return outcome(try_rotations(virus.take(), dna.take()),
                 [](const std::vector<Attempt>& made) { return array(made, from_attempt); });
}

val from_remark(const Remark& remark) {
  return object({{"kind", remark.kind},
                 {"line", remark.line},
                 {"lastLine", remark.last_line},
                 {"stated", remark.stated}});
}

val from_screening(const Screening& screening) {
  // api/virus/screening.ts reads the fields in the order of their declaration.
  constexpr std::size_t fields = 18;
  static_assert(sizeof(Case) == fields * sizeof(Index));
  const val cases(emscripten::typed_memory_view(
      screening.cases.size() * fields, reinterpret_cast<const Index*>(screening.cases.data())));
  return object({{"cases", cases.call<val>("slice")},
                 {"pool", byte_view(screening.pool).call<val>("slice")},
                 {"remarks", array(screening.remarks, from_remark)}});
}

val screened(Result<Screening> read) {
  if (read) read = screen(*std::move(read));
  return outcome(read, from_screening);
}

val screen_batch(const ByteBuffer& text) { return screened(read_batch(text.bytes())); }

val screen_sides(const ByteBuffer& viruses, const ByteBuffer& people) {
  return screened(read_sides(viruses.bytes(), people.bytes()));
}

}  // namespace

EMSCRIPTEN_BINDINGS(virus) {
  emscripten::constant("maxScreeningFile", max_screening_file);
  emscripten::constant("maxSteppedVirus", max_stepped_virus);
  emscripten::constant("maxSteppedDna", max_stepped_dna);
  emscripten::function("detectVirus", &detect);
  emscripten::function("tryRotations", &attempts);
  emscripten::function("screenBatch", &screen_batch);
  emscripten::function("screenSides", &screen_sides);
}

}  // namespace chuan::bindings
