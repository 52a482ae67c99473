#include "other_jobs.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "recorder.hpp"

namespace chuan::code {
namespace {

using Question = bool (*)(const std::string& text, const std::string& pattern);

bool lies_in(const std::string& text, const std::string& pattern) {
  return text.find(pattern) != std::string::npos;
}

bool has_rotation(const std::string& text, const std::string& pattern) {
  for (std::size_t k = 0; k < pattern.size(); ++k) {
    if (lies_in(text, pattern.substr(k) + pattern.substr(0, k))) return true;
  }
  return false;
}

bool lies_on_ring(const std::string& text, const std::string& pattern) {
  return lies_in(text + text, pattern);
}

bool lies_either_way(const std::string& text, const std::string& pattern) {
  return lies_in(text, pattern) || lies_in(text, {pattern.rbegin(), pattern.rend()});
}

bool differs_by_one(const std::string& text, const std::string& pattern) {
  for (std::size_t start = 0; start + pattern.size() <= text.size(); ++start) {
    int differences = 0;
    for (std::size_t k = 0; k < pattern.size(); ++k)
      differences += text[start + k] == pattern[k] ? 0 : 1;
    if (differences <= 1) return true;
  }
  return false;
}

bool is_subsequence(const std::string& text, const std::string& pattern) {
  std::size_t found = 0;
  for (const char letter : text) found += letter == pattern[found] ? 1 : 0;
  return found == pattern.size();
}

bool lies_once(const std::string& text, const std::string& pattern) {
  return lies_in(text, pattern) && text.find(pattern) == text.rfind(pattern);
}

constexpr std::array<Question, 6> other_questions = {
    lies_once, has_rotation, lies_on_ring, lies_either_way, differs_by_one, is_subsequence};
constexpr int longest_compared = 7;

bool is_right_table(const Cells& table, const Meaning& meaning, const Input& input) {
  return agreement(meaning, input, right_answer(meaning, input), table) == 1;
}

/// Each array that the run writes to, with the first value that each cell gets.
std::map<std::string, Cells> first_writes(Harness& harness, const Candidate& reading,
                                          const Input& input) {
  std::map<std::string, Cells> tables;
  for (const Step& step : record_run(harness, reading, input).steps) {
    for (const auto& [name, index, value] : step.writes) {
      Cells& table = tables.try_emplace(name, input.pattern.size() + 2).first->second;
      if (index >= 0 && index < std::ssize(table) && !table[index].is_number())
        table[index] = number_value(value);
    }
  }
  for (auto& [name, table] : tables)
    std::replace(table.begin(), table.end(), Value{}, number_value(0));
  return tables;
}

}  // namespace

bool answers_other_question(Harness& harness, const Candidate& reading, bool is_named) {
  std::vector<Question> left(other_questions.begin(), other_questions.end());
  if (is_named) left = {lies_on_ring};
  // Whether either string lies in the other is the plain question, but for a longer pattern.
  bool may_be_either = !is_named;
  const auto visit = [&](const Input& input) {
    const bool is_longer = input.pattern.size() > input.text.size();
    if (harness.run(reading.plan, input) != Ran::answered) {
      may_be_either = false;
      return is_longer && !left.empty();
    }
    const bool finds = !says_none(reading.meaning, input, harness.answer(reading.channel));
    may_be_either &= finds == (is_longer ? lies_in(input.pattern, input.text)
                                         : lies_in(input.text, input.pattern));
    if (!is_longer)
      std::erase_if(
          left, [&](Question question) { return question(input.text, input.pattern) != finds; });
    return may_be_either || !left.empty();
  };
  for (int sum = 2; sum <= longest_compared; ++sum) {
    if (!visit_short_inputs({}, sum, visit)) return false;
  }
  return true;
}

bool counts_comparisons(Harness& harness, const Candidate& reading) {
  const std::vector<Input> inputs = probes(reading.plan.kind);
  return std::all_of(inputs.begin(), inputs.end(), [&](const Input& input) {
    const Recording run = record_run(harness, reading, input);
    return run.got.size() == 1 && run.search_comparisons > 0 &&
           (run.got[0] == run.search_comparisons || run.got[0] == run.comparisons);
  });
}

bool derives_from_table(Harness& harness, const Candidate& reading, const Input& failure) {
  std::vector<Input> inputs = probes({false});
  inputs.push_back(failure);
  std::vector<std::pair<std::string, const Meaning*>> left;
  for (const auto& [name, table] : first_writes(harness, reading, inputs[0])) {
    for (const Meaning& meaning : table_meanings()) {
      if (meaning.is_usual() && meaning.job != Job::nextval) left.emplace_back(name, &meaning);
    }
  }
  for (const Input& input : inputs) {
    if (left.empty()) break;
    std::map<std::string, Cells> tables = first_writes(harness, reading, input);

    std::erase_if(left, [&](const auto& each) {
      const Cells& table =
          tables.try_emplace(each.first, input.pattern.size() + 2, number_value(0)).first->second;
      return !is_right_table(table, *each.second, input);
    });
  }
  return !left.empty();
}

}  // namespace chuan::code
