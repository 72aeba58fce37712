// Short transforms of any kind, as products with their matrix.

#ifndef SIMDCT_ALGORITHMS_MATRIX_KERNELS_H_
#define SIMDCT_ALGORITHMS_MATRIX_KERNELS_H_

#include <array>
#include <cstddef>

#include "base/step.h"
#include "cpu/targets.h"

namespace simdct::detail {

inline constexpr std::size_t kMaxMatrixVectors = 8;

// One contiguous transform, with its outputs in the lanes. The last vector may overlap the one before.
template <class T>
struct LineMatrix {
  std::size_t inputs;
  std::size_t last_offset;  // of the last vector of outputs
  const T* entries;         // per input, its vectors of weights
};

// Independent columns in the lanes, `kMatrixTile` outputs at a time.
inline constexpr std::size_t kMatrixTile = 4;

template <class T>
struct MatrixLineKernels {
  // By the number of output vectors, less one. The context is a LineMatrix.
  std::array<EntryFunction<T>, kMaxMatrixVectors> any;
  // The same for square matrices of one and two whole vectors, fully unrolled. That gains 12 to 17% at 4 and 8 points.
  std::array<EntryFunction<T>, 2> square;
};

template <class T>
struct MatrixColumnKernel {
  // `entries` holds, per tile of outputs and per input, kMatrixTile weights. `scratch` takes the n inputs.
  void (*run)(std::size_t n, std::size_t outputs, const T* entries, const T* in, std::ptrdiff_t in_stride, T* out,
              std::ptrdiff_t out_stride, T* scratch);
};

}  // namespace simdct::detail

#endif
