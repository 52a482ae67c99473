// The few primitives that a storage structure provides. operations.hpp builds on them.
#pragma once

#include <memory>

#include "chuan/text.hpp"

namespace chuan::strings {

/// Fills the unused cells of a chunk. It is drawn as `#`, but is no character.
inline constexpr char32_t padding = 0xffffffff;

inline constexpr Index cell_bytes = sizeof(char32_t);

/// What one operation did, counted as it ran.
struct Cost {
  /// Characters written to a cell. They end up side by side, from the offset `first_moved`.
  Count moved = 0;
  Index first_moved = 0;
  /// Heap blocks or chunks. New chunks are side by side too, from the number `first_allocated`.
  Count allocated = 0;
  Index first_allocated = 0;
  /// Chunks that an insertion or a deletion walked through to reach its position.
  Count visited = 0;
};

/// A node of the chain. Its cells follow it in the same allocation.
struct Chunk {
  Chunk* next = nullptr;
};

inline char32_t* cells_of(Chunk* chunk) { return reinterpret_cast<char32_t*>(chunk + 1); }

/// Walks forwards over a string's cells, in one block or along a chain.
class Cursor {
 public:
  Cursor(char32_t* cells, Index size, Chunk* next = nullptr)
      : at_(cells), end_(cells + size), size_(size), next_(next) {}

  /// The next character's cell. Requires that there is one.
  char32_t& take() {
    if (at_ == end_ || *at_ == padding) {
      at_ = cells_of(next_);
      end_ = at_ + size_;
      next_ = next_->next;
    }
    return *at_++;
  }

  void skip(Index count) {
    for (; count > 0; --count) take();
  }

 private:
  char32_t* at_;
  char32_t* end_;
  Index size_;
  Chunk* next_;
};

inline void move_characters(Cursor& from, Cursor& to, Index count, Cost& cost) {
  cost.moved += count;
  for (; count > 0; --count) to.take() = from.take();
}

/// Offsets count from 0, and must be in range. No length may pass `capacity`.
class String {
 public:
  String() = default;
  String(const String&) = delete;
  String& operator=(const String&) = delete;
  virtual ~String() = default;

  [[nodiscard]] Index length() const { return length_; }
  [[nodiscard]] virtual Index capacity() const { return max_text_length; }
  /// The cells that it takes up, used or not.
  [[nodiscard]] virtual Count cells() const = 0;
  /// The bytes that this structure takes for `length` characters, with WebAssembly's pointers.
  [[nodiscard]] virtual Count footprint(Count length) const { return length * cell_bytes; }
  /// Only the caller of `blank` may write through it.
  [[nodiscard]] virtual Cursor begin() const = 0;

  /// A string of the same structure, with cells that are yet to be written.
  [[nodiscard]] virtual std::unique_ptr<String> blank(Index length, Cost& cost) const = 0;
  /// The same characters in the same layout.
  [[nodiscard]] virtual std::unique_ptr<String> clone() const;

  /// Requires another string than this.
  virtual void insert(Index offset, const String& inserted, Cost& cost) = 0;
  virtual void erase(Index offset, Index count, Cost& cost) = 0;

 protected:
  Index length_ = 0;
};

}  // namespace chuan::strings
