#include "chuan/strings/operations.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include "chuan/match/loops.hpp"

namespace chuan::strings {
namespace {

std::optional<Error> outside(std::string_view code, Count value, Count min, Count max) {
  return value < min || value > max ? std::optional(Error{code, min, max}) : std::nullopt;
}

std::optional<Error> too_long(const String& like, Count length) {
  return outside("string-too-long", length, 0, like.capacity());
}

/// Makes a string and has `fill(cursor)` write it.
template <class Fill>
Made make(const String& like, Count length, Cost& cost, Fill fill) {
  if (const auto error = too_long(like, length)) return *error;
  auto made = like.blank(static_cast<Index>(length), cost);
  Cursor to = made->begin();
  fill(to);
  return made;
}

void append(const String& s, Cursor& to, Cost& cost) {
  Cursor from = s.begin();
  move_characters(from, to, s.length(), cost);
}

/// KMP never moves i back, so it can follow a chain.
class Forwards {
 public:
  explicit Forwards(const String& s) : cursor_(s.begin()), size_(s.length()) {}

  [[nodiscard]] Index size() const { return size_; }
  char32_t operator[](Index i) {
    for (; taken_ <= i; ++taken_) current_ = cursor_.take();
    return current_;
  }

 private:
  Cursor cursor_;
  Index size_;
  Index taken_ = 0;
  char32_t current_ = 0;
};

/// Offsets in a string, a bit each: a list of them could be as large as the string.
class Starts {
 public:
  explicit Starts(const String& s) : bits_(s.length() / 8 + 1) {}

  /// Requires rising offsets.
  void add(Index offset) {
    bits_[offset / 8] |= 1U << offset % 8;
    last_ = offset;
    ++count_;
  }
  [[nodiscard]] bool has(Index offset) const { return (bits_[offset / 8] >> offset % 8 & 1U) != 0; }
  [[nodiscard]] Index count() const { return count_; }
  /// -1 if there is none.
  [[nodiscard]] Index last() const { return last_; }

 private:
  std::vector<std::uint8_t> bits_;
  Index count_ = 0;
  Index last_ = -1;
};

/// Requires a pattern that is not empty.
Starts find(const String& s, const String& t, Index from, Matches wanted) {
  Starts starts(s);
  // j does move back, so the pattern is read out beside its table.
  const Text pattern = read(t, 0, t.length());
  const FallbackTable table = build_table(pattern, TableKind::nextval, [](const BuildStep&) {});
  const auto note = [&](const PassEnd& pass) {
    if (pass.outcome == Outcome::match) starts.add(pass.start);
    return true;
  };
  kmp(Forwards(s), TextView(pattern), table, s.length() - t.length(), wanted, {from, 0}, note);
  return starts;
}

/// The textbook's 1 <= pos <= n - len + 1.
std::optional<Error> outside_string(const String& s, Count pos, Count len) {
  const Index last = s.length() + (len == 0 ? 1 : 0);
  if (const auto error = outside("pos-out-of-range", pos, 1, last)) return error;
  return outside("len-out-of-range", len, 0, s.length() - pos + 1);
}

/// `v` for the `len` characters at each offset.
Made splice(const String& s, const Starts& starts, Index len, const String& v, Cost& cost,
            Count room) {
  const Count length = s.length() + Count{v.length() - len} * starts.count();
  if (length > room && length <= s.capacity()) return Error{"over-budget", 0, room};
  return make(s, length, cost, [&](Cursor& to) {
    Cursor from = s.begin();
    const Index n = s.length();
    for (Index at = 0, kept_from = 0; at < n; ++at) {
      if (starts.has(at)) {
        append(v, to, cost);
        kept_from = at + len;
      }
      const char32_t character = from.take();
      if (at < kept_from) continue;
      to.take() = character;
      ++cost.moved;
    }
    if (starts.last() == n) append(v, to, cost);
  });
}

}  // namespace

Made assign(const String& like, TextView characters, Cost& cost) {
  return make(like, std::ssize(characters), cost, [&](Cursor& to) {
    for (const char32_t character : characters) {
      to.take() = character;
      ++cost.moved;
    }
  });
}

Made copy(const String& like, const String& s, Cost& cost) {
  return make(like, s.length(), cost, [&](Cursor& to) { append(s, to, cost); });
}

Made concat(const String& s1, const String& s2, Cost& cost) {
  return concat_all(std::array{&s1, &s2}, cost);
}

Made concat_all(std::span<const String* const> parts, Cost& cost) {
  Count length = 0;
  for (const String* part : parts) length += part->length();
  return make(*parts.front(), length, cost, [&](Cursor& to) {
    for (const String* part : parts) append(*part, to, cost);
  });
}

Made substring(const String& s, Count pos, Count len, Cost& cost) {
  if (const auto error = outside("pos-out-of-range", pos, 1, s.length())) return *error;
  if (const auto error = outside("len-out-of-range", len, 0, s.length() - pos + 1)) return *error;
  return make(s, len, cost, [&](Cursor& to) {
    Cursor from = s.begin();
    from.skip(static_cast<Index>(pos) - 1);
    move_characters(from, to, static_cast<Index>(len), cost);
  });
}

Made replace(const String& s, const String& t, const String& v, Cost& cost, Count room) {
  if (t.length() == 0) return Error{"empty-pattern", 1, s.capacity()};
  return splice(s, find(s, t, 0, Matches::apart), t.length(), v, cost, room);
}

Made replace_range(const String& s, Count pos, Count len, const String& v, Cost& cost) {
  if (const auto error = outside_string(s, pos, len)) return *error;
  Starts start(s);
  start.add(static_cast<Index>(pos) - 1);
  return splice(s, start, static_cast<Index>(len), v, cost, max_text_length);
}

Made reverse(const String& s, Cost& cost) {
  // A chain cannot be read backwards.
  Text characters = read(s, 0, s.length());
  std::reverse(characters.begin(), characters.end());
  return assign(s, characters, cost);
}

Made insert(const String& s, Count pos, const String& t, Cost& cost) {
  if (const auto error = outside("pos-out-of-range", pos, 1, s.length() + 1)) return *error;
  if (const auto error = too_long(s, s.length() + t.length())) return *error;
  auto made = s.clone();
  made->insert(static_cast<Index>(pos) - 1, t, cost);
  return made;
}

Made erase(const String& s, Count pos, Count len, Cost& cost) {
  if (const auto error = outside_string(s, pos, len)) return *error;
  auto made = s.clone();
  made->erase(static_cast<Index>(pos) - 1, static_cast<Index>(len), cost);
  return made;
}

int compare(const String& s, const String& t) {
  Cursor left = s.begin();
  Cursor right = t.begin();
  for (Index k = std::min(s.length(), t.length()); k > 0; --k) {
    const char32_t a = left.take();
    const char32_t b = right.take();
    if (a != b) return a < b ? -1 : 1;
  }
  return std::clamp(s.length() - t.length(), -1, 1);
}

Result<Index> index(const String& s, const String& t, Count pos) {
  if (const auto error = outside("pos-out-of-range", pos, 1, s.length() + 1)) return *error;
  if (t.length() == 0) return static_cast<Index>(pos);
  return find(s, t, static_cast<Index>(pos) - 1, Matches::first).last() + 1;
}

Index last_index(const String& s, const String& t) {
  if (t.length() == 0) return s.length() + 1;
  return find(s, t, 0, Matches::overlapping).last() + 1;
}

Result<Index> count_matches(const String& s, const String& t, bool overlap) {
  if (t.length() == 0) return Error{"empty-pattern", 1, s.capacity()};
  return find(s, t, 0, overlap ? Matches::overlapping : Matches::apart).count();
}

Text read(const String& s, Index offset, Index count) {
  Text text(std::min(count, s.length() - offset), U'\0');
  Cursor from = s.begin();
  from.skip(offset);
  for (char32_t& character : text) character = from.take();
  return text;
}

}  // namespace chuan::strings
