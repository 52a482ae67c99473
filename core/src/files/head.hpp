#pragma once

#include <string>

#include "chuan/files/format.hpp"

namespace chuan {

/// A file's start for `sniff`, less its runs of NULs. A crash or a rotation leaves those in a log,
/// and they say nothing about the rest.
class Head {
 public:
  /// Returns whether it wants more.
  bool push(Bytes bytes);
  [[nodiscard]] Format format() const;
  /// Whether a byte-order mark says so, and it is no guess.
  [[nodiscard]] bool is_marked() const;

 private:
  std::string bytes_;
  /// The NULs at the end, which are not in `bytes_` yet.
  std::size_t nuls_ = 0;
};

}  // namespace chuan
