// Runs statements on one structure.
#pragma once

#include <map>

#include "chuan/strings/operations.hpp"
#include "chuan/worksheet/record.hpp"

namespace chuan::strings {

struct Operand {
  worksheet::Value::Kind kind = worksheet::Value::Kind::number;
  Count number = 0;
  /// Never changed once made, so variables can share it. For another kind, the first string that
  /// its call was given, if any.
  std::shared_ptr<const String> string = nullptr;
  /// Of the call or literal that made it.
  Cost cost = {};
};

worksheet::Value shown(const Operand& operand, Index longest);

class Machine {
 public:
  Machine(const worksheet::Program& program, const String& like, Count budget)
      : program_(program), like_(like), budget_(budget), left_(budget) {}

  /// Notes the steps in `record`, unless that is null.
  Parsed<Operand> run(const worksheet::Statement& statement, worksheet::Record* record);

  [[nodiscard]] bool exhausted() const { return exhausted_; }

 private:
  using Node = worksheet::Node;
  struct Call;

  struct Variable {
    Operand value;
    /// If it has a code: why there is no value, and since which line.
    TextError fault = {};
  };

  Parsed<Operand> evaluate(const Node& root);
  Parsed<Operand> literal(const Node& node);
  Parsed<Operand> look_up(const Node& word);
  /// A call's life: its name and argument count are checked, it takes each argument, and it runs.
  [[nodiscard]] Parsed<Call> open(const Node& node) const;
  std::optional<TextError> take(Call& call, const Node& argument, const Operand& value) const;
  Parsed<Operand> finish(Call& call);
  Parsed<Operand> apply(const Call& call, const Node& node);
  /// Places an operation's error, or charges for its result.
  Parsed<Operand> settle(Made made, const Cost& cost, const Node& node, const Call* call);
  [[nodiscard]] TextError fail(const Node& node, std::string_view code, Count min = 0,
                               Count max = 0) const;

  const worksheet::Program& program_;
  const String& like_;
  Count budget_;
  Count left_;
  bool exhausted_ = false;
  std::map<Text, Variable> variables_;
  worksheet::Record* record_ = nullptr;
};

}  // namespace chuan::strings
