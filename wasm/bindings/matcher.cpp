// Any algorithm's tables, counts and steps. Nothing here names one.
#include <emscripten/bind.h>

#include "convert.hpp"
#include "match/growth_lines.hpp"
#include "match/replay.hpp"

namespace chuan::bindings {
namespace {

/// A matcher with its rows, which it lists once.
struct Tabled {
  std::shared_ptr<const Matcher> matcher;
  std::vector<TableRow> rows;
};

val create_matcher(const Problem& problem, const std::string& algorithm,
                   const std::string& convention) {
  return outcome(
      prepare_matcher(problem, named<Algorithm>(algorithm), named<Convention>(convention)),
      [](const std::shared_ptr<const Matcher>& it) {
        return val(Tabled{it, it->rows()});
      });
}

bool matcher_leftward(const Tabled& it) { return algorithm_entry(it.matcher->algorithm).leftward; }

val matcher_rows(const Tabled& it) {
  return array(it.rows, [](const TableRow& row) {
    return object({{"name", row.name}, {"size", row.size}});
  });
}

val matcher_entry(const Tabled& it, const std::string& name, Index column) {
  for (const TableRow& row : it.rows) {
    if (row.name == name && column >= 0 && column < row.size) return val(row.at(column));
  }
  return val::null();
}

val matcher_run(const Tabled& it, bool lists_matches) {
  const Traits& traits = it.matcher->traits;
  return outcome(run(*it.matcher, lists_matches), [&](const Run& counts) {
    return object({{"positions", numbers(counts.positions)},
                   {"comparisons", counts.comparisons},
                   {"passes", counts.passes},
                   {"spent", spent_in(counts)},
                   {"steps", spent_in(counts) + (traits.hashes ? counts.passes : 0)},
                   {"lookups", traits.looks_up ? from_whole(counts.lookups) : val::null()},
                   {"spurious", traits.hashes ? numbers(counts.spurious) : val::null()}});
  });
}

val matcher_slide(const Tabled& it, Index start, Index matched, Index most) {
  const Slide slide = it.matcher->explain_slide(start, matched, most);
  return object({{"by", slide.by},
                 {"read", slide.read},
                 {"last", slide.last},
                 {"byCharacter", slide.by_character},
                 {"bySuffix", slide.by_suffix},
                 {"border", slide.border},
                 {"reread", slide.reread},
                 {"skipped", array(slide.skipped, from_shift)},
                 {"afresh", slide.afresh}});
}

val matcher_line(const Tabled& it, const std::string& kind) {
  return from_wholes(kind == "own" ? prefix_line(*it.matcher)
                                   : generated_line(*it.matcher, named<GrowthCase>(kind)));
}

Replay matcher_trace(const Tabled& it, bool hashes_too) {
  return {it.matcher, hashes_too ? Steps::hashes_too : Steps::comparisons};
}

/// With a field that only some algorithms have.
val with_optional(val target, const char* name, std::optional<Index> value) {
  if (value) target.set(name, *value);
  return target;
}

val from_step(const Step& step) {
  const val always = object({{"i", step.i},
                             {"j", step.j},
                             {"equal", step.equal},
                             {"pass", step.pass},
                             {"nextI", step.next_i},
                             {"nextJ", step.next_j},
                             {"slide", step.slide},
                             {"fallback", step.fallback},
                             {"found", step.found}});
  return with_optional(with_optional(always, "state", step.state), "hash", step.hash);
}

val from_pass(const Pass& pass) {
  const val always = object({{"start", pass.start},
                             {"known", pass.known},
                             {"comparisons", pass.comparisons},
                             {"firstStep", pass.first_step},
                             {"outcome", pass.outcome}});
  return with_optional(always, "hash", pass.hash);
}

val from_explained_step(const ExplainedStep& step) {
  const auto from_entry = [](const TableEntry& entry) {
    return object({{"row", entry.row}, {"column", entry.column}});
  };
  const val more = object({{"entries", array(step.entries, from_entry)},
                           {"cues", array(step.cues, from_whole)},
                           {"slides", step.slides},
                           {"stop", step.stop ? from_enum(*step.stop) : val::null()},
                           {"spent", step.spent},
                           {"afresh", step.afresh}});
  return val::global("Object").call<val>("assign", from_step(step), more);
}

double trace_length(const Replay& trace) { return static_cast<double>(trace.length()); }

val trace_step(const Replay& trace, double k) {
  return outcome(trace.step(to_whole(k)), from_step);
}

val trace_explained_step(const Replay& trace, double k) {
  return outcome(trace.step(to_whole(k)), from_explained_step);
}

val trace_passes(const Replay& trace, double first, double count) {
  return outcome(trace.passes(to_whole(first), to_whole(count)),
                 [](const std::vector<Pass>& passes) { return array(passes, from_pass); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(matcher) {
  emscripten::function("createMatcher", &create_matcher);
  emscripten::class_<Tabled>("Matcher")
      .function("leftward", &matcher_leftward)
      .function("rows", &matcher_rows)
      .function("entry", &matcher_entry)
      .function("run", &matcher_run)
      .function("explainSlide", &matcher_slide)
      .function("line", &matcher_line)
      .function("trace", &matcher_trace);
  emscripten::class_<Replay>("Trace")
      .function("length", &trace_length)
      .function("passCount", &Replay::pass_count)
      .function("passAt", &Replay::pass_at)
      .function("step", &trace_step)
      .function("explainedStep", &trace_explained_step)
      .function("passes", &trace_passes);
}

}  // namespace chuan::bindings
