// Every list of a program, in head-tail storage. Each element of a bracket is one cell, whose tail
// is the next element. Nothing is copied, so sharing is free, and nothing recurses.
#pragma once

#include "chuan/worksheet/record.hpp"

namespace chuan::lists {

using worksheet::NodeId;

enum class Function : std::uint8_t { head, tail, length, depth, unknown };

Function function_of(const worksheet::Node& call);
std::string_view name_of(Function function);

struct Item {
  enum class Kind : std::uint8_t { unknown, failed, atom, list, number };
  Kind kind = Kind::unknown;
  /// An atom's word, a list's first cell (`no_node` if it is empty), or a number's call.
  NodeId id = worksheet::no_node;
};

class Store {
 public:
  static constexpr Index endless = -1;

  /// O(n log n).
  explicit Store(const worksheet::Program& program);

  [[nodiscard]] const std::optional<TextError>& error_of(Index statement) const {
    return errors_[statement];
  }

  /// The rest require a node of a statement that has no error. A cell's value is its head.
  [[nodiscard]] Item value_of(NodeId node) const { return values_[node]; }
  [[nodiscard]] NodeId tail_of(NodeId cell) const { return program_.nodes[cell].next; }
  [[nodiscard]] Index depth_of(Item item) const;
  /// With at most `longest` characters of text.
  [[nodiscard]] worksheet::Value shown(Item item, Index longest) const;

 private:
  void bind_names();
  void resolve(NodeId start);
  /// Gives the node its value, or returns a node whose value that needs first.
  NodeId advance(NodeId id);
  NodeId fail(NodeId id, TextError error);
  void spread_errors();
  void measure_depths();
  [[nodiscard]] Text text_of(NodeId first, Index longest) const;

  const worksheet::Program& program_;
  /// By statement.
  std::vector<std::optional<TextError>> errors_;
  /// By node.
  std::vector<Item> values_;
  std::vector<Index> statements_;
  /// The statement that defines a word, or -1.
  std::vector<Index> definitions_;
  /// Of the list that starts at a cell. A depth of 0 is not known yet.
  std::vector<Index> lengths_;
  std::vector<Index> depths_;
};

}  // namespace chuan::lists
