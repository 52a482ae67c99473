// Each suffix adds the substrings that start it, except those that it shares with the suffix before
// it in sorted order.
#include <vector>

#include "chuan/strings/operations.hpp"

namespace chuan::strings {
namespace {

using Indices = std::vector<Index>;

constexpr Index none = -1;

/// For each character, 1 + the offset at which it first stands, and then a 0 to end with. Any order
/// of the characters serves, and this one needs no table of all Unicode.
Indices symbols_of(const String& s) {
  const Text text = read(s, 0, s.length());
  Indices symbols(text.size() + 1);
  Indices slots(2 * text.size());
  for (Index k = 0; k < s.length(); ++k) {
    const std::uint32_t hash = text[k] * 0x9e3779b1U;
    std::size_t at = hash % slots.size();
    while (slots[at] != 0 && text[slots[at] - 1] != text[k]) at = (at + 1) % slots.size();
    if (slots[at] == 0) slots[at] = k + 1;
    symbols[k] = slots[at];
  }
  return symbols;
}

/// The suffixes' offsets in their order, by induced sorting (SA-IS). Requires symbols below the
/// length, of which the last is the only 0. O(n).
Indices sorted_suffixes(const Indices& text) {
  const auto n = static_cast<Index>(text.size());
  // A suffix rises if it is less than the next. A valley is one that rises after one that does not.
  std::vector<std::uint8_t> rises(n, 1);
  for (Index k = n - 2; k >= 0; --k) {
    rises[k] = text[k] == text[k + 1] ? rises[k + 1] : static_cast<int>(text[k] < text[k + 1]);
  }
  const auto is_valley = [&](Index k) { return k > 0 && rises[k] > rises[k - 1]; };

  Indices order(n);
  // Sorts all suffixes as far as the valleys are sorted.
  const auto induce = [&](const Indices& valleys) {
    Indices edges(n);
    const auto find_edges = [&](bool ends) {
      std::fill(edges.begin(), edges.end(), 0);
      for (const Index symbol : text) ++edges[symbol];
      Index total = 0;
      for (Index& edge : edges) {
        const Index count = edge;
        total += count;
        edge = ends ? total : total - count;
      }
    };
    std::fill(order.begin(), order.end(), none);
    find_edges(true);
    for (auto k = std::ssize(valleys) - 1; k >= 0; --k)
      order[--edges[text[valleys[k]]]] = valleys[k];
    find_edges(false);
    for (Index k = 0; k < n; ++k) {
      const Index before = order[k] - 1;
      if (before >= 0 && rises[before] == 0) order[edges[text[before]]++] = before;
    }
    find_edges(true);
    for (Index k = n - 1; k >= 0; --k) {
      const Index before = order[k] - 1;
      if (before >= 0 && rises[before] != 0) order[--edges[text[before]]] = before;
    }
  };
  if (n == 1) return order;

  Index count = 0;
  for (Index k = 0; k < n; ++k) count += is_valley(k) ? 1 : 0;
  Indices valleys(count);
  for (Index k = 0, next = 0; k < n; ++k) {
    if (is_valley(k)) valleys[next++] = k;
  }
  induce(valleys);

  // The stretches from one valley to the next are now in order. Their ranks make a shorter text.
  const auto same_stretch = [&](Index a, Index b) {
    for (Index k = 0; text[a + k] == text[b + k]; ++k) {
      if (k > 0 && is_valley(a + k)) return is_valley(b + k);
    }
    return false;
  };
  Indices ranks(count);
  {
    // No two valleys are neighbours.
    Indices by_half_offset(n / 2 + 1);
    Index rank = 0;
    Index previous = none;
    for (const Index k : order) {
      if (!is_valley(k)) continue;
      if (previous != none && !same_stretch(previous, k)) ++rank;
      by_half_offset[k / 2] = rank;
      previous = k;
    }
    for (Index k = 0; k < count; ++k) ranks[k] = by_half_offset[valleys[k] / 2];
  }
  Indices sorted = sorted_suffixes(ranks);
  for (Index& valley : sorted) valley = valleys[valley];
  induce(sorted);
  return order;
}

}  // namespace

Count count_substrings(const String& s) { return Count{s.length()} * (s.length() + 1) / 2; }

Count count_distinct_substrings(const String& s) {
  const Indices text = symbols_of(s);
  const Indices order = sorted_suffixes(text);
  Indices before(text.size());
  for (Index k = 1; k <= s.length(); ++k) before[order[k]] = order[k - 1];
  Count count = count_substrings(s);
  // A suffix shares at most one character fewer than the suffix that is one longer did.
  for (Index k = 0, shared = 0; k < s.length(); ++k, shared = std::max(shared - 1, 0)) {
    while (text[k + shared] == text[before[k] + shared]) ++shared;
    count -= shared;
  }
  return count;
}

}  // namespace chuan::strings
