// Standard input and output, by lines and strings.
#include "objects.hpp"

namespace chuan::code::objects {

Value read_line(NativeCall& call) {
  Console& console = call.machine.console;
  if (console.at_end()) return none_value;
  Cells letters;
  while (!console.at_end() && console.peek() != '\n')
    letters.push_back(sorted(console.take(), Sort::letter));
  if (!console.at_end()) console.take();
  return make(call, Sort::string, letters);
}

void raise_on_input(NativeCall& call, std::string_view exception) {
  if (call.machine.console.position > 0) call.machine.fail_read();
  call.raise(exception);
}

void print(NativeCall& call, Items letters) {
  Console& console = call.machine.console;
  while (!letters.empty()) {
    const Value first = letters[0];
    std::size_t count = 1;
    while (first.site != 0 && count < letters.size() && letters[count].site == first.site &&
           is_digit(letters[count]))
      ++count;
    const Items taken = letters.first(count);
    letters = letters.subspan(count);
    if (const Value number = first.site != 0 ? parse_whole(taken) : Value{}; number.is_number()) {
      console.put_number(first.site, number.number, utf8_of(taken));
    } else if (count == 1 && first.number < 0x80) {
      console.put(first);
    } else {
      for (const char byte : utf8_of(taken)) console.put(number_value(byte & 0xff));
    }
  }
}

}  // namespace chuan::code::objects
