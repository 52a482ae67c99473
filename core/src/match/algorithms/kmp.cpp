#include "kmp.hpp"

namespace chuan {
namespace {

class Kmp final : public Matcher {
 public:
  Kmp(const Problem& given, Algorithm id, const char* row, Convention convention)
      : Matcher(given, id, {textbook_stop(given.options())}),
        table_(*fallback_table(problem.pattern(), id)),
        row_(row),
        convention_(convention) {}

  void run_passes(const PassObserver& observe, PrefixBox&, const PassEnd* after) const override {
    kmp(problem, table_, resumed(after), std::cref(observe));
  }

  [[nodiscard]] std::vector<TableRow> rows() const override {
    const auto lps = [this](Index j) { return border_of(problem.pattern(), j + 1); };
    return {row_of(row_, table_.entries, first()), {"lps", m(), lps}};
  }

  void explain_step(ExplainedStep& step, const PassEnd& pass, bool) const override {
    const Index j = step.j - first();
    if (step.found && problem.sought() == Matches::overlapping) step.entries = {{"lps", j}};
    if (step.equal) return;
    step.fallback = step.next_j;
    if (convention_ == Convention::next) {
      step.entries = {{row_, j}};
    } else if (j > 0) {
      step.entries = {{"lps", j - 1}};
    }
    // The j == 0 move is no comparison, so it belongs to the mismatch that caused it.
    if (pass.next.j == -1) {
      ++step.next_i;
      ++step.next_j;
    }
  }

  [[nodiscard]] Slide own_slide(Index, Index matched, Index most) const override {
    const Pattern& pattern = problem.pattern();
    const auto kept_by = [&](const FallbackTable& table) {
      return matched == m() ? table.border : table.entries[matched];
    };
    Slide slide = slide_keeping(pattern, matched, kept_by(table_), most);
    // Where next would land is the first alignment that only nextval passes over.
    const Index next_by = matched - kept_by(pattern.next);
    if (std::ssize(slide.skipped) < next_by && next_by < slide.by) {
      slide.skipped.back() = try_shift(pattern, matched, next_by);
    }
    return slide;
  }

 private:
  const FallbackTable& table_;
  const char* row_;
  Convention convention_;
};

}  // namespace

Prepared prepare_kmp(const Problem& problem, Convention convention) {
  return make_matcher<Kmp>(problem, Algorithm::kmp, "next", convention);
}

Prepared prepare_nextval(const Problem& problem) {
  return make_matcher<Kmp>(problem, Algorithm::nextval, "nextval", Convention::next);
}

}  // namespace chuan
