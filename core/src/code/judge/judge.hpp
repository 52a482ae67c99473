// The last stage: judges each function of a program, and weighs them against one another.
#pragma once

#include <deque>
#include <optional>
#include <string_view>
#include <vector>

#include "examiner.hpp"

namespace chuan::code {

class Judge {
 public:
  Judge(const Program& program, const std::optional<StatedReading>& stated, const Pace& pace);

  /// Fills in all but the language and the repairs.
  void write(Report& report);
  /// The reading of the first function of that name that has one.
  [[nodiscard]] const Candidate* reading_of(std::string_view function) const;
  Harness& harness() { return harness_; }

 private:
  struct Entry {
    int function = 0;
    std::optional<Subject> subject = {};
    Examined examined = {};
    /// No caller excuses it: its job was stated, or its table does not fit.
    bool is_held = false;
  };

  void examine_one(Entry& entry, const std::optional<StatedReading>& stated);
  void examine_all();
  std::vector<Entry*> meant_by(const StatedReading& stated);
  void hold_to(const StatedReading& stated);
  void hold_to_problem(StatedReading stated);
  void blame_main();
  [[nodiscard]] bool is_exercised(int function) const;
  void excuse_helper(Entry& entry);
  void doubt_table(Entry& entry);
  [[nodiscard]] bool needs_table(const Entry& entry) const;
  /// Whether it may be a matcher, so that the whole is not cleared while it is not judged.
  bool is_suspect(const Entry& entry);

  const Program& program_;
  Harness harness_;
  std::deque<Entry> entries_;
  Witness witness_;
  /// Plans point to these, so they outlive a second look at their functions.
  std::deque<Candidate> kept_;
  std::vector<const Candidate*> builders_;
  std::vector<int> searches_;
  std::vector<Input> further_;
  /// Set if the stated reading is about no function.
  std::optional<Obstacle> unmet_;
};

}  // namespace chuan::code
