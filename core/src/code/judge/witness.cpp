#include "witness.hpp"

#include <algorithm>
#include <optional>

#include "recorder.hpp"

namespace chuan::code {
namespace {

constexpr std::int64_t longest_seen = 500;
constexpr std::int64_t watched_steps = 200'000;

class CallWatcher : public Watcher {
 public:
  explicit CallWatcher(std::span<const Subject* const> subjects) {
    for (const Subject* const subject : subjects) awaited_[subject->number] = subject;
  }

  void before(Machine& machine, const Instruction& /*instruction*/) override {
    return_to(machine.frames().size());
    ++instructions_;
    const int function = machine.frames().back().function;
    if (machine.position() != machine.program().functions[function].entry) return;
    const auto found = awaited_.find(function);
    if (found == awaited_.end()) return;
    sightings[function] = {look(machine, *found->second)};
    open_.push_back({function, machine.frames().size(), instructions_});
    awaited_.erase(found);
  }

  void return_to(std::size_t depth) {
    for (; !open_.empty() && open_.back().depth > depth; open_.pop_back())
      sightings[open_.back().function].work = instructions_ - open_.back().start;
  }

  std::map<int, Sighting> sightings;

 private:
  struct Call {
    int function = 0;
    std::size_t depth = 0;
    std::int64_t start = 0;
  };

  static std::vector<Cells> look(Machine& machine, const Subject& subject) {
    const Memory& memory = machine.memory;
    std::vector<Cells> ports;
    Cells values;
    for (Operand parameter = 0; const Port& port : subject.ports) {
      const Slot& slot = *port.slot;
      Value value;
      if (port.via == Port::Via::parameter) value = machine.at(parameter++);
      if (port.via == Port::Via::global) value = machine.global(slot.place);
      if (port.via == Port::Via::field && values[port.holder].points()) {
        const Value cell = moved(values[port.holder], slot.place);
        value = slot.keeping == Keeping::in_place ? cell : memory.peek(cell, 0);
      }
      if (slot.boxed) value = memory.peek(value, 0);
      values.push_back(value);
      Cells& seen = ports.emplace_back();
      if (slot.holds == Holds::number && value.is_number()) seen.push_back(value);
      for (int k = 0; slot.holds == Holds::letters && value.points() && k < longest_seen; ++k) {
        const Value letter = memory.peek(value, k);
        // The first cell may be unused.
        if (k > 0 && (!letter.is_number() || letter.number == 0)) break;
        seen.push_back(letter);
      }
    }
    return ports;
  }

  std::map<int, const Subject*> awaited_;
  std::vector<Call> open_;
  std::int64_t instructions_ = 0;
};

/// Whether the first cell is plainly a part of the string: a letter, and not the length or an x.
bool begins_with_letter(const Cells& string) {
  if (string.empty() || !string[0].is_number() || string[0].number == std::ssize(string) - 1)
    return false;
  const std::int64_t letter = string[0].number | 0x20;
  return letter >= 'a' && letter <= 'z' && letter != 'x';
}

/// The string without what the plan puts round it.
std::string letters_in(const Cells& string, const Plan& plan) {
  std::string letters;
  for (std::size_t k = plan.layout == Layout::from_zero ? 0 : 1; k < string.size(); ++k)
    letters += static_cast<char>(string[k].number);
  if (plan.end_mark != 0 && letters.ends_with(plan.end_mark)) letters.pop_back();
  return letters;
}

/// Where no call was seen, a program that reads with fgets may have left the newline.
std::string end_marks_in(const Program& program, const Witness& witness,
                         std::span<const Subject* const> subjects) {
  std::string marks;
  for (const Subject* const subject : subjects) {
    const auto seen = witness.sightings.find(subject->number);
    for (std::size_t port = 0; seen != witness.sightings.end() && port < subject->ports.size();
         ++port) {
      if (subject->ports[port].slot->holds == Holds::letters && !seen->second.ports[port].empty())
        marks += static_cast<char>(seen->second.ports[port].back().number);
    }
  }
  const auto keeps_newline = [](const Function& each) { return each.keeps_newline; };
  if (marks.empty() &&
      std::any_of(program.functions.begin(), program.functions.end(), keeps_newline))
    return "\n";
  std::erase_if(marks, [](char mark) { return mark != '\n' && mark != '#' && mark != '$'; });
  return marks;
}

/// By how much the lengths that were passed exceed the plan's. Nothing if they differ in that.
std::optional<std::int64_t> excess_of_lengths(const Plan& plan, const Sighting& sighting) {
  std::optional<std::int64_t> common;
  for (std::size_t port = 0; port < plan.roles.size(); ++port) {
    const Role role = plan.roles[port];
    if (role != Role::text_length && role != Role::pattern_length) continue;
    const Cells& string =
        sighting.ports[plan.port_with(role == Role::text_length ? Role::text : Role::pattern)];
    if (sighting.ports[port].empty() || string.empty() || std::ssize(string) == longest_seen)
      continue;
    const std::int64_t length = std::ssize(letters_in(string, plan));
    const std::int64_t passed =
        std::clamp(sighting.ports[port][0].number, -longest_seen, 2 * longest_seen);
    const std::int64_t excess = passed - plan.length_given(static_cast<int>(port), length);
    if (common.value_or(excess) != excess) return {};
    common = excess;
  }
  return common.value_or(0);
}

}  // namespace

Witness watch_main(const Program& program, std::span<const Subject* const> subjects) {
  const int main = program.main();
  if (main < 0) return {};
  Machine machine(program);
  const auto run = [&](CallWatcher& watcher, bool forgiving) {
    machine.reset({watched_steps, &watcher, forgiving});
    machine.console.ends_with_input = true;
    for (const char typed : std::string_view("cabcabd\nabd\n"))
      machine.console.input.push_back(number_value(typed));
    machine.call(0);
    machine.call(main);
  };
  Witness witness;
  CallWatcher strict(subjects);
  run(strict, false);
  const Console& console = machine.console;
  if (machine.ending.state == State::faulted && console.position == 0 && machine.notes.doubt == 0 &&
      !machine.ending.is_deliberate && console.failed_reads == 0 &&
      (machine.ending.traits & trait::supplied) == 0) {
    witness.fault = fault_of(machine);
    for (const Frame& frame : machine.frames()) witness.running.push_back(frame.function);
  }
  CallWatcher forgiving(subjects);
  run(forgiving, true);
  // A program that wanted other input has called them with whatever came of this.
  if (console.failed_reads == 0 || console.at_end())
    witness.sightings = std::move(forgiving.sightings);
  witness.end_marks = end_marks_in(program, witness, subjects);
  return witness;
}

Input input_in(const Sighting& sighting, const Plan& plan) {
  Input input;
  for (const auto& [role, letters] :
       {std::pair(Role::text, &input.text), std::pair(Role::pattern, &input.pattern)}) {
    const int port = plan.port_with(role);
    if (port >= 0) *letters = letters_in(sighting.ports[port], plan);
  }
  const int start = plan.port_with(Role::start);
  if (start >= 0 && !sighting.ports[start].empty()) {
    const std::int64_t passed =
        std::clamp(sighting.ports[start][0].number, -longest_seen, longest_seen);
    input.from = static_cast<int>(passed) - plan.start_base;
  }
  return input;
}

bool departs_from(const Sighting& sighting, Harness& harness, const Plan& plan) {
  const Input input = input_in(sighting, plan);
  if (input.from < 0) return true;
  const auto is_cut = [](const Cells& string) { return std::ssize(string) == longest_seen; };
  if (!sighting.work || input.pattern.empty() ||
      std::any_of(sighting.ports.begin(), sighting.ports.end(), is_cut))
    return false;
  CallWatcher watcher({&plan.subject, 1});
  harness.run(plan, input, {watched_steps, &watcher, true});
  watcher.return_to(0);
  const std::optional<std::int64_t> work = watcher.sightings[plan.subject->number].work;
  return work && work != sighting.work;
}

void hold_to_sighting(std::vector<Plan>& plans, const Sighting& sighting) {
  std::vector<Plan> held;
  for (Plan plan : plans) {
    const int pattern = plan.port_with(Role::pattern);
    if (pattern < 0 || sighting.ports[pattern].empty()) {
      held.push_back(std::move(plan));
      continue;
    }
    const int text = plan.kind.has_text ? plan.port_with(Role::text) : pattern;
    if (plan.layout != Layout::from_zero && begins_with_letter(sighting.ports[text]) &&
        begins_with_letter(sighting.ports[pattern]))
      continue;
    const std::optional<std::int64_t> excess = excess_of_lengths(plan, sighting);
    if (excess && (*excess == 1 || *excess == -1)) {
      held.push_back(plan);
      held.back().length_excess = static_cast<int>(*excess);
      held.back().oddness += 2;
    }
    const bool is_padded =
        !sighting.ports[pattern][0].is_number() || sighting.ports[pattern][0].number <= '#';
    if (excess != 0 || (plan.layout == Layout::from_zero && is_padded)) {
      plan.is_complete = false;
      plan.oddness += 12;
    }

    held.push_back(std::move(plan));
  }
  keep_least_odd(held);
  plans = std::move(held);
}

}  // namespace chuan::code
