#include "execute.hpp"

#include "repair/repair.hpp"
#include "run/machine.hpp"

namespace chuan::code {

Execution execute(std::string_view source, Language language, std::string_view input,
                  std::int64_t step_limit) {
  const Read read = read_with_repairs(source, language).read;
  if (!read.obstacles.empty())
    return {read.obstacles[0].code, read.obstacles[0].line, {}, 0, read.obstacles[0].subject};
  const int main = read.program.main();
  if (main < 0) return {"nothing-found"};
  Machine machine(read.program);
  machine.reset({step_limit});
  for (const char byte : input) machine.console.input.push_back(number_value(byte));
  machine.call(0);
  const Value result = machine.call(main);
  const Ending& ending = machine.ending;
  const std::int64_t status = ending.running() ? result.number : ending.index;
  return {ending.code.empty() ? "finished" : ending.code, ending.line, machine.console.output,
          static_cast<std::uint8_t>(status),
          ending.state == State::refused ? ending.subject : ending.exception};
}

}  // namespace chuan::code
