#include <algorithm>
#include <cstddef>
#include <new>
#include <utility>

#include "chuan/strings/structures.hpp"

namespace chuan::strings {
namespace {

/// Small, so that the holes that one string leaves can be filled by any other.
constexpr Index slab_bytes = 4096;
static_assert(slab_bytes >= sizeof(Chunk) + max_chunk_size * sizeof(char32_t));

/// The bytes from one chunk of a slab to the next, which keep its pointer aligned.
Index stride_of(Index chunk_size) {
  constexpr Index pointer = sizeof(Chunk);
  return pointer + (chunk_size * cell_bytes + pointer - 1) / pointer * pointer;
}

Chunk* chunk_in(auto* slab, Index offset) {
  return reinterpret_cast<Chunk*>(reinterpret_cast<std::byte*>(slab + 1) + offset);
}

}  // namespace

LString::~LString() {
  while (slabs_ != nullptr) ::operator delete(std::exchange(slabs_, slabs_->next));
}

Count LString::footprint(Count length) const {
  return (length + chunk_size_ - 1) / chunk_size_ * (chunk_size_ + 1) * cell_bytes;
}

Cursor LString::begin() const {
  return head_ == nullptr ? Cursor(nullptr, 0) : Cursor(cells_of(head_), chunk_size_, head_->next);
}

Index LString::used(Chunk* chunk) const {
  const char32_t* const cells = cells_of(chunk);
  return static_cast<Index>(std::find(cells, cells + chunk_size_, padding) - cells);
}

LString::Place LString::find(Index offset, Cost& cost) const {
  Place place{nullptr, head_, offset};
  for (++cost.visited; place.cell >= used(place.chunk); ++cost.visited) {
    place = {place.chunk, place.chunk->next, place.cell - used(place.chunk)};
  }
  return place;
}

void LString::add_spares(Index cells) {
  const Index stride = stride_of(chunk_size_);
  const Index count = std::min((cells + chunk_size_ - 1) / chunk_size_, slab_bytes / stride);
  slabs_ = new (::operator new(sizeof(Slab) + static_cast<std::size_t>(count * stride)))
      Slab{slabs_, count};
  for (Index k = count - 1; k >= 0; --k)
    spares_ = new (chunk_in(slabs_, k * stride)) Chunk{spares_};
}

void LString::free_unlinked_slabs() {
  const Index stride = stride_of(chunk_size_);
  for (Slab** pointer = &slabs_; *pointer != nullptr;) {
    Slab* const slab = *pointer;
    bool in_use = false;
    for (Index k = 0; k < slab->chunk_count && !in_use; ++k) {
      const Chunk* const chunk = chunk_in(slab, k * stride);
      in_use = chunk->next != chunk;
    }
    if (in_use) {
      pointer = &slab->next;
    } else {
      *pointer = slab->next;
      ::operator delete(slab);
    }
  }
}

Chunk* LString::link(Chunk* before, Index coming, Cost& cost) {
  if (spares_ == nullptr) add_spares(coming);
  Chunk*& pointer = before == nullptr ? head_ : before->next;
  Chunk* const chunk = std::exchange(spares_, spares_->next);
  chunk->next = pointer;
  std::fill_n(cells_of(chunk), chunk_size_, padding);
  pointer = chunk;
  if (before == tail_) tail_ = chunk;
  ++chunk_count_;
  ++cost.allocated;
  return chunk;
}

void LString::unlink(Chunk* before) {
  Chunk*& pointer = before == nullptr ? head_ : before->next;
  Chunk* const chunk = pointer;
  pointer = chunk->next;
  if (chunk == tail_) tail_ = before;
  --chunk_count_;
  chunk->next = chunk;
}

void LString::extend(Index count, Cost& cost) {
  for (Index left = count; left > 0; left -= chunk_size_) {
    std::fill_n(cells_of(link(tail_, left, cost)), std::min(left, chunk_size_), U'\0');
  }
  length_ += count;
}

std::unique_ptr<String> LString::blank(Index length, Cost& cost) const {
  auto made = std::make_unique<LString>(chunk_size_);
  made->extend(length, cost);
  return made;
}

std::unique_ptr<String> LString::clone() const {
  Cost uncounted;
  auto copy = std::make_unique<LString>(chunk_size_);
  for (Chunk* chunk = head_; chunk != nullptr; chunk = chunk->next) {
    Chunk* const added =
        copy->link(copy->tail_, (chunk_count_ - copy->chunk_count_) * chunk_size_, uncounted);
    std::copy_n(cells_of(chunk), chunk_size_, cells_of(added));
  }
  copy->length_ = length_;
  return copy;
}

void LString::insert(Index offset, const String& inserted, Cost& cost) {
  cost.first_moved = offset;
  if (inserted.length() == 0) return;
  // Writing goes on from the character before the offset, or in a new first chunk.
  Chunk* chunk = nullptr;
  Index cell = chunk_size_;
  if (offset > 0) {
    const Place last =
        offset == length_ ? Place{nullptr, tail_, used(tail_) - 1} : find(offset - 1, cost);
    chunk = last.chunk;
    cell = last.cell + 1;
  }
  cost.first_allocated = offset == length_ ? chunk_count_ : static_cast<Index>(cost.visited);
  const Text displaced = offset > 0 ? Text(cells_of(chunk) + cell, used(chunk) - cell) : Text();
  Index coming = inserted.length() + chuan::length(displaced);
  const auto write = [&](char32_t character) {
    if (cell == chunk_size_) {
      chunk = link(chunk, coming, cost);
      cell = 0;
    }
    cells_of(chunk)[cell++] = character;
    ++cost.moved;
    --coming;
  };

  Cursor from = inserted.begin();
  for (Index k = 0; k < inserted.length(); ++k) write(from.take());
  for (const char32_t character : displaced) write(character);
  length_ += inserted.length();
}

void LString::erase(Index offset, Index count, Cost& cost) {
  if (count == 0) return;
  auto [before, chunk, cell] = find(offset, cost);
  cost.first_moved = offset;
  length_ -= count;
  for (; count > 0; cell = 0) {
    char32_t* const cells = cells_of(chunk);
    const Index size = used(chunk);
    const Index erased = std::min(count, size - cell);
    count -= erased;
    Chunk* const next = chunk->next;
    if (erased == size) {
      unlink(before);
    } else {
      for (Index k = cell + erased; k < size; ++k, ++cost.moved) cells[k - erased] = cells[k];
      std::fill_n(cells + size - erased, erased, padding);
      before = chunk;
    }
    chunk = next;
  }
  free_unlinked_slabs();
}

}  // namespace chuan::strings
