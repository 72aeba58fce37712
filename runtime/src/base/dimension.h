// The axes of an array as the planner sees them: in real elements, and in any order.

#ifndef SIMDCT_BASE_DIMENSION_H_
#define SIMDCT_BASE_DIMENSION_H_

#include <cstddef>
#include <vector>

#include "math/definition.h"

namespace simdct::detail {

struct Dimension {
  std::size_t n;
  std::ptrdiff_t in, out;  // strides

  bool is_contiguous() const { return in == 1 && out == 1; }
};

struct TransformedDimension {
  Sum sum;
  Dimension dimension;
};

// Dimensions that are only looped over.
using Loops = std::vector<Dimension>;

// Drops loops of one turn, joins those that continue each other, and puts the shortest output stride first.
Loops Merged(Loops loops);

}  // namespace simdct::detail

#endif
