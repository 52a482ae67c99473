#include <emscripten/bind.h>

#include <array>

#include "chuan/practice/bugs.hpp"
#include "chuan/practice/questions.hpp"
#include "convert.hpp"

// Enums arrive as their place in the lists of api/practice/core.ts, and leave as names.
namespace chuan::bindings {
namespace {

using namespace practice;

val from_verdict(const Verdict& verdict) {
  constexpr std::array grades = {"unreadable", "right", "convention", "wrong", "unfinished"};
  return object({{"grade", grades.at(static_cast<int>(verdict.grade))},
                 {"reason", std::string(verdict.reason)},
                 {"otherBase", verdict.other_base},
                 {"extraEntry", verdict.extra_entry},
                 {"wrongAt", verdict.wrong_at},
                 {"entries", from_wholes(verdict.entries)}});
}

/// `what` is a table, or else 2 more than an algorithm.
val check_answer(const Problem& problem, int what, TextBuffer& typed) {
  const Text text = typed.take();
  return from_verdict(
      what < 2
          ? check_row(problem.pattern(), static_cast<TableKind>(what), problem.options().base, text)
          : check_count(problem, static_cast<Algorithm>(what - 2), Measure::comparisons, text));
}

val marked_question(std::uint32_t seed, int topic, int level, std::uint32_t number,
                    TextBuffer& typed) {
  const Question question = question_of({seed, static_cast<Topic>(topic), level, number});
  val givens = val::object();
  for (const Given& each : question.givens)
    givens.set(std::string(each.name), string_of(each.value));
  return object({{"topic", static_cast<int>(question.topic)},
                 {"givens", givens},
                 {"key", question.key},
                 {"verdict", from_verdict(mark(question, typed.take()))}});
}

val trial(int bug, TextBuffer& text, TextBuffer& pattern) {
  return outcome(try_listing(static_cast<Bug>(bug), {text.take(), pattern.take()}),
                 [](const Trial& it) {
                   return object({{"faulty", numbers(it.faulty)}, {"right", numbers(it.right)}});
                 });
}

val smallest(int bug) {
  const Example input = smallest_failure(static_cast<Bug>(bug));
  return object({{"text", input.text}, {"pattern", input.pattern}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(practice) {
  emscripten::function("checkAnswer", &check_answer);
  emscripten::function("markedQuestion", &marked_question);
  emscripten::function("tryListing", &trial);
  emscripten::function("smallestFailure", &smallest);
}

}  // namespace chuan::bindings
