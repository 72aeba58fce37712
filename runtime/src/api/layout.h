// A request's axes, checked and with every stride explicit.

#ifndef SIMDCT_API_LAYOUT_H_
#define SIMDCT_API_LAYOUT_H_

#include <cstddef>
#include <vector>

#include "base/span.h"
#include "simdct/plan.hpp"

namespace simdct::detail {

// Before the axes are read. Throws std::invalid_argument.
void CheckAxisCount(std::size_t count);

class Layout {
 public:
  // Throws std::invalid_argument. Allocates only its copy of the axes, so a huge request is refused at once.
  Layout(Span<const Axis> axes, std::size_t element_bytes);

  const std::vector<Axis>& axes() const { return axes_; }
  bool is_empty() const;
  bool allows_in_place() const;
  // With the inverse kinds, and inputs and outputs swapped. Throws if the inputs overlap.
  Layout Inverse() const;

 private:
  void ResolveStrides(std::ptrdiff_t Axis::*stride, const char* name, std::size_t element_bytes);

  std::vector<Axis> axes_;
};

}  // namespace simdct::detail

#endif
