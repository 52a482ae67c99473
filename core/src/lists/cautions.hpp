// Any word is an atom, and any name may be defined again, so a slip in a name is rarely an error.
#pragma once

#include "store.hpp"

namespace chuan::lists {

/// Adds what looks like a slip in a statement that has no error. O(the program).
void add_cautions(const worksheet::Program& program, const Store& store, Index statement,
                  bool recursive, std::vector<worksheet::Caution>& cautions);

}  // namespace chuan::lists
