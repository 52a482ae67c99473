#include "solver.hpp"

#include <algorithm>
#include <cstdlib>

#include "formula.hpp"

namespace chuan::arrays {
namespace {

constexpr Error too_large{"address-too-large", -max_exact, max_exact};

/// The least length along dimension k that holds all the puzzle's elements.
Count span_along(const Puzzle& puzzle, std::size_t k) {
  Indices places;
  for (const Clue& clue : puzzle.clues) places.push_back(clue.index[k]);
  if (puzzle.asked) places.push_back((*puzzle.asked)[k]);
  if (const auto low = ascending(puzzle.dimensions[k]).low.number()) places.push_back(*low);
  const auto [lowest, highest] = std::minmax_element(places.begin(), places.end());
  return *highest - *lowest + 1;
}

/// The solutions in one order.
class Search {
 public:
  Search(const Puzzle& puzzle, Order order) : puzzle_(puzzle), outline_{order, puzzle.size, {}} {}

  std::optional<Error> add_to(std::vector<Solution>& solutions) {
    if (auto error = find_sought()) return error;
    for (std::size_t k = 0; k < outline_.extents.size(); ++k) {
      if (outline_.extents[k].value_or(max_exact * 4) < span_along(puzzle_, k)) return std::nullopt;
    }
    const std::size_t before = solutions.size();
    fit_clues(solutions);
    for (Solution& solution : std::span(solutions).subspan(before)) locate(solution);
    return overflowed_ ? std::optional(too_large) : std::nullopt;
  }

 private:
  std::optional<Error> find_sought() {
    const auto& dimensions = puzzle_.dimensions;
    const auto count = static_cast<Index>(dimensions.size());
    // No address depends on the length of the dimension that varies slowest.
    const Index slowest = outline_.order == Order::row ? 0 : count - 1;
    for (Index k = 0; k < count; ++k) {
      outline_.extents.push_back(extent_of(dimensions[k]).number());
      if (outline_.extents[k] || k == slowest) continue;
      if (outline_.sought >= 0) return Error{"too-many-unknowns"};
      outline_.sought = k;
      outline_.least_extent = span_along(puzzle_, k);
      if (extent_of(dimensions[slowest]) == extent_of(dimensions[k])) {
        outline_.least_extent = std::max(outline_.least_extent, span_along(puzzle_, slowest));
      }
    }
    return std::nullopt;
  }

  /// From the first clue to `index`, if the sought length is `extent`.
  Count elements_to(const Indices& index, Count extent) {
    std::vector<Polynomial> steps;
    std::vector<Polynomial> extents;
    for (std::size_t k = 0; k < index.size(); ++k) {
      steps.emplace_back(index[k] - puzzle_.clues.front().index[k]);
      extents.emplace_back(outline_.extents[k].value_or(extent));
    }
    const auto elements = elements_over(steps, extents, outline_.order).number();
    overflowed_ = overflowed_ || !elements;
    return elements.value_or(0);
  }

  /// Solves distance = (slope × length + rest) × size, where the distance is between the clues'
  /// addresses. If the size is unknown, each divisor of the distance is tried.
  void fit_clues(std::vector<Solution>& solutions) {
    const Clue& last = puzzle_.clues.back();
    const Count distance = last.address - puzzle_.clues.front().address;
    const Count rest = elements_to(last.index, 0);
    const Count slope = elements_to(last.index, 1) - rest;
    if (slope == 0 && rest == 0) {
      if (distance == 0) solutions.push_back(outline_);
      return;
    }
    const Count largest = puzzle_.size.value_or(std::min(std::abs(distance), max_solved_size));
    for (Count size = puzzle_.size.value_or(1); size <= largest; ++size) {
      if (distance % size != 0) continue;
      const Count in_blocks = distance / size - rest;
      const bool fits = slope == 0
                            ? in_blocks == 0
                            : in_blocks % slope == 0 && in_blocks / slope >= outline_.least_extent;
      if (!fits) continue;
      Solution& solution = solutions.emplace_back(outline_);
      solution.size = size;
      if (slope == 0) continue;
      solution.extents[solution.sought] = in_blocks / slope;
      overflowed_ = overflowed_ || in_blocks / slope > max_exact;
    }
  }

  std::optional<Count> address_of(const Indices& index, const Solution& solution) {
    const auto extent = solution.sought < 0 ? 0 : solution.extents[solution.sought];
    const Count elements = elements_to(index, extent.value_or(0));
    if (!extent && elements != elements_to(index, 1)) return std::nullopt;
    if (!solution.size && elements != 0) return std::nullopt;
    const auto address =
        (Polynomial(elements) * solution.size.value_or(0) + puzzle_.clues.front().address).number();
    overflowed_ = overflowed_ || !address || std::abs(*address) > max_exact;
    return address;
  }

  void locate(Solution& solution) {
    if (puzzle_.asked) solution.address = address_of(*puzzle_.asked, solution);
    Indices first;
    for (const Dimension& dimension : puzzle_.dimensions) {
      const auto low = ascending(dimension).low.number();
      if (!low) return;
      first.push_back(*low);
    }
    solution.origin = address_of(first, solution);
  }

  const Puzzle& puzzle_;
  /// What is known before the clues are used.
  Solution outline_;
  bool overflowed_ = false;
};

}  // namespace

Result<Solutions> solve(const Puzzle& puzzle) {
  Solutions found;
  for (const Order order : {Order::row, Order::column}) {
    // A vector is the same in both.
    const Order wanted = puzzle.order.value_or(puzzle.dimensions.size() > 1 ? order : Order::row);
    if (order != wanted) continue;
    if (const auto error = Search(puzzle, order).add_to(found.all)) return *error;
  }
  const auto agrees = [&](const Solution& it) { return it.address == found.all[0].address; };
  if (!found.all.empty() && std::all_of(found.all.begin(), found.all.end(), agrees)) {
    found.address = found.all[0].address;
  }
  return found;
}

std::vector<Dimension> unknown_dimensions(Index count) {
  std::vector<Dimension> dimensions = open_dimensions(count);
  for (Dimension& dimension : dimensions) dimension.low = Polynomial(Text(U"low"));
  return dimensions;
}

}  // namespace chuan::arrays
