#include "guesses.hpp"

#include <algorithm>
#include <span>

#include "../../run/python_library/library.hpp"

namespace chuan::code::python {
namespace {

/// Each carries what is known one assignment or one call further.
constexpr int rounds = 5;

unsigned element_of(unsigned whole) {
  return bit::taken | ((whole & (bit::text | bit::of_text)) != 0 ? bit::text : 0) |
         ((whole & bit::of_numbers) != 0 ? bit::number : 0);
}

unsigned holding(unsigned element) {
  return ((element & bit::number) != 0 ? bit::of_numbers : 0) |
         ((element & bit::text) != 0 ? bit::of_text : 0) |
         ((element & bit::compared) != 0 ? bit::of_compared : 0) |
         ((element & (bit::list | bit::tuple | bit::sequence)) != 0 && (element & bit::text) == 0
              ? bit::other
              : 0);
}

unsigned annotated(const Expression* type) {
  if (type == nullptr) return 0;
  if (type->is == Expression::Is::index)
    return annotated(type->parts[0]) == bit::list ? bit::list | holding(annotated(type->parts[1]))
                                                  : annotated(type->parts[1]);
  const std::string& name = type->text;
  return name == "str"                 ? bit::text
         : name == "int"               ? bit::number
         : name == "bool"              ? bit::truth
         : is_among(name, "list List") ? bit::list
                                       : 0;
}

class Guesser {
 public:
  Guesser(const Unit& unit, Names& names) : unit_(unit), names_(names) {}

  void guess_all() {
    for (int round = 0; round < 2 * rounds; ++round) {
      for (Scope& scope : names_.scopes) {
        scope_ = &scope;
        for (std::size_t k = 0; scope.is_function() && k < scope.definition->parameters.size(); ++k)
          guess_parameter(scope.definition->parameters[k], scope.variables[k]->guess,
                          round >= rounds);
        if (scope.has_self()) scope.variables[0]->guess.record = scope.outer;
        guess_block(scope.definition != nullptr ? scope.definition->body : unit_.body);
      }
    }
  }

 private:
  using Is = Expression::Is;

  /// Once all uses are known, a parameter is what it will be handed.
  void guess_parameter(const Parameter& parameter, Guess& guess, bool settles) {
    guess.used |= annotated(parameter.annotation) | (parameter.gathers ? bit::other : 0);
    if (parameter.fallback != nullptr) guess.made |= made_by(*parameter.fallback).made;
    const Holds holds = describe("", guess).holds;
    if (settles && holds == Holds::letters && (guess.made & bit::list) == 0)
      guess.made |= bit::text;
    if (settles && holds == Holds::numbers) guess.made |= bit::list | bit::of_numbers;
  }

  Guess* guess_of(const Expression& source) {
    if (source.is == Is::member) {
      const auto found = names_.attributes.find(source.text);
      return found == names_.attributes.end() ? nullptr : &found->second;
    }
    Variable* const variable = names_.variable_of(source);
    if (variable == nullptr) return nullptr;
    const bool is_attribute =
        variable->owner->is_class() && names_.attributes.contains(variable->name);
    return is_attribute ? &names_.attributes[variable->name] : &variable->guess;
  }

  /// The `__getitem__` that a subscript calls, or null.
  Scope* getter_for(const Expression& source) {
    const Guess* const whole = source.is == Is::index ? guess_of(*source.parts[0]) : nullptr;
    return whole != nullptr && whole->record != nullptr ? whole->record->method("__getitem__")
                                                        : nullptr;
  }

  void use(const Expression& source, unsigned traits) {
    if (Guess* const guess = guess_of(source)) {
      guess->used |= traits;
    } else if (Scope* const getter = getter_for(source)) {
      getter->result.used |= traits;
    } else if (source.is == Is::index) {
      use(*source.parts[0], source.parts[1]->is == Is::slice ? traits : holding(traits));
    } else if (source.is == Is::conditional || (source.is == Is::binary && source.text == "+")) {
      for (const Expression* const part : std::span(source.parts).last(2)) use(*part, traits);
    }
  }

  void give(Guess& to, const Guess& value) {
    to.made |= value.made;
    if (to.record == nullptr) to.record = value.record;
  }

  /// Returns how the target is used.
  unsigned assign(const Expression& target, const Guess& value) {
    if (Guess* const guess = guess_of(target)) {
      give(*guess, value);
      return guess->used;
    }
    if (target.is == Is::index) {
      made_by(target);
      const bool is_map = (made_by_place(*target.parts[0]) & bit::map) != 0;
      const unsigned traits = target.parts[1]->is == Is::slice ? 0 : holding(value.made);
      use(*target.parts[0], (is_map ? 0 : bit::list) | traits);
      if (Guess* const whole = guess_of(*target.parts[0])) whole->made |= traits;
    } else if (target.is != Is::member) {
      for (const Expression* const part : target.parts) assign(*part, {element_of(value.made)});
    }
    return 0;
  }

  unsigned made_by_place(const Expression& source) {
    const Guess* const guess = guess_of(source);
    return guess == nullptr ? 0 : guess->made;
  }

  void flow(const Expression& target, const Expression& value) {
    if (target.is == Is::parentheses && value.is == Is::parentheses &&
        target.parts.size() == value.parts.size()) {
      for (std::size_t k = 0; k < target.parts.size(); ++k) flow(*target.parts[k], *value.parts[k]);
    } else {
      use(value, assign(target, made_by(value)));
    }
  }

  void run_over(const Expression& target, const Expression& whole) {
    const bool has_pair = target.is == Is::parentheses && target.parts.size() == 2 &&
                          whole.is == Is::call && whole.parts.size() > 1;
    const std::string callee = has_pair ? names_.library_name(*whole.parts[0]) : "";
    if (callee == "enumerate") assign(*target.parts[0], {bit::number});
    if (callee == "zip") run_over(*target.parts[0], *whole.parts[1]);
    if (callee == "enumerate" || callee == "zip")
      run_over(*target.parts[1], callee == "zip" ? *whole.parts.back() : *whole.parts[1]);
    else
      use(whole, bit::sequence | holding(assign(target, {element_of(made_by(whole).made)})));
  }

  Guess call_own(const Scope& callee, std::span<const Expression* const> arguments,
                 const std::vector<Guess>& values, bool has_object) {
    const std::size_t count = callee.definition->parameters.size();
    for (std::size_t k = 0; k < arguments.size(); ++k) {
      const bool is_named = arguments[k]->is == Is::postfix;
      const auto named = callee.names.find(arguments[k]->text);
      const std::size_t place = k + (has_object ? 1 : 0);
      if (is_named ? named == callee.names.end() : place >= count) continue;
      Guess& parameter = (is_named ? named->second : callee.variables[place])->guess;
      give(parameter, values[k]);
      use(is_named ? *arguments[k]->parts[0] : *arguments[k], parameter.used);
    }
    return callee.result;
  }

  unsigned call_library(const std::string& name, std::span<const Expression* const> arguments,
                        unsigned first) {
    const auto use_all = [&](unsigned traits) {
      for (const Expression* const each : arguments) use(*each, traits);
    };
    if (is_among(name, "len list tuple enumerate reversed zip set iter")) use_all(bit::sequence);
    if (is_among(name, "range abs chr")) use_all(bit::number);
    if (name == "ord" || name.starts_with("re.")) use_all(bit::text);
    if (is_among(name, "len int ord abs min max sum round next")) return bit::number;
    if (is_among(name, "str input chr format") || name.starts_with("sys.stdin.read"))
      return bit::text;
    if (is_among(name, "any all bool isinstance")) return bit::truth;
    if (name == "dict" || name == "collections.defaultdict") return bit::map;
    if (name == "range" || (name == "map" && !arguments.empty() && arguments[0]->text == "int"))
      return bit::list | bit::of_numbers;
    return is_among(name, "list tuple sorted reversed set") ? bit::list | holding(element_of(first))
                                                            : 0;
  }

  unsigned call_library_method(const Expression& callee, unsigned object,
                               std::span<const Expression* const> arguments, unsigned last) {
    const std::string& name = callee.text;
    const Expression& owner = *callee.parts[0];
    if (is_among(name, "append insert extend add")) {
      const unsigned traits = name == "extend" ? holding(element_of(last)) : holding(last);
      use(owner, bit::list | traits);
      if (Guess* const guess = guess_of(owner)) guess->made |= traits;
    }
    if (is_among(name, "find rfind index count startswith endswith") && (object & bit::list) == 0) {
      use(owner, bit::text);
      if (!arguments.empty()) use(*arguments[0], bit::text);
    }
    if (is_among(name,
                 "lower upper strip lstrip rstrip replace split splitlines join format casefold")) {
      use(owner, bit::text);
      return name.starts_with("split") ? bit::list | bit::of_text : bit::text;
    }
    if (is_among(name, "find rfind index count")) return bit::number;
    return name == "copy"                          ? object
           : is_among(name, "pop get")             ? element_of(object)
           : is_among(name, "startswith endswith") ? bit::truth
                                                   : 0;
  }

  /// What has a member of a class's, and not of the library's, is an object of that class.
  void take_for_owner(const Expression& member) {
    Guess* const object = guess_of(*member.parts[0]);
    if (object == nullptr || object->record != nullptr ||
        python_library::entry_named("." + member.text) != nullptr)
      return;
    object->used |= bit::other;
    for (const Scope& each : names_.scopes) {
      const bool has_it = each.is_class() && (each.names.contains(member.text) ||
                                              std::count(each.attributes.begin(),
                                                         each.attributes.end(), member.text) > 0);
      if (has_it) object->record = &each;
    }
  }

  Guess made_by_call(const Expression& source) {
    const Expression& callee = *source.parts[0];
    const std::span<const Expression* const> arguments = std::span(source.parts).subspan(1);
    std::vector<Guess> values;
    for (const Expression* const each : arguments) values.push_back(made_by(*each));
    if (const Scope* const own = names_.definition_of(callee)) {
      if (own->is_function()) return call_own(*own, arguments, values, false);
      if (const Scope* const constructor = own->method("__init__"))
        call_own(*constructor, arguments, values, true);
      return {.record = own};
    }
    if (const std::string name = names_.library_name(callee); !name.empty())
      return {call_library(name, arguments, values.empty() ? 0 : values[0].made)};
    if (callee.is != Is::member) {
      use(callee, bit::other);
      return {};
    }
    take_for_owner(callee);
    const Guess object = made_by(*callee.parts[0]);
    const Scope* const named_class = names_.definition_of(*callee.parts[0]);
    const Scope* const record = object.record != nullptr ? object.record : named_class;
    if (const Scope* const method = record != nullptr ? record->method(callee.text) : nullptr)
      return call_own(*method, arguments, values, method->has_self());
    return {call_library_method(callee, object.made, arguments,
                                values.empty() ? 0 : values.back().made)};
  }

  unsigned made_by_binary(const Expression& source) {
    const std::string& mark = source.text;
    const Expression& left = *source.parts[0];
    const Expression& right = *source.parts[1];
    const unsigned first = made_by(left).made;
    const unsigned second = made_by(right).made;
    const unsigned both = first | second;
    const auto use_both = [&](unsigned for_left, unsigned for_right) {
      use(left, for_left);
      use(right, for_right);
    };
    if (is_among(mark, "and or")) return both;
    if (mark.starts_with("is")) return bit::truth;
    if (mark.ends_with("in")) {
      // With nothing else to go by, it is a search.
      const bool is_search =
          (second & (bit::list | bit::tuple | bit::map)) == 0 && right.is != Is::call;
      use_both(is_search && (first & bit::number) == 0 ? bit::sequence : 0, bit::sequence);
      return bit::truth;
    }
    if (is_among(mark, "== != +")) {
      const bool are_elements = mark != "+" && (first & second & bit::taken) != 0;
      const unsigned kinds =
          mark == "+" ? bit::number | bit::text | bit::list : bit::number | bit::text;
      const auto shown_by = [&](const Expression& side, unsigned made) {
        const bool is_slice = side.is == Is::index && side.parts[1]->is == Is::slice;
        return (made & kinds) | (are_elements ? bit::compared : 0) | (is_slice ? bit::sequence : 0);
      };
      use_both(shown_by(right, second), shown_by(left, first));
      return mark == "+" ? both & ~bit::taken : bit::truth;
    }
    const bool is_of_sequence = (both & (bit::text | bit::list)) != 0;
    if (mark == "%" && (first & bit::text) != 0) return bit::text;
    if (!is_of_sequence || mark == "*")
      use_both((first & (bit::text | bit::list)) == 0 && right.is != Is::literal ? bit::number : 0,
               (second & (bit::text | bit::list)) == 0 ? bit::number : 0);
    if (mark != "*" && !is_of_sequence) use(left, bit::number);
    return is_among(mark, "< > <= >=") ? bit::truth
           : is_of_sequence            ? both & ~(bit::number | bit::taken)
                                       : bit::number;
  }

  Guess made_by(const Expression& source) {
    if (source.is == Is::member) take_for_owner(source);
    if (const Guess* const guess = guess_of(source))
      return {guess->made | (guess->used & (bit::number | bit::of_numbers)), 0, guess->record};
    unsigned traits = 0;
    switch (source.is) {
      case Is::literal: return {source.token->is == Token::Is::number ? bit::number : bit::text};
      case Is::name: return {is_among(source.text, "True False") ? bit::truth : 0};
      case Is::call: return made_by_call(source);
      case Is::binary: return {made_by_binary(source)};
      case Is::assignment:
        flow(*source.parts[0], *source.parts[1]);
        return made_by(*source.parts[0]);
      case Is::conditional:
        made_by(*source.parts[0]);
        return {made_by(*source.parts[1]).made | made_by(*source.parts[2]).made};
      case Is::index: {
        if (const Scope* const getter = getter_for(source)) return {getter->result.made};
        const unsigned whole = made_by(*source.parts[0]).made;
        made_by(*source.parts[1]);
        use(*source.parts[0], bit::sequence);
        if ((whole & bit::map) == 0) use(*source.parts[1], bit::number);
        return {source.parts[1]->is == Is::slice ? whole : element_of(whole)};
      }
      case Is::comprehension:
        for (const Expression* const clause : std::span(source.parts).subspan(1)) {
          if (clause->parts.size() > 1)
            run_over(*clause->parts[0], *clause->parts[1]);
          else
            made_by(*clause->parts[0]);
        }
        return {bit::list | holding(made_by(*source.parts[0]).made)};
      default: break;
    }
    for (const Expression* const part : source.parts) {
      traits |= made_by(*part).made;
      if (source.is == Is::slice || source.text == "-") use(*part, bit::number);
    }
    if (source.is == Is::prefix && source.text == "yield")
      scope_->result.made |= bit::list | holding(traits);
    if (source.is == Is::braces || source.is == Is::parentheses)
      return {(source.is == Is::braces ? bit::list : bit::tuple) | holding(traits)};
    return {source.is == Is::prefix && source.text == "not" ? bit::truth : traits};
  }

  void guess_statement(const Statement& source) {
    const Expression* const value = source.value;
    if (value == nullptr) return;
    if (source.is == Statement::Is::range_loop) {
      run_over(*source.targets[0], *value);
    } else if (source.is == Statement::Is::assignment || source.is == Statement::Is::update) {
      for (const Expression* const target :
           std::span(source.targets).first(std::min<std::size_t>(source.targets.size(), 8)))
        flow(*target, *value);
      if (source.is == Statement::Is::update && made_by_place(*source.targets[0]) == bit::number)
        use(*source.targets[0], bit::number);
    } else if (source.is == Statement::Is::result) {
      give(scope_->result, made_by(*value));
      use(*value, scope_->result.used);
      if (value->is == Is::parentheses && !value->parts.empty())
        scope_->first_result |= made_by(*value->parts[0]).made;
    } else {
      made_by(*value);
    }
  }

  void guess_block(const Block& block) {
    for (const Statement* const each : block) {
      guess_statement(*each);
      for (const Block* const inner :
           {&each->body, &each->handlers, &each->otherwise, &each->finally})
        guess_block(*inner);
    }
  }

  const Unit& unit_;
  Names& names_;
  Scope* scope_ = nullptr;
};

}  // namespace

void guess_types(const Unit& unit, Names& names) { Guesser(unit, names).guess_all(); }

}  // namespace chuan::code::python
