// The windowing, folding and unfolding that make a DCT-IV an MDCT.

#ifndef SIMDCT_MDCT_KERNELS_H_
#define SIMDCT_MDCT_KERNELS_H_

#include <cstddef>

#include "cpu/targets.h"
#include "math/fold.h"

namespace simdct::detail {

// The window over one half of a frame: `length` values in its middle, between zeros and ones.
// With no values it is all ones.
template <class T>
struct Slope {
  const T* values;
  std::size_t length;
};

template <class T>
struct LappingKernels {
  using Fold = void (*)(std::size_t n, Slope<T> rising, Slope<T> falling, const T* first, const T* newer, T* out);

  // A frame to the n values whose negated DCT-IV is its MDCT. The older half starts at `first`, with its slope.
  Fold fold;
  // The same, if the frame falls by the reverse of `falling`.
  Fold fold_mirrored;
  // The n samples in the middle of a frame to all 2n.
  void (*unfold)(std::size_t n, Slope<T> rising, Slope<T> falling, const T* middle, T* samples);
  // The same under a whole window, with the overlap.
  void (*unfold_adding)(std::size_t n, const T* middle, const FrameOut<T>& frame);
  // The last values of one frame's middle, and the first of the next one's, to the samples where they overlap.
  void (*overlap)(Slope<T> rising, T* samples);
  void (*add)(const T* values, std::size_t count, T* sums);
};

}  // namespace simdct::detail

#endif
