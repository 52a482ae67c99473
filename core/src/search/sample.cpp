#include "chuan/search/sample.hpp"

#include "chuan/random.hpp"

namespace chuan {

std::string sample_dna(Index size) {
  Random random(1);
  std::string dna(size, '\n');
  for (Index at = 0; at < size; ++at) {
    if (at % 80 != 79) dna[at] = "ACGT"[random.between(0, 3)];
  }
  return dna;
}

}  // namespace chuan
