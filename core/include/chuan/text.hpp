#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace chuan {

/// One element a code point. Lone surrogates are ordinary characters.
using Text = std::u32string;
using TextView = std::u32string_view;

/// A place in a text. Signed, because a 0-based next table holds -1.
using Index = std::int32_t;
/// A number of comparisons or steps, which can reach n * m.
using Count = std::int64_t;

inline constexpr Index max_text_length = 10'000'000;
inline constexpr Index max_pattern_length = 1'000'000;

/// The largest whole number that JavaScript holds exactly.
inline constexpr Count max_exact = (Count{1} << 53) - 1;

/// The position of a text's first character.
enum class Base : std::uint8_t { zero = 0, one = 1 };

constexpr Index first_position(Base base) { return static_cast<Index>(base); }

/// Requires a text within the limits above.
constexpr Index length(TextView text) { return static_cast<Index>(text.size()); }

}  // namespace chuan
