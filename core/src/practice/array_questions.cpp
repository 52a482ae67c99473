#include "chuan/arrays/packed.hpp"
#include "drawing.hpp"

namespace chuan::practice {

using namespace arrays;

namespace {

Order draw_order(Random& random, int level) {
  return level > 1 && random.between(0, 1) == 1 ? Order::column : Order::row;
}

Given order_given(Order order) { return {"order", order == Order::row ? U"row" : U"column"}; }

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
}

void draw_matrix(Question& question, Random& random, int level) {
  Packing packing;
  const int kind = random.between(0, level == 1 ? 0 : 2);
  const bool band = kind == 2;
  packing.kind = static_cast<Packing::Kind>(kind);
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
  const bool mirrored = kind == 0 && level > 1 && random.between(0, 1) == 1;
  if (!band && packing.upper != mirrored) std::swap(cell.i, cell.j);
  const auto index = [&] { return PackedLayout::create(packing)->slot_of(cell)->index; };

  question.givens = {{"kind", band        ? U"tridiagonal"
                              : kind == 0 ? U"symmetric"
                                          : U"triangular"},
                     {"n", spelled(n)},
                     {"triangle", packing.upper ? U"upper" : U"lower"},
                     order_given(packing.order),
                     {"matrix-base", spelled(matrix_base)},
                     {"array-base", spelled(array_base)},
                     {"i", spelled(cell.i)},
                     {"j", spelled(cell.j)}};
  question.key = spelled(index());
  add_slip(question, Reason::array_base, spelled(index() + 1 - Count{2} * array_base));
  packing.order = packing.order == Order::row ? Order::column : Order::row;
  add_slip(question, Reason::other_order, spelled(index()));
}

}  // namespace chuan::practice
