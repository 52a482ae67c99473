#include "reader.hpp"

namespace chuan::arrays {

bool Reader::skip(TextView marks) {
  bool any = false;
  for (; is_blank(peek()) || at_one_of(marks); ++at_) any = any || at_one_of(marks);
  return any;
}

bool Reader::accept(TextView marks) {
  skip();
  const bool found = at_one_of(marks);
  if (found) ++at_;
  return found;
}

Parsed<Count> Reader::integer(int radix) {
  skip();
  const Index first = column();
  const Count sign = peek() == U'-' ? -1 : 1;
  if (at_one_of(U"+-")) take();
  if (digit_value(peek(), radix) < 0) return surprise();
  Count value = 0;
  while (digit_value(peek(), radix) >= 0) {
    value = value * radix + digit_value(take(), radix);
    if (value > max_exact)
      return TextError{"number-too-large", line_, first, {}, -max_exact, max_exact};
  }
  return sign * value;
}

TextError Reader::surprise() const {
  return {peek() == end ? "missing-value" : "unexpected", line_, column(),
          Text(text_.substr(at_, 1))};
}

}  // namespace chuan::arrays
