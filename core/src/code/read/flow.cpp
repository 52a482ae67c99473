#include "flow.hpp"

#include <algorithm>

#include "../run/objects/exceptions.hpp"
#include "../run/objects/objects.hpp"

namespace chuan::code {

void Flow::branch_on_both(const syntax::Expression& condition, bool deciding, bool when,
                          Label label) {
  const Label after = new_label();
  branch(*condition.parts[0], deciding, when == deciding ? label : after);
  branch(*condition.parts[1], when, label);
  place(after);
}

void Flow::test(const syntax::Expression& condition, bool when, Label label) {
  const Operand top = body_.top;
  const int start = here();
  body_.step_begins = true;
  branch(condition, when, label);
  note_test(start, when);
  body_.top = top;
}

std::optional<bool> Flow::falls_through(int start) const {
  const auto is_jump = [](const Instruction& each) { return each.op == Op::jump; };
  if (!std::all_of(program_.code.begin() + start, program_.code.end(), is_jump)) return {};
  int at = start;
  while (at >= start && at < here()) at = body_.labels[program_.code[at].a];
  return at == here();
}

void Flow::choose(const syntax::Expression& condition, const Action& first,
                  const Action& otherwise) {
  const Label second = new_label();
  const Label done = new_label();
  test(condition, false, second);
  first();
  if (otherwise) jump(done);
  place(second);
  if (otherwise) otherwise();
  place(done);
}

void Flow::within(Exit exit, const Action& body) {
  exits_.push_back(std::move(exit));
  body();
  exits_.pop_back();
}

void Flow::run_finally_blocks(std::size_t down_to) {
  std::vector<Exit> inner;
  while (exits_.size() > down_to) {
    inner.push_back(std::move(exits_.back()));
    exits_.pop_back();
    if (inner.back().finally) inner.back().finally();
  }
  exits_.insert(exits_.end(), inner.rbegin(), inner.rend());
}

void Flow::leave_loop(bool continues, const std::string& label) {
  for (std::size_t k = exits_.size(); k-- > 0;) {
    const Label target = continues ? exits_[k].again : exits_[k].done;
    if (target < 0 || (label.empty() ? exits_[k].needs_label : exits_[k].label != label)) continue;
    run_finally_blocks(k + 1);
    jump(target);
    return;
  }
  note_mistake("unexpected", token_->text);
}

void Flow::leave_function(Operand result) {
  const auto has_finally = [](const Exit& exit) { return exit.finally != nullptr; };
  if (std::any_of(exits_.begin(), exits_.end(), has_finally)) result = copy_of(result);
  run_finally_blocks(0);
  emit({.op = Op::leave, .a = result});
}

void Flow::attempt_with(const Action& body, const std::vector<Catch>& catches,
                        const Action& otherwise, const Action& finally) {
  const int start = here();
  const Label done = new_label();
  const auto handle_from_here = [&](int end, const std::vector<std::string>& names) {
    jump(done);
    place(new_label());
    program_.handlers.push_back({start, end, here(), names});
  };
  within({.finally = finally}, [&] {
    body();
    const int end = here();
    if (otherwise) otherwise();
    for (const Catch& each : catches) {
      std::vector<std::string> names;
      bool takes_all = each.names.empty();
      for (const std::string& name : each.names) {
        const std::vector<std::string> under = objects::exceptions_under(name);
        takes_all |= under.empty();
        names.insert(names.end(), under.begin(), under.end());
      }
      handle_from_here(end, takes_all ? std::vector<std::string>{} : names);
      each.body();
    }
  });
  if (finally) {
    handle_from_here(here(), {});
    const Operand caught = call_native(objects::caught_exception, {});
    finally();
    call_native(objects::throw_exception, {caught});
    emit({.op = Op::fall_off});
  }
  place(done);
  if (finally) finally();
}

void Flow::translate_statement(const Token& token, const Action& body) {
  // A finally is translated once for each way out of it, and they may lie within one another.
  if (mistake_ && mistake_->code == "too-long") return;
  const std::optional<Obstacle> earlier = std::exchange(mistake_, std::nullopt);
  const int start = here();
  token_ = &token;
  if (++statements_ > max_tokens)
    note_mistake("too-long");
  else
    body();
  if (mistake_ && is_among(mistake_->code, "unsupported undefined-function unknown-type")) {
    // The rest of the statement stays, and is never reached.
    refuse_here(*mistake_);
    program_.code[start] = program_.code.back();
    program_.places[start].line = mistake_->line;
    mistake_.reset();
  }
  if (earlier) mistake_ = earlier;
}

Operand Flow::string_operand(const std::string& text) {
  const auto [entry, is_new] = strings_.try_emplace(text);
  auto& [operand, number] = entry->second;
  if (is_new) {
    operand = new_static({});
    number = static_cast<int>(program_.strings.size());
    program_.strings.push_back(objects::letters_from(text));
  }
  const auto sort = static_cast<std::uint16_t>(Sort::string);
  emit({.op = Op::literal, .extra = sort, .a = operand, .b = number});
  return operand;
}

void Flow::show_last_item(Operand list, Operand item, int name) {
  const Operand length = result_of({.op = Op::length, .b = list});
  const Operand last = result_of({.op = Op::subtract, .b = length, .c = constant_operand(1)});
  emit({.op = Op::store, .a = item, .b = list, .c = last}, name);
}

}  // namespace chuan::code
