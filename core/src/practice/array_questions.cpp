#include <array>
#include <cstdlib>

#include "../arrays/formula.hpp"
#include "chuan/arrays/packed.hpp"
#include "drawing.hpp"

namespace chuan::practice {

using namespace arrays;

namespace {

Order draw_order(Random& random, int level) {
  return level > 1 && random.between(0, 1) == 1 ? Order::column : Order::row;
}

Given order_given(Order order) { return {"order", order == Order::row ? U"row" : U"column"}; }

using Kind = Line::Kind;

void work_array(Question& question, const Layout& layout, const Indices& index, Order order) {
  std::vector<Text> extents;
  std::vector<Text> terms;
  std::vector<Polynomial> steps;
  std::vector<Polynomial> short_extents;
  Count from_zero = 0;
  for (Index k = 0; k < std::ssize(index); ++k) {
    const Count low = layout.bounds()[k].low;
    const Count stride = layout.strides()[k];
    extents.push_back(spelled(layout.extent(k)));
    const Text step = low == 0 ? spelled(index[k])
                               : U'(' + spelled(index[k]) + (low < 0 ? U" + " : U" − ") +
                                     spelled(std::abs(low)) + U')';
    terms.insert(order == Order::row ? terms.end() : terms.begin(),
                 stride == 1 ? step : step + U" × " + spelled(stride));
    steps.emplace_back(index[k] - low);
    short_extents.emplace_back(layout.extent(k) - 1);
    from_zero += index[k] * stride;
  }
  const Count offset = *layout.offset_of(index);
  const auto address = [&](Count before) { return spelled(layout.address_at(before)); };
  add_slip(add_line(question, Kind::extents, joined(extents, U" × ")), Reason::short_extent,
           address(elements_over(steps, short_extents, order).constant_term()));
  Line& before = add_line(question, Kind::before, joined(terms, U" + ") + U" = " + spelled(offset));
  add_slip(before, Reason::no_lower_bound, address(from_zero));
  add_slip(before, Reason::counted_itself, address(offset + 1));
  Line& last = add_line(question, Kind::address,
                        address(0) + filled(" + % ", {offset}) + U'×' +
                            filled(" % = ", {layout.size_of(1)}) + question.key);
  add_slip(last, Reason::stopped, spelled(offset));
  add_slip(last, Reason::no_origin, spelled(layout.size_of(offset)));
}

void work_matrix(Question& question, const PackedLayout& layout, Cell cell) {
  const Packing& packing = layout.packing();
  const Slot slot = *layout.slot_of(cell);
  // Along the lines, whether those are rows or columns.
  const auto [line, place] = packing.order == Order::row ? cell : Cell{cell.j, cell.i};
  if (slot.kind == Slot::Kind::mirrored) {
    add_slip(add_line(question, Kind::twin,
                      filled("a(%, %) = a(%, %)", {cell.i, cell.j, cell.j, cell.i})),
             Reason::not_mirrored, spelled(layout.slot_of({line, line})->index + place - line));
  }
  const Count lines = slot.lines_before;
  std::vector<Text> lengths;
  for (Count k = 0; k < lines; ++k) {
    if (k < 3 || k == lines - 1) lengths.push_back(spelled(layout.line_length(k)));
    if (k == 3 && lines > 4) lengths.emplace_back(U"…");
  }
  Line& whole = add_line(
      question, Kind::whole_lines,
      (lines > 1 ? joined(lengths, U" + ") + U" = " : U"") + spelled(slot.in_lines_before));
  add_slip(whole, Reason::line_count, spelled(slot.index + layout.line_length(lines)));
  if (lines > 0)
    add_slip(whole, Reason::line_count, spelled(slot.index - layout.line_length(lines - 1)));
  add_slip(whole, Reason::unpacked,
           spelled((line - layout.first()) * packing.n + place - layout.first() + layout.base()));
  add_slip(add_line(question, Kind::own_line, spelled(slot.in_own_line)), Reason::counted_itself,
           spelled(slot.index + 1));
  add_line(
      question, Kind::index,
      filled("% + % + % = %", {layout.base(), slot.in_lines_before, slot.in_own_line, slot.index}));
}

}  // namespace

void draw_array(Question& question, Random& random, int level) {
  std::vector<Bound> bounds;
  Indices index;
  Text declared;
  Text indices;
  for (int k = 0; k < (level == 3 ? 3 : 2); ++k) {
    const int low = random.between(level == 3 ? -2 : 0, level == 1 ? 0 : 1);
    const int high = low + random.between(3, level == 3 ? 6 : 11);
    bounds.push_back({low, high});
    index.push_back(random.between(low + 1, high));
    declared += filled(k == 0 ? "A[%..%" : ", %..%", {low, high});
    indices += filled(k == 0 ? "%" : ", %", {index.back()});
  }
  const Order order = draw_order(random, level);
  const Count origin = Count{100} * random.between(1, 20);
  const Count size = random.between(2, 6);
  const Layout layout = *Layout::create(bounds, order, origin, size);
  const Count offset = *layout.offset_of(index);
  question.givens = {{"array", declared + U']'},
                     order_given(order),
                     {"origin", spelled(origin)},
                     {"size", spelled(size)},
                     {"index", indices}};
  question.key = spelled(layout.address_at(offset));
  add_slip(question, Reason::other_order,
           spelled(layout.address_at(*layout.in_other_order().offset_of(index))));
  add_slip(question, Reason::no_size, spelled(origin + offset));
  work_array(question, layout, index, order);
}

void pose_row_length(Question& question, Known origin, Known other, Cell asked) {
  const auto element = [](Cell cell) { return filled("A[%][%]", {cell.i, cell.j}); };
  const RowLength solved = *solve_row_length(origin, other, asked, Order::row, 1);
  const Cell first = origin.element;
  const Layout layout = *Layout::create(
      {{first.i, asked.i}, {first.j, first.j + solved.length - 1}}, Order::row, origin.address, 1);
  const Indices index = {asked.i, asked.j};
  question.givens = {{"known1", element(first)},
                     {"address1", spelled(origin.address)},
                     {"known2", element(other.element)},
                     {"address2", spelled(other.address)},
                     {"ask", element(asked)},
                     {"known-array", {}},
                     {"known-size", U"1"},
                     {"known-order", U"row"}};
  question.key = spelled(layout.address_at(*layout.offset_of(index)));
  work_array(question, layout, index, Order::row);
  question.working.front() = {
      Kind::row_length, U'(' + spelled(other.address) + U" − " + spelled(origin.address) + U" − " +
                            spelled(other.element.j - first.j) + U") ÷ " +
                            filled("% = %", {other.element.i - first.i, solved.length})};
}

void draw_matrix(Question& question, Random& random, int level) {
  Packing packing;
  constexpr std::array kinds = {Packing::Kind::symmetric, Packing::Kind::triangular,
                                Packing::Kind::band};
  packing.kind = kinds.at(random.between(0, level == 1 ? 0 : 2));
  const bool symmetric = packing.kind == Packing::Kind::symmetric;
  const bool band = packing.kind == Packing::Kind::band;
  const int n = random.between(6, band ? 50 * level : 4 + 4 * level);
  packing.n = n;
  packing.upper = level > 1 && random.between(0, 1) == 1;
  packing.order = draw_order(random, level);
  const int matrix_base = random.between(level == 3 ? 0 : 1, 1);
  const int array_base = random.between(0, 1);
  packing.matrix_base = static_cast<Base>(matrix_base);
  packing.array_base = static_cast<Base>(array_base);

  Cell cell;
  cell.i = random.between(2, n - 2) + matrix_base;
  cell.j =
      band ? cell.i + random.between(-1, 1) : random.between(matrix_base, static_cast<int>(cell.i));
  const bool mirrored = symmetric && level > 1 && random.between(0, 1) == 1;
  if (!band && packing.upper != mirrored) std::swap(cell.i, cell.j);
  pose_matrix(question, packing, cell);
}

void pose_matrix(Question& question, Packing packing, Cell cell) {
  const auto index = [&] { return PackedLayout::create(packing)->slot_of(cell)->index; };
  const Index array_base = first_position(packing.array_base);
  question.givens = {{"kind", packing.kind == Packing::Kind::band        ? U"tridiagonal"
                              : packing.kind == Packing::Kind::symmetric ? U"symmetric"
                                                                         : U"triangular"},
                     {"n", spelled(packing.n)},
                     {"triangle", packing.upper ? U"upper" : U"lower"},
                     order_given(packing.order),
                     {"matrix-base", spelled(first_position(packing.matrix_base))},
                     {"array-base", spelled(array_base)},
                     {"i", spelled(cell.i)},
                     {"j", spelled(cell.j)}};
  question.key = spelled(index());
  work_matrix(question, *PackedLayout::create(packing), cell);
  add_slip(question, Reason::array_base, spelled(index() + 1 - Count{2} * array_base));
  packing.order = packing.order == Order::row ? Order::column : Order::row;
  add_slip(question, Reason::other_order, spelled(index()));
}

}  // namespace chuan::practice
