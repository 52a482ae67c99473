// For libFuzzer. docs/building.md says how to run it.
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "chuan/code/check.hpp"
#include "src/code/execute.hpp"
#include "src/code/read/language.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace chuan::code;
  const std::string_view source(reinterpret_cast<const char*>(data), size);
#ifdef CHUAN_FUZZ_JUDGE
  check(source);
#else
  const Language guessed = guess_language(tokenize(source)).language;
  const Language of_c_family = size % 2 == 0 ? Language::c : Language::cpp;
  execute(source, guessed > Language::cpp ? guessed : of_c_family, "abcabd\nabd\n1\n", 20'000);
#endif
  return 0;
}
