#include <algorithm>

#include "../../run/objects/exceptions.hpp"
#include "translator.hpp"

namespace chuan::code::python {
namespace {

bool is_plain_tuple(const Expression& source) {
  return source.is == Expression::Is::parentheses &&
         std::none_of(source.parts.begin(), source.parts.end(), is_starred);
}

/// 0 unless it is a small whole number that is written out.
std::int64_t written_step(const Expression& source) {
  if (source.is == Expression::Is::prefix && source.text == "-")
    return -written_step(*source.parts[0]);
  const bool is_digit = source.is == Expression::Is::literal &&
                        source.token->is == Token::Is::number && source.text.size() == 1;
  return is_digit ? source.text[0] - '0' : 0;
}

}  // namespace

/// `is_sure` is false where the run may pass it by, as in the second half of an `and`.
void Translator::assign(const Expression& target, Operand value, bool is_sure) {
  using Is = Expression::Is;
  if (const Variable* const variable = names_.variable_of(target)) {
    move(operands_.at(variable), value);
    if (is_sure && set_.insert(variable).second) set_order_.push_back(variable);
    if (variable->owner->definition == nullptr) {
      function().uses.push_back(variable->name);
      function().assigns.push_back(variable->name);
    }
    return;
  }
  body_.last_result = -1;
  const Scope* const record =
      target.is == Is::member ? names_.definition_of(*target.parts[0]) : nullptr;
  if (record != nullptr) {
    const auto found = record->names.find(target.text);
    if (found == record->names.end() || !record->is_class())
      unsupported("a new attribute of a class or function");
    else
      move(operands_.at(found->second), value);
  } else if (target.is == Is::member) {
    const Operand object = expression(*target.parts[0]);
    emit({.op = Op::store_field, .a = value, .b = object, .c = attribute_place(target)},
         name_in(target));
    function().assigns.push_back(target.text);
  } else if (target.is == Is::index && target.parts[1]->is == Is::slice) {
    Operands arguments = slice_of(kept(*target.parts[0], *target.parts[1]), *target.parts[1]);
    arguments.push_back(value);
    library("<replace slice>", arguments);
  } else if (target.is == Is::index) {
    const Operand whole = kept(*target.parts[0], *target.parts[1]);
    emit({Op::store, Format::own, 0, value, whole, expression(*target.parts[1])},
         name_in(*target.parts[0]));
  } else {
    const auto star = std::find_if(target.parts.begin(), target.parts.end(), is_starred);
    const Operand items =
        library("<unpack>",
                {value, constant_operand(std::ssize(target.parts)),
                 constant_operand(star == target.parts.end() ? -1 : star - target.parts.begin())});
    for (std::int64_t k = 0; const Expression* const part : target.parts)
      assign(is_starred(part) ? *part->parts[0] : *part,
             result_of({Op::load, Format::own, 0, 0, items, constant_operand(k++)}), is_sure);
  }
}

void Translator::forget_set_since(std::size_t count) {
  for (; set_order_.size() > count; set_order_.pop_back()) set_.erase(set_order_.back());
}

void Translator::assignment(const Statement& source) {
  const Expression& first = *source.targets[0];
  const Expression& value = *source.value;
  if (!names_.library_name(first).empty()) return;
  if (source.targets.size() == 1 && is_plain_tuple(first) && is_plain_tuple(value) &&
      first.parts.size() == value.parts.size()) {
    Operands values;
    for (const Expression* const part : value.parts) values.push_back(copy_of(expression(*part)));
    for (std::size_t k = 0; k < values.size(); ++k) assign(*first.parts[k], values[k]);
    return;
  }
  const bool is_used_once = source.targets.size() == 1 && !first.has_effects;
  const Operand result = is_used_once ? expression(value) : copy_of(expression(value));
  for (const Expression* const target : source.targets) assign(*target, result);
}

void Translator::update(const Statement& source) {
  using Is = Expression::Is;
  const Expression& target = *source.targets[0];
  const auto updated = [&](Operand old) {
    // A list is added to where it lies, and a number cannot be added to one.
    const bool may_extend = source.text == "+" && written_step(*source.value) == 0;
    const Operand change = expression(*source.value);
    return may_extend ? library("<+=>", {old, change}) : operate(source.text, old, change);
  };
  if (target.is == Is::index && target.parts[1]->is != Is::slice) {
    const int name = name_in(*target.parts[0]);
    const Operand whole = copy_of(expression(*target.parts[0]));
    const Operand index = copy_of(expression(*target.parts[1]));
    const Operand result = updated(result_of({Op::load, Format::own, 0, 0, whole, index}, name));
    emit({Op::store, Format::own, 0, result, whole, index}, name);
  } else if (target.has_effects) {
    unsupported(source.text + "= on this");
  } else {
    assign(target, updated(kept(target, *source.value)));
  }
}

void Translator::deletion(const Expression& target) {
  if (target.is != Expression::Is::index) {
    unsupported("del of a variable");
    return;
  }
  const Operand whole = kept(*target.parts[0], *target.parts[1]);
  if (target.parts[1]->is == Expression::Is::slice)
    library("<replace slice>", slice_of(whole, *target.parts[1]));
  else
    library("<delete>", {whole, expression(*target.parts[1])});
}

void Translator::loop(const Statement& source) {
  const Exit exit{new_label(), new_label()};
  const Label otherwise = new_label();
  place(exit.again);
  test(*source.value, false, otherwise);
  within(exit, action_for(source.body));
  token_ = source.token;
  jump(exit.again);
  place(otherwise);
  block(source.otherwise);
  place(exit.done);
}

void Translator::count_over(const Expression& target, Expressions ends, std::int64_t step,
                            const Action& body) {
  const Token* const header = token_;
  const Operand count = copy_of(ends.size() > 1 ? expression(*ends[0]) : constant_operand(0));
  const Operand given = expression(*ends[ends.size() > 1 ? 1 : 0]);
  const Operand stop = library("<whole>", {given});
  move(count, library("<whole>", {count}));
  const Label start = new_label();
  const Label done = new_label();
  place(start);
  body_.step_begins = true;
  jump_if(count, step > 0 ? "<" : ">", stop, Format::i64, false, done);
  assign(target, count);
  emit({Op::add, Format::i64, 0, count, count, constant_operand(step)});
  body();
  token_ = header;
  jump(start);
  place(done);
}

void Translator::each_item(Operand whole, int name,
                           const std::function<void(Operand, Operand)>& body) {
  const Token* const header = token_;
  const Operand items = library("<indexed>", {whole});
  const Operand index = copy_of(constant_operand(0));
  const Label start = new_label();
  const Label done = new_label();
  place(start);
  body_.step_begins = true;
  jump_if(index, "<", result_of({.op = Op::length, .b = items}), Format::i64, false, done);
  body(result_of({Op::load, Format::own, 0, 0, items, index}, name), index);
  token_ = header;
  emit({Op::add, Format::i64, 0, index, index, constant_operand(1)});
  jump(start);
  place(done);
}

void Translator::run_over(const Expression& target, const Expression& whole, const Action& body) {
  const bool is_call = whole.is == Expression::Is::call;
  const std::string callee = names_.library_name(is_call ? *whole.parts[0] : whole);
  const Expressions given = is_call ? std::span(whole.parts).subspan(1) : Expressions{};
  const bool are_plain =
      !given.empty() && std::none_of(given.begin(), given.end(), [](const Expression* each) {
        return is_starred(each) || each->is == Expression::Is::postfix;
      });
  const std::int64_t step = given.size() == 3 ? written_step(*given[2]) : 1;
  const std::size_t set_before = set_order_.size();
  if (callee == "range" && are_plain && given.size() <= 3 && step != 0) {
    count_over(target, given, step, body);
  } else if (callee == "enumerate" && are_plain && given.size() == 1 && is_plain_tuple(target) &&
             target.parts.size() == 2) {
    each_item(expression(*given[0]), name_in(*given[0]), [&](Operand item, Operand index) {
      assign(*target.parts[0], index);
      assign(*target.parts[1], item);
      body();
    });
  } else if (callee == "sys.stdin" && !is_call) {
    // A line at a time, since the body may read too, or leave.
    const Label start = new_label();
    const Label done = new_label();
    function().reads_input = true;
    place(start);
    const Operand line = library("<next line>", {});
    branch_on(line, false, done);
    assign(target, line);
    body();
    jump(start);
    place(done);
  } else {
    each_item(expression(whole), name_in(whole), [&](Operand item, Operand /*index*/) {
      assign(target, item);
      body();
    });
  }
  forget_set_since(set_before);
}

void Translator::range_loop(const Statement& source) {
  const Exit exit{new_label(), new_label()};
  run_over(*source.targets[0], *source.value, [&] {
    within(exit, action_for(source.body));
    place(exit.again);
  });
  block(source.otherwise);
  place(exit.done);
}

void Translator::attempt(const Statement& source) {
  std::vector<Catch> catches;
  for (const Statement* const each : source.handlers) {
    Catch& handler = catches.emplace_back();
    if (each->value != nullptr) {
      for (const Expression* const name : is_plain_tuple(*each->value)
                                              ? Expressions(each->value->parts)
                                              : Expressions(&each->value, 1))
        handler.names.push_back(name->text);
    }
    handler.body = [this, each] {
      token_ = each->token;
      for (const Expression* const target : each->targets)
        assign(*target, call_native(objects::caught_exception, {}), false);
      block(each->body);
    };
  }
  attempt_with(action_for(source.body), catches, action_for(source.otherwise),
               action_for(source.finally));
}

void Translator::leave_with(const Expression* result) {
  if (!scope_->is_function()) fail("outside-function");
  if (result != nullptr) function().returns_difference |= has_difference(*result);
  const Operand value = result != nullptr ? expression(*result) : none();
  leave_function(scope_->yields ? library("iter", {yielded_}) : value);
}

void Translator::raise(const Expression* exception) {
  const bool is_class = exception != nullptr && exception->is == Expression::Is::name &&
                        objects::is_exception(exception->text);
  call_native(objects::throw_exception,
              {exception == nullptr ? call_native(objects::caught_exception, {})
               : is_class           ? apply(*exception, {})
                                    : expression(*exception)});
}

void Translator::dispatch(const Statement& source) {
  using Is = Statement::Is;
  switch (source.is) {
    case Is::simple:
      if (source.value != nullptr && source.value->is != Expression::Is::literal)
        expression(*source.value);
      break;
    case Is::assignment: assignment(source); break;
    case Is::update: update(source); break;
    case Is::deletion:
      for (const Expression* const target : source.targets) deletion(*target);
      break;
    case Is::choice:
      choose(*source.value, action_for(source.body), action_for(source.otherwise));
      break;
    case Is::loop: loop(source); break;
    case Is::range_loop: range_loop(source); break;
    case Is::jump: leave_loop(*source.token == "continue"); break;
    case Is::result: leave_with(source.value); break;
    case Is::raise: raise(source.value); break;
    case Is::attempt: attempt(source); break;
    case Is::definition: {
      const Scope& defined = names_.scope_of(*source.definition);
      if (defined.is_class()) block(source.definition->body);
      if (defined.is_function() && defined.is_passed) assign(*source.targets[0], define(defined));
      break;
    }
    default: break;
  }
}

void Translator::statement(const Statement& source) {
  const Operand top = body_.top;
  translate_statement(*source.token, [&] {
    body_.step_begins = true;
    dispatch(source);
  });
  body_.top = top;
  body_.last_result = -1;
}

/// What it sets is not sure to be set after it.
void Translator::block(const Block& statements) {
  const std::size_t set_before = set_order_.size();
  for (const Statement* const each : statements) statement(*each);
  forget_set_since(set_before);
}

Flow::Action Translator::action_for(const Block& statements) {
  if (statements.empty()) return {};
  return [this, &statements] { block(statements); };
}

}  // namespace chuan::code::python
