#include "recorder.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "describe.hpp"
#include "trial.hpp"

namespace chuan::code {
namespace {

constexpr std::size_t most_output_shown = 2000;

/// For each name, whether a variable ever subscripts it. A struct's field has a constant offset.
std::vector<bool> arrays_in(const Program& program) {
  std::set<Operand> globals;
  for (const Slot& global : program.globals) globals.insert(global.place);
  std::vector<bool> is_array(program.names.size());
  for (std::size_t k = 0; k < program.code.size(); ++k) {
    const Instruction& each = program.code[k];
    if ((each.op == Op::load || each.op == Op::store) && (each.c >= 0 || globals.contains(each.c)))
      is_array[program.places[k].name] = true;
  }
  return is_array;
}

class Recorder : public Watcher {
 public:
  Recorder(Recording& recording, const Program& program, const Input& input)
      : recording_(recording),
        is_array_(arrays_in(program)),
        cells_shown_(std::min<std::int64_t>(std::ssize(input.pattern) + 2, max_recorded_cells)) {}

  void before(Machine& machine, const Instruction& instruction) override {
    const Place& place = machine.program().places[machine.position()];
    const Function& function = machine.program().functions[machine.frames().back().function];
    if (function.supplied || machine.console.position < begins_at) return;
    const std::size_t depth = machine.frames().size();
    if (depth == depth_ && is_open()) note_variables(machine, function);
    if (is_open()) note_tables(machine.memory);
    if (depth == depth_ && is_open()) note_outcome(machine);
    const std::size_t printed = machine.console.output.size();
    if (std::exchange(printed_, printed) < printed && is_open())
      last_print = static_cast<int>(recording_.steps.size()) - 1;
    previous_ = &place;
    // What is left of a statement after a call returns is a step of its own.
    if (place.starts_step || depth < depth_ || recording_.steps.empty())
      begin_step(machine, function, place.line);
    depth_ = depth;
    if (instruction.op == Op::jump_equal || instruction.op == Op::jump_unequal) {
      note_comparison(machine.at(instruction.b), machine.at(instruction.c));
      // A constant 0 is a test for the end, which a loop is meant to make.
      if (instruction.b >= 0 && instruction.c >= 0 && is_open())
        note_end(machine.at(instruction.b), machine.at(instruction.c));
    } else if ((instruction.op == Op::store || instruction.op == Op::load) && is_open()) {
      note_access(machine, instruction, place.name);
    }
  }

  std::vector<Store> stores;
  std::optional<int> last_print;
  /// Nothing is kept until so much of the input has been read.
  std::size_t begins_at = 0;

 private:
  [[nodiscard]] bool is_open() const { return !recording_.steps.empty() && !recording_.cut; }

  void begin_step(Machine& machine, const Function& function, int line) {
    recording_.cut |= std::ssize(recording_.steps) >= max_recorded_steps;
    if (recording_.cut) return;
    recording_.steps.push_back({line, function.name});
    note_variables(machine, function);
  }

  void note_variables(Machine& machine, const Function& function) {
    constexpr std::size_t most = 32;
    std::vector<VariableValue>& variables = recording_.steps.back().variables;
    if (recording_.steps.back().function != function.name) return;
    variables.clear();
    const auto add = [&](const std::string& name, Operand operand) {
      const Value value = machine.at(operand);
      // In Python a variable is not there until it is given a number.
      const Rules* const rules = machine.program().rules;
      if (variables.size() < most && (value.is_plain() || rules == nullptr || !rules->is_untyped))
        variables.push_back({name, value.is_plain() ? std::optional(value.number) : std::nullopt});
    };
    for (const Local& local : function.locals) {
      if (local.from <= machine.position() && machine.position() < local.to)
        add(local.name, local.operand);
    }
    for (const Slot& global : machine.program().globals) {
      const bool is_used =
          std::find(function.uses.begin(), function.uses.end(), global.name) != function.uses.end();
      if (global.holds == Holds::number && !global.boxed && is_used) add(global.name, global.place);
    }
  }

  void note_outcome(const Machine& machine) {
    const Program& program = machine.program();
    const int end = previous_->test_end;
    if (end == 0 || program.places[machine.position()].test_end == end) return;
    // After `if (...);` both outcomes lead to one place.
    if (program.code[end - 1].a != end)
      recording_.steps.back().held = (machine.position() == end) == previous_->falls_if;
  }

  void note_end(const Value& left, const Value& right) {
    const auto is_end = [](const Value& value) {
      return value.is_number() && value.number == 0 && value.sort <= Sort::letter;
    };
    if (is_end(left) != is_end(right))
      recording_.steps.back().against_end = letter_of(is_end(left) ? right : left);
  }

  void note_access(Machine& machine, const Instruction& instruction, int named) {
    const std::string& name = machine.program().names[named];
    const Value base = machine.at(instruction.b);
    if (!base.points() || base.sort > Sort::string) return;
    std::int64_t index = machine.at(instruction.c).number;
    const Rules* const rules = machine.program().rules;
    const std::int64_t size = machine.memory.block(base.tag).size;
    if (index < 0 && index >= -size && rules != nullptr && rules->counts_from_end) index += size;
    const bool is_store = instruction.op == Op::store;
    const Value value = is_store ? machine.at(instruction.a) : machine.memory.peek(base, index);
    if (const std::optional<Letter> letter = letter_of(value)) {
      if (is_store) return;
      last_offset_ = index - letter->index;
      (letter->in_text ? recording_.text_name : recording_.pattern_name) = name;
      return;
    }
    if (!value.is_number()) return;
    Step& step = recording_.steps.back();
    if (is_store) {
      step.writes.push_back({name, index, value.number});
      stores.push_back({static_cast<int>(recording_.steps.size()) - 1, moved(base, index)});
    }
    if (is_array_[named] && watch(machine.memory, name, base) && !is_store)
      step.reads.push_back({name, index, value.number});
  }

  /// Returns whether it is a table: an array of numbers, and not a string.
  bool watch(const Memory& memory, const std::string& name, Value base) {
    constexpr std::size_t most = 6;
    const auto is_no_entry = [&](std::int64_t k) {
      const Value cell = memory.peek(base, k);
      return letter_of(cell) || cell.points() || cell.sort == Sort::letter;
    };
    if (name.empty() || name.starts_with('<') || is_no_entry(0) || is_no_entry(1)) return false;
    const auto known = std::find_if(tables_.begin(), tables_.end(),
                                    [&](const Watched& each) { return each.shown.name == name; });
    if (known != tables_.end())
      known->base = base;
    else if (tables_.size() < most)
      tables_.push_back({base, {name, {}}});
    return true;
  }

  void note_tables(const Memory& memory) {
    for (auto& [base, shown] : tables_) {
      const Block& block = memory.block(base.tag);
      if ((block.traits & trait::ended) != 0) continue;
      values_.clear();
      for (std::int64_t k = 0; k < std::min(cells_shown_, block.size - base.number); ++k) {
        const Value cell = memory.peek(base, k);
        values_.push_back(cell.is_number() ? std::optional(cell.number) : std::nullopt);
      }
      if (values_ == shown.values) continue;
      shown.values = values_;
      std::vector<TableContents>& changed = recording_.steps.back().tables;
      const std::string& name = shown.name;
      std::erase_if(changed, [&](const TableContents& each) { return each.name == name; });
      changed.push_back(shown);
    }
  }

  void note_comparison(const Value& left, const Value& right) {
    const std::optional<Letter> first = letter_of(left);
    const std::optional<Letter> second = letter_of(right);
    if (!first || !second) return;
    // A walking pointer has no index to go by.
    if (recording_.comparisons++ == 0) recording_.first_cell = last_offset_ == 1 ? 1 : 0;
    if (first->in_text != second->in_text) {
      const std::pair pair =
          first->in_text ? std::pair(*first, *second) : std::pair(*second, *first);
      ++recording_.search_comparisons;
      if (std::exchange(last_pair_, pair) == pair) ++recording_.repeats;
    }
    if (is_open())
      recording_.steps.back().comparisons.push_back({*first, *second, left.number == right.number});
  }

  struct Watched {
    Value base;
    TableContents shown;
  };

  Recording& recording_;
  std::vector<bool> is_array_;
  std::int64_t cells_shown_;
  std::vector<Watched> tables_;
  std::vector<std::optional<std::int64_t>> values_;
  /// The last character that was read had this much more as its index than its place from 0.
  std::int64_t last_offset_ = 0;
  std::pair<Letter, Letter> last_pair_;
  const Place* previous_ = nullptr;
  std::size_t depth_ = 0;
  std::size_t printed_ = 0;
};

}  // namespace

Fault fault_of(const Machine& machine) {
  const Ending& ending = machine.ending;
  // What the library of Java or Python raises is about no variable.
  const bool is_of_library =
      !ending.exception.empty() && machine.program().code[machine.position()].op == Op::native;
  Fault fault{
      .kind = ending.code,
      .cause = ending.cause,
      .line = ending.line,
      .variable = ending.subject.starts_with('<') || ending.code == "endless" || is_of_library
                      ? ""
                      : ending.subject,
      .index = ending.index,
      .sign_slip = machine.notes.sign_slip,
      .is_uneven = (ending.traits & trait::uneven) != 0,
      .exception = ending.exception};
  // A student counts neither a string's terminator nor our padding.
  const std::int64_t spare = (ending.traits & trait::padded) != 0       ? string_padding
                             : (ending.traits & trait::terminated) != 0 ? 1
                                                                        : 0;
  if ((ending.traits & trait::supplied) == 0) fault.size = ending.size - spare;
  return fault;
}

Recording record_run(Harness& harness, const Candidate& reading, const Input& input) {
  Recording recording;
  Recorder recorder(recording, harness.machine().program(), input);
  if (reading.plan.follows_case) {
    Cells earlier;
    type_lines(earlier, reading.plan, earlier_case(*reading.plan.problem));
    recorder.begins_at = earlier.size() + 1;
  }
  const Did did = attempt(harness, reading, input, {max_steps / 10, &recorder});
  if (reading.plan.layout != Layout::from_zero) recording.first_cell = 1;
  recording.expected = right_answer(reading.meaning, input);
  const bool has_answer = did == Did::right || did == Did::wrong;
  const Cells answer = has_answer ? entries_of(reading.meaning, harness.answer(reading.channel),
                                               recording.expected.size())
                                  : Cells{};
  for (std::size_t k = 0; k < answer.size(); ++k) {
    const Value& cell = answer[k];
    const bool is_ours =
        cell.tag == handed && is_table(reading.meaning.job) && cell.number != recording.expected[k];
    if (cell.is_number() && !is_ours)
      recording.got.emplace_back(cell.number);
    else if (!reading.channel.is_printed() || reading.channel.from == Channel::From::output)
      recording.got.emplace_back();
  }
  if (reading.channel.from == Channel::From::wording) {
    // The numbers that stand for the two wordings mean nothing to a caller.
    for (auto& said : recording.got) said = said == reading.meaning.yes ? 1 : 0;
    recording.expected = {recording.expected[0] == reading.meaning.yes ? 1 : 0};
  }
  if (did == Did::unclear) recording.obstacle = harness.obstacle();
  if (did == Did::declined) recording.obstacle = {"capacity", harness.machine().ending.line};
  if (did != Did::wrong && did != Did::faulted) return recording;

  const Machine& machine = harness.machine();
  Fault fault = did == Did::faulted
                    ? fault_of(machine)
                    : Fault{.kind = "wrong-answer", .sign_slip = machine.notes.sign_slip};
  fault.function = reading.plan.subject->function->name;
  fault.input = input;
  for (std::string* const letters : {&fault.input.text, &fault.input.pattern}) {
    for (char& letter : *letters) letter = reading.plan.letter_for(letter);
  }
  fault.got = recording.got;
  fault.expected = recording.expected;
  if (const JudgeProblem* const problem = problem_of(reading)) {
    fault.judge =
        judge_case(*problem, input, !reading.plan.feed.empty(), reading.plan.follows_case);
    if (reading.channel.from == Channel::From::output && did == Did::wrong)
      fault.judge->output = machine.console.output.substr(0, most_output_shown);
  }
  if (!recording.steps.empty()) {
    if (fault.kind == "endless") {
      find_loop(recording, reading.meaning, input);
    } else if (did == Did::faulted) {
      recording.parting = static_cast<int>(recording.steps.size()) - 1;
    } else {
      find_parting(recording, reading.meaning, input,
                   {recorder.stores, harness.start_of(reading.channel),
                    reading.channel.is_printed() ? recorder.last_print : std::nullopt});
    }
    // What it leaves to the library is not seen, and so cannot be missed.
    if (recording.fork && !reading.plan.subject->compares_elements) recording.fork->due.reset();
    if (did == Did::wrong) fault.line = recording.steps[recording.parting.value_or(0)].line;
  }
  recording.fault = std::move(fault);
  return recording;
}

}  // namespace chuan::code
