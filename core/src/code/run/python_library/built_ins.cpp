// Conversions, and the other built-in functions. An iterator works out all its items at once.
#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>

#include "library.hpp"

namespace chuan::code::python_library {
namespace {

Value whole_of_real(NativeCall& call, double real) {
  if (std::isnan(real)) call.raise("ValueError");
  if (std::isinf(real)) call.raise("OverflowError");
  if (std::fabs(real) >= 9e18) call.refuse("a whole number beyond 64 bits");
  return number_value(call.running() ? static_cast<std::int64_t>(real) : 0);
}

double real_in(NativeCall& call, Value value) {
  if (!is_numeric(value)) call.raise("TypeError");
  return as_real(value);
}

/// The one word of a text that is to be a number.
Items numeral_in(NativeCall& call) {
  const Cells words = words_in(call, items_of(call, call[0]));
  return words.size() == 1 ? items_of(call, words[0]) : Items{};
}

void to_int(NativeCall& call) {
  if (call.count() == 0) return;
  if (!is_text(call[0])) {
    call.result = is_whole(call[0]) ? number_value(call.number(0))
                                    : whole_of_real(call, real_in(call, call[0]));
    return;
  }
  const Items numeral = numeral_in(call);
  call.result = parse_whole(numeral, std::clamp<std::int64_t>(whole_in(call, call[1], 10), 2, 36));
  if (call.result.is_number()) return;
  if (numeral.size() > 18 && is_digit(numeral[1])) call.refuse("a whole number beyond 64 bits");
  raise_on_input(call, "ValueError");
}

void to_float(NativeCall& call) {
  if (!is_text(call[0])) {
    call.result = real_value(real_in(call, call[0]));
    return;
  }
  const std::string numeral = utf8_of(numeral_in(call));
  char* end = nullptr;
  call.result = real_value(std::strtod(numeral.c_str(), &end));
  if (numeral.empty() || *end != 0) raise_on_input(call, "ValueError");
}

template <bool is_repr>
void to_text(NativeCall& call) {
  call.result =
      make(call, Sort::string, call.count() == 0 ? Cells{} : text_of(call, call[0], 0, is_repr));
}

void to_format(NativeCall& call) {
  const Items spec = call[1].sort == Sort::none ? Items{} : letters_in(call, call[1]);
  call.result = make(call, Sort::string, format_with_spec(call, call[0], spec, 0));
}

void to_truth(NativeCall& call) { call.result = truth_value(is_true(call, call[0])); }
void measure(NativeCall& call) { call.give(count_of(call, call[0])); }

void code_of_letter(NativeCall& call) {
  if (call[0].sort != Sort::letter && letters_in(call, call[0]).size() != 1)
    call.raise("TypeError");
  call.result = sorted(load(call, call[0], number_value(0)), Sort::plain);
}

void letter_of_code(NativeCall& call) {
  const std::int64_t code = whole_in(call, call[0]);
  if (code < 0 || code > 0x10ffff) call.raise("ValueError");
  call.result = sorted(call[0], Sort::letter);
}

template <int radix>
void with_prefix(NativeCall& call) {
  const std::int64_t number = whole_in(call, call[0]);
  const auto bits = static_cast<std::uint64_t>(number);
  const std::string digits = std::string(number < 0 ? "-" : "") + (radix == 2 ? "0b" : "0x") +
                             in_radix(number < 0 ? -bits : bits, radix);
  call.result = make(call, Sort::string, letters_from(digits));
}

void absolute(NativeCall& call) {
  const int sign = std::signbit(real_in(call, call[0])) ? -1 : 1;
  call.result = calculate(call, Op::multiply, call[0], number_value(sign));
}

void round_number(NativeCall& call) {
  const double real = real_in(call, call[0]);
  const std::int64_t places = whole_in(call, call[1], 0);
  if (places < 0 || places > 100) call.refuse("rounding to so many places");
  if (is_whole(call[0]) || !call.running()) {
    call.give(call.number(0));
  } else if (call[1].sort == Sort::none) {
    call.result = whole_of_real(call, std::nearbyint(real));
  } else {
    const Field field{.precision = static_cast<int>(places), .letter = 'f'};
    call.result =
        real_value(std::strtod(utf8_of(formatted(call, call[0], field, 0)).c_str(), nullptr));
  }
}

template <double (*round)(double)>
void rounded_by(NativeCall& call) {
  call.result = is_whole(call[0]) ? number_value(call.number(0))
                                  : whole_of_real(call, round(real_in(call, call[0])));
}

void square_root(NativeCall& call) {
  if (real_in(call, call[0]) < 0) call.raise("ValueError");
  call.result = real_value(std::sqrt(as_real(call[0])));
}

void quotient_and_rest(NativeCall& call) {
  const Value quotient = calculate(call, Op::divide, call[0], call[1]);
  call.result =
      make(call, Sort::tuple, Cells{quotient, calculate(call, Op::remainder, call[0], call[1])});
}

/// The arguments are the items, their keys or none, and a tuple of the default or none.
template <bool wants_largest>
void extreme(NativeCall& call) {
  const Cells items = copy_of(call, call[0]);
  const Cells keys = call[1].sort == Sort::none ? items : copy_of(call, call[1]);
  std::size_t best = 0;
  for (std::size_t k = 1; k < keys.size() && k < items.size(); ++k) {
    const std::partial_ordering order = order_of(call, keys[k], keys[best]);
    if (wants_largest ? std::is_gt(order) : std::is_lt(order)) best = k;
  }
  if (items.empty() && call[2].sort == Sort::none) call.raise("ValueError");
  if (call.running()) call.result = items.empty() ? call.memory.read(call[2]) : items[best];
}

void add_up(NativeCall& call) {
  call.result = call[1].sort == Sort::none ? number_value(0) : call[1];
  for (const Value& item : elements_of(call, call[0]))
    call.result = calculate(call, Op::add, call.result, item);
}

template <bool wanted>
void quantify(NativeCall& call) {
  const Cells items = elements_of(call, call[0]);
  const auto is_wanted = [&](Value item) { return is_true(call, item) == wanted; };
  call.result = truth_value(std::any_of(items.begin(), items.end(), is_wanted) == wanted);
}

void enumerate(NativeCall& call) {
  Cells pairs;
  Value count = number_value(whole_in(call, call[1], 0));
  for (const Value& item : elements_of(call, call[0])) {
    pairs.push_back(make(call, Sort::tuple, Cells{count, item}));
    count = calculate(call, Op::add, count, number_value(1));
  }
  call.result = make(call, Sort::iterator, pairs);
}

void zip(NativeCall& call) {
  std::vector<Cells> columns;
  for (const Value& each : copy_of(call, call[0])) columns.push_back(elements_of(call, each));
  Cells rows;
  for (std::size_t k = 0; !columns.empty() && call.running(); ++k) {
    Cells row;
    for (const Cells& column : columns) {
      if (k < column.size()) row.push_back(column[k]);
    }
    if (row.size() < columns.size()) break;
    rows.push_back(make(call, Sort::tuple, row));
  }
  call.result = make(call, Sort::iterator, rows);
}

/// The argument is the list of next's own.
void next_item(NativeCall& call) {
  const Cells given = copy_of(call, call[0]);
  if (!given.empty() && given[0].sort == Sort::stream) call.refuse("next of a stream");
  if (given.empty() || given[0].sort != Sort::iterator) call.raise("TypeError");
  if (!call.running() || !is_fresh(call, given[0])) return;
  if (length_of(call, given[0]) > 0) {
    call.result = remove_at(call, given[0], 0);
  } else if (given.size() > 1) {
    call.result = given[1];
  } else {
    raise_on_input(call, "StopIteration");
  }
}

/// What `type` gives is only its name.
void name_of_type(NativeCall& call) {
  constexpr std::array<std::string_view, 18> names = {
      "int",  "str", "bool",  "float", "NoneType", "",      "function", "",    "",
      "list", "",    "tuple", "str",   "iterator", "range", "dict",     "set", "object"};
  call.result = make(call, Sort::string, letters_from(names[static_cast<int>(call[0].sort)]));
}

/// The number of an object's class, or -1.
void class_of(NativeCall& call) {
  call.give(call[0].sort == Sort::object ? call.memory.read(call[0]).number : -1);
}

void raise_named(NativeCall& call) { call.raise(utf8_of(items_of(call, call[0]))); }

void end_program(NativeCall& call) {
  call.machine.ending.exit(is_whole(call[0]) ? call.number(0) : call[0].sort == Sort::none ? 0 : 1);
}

void tick(NativeCall& call) {
  call.result = real_value(static_cast<double>(++call.machine.console.clock));
}

void give_none(NativeCall& call) { call.result = none_value; }

constexpr auto built_in_entries = std::to_array<Entry>({
    {"int", "| x base", to_int},
    {"float", "x", to_float},
    {"str", "| object", to_text<false>},
    {"repr", "object", to_text<true>},
    {"format", "value | format_spec", to_format},
    {"bool", "| x", to_truth},
    {"len", "object", measure},
    {"ord", "c", code_of_letter},
    {"chr", "i", letter_of_code},
    {"bin", "x", with_prefix<2>},
    {"hex", "x", with_prefix<16>},
    {"abs", "x", absolute},
    {"round", "number | ndigits", round_number},
    {"divmod", "x y", quotient_and_rest},
    {"min", "| key default *", extreme<false>},
    {"max", "| key default *", extreme<true>},
    {"sum", "iterable | start", add_up},
    {"any", "iterable", quantify<true>},
    {"all", "iterable", quantify<false>},
    {"enumerate", "iterable | start", enumerate},
    {"zip", "*", zip},
    {"next", "*", next_item},
    {"type", "object", name_of_type},
    {"exit", "| code", end_program},
    {"quit", "| code", end_program},
    {"sys.exit", "| code", end_program},
    {"sys.setrecursionlimit", "limit", give_none},
    {"math.floor", "x", rounded_by<std::floor>},
    {"math.ceil", "x", rounded_by<std::ceil>},
    {"math.sqrt", "x", square_root},
    {"time.time", "", tick},
    {"time.perf_counter", "", tick},
    {"time.sleep", "secs", give_none},

    {"<class>", "", class_of},
    {"<raise>", "", raise_named},
});

}  // namespace

const Entry* entry_named(std::string_view name) {
  for (const std::span<const Entry> entries :
       {operator_functions(), subscript_functions(), std::span<const Entry>(built_in_entries),
        collection_methods(), string_methods(), console_functions()}) {
    for (const Entry& entry : entries) {
      if (entry.name == name) return &entry;
    }
  }
  return nullptr;
}

}  // namespace chuan::code::python_library
