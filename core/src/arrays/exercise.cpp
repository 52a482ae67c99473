#include "exercise.hpp"

#include <algorithm>

#include "../spelling.hpp"
#include "chuan/characters.hpp"

namespace chuan::arrays {
namespace {

bool is_filled(TextView text) { return !std::all_of(text.begin(), text.end(), is_blank); }

bool has_letter(const Polynomial& value) { return !value.number(); }

Text counted_from_one(const Shape& shape) {
  std::vector<Text> ranges;
  ranges.reserve(shape.dimensions.size());
  for (const Dimension& dimension : shape.dimensions) {
    ranges.push_back(U"1.." + extent_of(dimension).text());
  }
  return shape.name + U'[' + joined(ranges, U", ") + U']';
}

/// The first element that is read gives an undeclared array its dimensions, by `undeclared`.
Parsed<std::vector<Polynomial>> read_within(TextView typed, Shape& shape,
                                            std::vector<Dimension> (*undeclared)(Index)) {
  const Parsed<Subscripts> read = read_subscripts(typed, shape);
  if (!read) return read.error();
  if (shape.dimensions.empty())
    shape.dimensions = undeclared(static_cast<Index>(read->indices.size()));
  if (const auto error = check_indices(shape.dimensions, read->indices)) return *error;
  return read->indices;
}

/// Those that were typed, or else the first element's.
void add_indices(Exercise& exercise, const std::optional<Text>& typed) {
  if (typed) {
    const auto read = read_within(*typed, exercise.shape, open_dimensions);
    if (read) {
      exercise.indices = *read;
      return;
    }
    exercise.index_error = read.error();
  }
  std::vector<Dimension>& dimensions = exercise.shape.dimensions;
  if (dimensions.empty()) dimensions = open_dimensions(1);
  for (const Dimension& dimension : dimensions)
    exercise.indices.push_back(ascending(dimension).low);
}

Parsed<Indices> read_element(TextView typed, Shape& shape) {
  const auto read = read_within(typed, shape, unknown_dimensions);
  if (!read) return read.error();
  Indices index;
  for (const Polynomial& each : *read) {
    if (has_letter(each)) return TextError{"numbers-needed"};
    index.push_back(each.constant_term());
  }
  return index;
}

}  // namespace

Result<Exercise, Flaw> read_exercise(const TypedExercise& typed) {
  const Parsed<Shape> shape = read_shape(typed.array);
  if (!shape) return Flaw{"array", shape.error()};
  const Parsed<Address> origin = read_address(typed.origin);
  if (!origin) return Flaw{"origin", origin.error()};
  const Parsed<Polynomial> size = read_size(typed.size);
  if (!size) return Flaw{size.error().line == 0 ? "" : "size", size.error()};
  Exercise exercise{*shape, *origin, *size};
  add_indices(exercise, typed.index);
  if (shape->by_lengths) exercise.from_one = counted_from_one(*shape);

  const auto& indices = exercise.indices;
  if (shape->letter_column > 0 || shape->dimensions.empty() || has_letter(*size) ||
      std::any_of(indices.begin(), indices.end(), has_letter)) {
    // A hexadecimal origin stays apart from the decimal coefficients.
    Text symbol =
        origin->hex ? typed.origin.substr(typed.origin.find_last_of(U"=＝") + 1) : origin->symbol;
    std::erase_if(symbol, is_blank);
    exercise.formulas = formulas_of(exercise.shape.dimensions, indices, typed.order, symbol,
                                    origin->hex ? 0 : origin->number, *size);
  }
  return exercise;
}

Result<SolvedPuzzle, Flaw> solve_typed(const TypedPuzzle& typed) {
  Parsed<Shape> declared = read_shape(is_filled(typed.array) ? typed.array : U"A");
  if (!declared) return Flaw{"known-array", declared.error()};
  Shape shape = *std::move(declared);
  // "The sixth" counts from a first element, so the array must have one.
  const bool assumes_vector =
      shape.dimensions.empty() &&
      (is_ordinal(typed.elements[0]) || is_ordinal(typed.elements[1]) || is_ordinal(typed.asked));
  if (assumes_vector) shape.dimensions = open_dimensions(1);
  Puzzle puzzle{{}, {}, {}, typed.size, typed.order};
  Address notation;
  for (const std::size_t k : {0, 1}) {
    if (!is_filled(typed.elements.at(k)) || !is_filled(typed.addresses.at(k))) continue;
    const Parsed<Indices> index = read_element(typed.elements.at(k), shape);
    if (!index) return Flaw{k == 0 ? "known1" : "known2", index.error()};
    const Parsed<Address> address = read_address(typed.addresses.at(k));
    if (!address) return Flaw{k == 0 ? "address1" : "address2", address.error()};
    if (!puzzle.clues.empty() && address->symbol != notation.symbol) {
      return Flaw{"", {"unrelated-addresses"}};
    }
    notation = *address;
    puzzle.clues.push_back({*index, address->number});
  }
  if (puzzle.clues.empty()) return Flaw{"", {"no-clue"}};
  if (is_filled(typed.asked)) {
    const Parsed<Indices> asked = read_element(typed.asked, shape);
    if (!asked) return Flaw{"ask", asked.error()};
    puzzle.asked = *asked;
  }
  puzzle.dimensions = shape.dimensions;
  const Result<Solutions> solutions = solve(puzzle);
  if (solutions) return SolvedPuzzle{shape.name, puzzle, notation, *solutions, assumes_vector};
  const auto [code, min, max] = solutions.error();
  return Flaw{"", {code, 0, 0, {}, min, max}};
}

}  // namespace chuan::arrays
