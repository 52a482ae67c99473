#include "translator.hpp"

namespace chuan::code::translate {

void Translator::expression_statement(const Expression* source) {
  if (source == nullptr || mistake_) return;
  const Operand top = body_.top;
  body_.step_begins = true;
  if (source->is == Expression::Is::postfix) {
    token_ = source->token;
    increment(*source, false);
  } else {
    expression(*source);
  }
  // A call such as Error("no memory") is in the way only if it is reached.
  if (mistake_ && mistake_->code == "undefined-function" && source->is == Expression::Is::call &&
      source->parts[0]->text == mistake_->subject) {
    refuse_here(*mistake_);
    mistake_.reset();
  }
  body_.top = top;
}

void Translator::test(const Expression& condition, bool when, Label label) {
  const Operand top = body_.top;
  body_.step_begins = true;
  const int start = here();
  branch(condition, when, label);
  note_test(start, when);
  body_.top = top;
}

void Translator::choice(const Statement& source) {
  const Expression& condition = *source.expression;
  if (condition.is == Expression::Is::assignment && condition.text == "=" &&
      condition.joins_elements()) {
    function().compares_elements = true;
    function().assigning_test = condition.token->line;
  }
  const Label otherwise = new_label();
  const Label done = new_label();
  test(condition, false, otherwise);
  for (std::size_t k = 0; k < source.parts.size(); ++k) {
    if (k > 0) jump(done);
    if (k > 0) place(otherwise);
    open_scope();
    statement(*source.parts[k]);
    close_scope();
  }
  place(source.parts.size() > 1 ? done : otherwise);
}

void Translator::loop_body(const Statement& body, Label done) {
  const Label again = new_label();
  targets_.breaks.push_back(done);
  targets_.continues.push_back(again);
  open_scope();
  statement(body);
  close_scope();
  targets_.breaks.pop_back();
  targets_.continues.pop_back();
  place(again);
}

void Translator::loop(const Statement& source) {
  const Label start = new_label();
  const Label done = new_label();
  const bool tests_first = source.is == Statement::Is::loop;
  open_scope();
  if (source.parts.size() > 1) statement(*source.parts[1]);
  place(start);
  if (source.expression != nullptr && tests_first) test(*source.expression, false, done);
  loop_body(*source.parts[0], done);
  expression_statement(source.step);
  token_ = source.token;
  if (tests_first || source.expression == nullptr)
    jump(start);
  else
    test(*source.expression, true, start);
  place(done);
  close_scope();
}

void Translator::range_loop(const Statement& source) {
  open_scope();
  body_.step_begins = true;
  Term range = expression(*source.expression);
  Term count;
  if (range.type->is_sequence()) {
    range = value_of(range);
    count = produce(long_type(), {.op = Op::length, .b = range.operand});
  } else if (range.type->is == Type::Is::array) {
    count =
        calculate(Op::divide, long_type(), cells_of(*range.type), cells_of(*range.type->element));
  } else {
    unsupported("a range-for over this");
  }
  const Term position{&long_type(), Term::Is::variable, new_register()};
  store(position, constant(0));
  const Label start = new_label();
  const Label done = new_label();
  place(start);
  body_.step_begins = true;
  compare("<", position, count, false, done);
  const Term each = element(range, position);
  declare_variable(source.declarations[0], source.declarations[0].name, false, &each);
  loop_body(*source.parts[0], done);
  store(position, calculate(Op::add, long_type(), position, constant(1)));
  jump(start);
  place(done);
  close_scope();
}

void Translator::selection(const Statement& source) {
  open_scope();
  body_.step_begins = true;
  const Term chosen = value_of(expression(*source.expression));
  if (!chosen.type->is_whole()) fail("mismatch", "switch");
  const Label dispatch = new_label();
  const Label done = new_label();
  jump(dispatch);
  targets_.selections.push_back({&promoted(*chosen.type), {}, done});
  targets_.breaks.push_back(done);
  statement(*source.parts[0]);
  targets_.breaks.pop_back();
  jump(done);
  place(dispatch);
  token_ = source.token;
  for (const auto& [value, label] : targets_.selections.back().cases) {
    emit({.op = Op::jump_equal, .a = label, .b = chosen.operand, .c = value});
  }
  jump(targets_.selections.back().otherwise);
  targets_.selections.pop_back();
  place(done);
  close_scope();
}

void Translator::jump_or_label(const Statement& source) {
  if (!source.label.empty()) {
    const Label label = targets_.named_labels.emplace(source.label, new_label()).first->second;
    if (source.is == Statement::Is::label)
      place(label);
    else
      jump(label);
  } else if (source.is == Statement::Is::selected && !targets_.selections.empty()) {
    const Label label = new_label();
    place(label);
    if (source.expression == nullptr) {
      targets_.selections.back().otherwise = label;
      return;
    }
    const Term value = coerce(constant(constant_of(*source.expression), long_type()),
                              *targets_.selections.back().type);
    targets_.selections.back().cases.emplace_back(value.operand, label);
  } else {
    const std::vector<Label>& targets =
        *source.token == "break" ? targets_.breaks : targets_.continues;
    body_.step_begins = true;
    if (targets.empty() || source.is == Statement::Is::selected)
      fail("unexpected", source.token->text);
    else
      jump(targets.back());
  }
}

void Translator::statement(const Statement& source) {
  if (mistake_) return;
  using Is = Statement::Is;
  token_ = source.token;
  switch (source.is) {
    case Is::simple: expression_statement(source.expression); break;
    case Is::declarations:
      body_.step_begins = true;
      for (const Declaration& declaration : source.declarations) {
        if (!mistake_) declare(declaration);
      }
      break;
    case Is::block:
      open_scope();
      for (const Statement* const part : source.parts) statement(*part);
      close_scope();
      token_ = source.token;
      break;
    case Is::choice: choice(source); break;
    case Is::loop:
    case Is::do_loop: loop(source); break;
    case Is::range_loop: range_loop(source); break;
    case Is::selection: selection(source); break;
    case Is::result: {
      const Operand top = body_.top;
      body_.step_begins = true;
      leave_with(source.expression);
      body_.top = top;
      break;
    }
    default: jump_or_label(source);
  }
}

}  // namespace chuan::code::translate
