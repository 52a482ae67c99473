#include <emscripten/bind.h>

#include "arrays/exercise.hpp"
#include "convert.hpp"

namespace chuan::bindings {
namespace {

using namespace arrays;

/// A table of more would not be read.
constexpr std::size_t most_solutions = 8;

template <class T, class Convert>
val unless_flawed(const Result<T, Flaw>& result, Convert convert) {
  if (result) return convert(*result);
  const auto& [field, error] = result.error();
  return object({{"flaw", object({{"field", std::string(field)}, {"error", from_error(error)}})}});
}

val from_address(const Address& read) {
  return object({{"symbol", read.symbol}, {"number", read.number}, {"hex", read.hex}});
}

val address(TextBuffer& text) { return outcome(read_address(text.take()), from_address); }

val from_constant(const Polynomial& value) { return from_whole(value.constant_term()); }

val from_formulas(const Exercise& read, const Formulas& formulas) {
  return object({{"index", array(read.indices, [](auto& it) { return string_of(it.text()); })},
                 {"address", array(formulas.address, string_of)},
                 {"count", array(formulas.count, string_of)},
                 {"totalSize", array(formulas.total_size, string_of)}});
}

val exercise(const val& typed) {
  const val index = typed["index"];
  const auto result = read_exercise(
      {typed["array"].as<Text>(), typed["origin"].as<Text>(), typed["size"].as<Text>(),
       index.isString() ? std::optional(index.as<Text>()) : std::nullopt,
       named_field<Order>(typed, "order")});
  return unless_flawed(result, [](const Exercise& read) {
    const auto ends = [](const Dimension& it) {
      return from_wholes({it.low.constant_term(), it.high.constant_term()});
    };
    return object({{"name", read.shape.name},
                   {"origin", from_address(read.origin)},
                   {"fromOne", read.from_one},
                   {"indexError", read.index_error ? from_error(*read.index_error) : val::null()},
                   {"formulas", read.formulas ? from_formulas(read, *read.formulas) : val::null()},
                   {"bounds", array(read.shape.dimensions, ends)},
                   {"index", array(read.indices, from_constant)},
                   {"size", read.size.constant_term()}});
  });
}

val from_clue(const Clue& clue) {
  return object({{"index", from_wholes(clue.index)}, {"address", clue.address}});
}

val from_solution(const Solution& solution) {
  return object({{"order", solution.order},
                 {"size", solution.size},
                 {"extents", array(solution.extents, from_optional)},
                 {"sought", solution.sought},
                 {"leastExtent", solution.least_extent},
                 {"origin", solution.origin},
                 {"address", solution.address}});
}

val puzzle(const val& typed) {
  const auto text = [&](const char* field) { return typed[field].as<Text>(); };
  TypedPuzzle given{text("known-array"),
                    {text("known1"), text("known2")},
                    {text("address1"), text("address2")},
                    text("ask"),
                    {},
                    {}};
  if (typed["size"].isNumber()) given.size = to_whole(typed["size"].as<double>());
  if (typed["order"].isString()) given.order = named_field<Order>(typed, "order");
  return unless_flawed(solve_typed(given), [](const SolvedPuzzle& solved) {
    const std::span all(solved.solutions.all);
    const auto& asked = solved.puzzle.asked;
    const auto low = [](const Dimension& it) { return from_optional(ascending(it).low.number()); };
    return object(
        {{"name", solved.name},
         {"notation", from_address(solved.notation)},
         {"lows", array(solved.puzzle.dimensions, low)},
         {"clues", array(solved.puzzle.clues, from_clue)},
         {"asked", asked ? from_wholes(*asked) : val::null()},
         {"count", static_cast<Index>(all.size())},
         {"solutions", array(all.first(std::min(all.size(), most_solutions)), from_solution)},
         {"address", solved.solutions.address},
         {"assumesVector", solved.assumes_vector}});
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(array_exercises) {
  emscripten::constant("maxSolvedSize", static_cast<Index>(max_solved_size));
  emscripten::function("readAddress", &address);
  emscripten::function("readExercise", &exercise);
  emscripten::function("solvePuzzle", &puzzle);
}

}  // namespace chuan::bindings
