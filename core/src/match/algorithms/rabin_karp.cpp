#include "rabin_karp.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>

#include "chuan/characters.hpp"

namespace chuan {
namespace {

bool all_digits(TextView text) { return std::all_of(text.begin(), text.end(), is_digit); }

class RabinKarp final : public Matcher {
 public:
  explicit RabinKarp(const Problem& given)
      : Matcher(given, Algorithm::rabin_karp, {.hashes = true}),
        digits_(all_digits(t()) && all_digits(s())),
        radix_(problem.options().radix.value_or(digits_ ? 10 : 256)),
        modulus_(problem.options().modulus),
        prefixes_(m()) {
    Index hash = 0;
    for (Index j = 0; j < m(); ++j) {
      prefixes_[j] = hash = appended(hash, t()[j]);
      high_power_ = static_cast<Index>((j == 0 ? 1 : Count{high_power_} * radix_) % modulus_);
    }
  }

  void run_passes(const PassObserver& observe, PrefixBox&, const PassEnd* after) const override {
    const TextView text = s();
    const TextView pattern = t();
    const Index size = m();
    Index hash = after != nullptr ? after->hash : 0;
    bool rolls = after != nullptr && !problem.starts_afresh(after->matched);

    for (Index start = resumed(after).i; start <= length(text) - size;) {
      hash = rolls ? rolled(hash, text[start - 1], text[start + size - 1])
                   : hash_of(text.substr(start, size));
      const bool hit = hash == prefixes_.back();
      Index j = 0;
      while (hit && j < size && text[start + j] == pattern[j]) ++j;
      const bool done = j == size && !problem.options().all;
      rolls = !problem.starts_afresh(j);
      const Pointers next =
          done ? Pointers{start + size, size} : Pointers{start + (rolls ? 1 : size), 0};
      const Outcome outcome = j == size ? Outcome::match : Outcome::mismatch;
      if (!observe(PassEnd{start, 0, j, outcome, next, hash, hit}) || done) return;
      start = next.i;
    }
  }

  [[nodiscard]] std::vector<TableRow> rows() const override {
    const auto values = [this](const char* name, TextView text) {
      return TableRow{name, length(text),
                      [this, text](Index k) { return static_cast<Index>(value_of(text[k])); }};
    };
    const auto one = [](const char* name, Index value) {
      return TableRow{name, 1, [value](Index) { return value; }};
    };
    return {values("value", t()),          values("text-value", s()),
            row_of("hash", prefixes_),     one("radix", radix_),
            one("modulus", modulus_),      one("high-power", high_power_),
            one("digits", digits_ ? 1 : 0)};
  }

  void explain_step(ExplainedStep& step, const PassEnd& pass, bool follows_match) const override {
    const bool is_fresh =
        pass.start == problem.start() || (follows_match && problem.starts_afresh(m()));
    // The characters that left and entered.
    if (step.hash && !is_fresh) step.cues = {step.i - 1, step.i + m() - 1};
  }

  [[nodiscard]] Slide own_slide(Index, Index, Index) const override { return {}; }

 private:
  [[nodiscard]] std::uint64_t value_of(char32_t c) const { return digits_ ? c - U'0' : c; }

  /// One step of Horner's rule. Requires hash < 2 * modulus.
  [[nodiscard]] Index appended(std::uint64_t hash, char32_t c) const {
    return static_cast<Index>((hash * radix_ + value_of(c)) % modulus_);
  }

  [[nodiscard]] Index hash_of(TextView window) const {
    Index hash = 0;
    for (const char32_t c : window) hash = appended(hash, c);
    return hash;
  }

  [[nodiscard]] Index rolled(Index hash, char32_t leaving, char32_t entering) const {
    return appended(modulus_ - value_of(leaving) * high_power_ % modulus_ + hash, entering);
  }

  bool digits_;
  Index radix_;
  Index modulus_;
  Index high_power_ = 0;
  std::vector<Index> prefixes_;
};

}  // namespace

Prepared prepare_rabin_karp(const Problem& problem) {
  constexpr Index most = std::numeric_limits<Index>::max();
  const Options& options = problem.options();
  if (!problem.pattern().characters.empty()) {
    if (options.radix.value_or(1) < 1) return Error{"radix-out-of-range", 1, most};
    if (options.modulus < 1) return Error{"modulus-out-of-range", 1, most};
  }
  return make_matcher<RabinKarp>(problem);
}

}  // namespace chuan
