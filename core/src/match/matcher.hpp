// What every algorithm provides. Each implements it in algorithms/, and dispatch.cpp chooses one.
// Counts, traces, growth, practice and the bindings know an algorithm only through this.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chuan/match/run.hpp"
#include "chuan/match/trace.hpp"
#include "slide.hpp"

namespace chuan {

/// Which table KMP is said to read. Its comparisons are the same with both.
enum class Convention : std::uint8_t { next, lps };

/// How a textbook writes KMP.
struct Book {
  Base base = Base::one;
  Convention convention = Convention::next;
};

/// A row of a table. Its columns count from 0. A value that is a position is in the problem's base.
struct TableRow {
  std::string name;
  Index size = 0;
  /// Requires 0 <= column < size, and the matcher that gave the row. O(1).
  std::function<Index(Index column)> at;
};

struct TableEntry {
  std::string row;
  Index column = 0;
  bool operator==(const TableEntry&) const = default;
};

/// Why a run ends.
enum class Stop : std::uint8_t {
  found,            ///< Only the first match was asked for.
  text_ended,       ///< i has passed the end of S.
  too_short,        ///< T would overhang S.
  nothing_to_read,  ///< S ends before the character that would decide the slide.
};

struct ExplainedStep : Step {
  /// What it read from the algorithm's rows.
  std::vector<TableEntry> entries = {};
  /// The positions of S that its hash or its slide depends on.
  std::vector<Index> cues = {};
  /// Whether T is moved by `slide`. A run may end without making that move.
  bool slides = false;
  /// Set at the last step.
  std::optional<Stop> stop = std::nullopt;
  /// The comparisons or look-ups so far, with this one.
  Count spent = 0;
  /// It completed a match that no other may overlap, so T moves by m and no table is asked how far.
  bool afresh = false;
};

/// How the textbook's loops, BF and KMP, end without a first match.
constexpr Stop textbook_stop(const Options& options) {
  return options.stop_early ? Stop::too_short : Stop::text_ended;
}

struct Traits {
  /// How a run ends, unless by a first match.
  Stop runs_out = Stop::too_short;
  /// Its steps are table look-ups, and it compares nothing.
  bool looks_up = false;
  /// Each pass begins with a hash of the window.
  bool hashes = false;
};

/// Called at the end of each pass. The run stops if it returns false.
using PassObserver = std::function<bool(const PassEnd&)>;

/// An algorithm with its tables built. It can be made for an empty pattern, and is then not run.
class Matcher {
 public:
  Matcher(Problem given, Algorithm id, Traits own)
      : problem(std::move(given)), algorithm(id), traits(own) {}
  Matcher(const Matcher&) = delete;
  Matcher& operator=(const Matcher&) = delete;
  virtual ~Matcher() = default;

  /// Observes the passes from the first, or from the one that follows `after`. `box` must then be
  /// as it was when that one was observed.
  virtual void run_passes(const PassObserver& observe, PrefixBox& box,
                          const PassEnd* after) const = 0;

  [[nodiscard]] virtual std::vector<TableRow> rows() const = 0;

  /// Adds what only this algorithm knows to a step of `pass`. `follows_match` is whether the step
  /// before it completed one.
  virtual void explain_step(ExplainedStep& step, const PassEnd& pass, bool follows_match) const = 0;

  /// The move that ends the pass at offset `start`. Requires 0 <= matched <= m and most >= 2.
  /// O(most + log m).
  [[nodiscard]] Slide explain_slide(Index start, Index matched, Index most) const;

  const Problem problem;
  const Algorithm algorithm;
  const Traits traits;

 protected:
  /// As `explain_slide`, where the algorithm's own rule decides the move.
  [[nodiscard]] virtual Slide own_slide(Index start, Index matched, Index most) const = 0;

  [[nodiscard]] TextView s() const { return problem.text(); }
  [[nodiscard]] TextView t() const { return problem.pattern().characters; }
  [[nodiscard]] Index m() const { return length(t()); }
  [[nodiscard]] Index first() const { return first_position(problem.options().base); }

  /// Where the pass that follows `after` begins.
  [[nodiscard]] Pointers resumed(const PassEnd* after) const {
    return after != nullptr ? after->next : Pointers{problem.start(), 0};
  }
};

using Prepared = Result<std::shared_ptr<const Matcher>>;

template <class Kind, class... Arguments>
Prepared make_matcher(Arguments&&... arguments) {
  return std::shared_ptr<const Matcher>(
      std::make_shared<Kind>(std::forward<Arguments>(arguments)...));
}

/// Fails as `run` does, but never for the comparisons.
Prepared prepare_matcher(const Problem& problem, Algorithm algorithm,
                         Convention convention = Convention::next);

/// A caller that has the positions from `compare` can save their memory.
Result<Run> run(const Matcher& matcher, bool lists_matches = true);

/// Its comparisons, or its look-ups.
inline Count spent_in(const Run& counts) { return counts.comparisons + counts.lookups; }

/// A row that gives `values`, each plus `shift`. They must outlive it.
TableRow row_of(std::string name, const std::vector<Index>& values, Index shift = 0);

/// A whole row. Fails with "no-such-row" unless the algorithm has it.
Result<std::vector<Index>> values_of(const Matcher& matcher, std::string_view row);

}  // namespace chuan
