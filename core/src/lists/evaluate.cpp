#include "chuan/lists/evaluate.hpp"

#include <algorithm>

#include "cautions.hpp"
#include "notation.hpp"
#include "store.hpp"

namespace chuan::lists {

using namespace worksheet;
using Kind = Item::Kind;

namespace {

constexpr Index longest_label = 40;

bool is_typed_call(const Node& node) {
  return node.kind == Node::Kind::call && function_named(node.text) != Function::join;
}

void note_steps(const Program& program, const Store& store, NodeId id, Record& record) {
  const Node& node = program.nodes[id];
  for (NodeId child = node.first; child != no_node; child = program.nodes[child].next) {
    note_steps(program, store, child, record);
  }
  if (!is_typed_call(node) || !wants_step(&record)) return;
  record.steps.push_back({name_of(function_named(node.text)),
                          {store.shown(node.first, quoted_length)},
                          store.shown(id, quoted_length)});
}

/// Breadth first, so that each path is a shortest one. `ids` gets the cells that were drawn.
std::vector<Cell> cells_from(const Program& program, const Store& store, NodeId first,
                             std::vector<NodeId>& ids) {
  std::vector<Cell> cells;
  const auto reach = [&](NodeId id, const std::string& path) {
    if (id == no_node) return Cell::null;
    const auto place = static_cast<Index>(std::find(ids.begin(), ids.end(), id) - ids.begin());
    if (place == most_cells) return Cell::beyond;
    if (place == std::ssize(ids)) {
      ids.push_back(id);
      cells.emplace_back().path = 'H' + path;
    }
    return place;
  };
  reach(first, "");
  for (std::size_t k = 0; k < ids.size(); ++k) {
    const Item head = store.value_of(ids[k]);
    const std::string path = cells[k].path;
    const Index head_cell = head.kind == Kind::list ? reach(head.id, path) : Cell::null;
    const Index tail_cell = reach(store.tail_of(ids[k]), 'T' + path.substr(1));
    cells[k].head = head_cell;
    cells[k].tail = tail_cell;
    if (head.kind == Kind::atom) {
      cells[k].atom = program.nodes[head.id].text.substr(0, longest_label);
    } else if (head.name != no_node) {
      cells[k].head_name = program.nodes[head.name].text.substr(0, longest_label);
      if (head_cell >= 0) cells[head_cell].name = cells[k].head_name;
    }
  }
  return cells;
}

std::optional<Picture> picture_of(const Program& program, const Store& store,
                                  const Statement& statement) {
  NodeId start = statement.root;
  // A reversed list has cells of its own, so it is drawn in place of its argument.
  const auto takes_part = [&](const Node& node) {
    return is_typed_call(node) && function_named(node.text) != Function::reverse;
  };
  while (takes_part(program.nodes[start])) start = program.nodes[start].first;
  const Item list = store.value_of(start);
  if (list.kind != Kind::list) return std::nullopt;

  Picture picture;
  std::vector<NodeId> ids;
  picture.cells = cells_from(program, store, list.id, ids);
  const Node& typed = program.nodes[start];
  const bool is_defined =
      start == statement.root && !statement.whole.text.empty() && !is_half(statement.whole);
  // A word, or the name before a bracket.
  const Text name = is_defined ? statement.whole.text : is_typed_call(typed) ? Text() : typed.text;
  picture.source =
      name.empty() ? program.source.substr(typed.begin, typed.end - typed.begin) : name;
  if (!ids.empty() && !name.empty()) picture.cells[0].name = name.substr(0, longest_label);

  const Item value = store.value_of(statement.root);
  if (start == statement.root || value.kind == Kind::number) return picture;
  picture.marks_atom = value.kind == Kind::atom;
  const NodeId marked =
      picture.marks_atom ? store.value_of(program.nodes[statement.root].first).id : value.id;
  const auto found = std::find(ids.begin(), ids.end(), marked);
  if (found != ids.end()) picture.marked = static_cast<Index>(found - ids.begin());
  return picture;
}

}  // namespace

Parsed<Value> evaluate(Text source) {
  const Parsed<Program> program = read_program(std::move(source));
  if (!program) return program.error();
  const Store store(*program, false);
  // A use of a bad name can stand above the cause, which says more.
  for (Index k = 0; k < std::ssize(program->statements); ++k) {
    const auto& error = store.error_of(k);
    if (error && error->code != "failed-name") return store.with_suggestion(*error);
  }
  const Statement& last = program->statements.back();
  Value value = store.shown(last.root, max_text_length);
  if (value.cut) return error_at(*program, last.whole, "output-too-long", 0, max_text_length);
  return value;
}

Parsed<Working> work_out(Text source, Index selected, bool recursive) {
  const Parsed<Program> program = read_program(std::move(source));
  if (!program) return program.error();
  const Store store(*program, recursive);
  const std::vector<Text> names = list_names(*program);
  Working working{page_of(*program, selected), {}};
  for (Index k = working.page.first; record_of(working.page, k) != nullptr; ++k) {
    Record* const record = record_of(working.page, k);
    const Statement& statement = program->statements[k];
    if (const auto& error = store.error_of(k)) {
      record->error = store.with_suggestion(*error);
      continue;
    }
    record->value = store.shown(statement.root, quoted_length);
    note_steps(*program, store, statement.root, *record);
    add_cautions(*program, store, names, k, recursive, record->cautions);
    const bool is_alone = statement.whole.text.empty() || program->statements.size() == 1;
    if (is_alone && record->step_count == 0 && record->value.kind == Value::Kind::list) {
      record->facts = store.facts_of(statement.root);
    }
    if (k == working.page.selected) working.picture = picture_of(*program, store, statement);
  }
  return working;
}

}  // namespace chuan::lists
