#pragma once

#include <cstdint>

#include "chuan/text.hpp"

namespace chuan {

struct Example {
  Text text;
  Text pattern;
};

/// An exam-sized example that contains a match and on which nextval beats next and next beats BF.
/// The same on every machine for one seed.
Example random_example(std::uint32_t seed);

}  // namespace chuan
