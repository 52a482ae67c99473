#include "chuan/arrays/notation.hpp"

#include <utility>

#include "reader.hpp"

namespace chuan::arrays {
namespace {

constexpr TextView range_marks = U".…‥~〜:·";
constexpr Index longest_name = 24;

/// Passes what stands before the first bracket, and returns its last word. Bare numbers have none.
Text take_name(Reader& reader) {
  Text name;
  reader.skip();
  if (reader.at_number()) return name;
  for (bool new_word = false; reader.peek() != U'(' && reader.peek() != Reader::end;) {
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

/// Calls `read_item` for each item between brackets and commas. It returns an error, if any.
template <class ReadItem>
std::optional<TextError> read_items(Reader& reader, ReadItem read_item) {
  reader.skip(U"(");
  for (Index count = 0; count == 0 || reader.peek() != Reader::end; ++count) {
    if (count == max_dimensions) {
      return TextError{"too-many-dimensions", 1, reader.column(), {}, 1, max_dimensions};
    }
    if (auto error = read_item()) return error;
    if (reader.at_one_of(U"+-")) return reader.surprise();
    reader.skip(U"(),;×*");
  }
  return std::nullopt;
}

}  // namespace

Parsed<Declaration> read_declaration(TextView text) {
  if (const auto error = check_size(text)) return *error;
  Reader reader(text);
  Declaration declaration{take_name(reader), {}};
  if (declaration.name.empty()) declaration.name = U"A";
  const auto error = read_items(reader, [&]() -> std::optional<TextError> {
    const Index column = reader.column();
    const Parsed<Count> first = reader.integer();
    if (!first) return first.error();
    if (reader.skip(range_marks)) {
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
  const auto error = read_items(reader, [&]() -> std::optional<TextError> {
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
  if (!reader.at_number()) {
    while (reader.peek() != U'+' && reader.peek() != Reader::end) {
      if (length(address.symbol) == longest_name) return reader.surprise();
      if (const char32_t c = reader.take(); !is_blank(c)) address.symbol += c;
    }
    if (address.symbol.empty()) return reader.surprise();
    if (!reader.skip(U"+")) return address;
  }
  const bool prefixed = reader.peek() == U'0' && to_lower(reader.peek(1)) == U'x';
  for (int k = 0; k < (prefixed ? 2 : 0); ++k) reader.take();
  Index digits = 0;
  while (digit_value(reader.peek(digits), 16) >= 0) ++digits;
  address.hex = prefixed || to_lower(reader.peek(digits)) == U'h';

  const Parsed<Count> number = reader.integer(address.hex ? 16 : 10);
  if (!number) return number.error();
  address.number = *number;
  reader.skip(U"hH");
  return reader.peek() == Reader::end ? Parsed<Address>(address) : reader.surprise();
}

}  // namespace chuan::arrays
