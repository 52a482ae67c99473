// The one list of matching algorithms. Runs, traces, practice and the bindings all look it up.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "chuan/match/pattern.hpp"

namespace chuan {

/// Each keeps its value, so a new one goes last.
enum class Algorithm : std::uint8_t {
  bf,
  kmp,
  nextval,
  bm_bad_character,
  bm,
  horspool,
  sunday,
  rabin_karp,
  automaton,
};

struct AlgorithmEntry {
  Algorithm id;
  /// As JavaScript and addresses spell it.
  std::string_view name;
  /// Where KMP's j falls back to.
  std::optional<TableKind> table = std::nullopt;
  /// Whether it compares from T's last character to its first.
  bool leftward = false;
};

/// In the order of `Algorithm`.
inline constexpr std::array algorithm_list = {
    AlgorithmEntry{Algorithm::bf, "bf"},
    AlgorithmEntry{Algorithm::kmp, "kmp", TableKind::next},
    AlgorithmEntry{Algorithm::nextval, "nextval", TableKind::nextval},
    AlgorithmEntry{Algorithm::bm_bad_character, "bm-bad-character", std::nullopt, true},
    AlgorithmEntry{Algorithm::bm, "bm", std::nullopt, true},
    AlgorithmEntry{Algorithm::horspool, "horspool", std::nullopt, true},
    AlgorithmEntry{Algorithm::sunday, "sunday"},
    AlgorithmEntry{Algorithm::rabin_karp, "rabin-karp"},
    AlgorithmEntry{Algorithm::automaton, "automaton"},
};

/// Those that `compare` and a file search count, together and in linear time.
inline constexpr std::span<const AlgorithmEntry, 3> compared_algorithms(algorithm_list.data(), 3);

constexpr bool is_compared(Algorithm algorithm) {
  return std::any_of(compared_algorithms.begin(), compared_algorithms.end(),
                     [&](const AlgorithmEntry& entry) { return entry.id == algorithm; });
}

constexpr const AlgorithmEntry& algorithm_entry(Algorithm algorithm) {
  std::size_t place = 0;
  while (algorithm_list.at(place).id != algorithm) ++place;
  return algorithm_list[place];
}

/// Null for an algorithm that has none.
inline const FallbackTable* fallback_table(const Pattern& pattern, Algorithm algorithm) {
  const std::optional<TableKind> table = algorithm_entry(algorithm).table;
  if (!table) return nullptr;
  return table == TableKind::next ? &pattern.next : &pattern.nextval;
}

/// The field of a `Comparison`, a `Scan` or a `GrowthPoint` that has a compared algorithm's name.
template <class Fields>
constexpr auto& field_for(Fields& fields, Algorithm algorithm) {
  if (algorithm == Algorithm::bf) return fields.bf;
  return algorithm == Algorithm::kmp ? fields.kmp : fields.nextval;
}

}  // namespace chuan
