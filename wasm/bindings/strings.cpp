#include <emscripten/bind.h>

#include "chuan/strings/evaluate.hpp"
#include "worksheet.hpp"

namespace chuan::bindings {
namespace {

using namespace strings;

/// `storage` is a place in the list of api/strings/core.ts.
val evaluate_strings(TextBuffer& program, int storage, Index chunk_size) {
  const SString fixed;
  const HString heap;
  const LString chain(chunk_size);
  const std::array<const String*, 3> structures = {&fixed, &heap, &chain};
  return outcome(evaluate(program.take(), *structures.at(storage)), from_value);
}

val from_picture(const Picture& picture) {
  return object({{"length", picture.length},
                 {"cellCount", picture.cell_count},
                 {"chunkCount", picture.chunk_count},
                 {"cells", code_points(picture.cells)},
                 {"firstOffset", picture.first_offset},
                 {"firstChunk", picture.first_chunk},
                 {"moved", picture.cost.moved},
                 {"firstMoved", picture.cost.first_moved},
                 {"allocated", picture.cost.allocated},
                 {"firstAllocated", picture.cost.first_allocated},
                 {"visited", picture.cost.visited},
                 {"usedBytes", picture.used_bytes},
                 {"allocatedBytes", picture.allocated_bytes}});
}

val work_out_strings(TextBuffer& program, Index selected, Index chunk_size, Index character_size,
                     Index pointer_size, Index budget) {
  const WorkOptions options{selected, chunk_size, {character_size, pointer_size}, budget};
  return outcome(work_out(program.take(), options), [](const Working& working) {
    const auto drawn = [](const Parsed<Picture>& it) { return outcome(it, from_picture); };
    return object({{"page", from_page(working.page)},
                   {"pictures", array(working.pictures, drawn)},
                   {"overflows", numbers(working.overflows)},
                   {"exhausted", working.exhausted}});
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(strings) {
  emscripten::constant("maxChunkSize", max_chunk_size);
  emscripten::constant("stringBudget", static_cast<Index>(full_budget));
  emscripten::function("evaluateStrings", &evaluate_strings);
  emscripten::function("workOutStrings", &work_out_strings);
}

}  // namespace chuan::bindings
