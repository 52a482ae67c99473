#include "machine.hpp"

#include <algorithm>
#include <cstdlib>

#include "../spelling.hpp"
#include "chuan/characters.hpp"

namespace chuan::strings {

using worksheet::is_among;
using worksheet::Value;
using Kind = Value::Kind;

namespace {

bool is_name(const worksheet::Node& node) {
  return node.kind == worksheet::Node::Kind::word && !is_digit(node.text.front());
}

/// `s.length` needs `s`.
Text before_dot(const Text& word) { return word.substr(0, word.find(U'.')); }

/// `StringLength` and `DelStr` are `Length` and `Del`.
TextView without_affix(TextView name) {
  for (const std::string_view affix : {"String", "Str"}) {
    if (name.size() <= affix.size()) continue;
    const std::size_t rest = name.size() - affix.size();
    if (is_among(name.substr(0, affix.size()), affix)) return name.substr(affix.size());
    if (is_among(name.substr(rest), affix)) return name.substr(0, rest);
  }
  return name;
}

}  // namespace

char Machine::Call::parameter() const {
  if (function == &joining) return 's';
  if (function != nullptr) return function->parameters[taken];
  return node->kind == Node::Kind::group ? ' ' : 'n';
}

Value shown(const Operand& operand, Index longest) {
  if (operand.kind != Kind::string) return {operand.kind, operand.number, operand.text};
  const Index size = operand.string->length();
  return {Kind::string, size, read(*operand.string, 0, longest), size > longest};
}

Machine::Machine(const worksheet::Program& program, const String& like, Limits limits,
                 Reading reading)
    : program_(program),
      like_(like),
      reading_(reading),
      limits_(limits),
      left_(limits.budget),
      free_bytes_(limits.memory) {
  for (const Node& node : program.nodes) {
    if (is_name(node)) last_uses_[before_dot(node.text)] = node.begin;
  }
}

void Machine::release(const Node& mention, Index end) {
  const Text name = before_dot(mention.text);
  const auto found = variables_.find(name);
  if (found != variables_.end() && last_uses_[name] < end) found->second.value.string = nullptr;
}

TextError Machine::with_suggestion(TextError error) const {
  std::vector<Text> known;
  if (error.code == "unknown-name") {
    for (const auto& [name, variable] : variables_) {
      if (name != error.subject) known.push_back(name.substr(0, quoted_length));
    }
  } else if (error.code == "unknown-function") {
    for (const Function& function : functions) {
      if (function.op != Op::slice) add_names(known, function.names);
    }
  }
  error.suggestion = nearest(error.subject, known);
  if (error.suggestion.empty() && error.code == "unknown-function") {
    error.suggestion = nearest(without_affix(error.subject), known);
  }
  return error;
}

TextError Machine::fail(const Node& node, std::string_view code, Count min, Count max) const {
  return error_at(program_, node, code, min, max);
}

Parsed<Operand> Machine::run(const worksheet::Statement& statement, worksheet::Record* record) {
  record_ = record;
  const Node& target = statement.whole;
  if (!target.text.empty() && !is_name(target)) {
    return TextError{"not-a-name", target.line, target.column,
                     target.text.substr(0, quoted_length)};
  }
  alone_ = statement.error || !target.text.empty() ? nullptr : &program_.nodes[statement.root];
  Parsed<Operand> result = statement.error ? Parsed<Operand>(*statement.error)
                                           : evaluate(program_.nodes[statement.root]);
  // The statement's nodes lie side by side, up to the root.
  const auto& nodes = program_.nodes;
  const auto is_own = [&](auto id) { return id >= 0 && nodes[id].begin >= target.begin; };
  Variable variable;
  if (result) {
    variable.value = *result;
    if (result->kind != Kind::string) variable.value.string = nullptr;
  } else {
    // An overflow is told again at each use, because the page shows no error on its line.
    const bool overflow = result.error().code == "fixed-overflow";
    variable.fault = overflow ? result.error() : TextError{"failed-name", target.line};
    // Later lines must not use the old value of anything that this one was to change.
    for (auto id = statement.root; is_own(id); --id) {
      if (nodes[id].kind != Node::Kind::call) continue;
      const Parsed<const Function*> function = function_of(nodes[id]);
      const Text* const changed = function ? changed_by(**function, nodes[id]) : nullptr;
      if (changed != nullptr) variables_[*changed] = variable;
    }
  }
  if (!target.text.empty()) variables_[target.text] = variable;
  release(target, target.end);
  for (auto id = statement.root; is_own(id); --id) release(nodes[id], target.end);
  return result;
}

// Not recursive: 1,000 levels would overflow the stack of WASM, and that of a browser's worker.
Parsed<Operand> Machine::evaluate(const Node& root) {
  std::vector<Call> waiting;
  for (const Node* node = &root;;) {
    const char parameter = waiting.empty() ? ' ' : waiting.back().parameter();
    if (node->kind == Node::Kind::call || node->kind == Node::Kind::group) {
      Parsed<Call> call = open(*node);
      if (!call) return call.error();
      waiting.push_back(*std::move(call));
      node = &program_.nodes[node->first];
      continue;
    }
    if (parameter == 'v' || parameter == 'l') note_if_unset(*node, *waiting.back().node);
    Parsed<Operand> value = parameter == 'v'                 ? Operand{}
                            : node->kind == Node::Kind::word ? look_up(*node, parameter)
                                                             : literal(*node);
    // A last argument completes its call, whose value goes outwards in turn.
    for (;; waiting.pop_back()) {
      if (!value || waiting.empty()) return value;
      if (const auto error = take(waiting.back(), *node, *value)) return *error;
      if (node->next != worksheet::no_node) break;
      node = waiting.back().node;
      value = finish(waiting.back());
    }
    node = &program_.nodes[node->next];
  }
}

void Machine::note_if_unset(const Node& word, const Node& call) const {
  if (record_ == nullptr || record_->cautions.size() == worksheet::most_cautions) return;
  // StrAssign and StrCopy do nothing but set it.
  if (!is_name(word) || variables_.contains(word.text) || call.count == 2) return;
  Text twin = word.text;
  twin[0] ^= is_ascii_letter(twin[0]) ? U'a' - U'A' : 0;
  if (!variables_.contains(twin)) return;
  // The textbook's Concat(T, s, t) has both.
  for (auto id = call.first; id != worksheet::no_node; id = program_.nodes[id].next) {
    if (is_name(program_.nodes[id]) && program_.nodes[id].text == twin) return;
  }
  record_->cautions.push_back(
      {worksheet::Caution::Kind::unset, source_of(program_, word), twin.substr(0, quoted_length)});
}

Parsed<Operand> Machine::literal(const Node& node) {
  Cost cost;
  Made made = assign(like_, node.text, cost);
  return settle(std::move(made), cost, node, nullptr);
}

Parsed<Operand> Machine::look_up(const Node& word, char parameter) const {
  if (!is_name(word)) {
    Count number = 0;
    for (const char32_t digit : word.text) {
      if (!is_digit(digit)) return fail(word, "not-a-number");
      number = number * 10 + (digit - U'0');
      if (number > max_exact) return fail(word, "number-too-large", -max_exact, max_exact);
    }
    return Operand{Kind::number, number};
  }
  // The textbook's S.length, unless a variable is called that.
  constexpr TextView field = U".length";
  const bool is_field = word.text.ends_with(field) && !variables_.contains(word.text);
  const auto found =
      variables_.find(word.text.substr(0, word.text.size() - (is_field ? field.size() : 0)));
  if (found == variables_.end()) {
    // Only the usual letters stand for a length, so that a mistyped string is still an error.
    if (parameter == 'l' && is_among(word.text, "n m k")) {
      return Operand{.kind = Kind::name, .text = word.text};
    }
    return fail(word, "unknown-name");
  }
  const auto& [value, fault] = found->second;
  if (fault.code == "fixed-overflow") return fault;
  if (!fault.code.empty()) return fail(word, fault.code, fault.line, fault.line);
  if (is_field && value.kind != Kind::string) return fail(word, "not-a-string");
  if (is_field) return Operand{Kind::number, value.string->length()};
  Operand operand = value;
  operand.cost = {};
  return operand;
}

bool Machine::suits(const Function& function, const Node& call) const {
  if (function.op == Op::rest) return call.is_method;
  if (function.op == Op::slice) {
    return call.is_method && call.text == U"substring" && reading_.base == Base::zero;
  }
  if (function.parameters != "vss" || call.count != 3) return true;
  // Concat(T, S1, S2) sets T, unless it can only mean to join three strings.
  const Node& first = program_.nodes[call.first];
  return is_name(first) && !call.is_method &&
         (first.by_reference || &call == alone_ || !variables_.contains(first.text));
}

Parsed<const Function*> Machine::function_of(const Node& call) const {
  TextError error{"unknown-function", call.line, call.column, call.text.substr(0, quoted_length)};
  const TextView stem = without_affix(call.text);
  for (const Function& function : functions) {
    const bool is_named = is_among(stem, function.names) || is_among(call.text, name_of(function));
    if (!is_named || !suits(function, call)) continue;
    const Count count = std::ssize(function.parameters);
    if (count == call.count) return &function;
    error.code = "wrong-argument-count";
    error.subject = filled(name_of(function));
    error.min = error.max == 0 ? count : std::min(error.min, count);
    error.max = std::max(error.max, count);
  }
  return error;
}

const Text* Machine::changed_by(const Function& function, const Node& call) {
  const Node& first = program_.nodes[call.first];
  if (function.changes == Changes::never || !is_name(first)) return nullptr;
  if (function.changes == Changes::always || first.by_reference) return &first.text;
  if (function.changes != Changes::in_place || &call != alone_) return nullptr;
  used_in_place_ = true;
  return reading_.in_place ? &first.text : nullptr;
}

Parsed<Machine::Call> Machine::open(const Node& node) const {
  const bool is_group = node.kind == Node::Kind::group;
  if (is_group && node.count != 1) return fail(node, "not-a-string");
  if (is_group || node.text == U"+" || node.text == U"-") return Call{&node};
  const Parsed<const Function*> function = function_of(node);
  if (!function) return function.error();
  const Node& first = program_.nodes[node.first];
  if ((*function)->changes == Changes::always && !is_name(first)) return fail(first, "not-a-name");
  return Call{&node, *function};
}

std::optional<TextError> Machine::take(Call& call, const Node& argument,
                                       const Operand& value) const {
  const bool is_string = value.kind == Kind::string;
  if (call.taken == 0 && is_string && call.node->text == U"+") call.function = &joining;
  char parameter = call.parameter();
  if (call.function != nullptr && call.function != &joining && !call.strings.empty()) {
    const std::string_view all = call.function->parameters;
    const bool wants_string = std::ssize(call.strings) < std::count(all.begin(), all.end(), 's');
    const bool wants_number = std::ssize(call.numbers) < std::count(all.begin(), all.end(), 'n');
    parameter = wants_string && (is_string || !wants_number) ? 's' : 'n';
  }
  if (parameter == 'n') {
    if (value.kind != Kind::number) return fail(argument, "not-a-number");
    call.numbers.push_back({&argument, value});
  } else if (parameter != 'v') {
    const bool is_length = value.kind == Kind::number || value.kind == Kind::name;
    const bool fits = is_string || parameter == ' ' || (parameter == 'l' && is_length);
    if (!fits) return fail(argument, "not-a-string");
    call.strings.push_back({&argument, value});
  }
  ++call.taken;
  if (record_ == nullptr || call.shown.size() > worksheet::most_arguments) return std::nullopt;
  if (call.shown.size() == worksheet::most_arguments) {
    call.shown.push_back({.kind = Kind::name, .cut = true});
  } else {
    call.shown.push_back(is_name(argument) ? Value{Kind::name, 0, source_of(program_, argument)}
                                           : shown(value, quoted_length));
  }
  return std::nullopt;
}

Parsed<Operand> Machine::add_up(const Call& call) const {
  if (call.node->kind == Node::Kind::group) return call.strings.front().value;
  Count total = 0;
  for (const Argument& term : call.numbers) {
    total += call.node->text == U"-" ? -term.value.number : term.value.number;
    if (std::abs(total) > max_exact) {
      return fail(*call.node, "number-too-large", -max_exact, max_exact);
    }
  }
  return Operand{Kind::number, total};
}

Parsed<Operand> Machine::finish(Call& call) {
  if (call.function == nullptr) return add_up(call);
  Parsed<Operand> result = apply(call);
  if (!result) return result;
  const Text* const changed = changed_by(*call.function, *call.node);
  if (changed != nullptr) {
    const bool destroys = call.function->op == Op::destroy;
    variables_[*changed] = {*result, {destroys ? "destroyed-name" : "", call.node->line}};
  }
  if (wants_step(record_)) {
    record_->steps.push_back({name_of(*call.function), std::move(call.shown),
                              shown(*result, quoted_length),
                              changed == nullptr ? Text() : changed->substr(0, quoted_length)});
  }
  return result;
}

}  // namespace chuan::strings
