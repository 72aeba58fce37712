// Short transforms of any kind, as products with their matrix.

#ifndef SIMDCT_ALGORITHMS_MATRIX_KERNELS_H_
#define SIMDCT_ALGORITHMS_MATRIX_KERNELS_H_

#include <array>
#include <cstddef>

#include "base/entry.h"
#include "cpu/targets.h"

namespace simdct::detail {

// Beyond this length a matrix product loses to a chirp-z convolution.
inline constexpr std::size_t kLongestMatrix = 64;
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
struct MatrixKernels {
  // By the number of output vectors, less one. The context is a LineMatrix.
  std::array<EntryFunction<T>, kMaxMatrixVectors> line;
  // The same for square matrices of 1, 2 and 4 whole vectors, fully unrolled.
  std::array<EntryFunction<T>, 3> square_line;
  // `entries` holds, per tile of outputs and per input, kMatrixTile weights. `scratch` takes n vectors.
  void (*columns)(std::size_t n, const T* entries, const T* in, std::ptrdiff_t in_stride, T* out,
                  std::ptrdiff_t out_stride, T* scratch);

  static const MatrixKernels& Of(const Target& target);
};

}  // namespace simdct::detail

#endif
