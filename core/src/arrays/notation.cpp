#include "chuan/arrays/notation.hpp"

#include <utility>

#include "reader.hpp"

namespace chuan::arrays {
namespace {

constexpr Index longest_name = 24;

/// Passes what stands before the first bracket, and returns its last word. It stops at whatever
/// may be an index, so that a lost bracket does not lose a dimension.
Text take_name(Reader& reader) {
  Text name;
  for (bool new_word = true; !reader.at_one_of(U"(),;") && reader.peek() != Reader::end;) {
    if (new_word && reader.at_number()) break;
    const char32_t c = reader.take();
    if (is_blank(c) || c == U'=' || c == U':') {
      new_word = true;
    } else if (std::exchange(new_word, false)) {
      name = c;
    } else if (length(name) < longest_name) {
      name += c;
    }
  }
  return name;
}

/// One dot would be a decimal point. A Chinese keyboard types 。 for a dot, which peeks as `;`.
bool skip_range_mark(Reader& reader) {
  constexpr TextView dots = U".;·";
  reader.skip();
  const bool dotted = reader.at_one_of(dots) && dots.find(reader.peek(1)) != TextView::npos;
  return reader.skip(dotted ? dots : U"…‥⋯~〜:");
}

/// Calls `read_item` for each item between brackets and separators. It returns an error, if any.
template <class ReadItem>
std::optional<TextError> read_items(Reader& reader, TextView separators, ReadItem read_item) {
  const bool bracketed = reader.accept(U"(");
  for (Index count = 0; count < max_dimensions; ++count) {
    if (auto error = read_item()) return error;
    if (reader.at_one_of(U"+-")) return reader.surprise();
    const bool closed = bracketed && reader.accept(U")");
    if (reader.accept(closed ? U"(" : separators)) continue;
    if (closed) reader.skip(U",;");
    if (reader.peek() == Reader::end) return std::nullopt;
    if (closed) return reader.surprise();
  }
  return TextError{"too-many-dimensions", 1, reader.column(), {}, 1, max_dimensions};
}

/// The number of digits, if a number such as `3E8H` starts here. Otherwise 0.
Index digits_before_h(const Reader& reader) {
  Index digits = 0;
  while (digit_value(reader.peek(digits), 16) >= 0) ++digits;
  return to_lower(reader.peek(digits)) == U'h' ? digits : 0;
}

}  // namespace

Parsed<Declaration> read_declaration(TextView text) {
  if (const auto error = check_size(text)) return *error;
  Reader reader(text);
  Declaration declaration{take_name(reader), {}};
  if (declaration.name.empty()) declaration.name = U"A";
  const auto error = read_items(reader, U",×*", [&]() -> std::optional<TextError> {
    const Index column = reader.column();
    const Parsed<Count> first = reader.integer();
    if (!first) return first.error();
    if (skip_range_mark(reader)) {
      const Parsed<Count> last = reader.integer();
      if (!last) return last.error();
      declaration.bounds.push_back({*first, *last});
    } else if (*first < 1) {
      return TextError{"empty-dimension", 1, column};
    } else {
      declaration.bounds.push_back({0, *first - 1});
    }
    return std::nullopt;
  });
  return error ? Parsed<Declaration>(*error) : declaration;
}

Parsed<Indices> read_indices(TextView text) {
  if (const auto error = check_size(text)) return *error;
  Reader reader(text);
  take_name(reader);
  Indices indices;
  const auto error = read_items(reader, U",", [&]() -> std::optional<TextError> {
    const Parsed<Count> index = reader.integer();
    if (!index) return index.error();
    indices.push_back(*index);
    return std::nullopt;
  });
  return error ? Parsed<Indices>(*error) : indices;
}

Parsed<Address> read_address(TextView text) {
  if (const auto error = check_size(text)) return *error;
  Reader reader(text);
  Address address;
  reader.skip();
  const Index digits = digits_before_h(reader);
  const char32_t after = reader.peek(digits + 1);
  if (!reader.at_number() && (digits < 2 || (after != Reader::end && !is_blank(after)))) {
    // A sign in brackets, as in LOC(-1,1), is part of the symbol.
    for (Index depth = 0; reader.peek() != Reader::end;) {
      if (depth == 0 && reader.at_one_of(U"+-")) break;
      if (length(address.symbol) == longest_name) return reader.surprise();
      depth += reader.peek() == U'(' ? 1 : reader.peek() == U')' ? -1 : 0;
      address.symbol += reader.take();
      if (is_blank(reader.peek())) {
        reader.skip();
        if (depth == 0 && is_digit(reader.peek())) return reader.surprise();
      }
    }
    if (address.symbol.empty()) return reader.surprise();
    if (reader.peek() == Reader::end) return address;
  }
  const Count sign = reader.peek() == U'-' ? -1 : 1;
  reader.accept(U"+-");
  reader.skip();
  const bool prefixed = reader.peek() == U'0' && to_lower(reader.peek(1)) == U'x';
  for (int k = 0; k < (prefixed ? 2 : 0); ++k) reader.take();
  const bool suffixed = digits_before_h(reader) > 0;
  address.hex = prefixed || suffixed;
  if (digit_value(reader.peek(), 16) < 0) return reader.surprise();

  const Parsed<Count> number = reader.integer(address.hex ? 16 : 10);
  if (!number) return number.error();
  address.number = sign * *number;
  if (suffixed) reader.take();
  reader.skip();
  return reader.peek() == Reader::end ? Parsed<Address>(address) : reader.surprise();
}

}  // namespace chuan::arrays
