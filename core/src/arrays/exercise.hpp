// What is typed in the boxes of the arrays view, read together.
#pragma once

#include <array>

#include "formula.hpp"
#include "solver.hpp"

namespace chuan::arrays {

/// An error, with its box named as in the page's address. Empty if it is about no one box.
struct Flaw {
  std::string_view field;
  TextError error;
};

struct TypedExercise {
  Text array;
  Text origin;
  Text size;
  /// Absent, it is the first element.
  std::optional<Text> index;
  Order order = Order::row;
};

struct Exercise {
  Shape shape;
  Address origin;
  Polynomial size;
  std::vector<Polynomial> indices = {};
  /// The rest stands without the indices.
  std::optional<TextError> index_error = {};
  /// Only if a letter stands anywhere but in the origin.
  std::optional<Formulas> formulas = {};
  /// If it is declared by its lengths: the declaration that counts from 1 instead.
  Text from_one = {};
};

Result<Exercise, Flaw> read_exercise(const TypedExercise& typed);

/// A blank box is unknown. A clue counts only if both of its boxes are filled.
struct TypedPuzzle {
  Text array;
  std::array<Text, 2> elements;
  std::array<Text, 2> addresses;
  Text asked;
  std::optional<Count> size;
  std::optional<Order> order;
};

struct SolvedPuzzle {
  Text name;
  Puzzle puzzle;
  /// Its symbol and radix are those of the answers.
  Address notation;
  Solutions solutions;
  /// Nothing was declared, and an ordinal made it a vector from 0.
  bool assumes_vector = false;
};

/// Also fails with "no-clue", "numbers-needed" or "unrelated-addresses".
Result<SolvedPuzzle, Flaw> solve_typed(const TypedPuzzle& typed);

}  // namespace chuan::arrays
