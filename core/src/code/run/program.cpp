#include "program.hpp"

#include <set>

namespace chuan::code {

int Program::main() const {
  for (int number = 0; number < std::ssize(functions); ++number) {
    if (functions[number].is_main) return number;
  }
  return -1;
}

std::vector<int> Program::reach_of(int function) const {
  std::vector<int> reach = {function};
  std::set<int> seen = {function};
  for (std::size_t done = 0; done < reach.size();) {
    for (const int called : functions[reach[done++]].calls) {
      if (seen.insert(called).second) reach.push_back(called);
    }
  }
  return reach;
}

}  // namespace chuan::code
