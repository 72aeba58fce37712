// A DFT of real rows, each a whole vector, into slots in work memory; and its transpose.

#ifndef SIMDCT_ALGORITHMS_FFT_REAL_FFT_H_
#define SIMDCT_ALGORITHMS_FFT_REAL_FFT_H_

#include <cstddef>
#include <string>
#include <vector>

#include "algorithms/fft/inner_passes.h"
#include "algorithms/fft/radices.h"

namespace simdct::detail {

struct BinPlace {
  std::uint32_t offset;  // of its slot, in elements
  bool conjugated;
};

template <class T>
class RealFft {
 public:
  // With `shifted` the frequencies are 1/2, 3/2, ..., and there is no Backward. `outer` is one of the two
  // lists of the target's outer kernels. The order of `roots` is a multiple of 2 * size.
  RealFft(const Target& target, Span<const OuterKernel<T>> outer, std::size_t size, bool shifted, Radices radices,
          const UnitRoots<Wider<T>>& roots);

  void Forward(const MirroredRows& rows, T back_sign, const T* data, T* work) const {
    forward_({rows, blocks_.slots, blocks_.pitch, back_sign}, data, work);
    inner_.Forward(work);
  }

  // Must precede writing the bins for Backward: it zeroes the slots that only repeat other bins.
  void ClearRepeatedBins(T* work) const;

  void Backward(const MirroredRows& rows, T back_sign, T* work, T* data) const {
    inner_.Backward(work);
    outer_.backward({rows, blocks_.slots, blocks_.pitch, back_sign}, work, data);
  }

  // The bins up to the frequency size / 2, in order.
  std::vector<BinPlace> Places() const;
  std::size_t work_size() const { return blocks_.count * blocks_.pitch; }
  std::string Describe() const;

 private:
  const OuterKernel<T>& outer_;
  typename OuterKernel<T>::Function forward_;
  std::size_t slot_size_;
  std::size_t leaf_;
  StartingBlocks blocks_;
  InnerPasses<T> inner_;
};

}  // namespace simdct::detail

#endif
