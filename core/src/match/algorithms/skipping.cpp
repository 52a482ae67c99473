#include "skipping.hpp"

#include <algorithm>

#include "../letters.hpp"

namespace chuan {
namespace {

/// The loop that all four share.
class Skipping : public Matcher {
 public:
  void run_passes(const PassObserver& observe, PrefixBox&, const PassEnd* after) const final {
    const TextView text = s();
    const TextView pattern = t();
    const Index size = m();
    const bool leftward = algorithm_entry(algorithm).leftward;
    const Index first_j = leftward ? size - 1 : 0;
    const Index way = leftward ? -1 : 1;

    const Pointers from = resumed(after);
    for (Index start = from.i - from.j; start <= length(text) - size;) {
      Index j = first_j;
      Index matched = 0;
      for (; matched < size && text[start + j] == pattern[j]; j += way) ++matched;
      PassEnd pass{start, 0, matched, matched == size ? Outcome::match : Outcome::mismatch, {}};
      const bool done = matched == size && !problem.options().all;
      if (!done) start += problem.starts_afresh(matched) ? size : move_after(start, matched).by;
      pass.next = done ? Pointers{start + j, j} : Pointers{start + first_j, first_j};
      if (!observe(pass) || done) return;
    }
  }

  [[nodiscard]] std::vector<TableRow> rows() const override {
    return {letters_.row(), row_of("last", last_, first())};
  }

  void explain_step(ExplainedStep& step, const PassEnd& pass, bool) const final {
    if (step.slides && !step.afresh) explain_move(step, pass);
  }

  [[nodiscard]] Slide own_slide(Index start, Index matched, Index most) const final {
    Slide slide{move_after(start, matched)};
    list_skipped(slide, most, [&](Index by) { return ruled_out(slide, matched, by); });
    return slide;
  }

 protected:
  /// `last_` is of T's first `listed` characters.
  Skipping(const Problem& given, Algorithm id, Index listed)
      : Matcher(given, id, {}), letters_(t()), last_(letters_.others() + 1, -1) {
    for (Index j = 0; j < listed; ++j) last_[letters_.number_of(t()[j])] = j;
  }

  /// The move that ends the pass at `start`, after `matched` equal pairs.
  [[nodiscard]] virtual Move move_after(Index start, Index matched) const = 0;

  /// Adds what that move reads to the pass's last step.
  virtual void explain_move(ExplainedStep& step, const PassEnd& pass) const = 0;

  /// Why a shorter move is no use.
  [[nodiscard]] virtual Shift ruled_out(const Move& move, Index /*matched*/, Index by) const {
    return {by, 0, Fit::clash, move.read - by};
  }

  /// By the character `read` places from T's start, or by 1 if there is none.
  [[nodiscard]] Move move_by_character(Index start, Index read) const {
    if (read < 0 || start + read >= length(s())) return {};
    const Index last = last_[letters_.number_of(s()[start + read])];
    const Index by = std::max(read - last, 1);
    return {by, read, last, by};
  }

  /// Notes the character that the pass looked up, if it did, and its entry in `row`.
  void note_character(ExplainedStep& step, const PassEnd& pass, const char* row) const {
    const Index read = move_after(pass.start, pass.matched).read;
    if (read < 0) return;
    step.entries.push_back({row, letters_.number_of(s()[pass.start + read])});
    step.cues.push_back(pass.start + read + first());
  }

  Letters letters_;
  std::vector<Index> last_;
};

class BadCharacter : public Skipping {
 public:
  BadCharacter(const Problem& given, Algorithm id)
      : Skipping(given, id, length(given.pattern().characters)) {}

 protected:
  void explain_move(ExplainedStep& step, const PassEnd& pass) const override {
    note_character(step, pass, "last");
  }

  [[nodiscard]] Move move_after(Index start, Index matched) const override {
    return move_by_character(start, m() - 1 - matched);
  }
};

/// The Z function of T read backwards.
std::vector<Index> suffix_lengths(TextView t) {
  Text reversed(t);
  std::reverse(reversed.begin(), reversed.end());
  std::vector<Index> ss = z_function(TextView(reversed));
  std::reverse(ss.begin(), ss.end());
  return ss;
}

std::vector<Index> good_suffix_moves(const std::vector<Index>& ss) {
  const auto m = static_cast<Index>(ss.size());
  std::vector<Index> gs(m, m);
  // A prefix that is also a suffix serves every mismatch that it leaves no character under.
  Index served = 0;
  for (Index end = m - 2; end >= 0; --end) {
    if (ss[end] != end + 1) continue;
    while (served < m - 1 - end) gs[served++] = m - 1 - end;
  }
  // A copy of a suffix that ends further right is a shorter move, so it is written later.
  for (Index end = 0; end < m - 1; ++end) gs[m - 1 - ss[end]] = m - 1 - end;
  return gs;
}

class BoyerMoore final : public BadCharacter {
 public:
  explicit BoyerMoore(const Problem& given)
      : BadCharacter(given, Algorithm::bm), ss_(suffix_lengths(t())), gs_(good_suffix_moves(ss_)) {}

  [[nodiscard]] std::vector<TableRow> rows() const override {
    std::vector<TableRow> all = BadCharacter::rows();
    all.push_back(row_of("ss", ss_));
    all.push_back(row_of("gs", gs_));
    return all;
  }

 private:
  void explain_move(ExplainedStep& step, const PassEnd& pass) const override {
    BadCharacter::explain_move(step, pass);
    step.entries.push_back({"gs", gs_column(pass.matched)});
  }

  /// gs[0] is T's period, so it is also the move after a match.
  [[nodiscard]] Index gs_column(Index matched) const { return std::max(m() - 1 - matched, 0); }

  [[nodiscard]] Move move_after(Index start, Index matched) const override {
    Move move = BadCharacter::move_after(start, matched);
    move.by_suffix = gs_[gs_column(matched)];
    move.by = std::max(move.by, move.by_suffix);
    return move;
  }

  /// By the rule that won.
  [[nodiscard]] Shift ruled_out(const Move& move, Index matched, Index by) const override {
    if (move.by_character >= move.by_suffix) return BadCharacter::ruled_out(move, matched, by);
    const Index common = ss_[m() - 1 - by];
    const Index agreeing = std::min(common, matched);
    return {by, agreeing, common > matched ? Fit::repeat : Fit::clash, m() - 1 - by - agreeing};
  }

  std::vector<Index> ss_;
  std::vector<Index> gs_;
};

/// Horspool and Sunday, which always look up the character `read` places from T's start.
class FixedPlace final : public Skipping {
 public:
  FixedPlace(const Problem& given, Algorithm id, Index read)
      : Skipping(given, id, read), read_(read) {}

  [[nodiscard]] std::vector<TableRow> rows() const override {
    std::vector<TableRow> all = Skipping::rows();
    const auto shift = [this](Index letter) { return read_ - last_[letter]; };
    all.push_back({"shift", letters_.others() + 1, shift});
    return all;
  }

 private:
  void explain_move(ExplainedStep& step, const PassEnd& pass) const override {
    note_character(step, pass, "shift");
    if (!step.entries.empty()) return;
    step.slides = false;
    step.stop = Stop::nothing_to_read;
  }

  [[nodiscard]] Move move_after(Index start, Index) const override {
    return move_by_character(start, read_);
  }

  Index read_;
};

}  // namespace

Prepared prepare_bad_character(const Problem& problem) {
  return make_matcher<BadCharacter>(problem, Algorithm::bm_bad_character);
}

Prepared prepare_boyer_moore(const Problem& problem) { return make_matcher<BoyerMoore>(problem); }

Prepared prepare_horspool(const Problem& problem) {
  const Index m = length(problem.pattern().characters);
  return make_matcher<FixedPlace>(problem, Algorithm::horspool, m - 1);
}

Prepared prepare_sunday(const Problem& problem) {
  const Index m = length(problem.pattern().characters);
  return make_matcher<FixedPlace>(problem, Algorithm::sunday, m);
}

}  // namespace chuan
