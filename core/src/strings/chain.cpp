#include <algorithm>
#include <new>

#include "chuan/strings/structures.hpp"

namespace chuan::strings {

LString::~LString() {
  while (head_ != nullptr) unlink(nullptr);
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

Chunk* LString::link(Chunk* before, Cost& cost) {
  Chunk*& pointer = before == nullptr ? head_ : before->next;
  auto* const chunk =
      new (::operator new(sizeof(Chunk) + chunk_size_ * sizeof(char32_t))) Chunk{pointer};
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
  ::operator delete(chunk);
}

std::unique_ptr<String> LString::blank(Index length, Cost& cost) const {
  auto made = std::make_unique<LString>(chunk_size_);
  for (Index left = length; left > 0; left -= chunk_size_) {
    std::fill_n(cells_of(made->link(made->tail_, cost)), std::min(left, chunk_size_), U'\0');
  }
  made->length_ = length;
  return made;
}

std::unique_ptr<String> LString::clone() const {
  Cost uncounted;
  auto copy = std::make_unique<LString>(chunk_size_);
  for (Chunk* chunk = head_; chunk != nullptr; chunk = chunk->next) {
    std::copy_n(cells_of(chunk), chunk_size_, cells_of(copy->link(copy->tail_, uncounted)));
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
  const auto write = [&](char32_t character) {
    if (cell == chunk_size_) {
      chunk = link(chunk, cost);
      cell = 0;
    }
    cells_of(chunk)[cell++] = character;
    ++cost.moved;
  };

  const Text displaced = offset > 0 ? Text(cells_of(chunk) + cell, used(chunk) - cell) : Text();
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
}

}  // namespace chuan::strings
