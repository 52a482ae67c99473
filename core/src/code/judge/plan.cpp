#include "plan.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "names.hpp"

namespace chuan::code {
namespace {

using Plans = std::vector<Plan>;

/// A function with many globals has more readings than are worth trying. The oddest are left out.
constexpr std::size_t max_plans = 1500;

constexpr std::array<std::string_view, 13> search_feeds = {
    "ST", "TS", "1ST", "1TS", "nSmT", "mTnS", "nmST", "mnTS", "mTS", "STp", "S T", "1S T", "n mST"};
constexpr std::array<std::string_view, 3> table_feeds = {"T", "mT", "1T"};

/// Replaces each plan by those that `vary` adds for it.
template <class Vary>
void multiply(Plans& plans, Vary vary) {
  Plans varied;
  for (const Plan& plan : plans) {
    vary(plan, [&](int oddness) -> Plan& {
      varied.push_back(plan);
      varied.back().oddness += oddness;
      return varied.back();
    });
  }
  plans = std::move(varied);
  keep_least_odd(plans);
}

std::vector<int> ports_holding(const Subject& subject, Holds holds) {
  std::vector<int> ports;
  for (int k = 0; k < std::ssize(subject.ports); ++k) {
    if (subject.ports[k].slot->holds == holds) ports.push_back(k);
  }
  return ports;
}

/// `S` for `S.ch`.
const std::string& string_name(const Subject& subject, int port) {
  const int holder = subject.ports[port].holder;
  const bool is_in_string = holder >= 0 && subject.ports[holder].name != "this";
  return subject.ports[is_in_string ? holder : port].slot->name;
}

void assign_strings(Plans& plans, const Subject& subject, bool has_text) {
  const std::vector<int> strings = ports_holding(subject, Holds::letters);
  const auto oddness_as = [&](int port, Hint other) {
    return (suggests(string_name(subject, port), other) ? 2 : 0) +
           (subject.ports[port].via == Port::Via::global ? 1 : 0);
  };
  multiply(plans, [&](const Plan&, auto add) {
    for (const int pattern : strings) {
      if (!has_text) add(oddness_as(pattern, Hint::text)).roles[pattern] = Role::pattern;
      for (const int text : strings) {
        if (!has_text || text == pattern) continue;
        Plan& plan = add(oddness_as(pattern, Hint::text) + oddness_as(text, Hint::pattern) +
                         (pattern < text ? 1 : 0));
        plan.roles[text] = Role::text;
        plan.roles[pattern] = Role::pattern;
      }
    }
  });
  for (Plan& plan : plans) {
    for (const int each : strings) {
      plan.is_complete &=
          plan.roles[each] != Role::none || subject.ports[each].via != Port::Via::parameter;
    }
  }
}

int oddness_as_length(const Plan& plan, int port, Role string_role) {
  const Subject& subject = *plan.subject;
  const std::string& name = subject.ports[port].slot->name;
  const int string = plan.port_with(string_role);
  const std::string_view usual = string_role == Role::text ? "nN"
                                 : plan.kind.has_text      ? "mM"
                                                           : "mMnN";
  const bool names_role =
      name.size() > 3 && suggests(name, string_role == Role::text ? Hint::text : Hint::pattern);
  if (names_role || is_length_of(name, string_name(subject, string)) ||
      usual.find(name) != std::string_view::npos)
    return 0;
  return (suggests(name, Hint::length) ? 1 : 3) + (port == string + 1 ? 0 : 1);
}

/// A string's own length field does not count.
bool is_taken(const Plan& plan, Role length) {
  for (std::size_t k = 0; k < plan.roles.size(); ++k) {
    if (plan.roles[k] == length && plan.subject->ports[k].string < 0) return true;
  }
  return false;
}

/// Of a string's fields, a `size` beside a `length` is its room.
bool is_capacity(const Subject& subject, const Port& field) {
  const auto is_length = [&](const Port& each) {
    return each.string == field.string && suggests(each.slot->name, Hint::plainly_length) &&
           !suggests(each.slot->name, Hint::capacity);
  };
  return suggests(field.slot->name, Hint::capacity) ||
         (suggests(field.slot->name, Hint::length) && !is_length(field) &&
          std::any_of(subject.ports.begin(), subject.ports.end(), is_length));
}

void assign_number(Plans& plans, const Subject& subject, int number) {
  const Port& port = subject.ports[number];
  const std::string& name = port.slot->name;
  const bool is_start = suggests(name, Hint::start);
  multiply(plans, [&](const Plan& plan, auto add) {
    // Otherwise a search that ignores its pos would pass.
    const bool is_only_start = is_start && plan.kind.has_text && !plan.kind.has_start &&
                               port.via == Port::Via::parameter && !port.slot->boxed;
    if (port.string >= 0) {
      const Role of = plan.roles[port.string];
      const Role length = of == Role::text      ? Role::text_length
                          : of == Role::pattern ? Role::pattern_length
                                                : Role::none;
      add(0).roles[number] = is_capacity(subject, port) ? Role::capacity : length;
      return;
    }
    for (const auto& [length, of] : {std::pair(Role::text_length, Role::text),
                                     std::pair(Role::pattern_length, Role::pattern)}) {
      if (!is_only_start && plan.port_with(of) >= 0 && !is_taken(plan, length))
        add(oddness_as_length(plan, number, of)).roles[number] = length;
    }

    for (const int base : {0, 1}) {
      if (!plan.kind.has_text || plan.kind.has_start || port.via != Port::Via::parameter) continue;
      Plan& from = add(is_start ? 0 : 3);
      from.roles[number] = Role::start;
      from.kind.has_start = true;
      from.start_base = base;
      from.is_complete &= is_start;
    }
    if (is_only_start) return;
    const bool may_be_idle = port.is_argument() ? port.slot->boxed || port.slot->is_optional ||
                                                      suggests(name, Hint::counter)
                                                : !suggests(name, Hint::length);
    add(may_be_idle ? 0 : 4).is_complete &= may_be_idle;
  });
}

void assign_layouts(Plans& plans, const Subject& subject, std::string_view end_marks) {
  std::set<char> marks(end_marks.begin(), end_marks.end());
  marks.insert(subject.marks.begin(), subject.marks.end());
  multiply(plans, [&](const Plan&, auto add) {
    add(0);
    add(1).layout = Layout::from_one;
    add(1).layout = Layout::length_first;
    if (!subject.reads_digits) return;
    Plan& in_digits = add(1);
    in_digits.layout = Layout::length_first;
    in_digits.has_digit_length = true;
  });
  multiply(plans, [&](const Plan&, auto add) {
    add(0);
    for (const char mark : marks) add(1).end_mark = mark;
  });
}

void assign_tables(Plans& plans, const Subject& subject,
                   std::span<const Candidate* const> builders) {
  const std::vector<int> tables = ports_holding(subject, Holds::numbers);
  if (tables.empty()) return;
  const bool has_sequence = std::any_of(tables.begin(), tables.end(), [&](int each) {
    return subject.ports[each].slot->keeping == Keeping::sequence;
  });
  multiply(plans, [&](const Plan& plan, auto add) {
    // A search that builds no table of its own is more likely meant to have the program's.
    add(plan.kind.has_text && !builders.empty() ? 1 : 0);
    const auto give = [&](int oddness, int port) -> Plan& {
      Plan& given = add(oddness);
      given.roles[port] = Role::table;
      return given;
    };
    for (const int port : tables) {
      if (!plan.kind.has_text && tables.size() == 1 &&
          !suggests(subject.function->name, Hint::nextval))
        break;
      if (subject.ports[port].is_built) continue;
      for (const Candidate* const builder : builders) {
        if (!subject.reaches(builder->plan.subject->number)) give(0, port).builder = builder;
      }
      for (const Meaning& meaning : table_meanings()) {
        if (meaning.job != Job::z && meaning.job != Job::nextval)
          give(2, port).reference = &meaning;
      }
    }
  });
  multiply(plans, [&](const Plan& plan, auto add) {
    // What the program has made itself is tried first as it is.
    add(0);
    const bool has_room = std::any_of(tables.begin(), tables.end(),
                                      [&](int each) { return plan.roles[each] == Role::room; });
    for (const int spare : {2, 0, 1}) {
      // An array of Java's may be filled to its length, whatever that is.
      const bool is_usual = spare != 1 || subject.ports[tables[0]].slot->sort != Sort::plain;
      if (has_sequence && has_room && is_usual) add(0).spare = spare;
    }
    if (!has_room || plan.port_with(Role::table) >= 0) return;
    Plan& filled = add(2);
    filled.fill = -1;
    filled.spare = 2;
  });
}

Plans feeding_plans(const Plan& bare) {
  Plans plans;
  for (const std::string_view feed :
       bare.kind.has_text ? std::span<const std::string_view>(search_feeds) : table_feeds) {
    Plan plan = bare;
    plan.feed = feed;
    plan.kind.has_start = feed.ends_with('p');
    // Nothing shows that a number after the strings is a start.
    plan.is_complete = !plan.kind.has_start;
    plans.push_back(plan);
    plan.start_base = 1;
    if (plan.kind.has_start) plans.push_back(plan);
  }
  return plans;
}

}  // namespace

int Plan::port_with(Role role) const {
  const auto found = std::find(roles.begin(), roles.end(), role);
  return found == roles.end() ? -1 : static_cast<int>(found - roles.begin());
}

std::int64_t Plan::length_given(int port, std::int64_t length) const {
  const bool is_index = subject->ports[port].is_last_index && layout == Layout::from_zero;
  return length + length_excess - (is_index ? 1 : 0);
}

void keep_least_odd(Plans& plans) {
  std::stable_sort(plans.begin(), plans.end(), [](const Plan& first, const Plan& second) {
    return first.oddness < second.oddness;
  });
  if (plans.size() > max_plans) plans.resize(max_plans);
}

std::vector<Plan> plans_for(const Subject& subject, bool has_text,
                            std::span<const Candidate* const> builders,
                            std::string_view end_marks) {
  Plan bare{&subject, std::vector<Role>(subject.ports.size()), {has_text}};
  const bool takes_strings = std::any_of(
      subject.ports.begin(), subject.ports.end(),
      [](const Port& port) { return port.is_argument() && port.slot->holds == Holds::letters; });
  if (subject.reads_input && !takes_strings) return feeding_plans(bare);
  if (has_text ? subject.strings_used < 2 : subject.strings_used != 1) return {};
  for (const int table : ports_holding(subject, Holds::numbers)) bare.roles[table] = Role::room;
  for (const int flag : ports_holding(subject, Holds::truth))
    bare.is_complete &=
        !subject.ports[flag].is_argument() || subject.ports[flag].slot->may_be_absent;
  Plans plans = {bare};
  assign_strings(plans, subject, has_text);
  for (const int number : ports_holding(subject, Holds::number)) {
    if (!subject.ports[number].is_output) assign_number(plans, subject, number);
  }
  assign_layouts(plans, subject, end_marks);
  assign_tables(plans, subject, builders);
  return plans;
}

}  // namespace chuan::code
