// Arrays of which only the first elements of some axes exist.

#ifndef SIMDCT_TESTS_SUPPORT_KEPT_H_
#define SIMDCT_TESTS_SUPPORT_KEPT_H_

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include "support/signals.h"
#include "support/strided.h"

namespace simdct::test {

// The axes of the side that `keep` cuts.
inline std::vector<Axis> KeptAxes(std::vector<Axis> axes) {
  for (Axis& axis : axes) axis.n = axis.keep != 0 ? axis.keep : axis.n;
  return axes;
}

// Where the kept elements lie in the whole packed array.
inline Placement KeptCorner(const std::vector<Axis>& axes) {
  std::vector<Axis> corner = KeptAxes(axes);
  std::size_t size = 1;
  for (std::size_t i = axes.size(); i-- > 0; size *= axes[i].n) corner[i].in_stride = static_cast<std::ptrdiff_t>(size);
  Placement placement(corner, &Axis::in_stride);
  placement.size = size;
  return placement;
}

// The first outputs of the defining sums.
inline Exact KeptSums(const std::vector<Axis>& axes, Norm norm, const Exact& x) {
  return KeptCorner(axes).Gather(DefiningSums(axes, norm, x));
}

// The defining sums of the first inputs, and zeros.
inline Exact SumsOfKept(const std::vector<Axis>& axes, Norm norm, const Exact& x) {
  return DefiningSums(axes, norm, KeptCorner(axes).Scatter(x, 0.0L));
}

// The relative error of a part, as a share of the whole: a few small outputs carry the rounding of all the inputs.
template <class T>
double ErrorOfPart(const std::vector<T>& actual, const Exact& expected, const Exact& whole) {
  const auto power = [](const Exact& values) {
    long double sum = 0;
    for (const long double value : values) sum += value * value;
    return sum / static_cast<long double>(values.size());
  };
  return Error(actual, expected) * static_cast<double>(std::sqrt(std::min(1.0L, power(expected) / power(whole))));
}

}  // namespace simdct::test

#endif
