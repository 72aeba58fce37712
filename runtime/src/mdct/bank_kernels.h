// The fold and the unfold with a channel in each lane.

#ifndef SIMDCT_MDCT_BANK_KERNELS_H_
#define SIMDCT_MDCT_BANK_KERNELS_H_

#include <cstddef>

#include "cpu/targets.h"
#include "math/fold.h"

namespace simdct::detail {

// Adjacent vectors of channels. Their folded values are in an aligned panel.
struct ChannelGrid {
  std::ptrdiff_t n, vectors;
  std::ptrdiff_t stride, pitch;  // of the rows of samples, and of the panel
};

template <class T>
struct BankKernels {
  void (*fold)(const ChannelGrid&, const FrameIn<T>&, T* panel);
  void (*unfold_adding)(const ChannelGrid&, const T* panel, const FrameOut<T>&);
};

}  // namespace simdct::detail

#endif
