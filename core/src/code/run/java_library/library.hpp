// The part of Java's library that students use. Nothing in it can reach a file, a process or the
// network.
#pragma once

#include <span>
#include <string_view>

#include "../objects/objects.hpp"

namespace chuan::code::java_library {

using namespace objects;

/// A name is `Class.method` if it is static, `Class#method` if the object is the first argument,
/// or `new Class`. A name in angle brackets is for the translator's own use.
///
/// A signature is the result, a colon and the parameters, with `|` before the optional ones.
///
///     v void     b boolean   c char    i int     l long     d double
///     s String   B StringBuilder       x either  C char[]   S String[]   I int[]
///     r a reader of standard input     w a writer of standard output
///     A any array    a like the first argument   e its element, or a map's value
///     k a map's key  L a list or set of `e`      K a list of `k`
///     o anything     * the rest, as they are     n what `new` names   O the first, boxed
struct Entry {
  std::string_view name;
  std::string_view signature;
  Native native;
};

std::span<const Entry> string_functions();
std::span<const Entry> collection_functions();
std::span<const Entry> number_functions();
std::span<const Entry> console_functions();

extern const Rules rules;

/// A reader, and a writer with no buffer, is one of these.
inline constexpr Value standard_stream = sorted(number_value(1), Sort::stream);
inline constexpr Value error_stream = sorted(number_value(2), Sort::stream);

/// As String.valueOf gives it. `part` is for `digits_of`.
Cells text_of(NativeCall& call, Value value, std::size_t part = 0, int depth = 0);
/// Formats the arguments from `first` on, of which that is the format.
Cells format_from(NativeCall& call, std::size_t first);
/// Ends the run unless `from` and `to` make a range in a sequence of this length.
bool is_range(NativeCall& call, std::int64_t from, std::int64_t to, Value sequence);
/// Likewise for one index.
bool is_index(NativeCall& call, std::int64_t index, Value sequence);

/// What a cast gives, which is the nearest number that there is.
std::int64_t saturated(double real, Format format);

void give_first(NativeCall& call);
void give_length(NativeCall& call);
void give_emptiness(NativeCall& call);
void give_equality(NativeCall& call);
void reverse_items(NativeCall& call);

}  // namespace chuan::code::java_library
