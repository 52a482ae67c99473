#include <emscripten/bind.h>

#include <array>

#include "chuan/virus/detect.hpp"
#include "convert.hpp"
#include "virus/in_place.hpp"

namespace chuan::bindings {
namespace {

val detect(TextBuffer& virus, TextBuffer& dna) {
  return outcome(detect_virus(virus.take(), dna.take()), [](const std::optional<Hit>& hit) {
    return hit ? object({{"shift", hit->shift}, {"position", hit->position}}) : val::null();
  });
}

val from_attempt(const Attempt& attempt) {
  return object({{"position", attempt.position},
                 {"bf", attempt.bf},
                 {"kmp", attempt.kmp},
                 {"bfTotal", attempt.bf_total},
                 {"kmpTotal", attempt.kmp_total}});
}

val attempts(TextBuffer& virus, TextBuffer& dna) {
  return outcome(try_rotations(virus.take(), dna.take()),
                 [](const std::vector<Attempt>& made) { return array(made, from_attempt); });
}

val from_remark(const Remark& remark) {
  return object({{"kind", remark.kind},
                 {"line", remark.line},
                 {"lastLine", remark.last_line},
                 {"stated", remark.stated}});
}

val from_table(const BatchTable& table) {
  return object({{"roles", array(table.roles, from_enum<Role>)},
                 {"headings", array(table.headings, [](const std::string& it) { return val(it); })},
                 {"isSelfEvident", table.is_self_evident},
                 {"doubt", table.doubt ? from_error(*table.doubt) : val::null()}});
}

/// A case as api/virus/cases.ts reads it. A million of them cross as arrays of integers.
struct CaseFields {
  Span virus_name, virus, dna_name, dna, cells;
  Index line = 0;
  /// The fault, whether it is the DNA's, and the file's verdict if that is another: a byte each.
  Index kinds = 0;
  /// With a fault, its line, column and detail. Otherwise the shift and the position.
  std::array<Index, 3> outcome = {};
};

CaseFields fields_of(const Case& pair, Span cells) {
  const bool of_dna = pair.virus.fault == Fault::none;
  const Sequence& at_fault = of_dna ? pair.dna : pair.virus;
  const StatedVerdict other = is_disputed(pair) ? pair.stated : StatedVerdict::none;
  return {pair.virus.name,
          pair.virus.letters,
          pair.dna.name,
          pair.dna.letters,
          cells,
          pair.dna.line,
          static_cast<Index>(at_fault.fault) | static_cast<Index>(of_dna) << 8 |
              static_cast<Index>(other) << 16,
          is_faulty(pair) ? std::array{at_fault.line, at_fault.column, at_fault.detail}
                          : std::array{pair.shift, pair.position, 0}};
}

/// A batch, or the people and then the viruses. Screening turns it into the pool.
class ScreeningText {
 public:
  /// Keeps the first `kept` bytes, and returns a view of `added` more.
  val extend(std::size_t kept, std::size_t added) {
    // Each doubling would leave a used block behind, whereas room never written costs nothing.
    constexpr std::size_t small = 1 << 20;
    if (kept + added > std::max(small, text_.capacity())) {
      text_.reserve(2 * std::size_t{max_screening_file});
    }
    text_.resize(kept + added);
    return byte_view(std::span(text_.data() + kept, added));
  }

  [[nodiscard]] val pool() const { return byte_view(text_); }

  /// `columns` is undefined, or has `virus` and `dna`.
  val screen_batch(const val& columns, const val& take) {
    std::optional<ColumnChoice> chosen;
    if (!columns.isUndefined()) chosen = {columns["virus"].as<Index>(), columns["dna"].as<Index>()};
    return outcome(
        read_batch_in_place(text_, chosen, decider(take, 0)),
        [&](const BatchTable& table) { return finish(take, 0, table.remarks, from_table(table)); });
  }

  val screen_sides(std::size_t people_size, const val& take) {
    auto read = read_sides_in_place(text_, people_size);
    if (const auto error = read ? check_letters(*read) : std::nullopt) read = *error;
    return outcome(read, [&](const Sides& sides) {
      pair_up(sides, decider(take, sides.viruses.size()));
      return finish(take, sides.viruses.size(), sides.remarks, val::null());
    });
  }

 private:
  TakeCase decider(const val& take, std::size_t viruses) {
    return [this, &take, viruses](const Case& read, Span cells) {
      constexpr std::size_t part_size = 1 << 13;
      const Case pair = decided(text_, read);
      compare_verdicts(pair, other_verdicts_);
      part_.push_back(fields_of(pair, cells));
      if (part_.size() == part_size) hand_over(take, viruses);
    };
  }

  void hand_over(const val& take, std::size_t viruses) {
    constexpr std::size_t fields = 15;
    static_assert(sizeof(CaseFields) == fields * sizeof(Index));
    take(val(emscripten::typed_memory_view(part_.size() * fields,
                                           reinterpret_cast<const Index*>(part_.data()))),
         pool(), viruses);
    part_.clear();
  }

  val finish(const val& take, std::size_t viruses, std::vector<Remark> remarks, const val& table) {
    hand_over(take, viruses);
    remarks.insert(remarks.end(), other_verdicts_.begin(), other_verdicts_.end());
    return object({{"remarks", array(remarks, from_remark)}, {"table", table}});
  }

  std::string text_;
  std::vector<CaseFields> part_;
  std::vector<Remark> other_verdicts_;
};

}  // namespace

EMSCRIPTEN_BINDINGS(virus) {
  emscripten::constant("maxScreeningFile", max_screening_file);
  emscripten::constant("maxSteppedVirus", max_stepped_virus);
  emscripten::constant("maxSteppedDna", max_stepped_dna);
  emscripten::function("detectVirus", &detect);
  emscripten::function("tryRotations", &attempts);
  emscripten::class_<ScreeningText>("ScreeningText")
      .constructor<>()
      .function("extend", &ScreeningText::extend)
      .function("pool", &ScreeningText::pool)
      .function("screenBatch", &ScreeningText::screen_batch)
      .function("screenSides", &ScreeningText::screen_sides);
}

}  // namespace chuan::bindings
