// Conversions, arithmetic and comparisons.
#include <cmath>

#include "../../run/arithmetic.hpp"
#include "translator.hpp"

namespace chuan::code::java {
namespace {

bool holds_between(std::int64_t left, const std::string& mark, std::int64_t right, Format format) {
  const bool is_equal = format == Format::real ? real_of(left) == real_of(right) : left == right;
  if (mark == "!=") return !is_equal;
  return (is_equal && mark.back() == '=') || (mark[0] == '<' && is_less(format, left, right)) ||
         (mark[0] == '>' && is_less(format, right, left));
}

}  // namespace

Term Translator::convert_number(const Term& term, const Type* type) {
  using Is = Type::Is;
  const Is from = term.type->is;
  Term converted{
      .type = type, .operand = term.operand, .name = term.name, .is_capacity = term.is_capacity};
  // Which expressions are constants matters, since `b ? 'a' : 1` is a char and `b ? 'a' : i` is
  // not.
  if (term.constant && !type->boxed) {
    const std::int64_t number = *term.constant;
    if (type->is == Is::real)
      return constant(from == Is::real ? number : bits_of(static_cast<double>(number)), type->is);
    const Format format = type->is == Is::wide ? Format::i64 : Format::i32;
    return constant(
        wrapped(from == Is::real ? java_library::saturated(real_of(number), format) : number,
                type->format()),
        type->is);
  }
  if (from == type->is) return converted;
  if (type->is == Is::real) {
    converted.operand = result_of({.op = Op::to_real, .format = Format::i64, .b = term.operand});
    return converted;
  }
  if (from == Is::real) {
    const Format format = type->is == Is::wide ? Format::i64 : Format::i32;
    converted.operand =
        internal("<truncate>", {term.operand, constant_operand(static_cast<int>(format))}, type)
            .operand;
  }
  if (from > type->is || from == Is::letter || type->is == Is::letter) {
    const auto sort =
        static_cast<std::uint16_t>(type->is == Is::letter ? Sort::letter : Sort::plain);
    converted.operand = result_of({Op::wrap, type->format(), sort, 0, converted.operand});
  }
  return converted;
}

Term Translator::convert(const Term& term, const Type* type, bool is_cast) {
  const Type& from = *term.type;
  const bool are_numbers = from.is_number() && type->is_number();
  const bool is_small = term.constant && are_numbers && from.is <= Type::Is::integer &&
                        type->is < Type::Is::integer &&
                        wrapped(*term.constant, type->format()) == term.constant;
  const bool may_cast = is_cast && (are_numbers || from.is_of("Object") || fit(*type, from) > 0);
  if (fit(from, *type) == 0 && !is_small && !may_cast) return mismatch(from, "→", *type);
  Term value = term;
  if (from.may_be_null() && !type->may_be_null())
    value.operand = internal("<not null>", {term.operand}, type).operand;
  if (are_numbers) return convert_number(value, type);
  value.type = type;
  if (type->may_be_null()) value.constant.reset();
  return value;
}

Term Translator::calculate(Op op, const Type* type, const Term& left, const Term& right) {
  const bool is_real_rest = op == Op::remainder && type->is == Type::Is::real;
  if (left.constant && right.constant && is_real_rest)
    return constant(bits_of(std::fmod(real_of(*left.constant), real_of(*right.constant))),
                    type->is);
  if (left.constant && right.constant) {
    const Computed folded = compute(op, type->format(), *left.constant, *right.constant);
    if (folded.trouble.empty() || folded.trouble == "overflow")
      return constant(folded.number, type->is);
  }
  if (is_real_rest) return internal("<remainder>", {left.operand, right.operand}, type);
  const auto is_set = [](const Term& term) { return term.constant || term.is_capacity; };
  return {.type = type,
          .operand = result_of({op, type->format(), 0, 0, left.operand, right.operand}),
          .is_capacity = is_set(left) && is_set(right)};
}

/// Only the low bits of the count matter.
Term Translator::shift(const std::string& mark, const Term& left, const Term& right) {
  const Type* const type = types_.promoted(*left.type, *left.type);
  const Type* const wide = types_.of(Type::Is::wide);
  const Term shifted = convert(left, type);
  const Term count =
      calculate(Op::bit_and, wide, convert(right, wide), constant(bits_in(type->format()) - 1));
  if (mark != ">>>")
    return calculate(mark == "<<" ? Op::shift_left : Op::shift_right, type, shifted, count);
  const Format as_unsigned = type == wide ? Format::u64 : Format::u32;
  if (shifted.constant && count.constant) {
    const Computed lower = compute(Op::shift_right, as_unsigned,
                                   wrapped(*shifted.constant, as_unsigned), *count.constant);
    return constant(wrapped(lower.number, type->format()), type->is);
  }
  const Operand bits = result_of({Op::wrap, as_unsigned, 0, 0, shifted.operand});
  const Operand lower = result_of({Op::shift_right, as_unsigned, 0, 0, bits, count.operand});
  return {type, result_of({Op::wrap, type->format(), 0, 0, lower})};
}

Term Translator::operate(const std::string& mark, const Term& left, const Term& right) {
  const Type& first = *left.type;
  const Type& second = *right.type;
  if (mark == "+" && (first.is_of("String") || second.is_of("String"))) {
    const Operand start = printable(left).operand;
    return internal("<concatenate>", {start, printable(right).operand}, types_.known("String"));
  }
  const Op op = operator_for(mark == ">>>" ? ">>" : mark);
  if (op >= Op::bit_and && first.is == Type::Is::truth && second.is == Type::Is::truth) {
    if (left.constant && right.constant) return calculate(op, left.type, left, right);
    const Operand bit = result_of({.op = op, .b = left.operand, .c = right.operand});
    return {
        types_.of(Type::Is::truth),
        result_of({.op = Op::wrap, .extra = static_cast<std::uint16_t>(Sort::truth), .b = bit})};
  }
  const bool fits = op > Op::remainder ? first.is_whole() && second.is_whole()
                                       : first.is_number() && second.is_number();
  if (!fits) return mismatch(first, mark, second);
  if (op == Op::shift_left || op == Op::shift_right) return shift(mark, left, right);
  const Type* const type = types_.promoted(first, second);
  const Term converted = convert(left, type);
  return calculate(op, type, converted, convert(right, type));
}

Term Translator::truth(const Expression& condition) {
  const Operand result = copy_of(constant(0, Type::Is::truth).operand);
  const Label done = new_label();
  const int start = here();
  branch(condition, false, done);
  const std::optional<bool> holds = falls_through(start);
  move(result, constant(1, Type::Is::truth).operand);
  place(done);
  return holds ? constant(*holds ? 1 : 0, Type::Is::truth)
               : Term{types_.of(Type::Is::truth), result};
}

Term Translator::prefix(const Expression& source) {
  if (source.text == "!") return truth(source);
  if (source.text.size() == 2) return assignment(source);
  const Term operand = value(*source.parts[0]);
  // Not 0 - x, which would lose the sign of 0.0.
  return operate(source.text == "~" ? "^" : "*", operand, constant(source.text == "+" ? 1 : -1));
}

void Translator::compare(const std::string& mark, const Term& left, const Term& right, bool when,
                         Label label) {
  const Type& first = *left.type;
  const Type& second = *right.type;
  const bool is_equality = mark == "==" || mark == "!=";
  if (first.is == Type::Is::letter && second.is == Type::Is::letter) {
    function().compares_elements |= !left.constant && !right.constant;
    if (is_equality && syntax::is_punctuation(right.constant.value_or(0)))
      function().marks += static_cast<char>(*right.constant);
  }
  if (first.is_number() && second.is_number() && !(is_equality && first.boxed && second.boxed)) {
    const Type* const type =
        first.is == second.is ? types_.of(first.is) : types_.promoted(first, second);
    const Term one = convert(left, type);
    const Term other = convert(right, type);
    if (one.constant && other.constant) {
      if (holds_between(*one.constant, mark, *other.constant, type->format()) == when) jump(label);
      return;
    }
    jump_if(one.operand, mark, other.operand,
            type->is == Type::Is::real ? Format::own : type->format(), when, label);
    return;
  }
  if (!is_equality || (fit(first, second) == 0 && fit(second, first) == 0))
    mismatch(first, mark, second);
  if (left.constant && right.constant) {
    if (holds_between(*left.constant, mark, *right.constant, Format::i32) == when) jump(label);
    return;
  }
  jump_if(left.operand, mark, right.operand,
          first.may_be_null() || second.may_be_null() ? Format::own : Format::i32, when, label,
          Relation::identity);
}

void Translator::branch(const Expression& condition, bool when, Label label) {
  const std::string& mark = condition.text;
  const bool is_binary = condition.is == Expression::Is::binary;
  const Token* const outer = std::exchange(token_, condition.token);
  if (condition.is == Expression::Is::prefix && mark == "!") {
    branch(*condition.parts[0], !when, label);
  } else if (is_binary && is_among(mark, "&& ||")) {
    branch_on_both(condition, mark == "||", when, label);
  } else if (is_binary && is_among(mark, "== != < > <= >=")) {
    note_habits(condition, function().habits);
    function().compares_elements |= is_among(mark, "== !=") && condition.joins_elements();
    const Term left = value(*condition.parts[0], condition.parts[1]);
    compare(mark, left, value(*condition.parts[1]), when, label);
  } else if (const Term truth = convert(value(condition), types_.of(Type::Is::truth));
             !truth.constant) {
    jump_if(truth.operand, "!=", constant(0, Type::Is::truth).operand, Format::i32, when, label);
  } else if ((truth.constant != 0) == when) {
    jump(label);
  }
  token_ = outer;
}

}  // namespace chuan::code::java
