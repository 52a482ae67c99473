#include <emscripten/bind.h>

#include "chuan/files/encoding_guess.hpp"
#include "chuan/files/format.hpp"
#include "convert.hpp"

namespace chuan::bindings {
namespace {

val sniff_head(const ByteBuffer& head) { return from_enum(sniff(head.bytes())); }

bool check_bytes(Utf8Check& check, const ByteBuffer& bytes) {
  check.push(bytes.bytes());
  return check.errors() == 0;
}

bool weigh_bytes(EncodingGuess& guess, const ByteBuffer& bytes) {
  guess.push(bytes.bytes());
  return guess.settled();
}

val guessed(const EncodingGuess& guess) { return from_enum(guess.guess()); }

}  // namespace

EMSCRIPTEN_BINDINGS(files) {
  emscripten::constant("headSize", head_size);
  emscripten::function("sniff", &sniff_head);
  emscripten::class_<Utf8Check>("Utf8Check")
      .constructor<>()
      .function("push", &check_bytes)
      .function("cut", &Utf8Check::cut);
  emscripten::class_<EncodingGuess>("EncodingGuess")
      .constructor<>()
      .function("push", &weigh_bytes)
      .function("guess", &guessed);
}

}  // namespace chuan::bindings
