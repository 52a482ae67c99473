#include "memory.hpp"

#include <algorithm>
#include <type_traits>

#include "chuan/code/limits.hpp"

namespace chuan::code {
namespace {

/// What a block, and a cell in `far`, cost in cells.
constexpr std::int64_t block_cost = 8;
constexpr std::int64_t far_cost = 4;
/// A write this close to `near` extends it.
constexpr std::int64_t near_reach = 64;
constexpr std::int64_t max_block_size = std::int64_t{1} << 40;

Value cell_of(const Block& block, std::int64_t at) {
  if (block.alias != nullptr) return *block.alias;
  if (at >= 0 && at < std::ssize(block.near)) return block.near[at];
  const auto found = block.far.find(at);
  return found == block.far.end() ? block.fill : found->second;
}

bool is_copied(Value value) { return value.kind == Kind::sequence && value.sort == Sort::plain; }

}  // namespace

void Memory::clear(bool forgiving, std::int64_t work_limit) {
  work_limit_ = work_limit;
  forgiving_ = forgiving;
  // Storage is kept from run to run, but not what a large run leaves.
  if (touched_ > 1 << 16) blocks_ = std::vector<Block>(1);
  used_ = 1;
  touched_ = 0;
  work_ = 0;
}

bool Memory::touch(std::int64_t cells) {
  touched_ += cells;
  if (touched_ > max_cells) ending_.refuse("too-much-memory");
  return touched_ <= max_cells;
}

Value Memory::create(std::int64_t size, Value fill, unsigned traits) {
  if (size < 0 || size > max_block_size) ending_.fault("crash", "bad-size");
  if (!ending_.running() || !touch(block_cost)) return number_value(0);
  if (used_ == blocks_.size()) blocks_.emplace_back();
  Block& block = blocks_[used_];
  block.near.clear();
  if (!block.far.empty()) block.far.clear();
  block.fill = forgiving_ && fill.kind == Kind::unset ? number_value(0) : fill;
  block.size = size;
  block.alias = nullptr;
  block.traits = traits;
  return {0, used_++, Kind::pointer};
}

Value Memory::create_alias(Value& cell) {
  const Value pointer = create(1, {});
  if (pointer.points()) blocks_[pointer.tag].alias = &cell;
  return pointer;
}

Value Memory::create_sequence(std::span<const Value> cells, bool terminated) {
  const std::int64_t count = std::ssize(cells);
  Value made =
      create(count + (terminated ? 1 : 0), number_value(0), terminated ? trait::terminated : 0);
  if (!made.points() || !touch(count)) return number_value(0);
  blocks_[made.tag].near.assign(cells.begin(), cells.end());
  work_ += count;
  made.kind = Kind::sequence;
  return made;
}

void Memory::end(Value pointer) {
  if (!pointer.points()) return;
  Block& block = blocks_[pointer.tag];
  if (forgiving_ && block.alias == nullptr) return;
  forget_from(block, 0);
  block.alias = nullptr;
  block.traits |= trait::ended;
}

Block* Memory::block_of(Value pointer) {
  if (pointer.kind == Kind::unset) ending_.fault("uninitialised");
  if (pointer.is_number()) ending_.fault("crash", "null-pointer");
  if (!pointer.points() || !ending_.running()) return nullptr;
  Block& block = blocks_[pointer.tag];
  if ((block.traits & trait::ended) == 0) return &block;
  ending_.fault("crash", (block.traits & trait::heap) != 0 ? "freed" : "out-of-scope");
  return nullptr;
}

Block* Memory::checked(Value pointer, std::int64_t index, std::int64_t count) {
  Block* const block = block_of(pointer);
  if (block == nullptr) return nullptr;
  const std::int64_t at = moved(pointer, index).number;
  if (at >= 0 && count >= 0 && count <= block->size - at) return block;
  ending_.overrun(at < 0 ? at : std::max(at, block->size), block->size, block->traits);
  return nullptr;
}

bool Memory::bring_near(Block& block, std::int64_t cells) {
  if (cells <= std::ssize(block.near)) return true;
  if (!touch(cells - std::ssize(block.near))) return false;
  block.near.resize(cells, block.fill);
  for (auto cell = block.far.lower_bound(0); cell != block.far.end() && cell->first < cells;) {
    block.near[cell->first] = cell->second;
    cell = block.far.erase(cell);
  }
  return true;
}

void Memory::forget_from(Block& block, std::int64_t at) {
  if (at < std::ssize(block.near)) block.near.resize(at);
  if (!block.far.empty()) block.far.erase(block.far.lower_bound(at), block.far.end());
}

Value Memory::peek(Value pointer, std::int64_t index) const {
  if (!pointer.points()) return {};
  const Block& block = blocks_[pointer.tag];
  const std::int64_t at = moved(pointer, index).number;
  const bool is_there = (at >= 0 && at < block.size) || is_forgiven(pointer, index);
  return is_there && (block.traits & trait::ended) == 0 ? cell_of(block, at) : Value{};
}

bool Memory::is_forgiven(Value pointer, std::int64_t index) const {
  if (!forgiving_ || !pointer.points()) return false;
  const std::int64_t at = moved(pointer, index).number;
  const std::int64_t size = blocks_[pointer.tag].size;
  return at < 0 ? at > -near_reach : at >= size && at < size + near_reach;
}

Value Memory::read(Value pointer, std::int64_t index) {
  const Block* const block =
      is_forgiven(pointer, index) ? &blocks_[pointer.tag] : checked(pointer, index, 1);
  return block == nullptr ? Value{} : cell_of(*block, moved(pointer, index).number);
}

void Memory::write(Value pointer, std::int64_t index, Value value) {
  const bool is_outside = is_forgiven(pointer, index);
  Block* const block = is_outside ? &blocks_[pointer.tag] : checked(pointer, index, 1);
  if (block == nullptr) return;
  const std::int64_t at = moved(pointer, index).number;
  if (block->alias != nullptr) {
    *block->alias = value;
  } else if (!is_outside && at < std::ssize(block->near) + near_reach) {
    // A little more than asked, so that filling an array in order mostly takes the quick way.
    const std::int64_t wanted = std::min(block->size, at + 12);
    if (at < std::ssize(block->near) || bring_near(*block, wanted)) block->near[at] = value;
  } else if (block->far.contains(at) || touch(far_cost)) {
    block->far[at] = value;
  }
}

Cells Memory::read_cells(Value pointer, std::int64_t count) {
  const Block* const block = count == 0 ? nullptr : checked(pointer, 0, count);
  if (block == nullptr) return {};
  if (count > max_cells) ending_.refuse("too-much-memory");
  if (!ending_.running()) return {};
  Cells cells(count);
  for (std::int64_t k = 0; k < count; ++k) cells[k] = cell_of(*block, pointer.number + k);
  work_ += count;
  return cells;
}

void Memory::write_cells(Value pointer, std::span<const Value> cells) {
  Block* const block = cells.empty() ? nullptr : checked(pointer, 0, std::ssize(cells));
  if (block == nullptr) return;
  if (block->alias == nullptr && pointer.number <= std::ssize(block->near))
    bring_near(*block, pointer.number + std::ssize(cells));
  for (std::int64_t k = 0; k < std::ssize(cells); ++k) {
    Value* const cell = quick(pointer, k);
    if (cell != nullptr)
      *cell = cells[k];
    else
      write(pointer, k, cells[k]);
  }
  work_ += std::ssize(cells);
}

void Memory::fill(Value pointer, std::int64_t count, Value value) {
  Block* const block = count == 0 ? nullptr : checked(pointer, 0, count);
  if (block == nullptr) return;
  const bool to_the_end = pointer.number + count == block->size && block->alias == nullptr;
  if (to_the_end && !is_copied(value) && count > pointer.number - std::ssize(block->near)) {
    if (!bring_near(*block, pointer.number)) return;
    forget_from(*block, pointer.number);
    block->fill = value;
    return;
  }
  for (std::int64_t k = 0; k < count && ending_.running(); ++k, ++work_) {
    write(pointer, k, duplicate(value));
  }
}

void Memory::copy(Value to, Value from, std::int64_t count) {
  if (count == 0 || checked(to, 0, count) == nullptr || checked(from, 0, count) == nullptr) return;
  // What lies past the source's touched cells is all alike, and need not be touched now.
  const Block& source = blocks_[from.tag];
  const bool is_plain = source.far.empty() && source.alias == nullptr;
  const Value rest = source.fill;
  const std::int64_t touched =
      is_plain ? std::clamp<std::int64_t>(std::ssize(source.near) - from.number, 0, count) : count;
  Cells cells = read_cells(from, touched);
  for (Value& cell : cells) cell = duplicate(cell);
  write_cells(to, cells);
  fill(moved(to, touched), count - touched, rest);
}

Value Memory::duplicate(Value value) {
  if (!is_copied(value)) return value;
  const Value made = create_sequence({}, false);
  assign(made, value);
  return made;
}

std::int64_t Memory::length(Value sequence) {
  const Block* const block = block_of(sequence);
  return block == nullptr ? 0 : block->length();
}

std::span<Value> Memory::cells(Value sequence) {
  Block* const block = block_of(sequence);
  if (work_ > work_limit_) ending_.refuse("unfinished");
  if (!ending_.running() || !bring_near(*block, block->size)) return {};
  return block->near;
}

void Memory::assign(Value sequence, Value from) {
  if (block_of(sequence) == nullptr || block_of(from) == nullptr || sequence.tag == from.tag)
    return;
  if (depth_ > max_nesting) ending_.refuse("too-much-memory");
  const std::int64_t cost = std::ssize(blocks_[from.tag].near) + std::ssize(blocks_[from.tag].far);
  if (!touch(cost) || !ending_.running()) return;
  blocks_[sequence.tag] = blocks_[from.tag];
  work_ += cost;
  ++depth_;
  // The cells stay where they are when `blocks_` grows, since a block is moved and not copied.
  static_assert(std::is_nothrow_move_constructible_v<Block>);
  for (Value& cell : std::span(blocks_[sequence.tag].near)) {
    if (cell.kind == Kind::sequence) cell = duplicate(cell);
  }
  --depth_;
}

void Memory::resize(Value sequence, std::int64_t length, Value fill) {
  const std::int64_t old = this->length(sequence);
  if (length < 0 || length > max_block_size) ending_.fault("crash", "bad-size");
  if (!ending_.running()) return;
  Block& block = blocks_[sequence.tag];
  const std::int64_t terminator = block.size - old;
  forget_from(block, std::min(old, length));
  block.size = length + terminator;
  block.traits &= ~trait::supplied;
  if (length > old) this->fill(moved(sequence, old), length - old, fill);
  if (terminator != 0) write(sequence, length, number_value(0));
}

void Memory::splice(Value sequence, std::int64_t at, std::int64_t removed,
                    std::span<const Value> cells) {
  const std::int64_t old = length(sequence);
  if (!ending_.running()) return;
  Block& block = blocks_[sequence.tag];
  if (!bring_near(block, block.size) || !touch(std::ssize(cells))) return;
  const auto first = block.near.begin() + at;
  block.near.insert(block.near.erase(first, first + removed), cells.begin(), cells.end());
  block.size = std::ssize(block.near);
  work_ += std::ssize(cells) + old - at - removed;
}

}  // namespace chuan::code
