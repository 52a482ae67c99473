#include "machine.hpp"

#include <algorithm>

#include "arithmetic.hpp"

namespace chuan::code {
namespace {

constexpr int stack_cells = 1 << 17;
/// Most runs are over by then, and never pay for the search for a repeated state.
constexpr std::int64_t first_look = 3000;

/// Whether their numbers alone say how they compare.
bool are_comparable(const Value& left, const Value& right) {
  return left.is_number() && right.is_number() && left.sort == right.sort && left.sort < Sort::real;
}

}  // namespace

Machine::Machine(const Program& program)
    : program_(program),
      stack_(stack_cells),
      bulk_work_(program.code.size()),
      called_(program.functions.size()) {}

void Machine::reset(const RunOptions& options) {
  if (!ending.running()) ending = {};
  memory.clear(options.forgiving, options.step_limit);
  console.clear();
  notes = {};
  if (!caught.running()) caught = {};
  statics_ = program_.statics;
  for (std::size_t k = 0; options.forgiving && k < statics_.size(); ++k) {
    if (statics_[k].kind == Kind::unset && statics_[k].tag == 0) statics_[k] = number_value(0);
  }
  frames_.clear();
  locals_.clear();
  watcher_ = options.watcher;
  suspect_.watch_until = 0;
  suspect_.next_look = first_look;
  steps_ = 0;
  step_limit_ = options.step_limit;
}

Value Machine::call(int function, std::span<const Value> arguments) {
  if (!ending.running()) return {};
  std::copy(arguments.begin(), arguments.end(), stack_.begin());
  steps_ += memory.take_work();
  result_ = {};
  position_ = enter(function, 0, static_cast<int>(arguments.size()), -1);
  while (ending.running() && !frames_.empty()) {
    run();
    if (!ending.running() && !handle()) break;
  }
  return result_;
}

void Machine::place_ending() {
  const Place& place = program_.places[position_];
  if (ending.line == 0) ending.line = place.line;
  if (ending.subject.empty() && ending.state == State::faulted && !ending.is_deliberate) {
    ending.subject = program_.names[place.name];
  }
  if (program_.rules != nullptr && ending.state == State::faulted && ending.exception.empty())
    ending.exception = program_.rules->exception_for(ending);
}

void Machine::fail_read() {
  const bool answered = console.output.size() > console.output_when_read;
  if (console.ends_with_input && console.at_end() && answered) ending.exit(0);
  if (console.has_lost_patience()) ending.exit(0);
}

bool Machine::require_set(Value value) {
  if (value.kind != Kind::unset || !ending.running()) return ending.running();
  const auto why = static_cast<Unset>(value.tag);
  if (why == Unset::supplied)
    ending.refuse("unknown-value");
  else
    ending.fault(why == Unset::no_return ? "no-return" : "uninitialised");
  if (value.number < 0) ending.subject = program_.names[~value.number];
  if (value.number > 0) {
    const Place& read = program_.places[value.number - 1];
    ending.line = read.line;
    ending.subject = program_.names[read.name];
  }
  return false;
}

std::int64_t Machine::pause() {
  if (steps_ >= step_limit_) ending.refuse("unfinished");
  if (steps_ >= suspect_.next_look || steps_ < suspect_.watch_until) look_for_repetition();
  if (watcher_ != nullptr && ending.running()) watcher_->before(*this, program_.code[position_]);
  if (watcher_ != nullptr || steps_ < suspect_.watch_until) return 1;
  return std::max<std::int64_t>(std::min(step_limit_, suspect_.next_look) - steps_, 1);
}

// The usual case of each usual instruction is here, and all the rest in `perform`.
void Machine::run() {
  const Instruction* const code = program_.code.data();
  Value* const statics = statics_.data();
  Value* frame = &stack_[frames_.back().base];
  const auto at = [&](Operand operand) -> Value& {
    return *(operand >= 0 ? frame + operand : statics + ~operand);
  };
  int next = position_;
  // `steps_` counts the fuel as spent.
  std::int32_t fuel = 0;
  while (true) {
    if (fuel <= 0) {
      position_ = next;
      const std::int64_t allowed = pause();
      if (!ending.running()) break;
      fuel = static_cast<std::int32_t>(allowed);
      steps_ += fuel;
    }
    --fuel;
    const Instruction& now = code[next++];
    switch (now.op) {
      case Op::move: at(now.a) = at(now.b); continue;
      case Op::jump: next = now.a; continue;
      case Op::add:
      case Op::subtract: {
        const Value& left = at(now.b);
        const Value& right = at(now.c);
        if (!left.is_plain() || !right.is_plain() || now.format == Format::real) break;
        const auto change = static_cast<std::uint64_t>(right.number);
        const auto sum =
            static_cast<std::int64_t>(left.number + (now.op == Op::add ? change : -change));
        // Small numbers have the same sum in every format, unless it must wrap to 32 bits.
        const bool fits = sum == static_cast<std::int32_t>(sum) &&
                          right.number == static_cast<std::int32_t>(right.number);
        if (!fits || (sum < 0 && now.format == Format::u32)) break;
        at(now.a) = number_value(sum);
        continue;
      }
      case Op::wrap:
        if (!at(now.b).is_number()) break;
        at(now.a) = sorted(number_value(wrapped(at(now.b).number, now.format), at(now.b).tag),
                           static_cast<Sort>(now.extra));
        continue;
      case Op::jump_equal:
      case Op::jump_unequal: {
        const Value& left = at(now.b);
        const Value& right = at(now.c);
        if (!are_comparable(left, right) || now.format == Format::real) break;
        if ((left.number == right.number) == (now.op == Op::jump_equal)) next = now.a;
        continue;
      }
      case Op::jump_less:
      case Op::jump_not_less: {
        const Value& left = at(now.b);
        const Value& right = at(now.c);
        if (!are_comparable(left, right) || now.format == Format::real) break;
        if (is_unsigned(now.format) && ((left.number | right.number) >> 31) != 0) break;
        if ((left.number < right.number) == (now.op == Op::jump_less)) next = now.a;
        continue;
      }
      case Op::load: {
        const Value* const cell = memory.quick(at(now.b), at(now.c).number);
        if (cell == nullptr || !at(now.c).is_plain() || cell->kind == Kind::unset) break;
        if (at(now.b).sort > Sort::string) break;
        at(now.a) = *cell;
        continue;
      }
      case Op::store: {
        Value* const cell = memory.quick(at(now.b), at(now.c).number);
        if (cell == nullptr || !at(now.c).is_plain() || at(now.b).sort > Sort::builder) break;
        *cell = at(now.a);
        continue;
      }
      case Op::length:
        if (at(now.b).kind != Kind::sequence || at(now.b).sort > Sort::string) break;
        at(now.a) = number_value(memory.block(at(now.b).tag).length());
        continue;
      case Op::load_field: {
        const Value* const cell = memory.quick(at(now.b), at(now.c).number);
        if (cell == nullptr || at(now.b).sort != Sort::object || cell->kind == Kind::unset) break;
        at(now.a) = *cell;
        continue;
      }
      case Op::require:
        if (at(now.b).kind == Kind::unset) break;
        continue;
      case Op::offset:
        if (!at(now.b).points() || !at(now.c).is_number()) break;
        at(now.a) = moved(at(now.b), at(now.c).number);
        continue;
      case Op::bound:
        if (!at(now.b).is_number() || at(now.b).number < 0) break;
        if (at(now.b).number >= at(now.c).number) break;
        continue;
      default: break;
    }
    position_ = next - 1;
    next = perform(now);
    if (const std::int64_t work = memory.take_work(); work != 0) {
      bulk_work_[position_] += work;
      const auto spent = static_cast<std::int32_t>(std::min<std::int64_t>(work, fuel));
      steps_ += work - spent;
      fuel -= spent;
    }
    if (!ending.running() || frames_.empty()) break;
    frame = &stack_[frames_.back().base];
  }
  steps_ -= fuel;
  if (!ending.running()) place_ending();
}

int Machine::enter(int function, int base, int arguments, int caller) {
  const Function& called = program_.functions[function];
  if (called.obstacle) {
    ending.refuse(called.obstacle->code, called.obstacle->subject);
    ending.line = called.obstacle->line;
  } else if (std::ssize(frames_) >= max_call_depth || base + called.registers >= stack_cells) {
    ending.refuse("too-many-calls");
  } else {
    // A function of thousands of variables takes a while to begin.
    constexpr int many_registers = 256;
    if (called.registers > many_registers) memory.charge(called.registers);
    called_[function] = true;
    frames_.push_back({function, base, caller, locals_.size()});
    const auto first = stack_.begin() + base;
    std::fill(first + std::min(arguments, called.registers), first + called.registers, Value{});
  }
  return called.entry;
}

int Machine::leave(Value result) {
  const Frame left = frames_.back();
  frames_.pop_back();
  for (; locals_.size() > left.locals; locals_.pop_back()) memory.end(locals_.back());
  if (left.caller < 0)
    result_ = result;
  else
    at(program_.code[left.caller].a) = result;
  return left.caller + 1;
}

void Machine::calculate(const Instruction& instruction) {
  const bool is_conversion = instruction.op >= Op::wrap;
  const Value left = at(instruction.b);
  const Value right = is_conversion ? number_value(0) : at(instruction.c);
  if (instruction.op == Op::wrap && left.kind == Kind::unset) {
    at(instruction.a) = left;
    return;
  }
  if (!require_set(left) || !require_set(right)) return;
  if (left.points() || right.points()) ending.refuse("unsupported", "a pointer as a number");
  const auto [number, trouble] =
      compute(instruction.op, instruction.format, left.number, right.number);
  if (!trouble.empty() && (trouble != "overflow" || program_.overflow_crashes)) {
    ending.fault("crash", trouble);
    return;
  }
  const bool is_real = instruction.format == Format::real || instruction.op == Op::to_real;
  at(instruction.a) = sorted(number_value(number), is_real ? Sort::real : Sort::plain);
}

bool Machine::holds(const Instruction& jump) {
  const Value left = at(jump.b);
  const Value right = at(jump.c);
  if (!require_set(left) || !require_set(right)) return false;
  const bool together =
      left.points() == right.points() && (!left.points() || left.tag == right.tag);
  if (jump.op == Op::jump_equal || jump.op == Op::jump_unequal) {
    const bool equal = jump.format == Format::real ? real_of(left.number) == real_of(right.number)
                                                   : together && left.number == right.number;
    return equal == (jump.op == Op::jump_equal);
  }
  if (!together) ending.refuse("unsupported", "pointers into different arrays");
  if (is_unsigned(jump.format)) {
    const Format as_signed = jump.format == Format::u64 ? Format::i64 : Format::i32;
    const std::int64_t first = wrapped(left.number, as_signed);
    const std::int64_t second = wrapped(right.number, as_signed);
    if (memory.forgives()) return (first < second) == (jump.op == Op::jump_less);
    if ((first < 0) != (second < 0) && !notes.sign_slip) {
      notes.sign_slip = {program_.places[position_].line, std::min(first, second)};
    }
  }
  return is_less(jump.format, left.number, right.number) == (jump.op == Op::jump_less);
}

void Machine::access(const Instruction& instruction) {
  const Value base = at(instruction.b);
  const Value other = at(instruction.c);
  if (!require_set(base) || !require_set(other)) return;
  Value& target = at(instruction.a);
  switch (instruction.op) {
    case Op::store: memory.write(base, other.number, target); return;
    case Op::offset:
      if (base.points())
        target = moved(base, other.number);
      else if (other.number == 0)
        target = base;
      else
        ending.fault("crash", "null-pointer");
      return;
    case Op::distance:
      if (base.points() != other.points() || (base.points() && base.tag != other.tag)) {
        ending.refuse("unsupported", "pointers into different arrays");
      }
      target = number_value(compute(Op::subtract, Format::u64, base.number, other.number).number);
      return;
    default: break;
  }
  Value cell = memory.read(base, other.number);
  if (instruction.op == Op::load_sequence && cell.kind != Kind::sequence) {
    cell = memory.create_sequence({}, instruction.extra != 0);
    memory.write(base, other.number, cell);
  }
  if (cell.kind == Kind::unset && cell.number == 0) cell.number = position_ + 1;
  target = cell;
}

void Machine::allocate(const Instruction& instruction) {
  Value made;
  unsigned traits = instruction.extra;
  if (instruction.op == Op::address) {
    made = memory.create_alias(at(instruction.b));
    traits = instruction.b >= 0 ? trait::local : 0;
  } else if (const Value size = at(instruction.b); require_set(size)) {
    made = memory.create(size.number, at(instruction.c), traits);
    const std::int64_t tightest = notes.tightest_buffer;
    if ((traits & trait::buffer) != 0 && (tightest == 0 || size.number < tightest)) {
      notes.tightest_buffer = size.number;
    }
  }
  if ((traits & trait::local) != 0) locals_.push_back(made);
  at(instruction.a) = made;
}

int Machine::perform(const Instruction& instruction) {
  const auto [op, format, extra, a, b, c] = instruction;
  if (format == Format::own) return operate(instruction);
  switch (op) {
    case Op::jump_equal:
    case Op::jump_unequal:
    case Op::jump_less:
    case Op::jump_not_less: return holds(instruction) ? a : position_ + 1;
    case Op::load:
    case Op::load_sequence:
    case Op::store:
    case Op::offset:
    case Op::distance: access(instruction); break;
    case Op::load_field:
    case Op::store_field: access_field(instruction); break;
    case Op::require:
      if (memory.forgives() && extra == 0) at(b) = number_value(0);
      require_set(at(b));
      if (ending.state == State::refused)
        ending.subject = program_.names[program_.places[position_].name];
      if (extra != 0 && ending.state == State::faulted) ending.exception = "NameError";
      break;
    case Op::bound:
      if (require_set(at(b))) ending.overrun(at(b).number, at(c).number, extra);
      break;
    case Op::length:
      if (require_set(at(b))) at(a) = number_value(memory.length(at(b)));
      break;
    case Op::allocate:
    case Op::address: allocate(instruction); break;
    case Op::literal:
      if (!at(a).points() && extra != 0) {
        at(a) = sorted(memory.create_sequence(program_.strings[b], false), Sort::string);
      } else if (!at(a).points()) {
        at(a) = memory.create(std::ssize(program_.strings[b]) + 1, number_value(0));
        memory.write_cells(at(a), program_.strings[b]);
      }
      break;
    case Op::copy:
      if (require_set(at(a)) && require_set(at(b))) memory.copy(at(a), at(b), at(c).number);
      break;
    case Op::call: return enter(b, frames_.back().base + c, extra, position_);
    case Op::native: {
      NativeCall call{*this, memory, {&at(c), extra}};
      for (const Value& argument : call.arguments) require_set(argument);
      if (ending.running()) program_.natives[b](call);
      if (std::ssize(console.output) > max_output_bytes) ending.refuse("too-much-output");
      if (ending.running()) at(a) = call.result;
      break;
    }
    case Op::leave: return leave(at(a));
    case Op::doubt: notes.doubt = program_.places[position_].line; break;
    case Op::refuse: ending.refuse(program_.refusals[b].code, program_.refusals[b].subject); break;
    case Op::fall_off:
      if (!memory.forgives()) ending.fault("no-return");
      break;
    default: calculate(instruction);
  }
  return position_ + 1;
}

}  // namespace chuan::code
