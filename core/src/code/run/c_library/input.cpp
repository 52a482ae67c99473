// scanf, getchar and cin.
#include <array>
#include <optional>

#include "../arithmetic.hpp"
#include "library.hpp"

namespace chuan::code::c_library {
namespace {

void skip_spaces(Console& console) {
  while (is_space(console.peek())) console.take();
}

template <class Test>
Cells take_while(Console& console, std::int64_t most, Test test) {
  Cells letters;
  while (std::ssize(letters) != most && !console.at_end() && test(console.peek())) {
    letters.push_back(console.take());
  }
  return letters;
}

/// Spaces at the end of the input are left, so that they do not count as a read after the answer.
bool reach_word(NativeCall& call) {
  Console& console = call.machine.console;
  const std::size_t printed = console.output_when_read;
  skip_spaces(console);
  if (!console.at_end()) return true;
  console.output_when_read = printed;
  call.machine.fail_read();
  return false;
}

std::optional<Cells> take_word(NativeCall& call, std::int64_t most = npos) {
  if (!reach_word(call)) return {};
  return take_while(call.machine.console, most,
                    [](std::int64_t letter) { return !is_space(letter); });
}

std::optional<Value> take_number(NativeCall& call, Format format) {
  Console& console = call.machine.console;
  if (!reach_word(call)) return {};
  const bool negative = console.peek() == '-';
  if (negative || console.peek() == '+') console.take();
  const Cells digits = take_while(console, npos, is_digit);
  if (digits.empty()) {
    call.machine.fail_read();
    return {};
  }
  std::uint64_t number = 0;
  for (const Value& digit : digits) number = number * 10 + (digit.number - '0');
  return number_value(wrapped(static_cast<std::int64_t>(negative ? -number : number), format));
}

/// Up to `most` characters before `end`, which is left.
std::optional<Cells> take_line(NativeCall& call, std::int64_t most, std::int64_t end = '\n') {
  if (!call.machine.console.at_end()) {
    return take_while(call.machine.console, most,
                      [end](std::int64_t letter) { return letter != end; });
  }
  call.machine.fail_read();
  return {};
}

void skip_one(Console& console, std::int64_t letter) {
  if (console.peek() == letter) console.take();
}

/// A conversion of scanf's, such as `%*9[^\n]`.
struct Conversion {
  bool assigns = true;
  std::int64_t width = npos;
  Format format = Format::i32;
  char letter = 0;
  /// For `[`: the characters listed, and whether they are the ones to stop at.
  std::string set;
  bool negated = false;
};

/// `rest` begins after the %, and is left after the conversion.
Conversion take_conversion(std::string_view& rest) {
  const auto take = [&rest](char letter) {
    const bool there = rest.starts_with(letter);
    if (there) rest.remove_prefix(1);
    return there;
  };
  Conversion conversion;
  conversion.assigns = !take('*');
  for (std::int64_t width = 0; !rest.empty() && is_digit(rest[0]); rest.remove_prefix(1)) {
    conversion.width = width = std::min(width * 10 + rest[0] - '0', max_cells);
  }
  while (take('l') || take('z')) conversion.format = Format::i64;
  if (rest.empty()) return conversion;
  conversion.letter = rest[0];
  rest.remove_prefix(1);
  if (conversion.letter != '[') return conversion;
  conversion.negated = take('^');
  for (; !rest.empty() && !take(']'); rest.remove_prefix(1)) {
    const bool is_range = rest.size() > 2 && rest[1] == '-' && rest[2] != ']';
    const int last = static_cast<unsigned char>(rest[is_range ? 2 : 0]);
    for (int each = static_cast<unsigned char>(rest[0]); each <= last; ++each)
      conversion.set += static_cast<char>(each);
    if (is_range) rest.remove_prefix(2);
  }
  return conversion;
}

/// The cells to store, or nothing if the input does not fit.
std::optional<Cells> convert(NativeCall& call, const Conversion& conversion) {
  Console& console = call.machine.console;
  std::optional<Cells> letters;
  switch (conversion.letter) {
    case 'd':
    case 'i':
    case 'u':
      if (const auto number = take_number(call, conversion.format)) return Cells{*number};
      return {};
    case 'c':
      if (!console.at_end()) return Cells{console.take()};
      call.machine.fail_read();
      return {};
    case 's': letters = take_word(call, conversion.width); break;
    case '[':
      if (console.at_end()) call.machine.fail_read();
      letters = take_while(console, conversion.width, [&](std::int64_t letter) {
        const bool listed = conversion.set.find(static_cast<char>(letter)) != std::string::npos;
        return listed != conversion.negated;
      });
      break;
    default: call.machine.ending.refuse("unsupported", std::string("%") + conversion.letter);
  }
  if (!letters || letters->empty()) return {};
  letters->push_back(number_value(0));
  return letters;
}

void scan(NativeCall& call) {
  Console& console = call.machine.console;
  const std::string format = bytes_of(letters_of(call, call[0]));
  std::size_t next = 1;
  int assigned = 0;
  for (std::string_view rest = format; !rest.empty() && call.running();) {
    const char letter = rest[0];
    rest.remove_prefix(1);
    if (is_space(letter)) {
      skip_spaces(console);
    } else if (letter != '%') {
      if (console.peek() != letter) break;
      console.take();
    } else {
      const Conversion conversion = take_conversion(rest);
      const std::optional<Cells> cells = convert(call, conversion);
      if (!cells && assigned == 0 && console.at_end()) assigned = -1;
      if (!cells) break;
      if (!conversion.assigns) continue;
      call.memory.write_cells(call[next++], *cells);
      ++assigned;
      // scanf_s has each buffer's size after it.
      if (next < call.count() && call[next].is_number()) ++next;
    }
  }
  call.give(assigned);
}

void get_character(NativeCall& call) {
  Console& console = call.machine.console;
  if (!console.at_end()) {
    call.result = console.take();
    return;
  }
  // A loop that reads to the end of the input may have its answer still to print.
  if (console.has_lost_patience()) call.machine.ending.exit(0);
  call.give(-1);
}

void get_line_without_end(NativeCall& call) {
  const std::optional<Cells> line = take_line(call, npos);
  if (!line) return;
  skip_one(call.machine.console, '\n');
  write_c_string(call, call[0], *line);
  call.result = call[0];
}

void get_line_with_end(NativeCall& call) {
  Console& console = call.machine.console;
  const std::int64_t most = std::max<std::int64_t>(call.number(1), 1) - 1;
  std::optional<Cells> line = take_line(call, most);
  if (!line) return;
  if (std::ssize(*line) < most && !console.at_end()) line->push_back(console.take());
  write_c_string(call, call[0], *line);
  call.result = call[0];
}

/// Runs `read` unless the stream has failed, and notes whether it fails now.
template <bool (*read)(NativeCall&)>
void from_stream(NativeCall& call) {
  Console& console = call.machine.console;
  if (console.stream_failed)
    call.machine.fail_read();
  else
    console.stream_failed = !read(call);
}

void store_text(NativeCall& call, Value to, const Cells& letters) {
  if (to.kind != Kind::sequence) {
    write_c_string(call, to, letters);
    return;
  }
  call.memory.resize(to, 0, {});
  call.memory.splice(to, 0, 0, letters);
}

bool read_word(NativeCall& call) {
  const std::optional<Cells> word = take_word(call);
  if (word) store_text(call, call[0], *word);
  return word.has_value();
}

bool read_number(NativeCall& call) {
  const std::optional<Value> number = take_number(call, static_cast<Format>(call.number(1)));
  if (number || !call.machine.console.at_end()) {
    call.memory.write(call[0], 0, number.value_or(number_value(0)));
  }
  return number.has_value();
}

bool read_letter(NativeCall& call) {
  const std::optional<Cells> word = take_word(call, 1);
  if (word) call.memory.write_cells(call[0], *word);
  return word.has_value();
}

bool read_character(NativeCall& call) {
  get_character(call);
  if (call.result.number != -1) call.memory.write(call[0], 0, call.result);
  return call.result.number != -1;
}

/// getline(cin, string, end) or cin.getline(array, size, end).
bool read_line(NativeCall& call) {
  const bool is_array = call[1].kind != Kind::sequence;
  const std::int64_t end = call.number(is_array ? 3 : 2, '\n');
  const std::int64_t most = is_array ? std::max<std::int64_t>(call.number(2), 1) - 1 : npos;
  const std::optional<Cells> line = take_line(call, most, end);
  store_text(call, call[1], line.value_or(Cells{}));
  const bool whole = call.machine.console.at_end() || call.machine.console.peek() == end;
  skip_one(call.machine.console, end);
  return line && whole;
}

void ignore_input(NativeCall& call) {
  Console& console = call.machine.console;
  for (std::int64_t left = call.number(1, 1); left > 0 && !console.at_end(); --left) {
    if (console.take().number == call.number(2, -1)) break;
  }
}

void peek_input(NativeCall& call) { call.give(call.machine.console.peek()); }
void stream_is_good(NativeCall& call) { call.give(call.machine.console.stream_failed ? 0 : 1); }
void stream_has_failed(NativeCall& call) { call.give(call.machine.console.stream_failed ? 1 : 0); }
void clear_stream(NativeCall& call) { call.machine.console.stream_failed = false; }
void skip_blank(NativeCall& call) { skip_spaces(call.machine.console); }

constexpr auto input_entries = std::to_array<Entry>({
    {"scanf", "i:p*", scan},
    {"scanf_s", "i:p*", scan},
    {"getchar", "i:", get_character},
    {"getc", "i:f", get_character},
    {"fgetc", "i:f", get_character},
    {"gets", "p:p", get_line_without_end},
    {"gets_s", "p:p|?", get_line_without_end},
    {"fgets", "p:pif", get_line_with_end},
    {"getline", "1:fs|c", from_stream<read_line>},
    {".getline", "1:fpl|c", from_stream<read_line>},
    {".get", "i:f", get_character},
    {".peek", "i:f", peek_input},
    {".ignore", "1:f|li", ignore_input},
    {".good", "b:f", stream_is_good},
    {".fail", "b:f", stream_has_failed},
    {".eof", "b:f", stream_has_failed},
    {".clear", "v:f", clear_stream},
    {"<read word>", "v:*", from_stream<read_word>},
    {"<read number>", "v:*", from_stream<read_number>},
    {"<read letter>", "v:*", from_stream<read_letter>},
    {"<read character>", "v:*", from_stream<read_character>},
    {"<ws>", "v:", skip_blank},
});

}  // namespace

std::span<const Entry> input_functions() { return input_entries; }

}  // namespace chuan::code::c_library
