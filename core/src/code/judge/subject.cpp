#include "subject.hpp"

#include <algorithm>
#include <set>

#include "names.hpp"

namespace chuan::code {
namespace {

constexpr std::size_t max_ports = 40;

bool holds_letters(const Slot& slot) { return slot.holds == Holds::letters; }

class PortFinder {
 public:
  PortFinder(const Program& program, Subject& subject) : program_(program), subject_(subject) {
    for (const int each : subject.reach) {
      const Function& function = program.functions[each];
      uses_.insert(function.uses.begin(), function.uses.end());
      assigns_.insert(function.assigns.begin(), function.assigns.end());
    }
  }

  bool find() {
    if (subject_.is_main()) return true;
    for (const Slot& parameter : subject_.function->parameters)
      add({&parameter, Port::Via::parameter});
    for (const Slot& global : program_.globals) {
      if (uses_.contains(global.name)) add({&global, Port::Via::global});
    }
    return is_callable_ && subject_.ports.size() <= max_ports;
  }

 private:
  void add(Port port) {
    const Slot& slot = *port.slot;
    const Port* const holder = port.holder < 0 ? nullptr : &subject_.ports[port.holder];
    const bool is_own = holder == nullptr || holder->name == "this";
    const bool is_nested = slot.holds == Holds::record && holder != nullptr && holder->holder >= 0;
    // A pointer in a record or a global may be to anything, or to nothing yet.
    const bool is_link =
        slot.holds == Holds::record && port.via != Port::Via::parameter &&
        (slot.boxed || (port.via == Port::Via::field && slot.keeping == Keeping::pointer));
    if (slot.holds == Holds::other || is_nested || is_link || subject_.ports.size() > max_ports) {
      is_callable_ &= !port.is_argument();
      return;
    }
    port.name = is_own               ? slot.name
                : port.is_argument() ? holder->name
                                     : holder->name + "." + slot.name;
    port.is_last_index = suggests(slot.name, Hint::last_index);
    port.is_output |= !port.is_argument() && is_own && slot.holds == Holds::number &&
                      assigns_.contains(slot.name);
    if (holds_letters(slot) && (!is_own || port.via != Port::Via::constructor))
      ++subject_.strings_used;
    const bool is_passive =
        port.is_output && slot.holds != Holds::number && slot.holds != Holds::numbers;
    if (is_passive) return;
    subject_.ports.push_back(port);
    if (slot.holds == Holds::record) add_parts(static_cast<int>(subject_.ports.size()) - 1);
  }

  /// One that takes a string if there is one, and otherwise one that takes nothing.
  int constructor_of(const RecordShape& record) {
    int best = -1;
    std::ptrdiff_t best_rank = 0;
    for (const int each : record.constructors) {
      const std::vector<Slot>& parameters = program_.functions[each].parameters;
      const std::ptrdiff_t strings =
          std::count_if(parameters.begin(), parameters.end(), holds_letters);
      const std::ptrdiff_t rank = 1 + 2 * strings + (parameters.size() == 1 ? 1 : 0);
      if (program_.functions[each].obstacle || rank <= best_rank || rank == 1) continue;
      best = each;
      best_rank = rank;
    }
    is_callable_ &= best >= 0 || record.constructors.empty();
    return best;
  }

  void add_parts(int holder) {
    const Port port = subject_.ports[holder];
    const RecordShape& record = program_.records[port.slot->record];
    const bool is_made_by_subject = subject_.function->is_constructor && holder == 0;
    const int constructor = port.is_argument() && !is_made_by_subject ? constructor_of(record) : -1;
    subject_.ports[holder].constructor = constructor;
    const std::size_t first = subject_.ports.size();
    if (constructor >= 0) {
      const std::vector<Slot>& parameters = program_.functions[constructor].parameters;
      for (std::size_t k = 1; k < parameters.size(); ++k)
        add({&parameters[k], Port::Via::constructor, holder});
    }
    const std::vector<int> reach =
        constructor >= 0 ? program_.reach_of(constructor) : std::vector<int>{};
    const bool builds = std::any_of(reach.begin(), reach.end(), [&](int each) {
      return program_.functions[each].compares_elements;
    });
    const bool is_filled = subject_.ports.size() > first || is_made_by_subject;
    const auto is_used_as = [&](Holds holds) {
      return std::any_of(record.fields.begin(), record.fields.end(), [&](const Slot& field) {
        return field.holds == holds && uses_.contains(field.name);
      });
    };
    // An automaton that was built from the pattern stands for it.
    if (subject_.ports.size() > first && port.name == "this" && is_used_as(Holds::other) &&
        !is_used_as(Holds::letters))
      ++subject_.strings_used;
    for (const Slot& field : record.fields) {
      // Of its own object, a method needs only what it names.
      if (port.name == "this" ? !uses_.contains(field.name)
                              : is_filled && field.holds != Holds::numbers)
        continue;
      if (is_made_by_subject && holds_letters(field)) continue;
      add({.slot = &field,
           .via = Port::Via::field,
           .holder = holder,
           .is_output = is_filled,
           .is_built = builds});
    }
    tie_lengths(holder);
  }

  void tie_lengths(int holder) {
    std::vector<int> strings;
    for (int k = holder + 1; k < std::ssize(subject_.ports); ++k) {
      const Port& port = subject_.ports[k];
      if (port.holder == holder && holds_letters(*port.slot)) strings.push_back(k);
    }
    for (Port& port : subject_.ports) {
      const bool is_length =
          port.holder == holder && port.slot->holds == Holds::number && !port.is_output;
      if (is_length && strings.size() == 1 && subject_.ports[holder].name != "this")
        port.string = strings[0];
    }
  }

  const Program& program_;
  Subject& subject_;
  std::set<std::string> uses_;
  std::set<std::string> assigns_;
  bool is_callable_ = true;
};

bool is_for_nextval(const Program& program, const Subject& subject) {
  if (!subject.is_main()) return suggests(subject.function->name, Hint::nextval);
  bool calls_one = false;
  for (const int each : subject.reach) {
    const std::string& name = program.functions[each].name;
    if (!suggests(name, Hint::table)) continue;
    if (!suggests(name, Hint::nextval)) return false;
    calls_one = true;
  }
  return calls_one;
}

}  // namespace

std::optional<Subject> subject_for(const Program& program, int function) {
  Subject subject{function, &program.functions[function], {}, program.reach_of(function)};
  for (const int each : subject.reach) {
    subject.reads_input |= program.functions[each].reads_input;
    subject.compares_elements |= program.functions[each].compares_elements;
    subject.borrows_search |= program.functions[each].borrows_search;
    subject.reads_digits |= program.functions[each].reads_digits;
    subject.marks += program.functions[each].marks;
  }
  subject.is_for_nextval = is_for_nextval(program, subject);
  if (subject.function->is_inner || !PortFinder(program, subject).find()) return {};
  return subject;
}

}  // namespace chuan::code
