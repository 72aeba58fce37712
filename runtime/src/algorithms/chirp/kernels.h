// The steps of a chirp-z convolution that the middle passes do not cover.

#ifndef SIMDCT_ALGORITHMS_CHIRP_KERNELS_H_
#define SIMDCT_ALGORITHMS_CHIRP_KERNELS_H_

#include <cstddef>

#include "cpu/targets.h"

namespace simdct::detail {

// All tables and work memory are slots, as in algorithms/fft/kernels.h.
template <class T>
struct ConvolutionKernels {
  // work = in * chirp for the n values, and 0 in the rest of the `slots`.
  void (*modulate)(const T* in, std::size_t n, const T* chirp, T* work, std::size_t slots);
  // out = the real part of work * chirp.
  void (*demodulate)(const T* work, const T* chirp, T* out, std::size_t n);
  // Finishes the DFT across the lanes of each tile, a tile being as many slots as there are lanes.
  // `twiddles` holds one slot fewer per tile.
  void (*finish_spectrum)(T* work, std::size_t tiles, const T* twiddles);
  // The same, then multiplies by `spectrum` and goes back again.
  void (*filter)(T* work, std::size_t tiles, const T* twiddles, const T* spectrum);
};

// packed.cc derives the packing and the runs, and fills the weights.
template <class T>
struct PackingCall {
  std::size_t n, slots;
  const T* value_weights;
  std::size_t run_size;   // in whole vectors; the runs follow each other in scratch
  std::size_t run_pairs;  // of a rising and a falling run
  const T* run_weights;
  bool halves;  // whether the u are
};

template <class T>
struct PackingKernels {
  using Function = void (*)(const PackingCall<T>&, const T* in, T* out);

  Function pack_pairs, pack_fours, unpack_fours;
  Function to_runs, from_runs;
};

}  // namespace simdct::detail

#endif
