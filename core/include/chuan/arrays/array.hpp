// n-dimensional arrays: where an element lies, and the textbook's Array type.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "chuan/result.hpp"
#include "chuan/text.hpp"

namespace chuan::arrays {

inline constexpr Index max_dimensions = 16;
/// The most elements that get real storage. Addresses need none.
inline constexpr Count max_stored = 1'000'000;

/// A place in two dimensions.
struct Cell {
  Count i = 0;
  Count j = 0;
};

/// `row`: the last index varies fastest. `column`: the first does.
enum class Order : std::uint8_t { row, column };

/// Both ends included.
struct Bound {
  Count low = 0;
  Count high = 0;
};

using Indices = std::vector<Count>;

/// Every operation is O(dimensions).
class Layout {
 public:
  /// A descending bound is read as its ascending twin. Fails with "dimensions-out-of-range",
  /// "size-out-of-range" or "address-too-large".
  static Result<Layout> create(std::vector<Bound> bounds, Order order, Count origin, Count size);

  [[nodiscard]] const std::vector<Bound>& bounds() const { return bounds_; }
  /// How many elements lie between neighbours along each dimension.
  [[nodiscard]] const Indices& strides() const { return strides_; }
  [[nodiscard]] Count extent(Index dimension) const;
  [[nodiscard]] Count count() const { return count_; }
  /// The storage that so many elements take.
  [[nodiscard]] Count size_of(Count elements) const { return elements * size_; }
  [[nodiscard]] Layout in_other_order() const;

  /// The number of elements before this one. Fails with "wrong-index-count" or
  /// "index-out-of-range".
  [[nodiscard]] Result<Count> offset_of(std::span<const Count> index) const;
  /// The element that covers the address. Fails with "address-out-of-range".
  [[nodiscard]] Result<Count> offset_at(Count address) const;
  /// Both require an offset in range.
  [[nodiscard]] Indices index_at(Count offset) const;
  [[nodiscard]] Count address_at(Count offset) const { return origin_ + size_of(offset); }

 private:
  std::vector<Bound> bounds_;
  Indices strides_;
  Order order_ = Order::row;
  Count origin_ = 0;
  Count size_ = 1;
  Count count_ = 1;
};

class Array {
 public:
  /// InitArray: every element is 0. Fails with "too-many-elements".
  static Result<Array> init(Layout layout);

  /// Both fail as `Layout::offset_of` does, or with "closed" after `destroy`.
  [[nodiscard]] Result<Count> value(std::span<const Count> index) const;
  std::optional<Error> assign(std::span<const Count> index, Count value);
  void destroy() { elements_ = std::vector<Count>(); }

  /// In the order of their addresses.
  [[nodiscard]] std::span<const Count> memory() const { return elements_; }

 private:
  explicit Array(Layout layout) : layout_(std::move(layout)), elements_(layout_.count()) {}

  [[nodiscard]] Result<Count> locate(std::span<const Count> index) const;

  Layout layout_;
  std::vector<Count> elements_;
};

}  // namespace chuan::arrays
