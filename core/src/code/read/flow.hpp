// What Java and Python do alike: conditions, loops that are left early, and exceptions.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "emitter.hpp"

namespace chuan::code {

class Flow : protected Emitter {
 public:
  Flow(const Flow&) = delete;
  Flow& operator=(const Flow&) = delete;

 protected:
  using Emitter::Emitter;
  virtual ~Flow() = default;

  /// A recording looks at them all at each step.
  static constexpr std::size_t most_locals_shown = 200;

  using Action = std::function<void()>;

  /// One `catch` or `except`.
  struct Catch {
    /// With none, it takes all.
    std::vector<std::string> names;
    Action body;
  };

  /// A statement that `break`, and perhaps `continue`, may leave, or a `finally` on the way there.
  struct Exit {
    Label done = -1;
    Label again = -1;
    std::string label = {};
    /// It is left only by its label.
    bool needs_label = false;
    Action finally = {};
  };

  /// Jumps to `label` if the truth of the condition is `when`.
  virtual void branch(const syntax::Expression& condition, bool when, Label label) = 0;
  /// The same for `&&`, or with `deciding` for `||`.
  void branch_on_both(const syntax::Expression& condition, bool deciding, bool when, Label label);
  /// A step of its own.
  void test(const syntax::Expression& condition, bool when, Label label);
  /// If the instructions from `start` on are only plain jumps: whether they lead past their end,
  /// and not to a label that is still to be placed.
  [[nodiscard]] std::optional<bool> falls_through(int start) const;
  /// `otherwise` may be empty.
  void choose(const syntax::Expression& condition, const Action& first, const Action& otherwise);

  void within(Exit exit, const Action& body);
  void leave_loop(bool continues, const std::string& label = {});
  void leave_function(Operand result);
  /// `otherwise` follows a body that raised nothing. It and `finally` may be empty.
  void attempt_with(const Action& body, const std::vector<Catch>& catches, const Action& otherwise,
                    const Action& finally);

  /// Translates a statement. If something in it is not read, only the runs that come to it are
  /// refused.
  void translate_statement(const Token& token, const Action& body);
  /// A string with these characters. Equal ones are one object.
  Operand string_operand(const std::string& text);
  Operand call_native(Native native, const Operands& arguments, int name = 0) {
    return call_with(Op::native, number_of(native), arguments, name);
  }
  /// After an item was added to a list, stores it once more. So a recording sees the write.
  void show_last_item(Operand list, Operand item, int name);

 private:
  void run_finally_blocks(std::size_t down_to);

  std::vector<Exit> exits_;
  int statements_ = 0;
  /// The static that holds each, and its number.
  std::map<std::string, std::pair<Operand, int>> strings_;
};

}  // namespace chuan::code
