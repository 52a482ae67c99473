#include <emscripten/bind.h>

#include "chuan/arrays/packed.hpp"
#include "chuan/arrays/sparse_reader.hpp"
#include "chuan/arrays/transpose.hpp"
#include "convert.hpp"

namespace chuan::bindings {
namespace {

using namespace arrays;

val create_packed(const std::string& kind, double n, bool upper, double half_band,
                  const std::string& order, double matrix_base, double array_base,
                  bool by_diagonals) {
  return handle(PackedLayout::create(
      {named<Packing::Kind>(kind), to_whole(n), upper, to_whole(half_band), named<Order>(order),
       Base::zero, Base::zero, to_whole(matrix_base), to_whole(array_base), by_diagonals}));
}

val packed_length(const PackedLayout& layout) { return from_whole(layout.length()); }

val line_length(const PackedLayout& layout, double line) {
  return from_whole(layout.line_length(to_whole(line)));
}

val slot_of(const PackedLayout& layout, double i, double j) {
  return outcome(layout.slot_of({to_whole(i), to_whole(j)}), [](const Slot& slot) {
    return object({{"kind", slot.kind},
                   {"index", slot.kind == Slot::Kind::zero ? val::null() : from_whole(slot.index)},
                   {"linesBefore", slot.lines_before},
                   {"inLinesBefore", slot.in_lines_before},
                   {"inOwnLine", slot.in_own_line}});
  });
}

val cell_at(const PackedLayout& layout, double index) {
  return outcome(layout.cell_at(to_whole(index)), [](const std::optional<Cell>& cell) {
    return cell ? from_wholes({cell->i, cell->j}) : val::null();
  });
}

val init_matrix(const PackedLayout& layout) { return handle(PackedMatrix::init(layout)); }

val packed_get(const PackedMatrix& matrix, const val& index) {
  const Indices at = to_wholes(index);
  return outcome(matrix.get({at.at(0), at.at(1)}), from_whole);
}

bool packed_set(PackedMatrix& matrix, const val& index, double value) {
  const Indices at = to_wholes(index);
  return at.size() == 2 && !matrix.set({at[0], at[1]}, to_whole(value));
}

val packed_memory(const PackedMatrix& matrix, Index offset) {
  return from_whole(matrix.memory()[offset]);
}

/// Both structures, kept in step.
struct Sparse {
  SparseText text;
  /// Newer Embinds copy the object that they hand over.
  std::shared_ptr<CrossList> links;
};

val read_sparse(TextBuffer& text, bool triples, int base) {
  const auto read =
      triples ? read_triples(text.take(), static_cast<Base>(base)) : read_rows(text.take());
  return outcome(read, [](const SparseText& it) {
    return val(Sparse{it, std::make_shared<CrossList>(it.table)});
  });
}

val from_triple(const Triple& triple) { return from_wholes({triple.i, triple.j, triple.value}); }

val from_reading(const SparseText::Reading& it) {
  return object({{"code", std::string(it.code)}, {"line", it.line}});
}

val sparse_facts(const Sparse& sparse) {
  const TripleTable& table = sparse.text.table;
  return object({{"rows", table.rows()},
                 {"columns", table.columns()},
                 {"triples", array(table.triples(), from_triple)},
                 {"headingLine", sparse.text.heading_line},
                 {"lastHeadingLine", sparse.text.last_heading_line},
                 {"sizeLine", sparse.text.size_line},
                 {"readings", array(sparse.text.readings, from_reading)}});
}

/// The columns of a row's nodes, or the rows of a column's, found by the links.
val sparse_list(const Sparse& sparse, bool is_row, Index line) {
  Indices members;
  const auto* node = is_row ? sparse.links->row_head(line) : sparse.links->column_head(line);
  for (; node != nullptr; node = is_row ? node->right.get() : node->down) {
    members.push_back(is_row ? node->triple.j : node->triple.i);
  }
  return from_wholes(members);
}

val space(const val& given) {
  const Indices n = to_wholes(given);
  return outcome(triple_space(n.at(0), n.at(1), n.at(2), n.at(3), n.at(4)),
                 [](const TripleSpace& it) {
                   return object({{"triples", it.triples},
                                  {"withHeader", it.with_header},
                                  {"fullMatrix", it.full_matrix},
                                  {"mostForTriples", it.most_for_triples},
                                  {"mostWithHeader", it.most_with_header}});
                 });
}

void sparse_set(Sparse& sparse, Index i, Index j, double value) {
  sparse.text.table.set({i, j, to_whole(value)});
  sparse.links->set({i, j, to_whole(value)});
}

val sparse_transpose(const Sparse& sparse, bool fast, Index most_steps) {
  const Transposing run = (fast ? fast_transpose : simple_transpose)(sparse.text.table, most_steps);
  return object({{"step", run.step},
                 {"col", run.col},
                 {"p", run.p},
                 {"q", run.q},
                 {"steps", run.steps},
                 {"result", array(run.result, from_triple)},
                 {"num", numbers(run.num)},
                 {"cpot", numbers(run.cpot)},
                 {"nextFree", numbers(run.next_free)}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(matrices) {
  emscripten::function("createPacked", &create_packed);
  emscripten::function("readSparse", &read_sparse);
  emscripten::function("tripleSpace", &space);
  emscripten::class_<PackedLayout>("PackedLayout")
      .function("length", &packed_length)
      .function("lineLength", &line_length)
      .function("slotOf", &slot_of)
      .function("cellAt", &cell_at)
      .function("initMatrix", &init_matrix);
  emscripten::class_<PackedMatrix>("PackedMatrix")
      .function("value", &packed_get)
      .function("assign", &packed_set)
      .function("memoryAt", &packed_memory);
  emscripten::class_<Sparse>("Sparse")
      .function("facts", &sparse_facts)
      .function("list", &sparse_list)
      .function("set", &sparse_set)
      .function("transpose", &sparse_transpose);
}

}  // namespace chuan::bindings
