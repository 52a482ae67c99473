// Holds array layouts and row lengths to published answers and to plain enumeration.
#include <algorithm>

#include "arrays/support.hpp"
#include "catch.hpp"
#include "chuan/arrays/notation.hpp"
#include "chuan/arrays/row_length.hpp"
#include "chuan/random.hpp"

namespace chuan::test::layouts {
namespace {

using namespace arrays;
using Solutions = RowLength::Solutions;

Layout declared(TextView text, Order order = by_row, Count origin = 0, Count size = 1) {
  return *Layout::create(read_declaration(text)->bounds, order, origin, size);
}

Count address_of(const Layout& layout, const Indices& index) {
  return layout.address_at(*layout.offset_of(index));
}

/// Turns the indices like an odometer.
bool enumerates(const std::vector<Bound>& bounds, Order order) {
  const Layout layout = *Layout::create(bounds, order, -7, 3);
  const Count dimensions = std::ssize(bounds);
  Indices index;
  for (const Bound& bound : bounds) index.push_back(bound.low);
  for (Count offset = 0, address = -7;; ++offset, address += 3) {
    if (address_of(layout, index) != address || layout.index_at(offset) != index) return false;
    if (*layout.offset_at(address) != offset || *layout.offset_at(address + 2) != offset)
      return false;
    Count turned = 0;
    for (; turned < dimensions; ++turned) {
      const Count k = order == by_row ? dimensions - 1 - turned : turned;
      if (++index[k] <= bounds[k].high) break;
      index[k] = bounds[k].low;
    }
    if (turned < dimensions) continue;
    return layout.count() == offset + 1 && !layout.offset_at(address + 3) && !layout.offset_at(-8);
  }
}

}  // namespace

TEST_CASE("published array cases") {
  // 严蔚敏/李冬梅 第2版 选择 6, 7, 10 and 12
  CHECK(address_of(declared(U"A[1..100,1..100]", by_row, 10, 2), {5, 5}) == 818);
  CHECK(address_of(declared(U"A[1..8,1..10]", by_column, 0, 3), {5, 8}) == 180);
  const Layout strings = declared(U"A[0..8,1..10]", by_row, 0, 6);
  CHECK(strings.in_other_order().index_at(*strings.offset_of(Indices{8, 5})) == Indices{3, 10});
  CHECK(declared(U"A[0..4,-1..-3,5..7]").count() == 45);
  // The same array's size, and that of a row with a column. The origin is not recorded.
  CHECK(strings.size_of(strings.count()) == 540);
  CHECK(strings.size_of(strings.extent(0) + strings.extent(1) - 1) == 108);
  // 严蔚敏/李冬梅 第2版 应用 3
  const Layout words = declared(U"A[-1..9][1..11]", by_row, 0, 2);
  CHECK(words.size_of(words.count()) == 242);
  CHECK(words.size_of(words.extent(0)) == 22);
  CHECK(address_of(words, {7, 4}) == 182);
  CHECK(address_of(words.in_other_order(), {4, 7}) == 142);
  // 严蔚敏 题集 5.1 and 5.2
  const Layout small = declared(U"A[6][8]", by_row, 0, 6);
  CHECK(small.size_of(small.count()) == 288);
  const Layout four = declared(U"A[9×3×5×8]", by_row, 100, 4);
  CHECK(address_of(four, {0, 0, 0, 0}) == 100);
  CHECK(address_of(four, {1, 1, 1, 1}) == 776);
  CHECK(address_of(four, {3, 1, 2, 5}) == 1784);
  CHECK(address_of(four, {8, 2, 4, 7}) == 4416);
  // Exercises on book118.com and uczhidao.com
  const Layout bytes = declared(U"A[1..8,1..10]", by_row, 0, 3);
  CHECK(bytes.size_of(bytes.count()) == 240);
  CHECK(address_of(declared(U"A[1..4,3..6]", by_row, 0, 2), {3, 4}) == 18);
  CHECK(address_of(declared(U"A[1..4,3..6]", by_column, 0, 2), {3, 4}) == 12);
  // 王道 3.4 Q5, and 408 2021-3
  const RowLength drill = *solve_row_length({{1, 1}, 420}, {{3, 3}, 446}, {5, 5}, by_row, 1);
  CHECK((drill.length == 12 && drill.address == 472));
  const RowLength exam = *solve_row_length({{0, 0}, 100}, {{3, 3}, 220}, {5, 5}, by_row, 1);
  CHECK((exam.length == 39 && exam.address == 300));
}

TEST_CASE("array layouts agree with enumeration") {
  for (const Order order : {by_row, by_column}) {
    for (Count n = 1; n <= 9; ++n) {
      CAPTURE(order, n);
      CHECK(enumerates({{1, n}}, order));
      for (Count m = 1; m <= 9; ++m) CHECK(enumerates({{-2, n - 3}, {1, m}}, order));
      CHECK(enumerates({{0, 2}, {1, n}, {-5, -4}}, order));
      CHECK(enumerates({{1, n}, {4, 4}, {0, 1}, {-1, 1}}, order));
    }
  }
}

TEST_CASE("an array stores values within its bounds until it is destroyed") {
  Array array = *Array::init(declared(U"A[1..2,-1..1]", by_column));
  CHECK(!array.assign(Indices{2, 0}, 7));
  CHECK(*array.value(Indices{2, 0}) == 7);
  const Error outside = *array.assign(Indices{2, 2}, 9);
  CHECK((outside.code == "index-out-of-range" && outside.min == -1 && outside.max == 1));
  CHECK(code_of(array.value(Indices{0, 0})) == "index-out-of-range");
  CHECK(code_of(array.value(Indices{1})) == "wrong-index-count");
  CHECK(Indices(array.memory().begin(), array.memory().end()) == Indices{0, 0, 0, 7, 0, 0});
  array.destroy();
  CHECK(code_of(array.value(Indices{2, 0})) == "closed");
  CHECK(array.assign(Indices{2, 0}, 1)->code == "closed");
  CHECK(code_of(Array::init(declared(U"A[1000][1000]"))) == "ok");
  CHECK(code_of(Array::init(declared(U"A[1000001]"))) == "too-many-elements");
}

TEST_CASE("array layouts are exact up to 2^53 - 1 and refused beyond") {
  const auto array = [](std::vector<Bound> bounds, Count origin, Count size) {
    return code_of(Layout::create(std::move(bounds), by_row, origin, size));
  };
  CHECK(address_of(*Layout::create({{1, max_exact}}, by_row, 1, 1), {max_exact}) == max_exact);
  CHECK(array({{1, max_exact}}, 2, 1) == too_large);
  CHECK(array({{0, max_exact}}, 0, 1) == too_large);
  CHECK(array({{0, 0}}, -max_exact - 1, 1) == too_large);
  CHECK(array({{max_exact + 1, max_exact + 1}}, 0, 1) == too_large);
  // 2^53 - 1 = 6361 × 69431 × 20394401
  CHECK(array({{1, 6361}, {1, 69431}}, 0, 20394401) == "ok");
  CHECK(array({{1, 6361}, {1, 69431}}, 0, 20394402) == too_large);
  CHECK(array(std::vector<Bound>(16, {-max_exact, max_exact}), 0, max_exact) == too_large);
  CHECK(array(std::vector<Bound>(17), 0, 1) == "dimensions-out-of-range");
  CHECK(array({}, 0, 1) == "dimensions-out-of-range");
  CHECK(array({{0, 1}}, 0, 0) == "size-out-of-range");
}

TEST_CASE("the row length agrees with trying every length") {
  Random random(1);
  const auto element = [&] { return Element{random.between(-1, 2), random.between(-1, 3)}; };
  for (int round = 0; round < 4000; ++round) {
    const Known first{element(), random.between(0, 9)};
    const Known second{element(), random.between(0, 24)};
    const Element asked = element();
    const Count size = random.between(1, 2);
    const Order order = round % 2 == 0 ? by_row : by_column;
    const auto line = order == by_row ? &Element::i : &Element::j;
    const auto place = order == by_row ? &Element::j : &Element::i;
    const auto [low, high] =
        std::minmax({first.element.*place, second.element.*place, asked.*place});
    RowLength expected;
    for (Count n = high - low + 1; n < 40; ++n) {
      const auto at = [&](Element it) {
        return first.address +
               ((it.*line - first.element.*line) * n + it.*place - first.element.*place) * size;
      };
      if (at(second.element) != second.address) continue;
      if (expected.solutions == Solutions::none) {
        expected = {Solutions::one, n, at(asked)};
      } else {
        expected.solutions = Solutions::several;
        if (expected.address != at(asked)) expected.address.reset();
      }
    }
    const RowLength found = *solve_row_length(first, second, asked, order, size);
    CAPTURE(round);
    REQUIRE((found.solutions == expected.solutions && found.length == expected.length &&
             found.address == expected.address));
  }
}

TEST_CASE("the row length is exact up to 2^53 - 1 and refused beyond") {
  const auto solved = [](Known second, Element asked) {
    return code_of(solve_row_length({{0, -1}, 0}, second, asked, by_row, 1));
  };
  CHECK(solved({{1, -1}, max_exact}, {1, -1}) == "ok");
  CHECK(solved({{1, -1}, max_exact}, {1, 0}) == too_large);
  CHECK(solved({{1, -1}, max_exact}, {max_exact, 0}) == too_large);
  CHECK(solved({{0, 0}, 1}, {1, max_exact}) == too_large);
}

}  // namespace chuan::test::layouts
