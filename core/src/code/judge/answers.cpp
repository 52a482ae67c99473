// The part of the harness that reads a run's answers.
#include <algorithm>

#include "../run/objects/objects.hpp"
#include "harness.hpp"
#include "problems.hpp"

namespace chuan::code {
namespace {

constexpr std::size_t max_sites = 12;
constexpr std::int64_t max_answer = 4096;

bool is_scalar(const Slot& slot) {
  return slot.holds == Holds::number || slot.holds == Holds::truth;
}

/// Python's functions may say that there is no match with None, False or some words.
bool is_no_number(Value result, const Slot& slot) {
  const bool is_false =
      result.sort == Sort::truth && result.number == 0 && slot.holds != Holds::truth;
  return is_false || result.sort == Sort::none || result.sort == Sort::string;
}

}  // namespace

std::vector<Channel> Harness::channels() const {
  using enum Channel::From;
  const Subject& subject = *plan_->subject;
  const Holds returned = subject.function->result.holds;
  std::vector<Channel> found;
  if (!subject.is_main() && returned != Holds::other && returned != Holds::nothing &&
      returned != Holds::record &&
      (returned != Holds::letters || subject.function->result.keeping == Keeping::pointer)) {
    found.push_back({result});
  }
  for (int k = 0; k < std::ssize(subject.ports); ++k) {
    const Port& each = subject.ports[k];
    const bool is_written = each.is_output || each.slot->boxed;
    if (each.slot->holds == Holds::numbers || (is_scalar(*each.slot) && is_written))
      found.push_back({port, k});
    if (each.slot->holds == Holds::numbers && each.is_argument() && plan_->kind.has_text)
      found.push_back({cell, k});
  }
  const std::size_t most = found.size() + max_sites;
  for (const Printed& printed : machine_.console.printed) {
    const Channel at{site, printed.site};
    if (found.size() < most && std::find(found.begin(), found.end(), at) == found.end())
      found.push_back(at);
  }
  if (!machine_.console.output.empty()) found.insert(found.end(), {{digits}, {wording}});
  return found;
}

Value Harness::start_of(Channel channel) {
  if (channel.from == Channel::From::result) return result_;
  if (channel.is_printed() || !cells_[channel.index].points()) return {};
  const Slot& slot = *plan_->subject->ports[channel.index].slot;
  const Value cell = cells_[channel.index];
  return is_scalar(slot) || slot.keeping == Keeping::in_place ? cell
                                                              : machine_.memory.peek(cell, 0);
}

void Harness::read_numbers(Value start, bool is_sequence) {
  if (!start.points()) return;
  const Memory& memory = machine_.memory;
  if (start.sort == Sort::map) {
    read_entries(memory.block(start.tag).near);
    return;
  }
  // An array does not say how much of it is in use, and no table needs more than this.
  is_sequence &= start.sort == Sort::plain || (memory.block(start.tag).traits & trait::fixed) == 0;
  const std::int64_t wanted =
      is_sequence ? max_answer : static_cast<std::int64_t>(pattern_length_) + 2;
  const bool has_slack = memory.forgives() && !is_sequence;
  const std::int64_t size = memory.block(start.tag).size + (has_slack ? wanted : 0);
  for (std::int64_t k = 0; k < wanted && start.number >= 0 && k < size - start.number; ++k) {
    answer_.push_back(memory.peek(start, k));
  }
}

void Harness::read_entries(const Cells& entries) {
  answer_.resize(pattern_length_ + 2);
  for (std::size_t k = 0; k + 1 < entries.size(); k += 2) {
    const std::int64_t key = entries[k].number;
    if (entries[k].is_plain() && key >= 0 && key < std::ssize(answer_))
      answer_[key] = entries[k + 1];
  }
}

void Harness::read_digits() {
  const std::string& output = machine_.console.output;
  constexpr std::string_view digits = "0123456789";
  for (std::size_t at = output.find_first_of(digits); at != std::string::npos;
       at = output.find_first_of(digits, at)) {
    const bool is_negative = at > 0 && output[at - 1] == '-';
    std::uint32_t number = 0;
    for (; at < output.size() && digits.find(output[at]) != std::string_view::npos; ++at)
      number = number * 10 + (output[at] - '0');
    answer_.push_back(number_value(is_negative ? -std::int64_t{number} : number));
  }
}

void Harness::read_words() {
  constexpr std::string_view blanks = " \t\r\n";
  const std::string_view output = machine_.console.output;
  for (std::size_t at = 0; (at = output.find_first_not_of(blanks, at)) != std::string_view::npos;) {
    const std::string_view word = output.substr(at, output.find_first_of(blanks, at) - at);
    const bool is_true = word == "true" || word == "True";
    const bool is_truth = plan_->problem->meaning.job == Job::is_power &&
                          (is_true || word == "false" || word == "False");
    answer_.push_back(is_truth ? truth_value(is_true)
                               : objects::parse_whole(objects::letters_from(word)));
    at += word.size();
  }
  if (!plan_->follows_case) return;
  const std::size_t earlier =
      right_answer(plan_->problem->meaning, earlier_case(*plan_->problem)).size();
  answer_.erase(answer_.begin(),
                answer_.begin() + static_cast<std::ptrdiff_t>(std::min(earlier, answer_.size())));
}

const Cells& Harness::answer(Channel channel) {
  answer_.clear();
  const Console& console = machine_.console;
  if (channel.from == Channel::From::site) {
    for (const Printed& printed : console.printed) {
      if (printed.site == channel.index) answer_.push_back(number_value(printed.number));
    }
  } else if (channel.from == Channel::From::digits) {
    read_digits();
  } else if (channel.from == Channel::From::output) {
    read_words();
  } else if (channel.from == Channel::From::wording) {
    answer_.push_back(number_value(console.wording));
  } else if (channel.from != Channel::From::result) {
    const Slot& slot = *plan_->subject->ports[channel.index].slot;
    read_numbers(start_of(channel), slot.keeping == Keeping::sequence);
    if (is_scalar(slot) || channel.from == Channel::From::cell) answer_.resize(1);
  } else if (const Slot& slot = plan_->subject->function->result; is_no_number(result_, slot)) {
    if (slot.holds == Holds::truth) answer_.push_back(number_value(0));
  } else if (slot.holds == Holds::numbers &&
             (result_.points() || slot.keeping != Keeping::sequence || !result_.is_plain())) {
    read_numbers(result_, slot.keeping == Keeping::sequence);
  } else if (slot.holds == Holds::letters) {
    // As strstr's: a pointer into the text, or null.
    const bool is_in_text = result_.points() && text_.points() && result_.tag == text_.tag;
    if (is_in_text)
      answer_.push_back(number_value(moved(result_, -text_.number).number));
    else
      answer_.push_back(
          result_.kind == Kind::unset ? result_ : number_value(result_.points() ? max_answer : -1));
  } else if (machine_.ending.state != State::exited) {
    answer_.push_back(result_);
  }
  return answer_;
}

}  // namespace chuan::code
