// Python's operators, and its rules for the machine. A whole number has 64 bits here, and a run
// that needs more is refused.
#include <algorithm>
#include <array>
#include <cmath>

#include "../arithmetic.hpp"
#include "library.hpp"

namespace chuan::code::python_library {
namespace {

constexpr std::string_view too_large = "a whole number beyond 64 bits";

Value calculate_whole(NativeCall& call, Op op, std::int64_t left, std::int64_t right) {
  if (op == Op::shift_left || op == Op::shift_right) {
    if (right < 0) call.raise("ValueError");
    const std::int64_t count = std::clamp<std::int64_t>(right, 0, 63);
    const std::int64_t shifted = compute(op, Format::i64, left, count).number;
    if (op == Op::shift_left && (shifted >> count != left || (left != 0 && right > count)))
      call.refuse(too_large);
    return number_value(shifted);
  }
  auto [number, trouble] = compute(op, Format::i64, left, right);
  if (trouble == "overflow") call.refuse(too_large);
  if (!trouble.empty()) call.crash(trouble);
  const bool divides = op == Op::divide || op == Op::remainder;
  if (divides && call.running() && left % right != 0 && (left < 0) != (right < 0))
    number += op == Op::divide ? -1 : right;
  return number_value(number);
}

Value calculate_real(NativeCall& call, Op op, double left, double right) {
  if (op > Op::remainder) call.raise("TypeError");
  if (op < Op::divide) {
    const Computed result = compute(op, Format::real, bits_of(left), bits_of(right));
    return real_value(real_of(result.number));
  }
  if (right == 0) call.crash("division-by-zero");
  double rest = std::fmod(left, right);
  if (rest != 0 && (rest < 0) != (right < 0)) rest += right;
  if (op == Op::remainder) return real_value(rest == 0 ? std::copysign(0, right) : rest);
  const double quotient = std::round((left - rest) / right);
  return real_value(quotient == 0 ? std::copysign(0, left / right) : quotient);
}

/// A letter is a string here.
Sort sequence_sort(Value value) {
  const bool is_list = value.sort == Sort::list || value.sort == Sort::tuple;
  return is_text(value) ? Sort::string : is_list ? value.sort : Sort::none;
}

Value repeat(NativeCall& call, Value sequence, std::int64_t times) {
  const Items items = items_of(call, sequence);
  if (items.size() != 1 || times < 0)
    return make(call, sequence_sort(sequence), repeated(call, items, times));
  return make_filled(call, sequence_sort(sequence), std::min<std::int64_t>(times, 1L << 30),
                     items[0]);
}

Value combine_sets(NativeCall& call, Op op, Value left, Value right) {
  const Value result = make(call, Sort::set);
  for (const Value& item : copy_of(call, left)) {
    const bool is_shared = index_of(call, right, item) != not_found;
    if (op == Op::bit_or || is_shared == (op == Op::bit_and)) append(call, result, item);
  }
  for (const Value& item : op >= Op::bit_or ? copy_of(call, right) : Cells{}) {
    if (index_of(call, left, item) == not_found) append(call, result, item);
  }
  return result;
}

void operate(NativeCall& call, const Instruction& instruction) {
  if (instruction.op == Op::load)
    call.result = load(call, call[0], call[1]);
  else if (instruction.op == Op::store)
    store(call, call[0], call[1], call[2]);
  else if (instruction.op == Op::length)
    call.give(count_of(call, call[0]));
  else if (instruction.op <= Op::bit_xor)
    call.result = calculate(call, instruction.op, call[0], call[1]);
  else if (static_cast<Relation>(instruction.extra) == Relation::falsehood)
    call.result = truth_value(!is_true(call, call[0]));
  else
    call.result = truth_value(relate(call, instruction));
}

std::string_view exception_for(const Ending& ending) {
  if (ending.cause == "null-pointer") return "AttributeError";
  if (ending.cause == "division-by-zero") return "ZeroDivisionError";
  if (ending.code == "uninitialised") return "UnboundLocalError";
  return ending.code == "out-of-bounds" ? "IndexError" : "";
}

bool are_numbers(NativeCall& call) {
  if (!is_numeric(call[0]) || !is_numeric(call[1])) call.raise("TypeError");
  return call.running();
}

void divide_exactly(NativeCall& call) {
  if (!are_numbers(call)) return;
  if (as_real(call[1]) == 0) call.crash("division-by-zero");
  call.result = real_value(as_real(call[0]) / as_real(call[1]));
}

/// As Python 2 does.
void divide_by_sort(NativeCall& call) {
  if (is_whole(call[0]) && is_whole(call[1]))
    call.result = calculate(call, Op::divide, call[0], call[1]);
  else
    divide_exactly(call);
}

void raise_to_power(NativeCall& call) {
  if (!are_numbers(call)) return;
  if (!is_whole(call[0]) || !is_whole(call[1]) || call.number(1) < 0) {
    if (as_real(call[0]) == 0 && as_real(call[1]) < 0) call.crash("division-by-zero");
    call.result = real_value(std::pow(as_real(call[0]), as_real(call[1])));
    if (!std::isfinite(as_real(call.result))) call.refuse("a power that is no finite real number");
    return;
  }
  const bool has_modulus = call.count() > 2 && call[2].sort != Sort::none;
  const auto product = [&](Value left, Value right) {
    const Value full = calculate(call, Op::multiply, left, right);
    return has_modulus ? calculate(call, Op::remainder, full, call[2]) : full;
  };
  call.result = product(number_value(1), number_value(1));
  Value square = product(call[0], number_value(1));
  for (std::int64_t left = call.number(1); left > 0 && call.running(); left /= 2) {
    if (left % 2 == 1) call.result = product(call.result, square);
    if (left > 1) square = product(square, square);
  }
}

void negate(NativeCall& call) {
  call.result = call[0].sort == Sort::real
                    ? real_value(-as_real(call[0]))
                    : calculate(call, Op::subtract, number_value(0), call[0]);
}

/// `+=` changes a list where it lies.
void add_in_place(NativeCall& call) {
  if (call[0].sort == Sort::list) append(call, call[0], elements_of(call, call[1]));
  call.result = call[0].sort == Sort::list ? call[0] : calculate(call, Op::add, call[0], call[1]);
  // So it mostly does a string, which we copy.
  if (is_text(call[0]) && call.running()) call.memory.charge(-2 * count_of(call, call[0]));
}

/// The arguments are the item and what it may be in.
void contains(NativeCall& call) {
  std::int64_t at = not_found;
  if (is_text(call[1])) {
    const Items text = items_of(call, call[1]);
    at = find_part(call, text, letters_in(call, call[0]), 0, std::ssize(text));
  } else if (call[1].sort == Sort::map || call[1].sort == Sort::set) {
    if (is_hashable(call, call[0])) at = index_of(call, call[1], call[0]);
  } else {
    const bool is_list = sequence_sort(call[1]) != Sort::none;
    at = index_of(call, is_list ? call[1] : make(call, Sort::list, elements_of(call, call[1])),
                  call[0]);
  }
  call.result = truth_value(at != not_found);
}

constexpr auto operator_entries = std::to_array<Entry>({
    {"</>", "", divide_exactly},
    {"<old />", "", divide_by_sort},
    {"<**>", "", raise_to_power},
    {"pow", "base exp | mod", raise_to_power},
    {"<->", "", negate},
    {"<+=>", "", add_in_place},
    {"<in>", "", contains},
});

}  // namespace

const Rules rules = {operate, exception_for, true, true};

bool is_true(NativeCall& call, Value value) {
  if (value.sort == Sort::real) return as_real(value) != 0;
  const bool is_sized =
      value.points() && value.sort != Sort::iterator && value.sort != Sort::object;
  if (is_sized) return count_of(call, value) > 0;
  return value.sort != Sort::none && (!is_whole(value) || value.number != 0);
}

Value calculate(NativeCall& call, Op op, Value left, Value right) {
  if (is_whole(left) && is_whole(right)) {
    const bool are_truths =
        op >= Op::bit_and && left.sort == Sort::truth && right.sort == Sort::truth;
    return sorted(calculate_whole(call, op, left.number, right.number),
                  are_truths ? Sort::truth : Sort::plain);
  }
  if (is_numeric(left) && is_numeric(right))
    return calculate_real(call, op, as_real(left), as_real(right));
  if (op == Op::multiply && is_whole(left)) std::swap(left, right);
  const Sort sort = sequence_sort(left);
  if (op == Op::multiply && sort != Sort::none) return repeat(call, left, whole_in(call, right));
  if (op == Op::remainder && sort == Sort::string)
    return make(call, sort, format_with_percent(call, left, right));
  if (op == Op::add && sort != Sort::none && sort == sequence_sort(right)) {
    Cells items = copy_of(call, left);
    extend(items, items_of(call, right));
    return make(call, sort, items);
  }
  if (left.sort == Sort::set && right.sort == Sort::set &&
      (op == Op::subtract || op >= Op::bit_and))
    return combine_sets(call, op, left, right);
  if (left.sort == Sort::object || right.sort == Sort::object)
    call.refuse("an operator on objects");
  call.raise("TypeError");
  return none_value;
}

std::int64_t whole_in(NativeCall& call, Value value) {
  if (!is_whole(value)) call.raise("TypeError");
  return is_whole(value) ? value.number : 0;
}

std::int64_t whole_in(NativeCall& call, Value value, std::int64_t otherwise) {
  return value.sort == Sort::none ? otherwise : whole_in(call, value);
}

Items letters_in(NativeCall& call, Value value) {
  if (!is_text(value)) call.raise("TypeError");
  return items_of(call, value);
}

std::span<const Entry> operator_functions() { return operator_entries; }

}  // namespace chuan::code::python_library
