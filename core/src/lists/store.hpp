// Every list of a program, in head-tail storage. Each element of a bracket is one cell, whose tail
// is the next element. Only Reverse makes more cells, so sharing is free. Nothing recurses,
// because a worker's stack is too small for the nesting that is allowed.
#pragma once

#include <map>

#include "chuan/worksheet/record.hpp"
#include "functions.hpp"

namespace chuan::lists {

using worksheet::NodeId;

struct Item {
  enum class Kind : std::uint8_t { unknown, failed, atom, list, number };
  Kind kind = Kind::unknown;
  /// An atom's word, a list's first cell (`no_node` if it is empty), or a number's call.
  NodeId id = worksheet::no_node;
  /// The node whose text is the name by which a list was reached, if any.
  NodeId name = worksheet::no_node;
};

inline constexpr Index most_reversed_cells = 1'000'000;

class Store {
 public:
  /// Of a program from `read_program`. `recursive` is as `work_out` has it. O(n log n).
  Store(const worksheet::Program& program, bool recursive);

  [[nodiscard]] const std::optional<TextError>& error_of(Index statement) const {
    return errors_[statement];
  }

  /// With the nearest name, if it is about an unknown one. O(n).
  [[nodiscard]] TextError with_suggestion(TextError error) const;

  /// The rest require a node of a statement that has no error. A cell's value is its head.
  [[nodiscard]] Item value_of(NodeId node) const { return values_[node]; }
  [[nodiscard]] NodeId tail_of(NodeId cell) const { return tails_[cell]; }
  /// The node's value, with at most `longest` characters of text.
  [[nodiscard]] worksheet::Value shown(NodeId node, Index longest) const;
  /// The head, tail, length and depth of the node's list, or those that it has.
  [[nodiscard]] std::vector<worksheet::Step> facts_of(NodeId node) const;
  /// Whether the node is an element of a bracket.
  [[nodiscard]] bool is_element(NodeId node) const { return is_element_[node]; }
  /// Whether the word names no list.
  [[nodiscard]] bool is_undefined(NodeId word) const { return definitions_[word].statement < 0; }
  /// For a word in the definition of its own name, or a named bracket: the statement above that
  /// defines the name too. Otherwise -1.
  [[nodiscard]] Index rival_of(NodeId node) const;

 private:
  static constexpr Count endless = -1;
  static constexpr Count unmeasured = -2;

  struct Definition {
    Index statement = -1;
    NodeId root = worksheet::no_node;
  };

  /// A cell that Reverse made, whose head is the reverse of `of`'s.
  struct Mirror {
    NodeId of = worksheet::no_node;
    /// The node that it comes from in the end, and whether by an odd number of reversals.
    NodeId typed = worksheet::no_node;
    bool is_odd = false;
  };

  [[nodiscard]] Mirror mirror_at(NodeId cell) const;
  [[nodiscard]] worksheet::Value shown(Item item, NodeId node, Index longest) const;
  [[nodiscard]] worksheet::Value measured(Function function, Item item) const;
  void bind_names(bool recursive);
  void resolve(NodeId start);
  /// Gives the node its value, or returns a node whose value that needs first.
  NodeId advance(NodeId id);
  NodeId advance_call(NodeId id);
  NodeId advance_atom(NodeId id);
  NodeId advance_mirror(NodeId id);
  /// The first cell of the reversed list. Its heads are reversed as they are resolved.
  NodeId reversed(NodeId first);
  void refuse_reversals();
  NodeId become(NodeId id, Item item);
  NodeId follow(NodeId id, NodeId other);
  NodeId fail(NodeId id, TextError error);
  void spread_errors();
  /// Fills in what is `unmeasured`, for `Function::depth` or `Function::atoms`.
  void measure(Function function);
  void count_atoms();
  [[nodiscard]] Count measure_of(Function function, Item item) const;
  [[nodiscard]] Text text_of(NodeId first, Index longest, bool by_names) const;

  const worksheet::Program& program_;
  /// By statement.
  std::vector<std::optional<TextError>> errors_;
  /// By node, and then by mirror.
  std::vector<Item> values_;
  std::vector<Index> statements_;
  std::vector<NodeId> tails_;
  /// Of a word that has one.
  std::vector<Definition> definitions_;
  /// Of the list that starts at a cell. Atoms are counted only if asked for.
  std::vector<Count> lengths_;
  std::vector<Count> depths_;
  std::vector<Count> atoms_;
  std::vector<bool> is_element_;
  std::map<NodeId, Index> rivals_;
  std::map<Text, Definition> names_;
  std::vector<Mirror> mirrors_;
  /// By a list's first cell, both ways round.
  std::map<NodeId, NodeId> reversals_;
  bool outgrown_ = false;
};

}  // namespace chuan::lists
