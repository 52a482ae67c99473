#include "cautions.hpp"

#include <algorithm>
#include <set>

#include "../spelling.hpp"
#include "chuan/characters.hpp"
#include "notation.hpp"

namespace chuan::lists {

using namespace worksheet;

namespace {

/// Each atom is held against each name, so only the first of both are.
constexpr std::size_t most_compared = 100;

/// Books put the atom `a` beside the list `A`, and `a1` beside `A1`.
bool is_odd_element(TextView atom, TextView name) {
  const auto same = [](char32_t a, char32_t b) { return to_lower(a) == to_lower(b); };
  const bool differs_by_case = std::equal(atom.begin(), atom.end(), name.begin(), name.end(), same);
  return atom.size() > 1 && (is_upper(atom[0]) || (differs_by_case && is_ascii_letter(atom[1])));
}

/// `Hd(L)` is the list Hd, whose one element is L.
bool looks_like_call(const Program& program, const Store& store, const Node& node) {
  if (node.kind != Node::Kind::group || node.text.empty() || node.count != 1) return false;
  const Node::Kind inside = program.nodes[node.first].kind;
  return inside == Node::Kind::call ||
         (inside == Node::Kind::word && !store.is_undefined(node.first) &&
          program.nodes[node.first].text != node.text);
}

}  // namespace

std::vector<Text> list_names(const Program& program) {
  std::vector<Text> names;
  const auto add = [&](const Node& named) {
    const bool fits = names.size() < most_compared && length(named.text) <= quoted_length;
    if (fits && !named.text.empty() && !is_half(named)) names.push_back(named.text);
  };
  for (const Statement& statement : program.statements) add(statement.whole);
  for (const Node& node : program.nodes) {
    if (node.kind == Node::Kind::group) add(node);
  }
  return names;
}

void add_cautions(const Program& program, const Store& store, std::span<const Text> names,
                  Index statement, bool recursive, std::vector<Caution>& cautions) {
  const Node& whole = program.statements[statement].whole;
  const NodeId root = program.statements[statement].root;
  NodeId first = root;
  while (program.nodes[first].first != no_node) first = program.nodes[first].first;
  std::set<Text> seen;
  for (NodeId id = first; id <= root && cautions.size() < most_cautions; ++id) {
    const Node& node = program.nodes[id];
    const Index rival = store.rival_of(id);
    const bool is_word = node.kind == Node::Kind::word;
    const bool is_atom = is_word && store.is_undefined(id) && seen.size() < most_compared;
    const Text name = node.text.substr(0, quoted_length);
    if (rival < 0 && looks_like_call(program, store, node)) {
      cautions.push_back({Caution::Kind::no_call, name});
    }
    // An element and an argument may be the same atom, and only one of them odd.
    if ((rival < 0 && !is_atom) ||
        !seen.insert(is_atom && store.is_element(id) ? U'(' + name : name).second)
      continue;
    if (rival >= 0) {
      const auto taken = recursive ? Caution::Kind::recursive : Caution::Kind::earlier;
      cautions.push_back({is_word ? taken : Caution::Kind::redefined,
                          name,
                          {},
                          program.statements[rival].whole.line});
      continue;
    }
    const Text near = nearest(name, names);
    // `x = a` and `head(L) = a` are meant to give an atom.
    const bool is_meant = store.is_element(id) || (id == root && !whole.text.empty());
    const bool is_odd =
        is_meant ? !near.empty() && (is_odd_element(name, near) ||
                                     (id == root && !is_half(whole) && near != whole.text))
                 : !names.empty();
    if (is_odd) cautions.push_back({Caution::Kind::atom, name, near});
  }
}

}  // namespace chuan::lists
