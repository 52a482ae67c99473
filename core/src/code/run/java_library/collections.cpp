// Arrays, lists, maps and sets. A map or set keeps the order in which it was filled.
#include <algorithm>
#include <array>

#include "library.hpp"

namespace chuan::code::java_library {

void reverse_items(NativeCall& call) {
  const std::span<Value> items = call.memory.cells(call[0]);
  std::reverse(items.begin(), items.end());
  call.memory.charge(std::ssize(items));
  call.result = call[0];
}

namespace {

Value array_of(NativeCall& call, Items sizes, Value fill, unsigned traits) {
  const Value array = make_filled(call, Sort::array, sizes[0].number, fill);
  if (Block* const block = call.memory.block_of(array)) block->traits |= traits;
  for (std::int64_t k = 0; sizes.size() > 1 && k < sizes[0].number && call.running(); ++k)
    call.memory.write(array, k, array_of(call, sizes.subspan(1), fill, traits));
  return array;
}

/// The arguments are the traits, the first value of each element, and the sizes.
void new_array(NativeCall& call) {
  const Items sizes = call.arguments.subspan(2);
  if (std::any_of(sizes.begin(), sizes.end(), [](Value size) { return size.number < 0; }))
    call.crash("bad-size");
  call.result = array_of(call, sizes, call[1], static_cast<unsigned>(call.number(0)));
}

/// A number is only a capacity.
template <Sort sort>
void copy_items(NativeCall& call) {
  call.result = make(call, sort, call[0].is_plain() ? Cells{} : copy_of(call, call[0]));
}

void new_set(NativeCall& call) {
  call.result = make(call, Sort::set);
  for (const Value& item : call[0].is_plain() ? Cells{} : copy_of(call, call[0]))
    add_to_set(call, call.result, item);
}

void fill_array(NativeCall& call) {
  const bool is_whole_array = call.count() == 2;
  const std::int64_t from = is_whole_array ? 0 : call.number(1);
  const std::int64_t to = is_whole_array ? length_of(call, call[0]) : call.number(2);
  if (from > to) call.raise("IllegalArgumentException");
  if (!is_range(call, from, to, call[0])) return;
  call.memory.fill(moved(call[0], from), to - from, call[call.count() - 1]);
  // So that its first cells are reached the quick way.
  if (from < to) call.memory.write(call[0], from, call[call.count() - 1]);
}

/// copyOf or copyOfRange. The translator adds the value for elements that the original lacks.
void copy_array(NativeCall& call) {
  const bool has_start = call.count() > 3;
  const std::int64_t from = has_start ? call.number(1) : 0;
  const std::int64_t size = call.number(has_start ? 2 : 1) - from;
  if (has_start && size < 0) call.raise("IllegalArgumentException");
  if (!is_range(call, from, from, call[0])) return;
  call.result = make_filled(call, Sort::array, size, call[call.count() - 1]);
  const std::int64_t kept = std::min(size, length_of(call, call[0]) - from);
  if (call.running())
    call.memory.write_cells(call.result, call.memory.read_cells(moved(call[0], from), kept));
}

void copy_between(NativeCall& call) {
  const std::int64_t count = call.number(4);
  if (!is_range(call, call.number(1), call.number(1) + count, call[0]) ||
      !is_range(call, call.number(3), call.number(3) + count, call[2]))
    return;
  call.memory.write_cells(moved(call[2], call.number(3)),
                          call.memory.read_cells(moved(call[0], call.number(1)), count));
}

void array_to_string(NativeCall& call) {
  const Value shown = call[0].points() ? sorted(call[0], Sort::list) : call[0];
  call.result = make(call, Sort::string, text_of(call, shown));
}

void arrays_are_equal(NativeCall& call) {
  const auto as_list = [](Value array) {
    return array.points() ? sorted(array, Sort::list) : array;
  };
  call.result = truth_value(are_equal(call, as_list(call[0]), as_list(call[1])));
}

void sort_items(NativeCall& call) {
  const Cells keys = copy_of(call, call[0]);
  Cells items = keys;
  sort_by(call, items, keys);
  call.memory.write_cells(call[0], items);
}

template <bool wants_largest>
void extreme_item(NativeCall& call) {
  const Cells keys = copy_of(call, call[0]);
  Cells items = keys;
  sort_by(call, items, keys, wants_largest);
  if (items.empty())
    call.raise("NoSuchElementException");
  else
    call.result = items[0];
}

void add_last(NativeCall& call) {
  append(call, call[0], call[1]);
  call.result = truth_value(true);
}

void add_first(NativeCall& call) { insert_at(call, call[0], 0, call[1]); }

void add_at(NativeCall& call) {
  if (is_range(call, call.number(1), call.number(1), call[0]))
    insert_at(call, call[0], call.number(1), call[2]);
}

void add_all(NativeCall& call) { append(call, call[0], copy_of(call, call[1])); }

void remove_index(NativeCall& call) {
  if (is_index(call, call.number(1), call[0]))
    call.result = remove_at(call, call[0], call.number(1));
}

void remove_item(NativeCall& call) {
  const std::int64_t at = index_of(call, call[0], call[1]);
  if (at != not_found) remove_at(call, call[0], at);
  call.result = truth_value(at != not_found);
}

enum class IfEmpty : std::uint8_t { null, no_element, empty_stack };

template <bool is_last, bool removes, IfEmpty if_empty>
void end_item(NativeCall& call) {
  const std::int64_t length = length_of(call, call[0]);
  const std::int64_t at = is_last ? length - 1 : 0;
  if (length > 0)
    call.result = removes ? remove_at(call, call[0], at) : call.memory.read(call[0], at);
  else if (if_empty == IfEmpty::null)
    call.result = none_value;
  else
    call.raise(if_empty == IfEmpty::no_element ? "NoSuchElementException" : "EmptyStackException");
}

void index_of_item(NativeCall& call) { call.give(index_of(call, call[0], call[1])); }

void has_item(NativeCall& call) {
  call.result = truth_value(index_of(call, call[0], call[1]) != not_found);
}

void add_new(NativeCall& call) { call.result = truth_value(add_to_set(call, call[0], call[1])); }
void put_entry(NativeCall& call) { call.result = put(call, call[0], call[1], call[2]); }

void get_entry(NativeCall& call) {
  const std::int64_t at = index_of(call, call[0], call[1]);
  const Value otherwise = call.count() > 2 ? call[2] : none_value;
  call.result = at == not_found ? otherwise : call.memory.read(call[0], at + 1);
}

void put_new_entry(NativeCall& call) {
  const std::int64_t at = index_of(call, call[0], call[1]);
  call.result =
      at == not_found ? put(call, call[0], call[1], call[2]) : call.memory.read(call[0], at + 1);
}

void remove_entry(NativeCall& call) {
  get_entry(call);
  const std::int64_t at = index_of(call, call[0], call[1]);
  if (at != not_found) call.memory.splice(call[0], at, 2, {});
}

void check_not_null(NativeCall& call) {
  if (call[0].sort == Sort::none) call.crash("null-pointer");
  call.result = call[0];
}

void objects_are_equal(NativeCall& call) {
  call.result = truth_value(call[0].sort == call[1].sort && are_equal(call, call[0], call[1]));
}

using enum IfEmpty;

constexpr auto collection_entries = std::to_array<Entry>({
    {"<new array>", "o:*", new_array},
    {"<array>", "o:*", of_arguments<Sort::array>},
    {"<not null>", "a:o", check_not_null},
    {"Objects.requireNonNull", "a:o|s", check_not_null},
    {"Objects.equals", "b:oo", objects_are_equal},

    {"Array#clone", "a:A", copy_items<Sort::array>},
    {"Arrays.fill", "v:Ae", fill_array},
    {"Arrays.fill", "v:Aiie", fill_array},
    {"Arrays.copyOf", "a:Ai", copy_array},
    {"Arrays.copyOfRange", "a:Aii", copy_array},
    {"Arrays.toString", "s:A", array_to_string},
    {"Arrays.equals", "b:AA", arrays_are_equal},
    {"Arrays.sort", "v:A", sort_items},
    {"Arrays.asList", "L:A", copy_items<Sort::list>},
    {"Arrays.asList", "L:*", of_arguments<Sort::list>},
    {"System.arraycopy", "v:AiAii", copy_between},

    {"new List", "n:|i", copy_items<Sort::list>},
    {"new List", "n:L", copy_items<Sort::list>},
    {"List.of", "L:*", of_arguments<Sort::list>},
    {"Collections.emptyList", "L:", of_arguments<Sort::list>},
    {"Collections.singletonList", "L:o", of_arguments<Sort::list>},
    {"Collections.sort", "v:L", sort_items},
    {"Collections.reverse", "v:L", reverse_items},
    {"Collections.max", "e:L", extreme_item<true>},
    {"Collections.min", "e:L", extreme_item<false>},
    {"List#isEmpty", "b:L", give_emptiness},
    {"List#clear", "v:L", clear_items},
    {"List#add", "b:Le", add_last},
    {"List#add", "v:Lie", add_at},
    {"List#addAll", "v:LL", add_all},
    {"List#remove", "e:Li", remove_index},
    {"List#remove", "b:Lo", remove_item},
    {"List#contains", "b:Lo", has_item},
    {"List#indexOf", "i:Lo", index_of_item},
    // The one use of a stream that is read: list.stream().mapToInt(x -> x).toArray().
    {"List#stream", "a:L", give_first},
    {"List#mapToInt", "a:L", give_first},
    {"List#toArray", "I:L", copy_items<Sort::array>},
    {"List#offer", "b:Le", add_last},
    {"List#addLast", "v:Le", add_last},
    {"List#addFirst", "v:Le", add_first},
    {"List#push", "v:Le", add_first},
    {"List#peek", "e:L", end_item<false, false, null>},
    {"List#poll", "e:L", end_item<false, true, null>},
    {"List#pop", "e:L", end_item<false, true, no_element>},
    {"List#getFirst", "e:L", end_item<false, false, no_element>},
    {"List#getLast", "e:L", end_item<true, false, no_element>},
    {"List#removeFirst", "e:L", end_item<false, true, no_element>},
    {"List#removeLast", "e:L", end_item<true, true, no_element>},
    {"Stack#empty", "b:L", give_emptiness},
    {"Stack#push", "v:Le", add_last},
    {"Stack#peek", "e:L", end_item<true, false, empty_stack>},
    {"Stack#pop", "e:L", end_item<true, true, empty_stack>},

    {"new Set", "n:|i", new_set},
    {"new Set", "n:L", new_set},
    {"Set#size", "i:L", give_length},
    {"Set#isEmpty", "b:L", give_emptiness},
    {"Set#clear", "v:L", clear_items},
    {"Set#add", "b:Le", add_new},
    {"Set#remove", "b:Lo", remove_item},
    {"Set#contains", "b:Lo", has_item},

    {"new Map", "n:|i", copy_items<Sort::map>},
    {"Map#size", "i:a", give_length},
    {"Map#isEmpty", "b:a", give_emptiness},
    {"Map#clear", "v:a", clear_items},
    {"Map#put", "e:ake", put_entry},
    {"Map#putIfAbsent", "e:ake", put_new_entry},
    {"Map#get", "e:ao", get_entry},
    {"Map#getOrDefault", "e:aoe", get_entry},
    {"Map#containsKey", "b:ao", has_item},
    {"Map#remove", "e:ao", remove_entry},
    {"Map#keySet", "K:a", list_column<0>},
    {"Map#values", "L:a", list_column<1>},
});

}  // namespace

std::span<const Entry> collection_functions() { return collection_entries; }

}  // namespace chuan::code::java_library
