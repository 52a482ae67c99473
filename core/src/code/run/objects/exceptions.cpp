#include "exceptions.hpp"

#include <array>
#include <utility>

#include "objects.hpp"

namespace chuan::code::objects {
namespace {

/// Each with the one above it. Any other lies directly under the root.
constexpr auto parents = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"ArrayIndexOutOfBoundsException", "IndexOutOfBoundsException"},
    {"StringIndexOutOfBoundsException", "IndexOutOfBoundsException"},
    {"NumberFormatException", "IllegalArgumentException"},
    {"InputMismatchException", "NoSuchElementException"},
    {"IndexError", "LookupError"},
    {"KeyError", "LookupError"},
    {"ZeroDivisionError", "ArithmeticError"},
    {"OverflowError", "ArithmeticError"},
    {"UnboundLocalError", "NameError"},
});

/// The cells of an exception's object. One that the machine raised has no message.
constexpr int name_cell = 1;
constexpr int message_cell = 2;
/// Where it was raised, once it has been caught.
constexpr int line_cell = 3;

Value exception_of(NativeCall& call, Value name, Value message, int line = 0) {
  return make(call, Sort::object, Cells{number_value(-1), name, message, number_value(line)});
}

}  // namespace

std::vector<std::string> exceptions_under(const std::string& name) {
  if (name == "Exception" || name == "RuntimeException" || name == "Throwable" ||
      name == "BaseException")
    return {};
  std::vector<std::string> names = {name};
  for (const auto& [child, parent] : parents) {
    if (parent == name) names.emplace_back(child);
  }
  return names;
}

bool is_exception(std::string_view name) {
  return name.ends_with("Exception") || name.ends_with("Error") || name == "Throwable" ||
         name == "StopIteration" || name == "KeyboardInterrupt";
}

bool is_thrown(NativeCall& call, Value value) {
  return value.sort == Sort::object && call.memory.read(value).number == -1;
}

Value message_of(NativeCall& call, Value exception) {
  // The real message of the language's own exception is long, and says nothing about the answer.
  const Value message = call.memory.read(exception, message_cell);
  return message.sort == Sort::absent ? call.memory.read(exception, name_cell) : message;
}

void make_exception(NativeCall& call) { call.result = exception_of(call, call[0], call[1]); }

void caught_exception(NativeCall& call) {
  const Ending& caught = call.machine.caught;
  const auto string_of = [&](const std::string& text) {
    return make(call, Sort::string, letters_from(text));
  };
  call.result =
      exception_of(call, string_of(caught.exception),
                   caught.is_deliberate ? string_of(caught.subject) : absent_value, caught.line);
}

void throw_exception(NativeCall& call) {
  if (!is_thrown(call, call[0])) call.refuse("this as an exception");
  if (!call.running()) return;
  const std::string name = utf8_of(items_of(call, call.memory.read(call[0], name_cell)));
  const Value message = call.memory.read(call[0], message_cell);
  const std::string subject = is_text(message) ? utf8_of(items_of(call, message)) : "";
  const auto line = static_cast<int>(call.memory.read(call[0], line_cell).number);
  if (!call.running()) return;
  Ending& ending = call.machine.ending;
  const Ending& caught = call.machine.caught;
  // What a handler only passes on is still the fault that it was.
  if (message.sort == Sort::absent && caught.exception == name) {
    ending = caught;
    return;
  }
  ending.raise(name, name == "AssertionError" ? "assertion" : "exception");
  ending.line = line;
  ending.subject = subject;
  ending.is_deliberate = true;
}

void exception_message(NativeCall& call) { call.result = message_of(call, call[0]); }

}  // namespace chuan::code::objects
