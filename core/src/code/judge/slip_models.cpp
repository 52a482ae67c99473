// Each known slip, written as the faulty algorithm that it amounts to. Strings count from 0.
#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "slips.hpp"

namespace chuan::code {
namespace {

using Falls = SlipModel::Falls;

/// What a loop does at a mismatch.
enum class Fall : std::uint8_t {
  fully,
  once,
  by_one,
  to_start,
  /// It does not compare the character again, there or after one fall.
  to_start_and_on,
  once_and_on,
  never,
};

/// How many characters match once `letter` is read. `borders[k]` is for the first k.
std::int64_t advance(const std::string& pattern, const Numbers& borders, Fall fall,
                     std::int64_t matched, char letter) {
  const auto is_stuck = [&] { return matched > 0 && pattern[matched] != letter; };
  if (is_stuck()) {
    switch (fall) {
      case Fall::fully:
        while (is_stuck()) matched = borders[matched];
        break;
      case Fall::once: matched = borders[matched]; break;
      case Fall::by_one:
        while (is_stuck()) --matched;
        break;
      case Fall::to_start: matched = 0; break;
      case Fall::to_start_and_on: return 0;
      case Fall::once_and_on: return borders[matched];
      case Fall::never: break;
    }
  }
  return pattern[matched] == letter ? matched + 1 : matched;
}

Numbers borders_of(const std::string& pattern, Fall fall = Fall::fully) {
  Numbers borders = {-1, 0};
  for (std::size_t i = 1; i < pattern.size(); ++i)
    borders.push_back(advance(pattern, borders, fall, borders.back(), pattern[i]));
  return borders;
}

/// The book's get_next without its `else`.
Numbers always_falling(const std::string& pattern) {
  Numbers borders = {-1};
  for (std::int64_t j = -1; borders.size() <= pattern.size(); j = borders[j]) {
    if (j == -1 || pattern[borders.size() - 1] == pattern[j]) borders.push_back(++j);
  }
  return borders;
}

Numbers scan(const Input& input, const Numbers& borders, Fall fall, bool overlap) {
  const std::int64_t m = std::ssize(input.pattern);
  Numbers starts;
  for (std::int64_t i = input.from, matched = 0; i < std::ssize(input.text); ++i) {
    matched = advance(input.pattern, borders, fall, matched, input.text[i]);
    if (matched < m) continue;
    starts.push_back(i + 1 - m);
    matched = overlap ? borders[m] : 0;
  }
  return starts;
}

Numbers moved_by(Numbers starts, std::int64_t by) {
  for (std::int64_t& start : starts) start += by;
  return starts;
}

std::string but_last(const std::string& letters) { return letters.substr(0, letters.size() - 1); }

struct FallSlip {
  std::string_view in_table;
  std::string_view in_search;
  Fall fall;
};

constexpr std::array fall_slips = {
    FallSlip{"table-falls-once", "falls-once", Fall::once},
    FallSlip{"table-falls-by-one", "falls-by-one", Fall::by_one},
    FallSlip{"table-restarts", "restarts", Fall::to_start},
    FallSlip{"table-restarts", "restarts", Fall::to_start_and_on},
    FallSlip{"table-skips-mismatch", "skips-mismatch", Fall::once_and_on},
    FallSlip{"table-never-falls", "never-falls", Fall::never},
};

class Models {
 public:
  explicit Models(const Meaning& meaning) : meaning_(meaning) {}

  std::vector<SlipModel> list() && {
    if (meaning_.job == Job::nextval) add_nextval_slips();
    if (meaning_.job == Job::power || meaning_.job == Job::is_power) add_slips_of_powers();
    if (is_search(meaning_.job)) {
      add_slips_at_the_ends();
      add_slips_of_the_answer();
      add_search_falls();
    }
    if (meaning_.job != Job::nextval && meaning_.job != Job::z) add_table_falls();
    return std::move(models_);
  }

 private:
  using Maker = std::function<Numbers(const Input&)>;

  void add_search(std::string_view code, Maker starts, Falls falls = Falls::nowhere) {
    const auto answer = [meaning = meaning_, starts = std::move(starts)](const Input& input) {
      return answer_from_matches(meaning, input, starts(input));
    };
    models_.push_back({code, answer, falls});
  }

  /// A search has the slip if it is right but for its table.
  void add_table(std::string_view code, Maker entries, Falls falls = Falls::nowhere) {
    const auto answer = [meaning = meaning_, entries = std::move(entries)](const Input& input) {
      if (!is_search(meaning.job)) return answer_from_table(meaning, entries(input));
      return answer_from_matches(meaning, input,
                                 scan(input, entries(input), Fall::fully, meaning.overlap));
    };
    models_.push_back({code, answer, falls});
  }

  void add_table_falls() {
    for (const FallSlip& slip : fall_slips) {
      const auto entries = [slip](const Input& in) { return borders_of(in.pattern, slip.fall); };
      add_table(slip.in_table, entries, Falls::in_table);
    }
    add_table(
        "table-always-falls", [](const Input& in) { return always_falling(in.pattern); },
        Falls::always);
  }

  void add_search_falls() {
    for (const FallSlip& slip : fall_slips) {
      const auto starts = [slip, overlap = meaning_.overlap](const Input& in) {
        return scan(in, borders_of(in.pattern), slip.fall, overlap);
      };
      add_search(slip.in_search, starts, Falls::in_search);
    }
  }

  void add_nextval_slips() {
    add_table("plain-next", [](const Input& in) { return borders_of(in.pattern); });
    add_table("inherits-next", [](const Input& in) {
      const Numbers next = borders_of(in.pattern);
      Numbers entries = next;
      for (std::size_t j = 1; j < in.pattern.size(); ++j) {
        if (in.pattern[j] == in.pattern[next[j]]) entries[j] = next[next[j]];
      }
      return entries;
    });
  }

  void add_slips_of_powers() {
    const auto add = [&](std::string_view code,
                         std::int64_t (*answer)(std::int64_t m, std::int64_t border)) {
      models_.push_back({code, [answer](const Input& in) {
                           return Numbers{
                               answer(std::ssize(in.pattern), borders_of(in.pattern).back())};
                         }});
    };
    using Whole = std::int64_t;
    if (meaning_.job == Job::power) {
      add("ignores-remainder", [](Whole m, Whole border) { return m / (m - border); });
    } else {
      add("ignores-remainder",
          [](Whole /*m*/, Whole border) -> Whole { return border > 0 ? 1 : 0; });
      add("said-once",
          [](Whole m, Whole border) -> Whole { return m % (m - border) == 0 ? 1 : 0; });
    }
  }

  void add_slips_at_the_ends() {
    const bool overlap = meaning_.overlap;
    const auto add_on = [&](std::string_view code, Input (*change)(const Input&), int by = 0) {
      add_search(code,
                 [=](const Input& in) { return moved_by(matches_in(change(in), overlap), by); });
    };
    add_on("short-text", [](const Input& in) {
      return Input{but_last(in.text), in.pattern, in.from};
    });
    add_on("late-start", [](const Input& in) { return Input{in.text, in.pattern, in.from + 1}; });
    add_on("ignores-start", [](const Input& in) { return Input{in.text, in.pattern}; });
    // The position is worked out from the pattern's length, or from the characters matched.
    for (const int by : {0, -1}) {
      add_on(
          "short-pattern",
          [](const Input& in) {
            return Input{in.text, but_last(in.pattern), in.from};
          },
          by);
      add_on(
          by == 0 ? "short-pattern" : "short-both",
          [](const Input& in) {
            return Input{but_last(in.text), but_last(in.pattern), in.from};
          },
          by);
      add_search("early-success", [=](const Input& in) {
        Numbers starts = matches_in(in, overlap);
        const std::int64_t start = std::ssize(in.text) - std::ssize(in.pattern) + 1;
        if (start >= in.from && in.text.ends_with(but_last(in.pattern)))
          starts.push_back(start + by);
        return starts;
      });
    }
    for (const int by : {0, 1}) {
      add_on(
          "past-end",
          [](const Input& in) {
            return Input{in.text + '\0', in.pattern + '\0', in.from};
          },
          by);
    }
    // The table may be built with the same slip, or without it.
    for (const bool has_right_table : {false, true}) {
      add_search("one-based", [=, add = meaning_.add](const Input& in) {
        const Input read{in.text.substr(1) + '\0', in.pattern.substr(1) + '\0', in.from};
        const Numbers borders = borders_of(has_right_table ? in.pattern : read.pattern);
        return moved_by(scan(read, borders, Fall::fully, overlap), 1 - add);
      });
    }
  }

  void add_slips_of_the_answer() {
    const auto add_from = [&](std::string_view code, auto change) {
      add_search(code, [change, overlap = meaning_.overlap](const Input& in) {
        return change(matches_in(in, overlap), in);
      });
    };
    add_from("one-too-large",
             [](const Numbers& starts, const Input&) { return moved_by(starts, 1); });
    add_from("one-too-small",
             [](const Numbers& starts, const Input&) { return moved_by(starts, -1); });
    for (const int less : {0, 1}) {
      add_from("gives-end", [less](const Numbers& starts, const Input& in) {
        return moved_by(starts, std::ssize(in.pattern) - less);
      });
    }
    if (meaning_.add == 0 && meaning_.job == Job::first) {
      add_from("zero-for-none", [](const Numbers& starts, const Input&) {
        return starts.empty() ? Numbers{0} : starts;
      });
    }
    add_from("reversed-success", [](const Numbers& starts, const Input& in) {
      const bool is_near = !starts.empty() || in.text.ends_with(but_last(in.pattern));
      return is_near ? Numbers{} : Numbers{std::ssize(in.text) - std::ssize(in.pattern)};
    });
    add_from("always-equal", [](const Numbers&, const Input& in) {
      return in.from + in.pattern.size() <= in.text.size() ? Numbers{in.from} : Numbers{};
    });
    add_from("first-only", [](const Numbers& starts, const Input&) {
      return starts.empty() ? starts : Numbers{starts[0]};
    });
    add_search(meaning_.overlap ? "no-overlap" : "overlaps",
               [overlap = meaning_.overlap](const Input& in) { return matches_in(in, !overlap); });
  }

  Meaning meaning_;
  std::vector<SlipModel> models_;
};

}  // namespace

std::vector<SlipModel> slip_models(const Meaning& meaning) { return Models(meaning).list(); }

}  // namespace chuan::code
