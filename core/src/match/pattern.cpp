#include "chuan/match/pattern.hpp"

#include <utility>

#include "chuan/match/loops.hpp"

namespace chuan {

Result<Pattern> prepare_pattern(Text characters) {
  if (characters.size() > max_pattern_length) {
    return Error{"pattern-too-long", 0, max_pattern_length};
  }
  const auto ignore = [](const BuildStep&) {};
  Pattern pattern;
  pattern.next = build_table(characters, TableKind::next, ignore);
  pattern.nextval = build_table(characters, TableKind::nextval, ignore);
  pattern.z = z_function(TextView(characters));
  pattern.characters = std::move(characters);
  return pattern;
}

}  // namespace chuan
