// A run's standard input and output.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "memory.hpp"

namespace chuan::code {

/// A number that was printed as a number, and so is not part of a prompt.
struct Printed {
  /// Which place in the program printed it.
  int site = 0;
  std::int64_t number = 0;
};

struct Console {
  Cells input;
  std::size_t position = 0;
  /// Whether to end a program that has answered and asks for more input than there is.
  bool ends_with_input = false;
  /// Reads that found no more input, or not the number they wanted.
  int failed_reads = 0;
  /// The state of a stream, for the languages whose streams have one.
  bool stream_failed = false;
  int width = 0;
  bool words_for_truth = false;
  std::int64_t clock = 0;

  std::string output;
  std::vector<Printed> printed;
  /// A hash of the output, less the numbers and what merely repeats the input.
  std::uint32_t wording = 0;
  /// How much had been printed when input was last taken.
  std::size_t output_when_read = 0;

  [[nodiscard]] bool at_end() const { return position == input.size(); }
  /// -1 at the end.
  [[nodiscard]] std::int64_t peek() const { return at_end() ? -1 : input[position].number; }
  /// Requires input.
  Value take() {
    output_when_read = output.size();
    return input[position++];
  }

  /// Counts a failed read. A program that still waits for more after several is taken to be over.
  bool has_lost_patience() {
    constexpr int patience = 8;
    return ++failed_reads > patience && ends_with_input;
  }

  void put(Value letter) {
    output += static_cast<char>(letter.number);
    if (letter.tag == 0 && letter.number > ' ')
      wording = wording * 31 + static_cast<std::uint32_t>(letter.number);
  }
  void put_number(int site, std::int64_t number, std::string_view written) {
    printed.push_back({site, number});
    output += written;
  }

  /// Keeps the storage.
  void clear() {
    input.clear();
    output.clear();
    printed.clear();
    position = output_when_read = 0;
    ends_with_input = stream_failed = words_for_truth = false;
    failed_reads = width = 0;
    clock = wording = 0;
  }
};

}  // namespace chuan::code
