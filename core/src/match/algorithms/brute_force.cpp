#include "brute_force.hpp"

#include <algorithm>

namespace chuan {
namespace {

class BruteForce final : public Matcher {
 public:
  explicit BruteForce(const Problem& given)
      : Matcher(given, Algorithm::bf, {textbook_stop(given.options())}) {}

  void run_passes(const PassObserver& observe, PrefixBox& box,
                  const PassEnd* after) const override {
    brute_force_by_prefixes(problem, resumed(after), box, std::cref(observe));
  }

  [[nodiscard]] std::vector<TableRow> rows() const override { return {}; }

  void explain_step(ExplainedStep& step, const PassEnd&, bool) const override {
    if (step.stop) step.slides = false;
  }

  [[nodiscard]] Slide own_slide(Index, Index matched, Index) const override {
    return {{}, border_of(problem.pattern(), matched), std::min(matched, m() - 1)};
  }
};

}  // namespace

Prepared prepare_brute_force(const Problem& problem) { return make_matcher<BruteForce>(problem); }

}  // namespace chuan
