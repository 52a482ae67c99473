// Embind's library names a type that was never bound by printing its address. That one call, for a
// message that only a mistake in these bindings can raise, would bring in all of printf.
#include <cstring>

/// The linker sends calls of sprintf's integer form here. Any but Embind's stops the program.
// NOLINTNEXTLINE(bugprone-reserved-identifier): the linker chooses the name
extern "C" int __wrap_siprintf(char* out, const char* format, ...) {
  if (std::strcmp(format, "%p") != 0) __builtin_trap();
  std::memcpy(out, "?", 2);
  return 1;
}
