#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "chuan/search/finder.hpp"
#include "chuan/search/place.hpp"
#include "chuan/search/stream_counts.hpp"

namespace chuan {

struct ScanOptions {
  /// How many of the first matches to locate.
  Index listed = 0;
  /// Also count the comparisons of BF, KMP and nextval.
  bool counts = false;
  Filter filter = scalar_filter;
  /// The bytes searched at once. They stay in the processor's cache from the copy to the search.
  Index window = 64 * 1024;
  /// A to Z match a to z. No other letter has a case.
  bool ignore_case = false;
};

struct Match {
  Place place;
  /// Up to `Scanner::context` characters on either side, as far as the line goes.
  std::string before;
  std::string after;
  /// The match as the text spells it, up to `Scanner::quoted` characters.
  std::string text = {};
};

struct Scan {
  /// All matches, overlapping ones too.
  Count count = 0;
  std::vector<Match> matches;
  /// Zero unless asked for.
  Counts bf;
  Counts kmp;
  Counts nextval;
};

/// Searches UTF-8 that arrives in pieces of any size, in O(n + m) time and O(m) memory.
class Scanner {
 public:
  static constexpr Index context = 30;
  static constexpr Index quoted = 100;

  /// Fails with "pattern-too-long". O(m).
  static Result<Scanner> create(TextView pattern, const ScanOptions& options = {});

  void push(Bytes bytes);

  /// Room that is never empty, for a caller that writes the next bytes itself and then commits
  /// them.
  std::span<char> room();
  void commit(std::size_t size);

  /// The matches so far, which lag up to a window behind the bytes pushed.
  [[nodiscard]] Count count() const { return scan_.count; }
  [[nodiscard]] const std::vector<Match>& matches() const { return scan_.matches; }
  /// No further match is listed before this place.
  [[nodiscard]] const Place& searched() const { return place_; }
  [[nodiscard]] const Finder& finder() const { return finder_; }

  /// Ends the text and begins another. Its places start again, and its matches and counts are
  /// added.
  void next_text();

  /// Ends the text. Fails with "count-too-large". Requires that it is the last call.
  Result<Scan> finish();

 private:
  Scanner(std::string pattern, std::optional<StreamCounts> counts, const ScanOptions& options);

  [[nodiscard]] const char* searched_bytes() const {
    return lowered_.empty() ? buffer_.data() : lowered_.data();
  }
  void search(bool last);
  Index find(Index from, Index to, bool last);
  void locate(Index from, Index to);

  Finder finder_;
  std::optional<StreamCounts> counts_;
  Index listed_;
  Index window_ = 0;
  std::string buffer_;
  /// The buffer in lower case, which is then what is searched. Empty unless case is ignored.
  std::string lowered_;
  Index size_ = 0;
  /// The first start that has not been searched, and its place.
  Index next_ = 0;
  Place place_;
  std::vector<Index> starts_;
  Scan scan_;
};

}  // namespace chuan
