#include "store.hpp"

#include <algorithm>
#include <map>

#include "../spelling.hpp"
#include "notation.hpp"

namespace chuan::lists {

using namespace worksheet;
using Kind = Item::Kind;

Store::Store(const Program& program, bool recursive)
    : program_(program),
      values_(program.nodes.size()),
      tails_(program.nodes.size(), no_node),
      definitions_(program.nodes.size()),
      lengths_(program.nodes.size()),
      is_element_(program.nodes.size()) {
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
      is_element_[cell] = true;
    }
  }
  bind_names(recursive);
  for (NodeId id = 0; id < std::ssize(values_); ++id) resolve(id);
  if (outgrown_) refuse_reversals();
  for (NodeId id = 0; id < std::ssize(program.nodes); ++id) {
    if (lengths_[id] > 0 && values_[id].kind == Kind::number) {
      fail(id, error_at(program, program.nodes[id], "not-an-element"));
    }
  }
  depths_.assign(values_.size(), unmeasured);
  measure(Function::depth);
  count_atoms();
  spread_errors();
}

void Store::bind_names(bool recursive) {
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
  names_.insert(in_order.begin(), in_order.end());
  // What the statement at hand defines.
  std::map<Text, Definition> own;
  auto next = in_order.begin();
  for (id = 0; id < std::ssize(nodes); ++id) {
    const Index k = statements_[id];
    if (id == 0 || k != statements_[id - 1]) {
      for (; next->second.statement < k; ++next) names_[next->first] = next->second;
      own.clear();
      for (auto it = next; it != in_order.end() && it->second.statement == k; ++it) own.insert(*it);
    }
    const Node& node = nodes[id];
    const auto found = names_.find(node.text);
    if (node.kind == Node::Kind::call || node.text.empty() || found == names_.end()) continue;
    const bool is_word = node.kind == Node::Kind::word;
    if (is_word) definitions_[id] = found->second;
    // Outside a bracket, as in L = Tail(L), only the earlier list can be meant.
    if (found->second.statement >= k || !own.contains(node.text) || (is_word && !is_element_[id]))
      continue;
    rivals_[id] = found->second.statement;
    if (is_word && recursive) definitions_[id] = own[node.text];
  }
}

Index Store::rival_of(NodeId node) const {
  const auto found = rivals_.find(node);
  return found == rivals_.end() ? -1 : found->second;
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
  if (!known.empty()) error.suggestion = nearest(error.subject, known);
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
      fail(id, error_at(program_, program_.nodes[mirror_at(id).typed], "circular-name"));
    } else {
      values_[id].id = id;
      waiting.push_back(needed);
    }
  }
}

NodeId Store::advance(NodeId id) {
  if (id >= std::ssize(program_.nodes)) return advance_mirror(id);
  const Node& node = program_.nodes[id];
  if (node.kind == Node::Kind::call) return advance_call(id);
  if (node.kind == Node::Kind::group) {
    return become(id, {Kind::list, node.first, node.text.empty() ? no_node : id});
  }
  const auto [statement, root] = definitions_[id];
  if (statement < 0) return advance_atom(id);
  if (root == no_node) return become(id, {Kind::failed});
  const NodeId needed = follow(id, root);
  if (values_[id].kind == Kind::list && !is_half(node)) values_[id].name = id;
  return needed;
}

/// `G.head` is no atom, though it is spelled as one.
NodeId Store::advance_atom(NodeId id) {
  const Node& node = program_.nodes[id];
  TextView rest = node.text;
  const auto take_part = [&] {
    const TextView part = rest.substr(0, std::min(rest.find(U'.'), rest.find(U"->")));
    rest.remove_prefix(part.size());
    rest.remove_prefix(std::min<std::size_t>(rest.size(), rest.starts_with(U'.') ? 1 : 2));
    return part;
  };
  Text calls(length(node.text) <= quoted_length ? take_part() : U"");
  if (rest.empty() || calls.empty() || !names_.contains(calls)) return become(id, {Kind::atom, id});
  while (!rest.empty()) {
    const TextView field = take_part();
    const Function function = is_among(field, "hp")   ? Function::head
                              : is_among(field, "tp") ? Function::tail
                                                      : function_named(field);
    if (function == Function::unknown) return become(id, {Kind::atom, id});
    calls = filled(name_of(function)).append(U"(").append(calls).append(U")");
  }
  TextError error = error_at(program_, node, "dotted-call");
  error.suggestion = std::move(calls);
  return fail(id, std::move(error));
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
  if (function == Function::reverse) {
    return become(
        id, {argument.kind, argument.kind == Kind::list ? reversed(argument.id) : argument.id});
  }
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
    const Mirror mirror = mirror_at(cell);
    const Node& typed = program_.nodes[mirror.typed];
    if (head.kind == Kind::atom) {
      text.append(program_.nodes[head.id].text, 0, longest + 1);
    } else if (by_names && head.name != no_node) {
      text.append(program_.nodes[head.name].text, 0, longest + 1);
    } else if (measure_of(Function::depth, head) == endless && typed.kind != Node::Kind::group) {
      if (mirror.is_odd) text += U"Reverse(";
      text.append(program_.source, typed.begin, std::min(typed.end - typed.begin, longest + 1));
      if (mirror.is_odd) text += U')';
    } else {
      text += U'(';
      open.push_back(head.id);
    }
  }
  return text;
}

Value Store::shown(NodeId node, Index longest) const { return shown(values_[node], node, longest); }

std::vector<Step> Store::facts_of(NodeId node) const {
  const Item list = values_[node];
  std::vector<Step> facts;
  const auto add = [&](Function function, Value value) {
    facts.push_back({name_of(function), {}, std::move(value)});
  };
  if (list.id != no_node) {
    add(Function::head, shown(values_[list.id], no_node, quoted_length));
    add(Function::tail, shown({Kind::list, tails_[list.id]}, no_node, quoted_length));
  }
  for (const Function function : {Function::length, Function::depth})
    add(function, measured(function, list));
  return facts;
}

Value Store::measured(Function function, Item item) const {
  const Count number = measure_of(function, item);
  return {number == endless ? Value::Kind::endless : Value::Kind::number, number};
}

Value Store::shown(Item item, NodeId node, Index longest) const {
  if (item.kind == Kind::number) {
    const Node& call = program_.nodes[item.id];
    return measured(function_named(call.text), values_[call.first]);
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
