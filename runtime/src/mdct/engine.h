// An MDCT as a fold and a DCT-IV, and its inverse as a reversed DCT-IV and an unfold (Princen, Johnson and
// Bradley, 1987). With the windowed frame in quarters (a, b, c, d), and r for reversal, the MDCT is the DCT-IV of
// (-c_r - d, a - b_r).

#ifndef SIMDCT_MDCT_ENGINE_H_
#define SIMDCT_MDCT_ENGINE_H_

#include <cstddef>
#include <string>

#include "base/step.h"
#include "loops/strided_copy.h"
#include "mdct/kernels.h"
#include "simdct/mdct.hpp"

namespace simdct::detail {

template <class T>
class MdctEngine {
 public:
  MdctEngine(std::size_t n, const MdctOptions& options);

  // Scratch is aligned.
  void Forward(const T* samples, T* coefficients, Slope<T> rising, Slope<T> falling, T* scratch) const {
    kernels_.fold(n_, rising, falling, samples, scratch);
    forward_->Run(scratch, is_packed_ ? coefficients : scratch, scratch + frame_size_);
    if (!is_packed_) scatter_(scratch, coefficients);
  }

  void InverseHalf(const T* coefficients, T* samples, T* scratch) const {
    if (!is_packed_) gather_(coefficients, scratch);
    inverse_->Run(is_packed_ ? coefficients : scratch, samples, scratch + frame_size_);
  }

  void Inverse(const T* coefficients, T* samples, Slope<T> rising, Slope<T> falling, T* scratch) const {
    InverseHalf(coefficients, scratch, scratch);
    kernels_.unfold(n_, rising, falling, scratch, samples);
  }

  std::size_t size() const { return n_; }
  std::size_t scratch_size() const { return scratch_size_; }
  std::string Describe() const;

 private:
  std::size_t n_;
  std::size_t frame_size_;
  std::ptrdiff_t stride_;
  bool is_packed_;
  Targets targets_;
  const LappingKernels<T>& kernels_;
  StepPtr<T> forward_, inverse_;
  std::size_t scratch_size_;
  StridedCopy<T> gather_, scatter_;
};

}  // namespace simdct::detail

#endif
