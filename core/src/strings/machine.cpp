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
  Op op = Op::assign;
  std::vector<const Node*> nodes;
  /// The arguments by kind, each in order.
  std::vector<std::shared_ptr<const String>> strings;
  std::vector<Count> numbers;
};

namespace {

/// The automaton takes about this many times a character's memory.
constexpr Count distinct_weight = 50;

bool is_name(const worksheet::Node& node) {
  return node.kind == worksheet::Node::Kind::word && !is_digit(node.text.front());
}

/// Runs an operation that makes a string.
Made make(Op op, const String& like, std::span<const std::shared_ptr<const String>> s,
          std::span<const Count> n, Cost& cost) {
  switch (op) {
    case Op::concat:
      return concat(*s[0], *s[1], cost);
    case Op::substring:
      return substring(*s[0], n[0], n[1], cost);
    case Op::replace:
      return replace(*s[0], *s[1], *s[2], cost);
    case Op::insert:
      return insert(*s[0], n[0], *s[1], cost);
    case Op::erase:
      return erase(*s[0], n[0], n[1], cost);
    case Op::clear:
      return assign(like, {}, cost);
    default:
      return copy(like, *s[0], cost);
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
  const Variable failed{{}, "failed-name", target.line};
  // A failed line must not leave its variable's earlier value for later lines to use.
  if (!target.text.empty()) variables_[target.text] = result ? Variable{*result} : failed;
  if (!result) {
    for (const Node* name : being_set_) variables_[name->text] = failed;
  }
  being_set_.clear();
  return result;
}

Parsed<Operand> Machine::evaluate(const Node& node) {
  if (node.kind == Node::Kind::word) return look_up(node);
  if (node.kind == Node::Kind::literal) {
    Cost cost;
    Made made = assign(like_, node.text, cost);
    return settle(std::move(made), cost, node, nullptr);
  }
  if (node.kind == Node::Kind::group) {
    return node.count == 1 ? evaluate(program_.nodes[node.first]) : fail(node, "not-a-string");
  }
  return node.text == U"+" || node.text == U"-" ? sum(node) : call(node);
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
  const Variable& variable = found->second;
  if (!variable.fault.empty()) return fail(word, variable.fault, variable.line, variable.line);
  Operand operand = variable.value;
  operand.cost = {};
  if (operand.kind != Kind::string) operand.string = nullptr;
  return operand;
}

Parsed<Operand> Machine::sum(const Node& node) {
  Count total = 0;
  for (auto id = node.first; id != worksheet::no_node; id = program_.nodes[id].next) {
    Parsed<Operand> term = evaluate(program_.nodes[id]);
    if (!term) return term;
    if (term->kind != Kind::number) return fail(program_.nodes[id], "not-a-number");
    total += term->number;
    if (std::abs(total) > max_exact) return fail(node, "number-too-large", -max_exact, max_exact);
  }
  return Operand{Kind::number, node.text == U"-" ? -total : total};
}

Parsed<Operand> Machine::call(const Node& node) {
  const auto named = [&](const Function& it) { return worksheet::is_among(node.text, it.names); };
  const auto* function = std::find_if(functions.begin(), functions.end(), named);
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
  function += node.count - fewest;

  Call call;
  call.op = function->op;
  worksheet::Step step{name, {}, {}};
  const Node* changed = nullptr;
  for (auto id = node.first; const char parameter : function->parameters) {
    const Node& argument = program_.nodes[id];
    id = argument.next;
    call.nodes.push_back(&argument);
    if (parameter == 'v' || parameter == 'd') {
      if (!is_name(argument)) return fail(argument, "not-a-name");
      changed = &argument;
      if (parameter == 'v') being_set_.push_back(changed);
    }
    Parsed<Operand> value = parameter == 'v' ? Operand{} : evaluate(argument);
    if (!value) return value;
    if (parameter == 'n') {
      if (value->kind != Kind::number) return fail(argument, "not-a-number");
      call.numbers.push_back(value->number);
    } else if (parameter != 'v') {
      if (value->kind != Kind::string) return fail(argument, "not-a-string");
      call.strings.push_back(value->string);
    }
    if (record_ == nullptr) continue;
    step.arguments.push_back(is_name(argument) ? Value{Kind::name, 0, source_of(program_, argument)}
                                               : shown(*value, quoted_length));
  }

  const Count work = cells_read(call.op, call.strings);
  if (work > left_) {
    exhausted_ = true;
    return fail(node, "over-budget", 0, budget_);
  }
  left_ -= work;
  Parsed<Operand> result = apply(call, node);
  if (!result) return result;
  if (changed != nullptr) {
    variables_[changed->text] = {*result, call.op == Op::destroy ? "destroyed-name" : "",
                                 node.line};
  }
  if (wants_step(record_)) {
    step.value = shown(*result, quoted_length);
    record_->steps.push_back(std::move(step));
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
  switch (call.op) {
    case Op::destroy:
      return Operand{Kind::boolean, 1};
    case Op::empty:
      return truth(s.length() == 0);
    case Op::equal:
      return truth(compare(s, *strings[1]) == 0);
    case Op::compare:
      return number(compare(s, *strings[1]));
    case Op::length:
      return number(s.length());
    case Op::count:
    case Op::count_non_empty:
      return number(count_substrings(s) + (call.op == Op::count ? 1 : 0));
    case Op::distinct:
    case Op::distinct_non_empty:
      return number(count_distinct_substrings(s) + (call.op == Op::distinct ? 1 : 0));
    case Op::index: {
      const auto found = index(s, *strings[1], call.numbers.empty() ? 1 : call.numbers[0]);
      if (found) return number(*found);
      return fail(*call.nodes[2], found.error().code, found.error().min, found.error().max);
    }
    default: {
      Cost cost;
      Made made = make(call.op, like_, strings, call.numbers, cost);
      return settle(std::move(made), cost, node, &call);
    }
  }
}

Parsed<Operand> Machine::settle(Made made, const Cost& cost, const Node& node, const Call* call) {
  if (made) {
    // A chunk's pointer counts as a cell.
    left_ -= (*made)->cells() + cost.allocated;
    if (left_ >= 0) return Operand{Kind::string, 0, *std::move(made), cost};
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
                                     : *make(call->op, heap, strings, call->numbers, uncounted);
  left_ -= whole->cells();
  return TextError{"fixed-overflow",
                   node.line,
                   node.column,
                   read(*whole, SString::maxlen, quoted_length),
                   0,
                   max};
}

}  // namespace chuan::strings
