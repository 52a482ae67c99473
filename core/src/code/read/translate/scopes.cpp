// What names and types stand for.
#include <algorithm>
#include <array>
#include <limits>

#include "translator.hpp"

namespace chuan::code::translate {
namespace {

struct StandardValue {
  std::string_view names;
  std::int64_t number;
  Format format = Format::i32;
};

constexpr auto standard_values = std::to_array<StandardValue>({
    {"NULL nullptr EXIT_SUCCESS LC_ALL _IONBF", 0},
    {"EXIT_FAILURE", 1},
    {"EOF", -1},
    {"BUFSIZ", 8192},
    {"CHAR_MAX", 127},
    {"UCHAR_MAX", 255},
    {"INT_MAX INT32_MAX", std::numeric_limits<std::int32_t>::max()},
    {"INT_MIN INT32_MIN", std::numeric_limits<std::int32_t>::min()},
    {"UINT_MAX", std::numeric_limits<std::uint32_t>::max(), Format::u32},
    {"LONG_MAX LLONG_MAX", std::numeric_limits<std::int64_t>::max(), Format::i64},
    {"LONG_MIN LLONG_MIN", std::numeric_limits<std::int64_t>::min(), Format::i64},
    {"CLOCKS_PER_SEC", 1'000'000, Format::i64},
    {"npos SIZE_MAX", c_library::npos, Format::u64},
});

}  // namespace

const Type& Translator::derived(Type::Is is, const Type& element) {
  if (element.depth >= max_nesting) fail("too-deep");
  const Type& inner = element.depth >= max_nesting ? int_type() : element.referred();
  return types_.emplace_back(
      Type{.is = is, .format = Format::i64, .element = &inner, .depth = inner.depth + 1});
}

std::int64_t Translator::constant_of(const Expression& source) {
  const Term term = expression(source);
  if (!term.constant || !term.type->is_whole()) unsupported("a value that is not a plain constant");
  return term.constant.value_or(1);
}

const Type& Translator::resolve_array(const syntax::Type& type) {
  Type array = derived(Type::Is::array, resolve(*type.inner));
  array.supplied = type.token->supplied;
  if (type.count != nullptr) {
    const Term count = coerce(expression(*type.count), long_type());
    array.supplied |= type.count->token->supplied;
    if (count.constant && *count.constant < 0) fail("mismatch", "a negative size");
    if (count.constant) {
      array.count = std::clamp<std::int64_t>(*count.constant, 0, huge_size);
    } else {
      array.counted_in = scopes_.size() == 1 ? new_static({}) : new_register();
      move(*array.counted_in, count);
    }
  }
  return types_.emplace_back(array);
}

void Translator::define_record(Record& record, const syntax::Record& definition) {
  for (const Declaration& member : definition.members) {
    if (mistake_) return;
    token_ = member.token;
    if (member.obstacle || member.is_typedef || member.is_static || member.name.empty()) {
      declare(member, &record);
      continue;
    }
    const Type& declared = resolve(*member.type);
    const Type& type = declared.referred();
    const bool is_open_ended = type.is == Type::Is::array && type.count <= 1;
    if (!has_constant_size(type) || is_open_ended) unsupported("a field of no fixed size");
    // A copy does as well as a reference to what never changes.
    if (&type != &declared && !member.is_const) unsupported("a field that is a reference");
    record.fields.push_back({&member, mistake_ ? &int_type() : &type});
    record.is_constructed |=
        member.value != nullptr || (type.record != nullptr && type.record->is_constructed);
  }
  lay_out(record);
  RecordShape& shape = program_.records[record.number];
  shape.cells = record.cells;
  for (const Field& field : record.fields) {
    Slot& slot = shape.fields.emplace_back(describe(field.declaration->name, *field.type, true));
    slot.place = static_cast<std::int32_t>(std::min<std::int64_t>(field.offset, 1 << 30));
  }
  for (const syntax::Function* const method : definition.methods) {
    record.has_own_constructor |= method->head.name == record.name;
    declare_function(*method, &record);
  }
  if (record.is_constructed && !record.has_own_constructor) {
    static const syntax::Type no_result{.name = "void"};
    const Statement& no_statements =
        empty_bodies_.emplace_back(Statement{Statement::Is::block, token_});
    const syntax::Function implicit{.head = {&no_result, token_, record.name},
                                    .body = &no_statements};
    declare_function(default_constructors_.emplace_back(implicit), &record);
  }
  record.is_constructed |= record.has_own_constructor;
}

const Type& Translator::resolve_record(const syntax::Type& type) {
  const std::string name = type.name.empty() ? "#" + std::to_string(records_.size()) : type.name;
  const Type*& tagged = tags_[name];
  const bool is_new_version =
      tagged != nullptr && tagged->record->is_complete && type.record != nullptr;
  if (tagged == nullptr || is_new_version) {
    Record& record = records_.emplace_back(Record{name, static_cast<int>(records_.size())});
    record.key = is_new_version ? name + "#" + std::to_string(record.number) : name;
    program_.records.emplace_back();
    tagged = record.type = &types_.emplace_back(Type{.is = Type::Is::record, .record = &record});
    if (is_new_version) scopes_.front().symbols.erase(name);
    scopes_.front().symbols.emplace(name, Symbol{{tagged}, true});
  }
  const Type& result = *tagged;
  if (type.record != nullptr) define_record(*result.record, *type.record);
  return result;
}

const Type& Translator::resolve_enumeration(const syntax::Type& type) {
  std::int64_t next = 0;
  for (const auto& [name, value] : type.enumerators) {
    if (value != nullptr) next = static_cast<std::int32_t>(constant_of(*value));
    scopes_.back().symbols[name->text] = {constant(next++)};
  }
  scopes_.back().symbols.emplace(type.name, Symbol{{&int_type()}, true});
  return int_type();
}

const Type& Translator::resolve(const syntax::Type& type) {
  using Is = syntax::Type::Is;
  switch (type.is) {
    case Is::pointer: return pointer_to(resolve(*type.inner));
    case Is::reference: return derived(Type::Is::reference, resolve(*type.inner));
    case Is::array: return resolve_array(type);
    case Is::vector: {
      const Type& element = resolve(*type.inner);
      if (element.is_compound()) unsupported("a vector of structs");
      return derived(Type::Is::vector, mistake_ ? int_type() : element);
    }
    case Is::record:
    case Is::enumeration: {
      // Several declarators share one definition.
      if (const auto known = defined_.find(&type); known != defined_.end()) return *known->second;
      const Type& defined =
          type.is == Is::record ? resolve_record(type) : resolve_enumeration(type);
      return *(defined_[&type] = &defined);
    }
    default: break;
  }
  const Symbol* const symbol = type.is == Is::named ? find(type.name) : nullptr;
  if (symbol != nullptr && symbol->obstacle && !mistake_) mistake_ = symbol->obstacle;
  if (symbol != nullptr && symbol->is_type) return *symbol->term.type;
  if (type.name == "string") return string_type();
  if (tags_.contains(type.name)) return *tags_[type.name];
  const Type* const built_in = built_in_type(type.name);
  if (built_in == nullptr) unsupported(type.name);
  return built_in != nullptr ? *built_in : int_type();
}

Term Translator::cells_of(const Type& type) {
  if (has_constant_size(type)) return constant(cells_in(type), long_type());
  if (type.is != Type::Is::array || (type.count < 0 && !type.counted_in)) {
    return fail("unknown-size", type.record != nullptr ? type.record->name : "");
  }
  const Term count = type.counted_in ? Term{&long_type(), Term::Is::value, *type.counted_in}
                                     : constant(type.count, long_type());
  return calculate(Op::multiply, long_type(), count, cells_of(*type.element));
}

Term Translator::bytes_of(const Type& type) {
  if (has_constant_size(type)) return constant(bytes_in(type), size_type());
  const Term items = calculate(Op::divide, size_type(), cells_of(type), cells_of(type.innermost()));
  return calculate(Op::multiply, size_type(), items, constant(bytes_in(type.innermost())));
}

const Symbol* Translator::find(const std::string& name) {
  const auto scope = std::find_if(scopes_.rbegin(), scopes_.rend(),
                                  [&](const Scope& each) { return each.symbols.contains(name); });
  return scope == scopes_.rend() ? nullptr : &scope->symbols[name];
}

Term Translator::self() {
  if (callable_ == nullptr || !callable_->has_object) return fail("undeclared", "this");
  return {callable_->owner->type, Term::Is::value, 0};
}

Term Translator::field_of(const Term& object, const Field& field) {
  const Operand offset = constant_operand(field.offset);
  const int name = name_of(field.declaration->name);
  if (!field.type->is_compound()) {
    return {.type = field.type,
            .is = Term::Is::cell,
            .operand = object.operand,
            .index = offset,
            .name = name};
  }
  return produce(*field.type, {.op = Op::offset, .b = object.operand, .c = offset}, name);
}

std::optional<Term> Translator::standard_value(std::string_view name) {
  for (const StandardValue& value : standard_values) {
    if (is_among(name, value.names)) return constant(value.number, whole_type(value.format));
  }
  if (is_among(name, "true false")) return constant(name == "true" ? 1 : 0, bool_type);
  if (name == "endl") return constant('\n', char_type());
  if (is_among(name, "cin stdin")) return constant(c_library::input_stream, stream_type);
  if (is_among(name, "cout stdout")) return constant(c_library::output_stream, stream_type);
  if (is_among(name, "cerr clog stderr")) return constant(c_library::error_stream, stream_type);
  if (name == "ws") return internal("<ws>", {});
  if (name == "boolalpha") return internal("<boolalpha>", {});
  if (is_among(name, "flush fixed left right")) return Term{&void_type};
  return {};
}

Term Translator::named(const Expression& source) {
  const std::string& name = source.text;
  const Symbol* symbol = find(name.starts_with("::") ? name.substr(2) : name);
  const auto& globals = scopes_.front().symbols;
  const auto global = globals.find(name.starts_with("::") ? name.substr(2) : name);
  if (name.starts_with("::") && global != globals.end()) symbol = &global->second;
  const bool is_local = symbol != nullptr && (global == globals.end() || symbol != &global->second);
  if (const Record* const owner = callable_ != nullptr && !is_local ? callable_->owner : nullptr) {
    if (name == "this") return address_of(self());
    if (const Field* const field = owner->field(name)) {
      function().uses.push_back(name);
      return field_of(self(), *field);
    }
    if (const Symbol* const shared = find(owner->qualified(name))) symbol = shared;
  }
  if (symbol != nullptr && symbol->obstacle && !mistake_) mistake_ = symbol->obstacle;
  if (symbol != nullptr && !symbol->is_type) {
    if (symbol->is_global) function().uses.push_back(program_.names[symbol->term.name]);
    return symbol->term;
  }
  if (const auto value = standard_value(source.token->text)) return *value;
  if (overloads_.contains(name)) return unsupported("a pointer to a function");
  return name.find("::") != std::string::npos ? unsupported(name) : fail("undeclared", name);
}

void Translator::open_scope() { scopes_.push_back({{}, body_.top, function().locals.size()}); }

void Translator::close_scope() {
  for (Local& local : std::span(function().locals).subspan(scopes_.back().first_local)) {
    if (local.to == 0) local.to = static_cast<int>(program_.code.size());
  }
  body_.top = scopes_.back().top;
  scopes_.pop_back();
}

}  // namespace chuan::code::translate
