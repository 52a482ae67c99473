#include <emscripten/bind.h>

#include "convert.hpp"
#include "lesson/strings.hpp"

namespace chuan::bindings {
namespace {

using namespace lesson;

val from_choice(const Choice& it) {
  return object({{"value", it.value}, {"ruling", it.ruling}, {"shift", from_shift(it.shift)}});
}

val from_question(const Question& it) {
  return object({{"ask", it.ask},
                 {"start", it.start},
                 {"matched", it.matched},
                 {"known", it.known},
                 {"made", it.made},
                 {"choices", array(it.choices, from_choice)}});
}

val plan_lesson(TextBuffer& text, TextBuffer& pattern, int base, const std::string& convention,
                const std::string& stage) {
  const Book book{static_cast<Base>(base), named<Convention>(convention)};
  const Plan made = plan({text.take(), pattern.take()}, book, named<Stage>(stage));
  return object({{"gap", made.gap},
                 {"text", made.strings.text},
                 {"pattern", made.strings.pattern},
                 {"questions", array(made.questions, from_question)}});
}

val lesson_text(TextBuffer& pattern) { return string_of(text_for(pattern.take())); }

}  // namespace

EMSCRIPTEN_BINDINGS(lesson) {
  emscripten::constant("longestLessonText", longest_text);
  emscripten::constant("longestLessonPattern", longest_pattern);
  emscripten::function("planLesson", &plan_lesson);
  emscripten::function("lessonText", &lesson_text);
}

}  // namespace chuan::bindings
