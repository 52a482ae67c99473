#include "chuan/strings/evaluate.hpp"

#include "counting.hpp"
#include "machine.hpp"
#include "paged.hpp"

namespace chuan::strings {

using namespace worksheet;

namespace {

/// Runs the page's statements by another reading, for the last that then has another value.
std::optional<Record> last_difference(const Program& program, Working& working, Limits limits,
                                      Reading reading) {
  const PagedString heap;
  Machine machine(program, heap, limits, reading);
  std::optional<Record> last;
  for (Index k = 0; k < working.page.first + std::ssize(working.page.records); ++k) {
    const Parsed<Operand> result = machine.run(program.statements[k], nullptr);
    const Record* const record = record_of(working.page, k);
    if (record == nullptr || !result) continue;
    const Value value = shown(*result, quoted_length);
    if (record->error || value.number != record->value.number || value.text != record->value.text) {
      last = Record{record->line, record->source, record->target, value, {}, {}};
    }
  }
  working.exhausted = working.exhausted || machine.exhausted();
  return last;
}

}  // namespace

Parsed<Value> evaluate(Text source, const String& like, Reading reading) {
  const Parsed<Program> program = parse(std::move(source), Dialect::strings);
  if (!program) return program.error();
  Machine machine(*program, like, {full_budget, full_memory}, reading);
  Operand last;
  for (const Statement& statement : program->statements) {
    Parsed<Operand> result = machine.run(statement, nullptr);
    if (!result) return machine.with_suggestion(result.error());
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
  const PagedString heap;
  const LString chain(options.chunk_size);
  const Limits limits{options.budget, options.memory};
  bool drawn = false;
  bool refused = false;
  bool used_base = false;
  bool used_in_place = false;

  for (const String* like : std::initializer_list<const String*>{&fixed, &heap, &chain}) {
    if (like == &chain && !drawn) break;
    Machine machine(*program, *like, limits, options.reading);
    const Index end =
        like == &chain ? page.selected + 1 : page.first + static_cast<Index>(page.records.size());
    for (Index k = 0; k < end; ++k) {
      Record* const record = like == &heap ? record_of(page, k) : nullptr;
      const Parsed<Operand> result = machine.run(program->statements[k], record);
      if (record != nullptr && result) record->value = shown(*result, quoted_length);
      if (record != nullptr && !result) record->error = machine.with_suggestion(result.error());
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
    refused = refused || (like == &heap && machine.refused());
    used_base = used_base || machine.used_base();
    used_in_place = used_in_place || machine.used_in_place();
  }
  if (!drawn) working.pictures.clear();

  // A reading that no call depended on cannot change a value, so it is not tried.
  const auto [base, in_place] = options.reading;
  if (used_base && !refused) {
    const Base other = base == Base::one ? Base::zero : Base::one;
    working.other_base = last_difference(*program, working, limits, {other, in_place});
  }
  if (used_in_place && !refused) {
    working.other_in_place = last_difference(*program, working, limits, {base, !in_place});
  }
  working.full_density =
      full_density(options.chunk_size, options.sizes.pointer, options.sizes.character);
  return working;
}

}  // namespace chuan::strings
