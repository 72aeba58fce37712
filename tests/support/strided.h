// Where the elements of a strided array lie, worked out apart from the library.

#ifndef SIMDCT_TESTS_SUPPORT_STRIDED_H_
#define SIMDCT_TESTS_SUPPORT_STRIDED_H_

#include <algorithm>
#include <cstddef>
#include <vector>

#include "simdct/plan.hpp"

namespace simdct::test {

// The tightest buffer around an array.
struct Placement {
  std::vector<std::size_t> indices;  // of each element, in the order of the packed array
  std::size_t origin, size;

  Placement(const std::vector<Axis>& axes, std::ptrdiff_t Axis::*stride) {
    std::vector<std::ptrdiff_t> offsets = {0};
    std::ptrdiff_t packed = 1;
    for (auto axis = axes.rbegin(); axis != axes.rend(); ++axis) {
      const bool is_broadcast = (*axis).*stride == kBroadcast;
      const std::ptrdiff_t step = is_broadcast ? 0 : (*axis).*stride != 0 ? (*axis).*stride : packed;
      const std::size_t inner = offsets.size();
      for (std::size_t i = inner; i < inner * axis->n; ++i) offsets.push_back(offsets[i - inner] + step);
      if (!is_broadcast) packed = step * static_cast<std::ptrdiff_t>(axis->n);
    }
    const auto [low, high] = std::minmax_element(offsets.begin(), offsets.end());
    origin = static_cast<std::size_t>(-*low);
    size = static_cast<std::size_t>(*high - *low) + 1;
    for (const std::ptrdiff_t offset : offsets) indices.push_back(static_cast<std::size_t>(offset - *low));
  }

  template <class T>
  std::vector<T> Gather(const std::vector<T>& buffer) const {
    std::vector<T> packed;
    for (const std::size_t index : indices) packed.push_back(buffer[index]);
    return packed;
  }

  template <class T>
  std::vector<T> Scatter(const std::vector<T>& packed, T padding) const {
    std::vector<T> buffer(size, padding);
    for (std::size_t i = 0; i < indices.size(); ++i) buffer[indices[i]] = packed[i];
    return buffer;
  }

  bool Overlaps() const {
    std::vector<std::size_t> sorted = indices;
    std::sort(sorted.begin(), sorted.end());
    return std::adjacent_find(sorted.begin(), sorted.end()) != sorted.end();
  }
};

}  // namespace simdct::test

#endif
