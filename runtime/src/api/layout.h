// A request's axes, checked and with every stride explicit.

#ifndef SIMDCT_API_LAYOUT_H_
#define SIMDCT_API_LAYOUT_H_

#include <cstddef>
#include <string>
#include <vector>

#include "base/dimension.h"
#include "base/span.h"
#include "simdct/plan.hpp"

namespace simdct::detail {

// Before the axes are read. Throws std::invalid_argument.
void CheckAxisCount(std::size_t count);

class Layout {
 public:
  // Throws std::invalid_argument. Allocates only copies of the axes, so a huge request is refused at once.
  Layout(Span<const Axis> axes, std::size_t element_bytes);

  const std::vector<Axis>& axes() const { return axes_; }
  // In an inverse, `keep` counts the inputs.
  Counts CountsOf(const Axis& axis) const;
  bool is_empty() const;
  // What keeps the inputs and the outputs from sharing their memory, with its axes. Empty if nothing does.
  std::string ObstacleToInPlace() const;
  // With the inverse kinds, and inputs and outputs swapped. Throws if the inputs overlap.
  Layout Inverse() const;

 private:
  void ResolveStrides(std::ptrdiff_t Axis::*stride, const char* name, std::size_t element_bytes);

  // The axes with the extents of one side, and that side's strides as `out_stride`.
  std::vector<Axis> Side(std::ptrdiff_t Axis::*stride) const;

  std::vector<Axis> axes_;
  bool is_inverse_ = false;
};

}  // namespace simdct::detail

#endif
