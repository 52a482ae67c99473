#include "chuan/virus/readers.hpp"

#include "in_place.hpp"

namespace chuan {

Result<Screening> read_batch(Bytes text) {
  Screening screening{std::string(text), {}, {}};
  const auto remarks = read_batch_in_place(
      screening.pool, [&](const Case& pair) { screening.cases.push_back(pair); });
  if (!remarks) return remarks.error();
  screening.remarks = *remarks;
  return screening;
}

Result<Screening> read_sides(Bytes viruses, Bytes people) {
  Screening screening{std::string(people).append(viruses), {}, {}};
  const auto sides = read_sides_in_place(screening.pool, people.size());
  if (!sides) return sides.error();
  pair_up(*sides, [&](const Case& pair) { screening.cases.push_back(pair); });
  screening.remarks = sides->remarks;
  return screening;
}

}  // namespace chuan
