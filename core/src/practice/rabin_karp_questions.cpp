#include "table_search.hpp"

namespace chuan::practice {
namespace {

using Kind = Line::Kind;

void work_spurious(Question& question, const Problem& problem, const Run& found) {
  const Index modulus = problem.options().modulus;
  question.givens.push_back({"modulus", spelled(modulus)});
  question.givens.push_back({"all", U"1"});
  question.key = spelled(std::ssize(found.spurious));

  const Trace trace(problem, Algorithm::rabin_karp);
  const std::vector<Pass> passes = *trace.passes(0, trace.pass_count());
  std::vector<Index> hashes;
  hashes.reserve(passes.size());
  for (const Pass& pass : passes) hashes.push_back(*pass.hash);
  const Index own = table_row(problem, Algorithm::rabin_karp, "hash").back();
  add_line(question, Kind::pattern_hash,
           problem.pattern().characters + filled(" mod % = %", {modulus, own}));
  add_line(question, Kind::hashes, listed(hashes));
  add_slip(add_line(question, Kind::spurious, U"S[" + listed(found.spurious, U"], S[") + U']'),
           Reason::counted_matches,
           spelled(std::ssize(found.spurious) + std::ssize(found.positions)));
}

}  // namespace

void draw_spurious(Question& question, Random& random, int level) {
  const Text t = random_text(random, level < 3 ? 2 : 3, 9, U'1');
  const Options options{.all = true, .modulus = level == 1 ? 7 : level == 2 ? 11 : 13};
  while (true) {
    Text s = random_text(random, 4 + 2 * level, 10, U'0');
    s.insert(random.between(1, length(s)), t);
    const Problem problem = *Problem::create(s, t, options);
    const Run found = *run(problem, Algorithm::rabin_karp);
    if (std::ssize(found.spurious) < random.between(1, 3)) continue;
    pose(question, problem, Algorithm::rabin_karp);
    return work_spurious(question, problem, found);
  }
}

}  // namespace chuan::practice
