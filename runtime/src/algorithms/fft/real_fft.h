// A DFT of real rows, each a whole vector, into slots in work memory; or its transpose.
//
// Bin -u of real data is the conjugate of bin u. The outer pass of radix r sorts the bins by their remainder modulo r,
// and computes only the remainders up to r/2. Each of those is a complex DFT for the inner passes, but for the
// remainders 0 and r/2, which are real. With an even r those two share the packed segment.

#ifndef SIMDCT_ALGORITHMS_FFT_REAL_FFT_H_
#define SIMDCT_ALGORITHMS_FFT_REAL_FFT_H_

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "algorithms/fft/inner_passes.h"
#include "algorithms/fft/radices.h"
#include "base/crew.h"
#include "cpu/cache.h"

namespace simdct::detail {

struct BinPlace {
  std::uint32_t offset;  // of its slot, in elements
  bool conjugated;
};

template <class T>
class RealFft {
 public:
  RealFft(const Target& target, const FftKernels<T>& kernels, std::size_t size, Radices radices);

  // For a whole or a shifted DFT.
  void FromRows(const MirroredRows& rows, T back_sign, const T* data, T* work) const {
    outer_.run({rows, segments_.slots, segments_.pitch, back_sign, {prime_.get(), segments_size()}}, data, work);
    schedule_.Run(work);
  }

  // Must precede writing the bins for ToRows: it zeroes the slots that only repeat other bins.
  void ClearRepeatedBins(T* work) const;

  // For a transposed DFT.
  void ToRows(const MirroredRows& rows, T back_sign, T* work, T* data) const {
    schedule_.Run(work);
    outer_.run({rows, segments_.slots, segments_.pitch, back_sign, {prime_.get(), segments_size()}}, work, data);
  }

  // Whether threads can share the passes: a generic one has a single temporary, and short segments run together.
  bool CanBeShared() const {
    return work_size() == segments_size() && segments_.slots * slot_size_ * sizeof(T) > kL1WorkBytes / 2;
  }
  // FromRows or ToRows, whichever this FFT is for.
  void RunShared(const Crew& crew, const MirroredRows& rows, T back_sign, const T* in, T* work, T* out) const;

  // The bins up to size / 2, in order.
  std::vector<BinPlace> Places() const;
  std::size_t work_size() const {
    return segments_size() + std::max(inner_.temporary_size(), prime_ ? prime_->OuterPassSize() : 0);
  }
  std::string Describe() const;

 private:
  std::size_t segments_size() const { return segments_.count * segments_.pitch + (segments_.packed ? slot_size_ : 0); }

  Dft dft_;
  OuterKernel<T> outer_;
  PrimeDftPtr<T> prime_;  // if the outer radix has no codelet
  std::size_t slot_size_;
  std::size_t leaf_;
  StartingSegments segments_;
  InnerPasses<T> inner_;
  typename InnerPasses<T>::Schedule schedule_;
};

}  // namespace simdct::detail

#endif
