#include <emscripten/bind.h>

#include "chuan/practice/bugs.hpp"
#include "convert.hpp"
#include "practice/pass_by_pass.hpp"
#include "practice/posing.hpp"
#include "practice/rounds.hpp"

namespace chuan::bindings {
namespace {

using namespace practice;

val from_verdict(const Verdict& verdict) {
  const auto from_code = [](std::string_view code) { return val(std::string(code)); };
  return object({{"grade", verdict.grade},
                 {"reason", std::string(verdict.reason)},
                 {"otherBase", verdict.other_base},
                 {"extraEntry", verdict.extra_entry},
                 {"wrongAt", verdict.wrong_at},
                 {"entries", from_wholes(verdict.entries)},
                 {"otherReasons", array(verdict.other_reasons, from_code)},
                 {"departsAt", verdict.departs_at},
                 {"tooHigh", verdict.too_high},
                 {"number", verdict.number}});
}

val from_line(const Line& line) { return object({{"kind", line.kind}, {"text", line.text}}); }

val from_question(const Question& question, TextView typed) {
  val givens = val::object();
  for (const Given& each : question.givens)
    givens.set(std::string(each.name), string_of(each.value));
  return object({{"topic", question.topic},
                 {"givens", givens},
                 {"key", question.key},
                 {"alsoRight", question.also_right},
                 {"working", array(question.working, from_line)},
                 {"verdict", from_verdict(mark(question, typed))}});
}

Asked to_asked(const val& it) {
  return {named_field<Topic>(it, "topic"), named_field<Algorithm>(it, "algorithm"),
          named_field<Convention>(it, "convention")};
}

Source to_source(const val& it) {
  return {it["seed"].as<std::uint32_t>(), named_field<Topic>(it, "topic"), it["level"].as<int>(),
          it["number"].as<std::uint32_t>()};
}

std::optional<Book> to_book(const val& it) {
  if (it.isUndefined()) return std::nullopt;
  return Book{static_cast<Base>(it["base"].as<int>()), named_field<Convention>(it, "convention")};
}

val checked_answer(const Problem& problem, const val& asked, TextBuffer& typed) {
  return from_verdict(check(problem, to_asked(asked), typed.take()));
}

val checked_passes(const Problem& problem, const val& given, TextBuffer& typed) {
  const Asked asked = to_asked(given);
  const PassCheck found = check_passes(problem, asked.algorithm, asked.topic, typed.take());
  return object({{"verdict", from_verdict(found.verdict)},
                 {"start", found.pass.start},
                 {"known", found.pass.known},
                 {"right", found.right}});
}

val posed_question(const Problem& problem, const val& asked, TextBuffer& typed) {
  return outcome(question_on(problem, to_asked(asked)),
                 [&](const Question& question) { return from_question(question, typed.take()); });
}

val marked_question(const val& source, const val& book, TextBuffer& typed) {
  return from_question(question_of(to_source(source), to_book(book)), typed.take());
}

std::uint32_t size_of_round(const std::string& topic) { return round_size_of(named<Topic>(topic)); }

std::uint32_t fresh_seed(const val& source, const val& book) {
  return seed_without_repeats(to_source(source), to_book(book));
}

val trial(const std::string& bug, TextBuffer& text, TextBuffer& pattern) {
  return outcome(try_listing(named<Bug>(bug), {text.take(), pattern.take()}), [](const Trial& it) {
    return object({{"faulty", numbers(it.faulty)}, {"right", numbers(it.right)}});
  });
}

val smallest(const std::string& bug) {
  const Example input = smallest_failure(named<Bug>(bug));
  return object({{"text", input.text}, {"pattern", input.pattern}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(practice) {
  emscripten::function("roundSize", &size_of_round);
  emscripten::function("seedWithoutRepeats", &fresh_seed);
  emscripten::function("checkAnswer", &checked_answer);
  emscripten::function("checkPasses", &checked_passes);
  emscripten::function("posedQuestion", &posed_question);
  emscripten::function("markedQuestion", &marked_question);
  emscripten::function("tryListing", &trial);
  emscripten::function("smallestFailure", &smallest);
}

}  // namespace chuan::bindings
