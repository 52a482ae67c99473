#include "match/matcher.hpp"

#include <emscripten/bind.h>

#include "convert.hpp"
#include "match/growth_lines.hpp"
#include "match/slide.hpp"

namespace chuan::bindings {
namespace {

val create_matcher(const Problem& problem, const std::string& algorithm) {
  return handle(prepare_matcher(problem, named<Algorithm>(algorithm)));
}

val matcher_run(const Matcher& matcher, bool lists_matches) {
  return outcome(run(matcher, lists_matches), [](const Run& counts) {
    return object({{"positions", numbers(counts.positions)},
                   {"comparisons", counts.comparisons},
                   {"passes", counts.passes},
                   {"lookups", counts.lookups},
                   {"spurious", numbers(counts.spurious)}});
  });
}

val from_shift(const Shift& shift) {
  return object({{"by", shift.by},
                 {"agreeing", shift.agreeing},
                 {"fit", shift.fit},
                 {"offset", shift.offset}});
}

val matcher_shift(const Matcher& matcher, Index matched, Index by) {
  return from_shift(try_shift(matcher.problem.pattern(), matched, by));
}

val matcher_slide(const Matcher& matcher, Index start, Index matched, Index most) {
  const Slide slide = explain_slide(matcher, start, matched, most);
  return object({{"by", slide.by},
                 {"read", slide.read},
                 {"last", slide.last},
                 {"byCharacter", slide.by_character},
                 {"bySuffix", slide.by_suffix},
                 {"border", slide.border},
                 {"reread", slide.reread},
                 {"skipped", array(slide.skipped, from_shift)}});
}

val matcher_line(const Matcher& matcher, const std::string& kind) {
  return from_wholes(kind == "own" ? prefix_line(matcher)
                                   : generated_line(matcher, named<GrowthCase>(kind)));
}

val matcher_hashing(const Matcher& matcher) {
  const Hashing& hashing = matcher.hashing;
  return object({{"digits", hashing.digits},
                 {"radix", hashing.radix},
                 {"modulus", hashing.modulus},
                 {"highPower", hashing.high_power},
                 {"patternHash", hashing.prefixes.back()}});
}

Index letter_count(const Matcher& it) { return it.letters.others(); }
Index letter_code(const Matcher& it, Index letter) {
  return static_cast<Index>(it.letters.all()[letter]);
}
Index letter_of(const Matcher& it, Index code) { return it.letters.number_of(code); }
Index last(const Matcher& it, Index letter) { return it.skips.last[letter]; }
Index shift(const Matcher& it, Index letter) {
  return letter_shift(it.skips, length(it.problem.pattern().characters), letter);
}
Index ss(const Matcher& it, Index offset) { return it.skips.ss[offset]; }
Index gs(const Matcher& it, Index offset) { return it.skips.gs[offset]; }
Index value(const Matcher& it, Index code) { return static_cast<Index>(it.hashing.value_of(code)); }
Index hash(const Matcher& it, Index offset) { return it.hashing.prefixes[offset]; }
Index copied(const Matcher& it, Index state) { return copied_state(it.problem.pattern(), state); }
Index after(const Matcher& it, Index state, Index letter) {
  return it.transitions.after(state, letter);
}

}  // namespace

EMSCRIPTEN_BINDINGS(matcher) {
  emscripten::function("createMatcher", &create_matcher);
  emscripten::class_<Matcher>("Matcher")
      .function("run", &matcher_run)
      .function("tryShift", &matcher_shift)
      .function("explainSlide", &matcher_slide)
      .function("line", &matcher_line)
      .function("hashing", &matcher_hashing)
      .function("letterCount", &letter_count)
      .function("letterCode", &letter_code)
      .function("letterOf", &letter_of)
      .function("last", &last)
      .function("shift", &shift)
      .function("ss", &ss)
      .function("gs", &gs)
      .function("value", &value)
      .function("hash", &hash)
      .function("copied", &copied)
      .function("after", &after);
}

}  // namespace chuan::bindings
