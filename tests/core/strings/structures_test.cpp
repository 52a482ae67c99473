// Holds the three structures, their costs and their pictures to std::u32string.
#include <algorithm>
#include <set>
#include <tuple>

#include "catch.hpp"
#include "chuan/strings/operations.hpp"
#include "chuan/strings/picture.hpp"
#include "src/strings/paged.hpp"
#include "support.hpp"

namespace chuan::test {
namespace {

using namespace strings;

std::unique_ptr<String> stored(const String& like, TextView text) {
  Cost uncounted;
  return *assign(like, text, uncounted);
}

Text text_of(const String& s) { return read(s, 0, s.length()); }

Text replaced(Text s, const Text& t, const Text& v) {
  for (auto at = s.find(t); at != Text::npos; at = s.find(t, at + v.size())) {
    s.replace(at, t.size(), v);
  }
  return s;
}

void check_chain(const LString& s, const Text& model) {
  Text cells;
  Index chunks = 0;
  Chunk* last = nullptr;
  bool padded_last = true;
  for (Chunk* chunk = s.head(); chunk != nullptr; last = chunk, chunk = chunk->next, ++chunks) {
    const TextView all(cells_of(chunk), s.chunk_size());
    const Index used = s.used(chunk);
    padded_last = padded_last && used > 0 && all.find_first_not_of(padding, used) == Text::npos;
    cells += all.substr(0, used);
  }
  REQUIRE(padded_last);
  REQUIRE((cells == model));
  REQUIRE(s.tail() == last);
  REQUIRE(s.chunk_count() == chunks);
}

void check_picture(const String& s, const LString* chain, const Cost& cost, const Text& model) {
  const Sizes sizes{2, 8};
  const Picture picture =
      chain != nullptr ? picture_of(*chain, cost, sizes) : picture_of(s, cost, sizes);
  Text drawn = picture.cells;
  std::erase(drawn, padding);
  REQUIRE((drawn == model.substr(picture.first_offset, drawn.size())));
  REQUIRE(picture.used_bytes == Count{2} * length(model));
  REQUIRE(picture.allocated_bytes == 2 * s.cells() + Count{8} * picture.chunk_count);
  // What changed is in view.
  REQUIRE(picture.first_offset <= cost.first_moved);
  REQUIRE(std::min(cost.first_moved + 1, length(model)) <= picture.first_offset + length(drawn));
  REQUIRE(cost.first_moved + cost.moved <= length(model));
  if (chain == nullptr) return;
  REQUIRE(length(picture.cells) % chain->chunk_size() == 0);
  REQUIRE(length(picture.cells) / chain->chunk_size() >= std::min(2, chain->chunk_count()));
  REQUIRE(cost.first_allocated + cost.allocated <= chain->chunk_count());
}

/// One random operation's result, and the model's.
struct Change {
  Made made;
  /// Absent if the arguments are out of range.
  std::optional<Text> model;
  /// What a sequential structure moves.
  Index moved = 0;
  bool in_place = false;
};

Change change(Random& random, const String& s, const Text& model, Cost& cost) {
  const Index n = length(model);
  const Text other = random_text(random, random.between(0, random.between(0, 100)), 2);
  const auto t = stored(s, other);
  const Index pos = random.between(0, n + 2);
  const Index len = random.between(-1, random.between(0, n + 1));
  const bool within = pos >= 1 && len >= 0 && pos + len <= n + 1;
  const auto written = [](Made made, std::optional<Text> text) {
    const Index moved = text ? length(*text) : 0;
    return Change{std::move(made), std::move(text), moved};
  };
  switch (random.between(0, 11)) {
    case 0: return written(concat(s, *t, cost), model + other);
    case 1:
      return written(substring(s, pos, len, cost),
                     within && pos <= n ? std::optional(model.substr(pos - 1, len)) : std::nullopt);
    case 2: {
      const Text from = random_text(random, random.between(0, 4), 2);
      const Text to = other.substr(0, random.between(0, 4));
      return written(replace(s, *stored(s, from), *stored(s, to), cost),
                     from.empty() ? std::nullopt : std::optional(replaced(model, from, to)));
    }
    case 3:
    case 4:
    case 5:
    case 6:
      return {insert(s, pos, *t, cost),
              pos >= 1 && pos <= n + 1 ? std::optional(Text(model).insert(pos - 1, other))
                                       : std::nullopt,
              other.empty() ? 0 : n - pos + 1 + length(other), true};
    default:
      return {erase(s, pos, len, cost),
              within ? std::optional(Text(model).erase(pos - 1, len)) : std::nullopt,
              len == 0 ? 0 : n - pos + 1 - len, true};
  }
}

void check_queries(Random& random, const String& s, const Text& model) {
  const Text pattern = random_text(random, random.between(0, 6), 2);
  const Index pos = random.between(1, length(model) + 1);
  const auto found = model.find(pattern, pos - 1);
  REQUIRE(*index(s, *stored(s, pattern), pos) ==
          (found == Text::npos ? 0 : static_cast<Index>(found) + 1));
  const Text other = (model.substr(0, pos) + pattern).substr(0, SString::maxlen);
  REQUIRE(compare(s, *stored(s, other)) == std::clamp(model.compare(other), -1, 1));
}

void run_against_model(const String& like, std::uint64_t seed) {
  Random random(seed);
  Text model;
  auto s = stored(like, model);
  for (int round = 0; round < 2500; ++round) {
    CAPTURE(seed, round);
    Cost cost;
    Change next = change(random, *s, model, cost);
    REQUIRE((text_of(*s) == model));
    REQUIRE(static_cast<bool>(next.made) == (next.model && length(*next.model) <= like.capacity()));
    if (!next.made) continue;

    const auto before = std::exchange(s, *std::move(next.made));
    model = *next.model;
    REQUIRE((text_of(*s) == model));
    const auto* const chain = dynamic_cast<const LString*>(s.get());
    if (chain == nullptr) {
      REQUIRE(cost.moved == next.moved);
    } else {
      check_chain(*chain, model);
      const Index size = chain->chunk_size();
      const Count kept = next.in_place ? before->cells() : 0;
      REQUIRE(cost.allocated == std::max<Count>(0, s->cells() - kept) / size);
      REQUIRE(cost.moved <= next.moved);
      if (next.in_place) REQUIRE(cost.moved < std::max(0, s->length() - before->length()) + size);
    }
    check_picture(*s, chain, cost, model);
    check_queries(random, *s, model);
  }
}

}  // namespace

TEST_CASE("random string operations agree with a model on every structure") {
  run_against_model(SString(), 1);
  run_against_model(HString(), 2);
  for (const Index chunk_size : {1, 4, 80}) run_against_model(LString(chunk_size), 10 + chunk_size);
}

TEST_CASE("a paged string has the characters, the cells and the costs of a heap string") {
  run_against_model(PagedString(), 3);
  Random random(4);
  const auto facts = [](const String& s, const Cost& cost) {
    return std::tuple(text_of(s), s.cells(), cost.moved, cost.first_moved, cost.allocated,
                      cost.first_allocated, cost.visited);
  };
  for (int round = 0; round < 3000; ++round) {
    const Text model = random_text(random, random.between(0, random.between(0, 200)), 2);
    Random same = random;
    Cost heap_cost;
    Cost paged_cost;
    const Change heap = change(random, *stored(HString(), model), model, heap_cost);
    const Change paged = change(same, *stored(PagedString(), model), model, paged_cost);
    REQUIRE(static_cast<bool>(heap.made) == static_cast<bool>(paged.made));
    if (heap.made) REQUIRE((facts(**heap.made, heap_cost) == facts(**paged.made, paged_cost)));
  }
}

TEST_CASE("an insertion into a chain moves one chunk's characters, and walks to it") {
  const LString like(4);
  const auto s = stored(like, U"I AM A STUDENT");
  Cost cost;
  const auto made = *insert(*s, 8, *stored(like, U"GOOD "), cost);
  Picture picture = picture_of(static_cast<const LString&>(*made), cost, {});
  std::replace(picture.cells.begin(), picture.cells.end(), padding, U'#');
  CHECK(ascii(picture.cells) == "I AM A GOOD S###TUDENT##");
  CHECK(cost.moved == 6);
  CHECK(cost.visited == 2);
  CHECK(cost.allocated == 2);
  CHECK(cost.first_allocated == 2);
  CHECK(picture.used_bytes == 19);
  CHECK(picture.allocated_bytes == 48);

  Cost at_end;
  REQUIRE(insert(*s, 15, *stored(like, U"S"), at_end));
  CHECK(at_end.visited == 0);
  CHECK(at_end.allocated == 0);
}

TEST_CASE("Replace refuses a result beyond its room before making it") {
  const auto s = stored(HString(), U"aaa");
  const auto a = stored(*s, U"a");
  Cost cost;
  CHECK(replace(*s, *a, *s, cost, 8).error().code == "over-budget");
  CHECK(cost.allocated == 0);
  CHECK(replace(*s, *a, *s, cost, 9));
}

TEST_CASE("substrings are counted as a list and a set of them count") {
  std::vector<Text> texts = binary_strings(0, 10);
  Random random(5);
  for (const int letters : {1, 2, 3, 26, 5000}) texts.push_back(random_text(random, 90, letters));
  for (int round = 0; round < 300; ++round) {
    // Repeats within repeats take the sorting through several levels.
    Text text = random_text(random, 3, 3);
    text += U'a';
    while (length(text) < 40) text = replaced(text, U"a", random_text(random, 2, 3).append(U"a"));
    texts.push_back(text.substr(0, 60));
  }
  texts.emplace_back(U"串😀串\U0010ffff串😀");
  for (const Text& text : texts) {
    std::set<TextView> distinct;
    Count all = 0;
    for (Index from = 0; from < length(text); ++from) {
      for (Index len = 1; from + len <= length(text); ++len, ++all) {
        distinct.insert(TextView(text).substr(from, len));
      }
    }
    const auto s = stored(LString(4), text);
    REQUIRE(count_substrings(*s) == all);
    REQUIRE(count_distinct_substrings(*s) == std::ssize(distinct));
  }
}

}  // namespace chuan::test
