// What every language is translated into. Nothing here, or in the machine, knows a language's
// rules: widths, conversions, copies and the order of evaluation are all spelt out in the code.
// What depends on a value's sort is left to the program's `Rules`.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chuan/code/report.hpp"
#include "value.hpp"

namespace chuan::code {

/// A register of the running function if it is 0 or more, otherwise the complement of a static.
using Operand = std::int32_t;

/// With `own`, all but the usual case of an instruction is for `Rules::operate`.
enum class Format : std::uint8_t { i8, u8, i16, u16, i32, u32, i64, u64, real, own = 10 };

constexpr int bits_in(Format format) {
  return format == Format::real ? 64 : 8 << (static_cast<int>(format) / 2);
}
constexpr bool is_unsigned(Format format) { return static_cast<int>(format) % 2 == 1; }

enum class Op : std::uint8_t {
  // a = b op c, in the instruction's format.
  add,
  subtract,
  multiply,
  divide,
  remainder,
  shift_left,
  shift_right,
  bit_and,
  bit_or,
  bit_xor,
  // a = b. A `wrap` gives it the sort in `extra`.
  move,
  wrap,
  to_real,
  from_real,
  // To instruction a, if b and c are so related. With `own`, `extra` has the `Relation`.
  jump,
  jump_equal,
  jump_unequal,
  jump_less,
  jump_not_less,

  load,           ///< a = b[c]
  load_sequence,  ///< The same, first putting an empty one there if there is none.
  store,          ///< b[c] = a
  load_field,     ///< a = b[c], for an object b
  store_field,    ///< b[c] = a, likewise
  require,        ///< b must be set. `extra` is 1 if it is a global.
  offset,         ///< a = b + c, for a pointer b
  distance,       ///< a = b - c, for two pointers
  bound,          ///< Index b must be below c.
  length,         ///< a = the length of sequence b
  allocate,       ///< a = b cells that hold c. `extra` has the block's traits.
  address,        ///< a = a pointer to operand b itself
  literal,        ///< a = the characters of string number b, unless it already is. Sort `extra`.
  copy,           ///< Copies c cells from b to a.

  call,      ///< a = function number b, whose `extra` arguments start at register c
  native,    ///< The same for a function of the language's library.
  leave,     ///< Returns a.
  doubt,     ///< Compilers differ over what follows, so the run proves no fault.
  refuse,    ///< Ends the run with obstacle number b.
  fall_off,  ///< Ends the run: the function had to return a value.
};

enum class Relation : std::uint8_t {
  usual,
  /// The order is turned round to stand for `<=`, which differs if the two have no order.
  or_equal,
  /// They are one object.
  identity,
  /// b counts as false.
  falsehood,
};

struct Instruction {
  Op op = Op::move;
  Format format = Format::i32;
  std::uint16_t extra = 0;
  std::int32_t a = 0;
  std::int32_t b = 0;
  std::int32_t c = 0;
};

/// Where an instruction comes from.
struct Place {
  int line = 0;
  /// The array or library function concerned, as an index into `names`.
  int name = 0;
  bool starts_step = false;
  /// In the test of an `if` or a loop: the instruction after it, and the outcome that leads there.
  bool falls_if = false;
  int test_end = 0;
};

enum class Holds : std::uint8_t { other, nothing, number, truth, letters, numbers, record };

/// How a cell leads to letters, numbers or a record.
enum class Keeping : std::uint8_t { pointer, in_place, sequence };

/// A parameter, field, variable or result, as far as a caller must know it.
struct Slot {
  std::string name = {};
  Holds holds = Holds::other;
  Keeping keeping = Keeping::pointer;
  /// The cell holds a pointer to the cell described.
  bool boxed = false;
  /// A sequence that ends in a 0 beyond its length.
  bool terminated = false;
  /// The cells of an array that the program itself makes, or 0.
  std::int64_t capacity = 0;
  Format format = Format::i32;
  int record = 0;
  /// An operand, or a field's offset.
  std::int32_t place = 0;
  /// A parameter that has a default.
  bool is_optional = false;
  /// That of the block with its letters, numbers or fields.
  Sort sort = Sort::plain;
  /// The function puts in the default itself, if it is handed `absent_value`.
  bool may_be_absent = false;
};

struct RecordShape {
  std::int64_t cells = 0;
  std::vector<Slot> fields = {};
  std::vector<int> constructors = {};
};

/// A whole number that a recording shows while the run is between two instructions.
struct Local {
  std::string name;
  Operand operand = 0;
  int from = 0;
  int to = 0;
};

/// How a function seems to treat its strings.
struct Habits {
  /// As in `if (m > n)`.
  bool compares_lengths = false;
  /// As in `if (m < 2)`.
  bool tests_for_one_letter = false;
  /// As in `s + s`.
  bool doubles = false;
  /// As in a table that was worked out by hand.
  bool lists_numbers = false;
};

struct Function {
  std::string name = {};
  int line = 0;
  int entry = 0;
  int end = 0;
  int registers = 0;
  /// A method's object comes first.
  std::vector<Slot> parameters = {};
  Slot result = {};
  bool is_constructor = false;
  /// The program starts with it.
  bool is_main = false;
  /// It uses the variables of a function round it, and cannot be called alone.
  bool is_inner = false;
  /// It is not the student's.
  bool supplied = false;
  /// Why it cannot run.
  std::optional<Obstacle> obstacle = {};

  std::vector<Local> locals = {};
  // What its own body does, leaving out the functions that it calls.
  std::vector<int> calls = {};
  /// The globals, and the fields of its object, that it names, and those that it assigns to.
  std::vector<std::string> uses = {};
  std::vector<std::string> assigns = {};
  bool reads_input = false;
  bool compares_elements = false;
  /// The line of an `if (s[i] = t[j])`, or 0. That counts as a comparison, since one was meant.
  int assigning_test = 0;
  /// It returns something like `i - j`, and so more than yes or no.
  bool returns_difference = false;
  /// It has the library search for it.
  bool borrows_search = false;
  /// The punctuation that it tests a character for. One of these may end its strings.
  std::string marks = {};
  /// It takes '0' from a character, which may be a length.
  bool reads_digits = false;
  /// What it reads keeps the newline.
  bool keeps_newline = false;
  Habits habits = {};
};

class Machine;
struct NativeCall;
using Native = void (*)(NativeCall&);

struct Ending;

/// What Java and Python add to the machine.
struct Rules {
  /// Does an instruction in the format `own`. The arguments are b, c, and what is to be stored.
  void (*operate)(NativeCall& call, const Instruction& instruction);
  /// The exception for a fault that the machine has found itself, if there is one.
  std::string_view (*exception_for)(const Ending& ending);
  /// Whether index -1 is the last.
  bool counts_from_end = false;
  /// Whether a variable needs no declaration, and may hold anything.
  bool is_untyped = false;
};

/// Takes exceptions that are raised in the instructions from `from` to before `to`.
struct Handler {
  int from = 0;
  int to = 0;
  int target = 0;
  /// Their names. With none, it takes all.
  std::vector<std::string> names = {};
};

struct Program {
  std::vector<Instruction> code;
  /// One for each instruction.
  std::vector<Place> places;
  /// Constants and global variables, as a run begins.
  std::vector<Value> statics;
  std::vector<std::string> names = {""};
  std::vector<std::vector<Value>> strings;
  std::vector<Native> natives;
  std::vector<Obstacle> refusals;

  /// The first gives the globals their values.
  std::vector<Function> functions;
  std::vector<Slot> globals;
  std::vector<RecordShape> records;
  /// Whether a signed result that does not fit is a crash. Otherwise it wraps.
  bool overflow_crashes = true;
  /// Null in C and C++.
  const Rules* rules = nullptr;
  /// An inner one comes before the one round it.
  std::vector<Handler> handlers;

  /// The number of the first function that is a main, or -1.
  [[nodiscard]] int main() const;
  /// The functions that it may come to call, and first itself.
  [[nodiscard]] std::vector<int> reach_of(int function) const;
};

}  // namespace chuan::code
