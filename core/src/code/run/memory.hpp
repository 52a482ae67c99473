// The only memory that a student's program can reach: numbered blocks of cells, each access
// checked.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <utility>
#include <vector>

#include "ending.hpp"
#include "value.hpp"

namespace chuan::code {

using Cells = std::vector<Value>;

/// A block's traits, as bits.
namespace trait {
/// It ends when the function that made it returns.
inline constexpr unsigned local = 1;
/// The program may free it.
inline constexpr unsigned heap = 2;
/// Its size is a constant of the program, and so a capacity.
inline constexpr unsigned fixed = 4;
/// Its size is ours, and not the student's.
inline constexpr unsigned supplied = 8;
/// A sequence with a 0 beyond its length.
inline constexpr unsigned terminated = 16;
/// Its size is still in bytes.
inline constexpr unsigned raw = 32;
inline constexpr unsigned ended = 64;
/// It is for characters, so a long input may be cut short to fit.
inline constexpr unsigned buffer = 128;
/// It is a string of ours, with spare room after it.
inline constexpr unsigned padded = 256;
/// The bytes that were asked for make no whole number of its elements.
inline constexpr unsigned uneven = 512;
/// An iterator of Python's whose items have all been taken at once.
inline constexpr unsigned drained = 1024;
}  // namespace trait

/// Costs only what is touched: the first cells lie in `near`, a few distant ones in `far`, and
/// every other one holds `fill`.
struct Block {
  Cells near;
  std::map<std::int64_t, Value> far;
  Value fill;
  std::int64_t size = 0;
  /// Its one cell is this register.
  Value* alias = nullptr;
  unsigned traits = 0;

  [[nodiscard]] std::int64_t length() const {
    return (traits & trait::terminated) != 0 ? size - 1 : size;
  }
};

/// What goes wrong is put in the `Ending`. After that, reads give unset values and writes are lost.
class Memory {
 public:
  explicit Memory(Ending& ending) : ending_(ending) {}

  /// A forgiving memory holds zeros where nothing was set, has room around each block and ends
  /// none, as a real one often happens to.
  /// A call of the library is stopped once it has done more work than `work_limit`.
  void clear(bool forgiving, std::int64_t work_limit);
  [[nodiscard]] bool forgives() const { return forgiving_; }

  Value create(std::int64_t size, Value fill, unsigned traits = 0);
  Value create_alias(Value& cell);
  Value create_sequence(std::span<const Value> cells, bool terminated);
  void end(Value pointer);

  /// The cell if it is in `near`, which is the usual case and needs no other check.
  Value* quick(const Value& pointer, std::int64_t index) {
    if (!pointer.points()) return nullptr;
    Cells& near = blocks_[pointer.tag].near;
    const std::uint64_t at = static_cast<std::uint64_t>(pointer.number) + index;
    return at < near.size() ? &near[at] : nullptr;
  }
  /// Unset where `read` would fail, and works after the run has ended.
  [[nodiscard]] Value peek(Value pointer, std::int64_t index) const;
  Value read(Value pointer, std::int64_t index = 0);
  void write(Value pointer, std::int64_t index, Value value);

  Cells read_cells(Value pointer, std::int64_t count);
  void write_cells(Value pointer, std::span<const Value> cells);
  void fill(Value pointer, std::int64_t count, Value value);
  /// Sequences among the cells are copied too.
  void copy(Value to, Value from, std::int64_t count);
  /// A copy of a sequence, or any other value as it is.
  Value duplicate(Value value);

  // For sequences.
  std::int64_t length(Value sequence);
  /// All of them, at no charge. Valid until the sequence is resized.
  std::span<Value> cells(Value sequence);
  void resize(Value sequence, std::int64_t length, Value fill);
  void assign(Value sequence, Value from);
  /// Puts `cells` in the place of `removed` cells at `at`. Requires those to be in the sequence.
  void splice(Value sequence, std::int64_t at, std::int64_t removed, std::span<const Value> cells);

  /// Valid until the next block is made. Null, with a fault, if `pointer` leads to none.
  Block* block_of(Value pointer);
  [[nodiscard]] const Block& block(std::uint32_t number) const { return blocks_[number]; }
  [[nodiscard]] std::uint32_t block_count() const { return used_; }

  /// Cells that were read or written in bulk since this was last asked.
  std::int64_t take_work() { return std::exchange(work_, 0); }
  void charge(std::int64_t cells) { work_ += cells; }

 private:
  Block* checked(Value pointer, std::int64_t index, std::int64_t count);
  [[nodiscard]] bool is_forgiven(Value pointer, std::int64_t index) const;
  bool touch(std::int64_t cells);
  bool bring_near(Block& block, std::int64_t cells);
  static void forget_from(Block& block, std::int64_t at);

  Ending& ending_;
  /// Those from `used_` on are kept for their storage. Block 0 is empty.
  std::vector<Block> blocks_ = std::vector<Block>(1);
  std::uint32_t used_ = 1;
  std::int64_t touched_ = 0;
  std::int64_t work_ = 0;
  std::int64_t work_limit_ = 0;
  int depth_ = 0;
  bool forgiving_ = false;
};

}  // namespace chuan::code
