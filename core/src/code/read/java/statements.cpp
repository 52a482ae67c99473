#include "../../run/objects/exceptions.hpp"
#include "translator.hpp"

namespace chuan::code::java {

Variable& Translator::bind(const std::string& name, const Type* type, Operand operand) {
  for (const Variables& scope : scopes_) {
    if (scope.contains(name)) fail("redeclared", name);
  }
  if (describe(name, *type).holds == Holds::number && function().locals.size() < most_locals_shown)
    function().locals.push_back({name, operand, here()});
  return scopes_.back()[name] = {{type, operand, Term::Is::variable, -1, name_of(name)}};
}

void Translator::initialise(Variable& variable, const Statement& source, const Term& target) {
  constexpr std::int64_t least_capacity = 16;
  const Term first = convert(value_of(expression(*source.expression, target.type)), target.type);
  store(target, first);
  if (source.is_final && !target.type->boxed) variable.term.constant = first.constant;
  variable.term.is_capacity =
      first.is_capacity || (first.type->is_whole() && first.constant >= least_capacity);
}

void Translator::declare(const Statement& source, const Term* given) {
  const Operand operand = new_register();
  const bool is_inferred =
      source.type->text == "var" && (given != nullptr || source.expression != nullptr);
  const Term first = given != nullptr ? *given : is_inferred ? value(*source.expression) : Term{};
  const Type* const type = is_inferred ? first.type : resolve(*source.type);
  const std::size_t local = function().locals.size();
  token_ = source.token;
  Variable& variable = bind(source.name, type, operand);
  if (first.type != nullptr)
    store(variable.term, convert(first, type));
  else if (source.expression != nullptr)
    initialise(variable, source, Term(variable.term));
  else
    move(operand, new_static(unset_value(Unset::plain, ~variable.term.name)));
  variable.obstacle = mistake_;
  if (local < function().locals.size()) function().locals[local].from = here();
  body_.top = operand + 1;
}

void Translator::loop(const Statement& source) {
  const Exit exit{new_label(), new_label(), std::exchange(label_, {})};
  const Label start = new_label();
  const bool tests_first = source.is == Statement::Is::loop;
  if (source.parts.size() > 1) statement(*source.parts[1]);
  place(start);
  if (source.expression != nullptr && tests_first) test(*source.expression, false, exit.done);
  within(exit, [&] { scoped([&] { statement(*source.parts[0]); }); });
  place(exit.again);
  if (source.parts.size() > 2) statement(*source.parts[2]);
  token_ = source.token;
  if (tests_first)
    jump(start);
  else
    test(*source.expression, true, start);
  place(exit.done);
}

void Translator::range_loop(const Statement& source) {
  const Exit exit{new_label(), new_label(), std::exchange(label_, {})};
  Term range = value(*source.expression);
  range.operand = copy_of(range.operand);
  if (range.type->is_of("Set"))
    range = *call_library("new List", {range}, types_.named("List", range.type->element));
  if (!range.type->is_of("Array") && !range.type->is_collection()) range = fail("mismatch", "for");
  const Operand position = copy_of(constant_operand(0));
  const Label start = new_label();
  place(start);
  body_.step_begins = true;
  const Operand length = result_of({.op = Op::length, .format = Format::own, .b = range.operand});
  jump_if(position, "<", length, Format::i32, false, exit.done);
  const Term each = value_of(element(range, {types_.of(Type::Is::integer), position}));
  body_.last_result = -1;
  declare(*source.parts[1], &each);
  within(exit, [&] { scoped([&] { statement(*source.parts[0]); }); });
  place(exit.again);
  token_ = source.token;
  emit({.op = Op::add, .a = position, .b = position, .c = constant_operand(1)});
  jump(start);
  place(exit.done);
}

void Translator::selection(const Statement& source) {
  const Exit exit{.done = new_label(), .label = std::exchange(label_, {})};
  Term chosen = value(*source.expression);
  const bool is_string = chosen.type->is_of("String");
  if (chosen.type->may_be_null())
    chosen = internal("<not null>", {chosen.operand}, types_.boxed(chosen.type, false));
  body_.last_result = -1;
  std::vector<Label> labels;
  Label otherwise = exit.done;
  for (const Statement* const part : source.parts) {
    labels.push_back(new_label());
    if (part->is != Statement::Is::selected) continue;
    if (part->expression == nullptr)
      otherwise = labels.back();
    else if (is_string)
      jump_if(chosen.operand, "==", value(*part->expression).operand, Format::own, true,
              labels.back());
    else
      compare("==", chosen, value(*part->expression), true, labels.back());
  }
  jump(otherwise);
  within(exit, [&] {
    for (std::size_t k = 0; k < labels.size(); ++k) {
      place(labels[k]);
      statement(*source.parts[k]);
    }
  });
  place(exit.done);
}

void Translator::attempt(const Statement& source) {
  std::vector<Catch> catches;
  Action finally;
  for (const Statement* const part : std::span(source.parts).subspan(1)) {
    if (part->is != Statement::Is::handler) {
      finally = [this, part] { statement(*part); };
      continue;
    }
    Catch& handler = catches.emplace_back();
    for (const Expression* const type : part->type->parts) handler.names.push_back(type->text);
    handler.body = [this, part] {
      token_ = part->token;
      scoped([&] {
        bind(part->name, types_.named("Exception"), call_native(objects::caught_exception, {}));
        body_.last_result = -1;
        statement(*part->parts[0]);
      });
    };
  }
  attempt_with([&] { statement(*source.parts[0]); }, catches, {}, finally);
}

void Translator::leave_with(const Expression* result) {
  const Type* const type = callable_ != nullptr ? callable_->result : types_.of(Type::Is::broken);
  if (callable_ == nullptr || (result == nullptr) != (type->is == Type::Is::nothing))
    fail("mismatch", "return");
  if (result != nullptr) function().returns_difference |= has_difference(*result);
  leave_function(result == nullptr ? constant_operand(0) : convert(value(*result), type).operand);
}

void Translator::dispatch(const Statement& source) {
  using Is = Statement::Is;
  const auto part = [&](std::size_t k) -> Action {
    if (k >= source.parts.size()) return {};
    return [&, k] { scoped([&] { statement(*source.parts[k]); }); };
  };
  const Expression* const given = source.expression;
  switch (source.is) {
    case Is::simple:
      if (given == nullptr) break;
      if (given->is == Expression::Is::postfix)
        assignment(*given, false);
      else
        expression(*given);
      break;
    case Is::block:
      for (const Statement* const each : source.parts) statement(*each);
      token_ = source.token;
      break;
    case Is::choice: choose(*given, part(0), part(1)); break;
    case Is::loop:
    case Is::do_loop: loop(source); break;
    case Is::range_loop: range_loop(source); break;
    case Is::selection: selection(source); break;
    case Is::jump: leave_loop(*source.token == "continue", source.name); break;
    case Is::labelled: {
      const Label done = new_label();
      label_ = source.parts[0]->is >= Is::loop && source.parts[0]->is <= Is::selection ? source.name
                                                                                       : "";
      within({.done = done, .label = source.name, .needs_label = true}, part(0));
      place(done);
      break;
    }
    case Is::result: leave_with(given); break;
    case Is::raise:
      call_native(objects::throw_exception, {value(*given).operand});
      // It is never reached, and shows that nothing after it is.
      emit({.op = Op::fall_off});
      break;
    case Is::attempt: attempt(source); break;
    default: break;
  }
}

void Translator::statement(const Statement& source) {
  if (source.is == Statement::Is::group) {
    // `i++, j++` and `int i = 0, j = 0` are one step.
    for (std::size_t k = 0; k < source.parts.size(); ++k) {
      const int start = here();
      statement(*source.parts[k]);
      if (k > 0 && start < here()) program_.places[start].starts_step = false;
    }
    return;
  }
  translate_statement(*source.token, [&] {
    body_.step_begins = true;
    if (source.is == Statement::Is::declaration)
      declare(source);
    else
      scoped([&] { dispatch(source); });
  });
}

}  // namespace chuan::code::java
