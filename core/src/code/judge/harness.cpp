#include "harness.hpp"

#include <algorithm>

#include "../run/arithmetic.hpp"
#include "problems.hpp"

namespace chuan::code {
namespace {

/// What a run, and each block that it makes, cost beside its steps.
constexpr std::int64_t setup_steps = 100;
constexpr std::int64_t block_steps = 25;

constexpr std::int64_t supplied_room = 1 << 24;
/// Not 0, which would end a C string. And not a space, which code could take for a length of 32.
constexpr std::int64_t unused_cell = 1;

void append_letters(Cells& cells, const Plan& plan, const std::string& letters, bool in_text) {
  for (int k = 0; k < std::ssize(letters); ++k)
    cells.push_back(number_value(plan.letter_for(letters[k]), origin_of({in_text, k})));
}

}  // namespace

void type_lines(Cells& typed, const Plan& plan, const Input& input) {
  for (const char line : plan.feed) {
    if (line == ' ') {
      typed.back() = number_value(' ');
      continue;
    }
    const std::size_t number = line == 'p'   ? input.from + plan.start_base
                               : line == 'n' ? input.text.size()
                                             : input.pattern.size();
    if (line == 'S' || line == 'T') {
      append_letters(typed, plan, line == 'S' ? input.text : input.pattern, line == 'S');
    } else {
      const bool is_number = line == 'n' || line == 'm' || line == 'p';
      for (const char each : is_number ? std::to_string(number) : std::string(1, line))
        typed.push_back(number_value(each));
    }
    typed.push_back(number_value('\n'));
  }
}

void Harness::feed(const Input& input) {
  Cells& typed = machine_.console.input;
  machine_.console.ends_with_input = !plan_->feed.empty() && !plan_->is_picked;
  if (plan_->follows_case) type_lines(typed, *plan_, earlier_case(*plan_->problem));
  // Its characters are no part of the input that a recording is about.
  for (Value& letter : typed) letter.tag = 0;
  type_lines(typed, *plan_, input);
  if (plan_->problem != nullptr) type_lines(typed, {.feed = plan_->problem->end}, {});
}

Value Harness::contents(const Slot& slot, Value cell, std::int64_t size, unsigned traits) {
  Memory& memory = machine_.memory;
  if (slot.keeping == Keeping::in_place) return cell;
  Value start = memory.read(cell);
  if (start.points()) return start;
  start = slot.keeping == Keeping::sequence
              ? memory.create_sequence({}, slot.terminated)
              : memory.create(size, number_value(0, (traits & trait::supplied) != 0 ? handed : 0),
                              traits);
  start.sort = slot.sort;
  memory.write(cell, 0, start);
  return start;
}

void Harness::pass_sequence(const Slot& slot, Value cell, bool has_length) {
  Memory& memory = machine_.memory;
  for (Value& letter : scratch_)
    letter.sort = slot.sort == Sort::plain ? Sort::plain : Sort::letter;
  // In Python a length is a number, which only a list can hold.
  const Rules* const rules = machine_.program().rules;
  const bool is_mixed =
      rules != nullptr && rules->is_untyped && plan_->layout == Layout::length_first;
  if (is_mixed) scratch_[0].sort = Sort::plain;
  // An array whose length is kept beside it may well be longer than its string.
  if (slot.sort == Sort::array && has_length) scratch_.resize(scratch_.size() + 2, letter_value(0));
  memory.write(
      cell, 0,
      sorted(memory.create_sequence(scratch_, slot.terminated), is_mixed ? Sort::list : slot.sort));
}

void Harness::pass_letters(const Slot& slot, Value cell, const std::string& letters, bool in_text) {
  Memory& memory = machine_.memory;
  const std::int64_t length = std::ssize(letters);
  scratch_.clear();
  if (plan_->layout != Layout::from_zero) {
    const std::int64_t stored = length + (plan_->has_digit_length ? '0' : 0);
    scratch_.push_back(
        number_value(plan_->layout == Layout::from_one ? unused_cell : stored, handed));
    fits_ &= wrapped(scratch_[0].number, slot.format) == scratch_[0].number;
  }
  append_letters(scratch_, *plan_, letters, in_text);
  if (plan_->end_mark != 0) scratch_.push_back(number_value(plan_->end_mark));
  if (slot.keeping == Keeping::sequence) {
    pass_sequence(slot, cell,
                  plan_->port_with(in_text ? Role::text_length : Role::pattern_length) >= 0);
    return;
  }
  scratch_.push_back(number_value(0));
  // What a pointer leads to now, such as a literal, may be too short.
  if (slot.capacity == 0) memory.write(cell, 0, number_value(0));
  fits_ &= slot.capacity == 0 || std::ssize(scratch_) <= slot.capacity;
  const Value start =
      contents(slot, cell, length + 1 + string_padding, trait::heap | trait::padded);
  if (fits_) memory.write_cells(start, scratch_);
  if (in_text && start.points()) text_ = moved(start, plan_->layout == Layout::from_zero ? 0 : 1);
}

void Harness::pass_numbers(int port, Value cell, const Input& input) {
  Memory& memory = machine_.memory;
  const Slot& slot = *plan_->subject->ports[port].slot;
  const Value start = contents(slot, cell, supplied_room, trait::heap | trait::supplied);
  const bool is_sequence = slot.keeping == Keeping::sequence;
  const bool is_table = plan_->roles[port] == Role::table;
  const std::int64_t size =
      is_table ? std::ssize(table_) : std::ssize(input.pattern) + plan_->spare.value_or(0);
  if (is_sequence && memory.length(start) == 0) {
    if (is_table || plan_->spare) memory.resize(start, size, number_value(0));
    if (Block* const block = memory.block_of(start)) block->traits |= trait::supplied;
  }
  if (!is_table && plan_->fill == 0) return;
  const Block* const block = memory.block_of(start);
  if (block == nullptr) return;
  const std::int64_t room = slot.capacity > 0 ? slot.capacity : block->size - start.number;
  fits_ &=
      room >= std::ssize(input.pattern) + 2 || (is_sequence && room >= size) || slot.capacity == 0;
  for (std::int64_t k = 0; k < std::min(size, room); ++k) {
    Value entry = is_table ? table_[k] : number_value(plan_->fill);
    if (is_table && entry.is_number())
      entry = number_value(wrapped(entry.number, slot.format), handed);
    memory.write(start, k, entry);
  }
}

Value Harness::call_with(int function, Value arguments) {
  const std::int64_t count = std::ssize(machine_.program().functions[function].parameters);
  scratch_.clear();
  for (std::int64_t k = 0; k < count; ++k) scratch_.push_back(machine_.memory.read(arguments, k));
  return machine_.call(function, scratch_);
}

void Harness::pass_record(int port, Value cell, const Input& input) {
  Memory& memory = machine_.memory;
  const std::vector<Port>& ports = plan_->subject->ports;
  const Slot& slot = *ports[port].slot;
  const Value object = contents(slot, cell, machine_.program().records[slot.record].cells,
                                trait::heap | trait::fixed);
  const int constructor = ports[port].constructor;
  for (const Port::Via via : {Port::Via::constructor, Port::Via::field}) {
    const bool constructs = via == Port::Via::constructor;
    if (constructs && constructor < 0) continue;
    const Value base = constructs ? memory.create(std::ssize(ports) + 1, number_value(0)) : object;
    for (int part = port + 1, argument = 1; part < std::ssize(ports) && base.points(); ++part) {
      if (ports[part].holder != port || ports[part].via != via) continue;
      pass(part, moved(base, constructs ? argument++ : ports[part].slot->place), input);
    }
    if (!constructs) continue;
    memory.write(base, 0, object);
    call_with(constructor, base);
  }
}

void Harness::pass(int port, Value cell, const Input& input) {
  Memory& memory = machine_.memory;
  const Port& which = plan_->subject->ports[port];
  const Slot& slot = *which.slot;
  const Role role = plan_->roles[port];
  if (slot.may_be_absent && (role == Role::none || (role == Role::room && !plan_->spare))) {
    memory.write(cell, 0, absent_value);
    return;
  }
  if (slot.boxed) {
    const Value box = memory.create(1, number_value(0));
    if (!memory.read(cell).points()) memory.write(cell, 0, box);
    cell = memory.read(cell);
  }
  cells_[port] = cell;
  if (slot.holds == Holds::record) {
    pass_record(port, cell, input);
  } else if (slot.holds == Holds::numbers) {
    if (!which.is_built) pass_numbers(port, cell, input);
  } else if (slot.holds == Holds::letters) {
    static const std::string nothing;
    if (role == Role::none && !which.is_argument()) return;
    pass_letters(slot, cell,
                 role == Role::text      ? input.text
                 : role == Role::pattern ? input.pattern
                                         : nothing,
                 role == Role::text);
  } else if (role != Role::none) {
    std::int64_t number = plan_->length_given(
        port, std::ssize(role == Role::text_length ? input.text : input.pattern));
    if (role == Role::start) number = input.from + plan_->start_base;
    if (role == Role::capacity) number = string_padding;
    memory.write(cell, 0, number_value(wrapped(number, slot.format)));
  }
}

Ran Harness::fetch_table(const Plan& plan, const Input& input) {
  if (plan.reference != nullptr) table_ = right_table(*plan.reference, input.pattern);
  if (plan.builder == nullptr) return Ran::answered;
  const auto [known, is_new] = built_tables_.try_emplace({plan.builder, input.pattern});
  auto& [ran, table] = known->second;
  if (is_new) ran = run(plan.builder->plan, {"", input.pattern}, {max_steps / 10});
  if (is_new && ran == Ran::answered) table = answer(plan.builder->channel);
  table_ = table;
  return ran;
}

Ran Harness::run(const Plan& plan, const Input& input, const RunOptions& options) {
  constexpr std::int64_t steps_between_paces = 100'000;
  if (pace_ && spent_ - paced_at_ >= steps_between_paces) {
    paced_at_ = spent_;
    pace_(runs_);
  }
  ++runs_;
  is_mistyped_ = false;
  if (const Ran built = fetch_table(plan, input); built != Ran::answered) {
    // What went wrong is the builder's, and leaves nothing to say of this function.
    plan_ = &plan;
    machine_.reset(options);
    return built == Ran::declined ? built : Ran::unclear;
  }
  const Subject& subject = *plan.subject;
  Memory& memory = machine_.memory;
  plan_ = &plan;
  pattern_length_ = input.pattern.size();
  fits_ = true;
  text_ = {};
  cells_.assign(subject.ports.size(), {});
  machine_.reset(options);
  feed(input);
  machine_.call(0);
  const Value arguments = memory.create(std::ssize(subject.function->parameters), number_value(0));
  if (subject.is_main() && !subject.function->parameters.empty())
    memory.write(arguments, 0, number_value(1));
  for (int port = 0, argument = 0; port < std::ssize(subject.ports) && machine_.ending.running();
       ++port) {
    const Port& which = subject.ports[port];
    if (which.via == Port::Via::parameter) pass(port, moved(arguments, argument++), input);
    if (which.via == Port::Via::global)
      pass(port, memory.create_alias(machine_.global(which.slot->place)), input);
  }
  result_ = fits_ ? call_with(subject.number, arguments) : Value{};
  if (subject.function->result.boxed && result_.points()) result_ = memory.peek(result_, 0);
  // A table that is returned must still be there.
  if (result_.points() && subject.function->result.holds == Holds::numbers &&
      memory.block_of(result_) == nullptr) {
    machine_.ending.line = machine_.program().places[machine_.position()].line;
  }
  spent_ += machine_.steps() + setup_steps + std::ssize(machine_.program().statics) / 4 +
            block_steps * memory.block_count();
  return fits_ ? classify(input) : Ran::declined;
}

bool Harness::rewrote_table() {
  const int port = plan_->port_with(Role::table);
  if (port < 0) return false;
  const Cells& now = answer({Channel::From::port, port});
  const auto checked = static_cast<std::ptrdiff_t>(std::min(now.size(), table_.size()));
  return std::any_of(now.begin(), now.begin() + checked,
                     [](const Value& entry) { return entry.is_number() && entry.tag != handed; });
}

}  // namespace chuan::code
