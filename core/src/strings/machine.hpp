// Runs statements on one structure. machine.cpp walks them, and apply.cpp carries out a call.
//
// To keep within the memory limit, a string is freed after the last statement that names it, and a
// call's bytes are charged before it runs.
#pragma once

#include <map>

#include "chuan/strings/evaluate.hpp"
#include "chuan/strings/operations.hpp"
#include "functions.hpp"
#include "operand.hpp"

namespace chuan::strings {

worksheet::Value shown(const Operand& operand, Index longest);

struct Limits {
  /// In cells read and allocated.
  Count budget;
  /// In bytes held at once.
  Count memory;
};

/// It must outlive the operands that it returns.
class Machine {
 public:
  Machine(const worksheet::Program& program, const String& like, Limits limits, Reading reading);

  /// Notes the steps in `record`, unless that is null. Requires the statements in their order.
  Parsed<Operand> run(const worksheet::Statement& statement, worksheet::Record* record);

  /// With the nearest name, if it is about an unknown one. O(the names so far).
  [[nodiscard]] TextError with_suggestion(TextError error) const;

  /// Whether the budget has refused a call, and whether either limit has.
  [[nodiscard]] bool exhausted() const { return exhausted_; }
  [[nodiscard]] bool refused() const { return exhausted_ || outgrown_; }
  /// Whether anything so far depended on that part of the reading.
  [[nodiscard]] bool used_base() const { return used_base_; }
  [[nodiscard]] bool used_in_place() const { return used_in_place_; }

 private:
  using Node = worksheet::Node;

  struct Argument {
    const Node* node;
    Operand value;
  };

  struct Call {
    const Node* node = nullptr;
    /// Null for brackets, signs and sums of numbers.
    const Function* function = nullptr;
    /// By kind, each in order. A length of any kind is among the strings.
    std::vector<Argument> strings = {};
    std::vector<Argument> numbers = {};
    std::vector<worksheet::Value> shown = {};
    std::size_t taken = 0;

    /// The next argument's letter in functions.hpp, or a space for any value.
    [[nodiscard]] char parameter() const;
  };

  struct Variable {
    Operand value;
    /// If it has a code: why there is no value, and since which line.
    TextError fault = {};
  };

  /// Frees the string of a variable that is named here, and nowhere from `end` on.
  void release(const Node& mention, Index end);
  Parsed<Operand> evaluate(const Node& root);
  /// For a name that may stand with no value, as a result or a length does.
  void note_if_unset(const Node& word, const Node& call) const;
  Parsed<Operand> literal(const Node& node);
  [[nodiscard]] Parsed<Operand> look_up(const Node& word, char parameter) const;
  [[nodiscard]] bool suits(const Function& function, const Node& call) const;
  [[nodiscard]] Parsed<const Function*> function_of(const Node& call) const;
  /// The variable that the call changes, or null.
  const Text* changed_by(const Function& function, const Node& call);
  /// A call's life: its name and argument count are checked, it takes each argument, and it runs.
  [[nodiscard]] Parsed<Call> open(const Node& node) const;
  std::optional<TextError> take(Call& call, const Node& argument, const Operand& value) const;
  Parsed<Operand> finish(Call& call);
  [[nodiscard]] Parsed<Operand> add_up(const Call& call) const;
  Parsed<Operand> apply(Call& call);
  /// Makes the call's position count from 1, and the number after it a length.
  std::optional<TextError> rebase(Call& call);
  [[nodiscard]] std::optional<TextError> outside(const Argument& number, std::string_view code,
                                                 Count min, Count max) const;
  /// Places an operation's error, or charges for its result.
  Parsed<Operand> settle(Made made, const Cost& cost, const Node& node, const Call* call);
  /// At most how long the call's result is. 0 for Replace, which learns that by searching.
  static Count length_of(const Call& call);
  /// The bytes of the call's own tables.
  static Count scratch_of(const Call& call);
  /// The longest string that the memory left can take.
  [[nodiscard]] Count room() const;
  TextError over_budget(const Node& node);
  TextError over_memory(const Node& node);
  static Made make(const Call& call, const String& like, Cost& cost, Count room);
  [[nodiscard]] TextError fail(const Node& node, std::string_view code, Count min = 0,
                               Count max = 0) const;

  const worksheet::Program& program_;
  const String& like_;
  Reading reading_;
  Limits limits_;
  Count left_;
  /// Each string gives its bytes back as it goes, so this stands before `variables_`.
  Count free_bytes_;
  bool exhausted_ = false;
  bool outgrown_ = false;
  bool used_base_ = false;
  bool used_in_place_ = false;
  std::map<Text, Variable> variables_;
  /// Where in the source each name last stands as a value.
  std::map<Text, Index> last_uses_;
  worksheet::Record* record_ = nullptr;
  /// The statement's root, if its value is assigned to nothing.
  const Node* alone_ = nullptr;
};

}  // namespace chuan::strings
