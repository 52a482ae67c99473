// The making of lists, tuples, dicts and sets, and their methods. A set keeps the order in which it
// was filled.
#include <algorithm>
#include <array>

#include "library.hpp"

namespace chuan::code::python_library {
namespace {

Cells given_elements(NativeCall& call) {
  return call[0].sort == Sort::none ? Cells{} : elements_of(call, call[0]);
}

template <Sort sort>
void of_elements(NativeCall& call) {
  call.result = make(call, sort, given_elements(call));
}

/// Adds elements to a set, or pairs to a dict.
void fill_from(NativeCall& call, Value collection, Value source) {
  const bool is_map = collection.sort == Sort::map;
  for (const Value& item : source.sort == Sort::none ? Cells{} : elements_of(call, source)) {
    const Cells pair = !is_map                    ? Cells{item, item}
                       : source.sort == Sort::map ? Cells{item, load(call, source, item)}
                                                  : elements_of(call, item);
    if (pair.size() != 2) call.raise("ValueError");
    if (!call.running() || !is_hashable(call, pair[0])) return;
    if (is_map)
      put(call, collection, pair[0], pair[1]);
    else
      add_to_set(call, collection, item);
  }
}

template <Sort sort>
void new_keyed(NativeCall& call) {
  call.result = make(call, sort);
  fill_from(call, call.result, call[0]);
}

/// The argument is what the factory gives. See `load`.
void new_default_dict(NativeCall& call) {
  if (call[0].points() ? count_of(call, call[0]) != 0 : !call[0].is_plain() || call.number(0) != 0)
    call.refuse("this defaultdict");
  call.result = make(call, Sort::map);
  if (Block* const block = call.memory.block_of(call.result))
    block->fill = call[0].points() ? call[0] : none_value;
}

void mark_fixed(NativeCall& call) {
  if (call[0].sort == Sort::list) call.memory.block_of(call[0])->traits |= trait::fixed;
}

void append_item(NativeCall& call) { append(call, call[0], call[1]); }

void extend_list(NativeCall& call) { append(call, call[0], elements_of(call, call[1])); }

void insert_item(NativeCall& call) {
  const std::int64_t at = clamped(whole_in(call, call[1]), count_of(call, call[0]));
  insert_at(call, call[0], at, call[2]);
}

/// The second argument is the list of pop's own.
void pop_item(NativeCall& call) {
  const Cells given = copy_of(call, call[1]);
  if (call[0].sort == Sort::list) {
    const std::int64_t length = count_of(call, call[0]);
    const std::int64_t at = given.empty() ? -1 : whole_in(call, given[0]);
    if (at < -length || at >= length) call.machine.ending.overrun(at, length);
    if (call.running()) call.result = remove_at(call, call[0], clamped(at, length));
  } else if (call[0].sort == Sort::set) {
    call.refuse("pop of a set");
  } else if (given.empty()) {
    call.raise("TypeError");
  } else if (is_hashable(call, given[0])) {
    const std::int64_t at = index_of(call, call[0], given[0]);
    if (at == not_found && given.size() == 1) call.raise("KeyError");
    call.result = at == not_found ? given.back() : call.memory.read(call[0], at + 1);
    if (at != not_found) call.memory.splice(call[0], at, 2, {});
  }
}

template <bool minds_absence>
void remove_item(NativeCall& call) {
  const std::int64_t at = index_of(call, call[0], call[1]);
  if (at != not_found)
    remove_at(call, call[0], at);
  else if (minds_absence)
    call.raise(call[0].sort == Sort::set ? "KeyError" : "ValueError");
}

void copy_items(NativeCall& call) {
  call.result = make(call, call[0].sort, copy_of(call, call[0]));
}

Cells backwards(Cells items) {
  std::reverse(items.begin(), items.end());
  return items;
}

void reverse_list(NativeCall& call) {
  call.memory.write_cells(call[0], backwards(copy_of(call, call[0])));
}

void reversed_items(NativeCall& call) {
  count_of(call, call[0]);
  call.result = make(call, Sort::iterator, backwards(elements_of(call, call[0])));
}

Cells in_order(NativeCall& call) {
  Cells items = elements_of(call, call[0]);
  const Cells keys = call[1].sort == Sort::none ? items : copy_of(call, call[1]);
  sort_by(call, items, keys, is_true(call, call[2]));
  return items;
}

void sorted_list(NativeCall& call) { call.result = make(call, Sort::list, in_order(call)); }

void sort_list(NativeCall& call) { call.memory.write_cells(call[0], in_order(call)); }

void add_item(NativeCall& call) {
  if (is_hashable(call, call[1])) add_to_set(call, call[0], call[1]);
}

void update_items(NativeCall& call) { fill_from(call, call[0], call[1]); }

template <bool keeps_default>
void get_value(NativeCall& call) {
  if (!is_hashable(call, call[1])) return;
  const std::int64_t at = index_of(call, call[0], call[1]);
  if (at == not_found && keeps_default) put(call, call[0], call[1], call[2]);
  call.result = at == not_found ? call[2] : call.memory.read(call[0], at + 1);
}

void list_entries(NativeCall& call) {
  const Cells entries = copy_of(call, call[0]);
  Cells pairs;
  for (std::size_t k = 0; k < entries.size(); k += 2)
    pairs.push_back(make(call, Sort::tuple, Items(entries).subspan(k, 2)));
  call.result = make(call, Sort::list, pairs);
}

template <Native change>
void giving_none(NativeCall& call) {
  change(call);
  call.result = none_value;
}

constexpr Native of_list = method_of<Sort::list>;
constexpr Native of_set = method_of<Sort::set>;
constexpr Native of_map = method_of<Sort::map>;
constexpr Native of_changeable = method_of<Sort::list, Sort::set, Sort::map>;

constexpr auto collection_entries = std::to_array<Entry>({
    {"<list>", "", of_arguments<Sort::list>},
    {"<tuple>", "", of_arguments<Sort::tuple>},
    {"<map>", "", of_arguments<Sort::map>},
    {"<fixed>", "", mark_fixed},
    {"<defaultdict>", "", new_default_dict},
    {"list", "| iterable", of_elements<Sort::list>},
    {"tuple", "| iterable", of_elements<Sort::tuple>},
    {"iter", "iterable", of_elements<Sort::iterator>},
    {"set", "| iterable", new_keyed<Sort::set>},
    {"dict", "| iterable", new_keyed<Sort::map>},
    {"reversed", "sequence", reversed_items},
    {"sorted", "iterable | key reverse", sorted_list},

    {".append", "item", giving_none<append_item>, of_list},
    {".extend", "iterable", giving_none<extend_list>, of_list},
    {".insert", "index item", giving_none<insert_item>, of_list},
    {".remove", "item", giving_none<remove_item<true>>, method_of<Sort::list, Sort::set>},
    {".discard", "item", giving_none<remove_item<false>>, of_set},
    {".clear", "", giving_none<clear_items>, of_changeable},
    {".reverse", "", giving_none<reverse_list>, of_list},
    {".sort", "| key reverse", giving_none<sort_list>, of_list},
    {".add", "item", giving_none<add_item>, of_set},
    {".update", "other", giving_none<update_items>, method_of<Sort::map, Sort::set>},
    {".pop", "*", pop_item, of_changeable},
    {".copy", "", copy_items, of_changeable},
    {".get", "name | default", get_value<false>, of_map},
    {".setdefault", "name | default", get_value<true>, of_map},
    {".keys", "", list_column<0>, of_map},
    {".values", "", list_column<1>, of_map},
    {".items", "", list_entries, of_map},
});

}  // namespace

std::span<const Entry> collection_methods() { return collection_entries; }

}  // namespace chuan::code::python_library
