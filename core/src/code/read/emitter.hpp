// What every translator has: instructions, registers, constants and labels. After a mistake it goes
// on with stand-in values, and the function that it was in gets an obstacle and never runs.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "habits.hpp"
#include "read.hpp"

namespace chuan::code {

using Operands = std::vector<Operand>;

/// Requires one of `+ - * / % << >> & | ^`.
Op operator_for(std::string_view mark);

class Emitter {
 protected:
  using Label = int;

  explicit Emitter(Read& read);

  /// What belongs to the function being translated.
  struct Body {
    int function = 0;
    /// The first free register.
    Operand top = 0;
    /// Each label's instruction, or -1 until it is placed.
    std::vector<int> labels = {};
    /// The instruction that made the latest temporary, if no jump lands after it.
    int last_result = -1;
    bool step_begins = false;
  };

  void note_mistake(std::string_view code, std::string subject = {});
  Function& function() { return program_.functions[body_.function]; }
  [[nodiscard]] int here() const { return static_cast<int>(program_.code.size()); }
  int name_of(const std::string& name);
  Operand new_register();
  Operand new_static(Value value);
  Operand constant_operand(Value value);
  Operand constant_operand(std::int64_t number) { return constant_operand(number_value(number)); }
  void emit(Instruction instruction, int name = 0);
  /// Emits it with a new register for its result.
  Operand result_of(Instruction instruction, int name = 0);
  void move(Operand to, Operand from);
  Operand copy_of(Operand operand);
  /// `op` is `call` or `native`.
  Operand call_with(Op op, int number, const Operands& arguments, int name = 0);
  int number_of(Native native);
  Label new_label();
  void place(Label label);
  void jump(Label label) { emit({.op = Op::jump, .a = label}); }
  /// Jumps to `label` if the truth of `left mark right` is `when`.
  void jump_if(Operand left, std::string_view mark, Operand right, Format format, bool when,
               Label label, Relation relation = Relation::usual);
  /// The instructions from `start` on are a test that jumps away if its outcome is `when`.
  void note_test(int start, bool when);
  void refuse_here(const Obstacle& obstacle);
  void begin_body(int number);
  void end_body();

  Read& read_;
  Program& program_;
  Body body_;
  const Token* token_;
  std::optional<Obstacle> mistake_;

 private:
  std::map<std::pair<std::int64_t, Sort>, Operand> constants_;
  std::map<std::string, int> names_;
};

}  // namespace chuan::code
