#include "shape.hpp"

#include <algorithm>
#include <utility>

#include "../spelling.hpp"
#include "chuan/worksheet/syntax.hpp"
#include "reader.hpp"

namespace chuan::arrays {
namespace {

using worksheet::is_among;

bool is_alphanumeric(char32_t c) { return is_digit(c) || is_ascii_letter(c); }

/// The last that is no space before that place, or 0.
char32_t mark_before(TextView text, std::size_t place) {
  const std::size_t last = text.substr(0, place).find_last_not_of(U' ');
  return last == TextView::npos ? 0 : plain_mark(text[last]);
}

bool has_bracket(Reader reader) {
  while (reader.peek() != Reader::end && reader.peek() != U'(') reader.take();
  return reader.peek() == U'(';
}

/// With subscripts and LaTeX's marks as plain text. Each character keeps its column.
Text flattened(TextView typed) {
  constexpr TextView lowered = U"₀₁₂₃₄₅₆₇₈₉ᵢⱼₖₘₙ₋ₓ✕{}";
  constexpr TextView plain = U"0123456789ijkmn-××  ";
  Text text;
  for (const char32_t c : typed) {
    const std::size_t found = lowered.find(c);
    text += found == TextView::npos ? to_narrow(c) : plain[found];
    if (text.ends_with(U"\\times")) text.replace(text.size() - 6, 6, U"×     ");
  }
  if (text.starts_with(U'$') && text.ends_with(U'$')) text.front() = text.back() = U' ';
  const bool bracketed = has_bracket(Reader(text));
  for (std::size_t k = 1; k < text.size(); ++k) {
    const auto is_length = [](char32_t c) { return is_digit(c) || c == U'm' || c == U'n'; };
    if (to_lower(text[k]) == U'x' && is_length(mark_before(text, k)) &&
        is_length(text[std::min(text.find_first_not_of(U' ', k + 1), text.size())])) {
      text[k] = U'×';
    }
    // In `my_array` or `A_1[3]` it is part of the name.
    const bool on_letter = !bracketed && (k == 1 || !is_alphanumeric(text[k - 2]));
    if (text[k] == U'_' && (on_letter || !is_alphanumeric(text[k + 1]))) text[k] = U' ';
  }
  return text;
}

/// Passes what stands before the first bracket, and returns its last word but Pascal's `array`. It
/// stops at whatever may be an index, so that a lost bracket does not lose a dimension.
Text take_name(Reader& reader) {
  Text name;
  for (reader.skip(U"=:"); !reader.at_number(); reader.skip(U"=:")) {
    Text word;
    while (!reader.at_one_of(U"(),;=:") && reader.peek() != Reader::end &&
           !is_blank(reader.peek())) {
      word += reader.take();
    }
    if (word.empty()) break;
    if (name.empty() || !is_among(word, "array")) name = word.substr(0, longest_name);
  }
  return name;
}

bool ends_loose_word(const Reader& reader) {
  return reader.peek() == Reader::end || is_blank(reader.peek()) ||
         reader.at_one_of(U"),;=:×*·+-…‥⋯~〜") ||
         (reader.peek() == U'.' && !is_ascii_letter(reader.peek(1)));
}

/// The same where no bracket ends the name, so that it may be one letter with subscripts on it.
/// `declared` is the array's name if this is an element, whose first word may be an index.
Text take_loose_name(Reader& reader, const Text* declared) {
  for (Text name;;) {
    reader.skip(U"=:");
    Reader ahead = reader;
    Text word;
    while (!(word.empty() && is_digit(ahead.peek())) && !ends_loose_word(ahead)) {
      word += ahead.take();
    }
    if (word.empty()) return name;
    const bool touches = ahead.at_number();
    ahead.skip(U"=:");
    const bool may_name = declared == nullptr || to_lower(word[0]) == U'a' ||
                          to_lower(word[0]) == to_lower(declared->front());
    const bool before_number = ahead.at_number() && !touches && !is_among(word, "i j k");
    const bool before_word = is_ascii_letter(ahead.peek()) && may_name;
    if (!before_number && !before_word && (declared != nullptr || ahead.peek() != Reader::end)) {
      return name.empty() && word.size() > 1 && may_name ? Text(1, reader.take()) : name;
    }
    name = word.substr(0, longest_name);
    reader = ahead;
  }
}

/// One dot would be a decimal point. A Chinese keyboard types 。 for a dot, which peeks as `;`.
bool skip_range_mark(Reader& reader) {
  constexpr TextView dots = U".;·";
  reader.skip();
  const bool dotted = reader.at_one_of(dots) && dots.find(reader.peek(1)) != TextView::npos;
  return reader.skip(dotted ? dots : U"…‥⋯~〜:到至");
}

/// Passes what stands between the ends of `1..9`, `1,…,9` or `1,2,…,9`.
bool skip_to_high(Reader& reader, const Polynomial& low) {
  Reader ahead = reader;
  for (Count listed = 1; !skip_range_mark(ahead); ++listed) {
    if (listed > 3 || !ahead.accept(U",")) return false;
    if (skip_range_mark(ahead)) break;
    const Parsed<Count> next = ahead.integer();
    ahead.skip();
    if (!next || low + listed != *next || ahead.peek() != U',') return false;
  }
  ahead.accept(U",");
  reader = ahead;
  return true;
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
    const bool names_type = to_lower(reader.peek()) == U'o' && to_lower(reader.peek(1)) == U'f';
    if (reader.peek() == Reader::end || (closed && names_type)) return std::nullopt;
    if (closed) return reader.surprise();
  }
  return TextError{"too-many-dimensions", 1, reader.column(), {}, 1, max_dimensions};
}

/// Blanks out `&`, a `LOC( )` around the whole, and the labels of `i=5, j=8`.
void drop_labels(Text& text) {
  for (std::size_t k = 0; k < text.size(); ++k) {
    if (text[k] == U'&') text[k] = U' ';
    const std::size_t label = text[k] == U'=' && k > 0 ? text.find_last_not_of(U' ', k - 1) : k;
    if (label < k && is_among(text.substr(label, 1), "i j k")) text[label] = text[k] = U' ';
  }
  const std::size_t first = text.find_first_not_of(U' ');
  if (first == Text::npos || !is_among(text.substr(first, 3), "loc")) return;
  const std::size_t open = text.find_first_not_of(U' ', first + 3);
  if (open == Text::npos || plain_mark(text[open]) != U'(') return;
  std::size_t close = open;
  for (Index depth = 1; depth > 0 && ++close < text.size();) {
    depth += plain_mark(text[close]) == U'(' ? 1 : plain_mark(text[close]) == U')' ? -1 : 0;
  }
  if (close != text.find_last_not_of(U' ')) return;
  text.replace(0, open + 1, open + 1, U' ');
  text[close] = U' ';
}

/// From 一 to 九十九, or 0.
Count read_chinese_number(Reader& reader) {
  const auto digit = [&] {
    const std::size_t value = TextView(U"一二三四五六七八九").find(reader.peek()) + 1;
    if (value > 0) reader.take();
    return static_cast<Count>(value);
  };
  const Count first = digit();
  return reader.accept(U"十") ? 10 * std::max<Count>(first, 1) + digit() : first;
}

/// The k of `第k个` or `kth`.
std::optional<Count> read_ordinal(Reader reader) {
  const Count spelled_out = reader.accept(U"第") ? read_chinese_number(reader) : 0;
  const Parsed<Count> k = spelled_out > 0 ? spelled_out : reader.integer();
  reader.skip();
  const Text suffix = {reader.peek(), reader.peek(1)};
  const bool ordinal = suffix[0] == U'个' || is_among(suffix, "st nd rd th");
  return k && ordinal ? std::optional(*k) : std::nullopt;
}

/// One character an index, as in `a14` or `aij`, if there are just that many.
std::vector<Polynomial> read_run(Reader reader, std::size_t count) {
  std::vector<Polynomial> indices;
  for (reader.skip(); is_alphanumeric(reader.peek()) && indices.size() < count;) {
    const char32_t c = reader.take();
    indices.push_back(is_digit(c) ? Polynomial(digit_value(c, 10)) : Polynomial(Text(1, c)));
  }
  reader.skip();
  if (count < 2 || indices.size() < count || reader.peek() != Reader::end) indices.clear();
  return indices;
}

}  // namespace

std::vector<Dimension> open_dimensions(Index count) {
  std::vector<Dimension> dimensions;
  for (Index k = 1; k <= count; ++k) {
    const Text letter = count > 2 ? filled("n%", {k}) : k == count ? U"n" : U"m";
    dimensions.push_back({0, Polynomial(letter) - 1});
  }
  return dimensions;
}

Parsed<Shape> read_shape(TextView typed) {
  if (const auto error = check_size(typed)) return *error;
  Text text = flattened(typed);
  const bool bracketed = has_bracket(Reader(text));
  if (!bracketed) {
    std::replace(text.begin(), text.end(), U'行', U'×');
    std::replace(text.begin(), text.end(), U'列', U' ');
  }
  Reader reader(text);
  Shape shape{bracketed ? take_name(reader) : take_loose_name(reader, nullptr), {}};
  if (reader.peek() == Reader::end && !shape.name.empty()) return shape;
  if (shape.name.empty()) shape.name = U"A";
  shape.by_lengths = text.find_first_of(U"×*") != Text::npos;

  std::vector<std::size_t> open;
  const auto error = read_items(reader, U",×*", [&]() -> std::optional<TextError> {
    reader.skip();
    const Index column = reader.column();
    if (reader.peek() == U')' && mark_before(text, column - 1) == U'(') {
      if (open.empty()) shape.letter_column = column;
      open.push_back(shape.dimensions.size());
      shape.dimensions.emplace_back();
      return std::nullopt;
    }
    const Parsed<Polynomial> first = reader.expression(false);
    if (!first) return first.error();
    if (skip_to_high(reader, *first)) {
      const Parsed<Polynomial> last = reader.expression();
      if (!last) return last.error();
      shape.dimensions.push_back({*first, *last});
      shape.by_lengths = false;
    } else if (first->number().value_or(1) < 1) {
      return TextError{"empty-dimension", 1, column};
    } else {
      shape.dimensions.push_back({0, *first - 1});
    }
    return std::nullopt;
  });
  if (error) return *error;

  // Beside letters that were typed, m and n may be taken.
  const bool has_letters = reader.letter_column() > 0;
  const auto count = static_cast<Index>(shape.dimensions.size());
  const auto letters = open_dimensions(has_letters ? max_dimensions : count);
  for (const std::size_t k : open) shape.dimensions[k] = letters[k];
  if (has_letters) shape.letter_column = reader.letter_column();
  return shape;
}

bool is_ordinal(TextView typed) { return read_ordinal(Reader(typed)).has_value(); }

Parsed<Subscripts> read_subscripts(TextView typed, const Shape& shape) {
  if (const auto error = check_size(typed)) return *error;
  Text text = flattened(typed);
  drop_labels(text);
  Reader reader(text);
  if (const auto k = read_ordinal(reader)) {
    return Subscripts{{(shape.dimensions.empty() ? 0 : shape.dimensions[0].low) + (*k - 1)}};
  }
  Subscripts read;
  if (has_bracket(reader)) {
    take_name(reader);
  } else if (!take_loose_name(reader, &shape.name).empty() || !reader.at_number()) {
    read.indices = read_run(reader, shape.dimensions.size());
    if (!read.indices.empty()) return read;
  }
  const auto error = read_items(reader, U",", [&]() -> std::optional<TextError> {
    const Parsed<Polynomial> index = reader.expression();
    if (!index) return index.error();
    read.indices.push_back(*index);
    return std::nullopt;
  });
  read.letter_column = reader.letter_column();
  return error ? Parsed<Subscripts>(*error) : read;
}

Parsed<Polynomial> read_size(TextView typed) {
  if (const auto error = check_size(typed)) return *error;
  Reader reader(typed);
  Parsed<Polynomial> size = reader.expression();
  if (!size) return size;
  reader.skip();
  if (reader.peek() != Reader::end) return reader.surprise();
  if (size->number().value_or(1) < 1)
    return TextError{.code = "size-out-of-range", .min = 1, .max = max_exact};
  return size;
}

}  // namespace chuan::arrays
