// Standard input and output.
#include <array>

#include "library.hpp"

namespace chuan::code::python_library {
namespace {

void input_line(NativeCall& call) {
  if (call[0].sort != Sort::none) print(call, text_of(call, call[0]));
  call.result = read_line(call);
  if (call.result.points()) return;
  call.machine.fail_read();
  call.raise("EOFError");
}

/// With its newline. It is empty at the end of the input.
Value whole_line(NativeCall& call) {
  const Console& console = call.machine.console;
  const Value line = read_line(call);
  if (!line.points()) return make(call, Sort::string);
  if (console.input[console.position - 1].number == '\n') append(call, line, letter_value('\n'));
  return line;
}

void next_line(NativeCall& call) { call.result = whole_line(call); }

void read_one_line(NativeCall& call) {
  if (call.machine.console.at_end()) call.machine.fail_read();
  next_line(call);
}

void read_lines(NativeCall& call) {
  call.result = make_fields(call, Sort::list, remaining_lines(call));
}

void read_all(NativeCall& call) {
  Cells text;
  for (const Value& line : remaining_lines(call)) extend(text, items_of(call, line));
  call.result = make(call, Sort::string, text);
}

/// The arguments are the list of what to print, and then sep, end, file and flush.
void print_values(NativeCall& call) {
  call.result = none_value;
  if (call[3].sort == Sort::stream && call.number(3) != 1) return;
  const auto print_mark = [&](std::size_t k, std::string_view usual) {
    print(call,
          call[k].sort == Sort::none ? Items(letters_from(usual)) : letters_in(call, call[k]));
  };
  // What is spread from a list, as in print(*table), is all of a kind.
  const bool is_spread = call[0].sort == Sort::list;
  for (std::size_t count = 0; const Value& value : copy_of(call, call[0])) {
    if (count++ > 0) print_mark(1, " ");
    if (std::ssize(call.machine.console.output) > max_output_bytes) return;
    print(call, text_of(call, value, is_spread ? 0 : count));
  }
  print_mark(2, "\n");
}

void write_text(NativeCall& call) { print(call, letters_in(call, call[0])); }
void do_nothing(NativeCall& call) { call.result = none_value; }

constexpr auto console_entries = std::to_array<Entry>({
    {"input", "| prompt", input_line},
    {"sys.stdin.readline", "", read_one_line},
    {"sys.stdin.readlines", "", read_lines},
    {"sys.stdin.read", "", read_all},
    {"<next line>", "", next_line},
    {"print", "| sep end file flush *", print_values},
    {"sys.stdout.write", "s", write_text},
    {"sys.stdout.flush", "", do_nothing},
    {"sys.stderr.write", "s", do_nothing},
});

}  // namespace

Cells remaining_lines(NativeCall& call) {
  Cells lines;
  while (!call.machine.console.at_end() && call.running()) lines.push_back(whole_line(call));
  return lines;
}

std::span<const Entry> console_functions() { return console_entries; }

}  // namespace chuan::code::python_library
