#include "chuan/worksheet/record.hpp"

#include <algorithm>

#include "wording.hpp"

namespace chuan::worksheet {

Page page_of(const Program& program, Index selected) {
  Page page;
  page.statement_count = static_cast<Index>(program.statements.size());
  page.selected =
      selected >= 0 && selected < page.statement_count ? selected : page.statement_count - 1;
  page.first = page.selected - page.selected % records_a_page;
  for (Index k = page.first; k < std::min(page.first + records_a_page, page.statement_count); ++k) {
    const Node& whole = program.statements[k].whole;
    Record& record = page.records.emplace_back();
    record.line = whole.line;
    record.source = source_of(program, whole);
    record.target = whole.text.substr(0, quoted_length);
    if (program.doubtful_targets.contains(whole.text)) {
      record.cautions.push_back({Caution::Kind::separate, record.target,
                                 Text(name_in(whole.text).substr(0, quoted_length))});
    }
  }
  return page;
}

Record* record_of(Page& page, Index k) {
  const Index place = k - page.first;
  return place >= 0 && place < std::ssize(page.records) ? &page.records[place] : nullptr;
}

bool wants_step(Record* record) { return record != nullptr && record->step_count++ < most_steps; }

}  // namespace chuan::worksheet
