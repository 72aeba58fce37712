// The ends of a DCT-IV split that make it an MDCT: an outer pass that windows and folds a frame of 2n samples as it
// loads, and a cross pass that unfolds and windows one as it stores.
//
// With a radix that is a multiple of 4, each row of the codelet lies within one quarter of the frame. So every address
// and sign is known when the kernel is compiled.
//
// On a Zen 3 they beat a pass of its own by 11 to 37% forwards, by 11% backwards, and by 20 to 35% at 128 and 256.

#ifndef SIMDCT_ALGORITHMS_SPLIT_LAPPED_H_
#define SIMDCT_ALGORITHMS_SPLIT_LAPPED_H_

#include "algorithms/split/cross_kernels.h"
#include "algorithms/split/unrolled.h"
#include "math/fold.h"

namespace simdct::detail {

// In the place of its input, a step that folds takes a FrameIn. One that unfolds takes a FrameOut for its output.
template <class T>
const T* AsData(const FrameIn<T>& frame) {
  return reinterpret_cast<const T*>(&frame);
}

template <class T>
T* AsData(FrameOut<T>& frame) {
  return reinterpret_cast<T*>(&frame);
}

// Each is a kernel of the usual shape. Only vectors of floats have any.
template <class T>
struct LappedKernelSet {
  Span<const OuterKernel<T>> folding_outer;
  CrossKernelSet<T> unfolding_cross;
  Span<const UnrolledKernel<T>> folding_unrolled, unfolding_unrolled;
};

template <class T, bool kWindowed>
struct LappedKernels : LappedKernelSet<T> {};

}  // namespace simdct::detail

#endif
