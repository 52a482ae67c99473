// Java's own rules for the machine: subscripts, comparisons and the names of its exceptions.
#include "library.hpp"

namespace chuan::code::java_library {
namespace {

void name_overrun(NativeCall& call, Sort sort) {
  Ending& ending = call.machine.ending;
  if (ending.code != "out-of-bounds") return;
  ending.exception = sort == Sort::array  ? "ArrayIndexOutOfBoundsException"
                     : sort == Sort::list ? "IndexOutOfBoundsException"
                                          : "StringIndexOutOfBoundsException";
}

void operate(NativeCall& call, const Instruction& instruction) {
  if (instruction.op == Op::load)
    call.result = call.memory.read(call[0], call.number(1));
  else if (instruction.op == Op::store)
    call.memory.write(call[0], call.number(1), call[2]);
  else if (instruction.op == Op::length)
    call.give(length_of(call, call[0]));
  else
    call.result = truth_value(relate(call, instruction));
  name_overrun(call, call[0].sort);
}

std::string_view exception_for(const Ending& ending) {
  if (ending.cause == "null-pointer") return "NullPointerException";
  if (ending.cause == "division-by-zero") return "ArithmeticException";
  if (ending.cause == "bad-size") return "NegativeArraySizeException";
  return ending.code == "out-of-bounds" ? "ArrayIndexOutOfBoundsException" : "";
}

bool overruns(NativeCall& call, std::int64_t index, Value sequence) {
  if (const Block* const block = call.memory.block_of(sequence))
    call.machine.ending.overrun(index, block->size, block->traits);
  name_overrun(call, sequence.sort);
  return false;
}

}  // namespace

const Rules rules = {operate, exception_for};

bool is_range(NativeCall& call, std::int64_t from, std::int64_t to, Value sequence) {
  const bool fits = from >= 0 && from <= to && to <= length_of(call, sequence);
  return fits ? call.running() : overruns(call, from < 0 || from > to ? from : to, sequence);
}

bool is_index(NativeCall& call, std::int64_t index, Value sequence) {
  return (index >= 0 && index < length_of(call, sequence)) || overruns(call, index, sequence);
}

void give_first(NativeCall& call) { call.result = call[0]; }
void give_length(NativeCall& call) { call.give(length_of(call, call[0])); }
void give_emptiness(NativeCall& call) { call.result = truth_value(length_of(call, call[0]) == 0); }

void give_equality(NativeCall& call) {
  if (call[0].sort == Sort::none) call.crash("null-pointer");
  call.result = truth_value(call[0].sort == call[1].sort && are_equal(call, call[0], call[1]));
}

}  // namespace chuan::code::java_library
