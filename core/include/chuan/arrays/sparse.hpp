// The textbook's two structures for a sparse matrix. Indices count from 0, and must be in range.
#pragma once

#include <memory>
#include <vector>

#include "chuan/text.hpp"

namespace chuan::arrays {

inline constexpr Index max_sparse_side = 200;
inline constexpr Index max_non_zeros = 5000;

struct Triple {
  Index i = 0;
  Index j = 0;
  Count value = 0;
  bool operator==(const Triple&) const = default;
};

/// The non-zero elements in row order.
class TripleTable {
 public:
  TripleTable(Index rows, Index columns) : rows_(rows), columns_(columns) {}

  [[nodiscard]] Index rows() const { return rows_; }
  [[nodiscard]] Index columns() const { return columns_; }
  [[nodiscard]] const std::vector<Triple>& triples() const { return triples_; }

  /// Inserts, changes or removes a triple. O(their number).
  void set(Triple triple);

 private:
  Index rows_;
  Index columns_;
  std::vector<Triple> triples_;
};

/// The orthogonal list: each node is in its row's list and in its column's.
class CrossList {
 public:
  struct Node {
    Triple triple;
    /// A row owns its nodes.
    std::unique_ptr<Node> right;
    Node* down = nullptr;
  };

  explicit CrossList(const TripleTable& table);

  [[nodiscard]] const Node* row_head(Index i) const { return row_heads_[i].get(); }
  [[nodiscard]] const Node* column_head(Index j) const { return column_heads_[j]; }

  /// Links, changes or unlinks a node. O(the nodes in its row and column).
  void set(Triple triple);

 private:
  std::vector<std::unique_ptr<Node>> row_heads_;
  std::vector<Node*> column_heads_;
};

}  // namespace chuan::arrays
