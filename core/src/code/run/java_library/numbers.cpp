// Math, the classes that box a number, and the rest of System.
#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <limits>

#include "../arithmetic.hpp"
#include "../objects/exceptions.hpp"
#include "library.hpp"

namespace chuan::code::java_library {

std::int64_t saturated(double real, Format format) {
  const std::int64_t most = std::numeric_limits<std::int64_t>::max() >> (64 - bits_in(format));
  if (std::isnan(real)) return 0;
  if (std::fabs(real) >= static_cast<double>(most) + 1) return real < 0 ? -most - 1 : most;
  return static_cast<std::int64_t>(real);
}

namespace {

void truncate(NativeCall& call) {
  call.give(saturated(as_real(call[0]), static_cast<Format>(call.number(1))));
}

void round_real(NativeCall& call) {
  const double real = as_real(call[0]);
  call.give(saturated(std::floor(real) + (real - std::floor(real) >= 0.5 ? 1 : 0), Format::i64));
}

template <bool wants_larger>
void extreme(NativeCall& call) {
  const std::partial_ordering order = order_of(call, call[0], call[1]);
  // NaN wins, and -0.0 is less than 0.0.
  const bool is_first = order == std::partial_ordering::equivalent
                            ? (call.number(0) < 0) != wants_larger
                        : wants_larger ? std::is_gt(order)
                                       : std::is_lt(order);
  call.result = call[is_first || std::isnan(as_real(call[0])) ? 0 : 1];
}

template <Format format>
void absolute(NativeCall& call) {
  const std::int64_t number = call.number(0);
  call.give(number < 0 ? compute(Op::subtract, format, 0, number).number : number);
}

template <Op op>
void floor_divide(NativeCall& call) {
  const Computed rest = compute(Op::remainder, Format::i64, call.number(0), call.number(1));
  if (rest.trouble == "division-by-zero") call.crash(rest.trouble);
  const bool is_past = rest.number != 0 && (rest.number < 0) != (call.number(1) < 0);
  call.give(op == Op::remainder ? rest.number + (is_past ? call.number(1) : 0)
                                : compute(op, Format::i64, call.number(0), call.number(1)).number -
                                      (is_past ? 1 : 0));
}

template <double (*function)(double)>
void of_real(NativeCall& call) {
  call.result = real_value(function(as_real(call[0])));
}

template <double (*function)(double, double)>
void of_reals(NativeCall& call) {
  call.result = real_value(function(as_real(call[0]), as_real(call[1])));
}

template <Format format>
void parse_number(NativeCall& call) {
  call.result = call[0].points() ? parse_whole(items_of(call, call[0])) : Value{};
  if (call.result.is_number() && wrapped(call.result.number, format) == call.result.number) return;
  raise_on_input(call, "NumberFormatException");
}

void compare_numbers(NativeCall& call) {
  call.give(call.number(0) < call.number(1) ? -1
                                            : static_cast<int>(call.number(0) > call.number(1)));
}

void sign_of(NativeCall& call) { call.give(std::clamp<std::int64_t>(call.number(0), -1, 1)); }

void count_bits(NativeCall& call) {
  call.give(std::popcount(static_cast<std::uint32_t>(call.number(0))));
}

template <int radix>
void int_in_radix(NativeCall& call) {
  const std::string digits = in_radix(static_cast<std::uint32_t>(call.number(0)), radix);
  call.result = make(call, Sort::string, letters_from(digits));
}

void end_program(NativeCall& call) { call.machine.ending.exit(call.number(0)); }
void tick(NativeCall& call) { call.give(++call.machine.console.clock); }

constexpr auto number_entries = std::to_array<Entry>({
    {"<truncate>", "l:*", truncate},
    {"<remainder>", "d:dd", of_reals<std::fmod>},
    {"Math.max", "i:ii", extreme<true>},
    {"Math.max", "l:ll", extreme<true>},
    {"Math.max", "d:dd", extreme<true>},
    {"Math.min", "i:ii", extreme<false>},
    {"Math.min", "l:ll", extreme<false>},
    {"Math.min", "d:dd", extreme<false>},
    {"Math.abs", "i:i", absolute<Format::i32>},
    {"Math.abs", "l:l", absolute<Format::i64>},
    {"Math.abs", "d:d", of_real<std::fabs>},
    {"Math.floorMod", "i:ii", floor_divide<Op::remainder>},
    {"Math.floorMod", "l:ll", floor_divide<Op::remainder>},
    {"Math.floorDiv", "i:ii", floor_divide<Op::divide>},
    {"Math.floorDiv", "l:ll", floor_divide<Op::divide>},
    {"Math.pow", "d:dd", of_reals<std::pow>},
    {"Math.sqrt", "d:d", of_real<std::sqrt>},
    {"Math.floor", "d:d", of_real<std::floor>},
    {"Math.ceil", "d:d", of_real<std::ceil>},
    {"Math.round", "l:d", round_real},

    {"Integer.parseInt", "i:s", parse_number<Format::i32>},
    {"Integer.valueOf", "i:s", parse_number<Format::i32>},
    {"Integer.valueOf", "O:i", give_first},
    {"new Integer", "O:i", give_first},
    {"Integer.max", "i:ii", extreme<true>},
    {"Integer.min", "i:ii", extreme<false>},
    {"Integer.compare", "i:ii", compare_numbers},
    {"Integer.signum", "i:i", sign_of},
    {"Integer.bitCount", "i:i", count_bits},
    {"Integer.toBinaryString", "s:i", int_in_radix<2>},
    {"Integer.toHexString", "s:i", int_in_radix<16>},
    {"Long.parseLong", "l:s", parse_number<Format::i64>},
    {"Long.compare", "i:ll", compare_numbers},
    {"Character.valueOf", "O:c", give_first},
    {"Object#intValue", "i:i", give_first},
    {"Object#charValue", "c:c", give_first},

    {"System.exit", "v:i", end_program},
    {"System.currentTimeMillis", "l:", tick},
    {"System.nanoTime", "l:", tick},
    {"Exception#getMessage", "s:a", exception_message},
    {"Exception#printStackTrace", "v:a", give_first},
});

}  // namespace

std::span<const Entry> number_functions() { return number_entries; }

}  // namespace chuan::code::java_library
