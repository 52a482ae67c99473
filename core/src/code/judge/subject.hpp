// A function that may be a search or a table, and the ways into and out of it.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "../run/program.hpp"

namespace chuan::code {

/// A parameter, a global, or a part of a record that is one.
struct Port {
  enum class Via : std::uint8_t { parameter, global, field, constructor };

  const Slot* slot = nullptr;
  Via via = Via::parameter;
  /// The port of the record that it is a field or a constructor's parameter of, or -1.
  int holder = -1;
  /// For a record: the constructor that makes it, or -1.
  int constructor = -1;
  /// The function sets it itself, so it is no input.
  bool is_output = false;
  /// The port of the one string in the same record, whose length it may be, or -1.
  int string = -1;
  std::string name = {};
  /// By its name, it is the index of a string's last character sooner than its length.
  bool is_last_index = false;
  /// A table that the constructor of its record fills.
  bool is_built = false;

  [[nodiscard]] bool is_argument() const {
    return via == Via::parameter || via == Via::constructor;
  }
};

struct Subject {
  int number = 0;
  const Function* function = nullptr;
  /// A record comes before its parts.
  std::vector<Port> ports = {};
  /// The functions that it may come to call, and itself.
  std::vector<int> reach = {};
  bool reads_input = false;
  bool compares_elements = false;
  bool borrows_search = false;
  bool reads_digits = false;
  /// By its name. A program is if each table function that it calls is, and it calls one.
  bool is_for_nextval = false;
  std::string marks = {};
  /// The strings that it works on, which may be fewer than its constructor takes.
  int strings_used = 0;

  [[nodiscard]] bool reaches(int other) const {
    return std::find(reach.begin(), reach.end(), other) != reach.end();
  }
  [[nodiscard]] bool is_main() const { return function->is_main; }
};

/// Nothing if it takes what no reading could give it.
std::optional<Subject> subject_for(const Program& program, int function);

}  // namespace chuan::code
