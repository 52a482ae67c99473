// Matrices as other programs write them.
#include "catch.hpp"
#include "chuan/utf8.hpp"
#include "sparse_support.hpp"

namespace chuan::test::sparse {
namespace {

/// The rows, and then the code of each reading.
std::string told(TextView text) {
  const Parsed<SparseText> read = read_rows(text);
  std::string words = spelled(read);
  if (!read) return words;
  for (const SparseText::Reading& it : read->readings) words += ", " + std::string(it.code);
  return words;
}

std::string market(TextView rest) { return rows(U"%%MatrixMarket matrix " + Text(rest)); }

}  // namespace

TEST_CASE("one matrix is read from each program's text, with no doubt") {
  for (const TextView text : {
           U"0;12;0\n3;0;-4\n",
           U"sep=;\r\n\"a\";\"b\";\"c\"\r\n\"\";\"12\";0\r\n3;;-4",
           U"Report,,\n,,\n0,12,0\n3,0,-4",
           U"Table 1\n0 12 0\n3 0 -4",
           U"#define M 2\n/* 2 x\n3 */\nint a[2][3] = {\n\t{0, 12},\t// 1\n\t{3, 0, -4}\n};",
           U"float a[][3] = {0, 12.0f,\n0, 3, 0, -4};",
           U"int[][] a = new int[][]{{0,12,0},{3,0,-4}};",
           U"vector<vector<int>> a{{0,12,0},{3,0,-4}};",
           U"int a[2][3]{{0,12},{3,0,-4}};",
           U"A = [0 12 0; 3 0 -4];",
           U"A = [0 12 ...\n 0\n 3 0 -4]; % 7",
           U">> A\nA =\n\n Columns 1 and 2:\n\n 0 12\n 3 0\n\n Column 3:\n\n 0\n -4\n>> ",
           U"array([[ 0, 12,  0],\n       [ 3,  0, -4]])",
           U"a = np.array([[0., 12.,\n 0.], [3., 0., -4.]], dtype=np.float32)  # 7",
           U"[[ 0.000e+00  1.200e+01 0]\n [ 3.000e+00 0 -400E-2]]",
           U"     [,1] [,2] [,3]\n[1,]    0   12    0\n[2,]    3    0   -4",
           U"0 & 12 & 0 \\\\\n3 & 0 & -4",
           U"$$\nA = \\begin{pmatrix}\n0 & 12 &\n0 \\\\\n3 & & -4 \\\\\n\\end{pmatrix}.\n$$",
           U"\\[\\left[\\begin{array}{cc|c}0&{12}&0\\\\[2pt]\\hline 3&0&-4\\end{array}\\right]\\]",
           U"```md\n| a | b | c |\n|:--|--:|---|\n| | 12 | |\n| 3 | 0 | -4 |\n```",
       }) {
    INFO(to_utf8(text));
    CHECK(told(text) == "0 12 0/3 0 -4");
  }
  CHECK(told(U"int a[3][2] = {{}, {1}};") == "0 0/1 0/0 0");
  CHECK(told(U"[[1 2\n  3 4]]") == "1 2 3 4");
  CHECK(told(U"[\n [\n  1,\n  2\n ]\n]") == "1 2");
  CHECK(told(U"[1 2\n3 4]") == "1 2/3 4");
}

TEST_CASE("a choice between two readings is told") {
  CHECK(told(U"1;2;3") == "1/2/3, semicolon-rows");
  CHECK(told(U"1 2;3 4") == "1 2/3 4");
  CHECK(told(U"0 1,400") == "0 1 400, comma-separates");
  CHECK(told(U"1.000 2") == "1 2, decimal-point");
  CHECK(told(U"1,2,\n3,4,") == "1 2/3 4, last-separator");
  CHECK(told(U"1,2,\n3,4,5") == "1 2 0/3 4 5");
  CHECK(told(U"1,2\n,") == "1 2/0 0, empty-row");
  CHECK(told(U"int a[M][N] = {{1},{2}};") == "1/2, named-length");
  CHECK(told(U"| 1 | 2 |\n|---|---|\n| 3 | 4 |") == "1 2/3 4, first-row-kept");
  CHECK(told(U"\t1\t2\n1\t\t3\n2\t3\t") == "0 1 2/1 0 3/2 3 0, first-row-kept");
  CHECK(told(U",0\n0,7\n1,-6") == "7/-6, row-labels");
  CHECK(told(U"id,a\n1,5\n2,6") == "1 5/2 6, first-column-kept");
  for (const TextView text :
       {U"   0  1\n0  1  2\n1  3  4", U",0,1\n0,1,2\n1,3,4", U"  V1 V2\n1  1  2\n2  3  4",
        U"| | a | b |\n|-|-|-|\n| x | 1 | 2 |\n| y | 3 | 4 |", U"1. 1 2\n2. 3 4"}) {
    INFO(to_utf8(text));
    CHECK(told(text) == "1 2/3 4, row-labels");
  }
}

TEST_CASE("what would be misread is refused at its place") {
  CHECK(rows(U"1,5\t0,0\n0,0\t2,5\n") == "not-an-integer at 1:1");
  CHECK(rows(U"0;1,5\n0;2,5") == "not-an-integer at 1:3");
  CHECK(rows(U"0\t1 400\n0\t2 500") == "not-an-integer at 1:3");
  CHECK(rows(U"0,\"1,400\"") == "not-an-integer at 1:3");
  CHECK(rows(U"NaN,2\nNaN,3") == "not-an-integer at 1:1");
  CHECK(rows(U"#N/A,2\n1,2") == "not-an-integer at 1:1");
  CHECK(rows(U"[[True],[False]]") == "not-an-integer at 1:3");
  CHECK(rows(U"[[a,b],[1,2]]") == "not-an-integer at 1:3");
  CHECK(rows(U"\\begin{matrix}\na&b\\\\\n1&2\\end{matrix}") == "not-an-integer at 2:1");
  CHECK(rows(U"1 1.0000000000000000000001") == "not-an-integer at 1:3");
  CHECK(rows(U"int a[1][1] = {012};") == "not-an-integer at 1:16");
  CHECK(rows(U"1e400") == "number-too-large at 1:1");
  CHECK(rows(U"0\t(5)\n0\t(7)\n") == "bracketed-number at 1:3");
  CHECK(rows(U"0\t(1,234)") == "bracketed-number at 1:3");
  CHECK(triples(U"1,2,(3)") == "bracketed-number at 1:5");
  CHECK(rows(U"[[0 ... 0]\n [1 ... 0]]") == "abridged-matrix at 1:5");
  CHECK(rows(U"A =\n 1.0e+03 *\n 1.0000 0") == "abridged-matrix at 2:2");
  CHECK(rows(U"[1 2; 3 4]'") == "outside-matrix at 1:11");
  CHECK(rows(U"Transpose[{{1,2}}]") == "outside-matrix at 1:1");
  CHECK(rows(U"A = -[\n1 2]") == "outside-matrix at 1:5");
  CHECK(rows(U"A = [1 2];\r\nB = [3 4];") == "outside-matrix at 2:1");
  CHECK(rows(U"sparse([1 2],[2 1],[5 6])") == "outside-matrix at 1:15");
  CHECK(rows(U"[[[1],[2]],[[3],[4]]]") == "outside-matrix at 1:14");
  CHECK(rows(U"2\\begin{matrix}1\\\\2\\end{matrix}") == "outside-matrix at 1:1");
  CHECK(rows(U"int a[1][2] = {1,2,3};") == "beyond-size at 1:20");
  CHECK(rows(U"(2,1) 3") == "triples-as-rows at 1:1");
}

TEST_CASE("triples are read from tables, code and printouts") {
  for (const TextView text :
       {U"row;col;value\n1;2;12\n2;1;3", U"value,col,row,note\n12,2,1,ok\n3,1,2,",
        U"   i  j   v\n0  1  2  12\n1  2  1   3", U"Triple t[9] = {{1,2,12}, {2,1,3}};",
        U"  (2,1)   3\n  (1,2)  12"}) {
    INFO(to_utf8(text));
    CHECK(triples(text) == "0 12/3 0");
  }
  CHECK(triples(U"Compressed Column Sparse (rows = 2, cols = 3, nnz = 1)\n(2, 1) -> 3") ==
        "0 0 0/3 0 0");
  CHECK(triples(U"i,j,v\n,2,12\n1,1,5") == "not-a-triple at 2:1");
  CHECK(triples(U"id,i,j,v\n1,1,2,") == "not-a-triple at 2:3");
}

TEST_CASE("Matrix Market is read whatever the form and the base") {
  const TextView general =
      U"%%MatrixMarket matrix coordinate integer general\n2 3 3\n1 2 12\n2 1 3\n2 3 -4\n";
  CHECK(told(general) == "0 12 0/3 0 -4, matrix-market");
  CHECK(triples(general, Base::zero) == "0 12 0/3 0 -4");
  CHECK(market(U"coordinate integer symmetric\n3 3 2\n2 1 5\n3 3 7\n") == "0 5 0/5 0 0/0 0 7");
  CHECK(market(U"coordinate real skew-symmetric\n% 1\n2 2 1\n2 1 5.0") == "0 -5/5 0");
  CHECK(market(U"coordinate pattern general\n2 2 2\n1 2\n2 2") == "0 1/0 1");
  CHECK(market(U"array real general\n2 2\n1\n2\n3\n4") == "1 3/2 4");
  CHECK(market(U"array integer symmetric\n2 2\n1\n2\n3") == "1 2/2 3");
  CHECK(market(U"array integer skew-symmetric\n3 3\n1\n2\n3") == "0 -1 -2/1 0 -3/2 3 0");
  CHECK(market(U"coordinate complex general\n1 1 1\n1 1 1 0") == "market-kind at 1:1");
  CHECK(market(U"coordinate real general\n2 2 999999999999\n1 1 1") == "wrong-entry-count at 2:5");
  CHECK(market(U"array real general\n100000 100000\n1") == "wrong-entry-count at 2:1");
  CHECK(market(U"coordinate real symmetric\n2 2 2\n2 1 1\n1 2 1") == "duplicate-triple at 4:1");
  CHECK(market(U"array real symmetric\n2 3\n1") == "number-out-of-range at 2:3");
}

TEST_CASE("a first line that gives the size is not a row") {
  const std::string read = "0 0 0 5/0 2 0 0/0 1 0 0";
  for (const Text top : {U"3 4", U"3,4", U"3 4 3"}) {
    CHECK(told(top + U"\r\n0 0 0 5\r\n0 2 0 0\r\n0 1 0 0\r\n") == read + ", size-line");
  }
  CHECK(told(U"2\n0 5\n7 0") == "0 5/7 0, size-line");
  CHECK(told(U"2 2\n0 5\n7 0") == "2 2/0 5/7 0, size-line-kept");
  CHECK(told(U"3,4,,\n0,0,0,5\n0,2,0,0\n0,1,0,0") == "3 4 0 0/" + read + ", size-line-kept");
  CHECK(told(U"3 4\n0 0 0 5\n0 2 0 0") == "ragged-row at 2:5");
}

TEST_CASE("rows that could be triples are said to be") {
  CHECK(told(U"(1,2,12),(1,3,9),(3,1,-3),(3,6,14)") == "1 2 12/1 3 9/3 1 -3/3 6 14, triples-kept");
  CHECK(told(U"2 2 2\n0 1 5\n2 2 7") == "2 2 2/0 1 5/2 2 7, triples-kept");
  CHECK(told(U"6 7\n1 2 12\n1 3 9") == "triples-as-rows at 1:1");
  CHECK(told(U"1 0 0\n0 2 0\n0 0 3") == "1 0 0/0 2 0/0 0 3");
}

TEST_CASE("Matrix Market's other names for numbers are read") {
  CHECK(market(U"coordinate unsigned-integer general\n%\n2 2 1\n1 2 5\n") == "0 5/0 0");
  CHECK(market(U"array unsigned-integer symmetric\n2 2\n1\n2\n3\n") == "1 2/2 3");
  CHECK(market(U"coordinate double general\n1 1 1\n1 1 5.0\n") == "5");
}

}  // namespace chuan::test::sparse
