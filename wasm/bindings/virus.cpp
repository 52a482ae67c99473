#include <emscripten/bind.h>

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

  val screen_batch(const val& take) {
    return outcome(read_batch_in_place(text_, decider(take, 0)),
                   [&](const std::vector<Remark>& remarks) { return finish(take, 0, remarks); });
  }

  val screen_sides(std::size_t people_size, const val& take) {
    auto read = read_sides_in_place(text_, people_size);
    if (const auto error = read ? check_letters(*read) : std::nullopt) read = *error;
    return outcome(read, [&](const Sides& sides) {
      pair_up(sides, decider(take, sides.viruses.size()));
      return finish(take, sides.viruses.size(), sides.remarks);
    });
  }

 private:
  TakeCase decider(const val& take, std::size_t viruses) {
    return [this, &take, viruses](const Case& pair) {
      constexpr std::size_t part_size = 1 << 13;
      part_.push_back(decided(text_, pair));
      if (part_.size() == part_size) hand_over(take, viruses);
    };
  }

  void hand_over(const val& take, std::size_t viruses) {
    // api/virus/cases.ts reads the fields in the order of their declaration.
    constexpr std::size_t fields = 18;
    static_assert(sizeof(Case) == fields * sizeof(Index));
    take(val(emscripten::typed_memory_view(part_.size() * fields,
                                           reinterpret_cast<const Index*>(part_.data()))),
         pool(), viruses);
    part_.clear();
  }

  val finish(const val& take, std::size_t viruses, const std::vector<Remark>& remarks) {
    hand_over(take, viruses);
    return array(remarks, from_remark);
  }

  std::string text_;
  std::vector<Case> part_;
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
