#pragma once

#include "chuan/strings/structures.hpp"

namespace chuan::strings {

/// Has the cells and the costs of an HString, but lies in small pages. Large blocks leave holes
/// that the next one does not fit, and WebAssembly never gives memory back.
class PagedString final : public String {
 public:
  [[nodiscard]] Count cells() const override { return length_; }
  [[nodiscard]] Count footprint(Count length) const override { return pages_.footprint(length); }
  [[nodiscard]] Cursor begin() const override { return pages_.begin(); }

  [[nodiscard]] std::unique_ptr<String> blank(Index length, Cost& cost) const override {
    auto made = std::make_unique<PagedString>();
    Cost uncounted;
    made->pages_.extend(length, uncounted);
    made->resized(cost);
    return made;
  }

  void insert(Index offset, const String& inserted, Cost& cost) override {
    Cost uncounted;
    pages_.insert(offset, inserted, uncounted);
    shifted(offset, cost);
  }

  void erase(Index offset, Index count, Cost& cost) override {
    Cost uncounted;
    pages_.erase(offset, count, uncounted);
    shifted(offset, cost);
  }

 private:
  /// With its link, 256 bytes.
  static constexpr Index page_size = 63;

  void resized(Cost& cost) {
    length_ = pages_.length();
    if (length_ > 0) ++cost.allocated;
  }

  /// In one block, every character from the offset on would have been written.
  void shifted(Index offset, Cost& cost) {
    cost.first_moved = offset;
    if (pages_.length() == length_) return;
    resized(cost);
    cost.moved += length_ - offset;
  }

  LString pages_{page_size};
};

}  // namespace chuan::strings
