// The defining sum itself, as a product with its matrix. It takes n^2 steps, but no shuffle and no call.

#ifndef SIMDCT_ALGORITHMS_MATRIX_MATRIX_H_
#define SIMDCT_ALGORITHMS_MATRIX_MATRIX_H_

#include "base/columns.h"
#include "base/step.h"
#include "cpu/targets.h"
#include "generated/registry.h"
#include "math/definition.h"

namespace simdct::detail {

// A part of a longer matrix may have as many entries as the longest whole one. Far longer sums would lose digits.
inline bool HasMatrix(const Sum& sum) {
  constexpr std::size_t kLongest = registry::kLongestMatrix;
  return sum.n <= 4 * kLongest && sum.inputs() * sum.outputs() <= kLongest * kLongest;
}

// Each takes any kind, whole or cut, on any target. Types IV to VIII have no symmetry, and an MDCT should not link the
// kernels for one.
template <class T, bool kMayBeSymmetric = true>
StepPtr<T> MakeMatrixLine(const Sum& sum, const Target& target);

// A contiguous transform at every turn of `rows`.
template <class T>
StepPtr<T> MakeMatrixRows(const Sum& sum, Dimension rows, const Target& target);

template <class T>
ColumnsPtr<T> MakeMatrixColumns(const Sum& sum, const Target& target);

}  // namespace simdct::detail

#endif
