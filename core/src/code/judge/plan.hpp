// One way to hand an input to a function.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "inputs.hpp"
#include "meaning.hpp"
#include "subject.hpp"

namespace chuan::code {

enum class Role : std::uint8_t {
  /// An argument is 0 or empty, and anything else is left as the program has it.
  none,
  text,
  pattern,
  text_length,
  pattern_length,
  start,
  capacity,
  /// Room for the function to write in.
  room,
  /// A table that the caller would have built.
  table,
};

struct Candidate;
struct JudgeProblem;

struct Plan {
  const Subject* subject = nullptr;
  /// One for each port.
  std::vector<Role> roles = {};
  InputKind kind = {};
  Layout layout = Layout::from_zero;
  /// The length in the first cell is written as a digit.
  bool has_digit_length = false;
  /// What follows each string's last character, if not 0.
  char end_mark = 0;
  /// What a `start` counts from.
  int start_base = 0;
  /// The cells that a sequence given as room has beyond the pattern's length. If absent it is
  /// empty.
  std::optional<int> spare = {};
  /// What the room is filled with.
  int fill = 0;
  /// A `table` comes from one of these: another function of the program's, or our own.
  const Candidate* builder = nullptr;
  const Meaning* reference = nullptr;
  /// The lines of standard input, a character for each: S, T, their lengths n and m, the start p,
  /// and 1 for a count of cases. A space joins two lines, and any other character is itself.
  std::string_view feed = {};
  /// For a program that is written for a judge. The problem's last line follows the feed.
  const JudgeProblem* problem = nullptr;
  /// Another case comes first.
  bool follows_case = false;
  /// The problem was picked, so the input is right and whatever comes of it is the program's.
  bool is_picked = false;
  /// What the inputs' letter a is turned into.
  char first_letter = 'a';

  /// Added to each length, for a program that counts an unused first cell, or stops one short.
  int length_excess = 0;

  /// Whether every argument has its reason, so that a failure is the function's own.
  bool is_complete = true;
  /// How much it goes against the names and what is usual.
  int oddness = 0;

  [[nodiscard]] char letter_for(char letter) const {
    return letter >= 'a' && letter <= 'z' ? static_cast<char>(letter + first_letter - 'a') : letter;
  }
  /// -1 if there is none.
  [[nodiscard]] int port_with(Role role) const;
  /// What a port that takes a length is given for a string of this many characters.
  [[nodiscard]] std::int64_t length_given(int port, std::int64_t length) const;
};

/// Where an answer comes out.
struct Channel {
  enum class From : std::uint8_t {
    result,
    port,
    /// The first cell behind a port.
    cell,
    /// The numbers printed at one place in the program.
    site,
    /// All the digits printed, whether as numbers or as text.
    digits,
    /// The words printed, as one number.
    wording,
    /// Every word printed, as a judge reads them. One that is no number is unset.
    output,
  };

  From from = From::result;
  int index = 0;

  bool operator==(const Channel&) const = default;
  [[nodiscard]] bool is_printed() const { return from >= From::site; }
};

/// A reading, and how it did on the probes.
struct Candidate {
  Plan plan;
  Channel channel = {};
  Meaning meaning = {};
  /// From 0 to 1, with overruns and unset values forgiven.
  double fit = 0;
  /// No probe went wrong in any way.
  bool is_perfect = false;
  /// Some probe ended in a fault.
  bool has_fault = false;
  /// Its first comparison is of the pattern's first character with the text's, or with its second.
  bool starts_right = false;
  /// It only misses matches, or is only wrong where there are none, or is always off by as much.
  bool errs_regularly = false;
  /// If it was perfect: the characters in the input that it then failed on.
  int lasted = 0;
};

void keep_least_odd(std::vector<Plan>& plans);

/// The least odd first. `builders` are the program's tables, for a search that is handed one.
/// `end_marks` are what the program is known to leave at the end of a string.
std::vector<Plan> plans_for(const Subject& subject, bool has_text,
                            std::span<const Candidate* const> builders, std::string_view end_marks);

}  // namespace chuan::code
