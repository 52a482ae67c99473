// Indices, slices and the elements of whatever can be run over.
#include <algorithm>
#include <array>

#include "library.hpp"

namespace chuan::code::python_library {
namespace {

/// No sequence is as long, and sums of such numbers do not overflow.
constexpr std::int64_t beyond_any = std::int64_t{1} << 60;

struct Stride {
  std::int64_t start = 0;
  std::int64_t stop = 0;
  std::int64_t step = 1;

  [[nodiscard]] std::int64_t count() const {
    return std::max<std::int64_t>((stop - start + step + (step > 0 ? -1 : 1)) / step, 0);
  }
  [[nodiscard]] std::int64_t operator[](std::int64_t k) const { return start + k * step; }
};

Stride stride_of_range(NativeCall& call, Value range) {
  const Items parts = items_of(call, range);
  return parts.empty() ? Stride{} : Stride{parts[0].number, parts[1].number, parts[2].number};
}

/// The arguments are a sequence, and the start, stop and step of a slice.
Stride stride_of_slice(NativeCall& call) {
  const std::int64_t length = count_of(call, call[0]);
  const std::int64_t step = std::clamp(whole_in(call, call[3], 1), -beyond_any, beyond_any);
  if (step == 0) call.raise("ValueError");
  if (call[0].sort >= Sort::map) call.raise("TypeError");
  if (!call.running()) return {};
  const std::int64_t least = step > 0 ? 0 : -1;
  const auto end_at = [&](std::size_t k, bool is_low) {
    const std::int64_t index = whole_in(call, call[k], is_low ? -beyond_any : beyond_any);
    return std::clamp(index < 0 ? index + length : index, least, length + least);
  };
  return {end_at(1, step > 0), end_at(2, step < 0), step};
}

/// From the end if it is negative. One that is too low is left, so that the fault names it.
std::int64_t place_of(NativeCall& call, Value sequence, Value index) {
  const std::int64_t at = whole_in(call, index);
  const std::int64_t length = count_of(call, sequence);
  return at < 0 && at >= -length ? at + length : at;
}

void make_range(NativeCall& call) {
  const bool has_start = call[1].sort != Sort::none;
  const auto bounded = [](std::int64_t number) {
    return number_value(std::clamp(number, -beyond_any, beyond_any));
  };
  const Cells parts = {bounded(has_start ? whole_in(call, call[0]) : 0),
                       bounded(whole_in(call, call[has_start ? 1 : 0])),
                       bounded(whole_in(call, call[2], 1))};
  if (parts[2].number == 0) call.raise("ValueError");
  call.result = make(call, Sort::range, parts);
}

void check_whole(NativeCall& call) { call.give(whole_in(call, call[0])); }

void take_slice(NativeCall& call) {
  const Stride stride = stride_of_slice(call);
  if (!has_room(call, stride.count())) return;
  Cells items;
  if (stride.step == 1 && call[0].points() && call[0].sort != Sort::range) {
    items = call.memory.read_cells(moved(call[0], stride.start), stride.count());
  } else {
    for (std::int64_t k = 0; k < stride.count(); ++k)
      items.push_back(load(call, call[0], number_value(stride[k])));
  }
  call.result = make(call,
                     is_text(call[0])              ? Sort::string
                     : call[0].sort == Sort::tuple ? Sort::tuple
                                                   : Sort::list,
                     items);
}

/// The fifth argument is what is put there. Without one, the slice is deleted.
void replace_slice(NativeCall& call) {
  if (call[0].sort != Sort::list) call.raise("TypeError");
  const Cells items = call.count() > 4 ? elements_of(call, call[4]) : Cells{};
  const Stride stride = stride_of_slice(call);
  if (stride.step == 1) {
    call.memory.splice(call[0], stride.start, stride.count(), items);
    return;
  }
  if (call.count() > 4 && std::ssize(items) != stride.count()) call.raise("ValueError");
  if (call.count() == 4 && stride.count() > 1000) call.refuse("deleting so long a slice");
  for (std::int64_t k = 0; k < stride.count() && call.running(); ++k) {
    if (call.count() > 4)
      call.memory.write(call[0], stride[k], items[k]);
    else
      remove_at(call, call[0], stride[stride.step < 0 ? k : stride.count() - 1 - k]);
  }
}

void delete_item(NativeCall& call) {
  if (call[0].sort != Sort::list && call[0].sort != Sort::map) call.raise("TypeError");
  load(call, call[0], call[1]);
  if (!call.running()) return;
  if (call[0].sort == Sort::map)
    call.memory.splice(call[0], index_of(call, call[0], call[1]), 2, {});
  else if (const std::int64_t at = place_of(call, call[0], call[1]);
           at >= 0 && at < count_of(call, call[0]))
    remove_at(call, call[0], at);
}

/// What a loop can run over by index. A list is itself, since the loop may add to it.
void make_indexed(NativeCall& call) {
  const bool is_indexed = call[0].points() && call[0].sort <= Sort::string;
  call.result = is_indexed ? call[0] : make(call, Sort::list, elements_of(call, call[0]));
}

/// For as many targets as the second argument says. The third is the place of a starred one, or -1.
void unpack(NativeCall& call) {
  Cells items = elements_of(call, call[0]);
  const std::int64_t spare = std::ssize(items) - call.number(1);
  if (call.number(2) < 0 ? spare != 0 : spare < -1) {
    if (call.running()) raise_on_input(call, "ValueError");
  } else if (call.number(2) >= 0) {
    const auto first = items.begin() + call.number(2);
    const Value rest = make(call, Sort::list, Items(items).subspan(call.number(2), spare + 1));
    items.insert(items.erase(first, first + spare + 1), rest);
  }
  call.result = make(call, Sort::tuple, items);
}

constexpr auto subscript_entries = std::to_array<Entry>({
    {"range", "start | stop step", make_range},
    {"<whole>", "", check_whole},
    {"<slice>", "", take_slice},
    {"<replace slice>", "", replace_slice},
    {"<delete>", "", delete_item},
    {"<indexed>", "", make_indexed},
    {"<unpack>", "", unpack},
});

}  // namespace

std::int64_t clamped(std::int64_t index, std::int64_t length) {
  return std::clamp<std::int64_t>(index < 0 ? index + length : index, 0, length);
}

std::int64_t count_of(NativeCall& call, Value value) {
  if (value.sort == Sort::range) return stride_of_range(call, value).count();
  if (value.sort == Sort::object) call.refuse("an object as a sequence");
  if ((!value.points() && !is_text(value)) || value.sort == Sort::iterator) call.raise("TypeError");
  return length_of(call, value);
}

Cells elements_of(NativeCall& call, Value iterable) {
  if (iterable.sort == Sort::stream) return remaining_lines(call);
  if (iterable.sort == Sort::map) return column_of(call, iterable, 0);
  Cells elements;
  if (iterable.sort == Sort::range) {
    const Stride stride = stride_of_range(call, iterable);
    if (!has_room(call, stride.count())) return {};
    for (std::int64_t k = 0; k < stride.count(); ++k) elements.push_back(number_value(stride[k]));
    call.memory.charge(stride.count());
    return elements;
  }
  if (iterable.sort != Sort::iterator) count_of(call, iterable);
  elements = copy_of(call, iterable);
  if (iterable.sort == Sort::iterator && is_fresh(call, iterable))
    call.memory.block_of(iterable)->traits |= trait::drained;
  return elements;
}

bool is_fresh(NativeCall& call, Value iterator) {
  const Block* const block = call.memory.block_of(iterator);
  if (block == nullptr || (block->traits & trait::drained) != 0)
    call.refuse("a second use of an iterator");
  return call.running();
}

bool is_hashable(NativeCall& call, Value key) {
  if (key.sort == Sort::list || key.sort == Sort::map || key.sort == Sort::set)
    call.raise("TypeError");
  return call.running();
}

Value load(NativeCall& call, Value from, Value index) {
  if (from.sort == Sort::map) {
    const std::int64_t at = is_hashable(call, index) ? index_of(call, from, index) : not_found;
    if (at != not_found) return call.memory.read(from, at + 1);
    // A defaultdict's block is filled with the first value of its entries.
    Value first = call.memory.block(from.tag).fill;
    if (first.is_plain()) call.raise("KeyError");
    first = first.points() ? make(call, first.sort) : number_value(0);
    put(call, from, index, first);
    return first;
  }
  if (from.sort == Sort::set) call.raise("TypeError");
  const std::int64_t at = place_of(call, from, index);
  if (!call.running()) return none_value;
  if (from.sort != Sort::range && from.sort != Sort::letter) return call.memory.read(from, at);
  if (at < 0 || at >= count_of(call, from)) call.machine.ending.overrun(at, count_of(call, from));
  if (!call.running() || from.sort == Sort::letter) return from;
  return number_value(stride_of_range(call, from)[at]);
}

void store(NativeCall& call, Value to, Value index, Value value) {
  if (to.sort == Sort::object) call.refuse("an object as a sequence");
  if (to.sort != Sort::map && to.sort != Sort::list) call.raise("TypeError");
  if (to.sort == Sort::list)
    call.memory.write(to, place_of(call, to, index), value);
  else if (is_hashable(call, index))
    put(call, to, index, value);
}

std::span<const Entry> subscript_functions() { return subscript_entries; }

}  // namespace chuan::code::python_library
