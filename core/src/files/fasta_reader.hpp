// The one reader of FASTA, for file search and for virus detection. It finds the records, their
// names and their lines. What a sequence may hold is for its observer to say.
#pragma once

#include <cstdint>

#include "chuan/utf8.hpp"

namespace chuan {

/// Part of a line that is neither a header nor a comment. It is never empty.
struct FastaText {
  Bytes bytes;
  Count line = 1;
  Count column = 1;
  /// Whether only blanks stand before it.
  bool begins_line = true;
  /// Whether it is sure to hold no blank, digit or gap. Most lines of a file are.
  bool is_solid = false;
};

class FastaObserver {
 public:
  virtual ~FastaObserver() = default;

  /// At a `>`. Files that were joined may lack the line end before it.
  virtual void on_record(Count /*line*/, bool /*begins_line*/) {}
  /// More of the header's first word.
  virtual void on_name(Bytes /*part*/) {}
  /// Of the last record, or of the lines before the first.
  virtual void on_text(const FastaText& /*text*/) {}
};

class FastaReader {
 public:
  /// A name is repeated for each match or case.
  static constexpr Index longest_name = 200;

  /// Takes the next whole characters. Only the end of a push cuts a name or a line in parts. The
  /// observer may overwrite what it has been given. O(n).
  void push(Bytes bytes, FastaObserver& observer);

  [[nodiscard]] Count records() const { return records_; }

 private:
  enum class Part : std::uint8_t { margin, before_name, name, skipped, text };

  void read_margin(Bytes& bytes, FastaObserver& observer);
  void read_name(Bytes& bytes, FastaObserver& observer);
  void read_text(Bytes& bytes, FastaObserver& observer);
  void begin_record(FastaObserver& observer);

  Part part_ = Part::margin;
  /// Of the next byte.
  FastaText next_;
  bool after_cr_ = false;
  Index name_length_ = 0;
  Count records_ = 0;
};

}  // namespace chuan
