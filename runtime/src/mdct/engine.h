// One channel's MDCT as a fold and a DCT-IV, and its inverse as a reversed DCT-IV and an unfold. Every public class
// runs on it, and gives it the window with each call.

#ifndef SIMDCT_MDCT_ENGINE_H_
#define SIMDCT_MDCT_ENGINE_H_

#include <cstddef>
#include <string>

#include "algorithms/split/lapped.h"
#include "base/step.h"
#include "loops/strided_copy.h"
#include "mdct/kernels.h"
#include "simdct/mdct.hpp"

namespace simdct::detail {

// The two DCT-IVs, with the signs and the factor that the fold leaves to them.
Sum ForwardSum(std::size_t n, const MdctOptions& options);
Sum InverseSum(std::size_t n, const MdctOptions& options);

// Those of `targets` that can compute both in T.
template <class T>
Targets MdctTargets(std::size_t n, const MdctOptions& options, Targets targets) {
  return ForGain(ForGain(ForType<T>(targets), ForwardSum(n, options).gain.head), InverseSum(n, options).gain.head);
}

template <class T>
class MdctEngine {
 public:
  // Forward and the inverses of a frame take a window if and only if `is_windowed`. `targets` stands for the options'
  // target.
  MdctEngine(std::size_t n, bool is_windowed, const MdctOptions& options, Targets targets);

  // Scratch is aligned.
  void Forward(const FrameIn<T>& frame, T* coefficients, T* scratch) const {
    if (folding_) return ToCoefficients(*folding_, AsData(frame), coefficients, scratch);
    kernels_.fold(n_, {frame.window[0], n_}, {frame.window[1], n_}, frame.halves[0], frame.halves[1], scratch);
    ToCoefficients(*forward_, scratch, coefficients, scratch);
  }

  // The frame has a window. Its spare room may be the scratch.
  void Inverse(const T* coefficients, FrameOut<T> frame, T* scratch) const {
    if (unfolding_) return FromCoefficients(*unfolding_, coefficients, AsData(frame), scratch);
    InverseHalf(coefficients, scratch, scratch);
    kernels_.unfold_adding(n_, scratch, frame);
  }

  // A frame of 2n that is added to nothing. Under a window, `zeros` has n of them.
  void InverseAlone(const T* coefficients, T* samples, const T* rise, const T* fall, const T* zeros, T* scratch) const {
    if (!unfolding_) return InverseSwitched(coefficients, samples, {rise, n_}, {fall, n_}, scratch);
    FrameOut<T> frame{{samples, samples + n_}, {rise, fall}, zeros, nullptr};
    FromCoefficients(*unfolding_, coefficients, AsData(frame), scratch);
  }

  // These take slopes of any length.
  void ForwardSwitched(const T* samples, T* coefficients, Slope<T> rising, Slope<T> falling, T* scratch) const {
    kernels_.fold(n_, rising, falling, samples + (n_ - rising.length) / 2, samples + n_, scratch);
    ToCoefficients(*forward_, scratch, coefficients, scratch);
  }

  void InverseSwitched(const T* coefficients, T* samples, Slope<T> rising, Slope<T> falling, T* scratch) const {
    InverseHalf(coefficients, scratch, scratch);
    kernels_.unfold(n_, rising, falling, scratch, samples);
  }

  void ForwardLowOverlap(const T* samples, T* coefficients, Slope<T> rising, T* scratch) const {
    kernels_.fold_mirrored(n_, rising, rising, samples, samples + (n_ + rising.length) / 2, scratch);
    ToCoefficients(*forward_, scratch, coefficients, scratch);
  }

  void InverseLowOverlap(const T* coefficients, T* samples, Slope<T> rising, T* scratch) const {
    InverseHalf(coefficients, samples + rising.length / 2, scratch);
    kernels_.overlap(rising, samples);
  }

  void InverseHalf(const T* coefficients, T* samples, T* scratch) const {
    FromCoefficients(*inverse_, coefficients, samples, scratch);
  }

  void Add(const T* values, std::size_t count, T* sums) const { kernels_.add(values, count, sums); }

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
  StepPtr<T> forward_, inverse_;
  StepPtr<T> folding_, unfolding_;  // null if that takes a pass of its own
  std::size_t scratch_size_ = 0;
  StridedCopy<T> gather_, scatter_;
};

}  // namespace simdct::detail

#endif
