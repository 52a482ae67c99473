// Runs a worksheet of generalized lists. A name means its nearest definition above, or else its
// first from there on, so lists can be shared and recursive. Any other word is an atom.
// `E(a,b)` defines E too, as do `head(E) = a` and `tail(E) = (b)` together.
#pragma once

#include <string>

#include "chuan/worksheet/record.hpp"

namespace chuan::lists {

/// The last statement's whole value, or the first error. A list's text spells out the lists in it,
/// except that an endless one goes by its name. Fails with "output-too-long" past
/// `max_text_length`. O(the program + the text).
Parsed<worksheet::Value> evaluate(Text source);

/// A list node of the head-tail storage. Links are indices into `Picture::cells`.
struct Cell {
  static constexpr Index null = -1;
  /// A link to a cell that is not drawn.
  static constexpr Index beyond = -2;

  /// Empty if the head is a list.
  Text atom;
  Index head = null;
  Index tail = null;
  /// Of the list that starts here, and of the list that is its head, if they have one.
  Text name;
  Text head_name;
  /// A shortest way from the first cell to this one's head, outermost call first: "HT" is
  /// Head(Tail(L)).
  std::string path;
};

inline constexpr Index most_cells = 60;

/// The list that a statement's calls start from.
struct Picture {
  /// How to write it: its name, or as it was typed.
  Text source;
  /// The nearest `most_cells`, each once. None for the empty list.
  std::vector<Cell> cells;
  /// The cell at which the statement's value starts, or whose atom it is.
  Index marked = Cell::null;
  bool marks_atom = false;
};

struct Working {
  worksheet::Page page;
  /// Of the selected statement, if that has a list.
  std::optional<Picture> picture;
};

/// Every statement's value or error. Fails as `worksheet::parse` does. O(the program).
/// With `recursive`, the E in `E = (a,E)` is that very list, even where E is defined above.
Parsed<Working> work_out(Text source, Index selected, bool recursive = false);

}  // namespace chuan::lists
