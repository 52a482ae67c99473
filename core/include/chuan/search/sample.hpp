#pragma once

#include <string>

#include "chuan/text.hpp"

namespace chuan {

/// Seeded random DNA in lines of 79 bases and a line feed, the same on every machine.
std::string sample_dna(Index size);

}  // namespace chuan
