#include "chuan/virus/readers.hpp"
#include "reading.hpp"

namespace chuan {
namespace {

using namespace reading;

Sequence begin_record(Screening& screening, const Line& line) {
  Bytes rest = line.text;
  take_while(rest, [](char32_t c) { return c == U'>' || is_blank(c); });
  // The limit keeps a name that is repeated for each case from filling memory.
  Index taken = 0;
  const Bytes name = take_while(rest, [&](char32_t c) { return !is_blank(c) && taken++ < 200; });
  return begin_sequence(screening, line, name);
}

/// At least one sequence, and at most one more than `max_cases`.
std::vector<Sequence> read_side(Screening& screening, Bytes text, Remark::Kind joined) {
  std::vector<Sequence> records;
  bool named = false;
  Remark bare{joined};
  for (Line line; take_line(text, line) && records.size() <= max_cases;) {
    const char32_t mark = first_mark(line.text);
    if (mark == U'>') {
      named = true;
      records.push_back(begin_record(screening, line));
    } else if (mark != U' ' && mark != U';' && mark != U'#') {
      if (records.empty()) {
        records.push_back(begin_sequence(screening, line));
        bare.line = line.number;
      }
      if (!named) bare.last_line = line.number;
      append_letters(screening, records.back(), line, line.text);
    }
  }
  if (bare.last_line > bare.line) screening.remarks.push_back(bare);
  if (records.empty()) records.push_back(begin_sequence(screening, {{}, 1}));
  return records;
}

}  // namespace

Result<Screening> read_sides(Bytes viruses, Bytes people) {
  Screening screening;
  screening.pool.reserve(viruses.size() + people.size());
  const auto left = read_side(screening, viruses, Remark::Kind::joined_virus);
  const auto right = read_side(screening, people, Remark::Kind::joined_dna);
  if (right.size() > max_cases / left.size()) return Error{"too-many-cases", 0, max_cases};
  for (const Sequence& dna : right) {
    for (const Sequence& virus : left) screening.cases.push_back({virus, dna});
  }
  return screening;
}

}  // namespace chuan
