// What the code checker says of a source. Each `string_view` is one of the fixed codes that
// wasm/api/code/types.ts lists; the caller words them. Lines and columns count from 1, and 0 means
// none.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace chuan::code {

enum class Language : std::uint8_t { c, cpp, java, python };
enum class Verdict : std::uint8_t { no_fault, faulty, unjudged };

/// Why something was not judged.
struct Obstacle {
  std::string_view code;
  int line = 0;
  int column = 0;
  /// The name, token or feature in question.
  std::string subject = {};
};

/// What was supplied or left out so that the source could be read.
struct Repair {
  std::string_view code;
  int line = 0;
  std::string text = {};
};

struct Input {
  /// A table has none.
  std::string text = {};
  std::string pattern = {};
  /// Where a search that takes a `pos` starts, from 0.
  int from = 0;

  bool operator==(const Input&) const = default;
};

enum class Job : std::uint8_t {
  first,
  last,
  all,
  count,
  contains,
  next,
  nextval,
  lps,
  /// The Z function, which some books also call next.
  z,
  // The rest are questions about one string, which its table answers.
  /// Whether it is a shorter string said twice or more.
  is_power,
  /// How many times it says its shortest such string.
  power,
  /// The lengths of its borders, the shortest first, and then its own.
  borders,
};

constexpr bool is_search(Job job) { return job < Job::next; }
constexpr bool is_table(Job job) { return job >= Job::next && job <= Job::z; }
/// A question about one string, such as whether it is a power.
constexpr bool is_question(Job job) { return !is_search(job) && !is_table(job); }

/// Where a string's first character lies.
enum class Layout : std::uint8_t { from_zero, from_one, length_first };

/// What a parameter, a field or a global variable was taken for.
struct Binding {
  std::string name;
  std::string_view role;
};

/// How a function was understood.
struct Reading {
  Job job = Job::first;
  Layout layout = Layout::from_zero;
  /// A search's position for a match at the very start. In a table, the value of the first entry.
  int base = 0;
  /// The index of a table's first entry.
  int first_index = 0;
  /// Whether `all` and `count` take in matches that overlap.
  bool overlap = true;
  /// Whether a position is that of the match's last character.
  bool at_end = false;
  /// Whether the LPS table follows the matches.
  bool adds_table = false;
  /// Whether the length in a string's first cell is a digit, as in "3abc".
  bool has_digit_length = false;
  /// What follows each string's last character, such as '#', or 0.
  char end_mark = 0;
  /// What stands for no match, where that is one number.
  std::optional<std::int64_t> none = {};
  /// "returned", "printed", or the name of the variable that holds the answer.
  std::string answer = {};
  std::vector<Binding> bindings = {};
  /// The function that built a table which it is handed. Without one, that is a right table of
  /// ours.
  std::string builder = {};
  /// The judge's problem that asks for just this, if one does.
  std::string_view problem = {};
  /// It has the form that the problem's judge takes: a whole program, or a function of that name.
  bool is_submission = false;

  void forget_problem() {
    problem = {};
    is_submission = false;
  }
};

/// The part of a reading that the caller states.
struct StatedReading {
  /// Empty means the outermost searches, or the tables.
  std::string function = {};
  std::optional<Job> job = {};
  std::optional<Layout> layout = {};
  std::optional<int> base = {};
  std::optional<int> first_index = {};
  std::optional<bool> overlap = {};
  /// The name of the parameter or variable that holds the pattern.
  std::string pattern = {};
  /// A judge's problem, which settles the job. A whole program is held to its input and output.
  std::string problem = {};
};

/// A negative number that an unsigned comparison took for a huge one.
struct SignSlip {
  int line = 0;
  std::int64_t value = 0;
};

/// A common mistake whose answers the function gave on every input tried.
struct Slip {
  std::string_view code;
  /// Where it falls back, if the slip is in a fall back.
  int line = 0;
};

/// A failing input as a judge would feed it.
struct JudgeCase {
  std::string_view problem;
  std::string input = {};
  std::string expected = {};
  /// What was printed, where a whole program was held to the problem.
  std::optional<std::string> output = {};
  /// The input begins with another case, without which the program is right.
  bool follows_case = false;
};

struct Fault {
  std::string_view kind;
  /// For a crash: what kind.
  std::string_view cause = {};
  std::string function = {};
  /// For a wrong answer: where the run first parts from a right one.
  int line = 0;
  Input input = {};
  /// The answers, as numbers. An entry that was never set is empty.
  std::vector<std::optional<std::int64_t>> got = {};
  std::vector<std::int64_t> expected = {};
  /// The variable that was overrun or unset, and for an overrun the index.
  std::string variable = {};
  std::int64_t index = 0;
  /// Absent if the size was ours.
  std::optional<std::int64_t> size = {};
  std::optional<SignSlip> sign_slip = {};
  std::optional<Slip> slip = {};
  /// What was overrun came from malloc, with bytes that make no whole number of its elements.
  bool is_uneven = false;
  /// In Java and Python: the exception's name.
  std::string exception = {};
  std::optional<JudgeCase> judge = {};
};

/// Worth saying, and no fault.
struct Remark {
  std::string_view code;
  int line = 0;
  Input input = {};
};

/// The work grows as n * m.
struct Slowness {
  /// "comparisons", or the library function or "copy" that takes the time.
  std::string cause;
  int line = 0;
  /// The longest input measured, and the steps that it took.
  Input input = {};
  std::int64_t steps = 0;
};

/// What "no fault found" covers.
struct Tried {
  std::int64_t inputs = 0;
  /// Every input over two letters with at most these lengths, and at most `sum` in all.
  int text = 0;
  int pattern = 0;
  int sum = 0;
  /// The longest text or pattern among the rest.
  int longest = 0;
};

struct Finding {
  std::string function;
  int line = 0;
  Verdict verdict = Verdict::unjudged;
  std::optional<Reading> reading = {};
  /// With `unjudged`, this is what goes wrong if the reading is the one meant.
  std::optional<Fault> fault = {};
  std::optional<Obstacle> obstacle = {};
  std::optional<Slowness> slow = {};
  std::vector<Remark> remarks = {};
  Tried tried = {};
};

struct Report {
  Language language = Language::cpp;
  Verdict verdict = Verdict::unjudged;
  /// The smallest.
  std::optional<Fault> fault = {};
  /// With `unjudged`: the first reason.
  std::optional<Obstacle> obstacle = {};
  bool slow = false;
  std::vector<Finding> functions = {};
  std::vector<Repair> repairs = {};
};

}  // namespace chuan::code
