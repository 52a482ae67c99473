#include "store.hpp"

#include <algorithm>
#include <array>
#include <map>

namespace chuan::lists {

using namespace worksheet;
using Kind = Item::Kind;

namespace {

constexpr std::array<std::string_view, 4> function_names = {
    "Head GetHead H", "Tail GetTail T", "Length GListLength Len", "Depth GListDepth"};

}  // namespace

Function function_of(const Node& call) {
  const auto named = [&](std::string_view names) { return is_among(call.text, names); };
  return static_cast<Function>(std::find_if(function_names.begin(), function_names.end(), named) -
                               function_names.begin());
}

std::string_view name_of(Function function) {
  const std::string_view names = function_names.at(static_cast<int>(function));
  return names.substr(0, names.find(' '));
}

Store::Store(const Program& program)
    : program_(program),
      values_(program.nodes.size()),
      definitions_(program.nodes.size(), -1),
      lengths_(program.nodes.size()),
      depths_(program.nodes.size()) {
  // A statement's nodes are side by side, and end with its root.
  for (const Statement& statement : program.statements) {
    while (std::ssize(statements_) <= statement.root)
      statements_.push_back(static_cast<Index>(errors_.size()));
    errors_.push_back(statement.error);
  }
  bind_names();
  for (NodeId id = 0; id < std::ssize(values_); ++id) resolve(id);
  for (const Node& node : program.nodes) {
    if (node.kind != Node::Kind::group) continue;
    Index left = node.count;
    for (NodeId cell = node.first; cell != no_node; cell = tail_of(cell)) {
      lengths_[cell] = left--;
      if (values_[cell].kind != Kind::number) continue;
      fail(cell, error_at(program, program.nodes[cell], "not-an-element"));
    }
  }
  spread_errors();
  measure_depths();
}

void Store::bind_names() {
  std::map<Text, Index> defined;
  const auto& statements = program_.statements;
  for (auto k = static_cast<Index>(statements.size()) - 1; k >= 0; --k)
    defined[statements[k].whole.text] = k;
  NodeId id = 0;
  for (Index k = 0; k < std::ssize(statements); ++k) {
    for (; id <= statements[k].root; ++id) {
      const Node& node = program_.nodes[id];
      const auto found = node.kind == Node::Kind::word ? defined.find(node.text) : defined.end();
      if (found != defined.end()) definitions_[id] = found->second;
    }
    defined[statements[k].whole.text] = k;
  }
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
  const auto become = [&](Item item) {
    values_[id] = item;
    return no_node;
  };
  const auto follow = [&](NodeId other) {
    return values_[other].kind == Kind::unknown ? other : become(values_[other]);
  };
  if (node.kind == Node::Kind::group) return become({Kind::list, node.first});
  if (node.kind == Node::Kind::word) {
    if (definitions_[id] < 0) return become({Kind::atom, id});
    const NodeId root = program_.statements[definitions_[id]].root;
    return root == no_node ? become({Kind::failed}) : follow(root);
  }

  const Function function = function_of(node);
  const auto fail_call = [&](std::string_view code) {
    return fail(id, {code, node.line, node.column, node.text.substr(0, quoted_length)});
  };
  if (function == Function::unknown) return fail_call("unknown-function");
  if (node.count != 1) return fail_call("one-list-needed");
  const Item argument = values_[node.first];
  if (argument.kind == Kind::unknown || argument.kind == Kind::failed) return follow(node.first);
  const Node& given = program_.nodes[node.first];
  if (argument.kind == Kind::number) return fail(id, error_at(program_, given, "not-an-element"));
  if (argument.kind == Kind::atom && function != Function::depth) {
    return fail(id, {"not-a-list", given.line, given.column,
                     source_of(program_, program_.nodes[argument.id])});
  }
  if (function == Function::length || function == Function::depth)
    return become({Kind::number, id});
  if (argument.id == no_node) return fail_call("empty-list");
  return function == Function::head ? follow(argument.id)
                                    : become({Kind::list, tail_of(argument.id)});
}

/// A statement that uses a name whose definition has an error has one too.
void Store::spread_errors() {
  std::vector<std::vector<NodeId>> uses(errors_.size());
  for (NodeId id = 0; id < std::ssize(definitions_); ++id) {
    if (definitions_[id] >= 0) uses[definitions_[id]].push_back(id);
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

Index Store::depth_of(Item item) const {
  return item.kind != Kind::list ? 0 : item.id == no_node ? 1 : depths_[item.id];
}

void Store::measure_depths() {
  for (NodeId start = 0; start < std::ssize(depths_); ++start) {
    if (depths_[start] != 0) continue;
    // A cell counts as endless while it waits, which is what it is to any cell that leads back to
    // it.
    for (std::vector<NodeId> waiting{start}; !waiting.empty();) {
      const NodeId cell = waiting.back();
      depths_[cell] = endless;
      const Item head = values_[cell];
      const Item tail{Kind::list, lengths_[cell] > 1 ? tail_of(cell) : no_node};
      const Index of_head = depth_of(head);
      const Index of_tail = depth_of(tail);
      if (head.kind == Kind::list && of_head == 0) {
        waiting.push_back(head.id);
      } else if (of_tail == 0) {
        waiting.push_back(tail.id);
      } else {
        if (of_head != endless && of_tail != endless)
          depths_[cell] = std::max(of_head + 1, of_tail);
        waiting.pop_back();
      }
    }
  }
}

Text Store::text_of(NodeId first, Index longest) const {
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
    } else if (depth_of(head) == endless && typed.kind != Node::Kind::group) {
      text.append(program_.source, typed.begin, std::min(typed.end - typed.begin, longest + 1));
    } else {
      text += U'(';
      open.push_back(head.id);
    }
  }
  return text;
}

Value Store::shown(Item item, Index longest) const {
  if (item.kind == Kind::number) {
    const Node& call = program_.nodes[item.id];
    const Item list = values_[call.first];
    const Index size = list.id == no_node ? 0 : lengths_[list.id];
    const Index number = function_of(call) == Function::length ? size : depth_of(list);
    return {number == endless ? Value::Kind::endless : Value::Kind::number, number};
  }
  const bool atom = item.kind == Kind::atom;
  const Text text = atom ? program_.nodes[item.id].text : text_of(item.id, longest);
  return {atom ? Value::Kind::atom : Value::Kind::list, 0, text.substr(0, longest),
          length(text) > longest};
}

}  // namespace chuan::lists
