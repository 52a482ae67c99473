// The code checker's own module. api/code/types.ts describes the objects that it makes.
#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <algorithm>
#include <array>
#include <type_traits>

#include "chuan/code/check.hpp"
#include "code/examination.hpp"
#include "code/execute.hpp"

namespace chuan::code {
namespace {

using emscripten::val;
using namespace std::string_view_literals;

// Each in its enum's order.
constexpr auto names_of(Language /*any*/) {
  return std::array{"c"sv, "cpp"sv, "java"sv, "python"sv};
}
constexpr auto names_of(Verdict /*any*/) {
  return std::array{"no-fault"sv, "faulty"sv, "unjudged"sv};
}
constexpr auto names_of(Layout /*any*/) {
  return std::array{"from-0"sv, "from-1"sv, "length-first"sv};
}
constexpr auto names_of(Job /*any*/) {
  return std::array{"first"sv,   "last"sv, "all"sv, "count"sv,    "contains"sv, "next"sv,
                    "nextval"sv, "lps"sv,  "z"sv,   "is-power"sv, "power"sv,    "borders"sv};
}

/// An object that leaves out what is absent.
class Fields {
 public:
  template <class T>
  Fields& add(const char* name, const T& content, bool is_present = true);
  Fields& set(const char* name, const val& value) {
    if (!value.isUndefined()) object_.set(name, value);
    return *this;
  }
  operator val() const { return object_; }

 private:
  val object_ = val::object();
};

val to_js(bool truth) { return val(truth); }
val to_js(int number) { return val(number); }
val to_js(std::int64_t number) { return val(static_cast<double>(number)); }
val to_js(std::string_view text) {
  return text.empty() ? val::undefined() : val(std::string(text));
}
val to_js(const std::string& text) { return to_js(std::string_view(text)); }

template <class Enum>
requires std::is_enum_v<Enum> val to_js(Enum value) {
  return to_js(names_of(value)[static_cast<int>(value)]);
}

template <class T>
val to_js(const std::optional<T>& maybe);
template <class T>
val to_js(const std::vector<T>& list);

Fields with_input(const Input& input, bool has_text) {
  Fields fields;
  if (has_text) fields.set("text", val(input.text));
  return fields.set("pattern", val(input.pattern)).add("from", input.from, input.from != 0);
}

val to_js(const Obstacle& each) {
  return Fields()
      .add("code", each.code)
      .add("line", each.line, each.line > 0)
      .add("column", each.column, each.column > 0)
      .add("subject", each.subject);
}

val to_js(const Repair& each) {
  return Fields()
      .add("code", each.code)
      .add("line", each.line, each.line > 0)
      .add("text", each.text);
}

val to_js(const Binding& each) { return Fields().add("name", each.name).add("role", each.role); }

val to_js(const Reading& each) {
  const bool has_positions =
      each.job != Job::count && each.job != Job::contains && !is_question(each.job);
  return Fields()
      .add("job", each.job)
      .add("layout", each.layout)
      .add("digitLength", each.has_digit_length, each.has_digit_length)
      .add("endMark", std::string(1, each.end_mark), each.end_mark != 0)
      .add("base", each.base, has_positions)
      .add("firstIndex", each.first_index, is_table(each.job))
      .add("overlap", each.overlap, each.job == Job::all || each.job == Job::count)
      .add("atEnd", each.at_end, each.at_end)
      .add("addsTable", each.adds_table, each.adds_table)
      .add("none", each.none)
      .add("answer", each.answer)
      .add("bindings", each.bindings)
      .add("builder", each.builder)
      .add("problem", each.problem)
      .add("submission", each.is_submission, each.is_submission);
}

val to_js(const SignSlip& each) { return Fields().add("line", each.line).add("value", each.value); }

val to_js(const Slip& each) {
  return Fields().add("code", each.code).add("line", each.line, each.line > 0);
}

val to_js(const JudgeCase& each) {
  return Fields()
      .add("problem", each.problem)
      .add("input", each.input)
      .add("expected", each.expected)
      .set("output", each.output ? val(*each.output) : val::undefined())
      .add("followsCase", each.follows_case, each.follows_case);
}

val to_js(const Fault& each) {
  const bool is_overrun = each.kind == "out-of-bounds";
  const bool is_wrong = each.kind == "wrong-answer";
  return with_input(each.input, !each.input.text.empty())
      .add("kind", each.kind)
      .add("cause", each.cause)
      .add("exception", each.exception)
      .add("function", each.function)
      .add("line", each.line)
      .add("got", each.got, is_wrong)
      .add("expected", each.expected, is_wrong || !each.expected.empty())
      .add("variable", each.variable)
      .add("index", each.index, is_overrun)
      .add("size", each.size, is_overrun)
      .add("uneven", each.is_uneven, each.is_uneven)
      .add("signSlip", each.sign_slip)
      .add("slip", each.slip)
      .add("judge", each.judge);
}

val to_js(const Remark& each) {
  return with_input(each.input, !each.input.text.empty() || each.code == "empty-text")
      .add("code", each.code)
      .add("line", each.line, each.line > 0);
}

val to_js(const Slowness& each) {
  return with_input(each.input, !each.input.text.empty())
      .add("cause", each.cause)
      .add("line", each.line)
      .add("steps", each.steps);
}

val to_js(const Tried& each) {
  return Fields()
      .add("inputs", each.inputs)
      .add("text", each.text, each.text > 0)
      .add("pattern", each.pattern)
      .add("sum", each.sum)
      .add("longest", each.longest);
}

val to_js(const Finding& each) {
  return Fields()
      .add("name", each.function)
      .add("line", each.line)
      .add("verdict", each.verdict)
      .add("reading", each.reading)
      .add("fault", each.fault)
      .add("obstacle", each.obstacle)
      .add("slow", each.slow)
      .add("remarks", each.remarks)
      .add("tried", each.tried, each.verdict == Verdict::no_fault);
}

val to_js(const Letter& each) {
  return Fields().add("of", each.in_text ? "text"sv : "pattern"sv).add("index", each.index);
}

val to_js(const LetterComparison& each) {
  return Fields().add("left", each.left).add("right", each.right).add("equal", each.equal);
}

val to_js(const TableWrite& each) {
  return Fields().add("table", each.table).add("index", each.index).add("value", each.value);
}

val to_js(const VariableValue& each) {
  return Fields().add("name", each.name).add("value", each.value);
}

val to_js(const TableContents& each) {
  return Fields().add("name", each.name).add("values", each.values);
}

val to_js(const Fork& each) {
  return Fields()
      .add("entry", each.entry)
      .add("prefix", each.prefix, each.border.has_value())
      .add("border", each.border)
      .add("made", each.made)
      .add("due", each.due)
      .add("algorithm", each.algorithm)
      .add("repeated", each.repeated);
}

val to_js(const Step& each) {
  return Fields()
      .add("line", each.line)
      .add("function", each.function)
      .add("variables", each.variables)
      .add("comparisons", each.comparisons)
      .add("writes", each.writes)
      .add("reads", each.reads)
      .add("tables", each.tables)
      .add("held", each.held)
      .add("againstEnd", each.against_end);
}

template <class T>
val to_js(const std::optional<T>& maybe) {
  return maybe ? to_js(*maybe) : val::undefined();
}

template <class T>
val to_js(const std::vector<T>& list) {
  val array = val::array();
  for (int size = 0; const T& each : list) {
    const val item = to_js(each);
    array.set(size++, item.isUndefined() ? val::null() : item);
  }
  return array;
}

template <class T>
Fields& Fields::add(const char* name, const T& content, bool is_present) {
  return is_present ? set(name, to_js(content)) : *this;
}

/// Requires that api/code/ has checked the value.
template <class T>
std::optional<T> from_js(const val& value) {
  if (value.isUndefined()) return {};
  if constexpr (std::is_enum_v<T>) {
    const auto names = names_of(T{});
    return static_cast<T>(std::find(names.begin(), names.end(), value.as<std::string>()) -
                          names.begin());
  } else {
    return value.as<T>();
  }
}

CheckOptions options_from(const val& given) {
  CheckOptions options{from_js<Language>(given["language"])};
  const val reading = given["reading"];
  if (reading.isUndefined()) return options;
  options.reading = {from_js<std::string>(reading["function"]).value_or(""),
                     from_js<Job>(reading["job"]),
                     from_js<Layout>(reading["layout"]),
                     from_js<int>(reading["base"]),
                     from_js<int>(reading["firstIndex"]),
                     from_js<bool>(reading["overlap"]),
                     from_js<std::string>(reading["pattern"]).value_or(""),
                     from_js<std::string>(reading["problem"]).value_or("")};
  return options;
}

Input input_from(const val& run) {
  return {run["text"].as<std::string>(), run["pattern"].as<std::string>(), run["from"].as<int>()};
}

val report_of(Examination& examination) {
  const Report report = examination.report();
  return Fields()
      .add("verdict", report.verdict)
      .add("fault", report.fault)
      .add("obstacle", report.obstacle)
      .add("slow", report.slow)
      .add("language", report.language)
      .add("functions", report.functions)
      .add("repairs", report.repairs);
}

val recording_of(Examination& examination, const val& run, const Pace& pace = {}) {
  const Recording recording =
      examination.record(run["function"].as<std::string>(), input_from(run));
  val steps = val::array();
  for (int size = 0; const Step& step : recording.steps) {
    if (pace && size % 100 == 0) pace(0);
    steps.set(size++, to_js(step));
  }
  return Fields()
      .set("steps", steps)
      .add("cut", recording.cut)
      .add("comparisons", recording.comparisons)
      .add("searchComparisons", recording.search_comparisons)
      .add("repeats", recording.repeats)
      .add("firstCell", recording.first_cell)
      .add("textName", recording.text_name)
      .add("patternName", recording.pattern_name)
      .add("got", recording.got)
      .add("expected", recording.expected)
      .add("fault", recording.fault)
      .add("obstacle", recording.obstacle)
      .add("parting", recording.parting)
      .add("fork", recording.fork);
}

val check_source(const std::string& source, const val& options) {
  Examination examination(source, options_from(options));
  return report_of(examination);
}

val record_source(const std::string& source, const val& run, const val& options) {
  Examination examination(source, options_from(options));
  return recording_of(examination, run);
}

/// Both from one judging, for the page: see `Inspector` in api/code/api.ts. While a promise from
/// `pace` is pending, Asyncify has unwound the stack and the thread is free.
val inspect_source(const std::string& source, const val& options, const val& inspector) {
  const Pace pace = [&inspector](std::int64_t runs) {
    const val wait = inspector.call<val>("pace", to_js(runs));
    if (!wait.isUndefined()) wait.await();
  };
  Examination examination(source, options_from(options), pace);
  const val run = inspector.call<val>("reported", report_of(examination));
  return run.isUndefined() ? run : recording_of(examination, run, pace);
}

val execute_source(const std::string& source, const val& language, const std::string& input) {
  const Execution execution =
      execute(source, from_js<Language>(language).value_or(Language::cpp), input);
  return Fields()
      .add("stop", execution.stop)
      .add("line", execution.line)
      .add("status", execution.status)
      .add("exception", execution.exception)
      .set("output", val(execution.output));
}

}  // namespace

EMSCRIPTEN_BINDINGS(code) {
  emscripten::function("check", &check_source);
  emscripten::function("record", &record_source);
  emscripten::function("inspect", &inspect_source);
  emscripten::function("execute", &execute_source);
}

}  // namespace chuan::code
