#include "damage.hpp"

#include <algorithm>

#include "../kernels.hpp"

namespace chuan {
namespace {

constexpr Bytes replacement = "\xef\xbf\xbd";
constexpr Index longest_character = 4;

}  // namespace

std::span<char> DamageCount::room(std::size_t size) {
  buffer_.resize(std::max(buffer_.size(), margin + waiting_ + size));
  return {buffer_.data() + margin + waiting_, size};
}

void DamageCount::commit(std::size_t size, bool last) {
  const Bytes text(buffer_.data() + margin, waiting_ + size);
  const auto total = static_cast<Index>(text.size());
  Index end = total;
  for (Index at = total - 1; !last && at >= std::max(total - longest_character, 0); --at) {
    if (is_continuation(text[at])) continue;
    end = at;
    break;
  }

  // The first byte that waits shows whether the character before it is whole.
  const bool is_sound = end < total && end >= least_checked &&
                        kernels.is_sound(text.data(), end + 1) &&
                        (!options_.replacements || text.find(replacement) == Bytes::npos);
  const bool locating = options_.locates && places_ == 0;
  if (is_sound) in_damage_ = false;
  const Index sound = is_sound ? end : count_places(text.substr(0, end));
  if (locating) first_ = advance(first_, text, 0, sound);

  waiting_ = total - end;
  if (end > 0) std::copy(text.begin() + end, text.end(), buffer_.begin() + margin);
}

/// Returns the number of bytes before the first damage.
Index DamageCount::count_places(Bytes text) {
  std::size_t sound = text.size();
  for (Bytes rest = text; !rest.empty();) {
    const Bytes from = rest;
    const char32_t character = take_character(rest);
    const bool is_broken = character == U'\ufffd'
                               ? options_.replacements || !from.starts_with(replacement)
                               : character >= 0xd800 && character <= 0xdfff;
    const bool is_damage = is_broken || (character == 0 && options_.nuls);
    if (is_damage && !in_damage_) {
      ++places_;
      sound = std::min(sound, text.size() - from.size());
    }
    in_damage_ = is_damage;
  }
  return static_cast<Index>(sound);
}

}  // namespace chuan
