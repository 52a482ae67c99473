// The textbook's three storage structures. Each starts as the empty string.
#pragma once

#include <array>

#include "chuan/strings/string.hpp"

namespace chuan::strings {

/// Fixed length. Cell 0 is unused, so that a character's position is its index.
class SString final : public String {
 public:
  static constexpr Index maxlen = 255;

  [[nodiscard]] Index capacity() const override { return maxlen; }
  [[nodiscard]] Count cells() const override { return maxlen + 1; }
  [[nodiscard]] Count footprint(Count /*length*/) const override { return sizeof ch_; }
  [[nodiscard]] Cursor begin() const override { return {&ch_[1], length_}; }
  [[nodiscard]] std::unique_ptr<String> blank(Index length, Cost& cost) const override;
  /// Both O(n).
  void insert(Index offset, const String& inserted, Cost& cost) override;
  void erase(Index offset, Index count, Cost& cost) override;

 private:
  mutable std::array<char32_t, maxlen + 1> ch_{};
};

/// A heap block of exactly the string's length, or none for the empty string.
class HString final : public String {
 public:
  ~HString() override;

  [[nodiscard]] Count cells() const override { return length_; }
  [[nodiscard]] Cursor begin() const override { return {ch_, length_}; }
  [[nodiscard]] std::unique_ptr<String> blank(Index length, Cost& cost) const override;
  /// Both O(n).
  void insert(Index offset, const String& inserted, Cost& cost) override;
  void erase(Index offset, Index count, Cost& cost) override;

 private:
  void reallocate(Index length, Cost& cost);

  char32_t* ch_ = nullptr;
};

inline constexpr Index max_chunk_size = 1000;

/// A linked list of chunks. A chunk holds at least one character, and its padding comes last.
class LString final : public String {
 public:
  /// Requires 1..max_chunk_size.
  explicit LString(Index chunk_size) : chunk_size_(chunk_size) {}
  ~LString() override;

  [[nodiscard]] Count cells() const override { return Count{chunk_count_} * chunk_size_; }
  [[nodiscard]] Count footprint(Count length) const override;
  [[nodiscard]] Cursor begin() const override;
  [[nodiscard]] std::unique_ptr<String> blank(Index length, Cost& cost) const override;
  [[nodiscard]] std::unique_ptr<String> clone() const override;
  /// Both walk to the offset, and then move characters within one chunk only. An insertion at the
  /// end starts from the tail.
  void insert(Index offset, const String& inserted, Cost& cost) override;
  void erase(Index offset, Index count, Cost& cost) override;

  /// Adds cells that are yet to be written, in new chunks.
  void extend(Index count, Cost& cost);

  [[nodiscard]] Index chunk_size() const { return chunk_size_; }
  [[nodiscard]] Index chunk_count() const { return chunk_count_; }
  [[nodiscard]] Chunk* head() const { return head_; }
  [[nodiscard]] Chunk* tail() const { return tail_; }
  /// The characters in a chunk.
  [[nodiscard]] Index used(Chunk* chunk) const;

 private:
  struct Place {
    Chunk* before;
    Chunk* chunk;
    Index cell;
  };

  /// Chunks are cut from slabs, because `new` would take several times a small chunk's own size.
  struct Slab {
    Slab* next;
    Index chunk_count;
  };

  /// The character at `offset`.
  Place find(Index offset, Cost& cost) const;
  /// After `before`, or first if that is null. All its cells are padding. `coming` is how many
  /// cells are still to be written, for which spare chunks may be made at once.
  Chunk* link(Chunk* before, Index coming, Cost& cost);
  /// The chunk then points to itself, until its slab is freed.
  void unlink(Chunk* before);
  void add_spares(Index cells);
  void free_unlinked_slabs();

  Index chunk_size_;
  Index chunk_count_ = 0;
  Chunk* head_ = nullptr;
  Chunk* tail_ = nullptr;
  Slab* slabs_ = nullptr;
  /// Made for the running operation, which links them all.
  Chunk* spares_ = nullptr;
};

}  // namespace chuan::strings
