#include "names.hpp"

#include <algorithm>
#include <span>
#include <utility>

namespace chuan::code::python {

Scope* Scope::method(const std::string& name) const {
  const auto found = names.find(name);
  if (found == names.end() || found->second->definitions.empty()) return nullptr;
  Scope* const last = found->second->definitions.back();
  return last->is_function() ? last : nullptr;
}

Variable& Names::add_variable(Scope& scope, const std::string& name) {
  scope.variables.push_back(&variables_.emplace_back(Variable{name, &scope}));
  return *(scope.names[name] = scope.variables.back());
}

Scope& Names::add_scope(const Definition& definition, Scope& outer) {
  return *(defined_[&definition] = &scopes.emplace_back(Scope{&definition, &outer}));
}

void Names::bind(const Expression& target, Scope& scope, const Expression* value) {
  using Is = Expression::Is;
  if (target.is == Is::name) {
    Variable& variable = scope.names.contains(target.text) ? *scope.names[target.text]
                                                           : add_variable(scope, target.text);
    ++variable.assignments;
    variable.value = value;
    meanings_[&target] = &variable;
  } else if (target.is == Is::member) {
    attributes[target.text];
    if (scope.has_self() && target.parts[0]->text == scope.variables[0]->name)
      scope.outer->attributes.push_back(target.text);
  } else if (target.is != Is::index) {
    for (const Expression* const part : target.parts) bind(*part, scope);
  }
}

void Names::bind_within(const Expression& source, Scope& scope) {
  using Is = Expression::Is;
  if (source.is == Is::assignment) bind(*source.parts[0], scope);
  if (source.is == Is::creation)
    add_scope(unit_.definitions[std::stoul(source.text)], scope).is_passed = true;
  scope.yields |= source.is == Is::prefix && source.text == "yield";
  for (const Expression* const part : source.parts) bind_within(*part, scope);
}

void Names::bind_block(const Block& block, Scope& scope) {
  for (const Statement* const each : block) {
    if (each->value != nullptr) bind_within(*each->value, scope);
    for (const Expression* const target : each->targets) {
      if (each->is == Statement::Is::declaration) {
        Variable* const outer =
            look_up(target->text,
                    *each->token == "global" || scope.outer == nullptr ? scopes[0] : *scope.outer);
        scope.names[target->text] =
            outer != nullptr ? outer : &add_variable(scopes[0], target->text);
        continue;
      }
      bind_within(*target, scope);
      bind(*target, scope, each->is == Statement::Is::assignment ? each->value : nullptr);
      if (each->is == Statement::Is::import) variable_of(*target)->imported = each->text;
      if (each->definition != nullptr)
        variable_of(*target)->definitions.push_back(&add_scope(*each->definition, scope));
    }
    for (const Block* const inner :
         {&each->body, &each->handlers, &each->otherwise, &each->finally})
      bind_block(*inner, scope);
  }
}

/// A method does not see the names of its class.
Variable* Names::look_up(const std::string& name, Scope& scope) {
  for (const Scope* each = &scope; each != nullptr; each = each->outer) {
    const auto found = each->names.find(name);
    if (found != each->names.end() && (each == &scope || !each->is_class())) return found->second;
  }
  return nullptr;
}

/// Its targets are variables of their own, which hide others while it lasts.
void Names::resolve_comprehension(const Expression& source, Scope& scope) {
  std::vector<std::pair<std::string, Variable*>> hidden;
  const auto hide = [&](const auto& self, const Expression& target) -> void {
    if (target.is == Expression::Is::name) {
      hidden.emplace_back(target.text,
                          scope.names.contains(target.text) ? scope.names[target.text] : nullptr);
      // It changes, and so is no alias or constant.
      add_variable(scope, target.text).assignments = 2;
    } else if (target.is != Expression::Is::index && target.is != Expression::Is::member) {
      for (const Expression* const part : target.parts) self(self, *part);
    }
  };
  for (const Expression* const clause : std::span(source.parts).subspan(1)) {
    resolve(*clause->parts.back(), scope);
    if (clause->parts.size() == 1) continue;
    hide(hide, *clause->parts[0]);
    resolve(*clause->parts[0], scope);
  }
  resolve(*source.parts[0], scope);
  for (; !hidden.empty(); hidden.pop_back()) {
    if (hidden.back().second != nullptr)
      scope.names[hidden.back().first] = hidden.back().second;
    else
      scope.names.erase(hidden.back().first);
  }
}

void Names::resolve(const Expression& source, Scope& scope, bool is_called) {
  using Is = Expression::Is;
  if (source.is == Is::comprehension) {
    resolve_comprehension(source, scope);
    return;
  }
  if (source.is == Is::creation) {
    // Now, while a comprehension's targets can be seen.
    Scope& lambda = scope_of(unit_.definitions[std::stoul(source.text)]);
    resolve_block(lambda.definition->body, lambda);
  }
  Variable* const variable = source.is == Is::name ? look_up(source.text, scope) : nullptr;
  if (variable != nullptr) {
    meanings_[&source] = variable;
    const bool is_defined = variable->assignments == std::ssize(variable->definitions);
    const bool captures = variable->owner != &scope && variable->owner->is_function();
    variable->is_captured |= captures;
    scope.captures |= captures && !is_defined;
    for (Scope* const each : variable->definitions) each->is_passed |= !is_called || !is_defined;
  }
  for (const Expression* const& part : source.parts)
    resolve(*part, scope, source.is == Is::call && &part == source.parts.data());
}

void Names::resolve_block(const Block& block, Scope& scope) {
  for (const Statement* const each : block) {
    if (each->value != nullptr) resolve(*each->value, scope);
    for (const Expression* const target : each->targets) resolve(*target, scope, true);
    for (const Block* const inner :
         {&each->body, &each->handlers, &each->otherwise, &each->finally})
      resolve_block(*inner, scope);
  }
}

Names::Names(const Unit& unit) : scopes(1), unit_(unit) {
  bind_block(unit.body, scopes[0]);
  // Each may add more.
  for (std::size_t done = 1; done < scopes.size();) {
    Scope& scope = scopes[done++];
    for (const Parameter& parameter : scope.definition->parameters) {
      if (scope.is_function())
        ++(meanings_[parameter.target] = &add_variable(scope, parameter.target->text))->assignments;
      if (parameter.fallback != nullptr) bind_within(*parameter.fallback, scope);
    }
    bind_block(scope.definition->body, scope);
    for (const Variable* const each :
         scope.is_class() ? scope.variables : std::vector<Variable*>{}) {
      if (!each->definitions.empty()) continue;
      attributes[each->name];
      scope.attributes.push_back(each->name);
    }
  }
  resolve_block(unit.body, scopes[0]);
  for (Scope& scope : scopes) {
    if (scope.definition == nullptr) continue;
    // A default is worked out in the function, but does not see its variables.
    std::map<std::string, Variable*> own = std::exchange(scope.names, {});
    for (const Parameter& parameter : scope.definition->parameters) {
      if (const Expression* const outer = scope.is_class() ? parameter.target : parameter.fallback)
        resolve(*outer, scope, true);
    }
    scope.names = std::move(own);
    if (scope.definition->name != "<lambda>") resolve_block(scope.definition->body, scope);
  }
}

Variable* Names::variable_of(const Expression& name) const {
  const auto found = meanings_.find(&name);
  return found == meanings_.end() ? nullptr : found->second;
}

Scope* Names::definition_of(const Expression& source) const {
  if (source.is == Expression::Is::creation)
    return &scope_of(unit_.definitions[std::stoul(source.text)]);
  const Variable* const variable = variable_of(source);
  if (variable == nullptr) return nullptr;
  if (variable->assignments == 1 && variable->value != nullptr &&
      variable->value->is == Expression::Is::creation)
    return definition_of(*variable->value);
  const std::vector<Scope*>& all = variable->definitions;
  if (all.empty() || std::ssize(all) != variable->assignments) return nullptr;
  // Notes often hold two versions of a function, and a use means the last one before it.
  const auto is_before = [&](const Scope* each) {
    return each->definition->token->line <= source.token->line;
  };
  const auto last = std::find_if(all.rbegin(), all.rend(), is_before);
  return last == all.rend() ? all[0] : *last;
}

std::string Names::library_name(const Expression& source, int depth) const {
  constexpr int longest = 6;
  if (depth > longest) return {};
  if (source.is == Expression::Is::member) {
    const std::string module = library_name(*source.parts[0], depth + 1);
    return module.empty() ? module : module + "." + source.text;
  }
  if (source.is != Expression::Is::name || is_among(source.text, "True False None")) return {};
  const Variable* const variable = variable_of(source);
  if (variable == nullptr) {
    if (source.text == "xrange" || source.text == "raw_input")
      return source.text == "xrange" ? "range" : "input";
    return source.text.substr(source.text.starts_with('$') ? 1 : 0);
  }
  if (!variable->imported.empty() || variable->assignments != 1 || variable->value == nullptr)
    return variable->imported;
  // As in `input = sys.stdin.readline`.
  const std::string aliased = library_name(*variable->value, depth + 1);
  return aliased.starts_with("sys.std") || is_among(aliased, "input print range len") ? aliased
                                                                                      : "";
}

bool Names::is_self(const Expression& source) const {
  const Variable* const variable = variable_of(source);
  return variable != nullptr && variable->owner->has_self() &&
         variable->owner->variables[0] == variable;
}

}  // namespace chuan::code::python
