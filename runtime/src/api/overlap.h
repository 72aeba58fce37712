// Finds out whether two elements of a strided array share an address.

#ifndef SIMDCT_API_OVERLAP_H_
#define SIMDCT_API_OVERLAP_H_

#include <cstddef>
#include <optional>

#include "base/span.h"
#include "simdct/plan.hpp"

namespace simdct::detail {

struct Overlap {
  std::size_t axis, other_axis;  // two of the axes involved
  bool proven;                   // false if the search gave up on strides too finely interleaved
};

// Looks at the output strides, which are explicit, and whose extent does not overflow.
std::optional<Overlap> FindOverlap(Span<const Axis> axes);

}  // namespace simdct::detail

#endif
