// The first stage: from tokens to a program. It is as strict as a compiler about what it needs.
#pragma once

#include <vector>

#include "../run/program.hpp"
#include "token.hpp"

namespace chuan::code {

struct Read {
  /// A function that cannot be read has its own obstacle.
  Program program;
  /// Those that lie outside every function. With any, there is no program.
  std::vector<Obstacle> obstacles;
  /// Why some globals were passed over, which matters only to the functions that use them.
  std::vector<Obstacle> skipped;
  /// What it took otherwise than the language's own tools would.
  std::vector<Repair> allowances;
};

Read read_program(const Tokens& tokens, Language language);

}  // namespace chuan::code
