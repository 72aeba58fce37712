// The defining sum itself, as a product with its matrix. It takes n^2 steps, but no shuffle and no call.

#ifndef SIMDCT_ALGORITHMS_MATRIX_MATRIX_H_
#define SIMDCT_ALGORITHMS_MATRIX_MATRIX_H_

#include "base/columns.h"
#include "base/step.h"
#include "cpu/targets.h"
#include "math/definition.h"

namespace simdct::detail {

// Any kind up to the manifest's longest matrix. The target has no more lanes than there are outputs, and if inputs
// are left out, at least four remain.
template <class T>
StepPtr<T> MakeMatrixLine(const Sum& sum, const Target& target);

// Any kind.
template <class T>
ColumnsPtr<T> MakeMatrixColumns(const Sum& sum, const Target& target);

}  // namespace simdct::detail

#endif
