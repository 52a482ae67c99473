#include <emscripten/bind.h>

#include "chuan/files/encoding_guess.hpp"
#include "convert.hpp"
#include "files/damage.hpp"
#include "files/head.hpp"

namespace chuan::bindings {
namespace {

bool add_to_head(Head& head, const ByteBuffer& bytes) { return head.push(bytes.bytes()); }

val head_format(const Head& head) {
  return object({{"format", head.format()}, {"marked", head.is_marked()}});
}

bool weigh_bytes(EncodingGuess& guess, const ByteBuffer& bytes) {
  guess.push(bytes.bytes());
  return !guess.settled();
}

val guessed(const EncodingGuess& guess) { return from_enum(guess.guess()); }

DamageCount count_damage(bool nuls, bool replacements, bool locates) {
  return DamageCount({nuls, replacements, locates});
}

val damage_room(DamageCount& damage, std::size_t size) { return byte_view(damage.room(size)); }

bool commit_damage(DamageCount& damage, std::size_t size, bool last) {
  damage.commit(size, last);
  return damage.places() == 0;
}

val damage_found(const DamageCount& damage) {
  return object({{"count", damage.places()},
                 {"line", damage.first().line},
                 {"column", damage.first().column}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(files) {
  emscripten::class_<Head>("Head")
      .constructor<>()
      .function("push", &add_to_head)
      .function("verdict", &head_format);
  emscripten::class_<EncodingGuess>("EncodingGuess")
      .constructor<>()
      .function("push", &weigh_bytes)
      .function("verdict", &guessed);
  emscripten::function("countDamage", &count_damage);
  emscripten::class_<DamageCount>("DamageCount")
      .function("room", &damage_room)
      .function("commit", &commit_damage)
      .function("found", &damage_found);
}

}  // namespace chuan::bindings
