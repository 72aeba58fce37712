// Transforms one array into another.

#ifndef SIMDCT_BINDINGS_PYTHON_SRC_TRANSFORM_H_
#define SIMDCT_BINDINGS_PYTHON_SRC_TRANSFORM_H_

#include <cstddef>
#include <cstdint>
#include <simdct/simdct.hpp>

#include "array.h"

namespace simdct::python {

// Of a plan. An array with more takes several runs of one.
inline constexpr std::size_t kMostAxes = 8;

struct Request {
  Kind kind;
  std::uint64_t transformed;  // a bit for each axis
  int power;                  // SciPy's sum is divided by the logical size to half this power
  bool orthogonalize;
  std::size_t threads;
};

Kind InverseKind(Kind kind);

// The arrays have one rank, and are not empty. A shorter output keeps the first results, and a longer one pads the
// input. False, with nothing done, if either must be copied first.
bool Transform(const Array& in, const Array& out, const Request& request);

}  // namespace simdct::python

#endif
