// The unit, its classes and their members. All are known before any body is translated.
#include <algorithm>

#include "../../run/objects/exceptions.hpp"
#include "translator.hpp"

namespace chuan::code::java {
namespace {

/// Each use of a name looks at them all.
constexpr std::size_t max_classes = 200;
constexpr std::size_t max_overloads = 50;

}  // namespace

Read read_program(const Tokens& tokens) {
  Read read;
  Unit unit;
  parse(tokens, unit);
  if (!unit.obstacle && unit.classes.size() > max_classes)
    unit.obstacle = unit.classes.back().token->obstacle("unsupported", "so many classes");
  if (unit.obstacle)
    read.obstacles.push_back(*unit.obstacle);
  else
    Translator(read, unit).translate();
  return read;
}

Term Translator::fail(std::string_view code, std::string subject) {
  note_mistake(code, std::move(subject));
  return {types_.of(Type::Is::broken)};
}

Term Translator::mismatch(const Type& first, std::string_view between, const Type& second) {
  return fail("mismatch", first.spelling() + " " + std::string(between) + " " + second.spelling());
}

Term Translator::lacks_member(const Type& type, const std::string& name) {
  const bool asks_length = type.may_be_null() && is_among(name, "length size");
  return asks_length ? fail("wrong-length") : fail("no-member", name);
}

int Translator::class_named(const std::string& name) const {
  for (int number = 1; number < std::ssize(unit_.classes); ++number) {
    if (unit_.classes[number].name == name) return number;
  }
  return -1;
}

const Type* Translator::type_of_class(int number) {
  return types_.of(
      {.is = Type::Is::reference, .family = unit_.classes[number].name, .record = number});
}

const Type* Translator::resolve(const Expression& type) {
  std::vector<const Type*> arguments;
  arguments.reserve(type.parts.size());
  for (const Expression* const each : type.parts) arguments.push_back(resolve(*each));
  if (type.text == "[]") return types_.array_of(arguments[0]);
  if (objects::is_exception(type.text)) return types_.named("Exception");
  if (const int own = class_named(type.text); own >= 0) return type_of_class(own);
  if (const Type* const known = types_.known(type.text, arguments)) return known;
  token_ = type.token;
  return fail("unknown-type", type.text).type;
}

void Translator::declare_fields(int owner) {
  RecordShape& record = program_.records.emplace_back(RecordShape{1});
  for (const Statement* const field : unit_.classes[owner].fields) {
    if (field->is != Statement::Is::declaration) continue;
    Term term{.type = resolve(*field->type), .name = name_of(field->name)};
    Slot slot = describe(field->name, *term.type);
    if (field->is_static) {
      term.is = Term::Is::variable;
      slot.place = term.operand = new_static(term.type->zero());
    } else {
      term.is = Term::Is::field;
      slot.place = static_cast<std::int32_t>(record.cells++);
      term.index = constant_operand(slot.place);
    }
    (field->is_static ? program_.globals : record.fields).push_back(slot);
    members_[owner].fields[field->name] = {term, std::exchange(mistake_, std::nullopt)};
  }
}

void Translator::declare_method(int owner, const Method& method) {
  const Statement& head = method.head;
  const bool is_constructor = head.type == nullptr;
  const std::string key = is_constructor ? "" : head.name;
  token_ = head.token;
  Callable callable{&method, static_cast<int>(program_.functions.size()), owner,
                    is_constructor ? types_.of(Type::Is::nothing) : resolve(*head.type)};
  Function described{.name = head.name,
                     .line = head.token->line,
                     .result = describe("", *callable.result),
                     .is_constructor = is_constructor,
                     .is_main = head.name == "main" && head.is_static,
                     .supplied = method.body == nullptr};
  if (callable.has_object())
    described.parameters.push_back(describe("this", *type_of_class(owner)));
  for (const Statement* const parameter : method.parameters) {
    callable.parameters.push_back(resolve(*parameter->type));
    described.parameters.push_back(describe(parameter->name, *callable.parameters.back()));
  }
  if (class_named(unit_.classes[owner].base) >= 0 && callable.has_object()) unsupported("extends");
  const bool is_crowded = members_[owner].methods.count(key) >= max_overloads;
  if (is_crowded) unsupported("so many functions of one name");
  callable.obstacle = std::exchange(mistake_, std::nullopt);
  if (is_constructor) program_.records[owner].constructors.push_back(callable.number);
  program_.functions.push_back(std::move(described));
  callables_.push_back(std::move(callable));
  if (!is_crowded) members_[owner].methods.emplace(key, &callables_.back());
}

void Translator::initialise_fields(bool are_static) {
  const std::vector<const Statement*>& fields = unit_.classes[owner_].fields;
  const auto target_of = [&](const Statement& field) {
    Term target = members_[owner_].fields[field.name].term;
    target.constant.reset();
    if (!are_static) target.operand = self().operand;
    return target;
  };
  for (const Statement* const field : fields) {
    if (are_static || field->is_static || field->is != Statement::Is::declaration) continue;
    const Term target = target_of(*field);
    store(target, {target.type, constant_operand(target.type->zero())});
  }
  for (const Statement* const field : fields) {
    if (field->is_static != are_static || mistake_) continue;
    if (field->is == Statement::Is::block) {
      statement(*field);
    } else if (field->expression != nullptr) {
      // One that is not read, such as a logger, costs only the methods that use it.
      Variable& variable = members_[owner_].fields[field->name];
      const int start = here();
      token_ = field->token;
      scoped([&] { initialise(variable, *field, target_of(*field)); });
      if (!mistake_) continue;
      variable.obstacle = std::exchange(mistake_, std::nullopt);
      program_.code.resize(start);
      program_.places.resize(start);
    }
  }
}

/// As javac judges it: by the ways that there are, whether or not a run takes them.
bool Translator::may_reach(int instruction) {
  std::vector<bool> is_reached(here() - function().entry + 1);
  std::vector<int> left = {function().entry};
  for (auto each = program_.handlers.rbegin();
       each != program_.handlers.rend() && each->target >= function().entry; ++each)
    left.push_back(each->target);
  while (!left.empty()) {
    const int at = left.back();
    left.pop_back();
    if (at == instruction) return true;
    if (at < 0 || is_reached[at - function().entry]) continue;
    is_reached[at - function().entry] = true;
    const Op op = program_.code[at].op;
    if (op >= Op::jump && op <= Op::jump_not_less)
      left.push_back(body_.labels[program_.code[at].a]);
    if (op != Op::jump && op < Op::leave) left.push_back(at + 1);
  }
  return false;
}

void Translator::translate_method(const Callable& callable) {
  const Method& method = *callable.syntax;
  token_ = method.head.token;
  owner_ = callable.owner;
  callable_ = &callable;
  begin_body(callable.number);
  mistake_ = method.obstacle ? method.obstacle : callable.obstacle;
  scoped([&] {
    if (callable.has_object()) new_register();
    for (std::size_t k = 0; k < method.parameters.size(); ++k)
      bind(method.parameters[k]->name, callable.parameters[k], new_register());
    if (function().is_main && method.parameters.size() == 1)
      move(0, internal("<array>", {}, callable.parameters[0]).operand);
    if (function().is_constructor) {
      emit(
          {.op = Op::store_field, .a = constant_operand(owner_), .b = 0, .c = constant_operand(0)});
      initialise_fields(false);
    }
    if (method.body != nullptr && !method.obstacle) statement(*method.body);
    if (callable.result->is != Type::Is::nothing && may_reach(here()))
      fail("missing-return", method.head.name);
    emit({.op = Op::leave, .a = constant_operand(0)});
  });
  end_body();
}

void Translator::translate() {
  program_.overflow_crashes = false;
  program_.rules = &java_library::rules;
  const int classes = static_cast<int>(unit_.classes.size());
  members_.resize(classes);
  for (int owner = 0; owner < classes; ++owner) {
    const Class& each = unit_.classes[owner];
    declare_fields(owner);
    for (const Method& method : each.methods) declare_method(owner, method);
    if (members_[owner].methods.contains("")) continue;
    declare_method(owner, default_constructors_.emplace_back(
                              Method{{.token = each.token, .name = each.name}}));
  }
  begin_body(0);
  for (owner_ = 0; owner_ < classes; ++owner_) initialise_fields(true);
  emit({.op = Op::leave, .a = constant_operand(0)});
  if (mistake_) read_.obstacles.push_back(*mistake_);
  end_body();
  // Constructors first, so that it is known which fields cannot be read.
  for (const bool constructors : {true, false}) {
    for (const Callable& callable : callables_) {
      if (program_.functions[callable.number].is_constructor == constructors)
        translate_method(callable);
    }
  }
}

}  // namespace chuan::code::java
