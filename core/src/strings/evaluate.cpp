#include "chuan/strings/evaluate.hpp"

#include "machine.hpp"

namespace chuan::strings {

using namespace worksheet;

Parsed<Value> evaluate(Text source, const String& like) {
  const Parsed<Program> program = parse(std::move(source), Dialect::strings);
  if (!program) return program.error();
  Machine machine(*program, like, full_budget);
  Operand last;
  for (const Statement& statement : program->statements) {
    Parsed<Operand> result = machine.run(statement, nullptr);
    if (!result) return result.error();
    last = *std::move(result);
  }
  return shown(last, max_text_length);
}

Parsed<Working> work_out(Text source, const WorkOptions& options) {
  const Parsed<Program> program = parse(std::move(source), Dialect::strings);
  if (!program) return program.error();
  Working working;
  Page& page = working.page = page_of(*program, options.selected);
  const SString fixed;
  const HString heap;
  const LString chain(options.chunk_size);
  bool drawn = false;

  for (const String* like : std::initializer_list<const String*>{&fixed, &heap, &chain}) {
    Machine machine(*program, *like, options.budget);
    const Index end =
        like == &chain ? page.selected + 1 : page.first + static_cast<Index>(page.records.size());
    for (Index k = 0; k < end; ++k) {
      Record* const record = like == &heap ? record_of(page, k) : nullptr;
      const Parsed<Operand> result = machine.run(program->statements[k], record);
      if (record != nullptr && result) record->value = shown(*result, quoted_length);
      if (record != nullptr && !result) record->error = result.error();
      if (!result && result.error().code == "fixed-overflow" && k >= page.first &&
          result.error().line == program->statements[k].whole.line) {
        working.overflows.push_back(k);
      }
      if (k != page.selected) continue;
      if (!result) {
        working.pictures.emplace_back(result.error());
      } else if (const String* const s = result->string.get()) {
        drawn = drawn || like == &heap;
        working.pictures.emplace_back(like == &chain ? picture_of(static_cast<const LString&>(*s),
                                                                  result->cost, options.sizes)
                                                     : picture_of(*s, result->cost, options.sizes));
      }
    }
    working.exhausted = working.exhausted || machine.exhausted();
  }
  if (!drawn) working.pictures.clear();
  return working;
}

}  // namespace chuan::strings
