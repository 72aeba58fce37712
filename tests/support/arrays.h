// What the tests of whole arrays share.

#ifndef SIMDCT_TESTS_SUPPORT_ARRAYS_H_
#define SIMDCT_TESTS_SUPPORT_ARRAYS_H_

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <random>
#include <sstream>
#include <string>
#include <vector>

#include "support/reference.h"

namespace simdct::test {

using Axes = std::vector<Axis>;

inline std::string Print(const Axes& axes) {
  std::ostringstream text;
  for (const Axis& axis : axes)
    text << '{' << DefinitionOf(axis.kind).name << ',' << axis.n << ',' << axis.in_stride << ',' << axis.out_stride
         << (axis.keep != 0 ? ",keep " + std::to_string(axis.keep) : "") << '}';
  return text.str();
}

// The errors of the axes are independent, so they add in squares.
inline double BoundFor(const Axes& axes) {
  double squares = 0;
  for (const Axis& axis : axes) squares += axis.kind == Kind::none ? 0 : std::pow(ErrorBound(axis.kind, axis.n), 2);
  return std::max(1.0, std::sqrt(squares));
}

class RandomLayouts {
 public:
  Axes Next() {
    static const std::vector<std::size_t> kLengths = {1,  2,  2,  3,  4,  4,  5,  7,  8,  8,  9,  12, 15,
                                                      16, 16, 17, 20, 31, 32, 33, 45, 64, 65, 67, 96, 128};
    Axes axes(1 + Below(Below(4) == 0 ? 8 : 3));
    std::size_t room = 6000;
    for (Axis& axis : axes) {
      axis.kind = Below(3) == 0 ? Kind::none : Below(4) == 0 ? kMirroredKinds[Below(16)] : kCommonKinds[Below(8)];
      axis.n = std::min(kLengths[Below(axes.size() > 4 ? 7 : kLengths.size())], room);
      if (axis.n < ShortestLength(axis.kind)) axis.kind = Kind::dct2;
      room /= axis.n;
    }
    if (Below(4) != 0) ChooseStrides(axes, &Axis::in_stride);
    if (Below(2) == 0) {
      for (Axis& axis : axes) axis.out_stride = axis.in_stride;
    } else if (Below(3) != 0) {
      ChooseStrides(axes, &Axis::out_stride);
    }
    return axes;
  }

  // At least one axis is periodic.
  Axes NextPeriodic() {
    Axes axes = Next();
    const Axis* chosen = &axes[Below(axes.size())];
    for (Axis& axis : axes) {
      if (&axis == chosen || Below(4) == 0) axis.kind = kPeriodicKinds[Below(2)];
    }
    return axes;
  }

  // At least one axis is transformed, and keeps a part.
  Axes NextKeeping() {
    Axes axes = Next();
    Axis& chosen = axes[Below(axes.size())];
    if (chosen.kind == Kind::none) chosen.kind = Kind::dct2;
    for (Axis& axis : axes) {
      if (axis.kind != Kind::none && (&axis == &chosen || Below(3) != 0)) axis.keep = 1 + Below(axis.n);
    }
    return axes;
  }

  std::size_t Below(std::size_t limit) { return random_() % limit; }

 private:
  // Nested in a random order, with some gaps and some axes reversed.
  void ChooseStrides(Axes& axes, std::ptrdiff_t Axis::*stride) {
    std::vector<std::size_t> order(axes.size());
    std::iota(order.rbegin(), order.rend(), 0);
    if (Below(2) == 0) std::swap(order[Below(order.size())], order[Below(order.size())]);
    std::size_t step = 1;
    for (const std::size_t index : order) {
      if (Below(4) == 0) step += 1 + Below(3);
      axes[index].*stride = static_cast<std::ptrdiff_t>(step) * (Below(5) == 0 ? -1 : 1);
      step *= axes[index].n;
    }
  }

  std::mt19937 random_{20240607};
};

}  // namespace simdct::test

#endif
