// Holds the sparse structures and transposes to a dense matrix, and reads matrices as pasted.
#include "catch.hpp"
#include "chuan/arrays/sparse_reader.hpp"
#include "chuan/arrays/transpose.hpp"
#include "chuan/random.hpp"
#include "chuan/utf8.hpp"
#include "sparse_support.hpp"

namespace chuan::test::sparse {
namespace {

using namespace arrays;
using std::to_string;
using Dense = std::vector<std::vector<Count>>;
using Triples = std::vector<Triple>;
using Places = std::vector<Index>;

constexpr Index to_the_end = max_sparse_side * max_non_zeros;

Text widened(const std::string& text) { return {text.begin(), text.end()}; }

Triples non_zeros(const Dense& dense, bool transposed) {
  const auto height = static_cast<Index>(dense.size());
  const auto width = static_cast<Index>(dense[0].size());
  Triples found;
  for (Index i = 0; i < (transposed ? width : height); ++i) {
    for (Index j = 0; j < (transposed ? height : width); ++j) {
      const Count value = transposed ? dense[j][i] : dense[i][j];
      if (value != 0) found.push_back({i, j, value});
    }
  }
  return found;
}

bool links_agree(const CrossList& list, const Dense& dense) {
  Triples across;
  Triples down;
  for (Index i = 0; i < std::ssize(dense); ++i) {
    for (const auto* it = list.row_head(i); it != nullptr; it = it->right.get()) {
      across.push_back({i, it->triple.j, it->triple.value});
    }
  }
  for (Index j = 0; j < std::ssize(dense[0]); ++j) {
    for (const auto* it = list.column_head(j); it != nullptr; it = it->down) {
      down.push_back({j, it->triple.i, it->triple.value});
    }
  }
  return across == non_zeros(dense, false) && down == non_zeros(dense, true);
}

const TextView textbook_matrix =
    U"6 7 8\n1 2 12\n1 3 9\n3 1 -3\n3 6 14\n4 3 24\n5 2 18\n6 1 15\n6 4 -7";

}  // namespace

TEST_CASE("published sparse cases") {
  // 严蔚敏 1997, which counts places from 1: cpot is 1 3 5 7 8 8 9 there.
  const TripleTable m = read_triples(textbook_matrix, Base::one)->table;
  const Transposing fast = fast_transpose(m, to_the_end);
  CHECK(fast.num == Places{2, 2, 2, 1, 0, 1, 0});
  CHECK(fast.cpot == Places{0, 2, 4, 6, 7, 7, 8});
  const auto t = read_triples(
      U"(1,3,-3) (1,6,15) (2,1,12) (2,5,18) (3,1,9) (3,4,24) (4,6,-7) (6,3,14)", Base::one);
  CHECK(fast.result == t->table.triples());
  CHECK(simple_transpose(m, to_the_end).result == t->table.triples());
  // Exercises on zhaokaoti.com and cfanz.cn
  CHECK(read_rows(U"1 0 0 0\n0 5 0 0\n0 0 7 2\n6 0 0 0\n0 3 0 8")->table.triples() ==
        Triples{{0, 0, 1}, {1, 1, 5}, {2, 2, 7}, {2, 3, 2}, {3, 0, 6}, {4, 1, 3}, {4, 3, 8}});
  CHECK(read_rows(U"0 0 0 0 0 0 0 6 0\n0 0 0 0 0 0 0 0 0\n0 0 0 0 0 0 0 0 0\n0 0 0 0 0 0 8 0 0")
            ->table.triples() == Triples{{0, 7, 6}, {3, 6, 8}});
  // Column pointers in notes on sparse matrices at cs.utexas.edu
  const auto notes =
      read_triples(U"0 0 1;0 1 1;2 2 3;2 3 3;2 4 3;3 1 6;3 5 4;4 0 2;4 5 5;4 6 5", Base::zero);
  CHECK(fast_transpose(notes->table, to_the_end).cpot == Places{0, 2, 4, 5, 6, 7, 9});
}

TEST_CASE("sparse structures and transposes agree with a dense matrix under edits") {
  Random random(3);
  for (int round = 0; round < 30; ++round) {
    const Index height = random.between(1, 6);
    const Index width = random.between(1, 6);
    Dense dense(height, std::vector<Count>(width));
    TripleTable table(height, width);
    CrossList list(table);
    for (int edit = 0; edit < 30; ++edit) {
      CAPTURE(round, edit);
      const Triple triple{random.between(0, height - 1), random.between(0, width - 1),
                          random.between(-1, 1)};
      dense[triple.i][triple.j] = triple.value;
      table.set(triple);
      list.set(triple);
      REQUIRE(table.triples() == non_zeros(dense, false));
      REQUIRE(links_agree(list, dense));
      const Count count = std::ssize(table.triples());
      const Transposing simple = simple_transpose(table, to_the_end);
      const Transposing fast = fast_transpose(table, to_the_end);
      REQUIRE((simple.result == non_zeros(dense, true) && fast.result == simple.result));
      REQUIRE(simple.steps == width * count);
      REQUIRE(fast.steps == (count == 0 ? 0 : 2 * (width + count) - 1));
    }
    REQUIRE(links_agree(CrossList(table), dense));
  }
}

TEST_CASE("a transpose stops after any step with only that much done") {
  using Step = Transposing::Step;
  const TripleTable m = read_triples(textbook_matrix, Base::one)->table;
  for (const auto transpose : {simple_transpose, fast_transpose}) {
    Triples placed(m.triples().size());
    for (Index steps = 0; steps <= transpose(m, to_the_end).steps; ++steps) {
      const Transposing run = transpose(m, steps);
      const Triple& from = m.triples()[run.p];
      if (run.step == Step::place) placed[run.q] = {run.col, from.i, from.value};
      CHECK((run.steps == steps && run.result == placed));
    }
  }
  CHECK(simple_transpose(m, 0).step == Step::none);
  CHECK(simple_transpose(m, 2).step == Step::skip);
  CHECK(fast_transpose(m, 7).step == Step::clear);
  CHECK(fast_transpose(m, 9).num == Places{0, 1, 1, 0, 0, 0, 0});
  CHECK(fast_transpose(m, 17).cpot == Places{0, 2, 4});
  CHECK(fast_transpose(m, 22).next_free == Places{0, 3, 4, 6, 7, 7, 8});
}

TEST_CASE("rows are read as typed or pasted") {
  for (const TextView text :
       {U"1 0\r\n\r\n0 -2\r\n", U"[1 0; 0 -2]", U"{{1,0},{0,-2}};", U"１，０\r０，－２",
        U"1,0,\n0,-2", U"|1 0|\n|0 −2|", U"a\tb\n1\t0\n0\t-2"}) {
    INFO(to_utf8(text));
    CHECK(rows(text) == "1 0/0 -2");
  }
  CHECK(read_rows(U"\na b\n1 2")->heading_line == 2);
}

TEST_CASE("an empty cell is 0, and indentation is no cell") {
  CHECK(rows(U"1\t\t\r\n\t\t\r\n\t2\t \r\n\t\t3\r\n") == "1 0 0/0 0 0/0 2 0/0 0 3");
  CHECK(rows(U"1,,\n,2,\n,,3") == "1 0 0/0 2 0/0 0 3");
  CHECK(rows(U"| 1 |   |\n|   | 2 |") == "1 0/0 2");
  CHECK(rows(U"(a)\t(b)\n\t\n1\t") == "0 0/1 0");
  CHECK(rows(U"{\n\t{1, 2},\n\t\n\t{3,\t4},\t\n}") == "1 2/3 4");
  CHECK(rows(U"\t1 2\t\n\t\n\t3 4\t") == "1 2/3 4");
  CHECK(rows(U"\t1,\t2\n\t3,\t4") == "1 2/3 4");
}

TEST_CASE("faults in rows are named by line") {
  CHECK(rows(U"1 2\n\n3") == "ragged-row at 3:1");
  CHECK(rows(U"1 2\r\n3 4 5") == "ragged-row at 2:5");
  CHECK(rows(U"1 2\n3 4.5") == "not-an-integer at 2:3");
  CHECK(rows(U"1 2\nx y") == "not-an-integer at 2:1");
  CHECK(rows(U"1-2") == "not-an-integer at 1:1");
  CHECK(rows(U"1,234\t\t5\n1\t2\t3") == "not-an-integer at 1:1");
  CHECK(rows(U"1 9007199254740992") == "number-too-large at 1:3");
  CHECK(rows(U" \n") == "empty-program at 0:0");
  CHECK(rows(Text(max_program_size + 1, U'1')) == "program-too-large at 0:0");
  Text line;
  Text column;
  for (Index k = 0; k < max_sparse_side; ++k) {
    line += U"1 ";
    column += U"1\n";
  }
  CHECK(rows(line + U"1") == "side-out-of-range at 1:200001");
  CHECK(rows(column + U"1") == "side-out-of-range at 100001:1");
  CHECK(rows(line) == "too-many-non-zeros at 1:10001");
}

TEST_CASE("a matrix of large order with few non-zeros is linked and transposed") {
  const TripleTable table = read_triples(U"1000 850\n2 850 7\n1000 3 -1", Base::one)->table;
  const Triples transposed = {{2, 999, -1}, {849, 1, 7}};
  CHECK(fast_transpose(table, to_the_end).result == transposed);
  CHECK(simple_transpose(table, -1).result == transposed);
  for (Index steps = 1; steps <= 1700; ++steps) {
    const Transposing run = simple_transpose(table, steps);
    REQUIRE((run.steps == steps && run.col == (steps - 1) / 2 && run.p == (steps - 1) % 2));
  }
  CHECK(CrossList(table).column_head(849)->triple.value == 7);
}

TEST_CASE("a triple table's bytes, and when it beats the full matrix") {
  const TripleSpace space = *triple_space(100, 90, 10, 2, 2);
  CHECK((space.triples == 60 && space.with_header == 66 && space.full_matrix == 18000));
  for (Count side = 1; side <= 6; ++side) {
    for (Count count = 0; count <= 5 * side; ++count) {
      const TripleSpace it = *triple_space(side, 5, count, 1 + side % 3, 2);
      REQUIRE((it.triples < it.full_matrix) == (count <= it.most_for_triples));
      REQUIRE((it.with_header < it.full_matrix) == (count <= it.most_with_header));
    }
  }
  CHECK(triple_space(2, 2, 5, 1, 1).error().code == "too-many-non-zeros");
  CHECK(triple_space(max_exact, 2, 5, 1, 1).error().code == "number-too-large");
}

TEST_CASE("triples are read with or without a size line") {
  CHECK(triples(U"i j e\n2 1 5\n1 2 -1") == "0 -1/5 0");
  CHECK(triples(U"((0,1,4),(1,0,5))", Base::zero) == "0 4/5 0");
  CHECK(triples(U"1 1 4 2 2 5") == "4 0/0 5");
  CHECK(triples(U"2 3\n1 1 4") == "4 0 0/0 0 0");
  CHECK(triples(U"2 2 7") == "0 0/0 7");
  CHECK(triples(U"2 2 0", Base::zero) == "0 0/0 0");
  CHECK(triples(U"2 2 9\n1 1 4\n1 2 5") == "4 5/0 9");
  for (const TextView text : {U"2 3 2\n1 1 4\n2 1 5", U"2 3 3\n1 1 4\n2 1 5"}) {
    CHECK(triples(text) == "4 0 0/5 0 0");
    CHECK(read_triples(text, Base::one)->size_line == 1);
  }
}

TEST_CASE("faults in triples are named by line") {
  CHECK(triples(U"1 1 4\n2 2") == "not-a-triple at 2:1");
  CHECK(triples(U"1 1 4\n2\t\t5") == "not-a-triple at 2:1");
  CHECK(triples(U"1 1 4\n2 0 5") == "index-out-of-range at 2:3");
  CHECK(triples(U"2 2\n2 1 5", Base::zero) == "index-out-of-range at 2:1");
  CHECK(triples(U"1 100001 5") == "index-out-of-range at 1:3");
  CHECK(triples(U"2 100001") == "side-out-of-range at 1:3");
  const TextView twice = U"1 1 4\n1 2 0\n1 2 5";
  CHECK(triples(twice) == "duplicate-triple at 3:1");
  CHECK(read_triples(twice, Base::one).error().min == 2);
}

TEST_CASE("a mutated matrix survives being written out, or fails at a place in it") {
  const std::vector<Text> seeds = {
      U"1\t\t2\n\t3\t",
      U"{{1,0},{0,2}}",
      U"3 3 2\n1 1 4\n2 3 -5",
      U"(1,2,3),(2,1,4)",
      U"1,,\n,2,",
      U"int a[2][3] = {{1}, /* x */ {}}; // y",
      U"A = [1 ...\n2; 3 4]; % x",
      U"A =\nColumn 1:\n1\nColumn 2:\n2",
      U"np.array([[1., 2e1],\n[3, 4]], dtype=int)",
      U"$\\begin{bmatrix}1&\\\\2&3\\end{bmatrix}$",
      U"```\n|j|i|v|\n|-|-|-|\n|1|2|3|\n```",
      U"\"1\";2;3\n2;;1",
      U",0,1\n0,1,2\n1,3,4",
      U"(1, 2) -> 3",
      U"%%MatrixMarket matrix coordinate integer symmetric\n2 2 1\n2 1 5",
      U"%%MatrixMarket matrix array real skew-symmetric\n2 2\n1"};
  constexpr TextView marks = U"012 \t\n\r,;|(){}-.x，[]\"&\\%#/*=$e";
  Random random(4);
  for (int round = 0; round < 8000; ++round) {
    Text text = seeds[round % seeds.size()];
    for (int edits = random.between(1, 3); edits > 0; --edits) {
      text.replace(random.between(0, length(text)), random.between(0, 1), random.between(0, 1),
                   marks[random.between(0, length(marks) - 1)]);
    }
    INFO(to_utf8(text));
    for (const auto& read : {read_rows(text), read_triples(text, Base::one)}) {
      if (!read) {
        const TextError& error = read.error();
        REQUIRE((error.code == "empty-program" || (error.line >= 1 && error.column >= 1 &&
                                                   error.line + error.column <= length(text) + 2)));
        continue;
      }
      const TripleTable& table = read->table;
      std::string listed = to_string(table.rows()) + ' ' + to_string(table.columns());
      for (const Triple& it : table.triples()) {
        listed += '\n' + to_string(it.i) + ' ' + to_string(it.j) + ' ' + to_string(it.value);
      }
      REQUIRE(read_triples(widened(listed), Base::zero)->table.triples() == table.triples());
    }
  }
}

}  // namespace chuan::test::sparse
