// Kernels that rearrange data. Source and destination never overlap.

#ifndef SIMDCT_LOOPS_KERNELS_H_
#define SIMDCT_LOOPS_KERNELS_H_

#include <array>
#include <cstddef>

#include "cpu/targets.h"

namespace simdct::detail {

// The extents and row pitches of a rectangle to move. A pitch counts elements, and may be negative.
struct Rectangle {
  std::size_t height, width;
  std::ptrdiff_t in_pitch, out_pitch;
};

// The same for whole vectors, which on each side lie a step apart within a row.
struct VectorGrid {
  std::size_t rows, vectors;
  std::ptrdiff_t in_pitch, in_step, out_pitch, out_step;
};

inline constexpr std::size_t kMaxChannels = 4;

template <class T>
struct MoveKernels {
  using RectangleFunction = void (*)(const Rectangle&, const T* in, T* out);

  RectangleFunction copy;  // at least a vector of columns
  void (*copy_vectors)(const VectorGrid&, const T* in, T* out);
  RectangleFunction transpose;  // at least a vector of both rows and columns
  // Transposes with 2, 3 or 4 packed columns in, or that many packed columns out; by that count less 2. On a Zen 3 they
  // make a long stereo signal, or an RGB image, 2.5 times as fast in float.
  std::array<RectangleFunction, kMaxChannels - 1> deinterleave, interleave;
};

}  // namespace simdct::detail

#endif
