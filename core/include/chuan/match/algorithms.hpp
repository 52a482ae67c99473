// The one list of matching algorithms. Counts, traces, growth and the bindings all walk it.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "chuan/match/pattern.hpp"

namespace chuan {

/// New ones go last: practice draws these by number, and a seed must keep its questions.
enum class Algorithm : std::uint8_t { bf, kmp, nextval };

struct AlgorithmEntry {
  Algorithm id;
  /// As JavaScript and addresses spell it.
  std::string_view name;
  /// What it reads after a mismatch, if anything.
  std::optional<TableKind> table;
};

/// In the order of `Algorithm`.
inline constexpr std::array algorithm_list = {
    AlgorithmEntry{Algorithm::bf, "bf", std::nullopt},
    AlgorithmEntry{Algorithm::kmp, "kmp", TableKind::next},
    AlgorithmEntry{Algorithm::nextval, "nextval", TableKind::nextval},
};

constexpr const AlgorithmEntry& algorithm_entry(Algorithm algorithm) {
  return algorithm_list.at(static_cast<int>(algorithm));
}

/// Null for an algorithm that has none.
inline const FallbackTable* fallback_table(const Pattern& pattern, Algorithm algorithm) {
  const std::optional<TableKind> table = algorithm_entry(algorithm).table;
  if (!table) return nullptr;
  return table == TableKind::next ? &pattern.next : &pattern.nextval;
}

/// The field of a `Comparison`, a `Scan` or a `GrowthPoint` that has the algorithm's name.
template <class Fields>
constexpr auto& field_for(Fields& fields, Algorithm algorithm) {
  switch (algorithm) {
    case Algorithm::bf: return fields.bf;
    case Algorithm::kmp: return fields.kmp;
    case Algorithm::nextval: break;
  }
  return fields.nextval;
}

}  // namespace chuan
