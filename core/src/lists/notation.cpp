#include "notation.hpp"

#include <map>

#include "../spelling.hpp"
#include "chuan/characters.hpp"
#include "functions.hpp"

namespace chuan::lists {

using namespace worksheet;

namespace {

/// As E, LS or L1 is. A longer word before a bracket is more likely a misspelt function.
bool is_list_name(TextView word) {
  const TextView letters = word.substr(0, word.find_last_not_of(U"0123456789₀₁₂₃₄₅₆₇₈₉'′") + 1);
  return is_upper(word.front()) && letters.size() <= 2 && function_named(word) == Function::unknown;
}

Text half_of(Function function, const Text& name) {
  return filled(name_of(function)) + U'(' + name + U')';
}

void append(Program& program, Statement statement, std::span<const Node> nodes, NodeId first_id) {
  const NodeId shift = static_cast<NodeId>(program.nodes.size()) - first_id;
  for (Node node : nodes) {
    if (node.first != no_node) node.first += shift;
    if (node.next != no_node) node.next += shift;
    if (node.kind == Node::Kind::call && is_list_name(node.text)) node.kind = Node::Kind::group;
    program.nodes.push_back(std::move(node));
  }
  if (statement.root != no_node) {
    const Node& root = program.nodes[statement.root += shift];
    if (statement.whole.text.empty() && root.kind == Node::Kind::group) {
      statement.whole.text = root.text;
    }
  }
  program.statements.push_back(std::move(statement));
}

/// Appends `name = join(Head(name), Tail(name))`. Each word stands where its half's value does.
void append_join(Program& program, const Text& name, Index head, Index tail) {
  std::vector<Node> nodes;
  for (const Index half : {head, tail}) {
    const Statement& statement = program.statements[half];
    const Node& at = statement.root == no_node ? statement.whole : program.nodes[statement.root];
    nodes.push_back({Node::Kind::word, statement.whole.text, at.line, at.column, at.begin, at.end});
  }
  nodes[0].next = 1;
  // It was not typed, so its name is put after the source.
  Node whole = program.statements.back().whole;
  whole.text = name;
  whole.begin = length(program.source);
  whole.end = length(program.source += name);
  nodes.push_back({Node::Kind::call, filled(name_of(Function::join)), whole.line, whole.column,
                   whole.begin, whole.end, 2, 0});
  append(program, {whole, 2, {}}, nodes, 0);
}

}  // namespace

Parsed<Program> read_program(Text source) {
  Parsed<Program> typed = parse(std::move(source), Dialect::lists);
  if (!typed) return typed;
  Program program{typed->source, {}, {}, typed->doubtful_targets};
  // By a half's name: the statement that waits for it.
  std::map<Text, Index> waiting;
  NodeId done = 0;
  for (const Statement& statement : typed->statements) {
    const NodeId end = std::max(statement.root + 1, done);
    append(program, statement, std::span(typed->nodes).subspan(done, end - done), done);
    done = end;
    const Node& whole = statement.whole;
    if (!is_half(whole)) continue;

    const std::size_t bracket = whole.text.find(U'(');
    const Text name = whole.text.substr(bracket + 1, whole.text.size() - bracket - 2);
    const Function function = function_named(whole.text.substr(0, bracket));
    const auto k = static_cast<Index>(program.statements.size()) - 1;
    Statement& half = program.statements.back();
    if (!is_head_or_tail(function) || name.empty()) {
      half.error = {"not-a-name", whole.line, whole.column, whole.text.substr(0, quoted_length)};
      continue;
    }
    const bool is_head = function == Function::head;
    half.whole.text = half_of(function, name);
    if (const auto other = waiting.extract(half.whole.text)) {
      Statement& earlier = program.statements[other.mapped()];
      if (earlier.root != no_node) earlier.error.reset();
      append_join(program, name, is_head ? k : other.mapped(), is_head ? other.mapped() : k);
    } else {
      const Text missing = half_of(is_head ? Function::tail : Function::head, name);
      waiting[missing] = k;
      if (half.error) continue;
      half.error = {"half-a-list", whole.line, whole.column, missing.substr(0, quoted_length)};
    }
  }
  return program;
}

}  // namespace chuan::lists
