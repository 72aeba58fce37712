// An MDCT as a fold and a DCT-IV, and its inverse as a reversed DCT-IV and an unfold (Princen, Johnson and
// Bradley, 1987). With the windowed frame in quarters (a, b, c, d), and r for reversal, the MDCT is the DCT-IV of
// (-c_r - d, a - b_r).

#ifndef SIMDCT_MDCT_ENGINE_H_
#define SIMDCT_MDCT_ENGINE_H_

#include <cstddef>
#include <string>

#include "base/aligned_array.h"
#include "base/step.h"
#include "loops/strided_copy.h"
#include "mdct/kernels.h"
#include "simdct/mdct.hpp"

namespace simdct::detail {

template <class T>
class MdctEngine {
 public:
  // `window` has 2n values, or is null. `targets` stands for the options' target.
  MdctEngine(std::size_t n, const T* window, const MdctOptions& options, Targets targets);

  // The halves of its own window.
  Slope<T> rising() const { return {window_.data(), n_}; }
  Slope<T> falling() const { return {window_.data() != nullptr ? window_.data() + n_ : nullptr, n_}; }

  // Scratch is aligned.
  void Forward(const T* samples, T* coefficients, T* scratch) const {
    if (!folding_) return Forward(samples, coefficients, rising(), falling(), scratch);
    ToCoefficients(*folding_, samples, coefficients, scratch);
  }

  void Forward(const T* samples, T* coefficients, Slope<T> rising, Slope<T> falling, T* scratch) const {
    kernels_.fold(n_, rising, falling, samples + (n_ - rising.length) / 2, scratch);
    ToCoefficients(*forward_, scratch, coefficients, scratch);
  }

  void ForwardLowOverlap(const T* samples, T* coefficients, Slope<T> rising, T* scratch) const {
    kernels_.fold_mirrored(n_, rising, rising, samples, scratch);
    ToCoefficients(*forward_, scratch, coefficients, scratch);
  }

  void InverseHalf(const T* coefficients, T* samples, T* scratch) const {
    FromCoefficients(*inverse_, coefficients, samples, scratch);
  }

  void Inverse(const T* coefficients, T* samples, T* scratch) const {
    if (!unfolding_) return Inverse(coefficients, samples, rising(), falling(), scratch);
    FromCoefficients(*unfolding_, coefficients, samples, scratch);
  }

  void Inverse(const T* coefficients, T* samples, Slope<T> rising, Slope<T> falling, T* scratch) const {
    InverseHalf(coefficients, scratch, scratch);
    kernels_.unfold(n_, rising, falling, scratch, samples);
  }

  void InverseLowOverlap(const T* coefficients, T* samples, Slope<T> rising, T* scratch) const {
    InverseHalf(coefficients, samples + rising.length / 2, scratch);
    kernels_.overlap(rising, samples);
  }

  std::size_t size() const { return n_; }
  std::size_t scratch_size() const { return scratch_size_; }
  std::string Describe() const;

 private:
  void ToCoefficients(const Step<T>& step, const T* in, T* coefficients, T* scratch) const {
    if (is_packed_) return step.Run(in, coefficients, scratch + frame_size_);
    step.Run(in, scratch, scratch + frame_size_);
    scatter_(scratch, coefficients);
  }

  void FromCoefficients(const Step<T>& step, const T* coefficients, T* out, T* scratch) const {
    if (!is_packed_) gather_(coefficients, scratch);
    step.Run(is_packed_ ? coefficients : scratch, out, scratch + frame_size_);
  }

  std::size_t n_;
  std::size_t frame_size_;
  std::ptrdiff_t stride_;
  bool is_packed_;
  Targets targets_;
  const LappingKernels<T>& kernels_;
  AlignedArray<T> window_;
  StepPtr<T> forward_, inverse_;
  StepPtr<T> folding_, unfolding_;  // under its own window; null if that takes a pass of its own
  std::size_t scratch_size_ = 0;
  StridedCopy<T> gather_, scatter_;
};

}  // namespace simdct::detail

#endif
