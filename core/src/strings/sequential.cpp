// The two structures that keep their characters side by side.
#include <algorithm>
#include <cstdlib>

#include "chuan/strings/structures.hpp"

namespace chuan::strings {
namespace {

/// `cells` has room for both.
void insert_into(char32_t* cells, Index length, Index offset, const String& inserted, Cost& cost) {
  const Index count = inserted.length();
  cost.first_moved = offset;
  if (count == 0) return;
  for (Index k = length - 1; k >= offset; --k, ++cost.moved) cells[k + count] = cells[k];
  Cursor from = inserted.begin();
  for (Index k = 0; k < count; ++k, ++cost.moved) cells[offset + k] = from.take();
}

void erase_from(char32_t* cells, Index length, Index offset, Index count, Cost& cost) {
  cost.first_moved = offset;
  if (count == 0) return;
  for (Index k = offset + count; k < length; ++k, ++cost.moved) cells[k - count] = cells[k];
}

}  // namespace

std::unique_ptr<String> String::clone() const {
  Cost uncounted;
  auto copy = blank(length_, uncounted);
  Cursor from = begin();
  Cursor to = copy->begin();
  move_characters(from, to, length_, uncounted);
  return copy;
}

std::unique_ptr<String> SString::blank(Index length, Cost& /*cost*/) const {
  auto made = std::make_unique<SString>();
  made->length_ = length;
  return made;
}

void SString::insert(Index offset, const String& inserted, Cost& cost) {
  insert_into(&ch_[1], length_, offset, inserted, cost);
  length_ += inserted.length();
}

void SString::erase(Index offset, Index count, Cost& cost) {
  erase_from(&ch_[1], length_, offset, count, cost);
  length_ -= count;
}

HString::~HString() { std::free(ch_); }

void HString::reallocate(Index length, Cost& cost) {
  if (length == length_) return;
  length_ = length;
  if (length == 0) {
    std::free(ch_);
    ch_ = nullptr;
    return;
  }
  void* const block = std::realloc(ch_, length * sizeof(char32_t));
  if (block == nullptr) std::abort();
  ch_ = static_cast<char32_t*>(block);
  ++cost.allocated;
}

std::unique_ptr<String> HString::blank(Index length, Cost& cost) const {
  auto made = std::make_unique<HString>();
  made->reallocate(length, cost);
  // New memory could look like padding to a cursor.
  std::fill_n(made->ch_, length, U'\0');
  return made;
}

void HString::insert(Index offset, const String& inserted, Cost& cost) {
  const Index before = length_;
  reallocate(before + inserted.length(), cost);
  if (ch_ != nullptr) insert_into(ch_, before, offset, inserted, cost);
}

void HString::erase(Index offset, Index count, Cost& cost) {
  erase_from(ch_, length_, offset, count, cost);
  reallocate(length_ - count, cost);
}

}  // namespace chuan::strings
