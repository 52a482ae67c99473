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
    /// Why it has no value, and since which line.
    std::string_view fault = {};
    Index line = 0;
  };

  Parsed<Operand> evaluate(const Node& node);
  Parsed<Operand> look_up(const Node& word);
  Parsed<Operand> call(const Node& node);
  Parsed<Operand> apply(const Call& call, const Node& node);
  Parsed<Operand> sum(const Node& node);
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
  /// The names that this statement's StrAssign and StrCopy are given.
  std::vector<const Node*> being_set_;
  worksheet::Record* record_ = nullptr;
};

}  // namespace chuan::strings
