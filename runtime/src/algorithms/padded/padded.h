// Types V to VIII have an odd period N = 2 D. Their angle is pi K (2 J) / N, so they are every other output of a type
// I or II transform with D = N, whose further inputs are zero. That is twice the work of the long transform's length,
// and still far less than a convolution if N has small factors.

#ifndef SIMDCT_ALGORITHMS_PADDED_PADDED_H_
#define SIMDCT_ALGORITHMS_PADDED_PADDED_H_

#include <cstddef>

#include "base/step.h"
#include "cpu/targets.h"
#include "math/definition.h"

namespace simdct::detail {

// The long transform: of type I if the input positions are whole numbers, and otherwise of type II.
Sum PaddedSum(const Sum& sum);

// `line` computes the PaddedSum. The target has at most n lanes.
template <class T>
StepPtr<T> MakePadded(const Sum& sum, const Target& target, StepPtr<T> line);

template <class T>
struct PaddingKernels {
  // out[k] = in[2 k] for k below n. It may read in[2 n - 1] too.
  void (*every_other)(const T* in, std::size_t n, T* out);
};

}  // namespace simdct::detail

#endif
