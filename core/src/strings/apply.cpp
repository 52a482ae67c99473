// One call, once it has its arguments.
#include <algorithm>

#include "counting.hpp"
#include "machine.hpp"

namespace chuan::strings {
namespace {

using Kind = worksheet::Value::Kind;

/// What sorting the suffixes costs for each character, in cells of the budget and in bytes.
constexpr Count distinct_weight = 50;
constexpr Count distinct_bytes = 32;

constexpr Count max_density_size = 1'000'000;

/// What a function spends on each character of its arguments.
Count weight_of(const Function& function) {
  if (function.op == Op::count) return name_has(function, "Distinct") ? distinct_weight : 0;
  for (const Op at_once : {Op::clear, Op::destroy, Op::empty, Op::length}) {
    if (function.op == at_once) return 0;
  }
  return 1;
}

}  // namespace

std::optional<TextError> Machine::outside(const Argument& number, std::string_view code, Count min,
                                          Count max) const {
  if (number.value.number >= min && number.value.number <= max) return std::nullopt;
  return fail(*number.node, code, min, max);
}

std::optional<TextError> Machine::rebase(Call& call) {
  auto& numbers = call.numbers;
  used_base_ = used_base_ || !numbers.empty();
  if (numbers.empty() || reading_.base == Base::one) return std::nullopt;
  const Count n = call.strings.front().value.string->length();
  if (auto error = outside(numbers[0], "pos-out-of-range", 0, n)) return error;
  const Count offset = numbers[0].value.number++;
  if (numbers.size() == 1) return std::nullopt;
  Count& len = numbers[1].value.number;
  if (call.function->op == Op::slice) {
    if (auto error = outside(numbers[1], "pos-out-of-range", offset, n)) return error;
    len -= offset;
  }
  len = std::min(len, n - offset);
  return outside(numbers[1], "len-out-of-range", 0, n - offset);
}

Count Machine::length_of(const Call& call) {
  Count total = 0;
  for (const Argument& argument : call.strings) total += argument.value.string->length();
  const Count len =
      call.numbers.size() < 2 ? total : std::clamp<Count>(call.numbers[1].value.number, 0, total);
  switch (call.function->op) {
    case Op::clear:
    case Op::replace: return 0;
    case Op::substring:
    case Op::slice: return len;
    case Op::replace_range: return total - len;
    default: return total;
  }
}

Count Machine::scratch_of(const Call& call) {
  const Op op = call.function->op;
  const Operand& first = call.strings.front().value;
  if (op == Op::index || op == Op::last_index || op == Op::count_matches || op == Op::replace) {
    // The pattern and its table.
    return Count{2} * cell_bytes * call.strings[1].value.string->length();
  }
  if (op == Op::reverse) return Count{cell_bytes} * first.string->length();
  const bool sorts = first.kind == Kind::string && name_has(*call.function, "Distinct");
  return sorts ? distinct_bytes * first.string->length() : 0;
}

Count Machine::room() const {
  return free_bytes_ * max_text_length / like_.footprint(max_text_length);
}

TextError Machine::over_budget(const Node& node) {
  exhausted_ = true;
  return fail(node, "over-budget", 0, limits_.budget);
}

TextError Machine::over_memory(const Node& node) {
  outgrown_ = true;
  return fail(node, "over-memory", 0, limits_.memory);
}

Made Machine::make(const Call& call, const String& like, Cost& cost, Count room) {
  std::vector<const String*> s;
  s.reserve(call.strings.size());
  for (const Argument& argument : call.strings) s.push_back(argument.value.string.get());
  // A result takes the structure of its first argument.
  const auto first = like.capacity() > s[0]->capacity() ? *copy(like, *s[0], cost) : nullptr;
  if (first) s[0] = first.get();
  const Count pos = call.numbers.empty() ? 1 : call.numbers[0].value.number;
  const Count len =
      call.numbers.size() < 2 ? s[0]->length() - pos + 1 : call.numbers[1].value.number;
  switch (call.function->op) {
    case Op::concat: return concat_all(s, cost);
    case Op::substring:
    case Op::rest:
    case Op::slice: return substring(*s[0], pos, len, cost);
    case Op::replace: return replace(*s[0], *s[1], *s[2], cost, room);
    case Op::replace_range: return replace_range(*s[0], pos, len, *s[1], cost);
    case Op::insert: return insert(*s[0], pos, *s[1], cost);
    case Op::erase: return erase(*s[0], pos, len, cost);
    case Op::reverse: return reverse(*s[0], cost);
    case Op::clear: return assign(like, {}, cost);
    default: return copy(like, *s[0], cost);
  }
}

Parsed<Operand> Machine::apply(Call& call) {
  const Function& function = *call.function;
  const auto& numbers = call.numbers;
  if (function.op == Op::density) {
    for (const Argument& size : numbers) {
      if (auto error = outside(size, "number-out-of-range", 1, max_density_size)) return *error;
    }
    const Count character_size = numbers.size() > 2 ? numbers[2].value.number : 1;
    return Operand{
        .kind = Kind::formula,
        .text = full_density(numbers[0].value.number, numbers[1].value.number, character_size)};
  }

  Count work = 0;
  for (const auto& [node, value] : call.strings) {
    if (value.kind == Kind::string) work += value.string->length() * weight_of(function);
  }
  if (work > left_) return over_budget(*call.node);
  if (scratch_of(call) > free_bytes_) return over_memory(*call.node);
  left_ -= work;
  if (const auto error = rebase(call)) return *error;

  const Argument& first = call.strings.front();
  if (function.op == Op::count) {
    if (auto error = outside(first, "number-out-of-range", 0, max_counted_length)) return *error;
    return substrings_of(function, first.value);
  }
  const String& s = *first.value.string;
  const String& t = *call.strings.back().value.string;
  const auto number = [&](Count value) { return Operand{Kind::number, value, first.value.string}; };
  const auto truth = [&](bool value) {
    return Operand{Kind::boolean, value ? 1 : 0, first.value.string};
  };
  const auto position = [&](Index from_one) {
    used_base_ = true;
    return number(from_one - 1 + first_position(reading_.base));
  };
  switch (function.op) {
    case Op::destroy: return Operand{Kind::boolean, 1};
    case Op::empty: return truth(s.length() == 0);
    case Op::equal: return truth(compare(s, t) == 0);
    case Op::compare: return number(compare(s, t));
    case Op::length: return number(s.length());
    case Op::last_index: return position(last_index(s, t));
    case Op::count_matches: {
      const auto count = count_matches(s, t, name_has(function, "Overlapping"));
      if (count) return number(*count);
      return fail(*call.strings[1].node, count.error().code, count.error().min, count.error().max);
    }
    case Op::index: {
      const auto found = index(s, t, numbers.empty() ? 1 : numbers[0].value.number);
      if (found) return position(*found);
      return fail(*numbers[0].node, found.error().code, found.error().min, found.error().max);
    }
    default: break;
  }
  // A result that is too long for any string is never made, and has an error of its own.
  const Count length = length_of(call);
  if (length > room() && length <= like_.capacity()) return over_memory(*call.node);
  Cost cost;
  // C++ has an empty substring at the very end, which the textbook has not.
  const bool cuts =
      function.op == Op::substring || function.op == Op::rest || function.op == Op::slice;
  const bool at_end = cuts && reading_.base == Base::zero && numbers[0].value.number > s.length();
  Made made = at_end ? assign(like_, {}, cost) : make(call, like_, cost, std::min(left_, room()));
  return settle(std::move(made), cost, *call.node, &call);
}

Parsed<Operand> Machine::settle(Made made, const Cost& cost, const Node& node, const Call* call) {
  if (made) {
    // A chunk's pointer counts as a cell.
    left_ -= (*made)->cells() + cost.allocated;
    if (left_ < 0) return over_budget(node);
    const Count bytes = like_.footprint((*made)->cells());
    if (bytes > free_bytes_) return over_memory(node);
    free_bytes_ -= bytes;
    const auto discard = [this, bytes](const String* s) {
      free_bytes_ += bytes;
      delete s;
    };
    return Operand{Kind::string, 0, {(*std::move(made)).release(), discard}, cost};
  }
  const auto [code, min, max] = made.error();
  if (code == "over-budget") return max == left_ ? over_budget(node) : over_memory(node);
  if (code != "string-too-long" && call != nullptr) {
    const Argument& cause = code == "empty-pattern"      ? call->strings[1]
                            : code == "pos-out-of-range" ? call->numbers.front()
                                                         : call->numbers.back();
    return fail(*cause.node, code, min, max);
  }
  if (max != SString::maxlen) return fail(node, code, min, max);

  // The same once more on the heap gives what the textbook would cut off.
  const HString heap;
  Cost uncounted;
  const Made whole = call == nullptr ? assign(heap, node.text, uncounted)
                                     : make(*call, heap, uncounted, max_text_length);
  if (!whole) return fail(node, code, whole.error().min, whole.error().max);
  left_ -= (*whole)->cells();
  return TextError{"fixed-overflow",
                   node.line,
                   node.column,
                   read(**whole, SString::maxlen, quoted_length),
                   0,
                   max};
}

}  // namespace chuan::strings
