#include "fitting.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "names.hpp"

namespace chuan::code {
namespace {

/// With no text, whether the pattern is a power.
bool has_match(const Input& input) {
  if (input.text.empty()) return right_answer({.job = Job::power}, input)[0] > 1;
  return input.text.find(input.pattern, input.from) != std::string::npos;
}

struct Observed {
  Input input;
  bool is_sound = false;
  bool has_answer = false;
  /// One for each channel met so far.
  std::vector<Cells> answers = {};
  std::vector<Cells> answers_if_signed = {};
};

class FirstComparison : public Watcher {
 public:
  explicit FirstComparison(bool has_text) : has_text_(has_text) {}

  void before(Machine& machine, const Instruction& instruction) override {
    if (is_right.has_value() ||
        (instruction.op != Op::jump_equal && instruction.op != Op::jump_unequal))
      return;
    const std::optional<Letter> left = letter_of(machine.at(instruction.b));
    const std::optional<Letter> right = letter_of(machine.at(instruction.c));
    const auto is_ours = [&](Operand operand) {
      return machine.at(operand).is_number() && machine.at(operand).tag == handed;
    };
    if (is_ours(instruction.b) && is_ours(instruction.c)) is_right = false;
    const bool is_of_text = (left && left->in_text) || (right && right->in_text);
    const bool is_of_characters = (left || instruction.b >= 0) && (right || instruction.c >= 0);
    if ((has_text_ ? is_of_text : left || right) && is_of_characters) {
      is_right = left && right && left->index + right->index == (has_text_ ? 0 : 1);
    }
  }

  std::optional<bool> is_right;

 private:
  bool has_text_;
};

class Fitter {
 public:
  Fitter(Harness& harness, const Plan& plan) : harness_(harness), plan_(plan) {}

  /// Returns whether the plan is still one that the function could be meant for.
  bool observe(const Input& input, Fitting& fitting) {
    FirstComparison first(plan_.kind.has_text);
    Ran ran = harness_.run(plan_, input, {short_run_steps, observed_.empty() ? &first : nullptr});
    starts_right_ |= first.is_right.value_or(false);
    if (ran == Ran::declined) return true;
    if (ran == Ran::unclear && !fitting.obstacle) fitting.obstacle = harness_.obstacle();
    const bool ran_long = harness_.machine().steps() >= short_run_steps;
    Observed& observed = observed_.emplace_back(Observed{input, ran == Ran::answered});
    has_fault_ |= ran == Ran::faulted;
    const RunOptions forgiving{.step_limit = short_run_steps / 10, .forgiving = true};
    if (ran == Ran::faulted && harness_.machine().ending.code != "endless")
      ran = harness_.run(plan_, input, forgiving);
    observed.has_answer = ran == Ran::answered;
    long_runs_ += ran_long ? 1 : 0;
    if (!observed.has_answer) return true;
    observed.answers = take_answers();
    // A search that builds its own table must not be given ours to fall back on.
    if (plan_.kind.has_text && harness_.rewrote_table()) return false;
    if (harness_.machine().notes.sign_slip &&
        harness_.run(plan_, input, forgiving) == Ran::answered) {
      observed.answers_if_signed = take_answers();
    }
    return true;
  }

  [[nodiscard]] bool runs_soundly() const { return starts_right_ && !has_fault_; }
  /// More runs that do not finish would show nothing new.
  [[nodiscard]] bool is_stuck() const { return long_runs_ >= 3; }

  [[nodiscard]] std::vector<Candidate> candidates() const {
    std::vector<Candidate> found;
    for (const Meaning& usual : plan_.kind.has_text ? search_meanings() : pattern_meanings()) {
      for (std::size_t channel = 0; channel < channels_.size(); ++channel) {
        if (const auto meaning = adapted(usual, channel)) found.push_back(score(channel, *meaning));
      }
    }
    // With no answer at all there is still a way of running it, in which a fault can be shown.
    if (found.empty() && (has_fault_ || is_stuck())) {
      const Meaning& usual = plan_.kind.has_text ? search_meanings()[0] : table_meanings()[0];
      found.push_back({plan_, {Channel::From::digits}, usual, 0, false, has_fault_, starts_right_});
    }
    return found;
  }

 private:
  std::vector<Cells> take_answers() {
    for (const Channel channel : harness_.channels()) {
      if (std::find(channels_.begin(), channels_.end(), channel) == channels_.end())
        channels_.push_back(channel);
    }
    std::vector<Cells> answers;
    answers.reserve(channels_.size());
    for (const Channel channel : channels_) answers.push_back(harness_.answer(channel));
    return answers;
  }

  static const Cells& answer_in(const Observed& observed, std::size_t channel) {
    static const Cells nothing;
    return channel < observed.answers.size() ? observed.answers[channel] : nothing;
  }

  /// The commonest single number among the answers where there is a match, or is none.
  [[nodiscard]] std::optional<std::int64_t> commonest(std::size_t channel, bool matches) const {
    std::map<std::int64_t, int> counts;
    for (const Observed& each : observed_) {
      const Cells& answer = answer_in(each, channel);

      const bool is_silent =
          each.has_answer && answer.empty() && channels_[channel].from == Channel::From::wording;
      if (has_match(each.input) == matches &&
          (is_silent || (answer.size() == 1 && answer[0].is_number())))
        ++counts[is_silent ? 0 : answer[0].number];
    }
    const auto most = std::max_element(
        counts.begin(), counts.end(),
        [](const auto& first, const auto& second) { return first.second < second.second; });
    return most == counts.end() ? std::nullopt : std::optional(most->first);
  }

  [[nodiscard]] bool varies(std::size_t channel) const {
    const Cells* first = nullptr;
    for (const Observed& each : observed_) {
      if (!each.has_answer) continue;
      if (first == nullptr) first = &answer_in(each, channel);
      const Cells& answer = answer_in(each, channel);
      const auto same = [](const Value& one, const Value& other) {
        return one.number == other.number;
      };
      if (!std::equal(first->begin(), first->end(), answer.begin(), answer.end(), same))
        return true;
    }
    return false;
  }

  [[nodiscard]] bool has_many_answers(std::size_t channel) const {
    std::set<std::int64_t> numbers;
    for (const Observed& each : observed_) {
      for (const Value& cell : answer_in(each, channel)) numbers.insert(cell.number);
    }
    return numbers.size() > 2;
  }

  [[nodiscard]] bool is_blank(std::size_t channel) const {
    return std::all_of(observed_.begin(), observed_.end(), [&](const Observed& each) {
      const Cells& answer = answer_in(each, channel);
      return std::all_of(answer.begin(), answer.end(), [&](const Value& cell) {
        return cell.number == 0 || cell.number == plan_.fill;
      });
    });
  }

  [[nodiscard]] bool prints_varying_numbers() const {
    for (std::size_t channel = 0; channel < channels_.size(); ++channel) {
      if (channels_[channel].from == Channel::From::site && varies(channel)) return true;
    }
    return false;
  }

  /// The meaning with this program's own marks for yes and none, if the channel can have it.
  [[nodiscard]] std::optional<Meaning> adapted(Meaning meaning, std::size_t channel) const {
    const Channel& where = channels_[channel];
    const Slot* const slot = where.is_printed() ? nullptr
                             : where.from == Channel::From::result
                                 ? &plan_.subject->function->result
                                 : plan_.subject->ports[where.index].slot;
    const bool is_list =
        slot != nullptr && slot->holds == Holds::numbers && where.from != Channel::From::cell;
    const bool is_wording = where.from == Channel::From::wording;
    if (is_table(meaning.job)) {
      const bool is_handed =
          where.from == Channel::From::port && plan_.roles[where.index] == Role::table;
      // A global that stays blank is no answer of this function's.
      const bool is_shared =
          where.from == Channel::From::port && !plan_.subject->ports[where.index].is_argument();
      const bool is_changed =
          is_handed ? meaning.job == Job::nextval : !is_shared || !is_blank(channel);
      return (is_list || slot == nullptr) && !is_wording && is_changed ? std::optional(meaning)
                                                                       : std::nullopt;
    }
    const bool has_many = meaning.job == Job::all || meaning.job == Job::borders;
    if (is_list ? slot->keeping != Keeping::sequence : slot != nullptr && has_many) return {};
    const bool is_yes_or_no = is_wording || (slot != nullptr && slot->holds == Holds::truth);
    const bool asks_whether = meaning.job == Job::contains || meaning.job == Job::is_power;
    if (is_yes_or_no && !asks_whether) return {};
    const std::optional<std::int64_t> none = commonest(channel, false);
    // With a mark of its own for none, a position beyond the last is a match that is not there.
    if (meaning.none_is_beyond && none && *none < meaning.add) return {};
    if (meaning.job == Job::first || meaning.job == Job::last) {
      if (none && (*none < meaning.add || *none > max_cells)) meaning.none = *none;
    } else if (asks_whether) {
      const std::optional<std::int64_t> yes = commonest(channel, true);
      const bool is_worked_out =
          where.from == Channel::From::result && plan_.subject->function->returns_difference;
      if (!is_yes_or_no && (is_worked_out || has_many_answers(channel))) return {};
      // Words that go with numbers which fit nothing may well go with wrong positions.
      if (is_wording && (!yes || !none || yes == none || prints_varying_numbers())) return {};
      if (is_wording || (none == -1 && yes >= 0 && yes <= 1 &&
                         !suggests(plan_.subject->function->name, Hint::first_match))) {
        meaning.yes = yes.value_or(1);
        meaning.none = none.value_or(0);
      }
    }
    return meaning;
  }

  [[nodiscard]] Candidate score(std::size_t channel, const Meaning& meaning) const {
    Candidate candidate{{}, channels_[channel], meaning, 0, true, has_fault_, starts_right_};
    for (const Observed& each : observed_) {
      const Numbers right = right_answer(meaning, each.input);
      const double share =
          each.has_answer ? agreement(meaning, each.input, right, answer_in(each, channel)) : 0;
      const bool is_slipped = channel < each.answers_if_signed.size();
      const double meant =
          is_slipped ? agreement(meaning, each.input, right, each.answers_if_signed[channel]) : 0;
      candidate.fit += std::max(share, meant) / static_cast<double>(observed_.size());
      candidate.is_perfect &= each.is_sound && share == 1;
    }
    // These are mostly zeros, so a table that is never filled comes close to them.
    const bool is_sparse =
        meaning.job == Job::z || (meaning.job == Job::nextval && meaning.clamped);
    if (is_sparse && !candidate.is_perfect) candidate.fit /= 2;
    const bool has_positions =
        (meaning.job == Job::first || meaning.job == Job::all) && meaning.is_usual();
    candidate.errs_regularly =
        has_positions && candidate.fit < close_fit && errs_regularly(channel, meaning);
    return candidate;
  }

  /// A function with another job is wrong both where there is a match and where there is none.
  [[nodiscard]] bool errs_regularly(std::size_t channel, const Meaning& meaning) const {
    int found = 0;
    int missed = 0;
    int invented = 0;
    std::set<std::int64_t> offsets;
    for (const Observed& each : observed_) {
      const Cells& answer = answer_in(each, channel);
      const bool finds = !says_none(meaning, each.input, answer);
      if (!each.has_answer) continue;
      if (!has_match(each.input)) {
        invented += finds ? 1 : 0;
      } else if (!finds) {
        ++missed;
      } else {
        ++found;
        offsets.insert(std::clamp<std::int64_t>(answer[0].number, -max_cells, max_cells) -
                       right_answer(meaning, each.input)[0]);
      }
    }
    if (offsets.size() != 1) return false;
    return *offsets.begin() == 0 ? missed == 0 || invented == 0 : invented == 0 && missed < found;
  }

  Harness& harness_;
  const Plan& plan_;
  std::vector<Channel> channels_;
  std::vector<Observed> observed_;
  bool has_fault_ = false;
  bool starts_right_ = false;
  int long_runs_ = 0;
};

}  // namespace

Fitting fit_plan(Harness& harness, const Plan& plan, const Candidate* to_beat) {
  constexpr std::size_t first_probes = 4;
  constexpr double leeway = 0.2;
  Fitting fitting;
  Fitter fitter(harness, plan);
  const std::vector<Input> inputs = probes(plan.kind);
  for (std::size_t done = 0; done < inputs.size() && !fitter.is_stuck();) {
    if (!fitter.observe(inputs[done++], fitting)) return {};
    fitting.runs_soundly = fitter.runs_soundly();
    if (done != first_probes || to_beat == nullptr) continue;
    const std::vector<Candidate> early = fitter.candidates();
    const auto may_win = [&](const Candidate& each) {
      return each.is_perfect || each.fit > to_beat->fit - leeway ||
             (each.starts_right && !to_beat->starts_right);
    };
    if (std::none_of(early.begin(), early.end(), may_win)) return fitting;
  }
  fitting.candidates = fitter.candidates();
  for (Candidate& candidate : fitting.candidates) candidate.plan = plan;
  return fitting;
}

}  // namespace chuan::code
