#include "chuan/virus/readers.hpp"

#include "in_place.hpp"

namespace chuan {

namespace {

TakeCase into(Screening& screening) {
  return [&](const Case& pair, Span /*cells*/) { screening.cases.push_back(pair); };
}

Result<Screening> read_table(Bytes text, std::optional<ColumnChoice> chosen) {
  Screening screening{std::string(text), {}, {}};
  const auto table = read_batch_in_place(screening.pool, chosen, into(screening));
  if (!table) return table.error();
  if (const auto doubt = table->doubt) return *doubt;
  screening.remarks = table->remarks;
  return screening;
}

}  // namespace

Result<Screening> read_batch(Bytes text) { return read_table(text, std::nullopt); }

Result<Screening> read_batch(Bytes text, ColumnChoice columns) { return read_table(text, columns); }

Result<Screening> read_sides(Bytes viruses, Bytes people) {
  Screening screening{std::string(people).append(viruses), {}, {}};
  const auto sides = read_sides_in_place(screening.pool, people.size());
  if (!sides) return sides.error();
  pair_up(*sides, into(screening));
  screening.remarks = sides->remarks;
  return screening;
}

}  // namespace chuan
