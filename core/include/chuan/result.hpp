#pragma once

#include <cstdint>
#include <string_view>
#include <utility>
#include <variant>

namespace chuan {

/// A value outside its valid range. Callers word it; `code` is stable across releases.
struct Error {
  std::string_view code;
  std::int64_t min = 0;
  std::int64_t max = 0;
};

/// A value or the reason there is none. The core never throws, because exception support makes
/// every WebAssembly call larger and slower.
template <class T, class E = Error>
class [[nodiscard]] Result {
 public:
  Result(T value) : state_(std::move(value)) {}
  Result(E error) : state_(std::move(error)) {}

  explicit operator bool() const { return std::holds_alternative<T>(state_); }

  /// Require a value.
  const T& operator*() const& { return std::get<T>(state_); }
  T operator*() && { return std::get<T>(std::move(state_)); }
  const T* operator->() const { return &std::get<T>(state_); }

  /// Requires an error.
  [[nodiscard]] const E& error() const { return std::get<E>(state_); }

 private:
  std::variant<T, E> state_;
};

}  // namespace chuan
