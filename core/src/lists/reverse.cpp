// Reverse turns a list round, and every list in it. Each list is turned once, however often it is
// shared, so the reverse of a recursive list is recursive.
#include "store.hpp"

namespace chuan::lists {

using namespace worksheet;
using Kind = Item::Kind;

Store::Mirror Store::mirror_at(NodeId cell) const {
  const auto typed = static_cast<NodeId>(program_.nodes.size());
  return cell < typed ? Mirror{.typed = cell} : mirrors_[cell - typed];
}

NodeId Store::reversed(NodeId first) {
  if (first == no_node) return no_node;
  if (const auto known = reversals_.find(first); known != reversals_.end()) return known->second;
  outgrown_ = outgrown_ || std::ssize(mirrors_) + lengths_[first] > most_reversed_cells;
  if (outgrown_) return no_node;
  NodeId last = no_node;
  Count count = 0;
  for (NodeId cell = first; cell != no_node; cell = tails_[cell]) {
    const Mirror from = mirror_at(cell);
    mirrors_.push_back({cell, from.typed, !from.is_odd});
    statements_.push_back(statements_[from.typed]);
    tails_.push_back(last);
    lengths_.push_back(++count);
    last = static_cast<NodeId>(values_.size());
    values_.emplace_back();
  }
  reversals_[last] = first;
  return reversals_[first] = last;
}

NodeId Store::advance_mirror(NodeId id) {
  const NodeId of = mirror_at(id).of;
  const Item head = values_[of];
  return head.kind == Kind::list ? become(id, {Kind::list, reversed(head.id)}) : follow(id, of);
}

/// They share their cells, so any of them may lack some.
void Store::refuse_reversals() {
  for (NodeId id = 0; id < std::ssize(program_.nodes); ++id) {
    const Node& node = program_.nodes[id];
    if (node.kind != Node::Kind::call || function_named(node.text) != Function::reverse) continue;
    errors_[statements_[id]] = error_at(program_, node, "over-budget", 0, most_reversed_cells);
  }
}

}  // namespace chuan::lists
