// Enums cross into JavaScript by name. A value with no name here fails the build, and
// tests/api/names.test.js holds these names to the lists of api/names.ts.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <string_view>

#include "chuan/arrays/packed.hpp"
#include "chuan/arrays/transpose.hpp"
#include "chuan/files/encoding_guess.hpp"
#include "chuan/files/format.hpp"
#include "chuan/match/growth.hpp"
#include "chuan/match/loops.hpp"
#include "chuan/practice/bugs.hpp"
#include "chuan/practice/questions.hpp"
#include "chuan/worksheet/record.hpp"
#include "lesson/plan.hpp"
#include "match/matcher.hpp"
#include "virus/in_place.hpp"

namespace chuan::bindings {

/// Chooses among the core's string classes.
enum class Storage : std::uint8_t { fixed, heap, chunked };

/// Each `name_of` gives an empty name past its enum's last value.
constexpr std::string_view name_of(Algorithm value) {
  for (const AlgorithmEntry& algorithm : algorithm_list) {
    if (algorithm.id == value) return algorithm.name;
  }
  return {};
}

constexpr std::string_view name_of(TableKind value) {
  using enum TableKind;
  switch (value) {
    case next: return "next";
    case nextval: return "nextval";
    case lps: return "lps";
  }
  return {};
}

constexpr std::string_view name_of(Convention value) {
  using enum Convention;
  switch (value) {
    case next: return "next";
    case lps: return "lps";
  }
  return {};
}

constexpr std::string_view name_of(Stop value) {
  using enum Stop;
  switch (value) {
    case found: return "found";
    case text_ended: return "text-ended";
    case too_short: return "too-short";
    case nothing_to_read: return "nothing-to-read";
  }
  return {};
}

constexpr std::string_view name_of(Fit value) {
  using enum Fit;
  switch (value) {
    case open: return "open";
    case clash: return "clash";
    case repeat: return "repeat";
  }
  return {};
}

constexpr std::string_view name_of(BuildStep::Kind value) {
  using enum BuildStep::Kind;
  switch (value) {
    case restart: return "restart";
    case equal: return "equal";
    case unequal: return "unequal";
  }
  return {};
}

constexpr std::string_view name_of(Outcome value) {
  using enum Outcome;
  switch (value) {
    case mismatch: return "mismatch";
    case match: return "match";
    case end: return "end";
  }
  return {};
}

constexpr std::string_view name_of(GrowthCase value) {
  using enum GrowthCase;
  switch (value) {
    case best: return "best";
    case worst: return "worst";
    case random: return "random";
  }
  return {};
}

constexpr std::string_view name_of(Format value) {
  using enum Format;
  switch (value) {
    case unmarked: return "unmarked";
    case utf8: return "utf-8";
    case utf16le: return "utf-16le";
    case utf16be: return "utf-16be";
    case utf32: return "utf-32";
    case gzip: return "gzip";
    case pdf: return "pdf";
    case office: return "office";
    case binary: return "binary";
  }
  return {};
}

constexpr std::string_view name_of(Guess value) {
  using enum Guess;
  switch (value) {
    case utf8: return "utf-8";
    case gb18030: return "gb18030";
    case windows1252: return "windows-1252";
    case big5: return "big5";
  }
  return {};
}

constexpr std::string_view name_of(Fault value) {
  using enum Fault;
  switch (value) {
    case none: return "none";
    case missing: return "missing";
    case not_a_letter: return "not-a-letter";
    case too_long: return "too-long";
    case extra_columns: return "extra-columns";
  }
  return {};
}

constexpr std::string_view name_of(Remark::Kind value) {
  using enum Remark::Kind;
  switch (value) {
    case title: return "title";
    case header: return "header";
    case comment: return "comment";
    case after_end: return "after-end";
    case wrong_count: return "wrong-count";
    case joined_virus: return "joined-virus";
    case joined_dna: return "joined-dna";
    case preamble_virus: return "preamble-virus";
    case preamble_dna: return "preamble-dna";
    case numbers_virus: return "numbers-virus";
    case numbers_dna: return "numbers-dna";
    case gaps_virus: return "gaps-virus";
    case gaps_dna: return "gaps-dna";
    case id_column: return "id-column";
    case word_by_word: return "word-by-word";
    case joined_row: return "joined-row";
    case unused_column: return "unused-column";
    case other_verdict: return "other-verdict";
    case other_header: return "other-header";
  }
  return {};
}

constexpr std::string_view name_of(Role value) {
  using enum Role;
  switch (value) {
    case kept: return "kept";
    case name: return "name";
    case virus: return "virus";
    case dna: return "dna";
    case unsure: return "unsure";
  }
  return {};
}

constexpr std::string_view name_of(StatedVerdict value) {
  using enum StatedVerdict;
  switch (value) {
    case none: return "none";
    case infected: return "YES";
    case clear: return "NO";
    case error: return "ERROR";
  }
  return {};
}

constexpr std::string_view name_of(worksheet::Caution::Kind value) {
  using enum worksheet::Caution::Kind;
  switch (value) {
    case atom: return "atom";
    case unset: return "unset";
    case earlier: return "earlier";
    case recursive: return "recursive";
    case redefined: return "redefined";
    case no_call: return "no-call";
    case separate: return "separate";
  }
  return {};
}

constexpr std::string_view name_of(worksheet::Value::Kind value) {
  using enum worksheet::Value::Kind;
  switch (value) {
    case string: return "string";
    case number: return "number";
    case boolean: return "boolean";
    case list: return "list";
    case atom: return "atom";
    case endless: return "endless";
    case name: return "name";
    case formula: return "formula";
  }
  return {};
}

constexpr std::string_view name_of(Storage value) {
  using enum Storage;
  switch (value) {
    case fixed: return "fixed";
    case heap: return "heap";
    case chunked: return "chunked";
  }
  return {};
}

constexpr std::string_view name_of(arrays::Order value) {
  using enum arrays::Order;
  switch (value) {
    case row: return "row";
    case column: return "column";
  }
  return {};
}

constexpr std::string_view name_of(arrays::Packing::Kind value) {
  using enum arrays::Packing::Kind;
  switch (value) {
    case symmetric: return "symmetric";
    case triangular: return "triangular";
    case band: return "band";
  }
  return {};
}

constexpr std::string_view name_of(arrays::Slot::Kind value) {
  using enum arrays::Slot::Kind;
  switch (value) {
    case stored: return "stored";
    case mirrored: return "mirrored";
    case constant: return "constant";
    case zero: return "zero";
  }
  return {};
}

constexpr std::string_view name_of(arrays::Transposing::Step value) {
  using enum arrays::Transposing::Step;
  switch (value) {
    case none: return "none";
    case skip: return "skip";
    case place: return "place";
    case clear: return "clear";
    case count: return "count";
    case sum: return "sum";
  }
  return {};
}

constexpr std::string_view name_of(practice::Topic value) {
  using enum practice::Topic;
  switch (value) {
    case next: return "next";
    case nextval: return "nextval";
    case count: return "count";
    case passes: return "passes";
    case mismatch: return "mismatch";
    case slide: return "slide";
    case string: return "string";
    case array: return "array";
    case matrix: return "matrix";
    case list: return "list";
    case mixed: return "mixed";
    case shift_table: return "shift-table";
    case good_suffix: return "good-suffix";
    case skip_count: return "skip-count";
    case spurious: return "spurious";
    case automaton: return "automaton";
    case lps: return "lps";
    case matching: return "matching";
    case exam: return "exam";
  }
  return {};
}

constexpr std::string_view name_of(practice::Verdict::Grade value) {
  using enum practice::Verdict::Grade;
  switch (value) {
    case unreadable: return "unreadable";
    case right: return "right";
    case convention: return "convention";
    case wrong: return "wrong";
    case unfinished: return "unfinished";
  }
  return {};
}

constexpr std::string_view name_of(practice::Line::Kind value) {
  using enum practice::Line::Kind;
  switch (value) {
    case lps: return "lps";
    case next: return "next";
    case nextval: return "nextval";
    case starts: return "starts";
    case comparisons: return "comparisons";
    case passes: return "passes";
    case mismatch: return "mismatch";
    case fallback: return "fallback";
    case slides: return "slides";
    case longest: return "longest";
    case call: return "call";
    case elements: return "elements";
    case depths: return "depths";
    case extents: return "extents";
    case before: return "before";
    case address: return "address";
    case twin: return "twin";
    case whole_lines: return "whole-lines";
    case own_line: return "own-line";
    case index: return "index";
    case last: return "last";
    case shifts: return "shifts";
    case ss: return "ss";
    case gs: return "gs";
    case pattern_hash: return "pattern-hash";
    case hashes: return "hashes";
    case spurious: return "spurious";
    case copied: return "copied";
    case transitions: return "transitions";
    case borders: return "borders";
    case backtrack: return "backtrack";
    case restart: return "restart";
    case row_length: return "row-length";
  }
  return {};
}

constexpr std::string_view name_of(practice::Bug value) {
  using enum practice::Bug;
  switch (value) {
    case early_success: return "early-success";
    case short_loop: return "short-loop";
    case short_both: return "short-both";
    case reversed_success: return "reversed-success";
    case falls_once: return "falls-once";
    case falls_by_one: return "falls-by-one";
    case missing_else: return "missing-else";
    case resets: return "resets";
    case one_based: return "one-based";
    case zero_for_absent: return "zero-for-absent";
  }
  return {};
}

constexpr std::string_view name_of(lesson::Stage value) {
  using enum lesson::Stage;
  switch (value) {
    case problem: return "problem";
    case brute_force: return "brute-force";
    case slide: return "slide";
    case border: return "border";
    case table: return "table";
    case search: return "search";
    case nextval: return "nextval";
    case program: return "program";
    case alone: return "alone";
  }
  return {};
}

constexpr std::string_view name_of(lesson::Gap value) {
  using enum lesson::Gap;
  switch (value) {
    case none: return "none";
    case no_nextval: return "no-nextval";
    case pattern_too_short: return "pattern-too-short";
    case pattern_too_long: return "pattern-too-long";
    case text_too_long: return "text-too-long";
    case no_match: return "no-match";
    case match_at_start: return "match-at-start";
    case no_near_miss: return "no-near-miss";
    case no_border: return "no-border";
    case no_repeat: return "no-repeat";
    case no_fallback: return "no-fallback";
  }
  return {};
}

constexpr std::string_view name_of(lesson::Ask value) {
  using enum lesson::Ask;
  switch (value) {
    case place: return "place";
    case pair: return "pair";
    case slide: return "slide";
    case border: return "border";
    case entry: return "entry";
    case nextval: return "nextval";
    case jump: return "jump";
    case repeat: return "repeat";
    case test: return "test";
  }
  return {};
}

constexpr std::string_view name_of(lesson::Ruling value) {
  using enum lesson::Ruling;
  switch (value) {
    case right: return "right";
    case misread: return "misread";
    case stays: return "stays";
    case clash: return "clash";
    case repeats: return "repeats";
    case too_far: return "too-far";
  }
  return {};
}

/// Requires one of the enum's names, which TypeScript's types and the API's checks see to.
template <class Enum>
Enum named(std::string_view name) {
  for (int k = 0; !name_of(static_cast<Enum>(k)).empty(); ++k) {
    if (name_of(static_cast<Enum>(k)) == name) return static_cast<Enum>(k);
  }
  std::abort();
}

}  // namespace chuan::bindings
