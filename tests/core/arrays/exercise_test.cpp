// Exercises as they are typed: formulas against addresses, and the solver against enumeration.
#include "src/arrays/exercise.hpp"

#include <map>
#include <set>

#include "arrays/support.hpp"
#include "catch.hpp"
#include "chuan/random.hpp"
#include "chuan/utf8.hpp"
#include "src/spelling.hpp"

namespace chuan::test::exercises {
namespace {

using namespace arrays;
using std::to_string;

std::string spelled(const TextError& error) {
  return std::string(error.code) + ' ' + to_utf8(error.subject) + ' ' + to_string(error.min);
}

/// The address, or its chain of formulas.
std::string answer(const Text& array, const Text& index, const Text& origin = U"0",
                   const Text& size = U"1", Order order = by_row) {
  const auto read = read_exercise({array, origin, size, index, order});
  if (!read) return std::string(read.error().field) + ": " + spelled(read.error().error);
  if (read->index_error) return spelled(*read->index_error);
  if (read->formulas) return to_utf8(joined(read->formulas->address, U" = "));
  std::vector<Bound> bounds;
  Indices at;
  for (const auto& [low, high] : read->shape.dimensions)
    bounds.push_back({*low.number(), *high.number()});
  for (const Polynomial& each : read->indices) at.push_back(*each.number());
  const Layout layout = *Layout::create(bounds, order, read->origin.number, *read->size.number());
  return to_string(layout.address_at(*layout.offset_of(at)));
}

/// Reads a formula as a student would, knowing nothing of `Polynomial`.
class Calculator {
 public:
  Calculator(Text formula, const std::map<char32_t, Count>& letters)
      : text_(std::move(formula)), letters_(letters) {
    std::erase(text_, U' ');
  }

  Count sum() {
    Count total = text_[at_] == U'−' ? 0 : product();
    while (text_[at_] == U'+' || text_[at_] == U'−') {
      const Count sign = text_[at_++] == U'+' ? 1 : -1;
      total += sign * product();
    }
    return total;
  }

  [[nodiscard]] bool is_done() const { return at_ == text_.size(); }

 private:
  [[nodiscard]] bool at_digit() const { return text_[at_] >= U'0' && text_[at_] <= U'9'; }

  Count product() {
    Count total = factor();
    while (text_[at_] == U'·' || text_[at_] == U'×' || letters_.contains(text_[at_])) {
      if (!letters_.contains(text_[at_])) ++at_;
      total *= factor();
    }
    return total;
  }

  Count factor() {
    Count value = 0;
    if (text_[at_] == U'(') {
      ++at_;
      value = sum();
      REQUIRE(text_[at_++] == U')');
    } else if (!at_digit()) {
      value = letters_.at(text_[at_++]);
    } else {
      while (at_digit()) value = value * 10 + (text_[at_++] - U'0');
    }
    return value;
  }

  Text text_;
  const std::map<char32_t, Count>& letters_;
  std::size_t at_ = 0;
};

std::string either(std::optional<Count> value) { return value ? to_string(*value) : "?"; }

/// Each solution as "order size extents origin address".
std::string solved(const TypedPuzzle& typed) {
  const auto result = solve_typed(typed);
  if (!result)
    return std::string(result.error().field) + ": " + std::string(result.error().error.code);
  std::string words;
  for (const Solution& it : result->solutions.all) {
    words += (it.order == by_row ? "row " : "column ") + either(it.size);
    for (const auto extent : it.extents) words += " [" + either(extent) + ']';
    words += ' ' + either(it.origin) + ' ' + either(it.address) + "; ";
  }
  return words + either(result->solutions.address);
}

}  // namespace

TEST_CASE("an ordinal needs no declaration") {
  const auto address = [](const Text& known, const Text& asked) {
    return solve_typed({U"", {known}, {U"100"}, asked, 6, {}})->solutions.address;
  };
  CHECK(address(U"第6个", U"第1个") == 70);
  CHECK(address(U"第六个元素", U"第二十一个") == 190);
  CHECK(address(U"第十个", U"2nd") == 52);
  CHECK(address(U"A[5]", U"第一个") == 70);
}

TEST_CASE("letters give a formula, as the book writes it and then collected") {
  CHECK(answer(U"A[1..m,1..n]", U"i,j", U"1") ==
        "1 + (i − 1)·n + j − 1 = (i − 1)·n + j = i·n + j − n");
  CHECK(answer(U"A[m][n]", U"A[i][j]", U"base", U"L") == "base + (i·n + j)·L = base + i·n·L + j·L");
  CHECK(answer(U"A: array [1..10][1..15] of integer", U"A[i][j]", U"100") ==
        "100 + (i − 1)·15 + j − 1 = 15i + j + 84");
  CHECK(answer(U"A[0..m-1, 0..n-1]", U"aij", U"0", U"1", by_column) == "j·m + i");
  CHECK(answer(U"A[c1..d1, c2..d2]", U"i j", U"LOC(c1,c2)")
            .starts_with("LOC(c1,c2) + (i − c1)·(d2 − c2 + 1) + j − c2 = "));
  CHECK(answer(U"Am×n", U"LOC(ai,j)", U"2000H", U"2") == "2000H + (i·n + j)·2 = 2000H + 2i·n + 2j");
  CHECK(answer(U"A[10][20]", U"3,4", U"S", U"k") == "S + (3 × 20 + 4)·k = S + 64k");
  CHECK(answer(U"A[][8]", U"2,3", U"100") == "100 + 2 × 8 + 3 = 119");
  for (const Text vector : {U"A[]", U"A", U"a[1..n]", U"A[n]"}) {
    CHECK(answer(vector, U"第5个元素", U"100", U"2") == "100 + 4 × 2 = 108");
    CHECK(answer(vector, U"5th", U"100", U"2") == "100 + 4 × 2 = 108");
  }
  const Formulas formulas = *read_exercise({U"A[1..m, 0..n]", U"0", U"4", {}})->formulas;
  CHECK(formulas.count.front() == U"m·(n + 1)");
  CHECK(formulas.total_size.front() == U"m·(n + 1)·4");
}

TEST_CASE("arrays and elements are read in the printed notations") {
  // 严蔚敏 题集 5.1.
  for (const Text array :
       {U"A6×8", U"A 6 x 8", U"A6x8", U"A_{6\\times 8}", U"A₆ₓ₈", U"6行8列", U"A[0,1,…,5][0到7]"}) {
    for (const Text index : {U"a14", U"a1,4", U"a_{1,4}", U"a₁₄", U"LOC(a14)", U"&A[1][4]",
                             U"Loc(A[1,4])", U"i=1, j=4", U"1 4"}) {
      INFO(to_utf8(array) << ' ' << to_utf8(index));
      CHECK(answer(array, index, U"1000", U"6") == "1072");
    }
  }
  // 严蔚敏/李冬梅 第2版 选择6.
  CHECK(answer(U"A[1，…，100，1，…，100]", U"LOC[5,5]", U"10(10)", U"2") == "818");
  CHECK(answer(U"A[20]", U"a14") == "14");
  CHECK(read_shape(U"var B = array[1..100,1..100] of real;")->name == U"B");
  CHECK(read_exercise({U"M6×n", U"0", U"1", {}})->from_one == U"M[1..6, 1..n]");
  CHECK(read_exercise({U"A[6][8]", U"0", U"1", {}})->from_one.empty());

  CHECK(answer(U"A[3][3]", U"1,3") == "outside-dimension 0..2 2");
  CHECK(answer(U"A[1..m][n]", U"0,j") == "outside-dimension 1..m 1");
  CHECK(answer(U"A[m][n]", U"i,n") == "outside-dimension 0..n − 1 2");
  CHECK(answer(U"A[9][9]", U"14") == "wrong-index-count  2");
  CHECK(answer(U"A[3]", U"1", U"0", U"0") == ": size-out-of-range  1");
  CHECK(answer(U"A[3]", U"1", U"0", U"2.5") == "size: unexpected . 0");
  CHECK(answer(U"A[" + Text(100, U'n') + U']', U"1") == "array: formula-too-long  0");
}

TEST_CASE("every form of a formula gives the numeric address") {
  Random random(14);
  int with_letters = 0;
  for (int round = 0; round < 1500; ++round) {
    std::map<char32_t, Count> letters;
    char32_t unused = U'b';
    // The number itself, a letter, or a letter and a constant.
    const auto typed = [&](Count value) {
      const int form = random.between(0, 3);
      if (form < 2) return chuan::spelled(value);
      const Count offset = form == 2 ? 0 : random.between(-2, 2);
      letters[unused] = value - offset;
      return Text(1, unused++) + (offset > 0 ? U"+" : U"") +
             (offset == 0 ? U"" : chuan::spelled(offset));
    };
    std::vector<Bound> bounds;
    Indices index;
    std::vector<Text> ranges;
    std::vector<Text> subscripts;
    for (int left = random.between(1, 3); left > 0; --left) {
      const int low = random.between(-2, 2);
      const int high = low + random.between(0, 5);
      bounds.push_back({low, high});
      index.push_back(random.between(low, high));
      ranges.push_back(typed(low) + U"..");
      ranges.back() += typed(high);
      subscripts.push_back(typed(index.back()));
    }
    const Order order = round % 2 == 0 ? by_row : by_column;
    const Count origin = random.between(-2, 3);
    const Count size = random.between(1, 3);
    letters[U'S'] = 100;
    const bool from_symbol = round % 3 == 0;
    const TypedExercise exercise{
        U"A[" + joined(ranges, U",") + U']',
        (from_symbol ? (origin < 0 ? U"S" : U"S+") : U"") + chuan::spelled(origin), typed(size),
        U"A[" + joined(subscripts, U"][") + U']', order};
    INFO(to_utf8(exercise.array + *exercise.index + exercise.origin + U' ' + exercise.size));
    const Exercise read = *read_exercise(exercise);
    REQUIRE_FALSE(read.index_error);
    REQUIRE(read.formulas.has_value() == (unused != U'b'));
    if (!read.formulas) continue;
    ++with_letters;
    const Layout layout = *Layout::create(bounds, order, origin + (from_symbol ? 100 : 0), size);
    const auto check = [&](const std::vector<Text>& forms, Count value) {
      for (const Text& form : forms) {
        INFO(to_utf8(form));
        Calculator calculator(form, letters);
        REQUIRE(calculator.sum() == value);
        REQUIRE(calculator.is_done());
      }
    };
    check(read.formulas->address, layout.address_at(*layout.offset_of(index)));
    check(read.formulas->count, layout.count());
    check(read.formulas->total_size, layout.count() * size);
  }
  CHECK(with_letters > 1000);
}

TEST_CASE("the solver finds what published exercises leave out") {
  CHECK(solved({U"A[20][10]", {U"A[10][5]"}, {U"1000"}, U"A[18][9]", 4, by_row}) ==
        "row 4 [20] [10] 580 1336; 1336");
  CHECK(
      solved({U"A[8][9]", {U"A[2][3]", U"A[4][7]"}, {U"1087", U"1153"}, U"A[6][7]", {}, by_row}) ==
      "row 3 [8] [9] 1024 1207; 1207");
  CHECK(solved({U"", {U"A[2][3]", U"A[4][7]"}, {U"1087", U"1153"}, U"A[6][7]", {}, by_row}) ==
        "row 1 [?] [31] ? 1215; row 3 [?] [9] ? 1207; ?");
  CHECK(solved({U"A[m][n]", {U"3,2", U"2,3"}, {U"1110", U"1115"}, U"1,4", 1, {}}) ==
        "column 1 [6] [?] 1095 1120; 1120");
  CHECK(solved({U"A[8][9]", {U"2,3"}, {U"100"}, U"2,4", {}, by_row}) == "row ? [8] [9] ? ?; ?");
  CHECK(solved({U"A[n][n]", {U"0,0", U"5,1"}, {U"0", U"16"}, U"", 1, by_row}) == "?");

  CHECK(solved({U"", {U"1,1,1"}, {U"0"}, U"", 1, by_row}) == ": too-many-unknowns");
  CHECK(solved({U"", {U"1,1"}, {U" "}, U"", 1, by_row}) == ": no-clue");
  CHECK(solved({U"", {U"i,1"}, {U"0"}, U"", 1, by_row}) == "known1: numbers-needed");
  CHECK(solved({U"", {U"0", U"1"}, {U"BA", U"4"}, U"", 1, by_row}) == ": unrelated-addresses");
  CHECK(solved({U"A[2][2]", {U"0,0"}, {U"0"}, U"0,2", 1, by_row}) == "ask: outside-dimension");
}

TEST_CASE("the solver agrees with trying every size, length and order") {
  // Beyond anything that two of the addresses below allow.
  constexpr Count widest = 130;
  Random random(41);
  std::set<std::size_t> counts;
  for (int round = 0; round < 400; ++round) {
    const Index count = random.between(1, 3);
    const Index open = random.between(-1, count - 1);
    std::vector<Bound> bounds;
    Puzzle puzzle;
    for (Index k = 0; k < count; ++k) {
      const int low = random.between(-1, 1);
      bounds.push_back({low, low + random.between(1, count == 3 ? 2 : 4)});
      puzzle.dimensions.push_back({low, k == open ? Polynomial(Text(U"n")) : bounds[k].high});
    }
    const auto element = [&] {
      Indices index;
      for (const Bound& it : bounds)
        index.push_back(random.between(static_cast<int>(it.low), static_cast<int>(it.high)));
      return index;
    };
    const Order order = random.between(0, 1) == 0 ? by_row : by_column;
    const Count size = random.between(1, 4);
    const Layout hidden = *Layout::create(bounds, order, 500, size);
    for (int left = random.between(1, 6) == 1 ? 1 : 2; left > 0; --left) {
      const Indices index = element();
      puzzle.clues.push_back(
          {index, hidden.address_at(*hidden.offset_of(index)) + random.between(0, 9) / 9});
    }
    puzzle.asked = element();
    if (random.between(0, 1) == 0) puzzle.size = size;
    if (random.between(0, 1) == 0) puzzle.order = order;
    const Solutions found = *solve(puzzle);
    counts.insert(std::min<std::size_t>(found.all.size(), 2));

    CAPTURE(round);
    std::set<Count> all_addresses;
    // By solution: the origins and the addresses of the layouts that it stands for.
    std::vector<std::array<std::set<Count>, 2>> values(found.all.size());
    for (const Order tried : {by_row, by_column}) {
      if (tried != puzzle.order.value_or(count == 1 ? by_row : tried)) continue;
      for (Count extent = 1; extent <= (open < 0 ? 1 : widest); ++extent) {
        if (open >= 0) bounds[open].high = bounds[open].low + extent - 1;
        const Layout layout = *Layout::create(bounds, tried, 0, 1);
        const auto first = layout.offset_of(puzzle.clues.front().index);
        const auto last = layout.offset_of(puzzle.clues.back().index);
        const auto asked = layout.offset_of(*puzzle.asked);
        if (!first || !last || !asked) continue;
        for (Count each = puzzle.size.value_or(1); each <= puzzle.size.value_or(widest); ++each) {
          const Count origin = puzzle.clues.front().address - *first * each;
          if (origin + *last * each != puzzle.clues.back().address) continue;
          const auto covers = [&](const Solution& it) {
            return it.order == tried && it.size.value_or(each) == each &&
                   (open < 0 || it.extents[open].value_or(extent) == extent);
          };
          const auto solution = std::find_if(found.all.begin(), found.all.end(), covers);
          if (solution == found.all.end())
            FAIL("no solution has size " << each << ", length " << extent);
          values[solution - found.all.begin()][0].insert(origin);
          values[solution - found.all.begin()][1].insert(origin + *asked * each);
          all_addresses.insert(origin + *asked * each);
        }
      }
    }
    const auto only = [](const std::set<Count>& set) {
      return set.size() == 1 ? std::optional(*set.begin()) : std::nullopt;
    };
    for (std::size_t k = 0; k < values.size(); ++k) {
      REQUIRE_FALSE(values[k][0].empty());
      REQUIRE(either(found.all[k].origin) == either(only(values[k][0])));
      REQUIRE(either(found.all[k].address) == either(only(values[k][1])));
    }
    REQUIRE(either(found.address) == either(only(all_addresses)));
  }
  CHECK(counts.size() == 3);
}

TEST_CASE("a mutated exercise is answered, or fails at a place in its box") {
  const std::vector<Text> arrays = {U"A[1..m,1..n]", U"A6×8", U"A: array[1,…,9][c..d] of x",
                                    U"A[][2n-1]", U"A_{m\\times n}"};
  const std::vector<Text> elements = {U"LOC(a14)", U"A[i+1][2*j]", U"i=1,j=2", U"第5个", U"a₁,₂"};
  constexpr TextView marks = U"019[](),.…×x*+-=_{ aijnLOC第₁";
  Random random(3);
  const auto mutated = [&](const std::vector<Text>& seeds) {
    Text text = seeds[random.between(0, static_cast<int>(seeds.size()) - 1)];
    for (int edits = random.between(0, 3); edits > 0; --edits) {
      const int at = random.between(0, length(text));
      const int cut = random.between(0, 2);
      const int added = random.between(0, 1);
      text.replace(at, cut, added, marks[random.between(0, length(marks) - 1)]);
    }
    return text;
  };
  int answered = 0;
  for (int round = 0; round < 6000; ++round) {
    const Text array = mutated(arrays);
    const Text index = mutated(elements);
    INFO(to_utf8(array) << " / " << to_utf8(index));
    const auto read = read_exercise({array, U"0", U"L", index});
    if (!read) {
      REQUIRE((read.error().error.column >= 1 && read.error().error.column <= length(array) + 1));
    } else if (read->index_error) {
      REQUIRE(read->index_error->column <= length(index) + 1);
    } else {
      REQUIRE(read->indices.size() == read->shape.dimensions.size());
      REQUIRE_FALSE(read->formulas->address.front().empty());
      ++answered;
    }
    const auto puzzle = solve_typed({array, {index}, {U"8"}, index, {}, {}});
    REQUIRE((!puzzle || puzzle->solutions.all.empty() || puzzle->solutions.address == 8));
  }
  CHECK(answered > 500);
}

}  // namespace chuan::test::exercises
