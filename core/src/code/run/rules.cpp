// The part of the machine that only Java and Python use: exceptions, fields, and their own rules.
#include <algorithm>
#include <array>

#include "machine.hpp"

namespace chuan::code {

bool Machine::handle() {
  int position = position_;
  for (std::size_t depth = frames_.size(); depth > 0 && !ending.exception.empty(); --depth) {
    for (const auto& [from, to, target, names] : program_.handlers) {
      if (position < from || position >= to) continue;
      if (!names.empty() && std::find(names.begin(), names.end(), ending.exception) == names.end())
        continue;
      frames_.resize(depth);
      caught = std::exchange(ending, {});
      position_ = target;
      return true;
    }
    position = frames_[depth - 1].caller;
  }
  return false;
}

void Machine::access_field(const Instruction& instruction) {
  const Value object = at(instruction.b);
  const std::int64_t field = at(instruction.c).number;
  const bool is_load = instruction.op == Op::load_field;
  if (object.sort != Sort::object || (is_load && memory.peek(object, field).kind == Kind::unset))
    ending.fault("crash", "null-pointer");
  else if (is_load)
    at(instruction.a) = memory.read(object, field);
  else
    memory.write(object, field, at(instruction.a));
}

int Machine::operate(const Instruction& instruction) {
  const bool is_jump = instruction.op > Op::jump && instruction.op <= Op::jump_not_less;
  const bool is_store = instruction.op == Op::store;
  const std::array arguments = {at(instruction.b),
                                instruction.op == Op::length ? none_value : at(instruction.c),
                                is_store ? at(instruction.a) : none_value};
  NativeCall call{*this, memory, arguments};
  for (const Value& argument : arguments) require_set(argument);
  if (ending.running()) program_.rules->operate(call, instruction);
  if (!is_jump && !is_store && ending.running()) at(instruction.a) = call.result;
  const bool wants = instruction.op == Op::jump_equal || instruction.op == Op::jump_less;
  return is_jump && (call.result.number != 0) == wants ? instruction.a : position_ + 1;
}

}  // namespace chuan::code
