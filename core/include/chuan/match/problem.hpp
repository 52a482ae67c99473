#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "chuan/match/algorithms.hpp"
#include "chuan/match/pattern.hpp"

namespace chuan {

struct Options {
  Base base = Base::one;
  /// Where the search starts, in `base`. The first character if unset.
  std::optional<std::int64_t> pos = std::nullopt;
  /// Find every match.
  bool all = false;
  /// BF and KMP begin no pass where T would overhang S.
  bool stop_early = false;
  /// Rabin-Karp's. The radix if unset is 10 where S and T are all digits, and otherwise 256.
  std::optional<Index> radix = std::nullopt;
  Index modulus = 101;
  /// With `all`: whether matches may overlap. If not, T starts afresh just after each.
  bool overlap = true;
};

/// The matches that a search is for.
enum class Matches : std::uint8_t { first, apart, overlapping };

/// A checked text, pattern and options. Copies share the strings, so they are cheap.
class Problem {
 public:
  /// Fails with "text-too-long", "pattern-too-long" or "pos-out-of-range". O(m).
  static Result<Problem> create(Text text, Text pattern, const Options& options = {});

  /// The same search in the first n characters. Requires start() <= n <= length(text()).
  [[nodiscard]] Problem prefix(Index n) const;

  /// The same pattern in a text that the caller keeps alive, from its start. Ignores `pos`.
  [[nodiscard]] Problem over(TextView text, const Options& options) const;

  [[nodiscard]] TextView text() const { return text_; }
  [[nodiscard]] const Pattern& pattern() const { return strings_->pattern; }
  [[nodiscard]] const Options& options() const { return options_; }

  [[nodiscard]] Matches sought() const {
    if (!options_.all) return Matches::first;
    return options_.overlap ? Matches::overlapping : Matches::apart;
  }
  /// Whether T moves by its whole length after `matched` equal pairs, whatever the algorithm.
  [[nodiscard]] bool starts_afresh(Index matched) const {
    return matched == length(pattern().characters) && sought() == Matches::apart;
  }

  /// The first alignment, 0-based.
  [[nodiscard]] Index start() const { return start_; }
  /// The last alignment at which a pass may begin, 0-based.
  [[nodiscard]] Index last_start() const {
    return length(text_) - (options_.stop_early ? length(pattern().characters) : 1);
  }

 private:
  struct Strings {
    Text text;
    Pattern pattern;
  };
  Problem(std::shared_ptr<const Strings> strings, const Options& options, Index start);

  std::shared_ptr<const Strings> strings_;
  TextView text_;
  Options options_;
  Index start_;
};

}  // namespace chuan
