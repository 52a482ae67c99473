#include "paste.hpp"

#include <algorithm>

namespace chuan::arrays {

Index Paste::line_at(Index at) const {
  Index line = 1;
  for (Index k = 0; k < at; ++k) {
    const bool is_lone_return = typed[k] == U'\r' && !typed.substr(k + 1).starts_with(U'\n');
    if (typed[k] == U'\n' || is_lone_return) ++line;
  }
  return line;
}

bool Paste::fail(const char* code, Place place, Count min, Count max) {
  Index line_start = place.at;
  while (line_start > 0 && !is_one_of(typed[line_start - 1], U"\r\n")) --line_start;
  error.code = code;
  error.line = line_at(place.at);
  error.column = place.at - line_start + 1;
  error.subject = typed.substr(place.at, std::min(place.size, quoted_length));
  error.min = min;
  error.max = max;
  return false;
}

void Paste::note(const char* code, Index at) {
  for (const SparseText::Reading& it : result.readings) {
    if (it.code == code) return;
  }
  result.readings.push_back({code, line_at(at)});
}

}  // namespace chuan::arrays
