// What a worksheet shows of an evaluation.
#pragma once

#include <optional>
#include <vector>

#include "chuan/worksheet/syntax.hpp"

namespace chuan::worksheet {

struct Value {
  enum class Kind : std::uint8_t { string, number, boolean, list, atom, endless, name, formula };
  Kind kind = Kind::number;
  /// A number; 0 or 1; or a string's whole length.
  Count number = 0;
  Text text = {};
  /// Whether `text` is only the start.
  bool cut = false;
  /// A list by the names of the lists in it. Empty where that is `text`.
  Text named = {};
};

/// One call, once its arguments are known. An argument that is a name stays one.
struct Step {
  /// As the textbook spells it.
  std::string_view function;
  /// Past `most_arguments`, an empty name that is `cut` stands for the rest.
  std::vector<Value> arguments;
  Value value;
  /// The variable that it changed, or empty.
  Text changed = {};
};

/// What a statement may not have meant, though it has a value.
struct Caution {
  enum class Kind : std::uint8_t {
    atom,       ///< `name` is no list. `suggestion` is a list with a name like it, if there is one.
    unset,      ///< `name` has no value, and the variable `suggestion` has.
    earlier,    ///< In its own definition, `name` is the list from `line`.
    recursive,  ///< In its own definition, `name` is this list, and not the one from `line`.
    redefined,  ///< `name(…)` defines the list from `line` anew.
    no_call,    ///< `name(…)` defines a list, though it looks like a call.
    separate,   ///< `name` is set and never used, and `suggestion` is left as it was.
  };
  Kind kind = Kind::atom;
  Text name;
  Text suggestion = {};
  Index line = 0;
};

inline constexpr std::size_t most_cautions = 3;

struct Record {
  Index line = 0;
  Text source;
  /// The name that was assigned to, or empty.
  Text target;
  /// Means nothing if there is an error.
  Value value;
  std::optional<TextError> error;
  /// From the inside out: the first `most_steps` of `step_count`.
  std::vector<Step> steps;
  Index step_count = 0;
  /// Up to `most_cautions`.
  std::vector<Caution> cautions = {};
  /// Of a list that was typed alone: its head, tail, length and depth, without their argument.
  std::vector<Step> facts = {};
};

inline constexpr std::size_t most_arguments = 30;
inline constexpr Index most_steps = 30;
inline constexpr Index records_a_page = 30;

/// The statements on the page that holds the selected one. Texts are cut at `quoted_length`.
struct Page {
  Index statement_count = 0;
  /// Both from 0.
  Index selected = 0;
  Index first = 0;
  std::vector<Record> records;
};

/// With nothing evaluated yet. A `selected` that is out of range means the last statement.
Page page_of(const Program& program, Index selected);

/// The record of statement `k`, or null if that is on another page.
Record* record_of(Page& page, Index k);

/// Counts a step, and says whether it is to be kept too. Takes null.
bool wants_step(Record* record);

}  // namespace chuan::worksheet
