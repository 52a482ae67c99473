// Binary operators and conditions.
#include <algorithm>
#include <array>

#include "../../run/arithmetic.hpp"
#include "translator.hpp"

namespace chuan::code::translate {
namespace {

constexpr std::string_view comparison_marks = "== != < > <= >=";

bool is_text(const Type& type) { return type.is == Type::Is::string || type.is_c_string(); }

}  // namespace

Term Translator::calculate(Op op, const Type& type, const Term& left, const Term& right) {
  if (left.constant && right.constant) {
    const Computed folded = compute(op, type.format, *left.constant, *right.constant);
    if (folded.trouble.empty()) return constant(folded.number, type);
  }
  if (op == Op::multiply && type.is_whole() && right.constant == 1)
    return {&type, Term::Is::value, left.operand};
  return produce(type, {.op = op, .format = type.format, .b = left.operand, .c = right.operand});
}

Term Translator::pointer_arithmetic(const std::string& mark, const Term& left, const Term& right) {
  if (mark == "+" && left.type->is_whole()) return pointer_arithmetic(mark, right, left);
  if (!left.type->is_pointer() || (mark != "+" && mark != "-")) return fail("mismatch", mark);
  const Term cells = cells_of(*left.type->element);
  if (mark == "-" && right.type->is_pointer()) {
    const Term distance =
        produce(long_type(), {.op = Op::distance, .b = left.operand, .c = right.operand});
    return cells.constant == 1 ? distance : calculate(Op::divide, long_type(), distance, cells);
  }
  if (!right.type->is_whole()) return fail("mismatch", mark);
  Term step = calculate(Op::multiply, size_type(), coerce(right, size_type()), cells);
  if (mark == "-") step = calculate(Op::subtract, size_type(), constant(0), step);
  return produce(*left.type, {.op = Op::offset, .b = left.operand, .c = step.operand}, left.name);
}

Term Translator::operate(const std::string& mark, const Term& left_term, const Term& right_term) {
  if (const auto own = call_operator(mark, left_term, right_term)) return *own;
  if (left_term.type->is == Type::Is::stream && (mark == "<<" || mark == ">>")) {
    return mark == "<<" ? write_to(left_term, right_term) : read_from(left_term, right_term);
  }
  const Term left = value_of(left_term);
  const Term right = value_of(right_term);
  const Type& one = *left.type;
  const Type& other = *right.type;
  if (mark == "+" && (one.is == Type::Is::string || other.is == Type::Is::string)) {
    return call_library("<concatenate>", {left, right});
  }
  if (one.is_pointer() || other.is_pointer()) return pointer_arithmetic(mark, left, right);
  const auto op = operator_for(mark);
  function().reads_digits |= op == Op::subtract && one.is_letter() && right.constant == '0';
  const bool takes_reals = op <= Op::divide;
  if (takes_reals ? !one.is_number() || !other.is_number() : !one.is_whole() || !other.is_whole()) {
    return fail("mismatch", mark);
  }
  const bool shifts = op == Op::shift_left || op == Op::shift_right;
  const Type& type = shifts ? promoted(one) : common_type(one, other);
  const Term first = coerce(left, type);
  return calculate(op, type, first, shifts ? right : coerce(right, type));
}

Term Translator::truth_of(const Expression& condition) {
  const Term truth = truth_from([&](Label otherwise) { branch(condition, false, otherwise); });
  return language_ == Language::c ? coerce(truth, int_type()) : truth;
}

Term Translator::binary(const Expression& source) {
  const std::string& mark = source.text;
  if (is_among(mark, comparison_marks) || mark == "&&" || mark == "||") return truth_of(source);
  Term left = expression(*source.parts[0]);
  if (mark == ",") return expression(*source.parts[1]);
  if (left.is == Term::Is::cell) left = value_of(left);
  // C++17 fixes the order in `cout << i << i++`, and students print so all the time.
  if (left.type->is != Type::Is::stream && depends_on_order(source.parts)) emit({.op = Op::doubt});
  if (mark == ">>" && left.type->is == Type::Is::stream) note_assigned(*source.parts[1]);
  return operate(mark, left, expression(*source.parts[1]));
}

void Translator::branch_on(const Term& term, bool when, Label label) {
  const Term value =
      term.type->is == Type::Is::stream ? call_library(".good", {term}) : value_of(term);
  if (!value.type->is_number() && !value.type->is_pointer())
    fail("mismatch", program_.names[term.name]);
  emit({.op = when ? Op::jump_unequal : Op::jump_equal,
        .format = value.type->format,
        .a = label,
        .b = value.operand,
        .c = constant_operand(0)});
}

void Translator::compare(const std::string& mark, Term left, Term right, bool when, Label label) {
  if (const auto own = call_operator(mark, left, right)) {
    branch_on(*own, when, label);
    return;
  }
  left = value_of(left);
  right = value_of(right);
  if (left.type->is_letter() && right.type->is_letter() && !left.constant && !right.constant) {
    function().compares_elements = true;
  }
  for (const auto& [letter, other] : {std::pair(&left, &right), std::pair(&right, &left)}) {
    if (letter->type->is_letter() && !letter->constant && is_among(mark, "== !=") &&
        syntax::is_punctuation(other->constant.value_or(0)))
      function().marks += static_cast<char>(other->constant.value_or(0));
  }
  if (left.type->is_sequence() || right.type->is_sequence()) {
    if (is_text(*left.type) != is_text(*right.type)) fail("mismatch", mark);
    left = call_library("<compare>", {left, right});
    right = constant(0);
  }
  const bool are_numbers = left.type->is_number() && right.type->is_number();
  const auto is_address = [](const Term& term) {
    return term.type->is_pointer() || term.constant == 0;
  };
  if (!are_numbers && (!is_address(left) || !is_address(right))) fail("mismatch", mark);
  const Type& type = are_numbers ? common_type(*left.type, *right.type) : long_type();
  if (are_numbers) left = coerce(left, type);
  if (are_numbers) right = coerce(right, type);
  jump_if(left.operand, mark, right.operand, type.format, when, label);
}

void Translator::branch(const Expression& condition, bool when, Label label) {
  const std::string& mark = condition.text;
  const bool is_binary = condition.is == Expression::Is::binary;
  const Token* const outer = std::exchange(token_, condition.token);
  if (++depth_ > 2 * max_nesting) {
    fail("too-deep");
  } else if (condition.is == Expression::Is::prefix && mark == "!") {
    branch(*condition.parts[0], !when, label);
  } else if (is_binary && (mark == "&&" || mark == "||")) {
    const bool deciding = mark == "||";
    const Label after = new_label();
    branch(*condition.parts[0], deciding, when == deciding ? label : after);
    branch(*condition.parts[1], when, label);
    place(after);
  } else if (is_binary && is_among(mark, comparison_marks)) {
    if (depends_on_order(condition.parts)) emit({.op = Op::doubt});
    note_habits(condition, function().habits);
    function().compares_elements |= is_among(mark, "== !=") && condition.joins_elements();
    Term left = expression(*condition.parts[0]);
    if (left.is == Term::Is::cell) left = value_of(left);
    compare(mark, left, expression(*condition.parts[1]), when, label);
  } else {
    branch_on(expression(condition), when, label);
  }
  --depth_;
  token_ = outer;
}

}  // namespace chuan::code::translate
