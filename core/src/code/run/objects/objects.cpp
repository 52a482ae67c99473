#include "objects.hpp"

#include <algorithm>
#include <numeric>

namespace chuan::code::objects {
namespace {

/// Lists may hold themselves.
bool may_descend(NativeCall& call, int depth) {
  if (depth > max_nesting) call.machine.ending.refuse("too-deep");
  return call.running();
}

bool are_same_entries(NativeCall& call, Value first, Value second, int depth) {
  const Items entries = items_of(call, first);
  const std::size_t stride = first.sort == Sort::map ? 2 : 1;
  for (std::size_t k = 0; k < entries.size(); k += stride) {
    const std::int64_t at = index_of(call, second, entries[k]);
    if (at == not_found) return false;
    if (stride == 2 && !are_equal(call, entries[k + 1], call.memory.read(second, at + 1), depth))
      return false;
  }
  return true;
}

/// A real queue does not move its items, and a real list moves many in a step.
void splice_quickly(NativeCall& call, Value sequence, std::int64_t at, std::int64_t removed,
                    Items items) {
  constexpr std::int64_t items_in_a_step = 1024;
  const std::int64_t moved = call.memory.length(sequence) - at - removed;
  call.memory.splice(sequence, at, removed, items);
  if (call.running()) call.memory.charge(moved / items_in_a_step - moved);
}

}  // namespace

Value make(NativeCall& call, Sort sort, Items items) {
  const Value made = call.memory.create_sequence(items, false);
  return made.points() ? sorted(made, sort) : none_value;
}

Value make_filled(NativeCall& call, Sort sort, std::int64_t size, Value fill) {
  constexpr std::int64_t most_set_at_once = 64;
  if (size >= 0 && size <= most_set_at_once) return make(call, sort, Cells(size, fill));
  const Value made = call.memory.create(size, fill);
  return made.points() ? Value{0, made.tag, Kind::sequence, sort} : none_value;
}

void new_object(NativeCall& call) {
  call.result = sorted(call.memory.create(call.number(0), {}), Sort::object);
}

bool has_room(NativeCall& call, std::int64_t cells) {
  if (cells > max_cells) call.machine.ending.refuse("too-much-memory");
  return call.running();
}

Items items_of(NativeCall& call, Value value) {
  if (value.sort == Sort::letter) value = make(call, Sort::string, {&value, 1});
  return call.memory.cells(value);
}

Cells copy_of(NativeCall& call, Value value) {
  const Items items = items_of(call, value);
  call.memory.charge(std::ssize(items));
  return {items.begin(), items.end()};
}

std::int64_t length_of(NativeCall& call, Value value) {
  if (value.sort == Sort::letter) return 1;
  return call.memory.length(value) / (value.sort == Sort::map ? 2 : 1);
}

void append(NativeCall& call, Value sequence, Items items) {
  call.memory.splice(sequence, call.memory.length(sequence), 0, items);
}

void append(NativeCall& call, Value sequence, Value item) { append(call, sequence, {&item, 1}); }

void replace_all(NativeCall& call, Value sequence, Items items) {
  call.memory.resize(sequence, 0, {});
  append(call, sequence, items);
}

Value remove_at(NativeCall& call, Value sequence, std::int64_t at) {
  const Value item = call.memory.read(sequence, at);
  splice_quickly(call, sequence, at, 1, {});
  return item;
}

void insert_at(NativeCall& call, Value sequence, std::int64_t at, Value item) {
  splice_quickly(call, sequence, at, 0, {&item, 1});
}

bool are_identical(Value first, Value second) {
  return first.sort == second.sort && first.kind == second.kind && first.number == second.number &&
         (!first.points() || first.tag == second.tag);
}

bool are_equal(NativeCall& call, Value first, Value second, int depth) {
  if (is_whole(first) && is_whole(second)) return first.number == second.number;
  if (is_numeric(first) && is_numeric(second)) return as_real(first) == as_real(second);
  if (are_identical(first, second)) return true;
  const bool is_by_content =
      first.sort == Sort::list || (first.sort >= Sort::tuple && first.sort <= Sort::set);
  const bool are_alike =
      (is_text(first) && is_text(second) && (first.points() || second.points())) ||
      (first.sort == second.sort && is_by_content);
  if (!are_alike || !may_descend(call, depth) || length_of(call, first) != length_of(call, second))
    return false;
  if (first.sort >= Sort::map) return are_same_entries(call, first, second, depth + 1);
  const Items one = items_of(call, first);
  const Items other = items_of(call, second);
  const auto is_same = [&](const Value& left, const Value& right) {
    call.memory.charge(1);
    return are_equal(call, left, right, depth + 1);
  };
  return std::equal(one.begin(), one.end(), other.begin(), other.end(), is_same);
}

std::partial_ordering order_of(NativeCall& call, Value first, Value second, int depth) {
  const bool are_letters = first.sort == Sort::letter && second.sort == Sort::letter;
  if (are_letters || (is_whole(first) && is_whole(second))) return first.number <=> second.number;
  if (is_numeric(first) && is_numeric(second)) return as_real(first) <=> as_real(second);
  const bool are_lists =
      first.sort == second.sort && (first.sort == Sort::list || first.sort == Sort::tuple);
  if (first.sort >= Sort::set && second.sort >= Sort::set)
    call.refuse("an order of sets or objects");
  if (!are_lists && !(is_text(first) && is_text(second))) call.raise("TypeError");
  if (!may_descend(call, depth)) return std::partial_ordering::unordered;
  const Items one = items_of(call, first);
  const Items other = items_of(call, second);
  for (std::size_t k = 0; k < one.size() && k < other.size(); ++k) {
    call.memory.charge(1);
    if (!are_equal(call, one[k], other[k], depth + 1))
      return order_of(call, one[k], other[k], depth + 1);
  }
  return one.size() <=> other.size();
}

bool relate(NativeCall& call, const Instruction& jump) {
  const auto relation = static_cast<Relation>(jump.extra);
  if (relation == Relation::identity) return are_identical(call[0], call[1]);
  if (jump.op == Op::jump_equal || jump.op == Op::jump_unequal)
    return are_equal(call, call[0], call[1]);
  const std::partial_ordering order = order_of(call, call[0], call[1]);
  return relation == Relation::or_equal ? !std::is_gteq(order) : std::is_lt(order);
}

void sort_by(NativeCall& call, Cells& items, Items keys, bool descending) {
  if (keys.size() != items.size()) return;
  // A merge sort stays within its array even where the order is no strict one, as with NaN.
  std::vector<std::size_t> order(items.size());
  std::iota(order.begin(), order.end(), 0);
  std::vector<std::size_t> merged(order.size());
  const auto is_before = [&](std::size_t first, std::size_t second) {
    if (descending) std::swap(first, second);
    return call.running() && std::is_lt(order_of(call, keys[first], keys[second]));
  };
  for (std::size_t run = 1; run < order.size(); run *= 2, order.swap(merged)) {
    for (std::size_t start = 0; start < order.size(); start += 2 * run) {
      const std::size_t* const middle = order.data() + std::min(start + run, order.size());
      const std::size_t* const end = order.data() + std::min(start + 2 * run, order.size());
      std::merge(std::as_const(order).data() + start, middle, middle, end, &merged[start],
                 is_before);
    }
    call.memory.charge(std::ssize(order));
  }
  const Cells unsorted = items;
  for (std::size_t k = 0; k < order.size(); ++k) items[k] = unsorted[order[k]];
}

std::int64_t index_of(NativeCall& call, Value collection, Value item) {
  // The real map or set would not search, so it is charged only enough to bound our own time.
  constexpr std::int64_t keys_in_a_step = 256;
  const Items items = items_of(call, collection);
  std::int64_t at = 0;
  while (at < std::ssize(items) && !are_equal(call, items[at], item, 1))
    at += collection.sort == Sort::map ? 2 : 1;
  call.memory.charge(collection.sort >= Sort::map ? at / keys_in_a_step * (at / 1024 + 1) : at);
  return at < std::ssize(items) ? at : not_found;
}

Value put(NativeCall& call, Value map, Value key, Value value) {
  const std::int64_t at = index_of(call, map, key);
  if (at == not_found) {
    append(call, map, Cells{key, value});
    return none_value;
  }
  const Value old = call.memory.read(map, at + 1);
  call.memory.write(map, at + 1, value);
  return old;
}

bool add_to_set(NativeCall& call, Value set, Value item) {
  const bool is_new = index_of(call, set, item) == not_found;
  if (is_new) append(call, set, item);
  return is_new;
}

Cells column_of(NativeCall& call, Value map, int first) {
  const Cells entries = copy_of(call, map);
  Cells column;
  for (std::size_t k = first; k < entries.size(); k += 2) column.push_back(entries[k]);
  return column;
}

}  // namespace chuan::code::objects
