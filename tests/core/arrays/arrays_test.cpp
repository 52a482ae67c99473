// Holds array and packed layouts to plain enumeration, and reads arrays as exercises print them.
#include <algorithm>

#include "catch.hpp"
#include "chuan/arrays/notation.hpp"
#include "chuan/arrays/packed.hpp"
#include "chuan/arrays/row_length.hpp"
#include "chuan/random.hpp"
#include "chuan/utf8.hpp"

namespace chuan::test::layouts {
namespace {

using namespace arrays;
using Kind = Packing::Kind;
using Solutions = RowLength::Solutions;
using std::to_string;

constexpr Order by_row = Order::row;
constexpr Order by_column = Order::column;
constexpr bool lower = false;
constexpr bool upper = true;

template <class Outcome>
std::string code_of(const Outcome& outcome) {
  return outcome ? "ok" : std::string(outcome.error().code);
}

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

PackedLayout packed(Kind kind, bool triangle, Order order, Count n, int matrix_base, int array_base,
                    Count half_band = 1) {
  return *PackedLayout::create({kind, n, triangle, half_band, order, static_cast<Base>(matrix_base),
                                static_cast<Base>(array_base)});
}

Count index_of(const PackedLayout& layout, Count i, Count j) {
  return layout.slot_of({i, j})->index;
}

/// Walks the matrix line by line, and numbers the cells that are kept.
bool enumerates(const PackedLayout& layout) {
  const Packing& it = layout.packing();
  const Count first = first_position(it.matrix_base);
  const Count base = first_position(it.array_base);
  const Count last = first + it.n - 1;
  Count k = base;
  for (Count line = first; line <= last; ++line) {
    const Count line_start = k;
    for (Count place = first; place <= last; ++place) {
      const Count i = it.order == by_row ? line : place;
      const Count j = it.order == by_row ? place : line;
      const Slot slot = *layout.slot_of({i, j});
      bool right = false;
      if (it.kind == Kind::band ? std::abs(i - j) <= it.half_band : it.upper ? i <= j : i >= j) {
        const Cell cell = **layout.cell_at(k);
        right = slot.kind == Slot::Kind::stored && slot.index == k && cell.i == i && cell.j == j &&
                slot.lines_before == line - first && slot.in_lines_before == line_start - base &&
                slot.in_own_line == k - line_start;
        ++k;
      } else if (it.kind == Kind::symmetric) {
        right = slot.kind == Slot::Kind::mirrored && slot.index == index_of(layout, j, i);
      } else if (it.kind == Kind::triangular) {
        right = slot.kind == Slot::Kind::constant && slot.index == base + it.n * (it.n + 1) / 2;
      } else {
        right = slot.kind == Slot::Kind::zero;
      }
      if (!right) return false;
    }
    if (layout.line_length(line - first) != k - line_start) return false;
  }
  if (it.kind == Kind::triangular && (*layout.cell_at(k++)).has_value()) return false;
  return layout.length() == k - base && !layout.cell_at(k) && !layout.cell_at(base - 1) &&
         !layout.slot_of({first - 1, first}) && !layout.slot_of({first, last + 1});
}

std::string spelled(const TextError& error) {
  return std::string(error.code) + " at " + to_string(error.column);
}

std::string declaration(TextView text) {
  const auto read = read_declaration(text);
  if (!read) return spelled(read.error());
  std::string words = to_utf8(read->name);
  for (const Bound& it : read->bounds) words += ' ' + to_string(it.low) + ".." + to_string(it.high);
  return words;
}

std::string indices(TextView text) {
  const auto read = read_indices(text);
  if (!read) return spelled(read.error());
  std::string words;
  for (const Count index : *read) words += '[' + to_string(index) + ']';
  return words;
}

std::string address(TextView text) {
  const auto read = read_address(text);
  if (!read) return spelled(read.error());
  return to_utf8(read->symbol) + '|' + to_string(read->number) + (read->hex ? " hex" : "");
}

struct Reading {
  TextView typed;
  const char* read;
};

void check_readings(std::string (*read)(TextView), std::initializer_list<Reading> readings) {
  for (const Reading& it : readings) {
    INFO(to_utf8(it.typed));
    CHECK(read(it.typed) == it.read);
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

TEST_CASE("published packed indices") {
  // 408 2016-4, 2018-3 and 2020-1
  CHECK(index_of(packed(Kind::band, lower, by_row, 100, 1, 0), 30, 30) == 87);
  CHECK(index_of(packed(Kind::symmetric, upper, by_row, 12, 1, 0), 6, 6) == 50);
  CHECK(index_of(packed(Kind::symmetric, upper, by_column, 10, 1, 0), 7, 2) == 22);
  // 严蔚敏/李冬梅 第2版 选择 8
  CHECK(index_of(packed(Kind::symmetric, lower, by_row, 10, 1, 1), 8, 5) == 33);
  // 软考
  CHECK(index_of(packed(Kind::triangular, lower, by_row, 9, 0, 0), 5, 5) == 20);
  CHECK(index_of(packed(Kind::triangular, lower, by_column, 9, 0, 0), 8, 8) == 44);
  // AzenAnn/DSA-Mastery, epsq.cn and a CSDN post
  CHECK(index_of(packed(Kind::symmetric, lower, by_row, 10, 0, 0), 8, 5) == 41);
  CHECK(index_of(packed(Kind::triangular, lower, by_row, 10, 0, 0), 5, 4) == 19);
  CHECK(index_of(packed(Kind::band, lower, by_row, 4, 1, 0), 3, 3) == 6);
}

TEST_CASE("published packed formulas") {
  for (Count n = 1; n <= 9; ++n) {
    const PackedLayout symmetric = packed(Kind::symmetric, lower, by_row, n, 1, 0);
    const PackedLayout band = packed(Kind::band, lower, by_row, n, 1, 0);
    for (Count i = 1; i <= n; ++i) {
      for (Count j = 1; j <= n; ++j) {
        CAPTURE(n, i, j);
        // 严蔚敏's text
        CHECK(index_of(symmetric, i, j) ==
              (i >= j ? i * (i - 1) / 2 + j - 1 : j * (j - 1) / 2 + i - 1));
        if (i <= j) {  // 严蔚敏/李冬梅 第2版 选择 9, and 王道 3.4 Q7
          const Count k = j * (j - 1) / 2 + i;
          CHECK(index_of(packed(Kind::symmetric, lower, by_row, n, 1, 1), i, j) == k);
          CHECK(index_of(packed(Kind::triangular, upper, by_column, n, 1, 1), i, j) == k);
        }
        if (i >= j) {  // 王道 3.4 Q8
          CHECK(index_of(packed(Kind::triangular, lower, by_column, n, 1, 1), i, j) ==
                (j - 1) * (2 * n - j + 2) / 2 + i - j + 1);
        }
        if (std::abs(i - j) > 1) continue;
        // 王道 twice, and AzenAnn/DSA-Mastery
        CHECK(index_of(band, i, j) == 2 * i + j - 3);
        CHECK(index_of(packed(Kind::band, lower, by_row, n, 1, 1), i, j) == 2 * i + j - 2);
        CHECK(index_of(packed(Kind::band, lower, by_row, n + 1, 0, 0), i, j) == 2 * i + j);
      }
      // 王道 3.4 Q3, and a cnblogs post with d as the half band
      const Count d = i - 1;
      CHECK(index_of(packed(Kind::symmetric, lower, by_row, n, 0, 0), d, d) == (d + 3) * d / 2);
      CHECK(packed(Kind::band, lower, by_row, n, 1, 0, d).length() ==
            n * (2 * d + 1) - (d + 1) * d);
    }
    for (Count k = 0; k < band.length(); ++k) {  // 严蔚敏 题集 5.7
      const Cell cell = **band.cell_at(k);
      CHECK((cell.i == (k + 1) / 3 + 1 && cell.j == k + 1 - 2 * ((k + 1) / 3)));
    }
    // 王道 3.4 Q2, 严蔚敏's text and codetd.com
    CHECK(symmetric.length() == n * (n + 1) / 2);
    CHECK(packed(Kind::triangular, lower, by_row, n, 1, 0).length() == n * (n + 1) / 2 + 1);
    CHECK(band.length() == 3 * n - 2);
  }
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

TEST_CASE("packed layouts agree with enumeration") {
  for (const Kind kind : {Kind::symmetric, Kind::triangular, Kind::band}) {
    for (Count n = 1; n <= 9; ++n) {
      for (Count half = 0; half <= (kind == Kind::band ? n : 0); ++half) {
        for (int bits = 0; bits < 16; ++bits) {
          CAPTURE(kind, n, half, bits);
          CHECK(enumerates(packed(kind, (bits & 8) != 0, (bits & 4) != 0 ? by_row : by_column, n,
                                  bits >> 1 & 1, bits & 1, half)));
        }
      }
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

TEST_CASE("a packed matrix shares its mirrored and constant cells") {
  const auto after_set = [](Kind kind, Cell set, Cell got) {
    PackedMatrix matrix = *PackedMatrix::init(packed(kind, lower, by_row, 3, 1, 1));
    CHECK(!matrix.set(set, 5));
    CHECK(*matrix.get(got) == 5);
    CHECK(code_of(matrix.get({0, 1})) == "index-out-of-range");
    CHECK(matrix.set({1, 4}, 1)->code == "index-out-of-range");
    return Indices(matrix.memory().begin(), matrix.memory().end());
  };
  CHECK(after_set(Kind::symmetric, {1, 3}, {3, 1}) == Indices{0, 0, 0, 5, 0, 0});
  CHECK(after_set(Kind::triangular, {1, 3}, {2, 3}) == Indices{0, 0, 0, 0, 0, 0, 5});
  CHECK(after_set(Kind::band, {2, 3}, {2, 3}) == Indices{0, 0, 0, 0, 5, 0, 0});
  PackedMatrix band = *PackedMatrix::init(packed(Kind::band, lower, by_row, 3, 1, 1));
  CHECK(band.set({1, 3}, 5)->code == "off-the-band");
  CHECK(!band.set({1, 3}, 0));
  CHECK(*band.get({1, 3}) == 0);
  CHECK(code_of(PackedMatrix::init(packed(Kind::symmetric, lower, by_row, 1414, 1, 1))) ==
        "too-many-elements");
}

TEST_CASE("layouts are exact up to 2^53 - 1 and refused beyond") {
  const auto array = [](std::vector<Bound> bounds, Count origin, Count size) {
    return code_of(Layout::create(std::move(bounds), by_row, origin, size));
  };
  const std::string too_large = "address-too-large";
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

  const auto matrix = [](Kind kind, Count n, Count half_band) {
    return code_of(PackedLayout::create({kind, n, lower, half_band}));
  };
  struct Edge {
    Kind kind;
    Count n;
    Count half_band;
  };
  for (const auto& [kind, n, half] :
       {Edge{Kind::symmetric, (1 << 27) - 1, 0}, Edge{Kind::band, (max_exact + 2) / 3, 1},
        Edge{Kind::band, 94906265, max_exact}}) {
    const PackedLayout layout = packed(kind, lower, by_column, n, 1, 1, half);
    CHECK(index_of(layout, n, n) == layout.length());
    CHECK((*layout.cell_at(layout.length() - 1))->j == (kind == Kind::band ? n : n - 1));
    CHECK(matrix(kind, n + 1, half) == too_large);
    CHECK(matrix(kind, max_exact, half) == too_large);
  }
  CHECK(matrix(Kind::band, max_exact, 0) == "ok");
  CHECK(matrix(Kind::band, 0, 0) == "n-out-of-range");
  CHECK(matrix(Kind::band, 3, -1) == "half-band-out-of-range");

  const auto solved = [](Known second, Element asked) {
    return code_of(solve_row_length({{0, -1}, 0}, second, asked, by_row, 1));
  };
  CHECK(solved({{1, -1}, max_exact}, {1, -1}) == "ok");
  CHECK(solved({{1, -1}, max_exact}, {1, 0}) == too_large);
  CHECK(solved({{1, -1}, max_exact}, {max_exact, 0}) == too_large);
  CHECK(solved({{0, 0}, 1}, {1, max_exact}) == too_large);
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

TEST_CASE("declarations and indices are read as exercises print them") {
  check_readings(declaration,
                 {{U"int a[6][8];", "a 0..5 0..7"},
                  {U"Ｂ【－１．．９，１…11】", "B -1..9 1..11"},
                  {U" M (1:3, 2 ~ 4) ", "M 1..3 2..4"},
                  {U"6×8", "A 0..5 0..7"},
                  {U"A1[−1..−3]", "A1 -1..-3"},
                  {U"A[1。。5, 1.。6]", "A 1..5 1..6"},
                  {U"A[1...5] [2⋯3]。", "A 1..5 2..3"},
                  {U"", "missing-value at 1"},
                  {U"A[1..", "missing-value at 6"},
                  {U"A[n]", "unexpected at 3"},
                  {U"A[0]", "empty-dimension at 3"},
                  {U"A[1-10]", "unexpected at 4"},
                  {U"A[1.5]", "unexpected at 4"},
                  {U"A[1。5]", "unexpected at 4"},
                  {U"A[1,,5]", "unexpected at 5"},
                  {U"A[6][][8]", "unexpected at 6"},
                  {U"A6][8]", "unexpected at 3"},
                  {U"A0..8,[1..10]", "unexpected at 6"},
                  {U"A[6][8], 1000", "unexpected at 10"},
                  {U"A[9007199254740992]", "number-too-large at 3"},
                  {U"1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1", "too-many-dimensions at 33"}});
  CHECK(read_declaration(U"1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1")->bounds.size() == 16);
  check_readings(indices, {{U"A[5][8]", "[5][8]"},
                           {U"（5，－8）", "[5][-8]"},
                           {U"5 -8", "[5][-8]"},
                           {U"a 5,8", "[5][8]"},
                           {U"A[5-1]", "unexpected at 4"},
                           {U"A[2*3]", "unexpected at 4"},
                           {U"5.8", "unexpected at 2"},
                           {U"a5,8", "unexpected at 3"},
                           {U"A[5][]", "unexpected at 6"}});
}

TEST_CASE("addresses are read as exercises print them") {
  check_readings(address, {{U" 1000 ", "|1000"},
                           {U"0x3E8", "|1000 hex"},
                           {U"３ｅ８Ｈ", "|1000 hex"},
                           {U"A000H", "|40960 hex"},
                           {U"-10H", "|-16 hex"},
                           {U"+0x10", "|16 hex"},
                           {U"BA", "BA|0"},
                           {U"BA + 180", "BA|180"},
                           {U"BA - 4", "BA|-4"},
                           {U"S+10h", "S|16 hex"},
                           {U"LOC(-1, 1)+2", "LOC(-1,1)|2"},
                           {U"cache", "cache|0"},
                           {U"", "missing-value at 1"},
                           {U"BA+", "missing-value at 4"},
                           {U"10 H", "unexpected at 4"},
                           {U"3E8", "unexpected at 2"},
                           {U"0x-5", "unexpected at 3"},
                           {U"BA 180", "unexpected at 4"},
                           {U"1,000", "unexpected at 2"},
                           {U"0x1FFFFFFFFFFFFF", "|9007199254740991 hex"},
                           {U"20000000000000H", "number-too-large at 1"}});
  const Text huge(max_program_size + 1, U'1');
  for (const auto read : {declaration, indices, address})
    CHECK(read(huge) == "program-too-large at 0");
}

TEST_CASE("mutated array notation loses no number, or fails at a place in it") {
  const std::vector<Text> seeds = {U"[0..8, 1..10]", U"[-1..9][1..11]", U"[5][8]", U"BA+3E8H"};
  constexpr TextView marks = U"019[](),;.。-+ xH*…串";
  Random random(2);
  for (int round = 0; round < 2000; ++round) {
    Text text = seeds[round % seeds.size()];
    for (int edits = random.between(1, 3); edits > 0; --edits) {
      text.replace(random.between(1, length(text)), random.between(0, 1), random.between(0, 1),
                   marks[random.between(0, length(marks) - 1)]);
    }
    INFO(to_utf8(text));
    const auto placed = [&](const auto& read) {
      return read.error().column >= 1 && read.error().column <= length(text) + 1;
    };
    Count numbers = 0;
    for (Index k = 1; k < length(text); ++k) {
      const auto digit = [&](Index at) { return text[at] >= U'0' && text[at] <= U'9'; };
      if (digit(k) && !digit(k - 1)) ++numbers;
    }
    const bool named = text[0] != U'[';
    const auto index = read_indices(text);
    REQUIRE((index ? named || std::ssize(*index) == numbers : placed(index)));
    const auto array = read_declaration(text);
    REQUIRE((array ? named || (std::ssize(array->bounds) <= numbers &&
                               numbers <= 2 * std::ssize(array->bounds))
                   : placed(array)));
    const auto origin = read_address(text);
    REQUIRE((origin ? std::abs(origin->number) <= max_exact : placed(origin)));
  }
}

}  // namespace chuan::test::layouts
