#include "machine.hpp"

#include <algorithm>
#include <cstdlib>

#include "chuan/characters.hpp"
#include "chuan/strings/structures.hpp"
#include "functions.hpp"

namespace chuan::strings {

using worksheet::Value;
using Kind = Value::Kind;

struct Machine::Call {
  const Node* node = nullptr;
  /// Null for brackets and signs, whose value so far is `passed`.
  const Function* function = nullptr;
  Operand passed = {};
  std::vector<const Node*> nodes = {};
  /// The arguments by kind, each in order.
  std::vector<std::shared_ptr<const String>> strings = {};
  std::vector<Count> numbers = {};
  std::vector<Value> shown = {};

  /// The next argument's letter in functions.hpp, or a space for any value.
  [[nodiscard]] char parameter() const {
    if (function != nullptr) return function->parameters[nodes.size()];
    return node->kind == Node::Kind::group ? ' ' : 'n';
  }
};

namespace {

/// The automaton takes about this many times a character's memory.
constexpr Count distinct_weight = 50;

bool is_name(const worksheet::Node& node) {
  return node.kind == worksheet::Node::Kind::word && !is_digit(node.text.front());
}

bool changes_first_argument(const worksheet::Node& node) {
  if (node.kind != worksheet::Node::Kind::call) return false;
  return std::any_of(functions.begin(), functions.end(), [&](const Function& it) {
    return changes_variable(it) && node.count >= std::ssize(it.parameters) &&
           worksheet::is_among(node.text, it.names);
  });
}

/// Runs an operation that makes a string.
Made make(Op op, const String& like, std::span<const std::shared_ptr<const String>> s,
          std::span<const Count> n, Cost& cost, Count room) {
  switch (op) {
    case Op::concat: return concat(*s[0], *s[1], cost);
    case Op::substring: return substring(*s[0], n[0], n[1], cost);
    case Op::replace: return replace(*s[0], *s[1], *s[2], cost, room);
    case Op::insert: return insert(*s[0], n[0], *s[1], cost);
    case Op::erase: return erase(*s[0], n[0], n[1], cost);
    case Op::clear: return assign(like, {}, cost);
    default: return copy(like, *s[0], cost);
  }
}

Count cells_read(Op op, std::span<const std::shared_ptr<const String>> strings) {
  for (const Op at_once :
       {Op::clear, Op::destroy, Op::empty, Op::length, Op::count, Op::count_non_empty}) {
    if (op == at_once) return 0;
  }
  Count cells = 0;
  for (const auto& string : strings) cells += string->length();
  return op == Op::distinct || op == Op::distinct_non_empty ? cells * distinct_weight : cells;
}

}  // namespace

Value shown(const Operand& operand, Index longest) {
  if (operand.kind != Kind::string) return {operand.kind, operand.number};
  const Index size = operand.string->length();
  return {Kind::string, size, read(*operand.string, 0, longest), size > longest};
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
  Parsed<Operand> result = statement.error ? Parsed<Operand>(*statement.error)
                                           : evaluate(program_.nodes[statement.root]);
  Variable variable;
  if (result) {
    variable.value = *result;
  } else {
    // An overflow is told again at each use, because the page shows no error on its line.
    const bool overflow = result.error().code == "fixed-overflow";
    variable.fault = overflow ? result.error() : TextError{"failed-name", target.line};
    // Later lines must not use the old value of anything that this one was to change. Its nodes lie
    // side by side, up to the root.
    const auto& nodes = program_.nodes;
    for (auto id = statement.root; id >= 0 && nodes[id].begin >= target.begin; --id) {
      if (changes_first_argument(nodes[id]) && is_name(nodes[nodes[id].first])) {
        variables_[nodes[nodes[id].first].text] = variable;
      }
    }
  }
  if (!target.text.empty()) variables_[target.text] = variable;
  return result;
}

// Not recursive: 1,000 levels would overflow the stack of WASM, and that of a browser's worker.
Parsed<Operand> Machine::evaluate(const Node& root) {
  std::vector<Call> waiting;
  for (const Node* node = &root;;) {
    const char parameter = waiting.empty() ? ' ' : waiting.back().parameter();
    if ((parameter == 'v' || parameter == 'd') && !is_name(*node)) return fail(*node, "not-a-name");
    if (node->kind == Node::Kind::call || node->kind == Node::Kind::group) {
      Parsed<Call> call = open(*node);
      if (!call) return call.error();
      waiting.push_back(*std::move(call));
      node = &program_.nodes[node->first];
      continue;
    }
    Parsed<Operand> value = parameter == 'v'                 ? Operand{}
                            : node->kind == Node::Kind::word ? look_up(*node)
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

Parsed<Operand> Machine::literal(const Node& node) {
  Cost cost;
  Made made = assign(like_, node.text, cost);
  return settle(std::move(made), cost, node, nullptr);
}

Parsed<Operand> Machine::look_up(const Node& word) {
  if (!is_name(word)) {
    Count number = 0;
    for (const char32_t digit : word.text) {
      if (!is_digit(digit)) return fail(word, "not-a-number");
      number = number * 10 + (digit - U'0');
      if (number > max_exact) return fail(word, "number-too-large", -max_exact, max_exact);
    }
    return Operand{Kind::number, number};
  }
  const auto found = variables_.find(word.text);
  if (found == variables_.end()) return fail(word, "unknown-name");
  const auto& [value, fault] = found->second;
  if (fault.code == "fixed-overflow") return fault;
  if (!fault.code.empty()) return fail(word, fault.code, fault.line, fault.line);
  Operand operand = value;
  operand.cost = {};
  if (operand.kind != Kind::string) operand.string = nullptr;
  return operand;
}

Parsed<Machine::Call> Machine::open(const Node& node) const {
  const bool is_group = node.kind == Node::Kind::group;
  if (is_group && node.count != 1) return fail(node, "not-a-string");
  if (is_group || node.text == U"+" || node.text == U"-") return Call{&node};
  const auto named = [&](const Function& it) { return worksheet::is_among(node.text, it.names); };
  const auto function = std::find_if(functions.begin(), functions.end(), named);
  if (function == functions.end()) {
    return TextError{"unknown-function", node.line, node.column,
                     node.text.substr(0, quoted_length)};
  }
  const Count fewest = std::ssize(function->parameters);
  const Count most = fewest + std::count_if(function + 1, functions.end(), named);
  const std::string_view name = name_of(*function);
  if (node.count < fewest || node.count > most) {
    return TextError{"wrong-argument-count",         node.line, node.column,
                     Text(name.begin(), name.end()), fewest,    most};
  }
  return Call{&node, &function[node.count - fewest]};
}

std::optional<TextError> Machine::take(Call& call, const Node& argument,
                                       const Operand& value) const {
  const char parameter = call.parameter();
  if (parameter == ' ') {
    call.passed = value;
  } else if (parameter == 'n') {
    if (value.kind != Kind::number) return fail(argument, "not-a-number");
    call.numbers.push_back(value.number);
  } else if (parameter != 'v') {
    if (value.kind != Kind::string) return fail(argument, "not-a-string");
    call.strings.push_back(value.string);
  }
  call.nodes.push_back(&argument);
  if (record_ != nullptr) {
    call.shown.push_back(is_name(argument) ? Value{Kind::name, 0, source_of(program_, argument)}
                                           : shown(value, quoted_length));
  }
  return std::nullopt;
}

Parsed<Operand> Machine::finish(Call& call) {
  const Node& node = *call.node;
  if (call.function == nullptr) {
    Count& total = call.passed.number;
    for (const Count term : call.numbers) {
      total += node.text == U"-" ? -term : term;
      if (std::abs(total) > max_exact) return fail(node, "number-too-large", -max_exact, max_exact);
    }
    return call.passed;
  }
  const Op op = call.function->op;
  const Count work = cells_read(op, call.strings);
  if (work > left_) {
    exhausted_ = true;
    return fail(node, "over-budget", 0, budget_);
  }
  left_ -= work;
  Parsed<Operand> result = apply(call, node);
  if (!result) return result;
  if (changes_variable(*call.function)) {
    variables_[call.nodes[0]->text] = {*result,
                                       {op == Op::destroy ? "destroyed-name" : "", node.line}};
  }
  if (wants_step(record_)) {
    record_->steps.push_back(
        {name_of(*call.function), std::move(call.shown), shown(*result, quoted_length)});
  }
  return result;
}

Parsed<Operand> Machine::apply(const Call& call, const Node& node) {
  const auto& strings = call.strings;
  const String& s = *strings.front();
  const auto number = [&](Count value) { return Operand{Kind::number, value, strings.front()}; };
  const auto truth = [&](bool value) {
    return Operand{Kind::boolean, value ? 1 : 0, strings.front()};
  };
  const Op op = call.function->op;
  switch (op) {
    case Op::destroy: return Operand{Kind::boolean, 1};
    case Op::empty: return truth(s.length() == 0);
    case Op::equal: return truth(compare(s, *strings[1]) == 0);
    case Op::compare: return number(compare(s, *strings[1]));
    case Op::length: return number(s.length());
    case Op::count:
    case Op::count_non_empty: return number(count_substrings(s) + (op == Op::count ? 1 : 0));
    case Op::distinct:
    case Op::distinct_non_empty:
      return number(count_distinct_substrings(s) + (op == Op::distinct ? 1 : 0));
    case Op::index: {
      const auto found = index(s, *strings[1], call.numbers.empty() ? 1 : call.numbers[0]);
      if (found) return number(*found);
      return fail(*call.nodes[2], found.error().code, found.error().min, found.error().max);
    }
    default: {
      Cost cost;
      Made made = make(op, like_, strings, call.numbers, cost, left_);
      return settle(std::move(made), cost, node, &call);
    }
  }
}

Parsed<Operand> Machine::settle(Made made, const Cost& cost, const Node& node, const Call* call) {
  if (made) {
    // A chunk's pointer counts as a cell.
    left_ -= (*made)->cells() + cost.allocated;
    if (left_ >= 0) return Operand{Kind::string, 0, *std::move(made), cost};
  }
  if (made || made.error().code == "over-budget") {
    exhausted_ = true;
    return fail(node, "over-budget", 0, budget_);
  }
  const auto [code, min, max] = made.error();
  if (code != "string-too-long" && call != nullptr) {
    return fail(*call->nodes[code == "len-out-of-range" ? 2 : 1], code, min, max);
  }
  if (max != SString::maxlen) return fail(node, code, min, max);

  // The same once more on the heap gives what the textbook would cut off.
  const HString heap;
  Cost uncounted;
  std::vector<std::shared_ptr<const String>> strings;
  if (call != nullptr) {
    for (const auto& string : call->strings) strings.emplace_back(*copy(heap, *string, uncounted));
  }
  const auto whole = call == nullptr ? *assign(heap, node.text, uncounted)
                                     : *make(call->function->op, heap, strings, call->numbers,
                                             uncounted, max_text_length);
  left_ -= whole->cells();
  return TextError{"fixed-overflow",
                   node.line,
                   node.column,
                   read(*whole, SString::maxlen, quoted_length),
                   0,
                   max};
}

}  // namespace chuan::strings
