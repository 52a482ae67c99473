// Standard input and output. Every reader takes from the one input, and keeps no buffer of its own.
#include <algorithm>
#include <array>

#include "library.hpp"

namespace chuan::code::java_library {
namespace {

/// The next word, which is left where it is.
Items word_ahead(const Console& console) {
  const Items rest = Items(console.input).subspan(console.position);
  const auto start = std::find_if_not(rest.begin(), rest.end(), is_blank);
  return rest.subspan(start - rest.begin(), std::find_if(start, rest.end(), is_blank) - start);
}

Value take_word(NativeCall& call) {
  Console& console = call.machine.console;
  const Items word = word_ahead(console);
  if (word.empty()) {
    console.position = console.input.size();
    return none_value;
  }
  Cells letters;
  console.position = word.data() - console.input.data();
  while (letters.size() < word.size()) letters.push_back(sorted(console.take(), Sort::letter));
  return make(call, Sort::string, letters);
}

void fail_with(NativeCall& call, std::string_view exception) {
  call.machine.fail_read();
  call.raise(exception);
}

template <Value (*take)(NativeCall&)>
void scan(NativeCall& call) {
  call.result = take(call);
  if (!call.result.points()) fail_with(call, "NoSuchElementException");
}

void scan_number(NativeCall& call) {
  const Items word = word_ahead(call.machine.console);
  const Value number = parse_whole(word);
  if (!word.empty() && !number.is_number()) fail_with(call, "InputMismatchException");
  if (call.running()) scan<take_word>(call);
  call.result = number;
}

void has_word(NativeCall& call) {
  call.result = truth_value(!word_ahead(call.machine.console).empty());
}

void has_number(NativeCall& call) {
  call.result = truth_value(parse_whole(word_ahead(call.machine.console)).is_number());
}

void has_line(NativeCall& call) { call.result = truth_value(!call.machine.console.at_end()); }

void line_or_null(NativeCall& call) {
  call.result = read_line(call);
  if (!call.result.points()) call.machine.fail_read();
}

void read_letter(NativeCall& call) {
  Console& console = call.machine.console;
  call.result = console.at_end() ? number_value(-1) : console.take();
}

/// A StreamTokenizer's fields.
constexpr int word_cell = 1;
constexpr int number_cell = 2;

void new_stream_tokenizer(NativeCall& call) {
  call.result = make(call, Sort::object, Cells{number_value(-2), none_value, real_value(0)});
}

void next_stream_token(NativeCall& call) {
  constexpr int end_of_file = -1;
  constexpr int a_number = -2;
  constexpr int a_word = -3;
  const Value number = parse_whole(word_ahead(call.machine.console));
  const Value word = take_word(call);
  if (!word.points()) call.machine.fail_read();
  call.memory.write(call[0], word_cell, number.is_number() ? none_value : word);
  if (number.is_number()) call.memory.write(call[0], number_cell, real_value(as_real(number)));
  call.give(!word.points() ? end_of_file : number.is_number() ? a_number : a_word);
}

/// Asking for what the token is not shows that other input was wanted.
template <int cell>
void token_field(NativeCall& call) {
  if (call.memory.read(call[0], word_cell).points() != (cell == word_cell))
    call.machine.fail_read();
  call.result = call.memory.read(call[0], cell);
}

void new_tokenizer(NativeCall& call) {
  if (call.count() > 1 && utf8_of(items_of(call, call[1])) != " ") call.refuse("other delimiters");
  call.result = make(call, Sort::list, words_in(call, items_of(call, call[0])));
}

void has_token(NativeCall& call) { call.result = truth_value(length_of(call, call[0]) > 0); }

void next_token(NativeCall& call) {
  if (length_of(call, call[0]) > 0)
    call.result = remove_at(call, call[0], 0);
  else
    fail_with(call, "NoSuchElementException");
}

/// What is written to one with a buffer is lost unless it is flushed.
void new_writer(NativeCall& call) {
  const bool flushes_itself = call[1].sort == Sort::truth && call.number(1) != 0;
  call.result = flushes_itself ? standard_stream : make(call, Sort::builder);
}

void write_letters(NativeCall& call, Items letters) {
  if (call[0].sort != Sort::stream)
    append(call, call[0], letters);
  else if (call[0] == standard_stream)
    print(call, letters);
  call.result = call[0];
}

template <bool ends_line>
void print_value(NativeCall& call) {
  if (call.count() > 1) write_letters(call, text_of(call, call[1]));
  if (ends_line) write_letters(call, letters_from("\n"));
}

template <bool ends_line>
void print_array(NativeCall& call) {
  write_letters(call, copy_of(call, call[1]));
  if (ends_line) write_letters(call, letters_from("\n"));
}

void write_letter(NativeCall& call) { write_letters(call, Cells{sorted(call[1], Sort::letter)}); }
void print_formatted(NativeCall& call) { write_letters(call, format_from(call, 1)); }

void flush(NativeCall& call) {
  if (call[0].sort == Sort::stream) return;
  print(call, items_of(call, call[0]));
  replace_all(call, call[0], {});
}

void line_separator(NativeCall& call) {
  call.result = make(call, Sort::string, letters_from("\n"));
}

constexpr auto console_entries = std::to_array<Entry>({
    {"new Reader", "r:r|o", give_first},
    {"Reader#next", "s:r", scan<take_word>},
    {"Reader#nextLine", "s:r", scan<read_line>},
    {"Reader#nextInt", "i:r", scan_number},
    {"Reader#nextLong", "l:r", scan_number},
    {"Reader#hasNext", "b:r", has_word},
    {"Reader#hasNextInt", "b:r", has_number},
    {"Reader#hasNextLine", "b:r", has_line},
    {"Reader#ready", "b:r", has_line},
    {"Reader#readLine", "s:r", line_or_null},
    {"Reader#read", "i:r", read_letter},
    {"Reader#close", "v:r", give_first},
    {"new StreamTokenizer", "n:r", new_stream_tokenizer},
    {"StreamTokenizer#nextToken", "i:a", next_stream_token},
    {"StreamTokenizer#sval", "s:a", token_field<word_cell>},
    {"StreamTokenizer#nval", "d:a", token_field<number_cell>},
    {"new StringTokenizer", "n:s|s", new_tokenizer},
    {"StringTokenizer#hasMoreTokens", "b:a", has_token},
    {"StringTokenizer#hasMoreElements", "b:a", has_token},
    {"StringTokenizer#countTokens", "i:a", give_length},
    {"StringTokenizer#nextToken", "s:a", next_token},

    {"new Writer", "w:w|o", new_writer},
    {"Writer#print", "v:wC", print_array<false>},
    {"Writer#print", "v:wo", print_value<false>},
    {"Writer#println", "v:wC", print_array<true>},
    {"Writer#println", "v:w|o", print_value<true>},
    {"Writer#newLine", "v:w", print_value<true>},
    {"Writer#printf", "w:ws*", print_formatted},
    {"Writer#format", "w:ws*", print_formatted},
    {"Writer#write", "v:ws", print_value<false>},
    {"Writer#write", "v:wi", write_letter},
    {"Writer#append", "w:wo", print_value<false>},
    {"Writer#flush", "v:w", flush},
    {"Writer#close", "v:w", flush},
    {"System.lineSeparator", "s:", line_separator},
});

}  // namespace

std::span<const Entry> console_functions() { return console_entries; }

}  // namespace chuan::code::java_library
