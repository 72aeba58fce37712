// A cyclic convolution of complex values with a fixed filter. Value i is lane i % L of slot i / L. The middle passes
// transform over the slots, and one butterfly across the lanes finishes each tile. The spectrum is multiplied in the
// order in which the passes leave it, so nothing is reordered.

#ifndef SIMDCT_ALGORITHMS_CHIRP_CONVOLUTION_H_
#define SIMDCT_ALGORITHMS_CHIRP_CONVOLUTION_H_

#include <cstddef>
#include <cstdint>
#include <string>

#include "algorithms/chirp/kernels.h"
#include "algorithms/fft/inner_passes.h"
#include "algorithms/fft/radices.h"
#include "tables/root_filler.h"

namespace simdct::detail {

// For a filter with this many different lags.
template <class T>
ConvolutionSize ChirpConvolutionSize(std::size_t lags, const Target& target);

template <class T>
class Convolution {
 public:
  // Output k is the sum over j of input j times the filter at k - j, for lags from `first_lag` to `last_lag`. A
  // negative index counts from the end. The filter is the root of `filter` at the lag, among `roots`.
  Convolution(const Target& target, std::size_t slots, std::int64_t first_lag, std::int64_t last_lag,
              const RootFiller<T>& roots, Wave filter);

  void Run(T* work) const {
    to_spectrum_.Run(work);
    kernels_.filter(work, slots_ / lanes_, twiddles_.data(), spectrum_.data());
    from_spectrum_.Run(work);
  }

  std::size_t slots() const { return slots_; }
  std::size_t work_size() const { return 2 * lanes_ * slots_; }
  std::string Describe() const;

 private:
  Convolution(const Target& target, std::size_t slots);

  const ConvolutionKernels<T>& kernels_;
  std::size_t lanes_, slots_;
  InnerPasses<T> passes_;
  typename InnerPasses<T>::Schedule to_spectrum_, from_spectrum_;
  AlignedArray<T> twiddles_, spectrum_;
};

}  // namespace simdct::detail

#endif
