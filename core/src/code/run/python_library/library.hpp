// The part of Python's library that students use. Nothing in it can reach a file, a process or the
// network.
#pragma once

#include <span>
#include <string_view>

#include "../objects/objects.hpp"

namespace chuan::code::python_library {

using namespace objects;

template <Sort... owners>
void method_of(NativeCall& call) {
  const Sort sort = is_text(call[0]) ? Sort::string : call[0].sort;
  if (((sort != owners) && ...)) call.raise("AttributeError");
}

/// A name is as a program spells it, as in `len` or `sys.exit`. A method has a dot before its name,
/// and its object as a first argument that `parameters` leaves out. A name in angle brackets is for
/// the translator's own use.
///
/// `parameters` are names, with `|` before those that may be left out, and are then none. A last
/// `*` gathers all that are not passed by name, as a first argument. A `key` is a list of keys.
struct Entry {
  std::string_view name;
  std::string_view parameters;
  Native native;
  /// For a method: raises an AttributeError unless the object has it. `native` relies on that.
  Native look_up = method_of<Sort::string>;
};

/// Null if there is none.
const Entry* entry_named(std::string_view name);

std::span<const Entry> string_methods();
std::span<const Entry> collection_methods();
std::span<const Entry> console_functions();
std::span<const Entry> operator_functions();

extern const Rules rules;

// operators.cpp
bool is_true(NativeCall& call, Value value);
/// `op` is from `add` to `bit_xor`. `divide` rounds down.
Value calculate(NativeCall& call, Op op, Value left, Value right);
/// These raise a TypeError for any other sort. `otherwise` stands for none.
std::int64_t whole_in(NativeCall& call, Value value);
std::int64_t whole_in(NativeCall& call, Value value, std::int64_t otherwise);
Items letters_in(NativeCall& call, Value value);

// subscripts.cpp
std::int64_t count_of(NativeCall& call, Value value);
/// What a `for` would give. An iterator is used up.
Cells elements_of(NativeCall& call, Value iterable);
/// Refuses an iterator that is used up. The real one may have items left, as in `zip(it, it)`.
bool is_fresh(NativeCall& call, Value iterator);
Value load(NativeCall& call, Value from, Value index);
void store(NativeCall& call, Value to, Value index, Value value);
bool is_hashable(NativeCall& call, Value key);
/// A place in a sequence of this length, as a slice takes it.
std::int64_t clamped(std::int64_t index, std::int64_t length);
std::span<const Entry> subscript_functions();

// text.cpp
/// As str gives it, or else repr. `part` is for `digits_of`.
Cells text_of(NativeCall& call, Value value, std::size_t part = 0, bool is_repr = false,
              int depth = 0);
/// `format % values`.
Cells format_with_percent(NativeCall& call, Value format, Value values);
Cells format_with_spec(NativeCall& call, Value value, Items spec, std::size_t part);

// console.cpp
/// All that is left of the input, each line with its newline.
Cells remaining_lines(NativeCall& call);

}  // namespace chuan::code::python_library
