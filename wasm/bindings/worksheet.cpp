#include "worksheet.hpp"

namespace chuan::bindings {
namespace {

val from_step(const worksheet::Step& step) {
  return object({{"function", std::string(step.function)},
                 {"arguments", array(step.arguments, from_value)},
                 {"value", from_value(step.value)},
                 {"changed", step.changed}});
}

val from_caution(const worksheet::Caution& caution) {
  return object({{"kind", caution.kind},
                 {"name", caution.name},
                 {"suggestion", caution.suggestion},
                 {"line", caution.line}});
}

}  // namespace

val from_record(const worksheet::Record& record) {
  return object({{"line", record.line},
                 {"source", record.source},
                 {"target", record.target},
                 {"value", from_value(record.value)},
                 {"error", record.error ? from_error(*record.error) : val::null()},
                 {"steps", array(record.steps, from_step)},
                 {"stepCount", record.step_count},
                 {"cautions", array(record.cautions, from_caution)},
                 {"facts", array(record.facts, from_step)}});
}

val from_value(const worksheet::Value& value) {
  return object({{"kind", value.kind},
                 {"number", value.number},
                 {"text", value.text},
                 {"cut", value.cut},
                 {"named", value.named}});
}

val from_page(const worksheet::Page& page) {
  return object({{"statementCount", page.statement_count},
                 {"selected", page.selected},
                 {"first", page.first},
                 {"size", worksheet::records_a_page},
                 {"records", array(page.records, from_record)}});
}

}  // namespace chuan::bindings
