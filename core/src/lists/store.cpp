#include "store.hpp"

#include <algorithm>
#include <map>

#include "../spelling.hpp"
#include "notation.hpp"

namespace chuan::lists {

using namespace worksheet;
using Kind = Item::Kind;

Store::Store(const Program& program)
    : program_(program),
      values_(program.nodes.size()),
      tails_(program.nodes.size(), no_node),
      definitions_(program.nodes.size()),
      lengths_(program.nodes.size()),
      depths_(program.nodes.size(), unmeasured) {
  // A statement's nodes are side by side, and end with its root.
  for (const Statement& statement : program.statements) {
    while (std::ssize(statements_) <= statement.root)
      statements_.push_back(static_cast<Index>(errors_.size()));
    errors_.push_back(statement.error);
  }
  for (const Node& node : program.nodes) {
    if (node.kind != Node::Kind::group) continue;
    Index left = node.count;
    for (NodeId cell = node.first; cell != no_node; cell = tails_[cell]) {
      tails_[cell] = program.nodes[cell].next;
      lengths_[cell] = left--;
    }
  }
  bind_names();
  for (NodeId id = 0; id < std::ssize(values_); ++id) resolve(id);
  for (NodeId id = 0; id < std::ssize(values_); ++id) {
    if (lengths_[id] > 0 && values_[id].kind == Kind::number) {
      fail(id, error_at(program, program.nodes[id], "not-an-element"));
    }
  }
  measure(Function::depth);
  count_atoms();
  spread_errors();
}

void Store::bind_names() {
  const auto& statements = program_.statements;
  const auto& nodes = program_.nodes;
  std::vector<std::pair<Text, Definition>> in_order;
  NodeId id = 0;
  for (Index k = 0; k < std::ssize(statements); ++k) {
    for (; id <= statements[k].root; ++id) {
      const bool is_named = nodes[id].kind == Node::Kind::group && !nodes[id].text.empty();
      if (is_named) in_order.push_back({nodes[id].text, {k, id}});
    }
    in_order.push_back({statements[k].whole.text, {k, statements[k].root}});
  }
  // Each name starts out with its first definition.
  std::map<Text, Definition> defined(in_order.begin(), in_order.end());
  auto next = in_order.begin();
  for (id = 0; id < std::ssize(nodes); ++id) {
    for (; next->second.statement < statements_[id]; ++next) defined[next->first] = next->second;
    if (nodes[id].kind != Node::Kind::word) continue;
    const auto found = defined.find(nodes[id].text);
    if (found != defined.end()) definitions_[id] = found->second;
  }
}

TextError Store::with_suggestion(TextError error) const {
  std::vector<Text> known;
  if (error.code == "unknown-function") {
    for (const auto& [function, names] : named_functions) {
      if (function != Function::join) add_names(known, names);
    }
  } else if (error.code == "not-a-list") {
    for (const Statement& statement : program_.statements) {
      const Text& name = statement.whole.text;
      if (!name.empty() && !is_half(statement.whole))
        known.push_back(name.substr(0, quoted_length));
    }
  }
  error.suggestion = nearest(error.subject, known);
  return error;
}

NodeId Store::become(NodeId id, Item item) {
  values_[id] = item;
  return no_node;
}

NodeId Store::follow(NodeId id, NodeId other) {
  return values_[other].kind == Kind::unknown ? other : become(id, values_[other]);
}

NodeId Store::fail(NodeId id, TextError error) {
  values_[id] = {Kind::failed};
  if (!errors_[statements_[id]]) errors_[statements_[id]] = std::move(error);
  return no_node;
}

void Store::resolve(NodeId start) {
  // A waiting node is marked by its own id, with no kind yet.
  for (std::vector<NodeId> waiting{start}; !waiting.empty();) {
    const NodeId id = waiting.back();
    const NodeId needed = values_[id].kind == Kind::unknown ? advance(id) : no_node;
    if (needed == no_node) {
      waiting.pop_back();
    } else if (needed == id || values_[needed].id == needed) {
      fail(id, error_at(program_, program_.nodes[id], "circular-name"));
    } else {
      values_[id].id = id;
      waiting.push_back(needed);
    }
  }
}

NodeId Store::advance(NodeId id) {
  const Node& node = program_.nodes[id];
  if (node.kind == Node::Kind::call) return advance_call(id);
  if (node.kind == Node::Kind::group) {
    return become(id, {Kind::list, node.first, node.text.empty() ? no_node : id});
  }
  const auto [statement, root] = definitions_[id];
  if (statement < 0) return become(id, {Kind::atom, id});
  if (root == no_node) return become(id, {Kind::failed});
  const NodeId needed = follow(id, root);
  if (values_[id].kind == Kind::list && !is_half(node)) values_[id].name = id;
  return needed;
}

NodeId Store::advance_call(NodeId id) {
  const Node& node = program_.nodes[id];
  const Function function = function_named(node.text);
  const auto fail_call = [&](std::string_view code) {
    return fail(id, {code, node.line, node.column, node.text.substr(0, quoted_length)});
  };
  const bool joins = function == Function::join;
  if (function == Function::unknown) return fail_call("unknown-function");
  if (node.count != 1 && !joins) return fail_call("one-list-needed");
  const NodeId given_id = joins ? program_.nodes[node.first].next : node.first;
  const Node& given = program_.nodes[given_id];
  const Item argument = values_[given_id];
  if (argument.kind == Kind::unknown || argument.kind == Kind::failed) return follow(id, given_id);
  if (argument.kind == Kind::number) return fail(id, error_at(program_, given, "not-an-element"));
  if (argument.kind == Kind::atom && function != Function::depth && function != Function::atoms) {
    return fail(id, {joins ? "atom-as-tail" : "not-a-list", given.line, given.column,
                     source_of(program_, program_.nodes[argument.id])});
  }
  if (joins) {
    tails_[node.first] = argument.id;
    lengths_[node.first] = 1 + measure_of(Function::length, argument);
    return become(id, {Kind::list, node.first});
  }
  if (!is_head_or_tail(function)) return become(id, {Kind::number, id});
  if (argument.id == no_node) return fail_call("empty-list");
  return function == Function::head ? follow(id, argument.id)
                                    : become(id, {Kind::list, tail_of(argument.id)});
}

/// A statement that uses a name whose definition has an error has one too.
void Store::spread_errors() {
  std::vector<std::vector<NodeId>> uses(errors_.size());
  for (NodeId id = 0; id < std::ssize(definitions_); ++id) {
    if (definitions_[id].statement >= 0) uses[definitions_[id].statement].push_back(id);
  }
  std::vector<Index> failed;
  for (Index k = 0; k < std::ssize(errors_); ++k) {
    if (errors_[k]) failed.push_back(k);
  }
  for (std::size_t done = 0; done < failed.size(); ++done) {
    const Index line = program_.statements[failed[done]].whole.line;
    for (const NodeId use : uses[failed[done]]) {
      if (errors_[statements_[use]]) continue;
      fail(use, error_at(program_, program_.nodes[use], "failed-name", line, line));
      failed.push_back(statements_[use]);
    }
  }
}

Text Store::text_of(NodeId first, Index longest, bool by_names) const {
  Text text = U"(";
  // Each open bracket's next cell.
  for (std::vector<NodeId> open{first}; !open.empty() && length(text) <= longest;) {
    const NodeId cell = open.back();
    if (cell == no_node) {
      text += U')';
      open.pop_back();
      continue;
    }
    open.back() = tail_of(cell);
    if (text.back() != U'(') text += U',';
    const Item head = values_[cell];
    const Node& typed = program_.nodes[cell];
    if (head.kind == Kind::atom) {
      text.append(program_.nodes[head.id].text, 0, longest + 1);
    } else if (by_names && head.name != no_node) {
      text.append(program_.nodes[head.name].text, 0, longest + 1);
    } else if (measure_of(Function::depth, head) == endless && typed.kind != Node::Kind::group) {
      text.append(program_.source, typed.begin, std::min(typed.end - typed.begin, longest + 1));
    } else {
      text += U'(';
      open.push_back(head.id);
    }
  }
  return text;
}

Value Store::shown(NodeId node, Index longest) const {
  const Item item = values_[node];
  if (item.kind == Kind::number) {
    const Node& call = program_.nodes[item.id];
    const Count number = measure_of(function_named(call.text), values_[call.first]);
    return {number == endless ? Value::Kind::endless : Value::Kind::number, number};
  }
  const bool atom = item.kind == Kind::atom;
  const Text text = atom ? program_.nodes[item.id].text : text_of(item.id, longest, false);
  Value value{atom ? Value::Kind::atom : Value::Kind::list, 0, text.substr(0, longest),
              length(text) > longest};
  if (atom) return value;
  // A name that was typed just here would tell nothing.
  const bool has_name = item.name != no_node && item.name != node;
  Text named = has_name ? program_.nodes[item.name].text : text_of(item.id, longest, true);
  if (named != text && length(named) <= longest) value.named = std::move(named);
  return value;
}

}  // namespace chuan::lists
