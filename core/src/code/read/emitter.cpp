#include "emitter.hpp"

#include <algorithm>
#include <limits>

#include "chuan/code/limits.hpp"

namespace chuan::code {

Op operator_for(std::string_view mark) {
  // In the order of `Op`.
  return static_cast<Op>(std::string_view("+-*/%<>&|^").find(mark[0]));
}

Emitter::Emitter(Read& read) : read_(read), program_(read.program) {
  static const Token start;
  token_ = &start;
  // What stands in after a mistake is this constant, the operand -1.
  constant_operand(0);
  program_.functions.emplace_back().supplied = true;
}

void Emitter::note_mistake(std::string_view code, std::string subject) {
  if (!mistake_) mistake_ = token_->obstacle(code, std::move(subject));
}

int Emitter::name_of(const std::string& name) {
  const auto [entry, is_new] = names_.emplace(name, program_.names.size());
  if (is_new) program_.names.push_back(name);
  return entry->second;
}

Operand Emitter::new_register() {
  function().registers = std::max(function().registers, body_.top + 1);
  return body_.top++;
}

Operand Emitter::new_static(Value value) {
  program_.statics.push_back(value);
  return ~static_cast<Operand>(program_.statics.size() - 1);
}

Operand Emitter::constant_operand(Value value) {
  const auto [entry, is_new] = constants_.try_emplace({value.number, value.sort});
  if (is_new) entry->second = new_static(value);
  return entry->second;
}

void Emitter::emit(Instruction instruction, int name) {
  if (here() / 4 > max_tokens) note_mistake("too-long");
  program_.code.push_back(instruction);
  program_.places.push_back({token_->line, name, std::exchange(body_.step_begins, false)});
  body_.last_result = -1;
}

Operand Emitter::result_of(Instruction instruction, int name) {
  instruction.a = new_register();
  emit(instruction, name);
  body_.last_result = here() - 1;
  return instruction.a;
}

void Emitter::move(Operand to, Operand from) {
  // What was just computed for this can as well be put there at once.
  if (body_.last_result >= 0 && program_.code.back().a == from) {
    program_.code.back().a = to;
    body_.last_result = -1;
  } else if (to != from) {
    emit({.op = Op::move, .a = to, .b = from});
  }
}

Operand Emitter::copy_of(Operand operand) {
  const Operand copy = new_register();
  move(copy, operand);
  return copy;
}

Operand Emitter::call_with(Op op, int number, const Operands& arguments, int name) {
  if (std::ssize(arguments) > std::numeric_limits<std::uint16_t>::max()) note_mistake("too-long");
  const Operand first = body_.top;
  // The same temporary may be passed twice, or used again after the call.
  body_.last_result = -1;
  for (const Operand each : arguments) copy_of(each);
  body_.top = first;
  return result_of(
      {.op = op, .extra = static_cast<std::uint16_t>(arguments.size()), .b = number, .c = first},
      name);
}

int Emitter::number_of(Native native) {
  std::vector<Native>& natives = program_.natives;
  const auto number = std::find(natives.begin(), natives.end(), native) - natives.begin();
  if (number == std::ssize(natives)) natives.push_back(native);
  return static_cast<int>(number);
}

Emitter::Label Emitter::new_label() {
  body_.labels.push_back(-1);
  return static_cast<Label>(body_.labels.size()) - 1;
}

void Emitter::place(Label label) {
  body_.labels[label] = here();
  body_.last_result = -1;
}

void Emitter::jump_if(Operand left, std::string_view mark, Operand right, Format format, bool when,
                      Label label, Relation relation) {
  if (mark == ">" || mark == "<=") std::swap(left, right);
  if (mark == "<=" || mark == ">=") relation = Relation::or_equal;
  const bool holds = when == (mark == "==" || mark == "<" || mark == ">");
  const Op if_equality = holds ? Op::jump_equal : Op::jump_unequal;
  const Op if_order = holds ? Op::jump_less : Op::jump_not_less;
  emit({mark == "==" || mark == "!=" ? if_equality : if_order, format,
        static_cast<std::uint16_t>(relation), label, left, right});
}

void Emitter::note_test(int start, bool when) {
  for (Place& each : std::span(program_.places).subspan(start)) {
    each.falls_if = !when;
    each.test_end = here();
  }
}

void Emitter::refuse_here(const Obstacle& obstacle) {
  emit({.op = Op::refuse, .b = static_cast<int>(program_.refusals.size())});
  program_.refusals.push_back(obstacle);
}

void Emitter::begin_body(int number) {
  body_ = {number};
  function().entry = here();
}

void Emitter::end_body() {
  function().end = here();
  function().obstacle = std::exchange(mistake_, std::nullopt);
  for (int at = function().entry; at < function().end; ++at) {
    Instruction& each = program_.code[at];
    if (each.op >= Op::jump && each.op <= Op::jump_not_less) each.a = body_.labels[each.a];
  }
}

}  // namespace chuan::code
