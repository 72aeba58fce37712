// The windowing, folding and unfolding that make a DCT-IV an MDCT.

#ifndef SIMDCT_MDCT_KERNELS_H_
#define SIMDCT_MDCT_KERNELS_H_

#include <cstddef>

#include "cpu/targets.h"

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
  using Function = void (*)(std::size_t n, Slope<T> rising, Slope<T> falling, const T* in, T* out);

  // 2n samples to the n values whose negated DCT-IV is their MDCT.
  Function fold;
  // The n samples in the middle of a frame to all 2n.
  Function unfold;
  void (*add)(const T* values, std::size_t count, T* sums);
};

}  // namespace simdct::detail

#endif
