#include "examiner.hpp"

#include <algorithm>
#include <limits>

#include "callers.hpp"
#include "conduct.hpp"
#include "describe.hpp"
#include "fitting.hpp"
#include "names.hpp"
#include "other_jobs.hpp"
#include "preference.hpp"
#include "recorder.hpp"
#include "slips.hpp"
#include "submission.hpp"

namespace chuan::code {
namespace {

/// The steps that one function's readings may take in all.
constexpr std::int64_t reading_budget = 80'000'000;
/// A reading with no fault keeps a fault under another from being certain, if it fits this well or
/// is no more than this much odder.
constexpr double plausible_fit = 0.6;
constexpr int plausible_oddness = 2;
/// The likeliest readings that are kept, and how near the best one must be to rival it.
constexpr std::size_t max_finalists = 24;
constexpr double rival_margin = 0.15;
constexpr double sure_table_fit = 0.9;
constexpr double foreign_table_cost = 0.3;

class Examiner {
 public:
  Examiner(Harness& harness, const Subject& subject, const Evidence& evidence)
      : harness_(harness), subject_(subject), evidence_(evidence) {
    result_.finding = {subject.function->name, subject.function->line};
  }

  Examined examine() {
    const bool is_program = subject_.is_main() && subject_.reads_input;
    const JudgeProblem* const picked =
        evidence_.stated ? problem_named(evidence_.stated->problem) : nullptr;
    const bool may_be_submission = is_program && (picked != nullptr || !evidence_.stated);
    if (may_be_submission) problem_ = picked != nullptr ? picked : recognise(harness_, subject_);
    return problem_ != nullptr ? examine_submission(picked != nullptr) : find_reading();
  }

 private:
  Examined examine_submission(bool is_picked) {
    Candidate reading = submitted_to(*problem_, subject_);
    reading.plan.is_picked = is_picked;
    clear_calls();
    const Trial trial = run_submission(harness_, reading, evidence_.further);
    if (!trial.failure && !trial.obstacle) {
      accept(reading, trial);
      return result_;
    }
    // Many a program prints one number, and many an exercise has no pattern longer than its text.
    const bool is_certain =
        is_picked || (problem_->takes != JudgeProblem::Takes::function && !trial.obstacle &&
                      (!reading.plan.kind.has_text ||
                       trial.failure->pattern.size() <= trial.failure->text.size()));
    // A plain reading can tell a wrong table from wrong matches.
    find_reading();
    if (!is_certain && result_.finding.verdict == Verdict::no_fault)
      result_.finding.reading->forget_problem();
    const bool has_wrong_table = result_.finding.verdict == Verdict::faulty &&
                                 is_table(result_.reading->meaning.job) &&
                                 result_.reading->plan.problem != nullptr;
    if (!is_certain || has_wrong_table) return result_;
    result_ = {{subject_.function->name, subject_.function->line}};
    adopt(reading, trial);
    result_.finding.obstacle = trial.obstacle;
    if (result_.finding.fault) result_.finding.verdict = Verdict::faulty;
    return result_;
  }

  Examined find_reading() {
    const std::int64_t budget = harness_.spent() + reading_budget;
    const std::optional<Job> job = evidence_.stated ? evidence_.stated->job : std::nullopt;
    for (const bool has_text : {true, false}) {
      if ((job && is_search(*job) != has_text) || best_fit() >= plausible_fit) continue;
      std::vector<Plan> plans =
          plans_for(subject_, has_text, evidence_.builders, evidence_.end_marks);
      if (evidence_.sighting != nullptr) hold_to_sighting(plans, *evidence_.sighting);
      for (Plan& plan : plans) {
        if (problem_ != nullptr && plan.feed == problem_->feed) plan.problem = problem_;
        if (try_plan(plan)) return result_;
        if (harness_.spent() > budget) return unjudged(here("too-much-work"));
      }
    }
    if (finalists_.empty()) return unjudged(obstacle_.value_or(here("no-reading")));
    if (!passes_with_other_letters()) decide();
    return result_;
  }

  [[nodiscard]] Obstacle here(std::string_view code) const {
    return {code, subject_.function->line};
  }
  [[nodiscard]] double best_fit() const { return finalists_.empty() ? 0 : finalists_[0].fit; }

  Examined unjudged(Obstacle obstacle) {
    result_.finding.obstacle = std::move(obstacle);
    return result_;
  }

  void keep_if_likely(const Candidate& candidate) {
    // A program that takes two strings is a table only if it plainly is one.
    const bool follows_search = !finalists_.empty() && finalists_[0].plan.kind.has_text;
    if (follows_search && !candidate.plan.kind.has_text && candidate.fit < close_fit) return;
    // A fault means most with the table that the program itself builds.
    const Plan& plan = candidate.plan;
    const bool has_foreign_table = plan.kind.has_text && !evidence_.builders.empty() &&
                                   (plan.reference != nullptr || plan.fill != 0);
    const double likely = likelihood(candidate) - (has_foreign_table ? foreign_table_cost : 0);
    const auto place = std::partition_point(likelihoods_.begin(), likelihoods_.end(),
                                            [&](double other) { return other >= likely; }) -
                       likelihoods_.begin();
    if (place == max_finalists) return;
    finalists_.insert(finalists_.begin() + place, candidate);
    likelihoods_.insert(likelihoods_.begin() + place, likely);
    finalists_.resize(std::min(finalists_.size(), max_finalists));
    likelihoods_.resize(finalists_.size());
  }

  bool try_plan(const Plan& plan) {
    Fitting fitting = fit_plan(harness_, plan, finalists_.empty() ? nullptr : finalists_.data());
    if (!obstacle_) obstacle_ = fitting.obstacle;
    if (fitting.runs_soundly && plan.is_complete)
      least_odd_sound_ = std::min(least_odd_sound_, plan.oddness);
    for (Candidate& candidate : fitting.candidates) {
      if (!is_allowed(candidate, evidence_.stated)) continue;
      if (candidate.is_perfect && passes(candidate)) return true;
      if (!candidate.has_fault && !fitting.obstacle &&
          (candidate.starts_right || candidate.fit >= close_fit))
        soundest_fit_ = std::max(soundest_fit_, candidate.fit);
      keep_if_likely(candidate);
    }
    return false;
  }

  bool passes(Candidate& candidate) {
    const auto fail_on = [&](const Input& input) {
      candidate.lasted = static_cast<int>(input.text.size() + input.pattern.size());
      return false;
    };
    // What broke one reading mostly breaks the next.
    for (const Input& input : failures_) {
      const Did did =
          candidate.plan.kind.takes(input) ? attempt(harness_, candidate, input) : Did::right;
      if (did != Did::right && did != Did::declined) return fail_on(input);
    }
    clear_calls();
    const Trial trial = run_trial(harness_, candidate, evidence_.further);
    if (trial.failure) {
      failures_.insert(
          std::upper_bound(failures_.begin(), failures_.end(), *trial.failure, is_smaller),
          *trial.failure);
      return fail_on(*trial.failure);
    }
    if (trial.obstacle) return false;
    accept(candidate, trial);
    if (const auto table = printed_table(harness_, candidate)) check_printed(*table);
    return true;
  }

  void clear_calls() {
    std::vector<bool>& called = harness_.machine().called();
    called.assign(called.size(), false);
  }

  void accept(const Candidate& candidate, const Trial& trial) {
    result_.exercised = harness_.machine().called();
    if (candidate.plan.builder != nullptr) {
      for (const int each : candidate.plan.builder->plan.subject->reach)
        result_.exercised[each] = true;
    }
    adopt(candidate, trial);
    result_.finding.verdict = Verdict::no_fault;
    if (candidate.meaning.job != Job::nextval && suggests(subject_.function->name, Hint::nextval) &&
        is_table(candidate.meaning.job)) {
      result_.finding.remarks.push_back({"not-nextval", subject_.function->line, {"", "aa"}});
    }
    if (subject_.borrows_search && !subject_.compares_elements)
      result_.finding.remarks.push_back({"library-search", subject_.function->line});
    result_.finding.slow = measure_growth(harness_, candidate);
  }

  void check_printed(const Candidate& table) {
    const Trial trial = run_trial(harness_, table);
    if (!trial.failure || trial.obstacle) return;
    adopt(table, trial);
    result_.finding.verdict = Verdict::faulty;
    result_.exercised.clear();
  }

  /// Code that works out `c - 'A'` or `c - '0'` is right for its own alphabet.
  bool passes_with_other_letters() {
    for (const char letter : {'A', '0'}) {
      Plan plan = finalists_[0].plan;
      plan.first_letter = letter;
      for (Candidate& candidate : fit_plan(harness_, plan, nullptr).candidates) {
        if (candidate.is_perfect && is_allowed(candidate, evidence_.stated) && passes(candidate))
          return true;
      }
    }
    return false;
  }

  void adopt(const Candidate& candidate, const Trial& trial) {
    Finding& finding = result_.finding;
    result_.reading = candidate;
    finding.reading = describe(candidate);
    finding.tried = trial.tried;
    finding.remarks = trial.failure ? std::vector<Remark>{} : trial.remarks;
    if (!trial.failure || trial.obstacle) return;
    const Recording run = record_run(harness_, candidate, *trial.failure);
    finding.fault = run.fault;
    if (finding.fault && finding.fault->kind == "wrong-answer" && !candidate.plan.follows_case)
      finding.fault->slip = name_slip(harness_, candidate, *trial.failure, run);
  }

  /// As one that counts from 1 does, unless it is strStr, which must not.
  [[nodiscard]] bool gives_zero_for_none(const Candidate& search) const {
    if (search.meaning.job != Job::first || search.meaning.none_is_exact ||
        harness_.run(search.plan, {"bb", "a"}) != Ran::answered)
      return false;
    const Cells& answer = harness_.answer(search.channel);
    return answer.size() == 1 && answer[0] == number_value(0);
  }

  /// The books' tables share many entries, so a faulty one may come closer to another than to the
  /// one that was meant.
  [[nodiscard]] std::vector<Candidate> other_tables(const Candidate& best) const {
    std::vector<Candidate> tables;
    for (const Meaning& meaning : table_meanings()) {
      Candidate other = best;
      other.meaning = meaning;
      if (meaning.is_usual() && (!subject_.is_for_nextval || meaning.job == Job::nextval) &&
          is_allowed(other, evidence_.stated))
        tables.push_back(other);
    }
    return tables;
  }

  /// The other readings that the author may as well have meant. The input shown is one that is
  /// wrong under them all, if there is one. A program has no layout to go by, so its positions may
  /// count from either base.
  [[nodiscard]] std::vector<Candidate> rivals() const {
    const Candidate& best = finalists_[0];
    if (is_table(best.meaning.job) && best.fit < sure_table_fit) return other_tables(best);
    std::vector<Candidate> rivals;
    for (std::size_t k = 1;
         k < finalists_.size() && likelihoods_[k] > likelihoods_[0] - rival_margin; ++k) {
      const Candidate& each = finalists_[k];
      const bool is_alike = each.channel == best.channel && each.plan.fill == best.plan.fill &&
                            each.plan.roles == best.plan.roles;
      if (is_alike && each.meaning.is_usual()) rivals.push_back(each);
    }
    const bool has_free_base =
        !best.plan.feed.empty() || (best.plan.layout == Layout::from_zero &&
                                    (best.meaning.add == 1 || gives_zero_for_none(best)));
    if (has_free_base && best.fit < close_fit && is_search(best.meaning.job) && !evidence_.stated) {
      rivals.emplace_back(best).meaning = {.job = best.meaning.job, .add = 1 - best.meaning.add};
    }
    return rivals;
  }

  /// Whether it builds on a search that is right, its own or the library's. What it does with the
  /// matches is then its own affair.
  [[nodiscard]] bool uses_right_search() const {
    const auto is_called = [&](int search) { return subject_.reaches(search); };
    return !subject_.compares_elements ||
           std::any_of(evidence_.searches.begin(), evidence_.searches.end(), is_called);
  }

  bool has_other_job(const Candidate& best, const Fault& fault) {
    if (fault.kind != "wrong-answer" || (evidence_.stated && evidence_.stated->job)) return false;
    const bool is_named = is_job_stated(best, evidence_.stated);
    if (is_search(best.meaning.job))
      return answers_other_question(harness_, best, is_named) ||
             (!is_named && counts_comparisons(harness_, best));
    if (!is_table(best.meaning.job)) return !is_named;
    return best.meaning.job != Job::nextval && derives_from_table(harness_, best, fault.input);
  }

  /// A poor fit is mostly chance. A reading under which the answers are a known slip's is not.
  /// Returns whether there is one.
  bool prefer_known_slip() {
    if (finalists_[0].fit >= close_fit) return false;
    const auto slipping =
        std::find_if(finalists_.begin(), finalists_.end(), [&](const Candidate& each) {
          // With another layout, many a neighbouring job has some slip's answers by chance.
          const bool is_likely =
              finalists_[0].meaning.job == Job::first || each.plan.layout == Layout::from_zero;
          // With its strings swapped, a search gives one answer to all, and so do some slips.
          const bool is_plain = each.plan.oddness <= finalists_[0].plan.oddness + plausible_oddness;
          return is_likely && is_plain && each.meaning.job == Job::first &&
                 each.meaning.is_usual() && each.plan.is_complete && each.fit < close_fit &&
                 seems_to_slip(harness_, each);
        });
    if (slipping != finalists_.end()) std::rotate(finalists_.begin(), slipping, slipping + 1);
    return slipping != finalists_.end();
  }

  /// No reading has passed.
  void decide() {
    const bool slips = prefer_known_slip();
    const Candidate& best = finalists_[0];
    const bool is_close =
        is_job_evident(best) || (slips && suggests(subject_.function->name, Hint::algorithm));
    const bool knows_job = is_job_stated(best, evidence_.stated) ||
                           (is_close && !uses_right_search()) ||
                           only_relays(harness_, best, evidence_.searches);
    const bool is_matcher = suggests(subject_.function->name, Hint::matching) ||
                            (best.starts_right && slides(harness_, best));
    const bool has_sound_reading =
        soundest_fit_ >= plausible_fit || least_odd_sound_ <= best.plan.oddness + plausible_oddness;
    const bool always_faults = best.has_fault && !has_sound_reading && is_matcher;
    // Code that looks characters up in a table may be right for an alphabet of its own.
    const bool faults_count =
        (is_close || always_faults) && (subject_.compares_elements || subject_.borrows_search);
    const std::vector<Candidate> others = knows_job ? rivals() : std::vector<Candidate>{};
    const Leniency leniency{!knows_job && faults_count, others};
    Trial trial = run_trial(harness_, best, evidence_.further, leniency);
    const bool has_fault = trial.failure.has_value();
    if (!trial.failure) trial = run_trial(harness_, best, evidence_.further);
    const bool is_proof = trial.failure && !trial.obstacle &&
                          (knows_job || (faults_count && has_fault)) &&
                          (best.plan.is_complete || evidence_.stated);
    const std::optional<Obstacle> excuse =
        is_proof && !(evidence_.stated && evidence_.stated->job)
            ? excuse_by_callers(harness_, best, evidence_.sighting, leniency, trial)
            : std::nullopt;
    adopt(best, trial);
    Finding& finding = result_.finding;
    if (finding.fault && has_other_job(best, *finding.fault)) {
      finding.obstacle = here("other-job");
    } else if (excuse) {
      finding.obstacle = excuse;
      result_.is_doubtful = true;
    } else if (is_proof && finding.fault) {
      finding.verdict = Verdict::faulty;
      result_.fails_stated_job = is_job_stated(best, evidence_.stated);
      // A fault under every reading says nothing of which was meant.
      if (!knows_job && best.fit < plausible_fit) finding.reading.reset();
    } else {
      const int slip = subject_.function->assigning_test;
      finding.obstacle = slip != 0 ? Obstacle{"assigning-test", slip}
                                   : trial.obstacle.value_or(here("no-reading"));
      // Nobody can have meant a reading under which it has no answer at all.
      if (best.fit == 0 && has_sound_reading)
        finding = {
            .function = finding.function, .line = finding.line, .obstacle = finding.obstacle};
      const bool breaks =
          finding.fault && finding.fault->kind != "wrong-answer" && !best.plan.feed.empty();
      // A number after a program's strings may as well be a choice from its menu.
      const bool is_misfed = !best.plan.feed.empty() && !best.plan.is_complete;
      result_.is_doubtful = (is_close && !is_misfed) || breaks;
    }
  }

  Harness& harness_;
  const Subject& subject_;
  const Evidence& evidence_;
  /// The one that a whole program is for, if that is known.
  const JudgeProblem* problem_ = nullptr;
  Examined result_;
  /// The likeliest first.
  std::vector<Candidate> finalists_;
  std::vector<double> likelihoods_;
  /// The best fit of a reading under which no probe ended in a fault.
  double soundest_fit_ = 0;
  int least_odd_sound_ = std::numeric_limits<int>::max();
  std::optional<Obstacle> obstacle_;
  std::vector<Input> failures_;
};

}  // namespace

Examined examine(Harness& harness, const Subject& subject, const Evidence& evidence) {
  return Examiner(harness, subject, evidence).examine();
}

}  // namespace chuan::code
