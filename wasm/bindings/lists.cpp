#include <emscripten/bind.h>

#include "chuan/lists/evaluate.hpp"
#include "worksheet.hpp"

namespace chuan::bindings {
namespace {

using namespace lists;

val evaluate_lists(TextBuffer& program) { return outcome(evaluate(program.take()), from_value); }

val from_cell(const Cell& cell) {
  return object({{"atom", cell.atom},
                 {"head", cell.head},
                 {"tail", cell.tail},
                 {"name", cell.name},
                 {"headName", cell.head_name},
                 {"path", cell.path}});
}

val from_picture(const Picture& picture) {
  return object({{"source", picture.source},
                 {"cells", array(picture.cells, from_cell)},
                 {"marked", picture.marked},
                 {"marksAtom", picture.marks_atom}});
}

val work_out_lists(TextBuffer& program, Index selected, bool recursive) {
  return outcome(work_out(program.take(), selected, recursive), [](const Working& working) {
    return object({{"page", from_page(working.page)},
                   {"picture", working.picture ? from_picture(*working.picture) : val::null()}});
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(lists) {
  emscripten::function("evaluateLists", &evaluate_lists);
  emscripten::function("workOutLists", &work_out_lists);
}

}  // namespace chuan::bindings
