// Any word is an atom, and any name may be defined again, so a slip in a name is rarely an error.
#pragma once

#include "store.hpp"

namespace chuan::lists {

/// The names that an atom may be a slip for. O(the program).
std::vector<Text> list_names(const worksheet::Program& program);

/// Adds what looks like a slip in a statement that has no error. `names` are `list_names`.
/// O(the statement).
void add_cautions(const worksheet::Program& program, const Store& store,
                  std::span<const Text> names, Index statement, bool recursive,
                  std::vector<worksheet::Caution>& cautions);

}  // namespace chuan::lists
