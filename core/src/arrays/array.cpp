#include "chuan/arrays/array.hpp"

namespace chuan::arrays {

Result<Layout> Layout::create(std::vector<Bound> bounds, Order order, Count origin, Count size) {
  const auto dimensions = static_cast<Index>(bounds.size());
  if (dimensions < 1 || dimensions > max_dimensions) {
    return Error{"dimensions-out-of-range", 1, max_dimensions};
  }
  if (size < 1 || size > max_exact) return Error{"size-out-of-range", 1, max_exact};
  const Error too_large{"address-too-large", -max_exact, max_exact};
  const auto inexact = [](Count value) { return value < -max_exact || value > max_exact; };

  Layout layout;
  layout.bounds_ = std::move(bounds);
  layout.strides_.resize(dimensions);
  for (Index k = 0; k < dimensions; ++k) {
    const Index dimension = order == Order::row ? dimensions - 1 - k : k;
    auto& [low, high] = layout.bounds_[dimension];
    if (inexact(low) || inexact(high)) return too_large;
    if (low > high) std::swap(low, high);
    if (layout.extent(dimension) > max_exact / size / layout.count_) return too_large;
    layout.strides_[dimension] = layout.count_;
    layout.count_ *= layout.extent(dimension);
  }
  if (inexact(origin) || inexact(origin + layout.count_ * size - 1)) return too_large;
  layout.order_ = order;
  layout.origin_ = origin;
  layout.size_ = size;
  return layout;
}

Count Layout::extent(Index dimension) const {
  return bounds_[dimension].high - bounds_[dimension].low + 1;
}

Layout Layout::in_other_order() const {
  return *create(bounds_, order_ == Order::row ? Order::column : Order::row, origin_, size_);
}

Result<Count> Layout::offset_of(std::span<const Count> index) const {
  const Count dimensions = std::ssize(bounds_);
  if (std::ssize(index) != dimensions) return Error{"wrong-index-count", dimensions, dimensions};
  Count offset = 0;
  for (Index k = 0; k < dimensions; ++k) {
    const auto [low, high] = bounds_[k];
    if (index[k] < low || index[k] > high) return Error{"index-out-of-range", low, high};
    offset += (index[k] - low) * strides_[k];
  }
  return offset;
}

Result<Count> Layout::offset_at(Count address) const {
  const Count last = origin_ + size_of(count_) - 1;
  if (address < origin_ || address > last) return Error{"address-out-of-range", origin_, last};
  return (address - origin_) / size_;
}

Indices Layout::index_at(Count offset) const {
  Indices index(bounds_.size());
  for (Index k = 0; k < std::ssize(index); ++k) {
    index[k] = bounds_[k].low + offset / strides_[k] % extent(k);
  }
  return index;
}

Result<Array> Array::init(Layout layout) {
  if (layout.count() > max_stored) return Error{"too-many-elements", 1, max_stored};
  return Array(std::move(layout));
}

Result<Count> Array::locate(std::span<const Count> index) const {
  return elements_.empty() ? Error{"closed"} : layout_.offset_of(index);
}

Result<Count> Array::value(std::span<const Count> index) const {
  const Result<Count> offset = locate(index);
  return offset ? elements_[*offset] : offset;
}

std::optional<Error> Array::assign(std::span<const Count> index, Count value) {
  const Result<Count> offset = locate(index);
  if (!offset) return offset.error();
  elements_[*offset] = value;
  return std::nullopt;
}

}  // namespace chuan::arrays
