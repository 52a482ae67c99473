#include "names.hpp"

#include <emscripten/bind.h>

#include "convert.hpp"
#include "practice/reason.hpp"

namespace chuan::bindings {
namespace {

/// The names of the values from `first` on.
template <class Enum>
val names(std::string_view (*name)(Enum) = name_of, Enum first = {}) {
  val list = val::array();
  for (int k = static_cast<int>(first); !name(static_cast<Enum>(k)).empty(); ++k) {
    list.call<void>("push", std::string(name(static_cast<Enum>(k))));
  }
  return list;
}

/// Keyed as api/names.ts exports them.
val all_names() {
  return object({{"algorithms", names<Algorithm>()},
                 {"tableKinds", names<TableKind>()},
                 {"conventions", names<Convention>()},
                 {"stops", names<Stop>()},
                 {"fits", names<Fit>()},
                 {"buildStepKinds", names<BuildStep::Kind>()},
                 {"passOutcomes", names<Outcome>()},
                 {"growthCases", names<GrowthCase>()},
                 {"formats", names<Format>()},
                 {"guesses", names<Guess>()},
                 {"faults", names<Fault>()},
                 {"remarkKinds", names<Remark::Kind>()},
                 {"roles", names<Role>()},
                 {"verdicts", names<StatedVerdict>()},
                 {"cautionKinds", names<worksheet::Caution::Kind>()},
                 {"valueKinds", names<worksheet::Value::Kind>()},
                 {"storages", names<Storage>()},
                 {"orders", names<arrays::Order>()},
                 {"packedKinds", names<arrays::Packing::Kind>()},
                 {"slotKinds", names<arrays::Slot::Kind>()},
                 {"transposingSteps", names<arrays::Transposing::Step>()},
                 {"topics", names<practice::Topic>()},
                 {"grades", names<practice::Verdict::Grade>()},
                 {"lineKinds", names<practice::Line::Kind>()},
                 {"bugs", names<practice::Bug>()},
                 {"stages", names<lesson::Stage>()},
                 {"gaps", names<lesson::Gap>()},
                 {"asks", names<lesson::Ask>()},
                 {"rulings", names<lesson::Ruling>()},
                 {"reasons", names(practice::code_of, practice::Reason::lps)}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(names) { emscripten::function("allNames", &all_names); }

}  // namespace chuan::bindings
