#include "chuan/search/finder.hpp"

#include <bit>
#include <utility>

#include "../kernels.hpp"
#include "chuan/match/loops.hpp"
#include "chuan/words.hpp"

namespace chuan {
namespace {

constexpr Count windows_between_fits = 64;
/// With more candidates than one in this many starts, a further probe pays.
constexpr Index crowded = 256;
/// KMP reads about this many bytes in the time that verifying takes for a word.
constexpr Index bytes_per_word_of_work = 2;

/// Adds the words or bytes that it compared to `work`.
bool matches_at(const char* text, Bytes pattern, Index& work) {
  const auto m = static_cast<Index>(pattern.size());
  Index at = 0;
  for (; at + words::width <= m; at += words::width) {
    ++work;
    if (words::load(text + at) != words::load(pattern.data() + at)) return false;
  }
  for (; at < m; ++at) {
    ++work;
    if (text[at] != pattern[at]) return false;
  }
  return true;
}

FallbackTable nextval_of(Bytes pattern) {
  return build_table(Text(pattern.begin(), pattern.end()), TableKind::nextval,
                     [](const BuildStep&) {});
}

}  // namespace

Finder::Finder(std::string pattern, Filter filter)
    : pattern_(std::move(pattern)),
      nextval_(nextval_of(pattern_)),
      filter_(filter),
      probes_(pattern_) {}

Index Finder::find(Bytes window, Index wanted, std::vector<Index>& starts) {
  const auto m = static_cast<Index>(pattern_.size());
  const Index last_start = static_cast<Index>(window.size()) - m;
  if (last_start < 0) return 0;
  if (windows_++ % windows_between_fits == 0) probes_.fit(window);

  const std::span<const Probe> probes = probes_.chosen();
  const bool exact = probes.size() == pattern_.size();
  blocks_.resize(last_start / block_size + 1);
  const Index block_count = filter_(window.data(), last_start + 1, probes.data(),
                                    static_cast<Index>(probes.size()), blocks_.data());

  Index count = 0;
  const auto found = [&](Index start) {
    if (count++ < wanted) starts.push_back(start);
  };
  Index candidates = 0;
  // In credit at first, so that a few early matches do not end the filtering.
  Index work = -(m + 256);
  for (auto [passed, first] : std::span(blocks_.data(), block_count)) {
    passed &= first_bits(last_start + 1 - first);
    if (exact && count >= wanted) {
      count += std::popcount(passed);
      continue;
    }
    for (; passed != 0; passed &= passed - 1) {
      const Index start = first + std::countr_zero(passed);
      if (work * bytes_per_word_of_work > start) {
        kmp(window, pattern(), nextval_, last_start, true, {start, 0}, [&](const PassEnd& pass) {
          if (pass.outcome == Outcome::match) found(pass.start);
          return true;
        });
        fallen_back_ += last_start + 1 - start;
        probes_.add();
        return count;
      }
      ++candidates;
      if (exact || matches_at(window.data() + start, pattern_, work)) found(start);
    }
  }
  if (candidates > last_start / crowded) probes_.add();
  return count;
}

}  // namespace chuan
